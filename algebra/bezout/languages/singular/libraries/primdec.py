"""primdec.lib: radicals and primary decomposition."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.errors import BadValue, NotSupported, WrongType
from bezout.homology.operations import annihilator, saturation
from bezout.ideals import Ideal, components
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.rings import check_factoring, irreducible_factors
from bezout.languages.singular.builtins.operations import intersect, variables_in
from bezout.languages.singular.libraries.exports import flattened, fresh_name, holding
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import IntVec, List, Ring, Value
from bezout.layout.decompositions import Intersection, PrimaryDecomposition
from bezout.polynomials import Polynomial

procedure = Library("primdec.lib")
_I = "ring r = 0,(x,y,z),dp; ideal I = x2z, xyz; "


def global_ideal(state: State, i: Ideal) -> Ideal:
    """The preimage in the polynomial ring, under a global ordering."""
    return components.global_preimage(state.quotient_ring(), i)


def is_proper_here(state: State, i: Ideal) -> bool:
    """Whether an ideal that is given under a global ordering is proper in the basering."""
    R = state.quotient_ring()
    return components.is_proper(R, components.image_in(R, i))


def _options(given: Sequence[Value]) -> set[int | str]:
    """The numbers and strings, which may also come in a list."""
    return {a for a in flattened(given) if isinstance(a, int | str)}


def _where(state: State, i: Ideal, options: Sequence[Value]) -> tuple[QuotientRing, Ideal]:
    """The ring to decompose in, and the ideal there. "global" asks for the polynomial ring in place of a local one."""
    R = state.quotient_ring()
    if R.ring.ordering.is_global or "global" not in _options(options):
        return R, i
    return QuotientRing((whole := global_ideal(state, i)).ring), whole


def _back(state: State, i: Ideal) -> Ideal:
    ring = state.algebra()
    return i if i.ring is ring else Ideal.of(ring, map(ring.adopt, i.generators))


@procedure("radical", "zerorad", "zeroRad", "radicalEHV", example=_I + "radical(I);")
def radical(state: State, i: Ideal, *method: Value) -> Ideal:
    """All f of which a power lies in the ideal. With 1 or "equiRad" it is `equiRadical`. A choice of method changes
    nothing."""
    if {1, "equiRad"} & _options(method):
        return equidimensional_radical(state, i)
    return components.radical(state.quotient_ring(), i)


@procedure("primdecGTZ", "primdecSY", "primdec", example=_I + "primdecGTZ(I);")
def primary_decomposition(state: State, i: Ideal, *method: Value) -> List:
    """An irredundant primary decomposition: a list of pairs of a primary ideal and its prime. In a local ring,
    "global" asks for the components that miss the origin too."""
    found = components.primary_decomposition(*_where(state, i, method))
    pairs = [(_back(state, c.primary), _back(state, c.prime)) for c in found]
    one = Ideal.of(i.ring, [i.ring.one])
    return List(
        [List(list(pair)) for pair in pairs or [(one, one)]],
        meaning=PrimaryDecomposition(tuple(pairs)) if pairs else None,
    )


@procedure("minAssGTZ", "minAssChar", "minAss", "minAssPrimesold", example=_I + "minAssGTZ(I);")
def minimal_primes(state: State, i: Ideal, *method: Value) -> List:
    """The list of the minimal primes."""
    primes = proper_primes(state, i, *method).items or [Ideal.of(i.ring, [i.ring.one])]
    return List(list(primes), meaning=Intersection(tuple(primes)))


@procedure("primdecGTZE", "primdecSYE", example=_I + "primdecGTZE(ideal(1));")
def proper_decomposition(state: State, i: Ideal, *method: Value) -> List:
    """As `primdecGTZ`, but the empty list for the whole ring."""
    found = primary_decomposition(state, i, *method)
    return found if found.meaning else List([])


@procedure("minAssGTZE", "minAssCharE", "minAssE", "minAssPrimesoldE", example=_I + "minAssGTZE(ideal(1));")
def proper_primes(state: State, i: Ideal, *method: Value) -> List:
    """As `minAssGTZ`, but the empty list for the whole ring."""
    primes = [_back(state, p) for p in components.minimal_primes(*_where(state, i, method))]
    return List(list(primes), meaning=Intersection(tuple(primes)) if primes else None)


@procedure("minAssChar_i", example=_I + "minAssChar_i(1, I);")
def primes_by_convention(state: State, is_proper: int, i: Ideal, *method: Value) -> List:
    """`minAssChar` after 0, and otherwise `minAssCharE`."""
    return (proper_primes if is_proper else minimal_primes)(state, i, *method)


@procedure("algeDeco", example=_I + "algeDeco(I, 2);")
def decomposition_or_primes(state: State, i: Ideal, which: int) -> List:
    """`minAssGTZ` for 2, and otherwise `primdecGTZ`."""
    return (minimal_primes if which == 2 else primary_decomposition)(state, i)


@procedure("algeDecoE", example=_I + "algeDecoE(I, 2);")
def proper_decomposition_or_primes(state: State, i: Ideal, which: int) -> List:
    """`minAssGTZE` for 2, and otherwise `primdecGTZE`."""
    return (proper_primes if which == 2 else proper_decomposition)(state, i)


@procedure("zero_decomp", "newZero_decomp", example="ring r = 0,(x,y),lp; zero_decomp(ideal(x2-1, y2), 0, 0);")
def finite_decomposition(state: State, i: Ideal, known: Ideal, only_primes: int, *method: Value) -> List:
    """A list in which each primary component of a zero-dimensional ideal is followed by its prime. After 1, the primes
    stand for the components too. The ideal 1 stands for those that contain the second ideal, unless that is 0, and for
    the whole if its dimension is not 0."""
    R, one = state.quotient_ring(), Ideal.of(i.ring, [i.ring.one])
    found = [] if R.dimension(R.basis(Module.of_ideal(i))) else components.primary_decomposition(R, i)
    items: list[Value] = []
    for c in found:
        q = c.prime if only_primes else c.primary
        is_known = any(known.generators) and not R.normal_forms(Module.of_ideal(known), Module.of_ideal(q))
        items += (one, one) if is_known else (q, c.prime)
    return List(items or [one, one])


def _independent_last(state: State, basis: Ideal, options: Sequence[Value], ordering: str) -> List:
    n, found = len(basis.ring.names), apply(state, "indepSet", [basis, 0]).items
    parts = []
    for row in found[:1] if 0 in _options(options) else found:
        names, d = (f"var({k + 1})" for k in sorted(range(n), key=row.items.__getitem__)), sum(row.items)
        parts.append(List([", ".join(names), ordering.format(n - d, d), d]))
    return List(list(parts))


@procedure("newMaxIndependSetDp", example=_I + "newMaxIndependSetDp(std(I), 0);")
def independent_block(state: State, basis: Ideal, *options: Value) -> List:
    """For each largest independent set of a standard basis, the list of the variables as text with that set last, of
    an ordering with two blocks of dp, and of the size of the set. With 0, only for the first."""
    return _independent_last(state, basis, options, "dp({}), dp({})")


@procedure("newMaxIndependSetLp", example=_I + "newMaxIndependSetLp(std(I));")
def independent_under_lp(state: State, basis: Ideal, *options: Value) -> List:
    """As `newMaxIndependSetDp`, with the ordering lp."""
    return _independent_last(state, basis, options, "lp")


@procedure("equidim", example=_I + "equidim(I);")
def equidimensional_parts(state: State, i: Ideal, *method: Value) -> List:
    """A list of equidimensional ideals by increasing dimension, of which the last is the part of highest dimension."""
    return List(list(components.equidimensional_parts(state.quotient_ring(), i) or [Ideal.of(i.ring, [i.ring.one])]))


@procedure("equidimMax", "equidimMaxEHV", example=_I + "equidimMax(I);")
def equidimensional_hull(state: State, i: Ideal) -> Ideal:
    """The intersection of the components of highest dimension."""
    return components.equidimensional_hull(state.quotient_ring(), i)


@procedure("Ann", example="ring r = 0,(x,y,z),dp; Ann(module([x,y], [y,z]));")
def ann(state: State, m: Module) -> Ideal:
    """The annihilator of the cokernel."""
    return annihilator(state.quotient_ring(), m)


@procedure("equiRadical", example=_I + "equiRadical(I);")
def equidimensional_radical(state: State, i: Ideal) -> Ideal:
    """The intersection of the primes of highest dimension."""
    return radical(state, equidimensional_hull(state, i))


@procedure("prepareAss", example=_I + "prepareAss(I);")
def radicals_by_dimension(state: State, i: Ideal) -> List:
    """The list of the radicals of the equidimensional parts, by increasing dimension."""
    return List([radical(state, part) for part in equidimensional_parts(state, i).items])


@procedure("zerodec", example="ring r = 0,(x,y),dp; zerodec(ideal(x2-1, y2));")
def primary_components(state: State, i: Ideal) -> List:
    """The list of the primary components of a zero-dimensional ideal."""
    if state.quotient_ring().dimension(state.quotient_ring().basis(Module.of_ideal(i))) > 0:
        raise BadValue("`zerodec` needs a zero-dimensional ideal.")
    return List([pair.items[0] for pair in primary_decomposition(state, i).items])


@procedure("idealsEqual", example=_I + "idealsEqual(I, std(I));")
def are_equal(state: State, i: Ideal, j: Ideal) -> int:
    """Whether they are the same ideal."""
    R, m, n = state.quotient_ring(), Module.of_ideal(i), Module.of_ideal(j)
    return int(not (R.normal_forms(m, R.basis(n)) or R.normal_forms(n, R.basis(m))))


@procedure("testPrimary", "testPrimaryE", example=_I + "testPrimary(primdecGTZ(I), I);")
def intersects_to(state: State, decomposed: List, i: Ideal) -> int:
    """Whether the primary ideals of a decomposition intersect to the ideal."""
    pairs = (
        item.items[:1] if isinstance(item, List) else [item] * (k % 2) for k, item in enumerate(decomposed.items, 1)
    )
    primary = [q for pair in pairs for q in pair]
    if not all(isinstance(q, Ideal | Polynomial) for q in primary):
        raise WrongType("`testPrimary` needs a list of ideals, as `primdecGTZ` gives it.")
    return are_equal(state, intersect(state, 1, *primary), i)


@procedure(
    "absPrimdecGTZ",
    "absPrimdecGTZE",
    example="ring r = 0,(x,y),dp; def s = absPrimdecGTZ(x2+y2); setring s; absolute_primes;",
)
def absolute_decomposition(state: State, i: Ideal) -> Ring:
    """A ring with one more variable and two lists. `primary_decomp` is what `primdecGTZ` gives. For each prime,
    `absolute_primes` has a component over the algebraic closure, and the number of its conjugates. The component's
    first generator is the minimal polynomial of the new variable."""
    from bezout.ideals.decomposition.absolute import absolute_prime, with_number

    if state.basering().relations or not i.ring.ordering.is_global:
        raise NotSupported("`absPrimdecGTZ` is supported only in a polynomial ring with a global ordering.")
    ring, pairs = with_number(i.ring, fresh_name(state.basering().names)), primary_decomposition(state, i)
    primes = [pair.items[1] for pair in pairs.items] if pairs.meaning else []
    absolute = List([List(list(absolute_prime(prime, ring))) for prime in primes])
    return holding(state, ring, primary_decomp=carried(pairs, i.ring, ring, None), absolute_primes=absolute)


@procedure("sep", example="ring r = (3,t),x,dp; sep((x3-t)*(x-1)^2, 1);")
def separable_part(f: Polynomial, number: int) -> List:
    """The list of a polynomial that is separable in the variable with this number, and of the least e for which its
    roots are the p^e-th powers of those of f. In characteristic 0 that is the square-free part, and 0."""
    from bezout.polynomials.separable import separable_part

    check_factoring(f.ring, "`sep`")
    [k] = variables_in(IntVec([number]), len(f.ring.names))
    return List(list(separable_part(f, k)) if f else [f, 0])


@procedure("minSat", example=_I + "minSat(I, ideal(xy));")
def saturation_with_divisor(state: State, i: Ideal, by: Ideal) -> List:
    """The list of the saturation by the product of the generators, and of an f for which it is I : f."""
    check_factoring(i.ring, "`minSat`")
    R, f = state.quotient_ring(), i.ring.one
    m = R.basis(Module.of_ideal(i))
    for p in (p for g in by.generators for p in irreducible_factors(g)):
        m, k = saturation(R, m, Ideal(i.ring, (p,)))
        f *= p**k
    return List([m.ideal, f])
