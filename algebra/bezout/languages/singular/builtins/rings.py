"""Questions about a ring."""

from __future__ import annotations

from math import gcd

from bezout.categories import Field
from bezout.errors import OutOfRange, Place, Source
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.ring_maps import Graph
from bezout.languages.singular.builtins.coefficient_rings import coefficient_list
from bezout.languages.singular.coefficients.text import characteristic_text
from bezout.languages.singular.coefficients.transfer import coefficients_from_entry
from bezout.languages.singular.printing.texts import string_text
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.runtime.procedures import call
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.ring_lists import as_list, from_list, ring_sum, with_variables
from bezout.languages.singular.values.transfer import padded, source_of
from bezout.languages.singular.values.types import Coefficients, List, Map, Proc, Ring
from bezout.polynomials import Polynomial, polynomial_ring


def _index(ring: Ring, i: int) -> int:
    if not 1 <= i <= len(ring.indices):
        raise OutOfRange(f"there is no variable {i} in a ring that has {len(ring.indices)}.")
    return i - 1


@builtin("var", example="ring r = 0,(x,y),dp; var(2);")
def var(state: State, i: int) -> Polynomial:
    """The i-th variable of the basering."""
    ring = state.basering("`var`")
    return ring.algebra.generators[_index(ring, i)]


@builtin("rvar", example="ring r = 0,(x,y),dp; rvar(y);")
def rvar(state: State, x: Polynomial | str) -> int:
    """The number of a variable, and 0 for anything else."""
    ring = state.algebra("`rvar`")
    known = ring.names if isinstance(x, str) else ring.generators
    return next((i for i, other in enumerate(known, 1) if other == x), 0)


@builtin("nvars", example="ring r = 0,(x(1..4)),dp; nvars(r);")
def nvars(r: Ring) -> int:
    """The number of variables."""
    return len(r.indices)


@builtin("char", example="ring r = 7,x,dp; char(r);")
def char(r: Ring) -> int:
    """The characteristic. Over the integers, a constant among the relations counts."""
    constants = [] if isinstance(r.algebra.base, Field) else [f for f in r.relations if f.is_constant]
    return gcd(r.algebra.characteristic, *(int(f.leading_coefficient) for f in constants))


@builtin("size")
def size(r: Ring) -> int:
    """The number of coefficients, and -1 if they are infinitely many."""
    return r.algebra.base.size or -1


@builtin("charstr", example="ring r = 7,x,dp; charstr(r);")
def charstr(r: Ring) -> str:
    """The coefficients, as a declaration would give them."""
    return characteristic_text(r.algebra)


@builtin("varstr", example="ring r = 0,(x,y),dp; varstr(r); varstr(2);")
def varstr(r: Ring, i: int | None = None) -> str:
    """The names of the variables, or that of the i-th."""
    return ",".join(r.algebra.names) if i is None else r.algebra.names[_index(r, i)]


@builtin("varstr")
def varstr_of_basering(state: State, i: int) -> str:
    return varstr(state.basering("`varstr`"), i)


@builtin("ordstr", example="ring r = 0,(x,y,z),(lp(1),dp); ordstr(r);")
def ordstr(r: Ring) -> str:
    """The ordering, as a declaration would give it."""
    return str(r.algebra.ordering)


@builtin("ringlist", example="ring r = 0,(x,y),dp; list l = ringlist(r); l[1] = 7; ring s = l; s;")
def ringlist(state: State, r: Ring) -> List:
    """The list of the coefficients, the variables, the ordering and the relations."""
    return as_list(r, state.algebra("`ringlist`"))


@builtin("ring", example="ring r = 0,(x,y,z),dp; r; def s = ring(ringlist(r));")
def to_ring(state: State, parts: List | Ring) -> Ring:
    """The type of rings, declared by coefficients, variables and an ordering. As a function it undoes `ringlist`."""
    return parts if isinstance(parts, Ring) else from_list(state, parts.items)


