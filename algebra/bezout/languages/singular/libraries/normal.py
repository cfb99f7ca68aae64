"""normal.lib: normalization, and the genus of a curve."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import count, islice, pairwise
from time import process_time

from bezout.errors import BadValue, NotSupported
from bezout.homology import normalization as closing
from bezout.homology.normalization import Overring
from bezout.ideals import Ideal, components, decomposition, operations
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.ring_maps import Graph
from bezout.ideals.rings import check_factoring
from bezout.languages.singular.builtins.operations import variables_in
from bezout.languages.singular.libraries.exports import flattened, held, holding, indexed
from bezout.languages.singular.libraries.polylib import in_radical
from bezout.languages.singular.libraries.primdec import are_equal, global_ideal, is_proper_here, radical
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.transfer import carried, evaluated_in, padded
from bezout.languages.singular.values.types import (
    IntVec,
    List,
    Ring,
    Value,
    a_type,
    type_name,
)
from bezout.polynomials import Block, Ordering, Polynomial, polynomial_ring
from bezout.polynomials.maps import renaming

procedure = Library("normal.lib")
_RING = "ring r = 0,(x,y),dp; "
_CHAIN = _RING + "ideal ker = y2-x5; list l = primeClosure(r); "
_METHODS = ("prim", "equidim", "isPrim", "noFac", "withFac", "useRing", "noDeco", "noRed")
_PLACES = ("inputJ", "inputC")


def _chosen(name: str, options: Sequence[Value], *known: str) -> dict[str, Ideal | None]:
    """The options, which may also come in lists, each with the ideal that follows it if there is one."""
    chosen: dict[str, Ideal | None] = {}
    for before, option in pairwise([None, *flattened(options)]):
        if before in _PLACES and isinstance(option, Ideal):
            chosen[before] = option
        elif option in (*_METHODS, *known):
            chosen[option] = None
        else:
            shown = f'"{option[:30]}"' if isinstance(option, str) else a_type(type_name(option))
            raise NotSupported(f"`{name}` with {shown} is not supported.")
    if any(chosen[key] is None for key in _PLACES if key in chosen):
        raise BadValue('an ideal must follow "inputJ" and "inputC".')
    return chosen


def _closures(state: State, i: Ideal, place: Ideal | None = None) -> list[Overring]:
    primes = [p for p in decomposition.minimal_primes(global_ideal(state, i)) if is_proper_here(state, p)]
    if not primes:
        raise BadValue("an ideal other than the whole ring is wanted.")
    return [closing.normalization(p, place) for p in primes]


def _presenting_ring(state: State, closure: Overring, ideal: str = "norid", images: str = "normap") -> Ring:
    old, k = state.algebra(), len(closure.numerators)
    fresh = (name for j in count(1) if (name := f"T({j})") not in state.basering().names)
    blocks = [Block("dp", k), *old.ordering.blocks] if k else old.ordering.blocks
    ring = polynomial_ring(old.base, (*islice(fresh, k), *old.names), Ordering(tuple(blocks)))
    relations = Ideal.of(ring, map(ring.adopt, closure.relations.generators))
    return holding(state, ring, **{ideal: relations, images: Ideal.of(ring, ring.generators[k:])})


def _rings(state: State, closures: Sequence[Overring]) -> List:
    return List([_presenting_ring(state, b) for b in closures])


def _fractions(state: State, closures: Sequence[Overring], with_variables: bool = False) -> List:
    ring = state.algebra()

    def fractions(b: Overring) -> Ideal:
        variables = (b.denominator * x for x in b.prime.ring.generators if with_variables)
        return Ideal.of(ring, map(ring.adopt, (*b.numerators, *variables, b.denominator)))

    return List(list(map(fractions, closures)))


def _length(length: int | None) -> int:
    return -1 if length is None else length


def _deltas(state: State, closures: Sequence[Overring]) -> List:
    each, total = closing.delta_invariants(QuotientRing(state.algebra()), closures)
    return List([IntVec(list(map(_length, each))), _length(total)])


@procedure("normal", example=_RING + "list l = normal(y2-x3); l[2]; def s = l[1][1]; setring s; norid;")
def normal(state: State, i: Ideal, *options: Value) -> List | int:
    """The normalization, as two lists with an entry for each minimal prime. The first has rings: modulo `norid` they
    are the normalizations, and `normap` holds the images of the variables. The second has ideals: divided by their last
    generator, they generate the normalizations as modules. With "withDelta" a third has the delta invariants of the
    components and that of the whole, with -1 for infinity. "var1" and "var2" ask for a denominator in that variable,
    and "normalCheck" for `isNormal`. With list("inputJ", J) or list("inputC", J) the rings are made normal only above
    the zeros of J. A choice of method changes nothing."""
    chosen = _chosen("normal", options, "withDelta", "wd", "var1", "var2", "normalCheck", *_PLACES)
    if "normalCheck" in chosen:
        return is_normal(state, i)
    closures = _closures(state, i, chosen.get("inputJ") or chosen.get("inputC"))
    for k in range(min(2, len(i.ring.names))):
        closures = [b.over_variable(k) for b in closures] if f"var{k + 1}" in chosen else closures
    deltas = [_deltas(state, closures)] if chosen.keys() & {"withDelta", "wd"} else []
    return List([_rings(state, closures), _fractions(state, closures), *deltas])


@procedure("normalP", example="ring r = 2,(x,y),dp; normalP(y2-x3);")
def normal_in_characteristic_p(state: State, i: Ideal, *options: Value) -> List:
    """The ideals and the delta invariants of `normal`. With "withRing" its rings come before them."""
    chosen = _chosen("normalP", options, "withRing")
    closures = _closures(state, i)
    rings = [_rings(state, closures)] if "withRing" in chosen else []
    return List([*rings, _fractions(state, closures), _deltas(state, closures)])


@procedure("normalC", example=_RING + 'normalC(y2-x3, "withGens")[2];')
def normal_as_algebra(state: State, i: Ideal, *options: Value) -> List:
    """The rings and the delta invariants of `normal`. With "withGens" there is a list of ideals between them: divided
    by the last generator, the others are the variables of the ring."""
    chosen = _chosen("normalC", options, "withGens")
    closures = _closures(state, i)
    fractions = [_fractions(state, closures, with_variables=True)] if "withGens" in chosen else []
    return List([_rings(state, closures), *fractions, _deltas(state, closures)])


@procedure("locNormal", "modNormal", example=_RING + "locNormal(y2-x5);")
def closure_over_denominator(state: State, i: Ideal, *method: Value) -> List:
    """For a prime, the list of an ideal U and a polynomial d for which U/d is the normalization. The method changes
    nothing."""
    fractions, *others = _fractions(state, _closures(state, i)).items
    if others:
        raise BadValue("a prime ideal is wanted.", "`normal` takes any ideal.")
    return List([fractions, fractions.generators[-1]])


@procedure("timeNormal", example=_RING + 'timeNormal(y2-x3, "normal");')
def time_methods(state: State, i: Ideal, *options: Value) -> None:
    """Run those of "normal", "normalC" and "normalP" that are named, and print how many whole seconds each took."""
    names = ("normal", "normalC", "normalP")
    for name in filter(_chosen("timeNormal", options, *names).__contains__, names):
        start = process_time()
        apply(state, name, [i])
        state.output.write(f"Time {name}():  {int(process_time() - start)}\n")


@procedure("normalConductor", example=_RING + "normalConductor(y2-x5);")
def conductor(state: State, i: Ideal, known: List | None = None) -> Ideal:
    """All f that multiply the normalization into the reduced ring. A result of `normal` is not needed."""
    R, found = state.quotient_ring(), closing.conductor(_closures(state, i))
    return R.basis(Module.of_ideal(found).in_ring(R.ring)).ideal


@procedure("isNormal", example=_RING + "isNormal(y2-x3), isNormal(y2-x3-1);")
def is_normal(state: State, i: Ideal) -> int:
    """Whether the quotient is reduced, and integrally closed in its total ring of fractions."""
    R, reduced = state.quotient_ring(), radical(state, i)
    if not components.is_proper(R, reduced):
        return 1
    return int(are_equal(state, i, reduced) and not components.is_proper(R, conductor(state, i)))


@procedure("norTest", example=_RING + "norTest(y2-x3, normal(y2-x3));")
def check_normalization(state: State, i: Ideal, result: List, tests: int = 3) -> IntVec:
    """Whether the map into the first ring of a normalization is injective; whether it is finite; and whether that ring
    is normal. A number asks for only so many of these. The answers are printed as they are found, but for the last."""
    rings = result.items[0] if result.items else None
    ring = rings.items[0] if isinstance(rings, List) and rings.items else None
    ideal, images = (held(state, ring, name, "ideal") for name in ("norid", "normap"))
    assert ring
    there = state.quotient_ring(ring)
    whole = components.contraction(there, ideal)
    graph = Graph(i.ring, there, padded(images.generators, i.ring, ideal.ring), whole.generators)
    answers = [are_equal(state, graph.kernel(), i), int(graph.is_finite())][: 1 if tests == 1 else 2]
    state.output.write("".join(f"{answer}\n" for answer in answers[: tests - 1 if tests in (1, 2) else 2]))
    if tests not in (1, 2):
        answers.append(evaluated_in(state, ring, lambda: is_normal(state, ideal)))
    return IntVec(answers)


@procedure(
    "HomJJ", example=_RING + "ideal I = y2-x3; def s = HomJJ(list(std(I), I, ideal(x,y), x))[1]; setring s; endid;"
)
def endomorphism_ring(state: State, given: List) -> List:
    """The list has a standard basis of I, I, an ideal J, and an element of J that is no zero divisor modulo I. The
    result has a ring that is Hom(J, J) modulo `endid`, with the images `endphi` of the variables; whether that is just
    the quotient by I; and by how many dimensions it is larger, with -1 for infinity."""
    if len(given.items) < 4:
        raise BadValue("a list of a standard basis, its ideal, a second ideal and a polynomial is wanted.")
    _, i, j, p = (operations.graded(global_ideal(state, coerced(state, "ideal", [a]))) for a in given.items[:4])
    d = i.ring.adopt(coerced(state, "poly", [given.items[3]]))
    test = operations.extended(i, *j.generators)
    if not (operations.contains(test, [d]) and operations.contains(i, operations.quotient(i, p).generators)):
        raise BadValue("the polynomial must lie in the second ideal, and be no zero divisor modulo the first.")
    found = closing.endomorphisms(i, test.generators, d)
    delta = _deltas(state, [found]).items[1]
    return List([_presenting_ring(state, found, "endid", "endphi"), int(delta == 0), delta])


@procedure("primeClosure", example=_CHAIN + "size(l), l[size(l)];")
def chain_of_closures(state: State, given: Ring | List, choice: int = 0) -> List:
    """For a ring that holds a prime `ker`: a list of rings, and then the delta invariant. Modulo their `ker` the rings
    grow from the given one to its normalization. `phi` maps the ring before, and `nzd` is a common denominator."""
    first = given.items[0] if isinstance(given, List) and given.items else given
    ker = held(state, first, "ker", "ideal")
    assert isinstance(first, Ring)
    old, n = first.algebra, len(first.indices)
    prime = operations.graded(components.global_preimage(state.quotient_ring(first), ker))
    if decomposition.minimal_primes(prime) != [prime]:
        raise BadValue("`ker` must be a prime ideal.")
    steps = list(closing.enlargements(prime))
    d = steps[0].denominator if steps else prime.ring.one
    rings = [holding(state, old, ker=Ideal.of(old, map(old.adopt, prime.generators)), nzd=old.adopt(d))]
    for before, b in zip([None, *steps], steps, strict=False):
        k = len(b.numerators)
        ring = polynomial_ring(old.base, indexed("X", n) + indexed("T", k, 2), Ordering.simple("dp", n + k))
        moved = renaming(ring, [*range(n, n + k), *range(n)])
        phi = Ideal.of(ring, [*ring.generators[:n], *map(moved, b.expressed(before.numerators) if before else ())])
        relations = Ideal.of(ring, map(moved, b.relations.generators))
        rings.append(holding(state, ring, ker=relations, phi=phi, nzd=renaming(ring, range(n))(d)))
    return List([*rings, _length(closing.delta_invariants(QuotientRing(old), steps[-1:])[1])])


def _as_fractions(state: State, chain: List, elements: Callable[[Ring], Sequence[Polynomial]]) -> tuple[Ring, Ideal]:
    """The first ring of a chain, and the numerators there of some elements of the last, followed by the denominator."""
    rings = [ring for ring in chain.items if isinstance(ring, Ring)]
    d = held(state, rings[0] if rings else None, "nzd", "poly")
    last, n = rings[-1].algebra, len(d.ring.names)
    graph = Graph(d.ring, QuotientRing(last), last.generators[:n], held(state, rings[-1], "ker", "ideal").generators)
    numerators = [graph.preimage_of(renaming(last, range(n))(d) * f) for f in elements(rings[-1])]
    if any(u is None for u in numerators):
        raise BadValue("a list that `primeClosure` has made is wanted.")
    return rings[0], Ideal.of(d.ring, [*(u or d.ring.zero for u in numerators), d])


@procedure(
    "closureFrac",
    example=_CHAIN + "def s = l[3]; setring s; poly f = T(2); closureFrac(l); def t = l[1]; setring t; fraction;",
)
def store_fraction(state: State, chain: List) -> None:
    """Write the `f` of the last ring of `primeClosure` as a quotient, and store that in the first as `fraction`."""
    first, fraction = _as_fractions(state, chain, lambda last: [held(state, last, "f", "poly")])
    holding(state, first, fraction=List(list(fraction.generators)))


@procedure("closureGenerators", example=_CHAIN + "closureGenerators(l);")
def closure_generators(state: State, chain: List) -> Value:
    """Divided by the last generator, the others are the variables of the last ring of `primeClosure`."""
    first, fractions = _as_fractions(state, chain, lambda last: last.algebra.generators)
    return carried(fractions, first.algebra, state.algebra(), state.algebra().generators)


@procedure("iMult", example=_RING + "iMult(list(y, y-x2, x));")
def intersection_multiplicity(state: State, ideals: List) -> int:
    """The sum of the `vdim` of each ideal plus the intersection of those before it, and -1 if that is infinite."""
    given = [global_ideal(state, coerced(state, "ideal", [i])) for i in ideals.items]
    return _length(closing.intersection_multiplicity(QuotientRing(state.algebra()), given))


@procedure("deltaLoc", example=_RING + "deltaLoc(y2-x3, ideal(x,y));")
def local_invariants(state: State, f: Polynomial, points: Ideal) -> List:
    """The list of delta, the Tjurina number and the number of branches of a plane curve, each summed over the points of
    a prime ideal."""
    from bezout.curves.local_invariants import local_invariants

    if len(f.ring.names) != 2 or state.basering().relations:
        raise BadValue("`deltaLoc` needs a polynomial ring with two variables.")
    check_factoring((prime := global_ideal(state, points)).ring, "`deltaLoc`")
    return List(list(local_invariants(prime.ring.adopt(f), prime)))


@procedure("locAtZero", example=_RING + "locAtZero(std(ideal(x2, y3)));")
def is_at_origin(state: State, i: Ideal) -> int:
    """Whether the ideal has no zero but the origin."""
    return int(all(in_radical(state, x, i) for x in i.ring.generators))


@procedure("getSmallest", example=_RING + "getSmallest(ideal(x3, y2+x, xy));")
def smallest_generator(i: Ideal) -> Polynomial:
    """A generator of the least degree, and among those with the fewest terms. Zeros are passed over."""
    return min(filter(None, i.generators), key=lambda f: (f.degree(), len(f)), default=i.ring.zero)


@procedure("getOneVar", example=_RING + "getOneVar(ideal(x2-y, y2-2), 1);")
def eliminant(state: State, i: Ideal, number: int) -> Polynomial:
    """The polynomial of least degree in the ideal in which only the variable with this number occurs."""
    [k] = variables_in(IntVec([number]), len(i.ring.names))
    return i.ring.adopt(closing.eliminant(global_ideal(state, i), k))


@procedure("changeDenominator", example=_RING + "changeDenominator(ideal(y, x), x, y, y2-x3);")
def change_denominator(state: State, numerators: Ideal, old: Polynomial, new: Polynomial, i: Ideal) -> Ideal:
    """The numerators that the fractions have over the new denominator, modulo the ideal."""
    ideal = operations.graded(components.contraction(state.quotient_ring(), i))
    there = ideal.ring.adopt
    found = closing.over_denominator(ideal, list(map(there, numerators.generators)), there(old), there(new))
    return Ideal.of(i.ring, map(i.ring.adopt, found))


@procedure("genus", example="ring r = 0,(x,y),dp; genus(ideal(y2-x5+x));")
def genus(state: State, i: Ideal, *options: str) -> int:
    """The geometric genus of the reduced curve of an ideal of dimension 1, or of a homogeneous one of dimension 2.
    With s components over the algebraic closure, it is the sum of their genera less s - 1. The choice of a method,
    "nor" or "pri", changes nothing."""
    from bezout.curves.genus import genus_of_ideal

    if unknown := [option for option in options if option not in ("nor", "pri")]:
        raise BadValue(f'`genus` has no option "{unknown[0][:30]}".', 'It knows "nor" and "pri".')
    return genus_of_ideal(global_ideal(state, i))
