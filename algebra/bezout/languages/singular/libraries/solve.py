"""solve.lib: complex solutions, of which every digit shown is certified."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.domains.numbers.floats import ComplexFloats, complex_floats
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal, decomposition
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.linear_systems import vandermonde
from bezout.languages.singular.builtins.numerical import mpresmat
from bezout.languages.singular.builtins.operations import intersect
from bezout.languages.singular.libraries.primdec import global_ideal
from bezout.languages.singular.printing.display import show
from bezout.languages.singular.printing.texts import display_text, string_text
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import Captioned, IntVec, List, Number, Ring, SolutionRing, Value, Variable
from bezout.layout.decompositions import SolutionTable
from bezout.linear import Matrix
from bezout.polynomials import Ordering, Polynomial, polynomial_ring

procedure = Library("solve.lib")
_DEFAULT_DIGITS, _FEWEST_DIGITS, _MANY_DIGITS, _GUARD = 8, 6, 30, 4


def _field(digits: int, names: Sequence[str]) -> ComplexFloats:
    if digits < 1:
        raise BadValue("the number of digits must be positive.")
    digits = max(digits, _FEWEST_DIGITS)
    return complex_floats(digits, max(digits, _GUARD), next(name for name in ("i", "I", "@i") if name not in names))


@procedure("solve", example="ring r = 0,(x,y),lp; def C = solve(ideal(x2+y2-1, x-y), 10); setring C; SOL[1];")
def solve(state: State, i: Ideal, *options: Value) -> SolutionRing:
    """A complex ring whose list SOL holds the finitely many solutions. The options are the number of digits; 1 to
    group the solutions by multiplicity; and "nodisplay". Assigned to a `list`, it gives SOL and switches rings."""
    numbers = [option for option in options if type(option) is int]
    if unknown := [option for option in options if type(option) is not int and option != "nodisplay"]:
        raise NotSupported(f"`solve` with the option {display_text(state, '_', unknown[0])[:30]} is not supported.")
    digits, grouped = [*numbers, _DEFAULT_DIGITS][0], len(numbers) > 1 and numbers[1] != 0
    names = i.ring.names
    field = _field(digits, names)
    algebra = polynomial_ring(field, names, Ordering.simple("lp", len(names)))
    found = decomposition.solutions(global_ideal(state, i), 2 * max(digits, _FEWEST_DIGITS) + _GUARD)
    rows = tuple((tuple(map(field.from_ball, s.coordinates)), s.multiplicity) for s in found)

    def points(multiplicity: int | None) -> list[Value]:
        chosen = ([Number(algebra, c) for c in point] for point, m in rows if multiplicity in (None, m))
        return [List(point) if len(names) > 1 else point[0] for point in chosen]

    groups = [List([List(points(m)), m]) for m in sorted({m for _, m in rows})]
    table = SolutionTable(field, names, rows)
    solutions = List(list(groups) if grouped else points(None), meaning=table)
    ring = SolutionRing(algebra, state.depth)
    assert state.call
    ring.variables["SOL"] = Variable("list", solutions, state.call.place)
    if "nodisplay" not in options:
        show(state, [("_", Captioned.of(display_text(state, "_", solutions), table))], last=False)
    return ring


@procedure("laguerre_solve", example="ring r = 0,x,lp; laguerre_solve(x3-2x2+x, 6);")
def laguerre_solve(state: State, f: Polynomial, digits: int = _DEFAULT_DIGITS, *precisions: Value) -> List:
    """The roots of a polynomial in one variable, each as often as its multiplicity, or once if the fourth argument is
    0. In a complex ring they are its numbers, and in any other they are strings."""
    base = f.ring.base
    field = base if isinstance(base, ComplexFloats) else _field(digits, ())
    algebra = polynomial_ring(field, f.ring.names, f.ring.ordering)
    found = decomposition.roots(f, field.digits + field.guard + _GUARD)
    rows = tuple(((field.from_ball(root.value),), root.multiplicity) for root in found)
    numbers = (Number(algebra, c) for (c,), m in rows for _ in range(1 if precisions[1:2] == (0,) else m))
    items: list[Value] = [c if field is base else display_text(state, "_", c) for c in numbers]
    return List(items, meaning=SolutionTable(field, tuple(f.ring.names[i] for i in f.variables()), rows))


@procedure(
    "fglm_solve",
    "lex_solve",
    "triangL_solve",
    "triangLf_solve",
    "triangM_solve",
    example="ring r = 0,(x,y),lp; def C = fglm_solve(ideal(x2-1, y2-x), 10); setring C; rlist[1];",
)
def solve_quietly(state: State, i: Ideal, digits: int = _MANY_DIGITS) -> Ring:
    """As `solve`, but nothing is shown, and the list is named `rlist`."""
    ring = solve(state, i, digits, "nodisplay").settled()
    ring.variables["rlist"] = ring.variables.pop("SOL")
    return ring


@procedure("triang_solve", example="ring r = 0,x,lp; def C = triang_solve(triangL(std(x2-1)), 10); setring C; rlist;")
def solve_systems(state: State, systems: List, digits: int = _MANY_DIGITS, zero_digits: int = 0) -> Ring:
    """A ring that holds the list `rlist` of the points that solve any of the systems in a list."""
    return solve_quietly(state, coerced(state, "ideal", [intersect(state, 1, *systems.items)]), digits)


@procedure("ures_solve", example="ring r = 0,(x,y),lp; def C = ures_solve(ideal(x2-1, y-x), 0, 10); setring C; SOL;")
def solve_without_showing(state: State, i: Ideal, method: int = 0, digits: int = _MANY_DIGITS) -> Ring | List:
    """As `solve`, but nothing is shown, and in a complex ring the result is the list itself. The choice of a resultant
    changes nothing."""
    ring = solve(state, i, digits, "nodisplay").settled()
    if not isinstance(i.ring.base, ComplexFloats):
        return ring
    solutions: List = carried(ring.variables["SOL"].value, ring.algebra, i.ring, i.ring.generators)
    return solutions


@procedure("interpolate", example="ring r = 0,x,dp; interpolate(ideal(2), ideal(1,4,16), 2);")
def interpolate(state: State, point: Ideal, values: Ideal, degree: int) -> Polynomial:
    """The polynomial that takes these values at the powers of the point, as `vandermonde` gives it."""
    return vandermonde(state, point, values, degree)


@procedure("mp_res_mat", example="ring r = (0,s,t),x,lp; print(mp_res_mat(ideal(s + t*x, x2 - 2)));")
def resultant_matrix(i: Ideal, method: int = 0) -> Module:
    """`mpresmat`, which is the sparse resultant's matrix unless 1 asks for Macaulay's."""
    return mpresmat(i, method)


@procedure(
    "simplexOut", example="ring r = (real,10),x,lp; matrix m[2][3] = 0,1,1, 4,-1,-2; simplexOut(simplex(m,1,2,1,0,0));"
)
def print_optimum(state: State, result: List) -> None:
    """Print the maximum that `simplex` has found, and the unknowns that its last table solves for."""
    match result.items:
        case [Matrix(rows=rows), 0, IntVec(basic), _, _, int(n)] if len(basic) < len(rows):
            named = [("z", rows[0]), *((f"x{k}", row) for k, row in zip(basic, rows[1:], strict=False) if k <= n)]
            state.output.write("".join(f"{name} = {string_text(state, row[0])}\n" for name, row in named))
        case [_, 1, *_]:
            state.output.write("objective function is unbound\n")
        case [_, -1, *_]:
            state.output.write("no solution satisfies the given constraints\n")
        case _:
            raise BadValue("a list that `simplex` has made is wanted.")