@operator("+")
def tensor_product(state: State, r: Ring, s: Ring) -> Ring:
    return ring_sum(r, s, state.depth)


@operator("+")
def with_last_variable(state: State, r: Ring, name: str) -> Ring:
    return with_variables(r, (*r.algebra.names, name), state.depth)


@operator("+")
def with_first_variable(state: State, name: str, r: Ring) -> Ring:
    return with_variables(r, (name, *r.algebra.names), state.depth)


@operator("-")
def without_variable(state: State, r: Ring, name: str) -> Ring:
    return with_variables(r, tuple(other for other in r.algebra.names if other != name), state.depth)


@builtin(
    "preimage",
    example="ring r = 0,(x,y),dp; ring s = 0,t,dp; map f = r, t2, t3; ideal O; setring r; preimage(s, f, O);",
)
def preimage(state: State, home: Ring, phi: Map | Ideal, ideal: Ideal | None = None) -> Ideal:
    """The preimage of an ideal under a map from the basering. Both are named as they are in `home`."""
    source = state.algebra("`preimage`")
    if not home.algebra.ordering.is_global:
        state.output.warn("// ** preimage in local qring may be wrong: use Ring::preimageLoc instead")
    images = padded((phi.images if isinstance(phi, Map) else phi).generators, source, home.algebra)
    found = Graph(source, state.quotient_ring(home), images, ideal.generators if ideal else ()).kernel()
    return state.quotient_ring().basis(Module.of_ideal(found)).ideal


@builtin("preimage")
def source_ring(state: State, phi: Map) -> Ring:
    """The ring that a map starts from."""
    return source_of(state, phi)


@builtin("kernel", example="ring r = 0,(x,y),dp; ring s = 0,t,dp; map f = r, t2, t3; setring r; kernel(s, f);")
def map_kernel(state: State, home: Ring, phi: Map | Ideal) -> Ideal:
    """The preimage of zero."""
    return preimage(state, home, phi)


@builtin("create_ring", example='def r = create_ring(0, "(x,y)", "dp"); r;')
def create_ring(
    state: State, coefficients: int | str, variables: str | List, ordering: str, no_minpoly: str = ""
) -> Ring:
    """A ring from the three parts of a declaration, given as text."""
    if str(coefficients).lstrip("( ").startswith("complex"):  # Unlike a declaration, it takes the last name.
        kind, *given = (
            part.strip() for part in str(coefficients).strip().removeprefix("(").removesuffix(")").split(",")
        )
        for name in [name for name in given[:-1] if name.isidentifier() and name not in state.globals]:
            state.output.advise(f"// ** `{name}` is ignored, since `{given[-1]}` names the imaginary unit.")
            given.remove(name)
        coefficients = ",".join([kind, *given])
    text = f"ring created = ({coefficients}),({string_text(state, variables)}),{_bracketed(ordering)}; return(created);"
    place = Place(Source(text, "create_ring"), 0, len(text))
    ring: Ring = call(state, Proc("create_ring", [], place), [], state.call.place if state.call else place)
    ring.depth = state.depth
    return ring


def _bracketed(text: str) -> str:
    return text if text.lstrip().startswith("(") else f"({text})"


@builtin("create_ring")
def create_ring_from_entry(
    state: State, coefficients: List | Coefficients, variables: str | List, ordering: str, no_minpoly: str = ""
) -> Ring:
    """With the coefficients as the first entry of a ring's list. "no_minpoly" leaves out their minimal polynomial."""
    plain = create_ring(state, 0, variables, ordering).algebra
    if no_minpoly == "no_minpoly":
        match coefficient_list(state, coefficients) if isinstance(coefficients, Coefficients) else coefficients:
            case List([*parameters, Ideal(ring)]):
                coefficients = List([*parameters, Ideal.of(ring, [])])
    return Ring(polynomial_ring(coefficients_from_entry(coefficients), plain.names, plain.ordering), state.depth)
