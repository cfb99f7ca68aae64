"""Primary decomposition, radicals and solving, beside Singular. Each script prints a number that is unique."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

from beside_singular import main


@dataclass(frozen=True)
class Example:
    name: str
    variables: str
    generators: str
    job: str = "primdecGTZ"
    characteristic: int = 0

    @property
    def script(self) -> str:
        library, statement = _JOBS[self.job]
        ring = f"ring r = {self.characteristic},({self.variables}),dp;"
        return f'LIB "{library}";\n{ring}\nideal I = {self.generators};\n{statement}\n'


_JOBS = {
    "primdecGTZ": ("primdec.lib", "size(primdecGTZ(I));"),
    "minAssGTZ": ("primdec.lib", "size(minAssGTZ(I));"),
    "radical": ("primdec.lib", "size(std(radical(I)));"),
    "solve": ("solve.lib", 'printlevel = -1; def C = solve(I,20,0,"nodisplay"); setring C; size(SOL);'),
}

System = tuple[str, str]


def _system(variables: list[str], generators: list[str]) -> System:
    return ",".join(variables), ", ".join(generators)


def standard(family: str, n: int) -> System:
    return f"x(1..{n})", f"{family}({n})"


def _entries(rows: int, columns: int) -> list[str]:
    return [f"x{i}{j}" for i in range(rows) for j in range(columns)]


def adjacent_minors(rows: int, columns: int) -> System:
    """Of Diaconis, Eisenbud and Sturmfels."""
    corners = [(i, j) for i in range(rows - 1) for j in range(columns - 1)]
    return _system(_entries(rows, columns), [f"x{i}{j}*x{i + 1}{j + 1}-x{i}{j + 1}*x{i + 1}{j}" for i, j in corners])


def permanents(rows: int, columns: int) -> System:
    """Those of size two, of Laubenbacher and Swanson."""
    places = [(*a, *b) for a in combinations(range(rows), 2) for b in combinations(range(columns), 2)]
    return _system(_entries(rows, columns), [f"x{i}{k}*x{j}{l}+x{i}{l}*x{j}{k}" for i, j, k, l in places])


def square_zero(n: int) -> System:
    """The entries of the square of a matrix."""
    entries = ["+".join(f"x{i}{k}*x{k}{j}" for k in range(n)) for i in range(n) for j in range(n)]
    return _system(_entries(n, n), entries)


BUTCHER = (
    "a,b,c,d,e,f,g,h",
    "a+c+d-e-h, 2*d*f+2*c*g+2*e*h-2*h^2-h-1, 3*d*f^2+3*c*g^2-3*e*h^2+3*h^3+3*h^2-e+4*h,"
    " 6*b*d*g-6*e*h^2+6*h^3-3*e*h+6*h^2-e+4*h, 4*d*f^3+4*c*g^3+4*e*h^3-4*h^4-6*h^3+4*e*h-10*h^2-h-1,"
    " 8*b*d*f*g+8*e*h^3-8*h^4+4*e*h^2-12*h^3+4*e*h-14*h^2-3*h-1,"
    " 12*b*d*g^2+12*e*h^3-12*h^4+12*e*h^2-18*h^3+8*e*h-14*h^2-h-1,"
    " -24*e*h^3+24*h^4-24*e*h^2+36*h^3-8*e*h+26*h^2+7*h+1",
)
CAPRASSE = (
    "x,y,z,t",
    "y^2*z+2*x*y*t-2*x-z, -x^3*z+4*x*y^2*z+4*x^2*y*t+2*y^3*t+4*x^2-10*y^2+4*x*z-10*y*t+2,"
    " 2*y*z*t+x*t^2-x-2*z, -x*z^3+4*y*z^2*t+4*x*z*t^2+2*y*t^3+4*x*z+4*z^2-10*y*t-10*t^2+2",
)
HUNEKE = ("s,t,u,x,y", "s^15, t^15, u^15, u^5-s^3*t*x+s^2*t^2*x+s^2*t^2*y-s*t^3*y")
FAT_CURVES = (
    "x,y,z",
    "(x^2+y^2+z^2-1)*(x*y-z^2)^2, (x*y-z^2)*(x^3-y*z)*(z-1), (x^3-y*z)^2*(x+y+z)",
)
SPACE_CURVES = ("x,y,z", "(x^2+y^2+z^2-1)*(x-y*z), (x^3+y^3+z^3-2)*(x*y*z+x+1)")

EXAMPLES = [
    Example("textbook-points", "x,y", "(y^2-1)^2, x^2-(y+1)^3"),
    Example("textbook-lines", "x,y,z", "(z^2+1)*(z^3+2)^2, y-z^2"),
    Example("textbook-symbolic-square", "x,y,z", "ideal(y^2-x*z, y*z-x^3, z^2-x^2*y)^2"),
    Example("textbook-cyclic-4", *standard("cyclic", 4)),
    Example("textbook-adjacent-minors-3x3", *adjacent_minors(3, 3)),
    Example("textbook-radical", *FAT_CURVES, job="radical"),
    Example("textbook-solve", "x,y,z", "x^2+y+z-1, x+y^2+z-1, x+y+z^2-1", job="solve"),
    Example("cyclic-5", *standard("cyclic", 5)),
    Example("cyclic-6-mod-32003", *standard("cyclic", 6), characteristic=32003),
    Example("katsura-6", *standard("katsura", 6)),
    Example("caprasse", *CAPRASSE),
    Example("butcher-primes", *BUTCHER, job="minAssGTZ"),
    Example("huneke-mod-3", *HUNEKE, characteristic=3),
    Example("embedded-curves", "x,y,z", "(z^2+1)^2*(z^3+2)^2*(y-z^2), (z^2+1)*(z^3+2)*(x-y*z)^2"),
    Example("space-curves", *SPACE_CURVES),
    Example("fat-curves", *FAT_CURVES),
    Example("fat-curves-mod-3", *FAT_CURVES, characteristic=3),
    Example("adjacent-minors-2x6", *adjacent_minors(2, 6)),
    Example("adjacent-minors-3x4", *adjacent_minors(3, 4)),
    Example("adjacent-minors-3x5-primes", *adjacent_minors(3, 5), job="minAssGTZ"),
    Example("permanents-3x3", *permanents(3, 3)),
    Example("square-zero-3", *square_zero(3)),
    Example("solve-cyclic-5", *standard("cyclic", 5), job="solve"),
    Example("solve-katsura-7", *standard("katsura", 7), job="solve"),
]

if __name__ == "__main__":
    main({example.name: example.script for example in EXAMPLES})
