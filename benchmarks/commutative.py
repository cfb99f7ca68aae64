"""Resolutions, Milnor numbers and a loop over integers, beside Singular."""

from __future__ import annotations

from itertools import combinations_with_replacement
from random import Random

from beside_singular import main


def betti(characteristic: int, variables: int, ideal: str, ordering: str = "dp") -> str:
    ring = f"ring r = {characteristic},(x(1..{variables})),{ordering};"
    return f'{ring}\n{ideal};\nprint(betti(mres(I, 0)), "betti");'


def with_maps(script: str) -> str:
    """Bezout computes the matrices only when they are asked for."""
    return script.replace('print(betti(mres(I, 0)), "betti");', "list maps = mres(I, 0); ncols(maps[3]);")


def minors(characteristic: int, rows: int, columns: int, size: int) -> str:
    n = rows * columns
    return betti(characteristic, n, f"matrix m[{rows}][{columns}] = x(1..{n}); ideal I = minor(m, {size})")


def normal_curve(degree: int) -> str:
    return betti(0, degree + 1, f"matrix m[2][{degree}] = x(1..{degree}), x(2..{degree + 1}); ideal I = minor(m, 2)")


def dense_forms(variables: int, degree: int, count: int, characteristic: int = 32003) -> str:
    rng, names = Random(1), [f"x({i + 1})" for i in range(variables)]
    terms = ["*".join(letters) for letters in combinations_with_replacement(names, degree)]
    forms = ("+".join(f"{rng.randrange(1, 30)}*{term}" for term in terms) for _ in range(count))
    return betti(characteristic, variables, f"ideal I = {', '.join(forms)}")


def milnor(characteristic: int, variables: str, equations: str) -> str:
    return (
        f'LIB "sing.lib";\nring r = {characteristic},({variables}),ds;\nideal I = {equations};\nmilnor(I); tjurina(I);'
    )


def family(characteristic: int, a: int, b: int, c: int, t: int) -> str:
    """Greuel and Pfister's counterexamples to a conjecture near Zariski's on multiplicity."""
    terms = f"x^{a}+y^{b}+z^{3 * c}+x^{c + 2}*y^{c - 1}+x^{c - 1}*y^{c - 1}*z^3+x^{c - 2}*y^{c}*(y^2+{t}*x)^2"
    return milnor(characteristic, "x,y,z", terms)


SCRIPTS = {
    "textbook-twisted-cubic": normal_curve(3),
    "textbook-koszul-5": betti(0, 5, "ideal I = maxideal(1)"),
    "textbook-minors-3x3": minors(0, 3, 3, 2),
    "textbook-local-resolution": betti(0, 3, "ideal I = x(1)^2+x(2)^3, x(2)*x(3)+x(1)^3, x(3)^2+x(1)*x(2)^2", "ds"),
    "textbook-milnor-surface": milnor(0, "x,y,z", "x7+y7+(x-y)^2*x2y2+z2"),
    "textbook-milnor-space-curve": milnor(0, "x,y,z", "x2+y3+z5, xy+z4"),
    "resolution-normal-curve-10": normal_curve(10),
    "resolution-minors-3x5": minors(32003, 3, 5, 2),
    "resolution-minors-4x5": minors(0, 4, 5, 3),
    "resolution-cube-of-maximal-7": betti(32003, 7, "ideal I = maxideal(3)"),
    "resolution-8-quadrics-in-6": dense_forms(6, 2, 8),
    "resolution-6-cubics-in-5": dense_forms(5, 3, 6),
    "resolution-7-quadrics-in-5-over-Q": dense_forms(5, 2, 7, 0),
    "resolution-in-quotient-ring": "ring r = 32003,(x,y,z),dp; qring q = std(ideal(x2,y2,z2,xyz));\n"
    'print(betti(mres(maxideal(1), 6)), "betti");',
    "resolution-60-points": betti(
        32003,
        4,
        "ideal I = 1; for (int i = 1; i <= 60; i++) {\n"
        "I = intersect(I, ideal(x(1)-i*x(4), x(2)-(i^3 mod 101)*x(4), x(3)-(i^5 mod 97)*x(4))); }",
    ),
    "maps-normal-curve-10": with_maps(normal_curve(10)),
    "maps-minors-4x5": with_maps(minors(0, 4, 5, 3)),
    "maps-8-quadrics-in-6": with_maps(dense_forms(6, 2, 8)),
    "maps-6-cubics-in-5": with_maps(dense_forms(5, 3, 6)),
    "milnor-family-37-27-6": family(32003, 37, 27, 6, 1),
    "milnor-family-40-30-8": family(32003, 40, 30, 8, 1),
    "milnor-family-19-18-5-over-Q": family(0, 19, 18, 5, 1),
    "milnor-four-variables": milnor(32003, "x,y,z,w", "x6+y7+z7+w8+(x+y)*(xy-zw)^2"),
    "milnor-complete-intersection": milnor(32003, "x,y,z,w", "x3+y4+z5+w3+xyz, x2y+z4+w4+x5+y5+xz2"),
    "loop": "int s;\nfor (int i = 1; i <= 1000000; i++) { s = (s + 7*i) mod 1009; }\ns;",
}

if __name__ == "__main__":
    main(SCRIPTS)
