"""normal.lib: normalization, and the genus of a curve."""

from __future__ import annotations

from itertools import count

from bezout.errors import BadValue, NotSupported
from bezout.homology.normalization import Overring, delta_invariants, normalization
from bezout.ideals import Ideal, decomposition
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.singular.libraries.primdec import global_ideal, is_proper_here
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import IntVec, List, Ring, Value, Variable
from bezout.polynomials import Block, Ordering, polynomial_ring

procedure = Library("normal.lib")
_METHODS = ("prim", "equidim", "isPrim", "noFac", "withFac", "useRing", "var1", "var2")
_WITH_DELTA = ("withDelta", "wd")


def _presenting_ring(state: State, closure: Overring) -> Ring:
    old, k = state.algebra(), len(closure.numerators)
    fresh = (name for j in count(1) if (name := f"T({j})") not in state.basering().names)
    blocks = [Block("dp", k), *old.ordering.blocks] if k else old.ordering.blocks
    algebra = polynomial_ring(old.base, (*(next(fresh) for _ in range(k)), *old.names), Ordering(tuple(blocks)))
    ring = Ring(algebra, state.depth)
    assert state.call
    for name, generators in (
        ("norid", map(algebra.adopt, closure.relations.generators)),
        ("normap", algebra.generators[k:]),
    ):
        ring.variables[name] = Variable("ideal", Ideal.of(algebra, generators), state.call.place)
    return ring


@procedure("normal", example="ring r = 0,(x,y),dp; list l = normal(y2-x3); l[2]; def s = l[1][1]; setring s; norid;")
def normal(state: State, i: Ideal, *options: str) -> List:
    """The normalization, as two lists with an entry for each minimal prime. The first has rings: modulo `norid` they
    are the normalizations, and `normap` holds the images of the variables. The second has ideals: divided by their last
    generator, they generate the normalizations as modules. With "withDelta" a third has the delta invariants of the
    components and that of the whole, with -1 for infinity. A choice of method changes nothing."""
    if unknown := [option for option in options if option not in (*_METHODS, *_WITH_DELTA)]:
        raise NotSupported(f'`normal` with "{unknown[0][:30]}" is not supported.')
    ring, primes = i.ring, decomposition.minimal_primes(global_ideal(state, i))
    closures = [normalization(prime) for prime in primes if is_proper_here(state, prime)]
    if not closures:
        raise BadValue("`normal` needs an ideal other than the whole ring.")
    parts: list[Value] = [
        List([_presenting_ring(state, b) for b in closures]),
        List([Ideal.of(ring, map(ring.adopt, (*b.numerators, b.denominator))) for b in closures]),
    ]
    if any(option in _WITH_DELTA for option in options):
        each, total = delta_invariants(QuotientRing(ring), closures)
        parts.append(List([IntVec([-1 if d is None else d for d in each]), -1 if total is None else total]))
    return List(parts)


@procedure("genus", example="ring r = 0,(x,y),dp; genus(ideal(y2-x5+x));")
def genus(state: State, i: Ideal, *options: str) -> int:
    """The geometric genus of the reduced curve of an ideal of dimension 1, or of a homogeneous one of dimension 2.
    With s components over the algebraic closure, it is the sum of their genera less s - 1. The choice of a method,
    "nor" or "pri", changes nothing."""
    from bezout.curves.genus import genus_of_ideal

    if unknown := [option for option in options if option not in ("nor", "pri")]:
        raise BadValue(f'`genus` has no option "{unknown[0][:30]}".', 'It knows "nor" and "pri".')
    return genus_of_ideal(global_ideal(state, i))
