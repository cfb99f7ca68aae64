"""elim.lib: elimination and saturation."""

from __future__ import annotations

from collections.abc import Callable
from itertools import compress

from bezout.errors import BadValue
from bezout.homology.operations import saturation
from bezout.homology.pruning import interreduced
from bezout.ideals import Ideal
from bezout.ideals.blowups import rees_ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.singular.builtins.operations import eliminate, variables_in
from bezout.languages.singular.libraries.exports import holding, indexed
from bezout.languages.singular.libraries.ring import changed
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_matrix, as_module, like
from bezout.languages.singular.values.grading import degree_weights
from bezout.languages.singular.values.orderings import block
from bezout.languages.singular.values.types import IntVec, List, Ring, Value
from bezout.linear import Matrix
from bezout.polynomials import Block, Ordering, Polynomial, polynomial_ring
from bezout.polynomials.maps import renaming

procedure = Library("elim.lib")
_RING = "ring r = 0,(x,y,z),dp; "


@procedure("sat", example=_RING + "sat(ideal(x2y, xz), ideal(x));")
def sat(state: State, m: Ideal | Module, j: Ideal) -> List:
    """The list of the saturation, and of the least power of J whose quotient gives it. Where an ideal or a module is
    wanted, it is the saturation alone."""
    return List(sat_with_exponent(state, m, j).items, is_saturation=True)


@procedure("sat_with_exp", example=_RING + "sat_with_exp(ideal(x2y, xz), ideal(x));")
def sat_with_exponent(state: State, m: Ideal | Module, j: Ideal) -> List:
    """The list of the saturation, and of the least power of J whose quotient gives it."""
    saturated, exponent = saturation(state.quotient_ring(), as_module(m), j)
    return List([like(m, saturated), exponent])


@procedure("elim", "elim1", "elim2", example=_RING + "elim(ideal(x-y, x2-z), 1..1);")
def elim(state: State, m: Ideal | Module, variables: IntVec | Polynomial, method: str = "", other: str = "") -> Value:
    """The part in which the variables of a product, or those with these numbers, do not occur. The names of methods
    change nothing."""
    return eliminate(state, m, variables)


def _range(m: Ideal | Module, first: int, last: int) -> IntVec:
    if not 1 <= first <= last <= len(m.ring.names):
        raise BadValue(f"the variables are numbered from 1 to {len(m.ring.names)}, and the lower number comes first.")
    return IntVec(list(range(first, last + 1)))


@procedure("elim")
def elim_range(state: State, m: Ideal | Module, first: int, last: int) -> Value:
    """As older texts write first..last."""
    return eliminate(state, m, _range(m, first, last))


def _selected(m: Value, numbers: IntVec, keeps: Callable[[set[int], set[int]], bool]) -> Value:
    if isinstance(m, Matrix):
        return as_matrix(_selected(Module.of_matrix(m.entries[0].ring, m), numbers, keeps))
    module, chosen = as_module(m), set(variables_in(numbers, len(m.ring.names)))
    kept = (v for v in module.vectors if v and keeps(chosen, {i for f in v.components.values() for i in f.variables()}))
    return like(m, Module(m.ring, module.rank, tuple(kept)))


@procedure("nselect", example=_RING + "nselect(ideal(x, y, x+z), 1);")
def nselect(m: Ideal | Module | Matrix[Polynomial], numbers: IntVec) -> Value:
    """The generators in which none of the variables with these numbers occurs."""
    return _selected(m, numbers, set.isdisjoint)


@procedure("nselect")
def nselect_range(m: Ideal | Module, first: int, last: int) -> Value:
    return nselect(m, _range(m, first, last))


@procedure("select", example=_RING + "select(ideal(x, y, x+y), 1..2);")
def select(m: Ideal | Module | Matrix[Polynomial], numbers: IntVec) -> Value:
    """The generators in which all of them occur."""
    return _selected(m, numbers, set.issubset)


@procedure("select1", example=_RING + "select1(ideal(x, y, z), 1..2);")
def select1(m: Ideal | Module | Matrix[Polynomial], numbers: IntVec) -> Value:
    """The generators in which one of them occurs."""
    return _selected(m, numbers, lambda chosen, found: bool(chosen & found))


@procedure("elimRing", example=_RING + "elimRing(y);")
def elimination_ring(state: State, product: Polynomial, *options: Value) -> List:
    """The list of a ring whose ordering eliminates the variables of the product, which come first, and of the weights
    of the variables. The options are an `intvec` of weights, and "a" for a row of weights or "b" for two blocks."""
    old, n = product.ring, len(product.ring.names)
    given = next((option.items for option in options if isinstance(option, IntVec)), degree_weights(old))
    if len(given) != n or any(not isinstance(option, IntVec) and option not in ("a", "b") for option in options):
        raise BadValue(f'the options are {n} weights, and "a" or "b".')
    first = variables_in(product, n)
    others = [i for i in range(n) if i not in first]
    if not (first and others):
        raise BadValue("some of the variables must be eliminated, and some must stay.")
    weights = [max(w, 1) for w in given]
    upper, lower = (tuple(weights[i] for i in part) for part in (first, others))
    kind = "wp" if (old.one + old.generators[others[0]]).leading_term != old.one else "ws"
    if "b" in options:
        blocks = block("wp", upper), block(kind, lower)
    else:
        blocks = block("a", upper + (0,) * len(lower)), block(kind, tuple(weights))
    ring = polynomial_ring(old.base, tuple(old.names[i] for i in first + others), Ordering((*blocks, Block("C"))))
    return List([changed(state, state.basering(), ring, by_name=True), IntVec(weights)])


@procedure("blowup0", example="ring r = 0,(x,y),dp; def s = blowup0(y2-x3, ideal(x,y)); setring s; sT;")
def blow_up(state: State, j: Ideal, centre: Ideal, ambient: Ideal | None = None) -> Ring:
    """A ring in x(i) and y(i) that holds the ideals of a blow-up: `bR` of the whole space, `aS` of the ambient variety,
    `eD` of the exceptional divisor, `tT` and `sT` of the total and the strict transform, and the map `bM`. The
    arguments are there as `J`, `C` and `W`. What the centre lacks of the others is added to it."""
    old, R = j.ring, state.quotient_ring()
    w = ambient or Ideal.of(old, [])
    j = Ideal(old, j.generators + w.generators)
    outside = R.normal_forms(as_module(j), R.basis(as_module(centre))).vectors
    c = Ideal.of(old, filter(None, (*centre.generators, *compress(j.generators, outside))))
    if not any(c.generators):
        raise BadValue("the centre must not be the whole space.")
    n, k, weights = len(old.names), len(c.generators), degree_weights(old)
    is_graded = as_module(c).homogeneous_shifts(weights) is not None
    fibre = block("wp", tuple(max(f.degree(weights), 1) if is_graded else 1 for f in c.generators))
    ordering = Ordering((*old.ordering.monomial_blocks, fibre, Block("C")))
    ring = polynomial_ring(old.base, indexed("x", n) + indexed("y", k), ordering)
    B, up = QuotientRing(ring), renaming(ring, range(n))
    J, C, W = (Ideal.of(ring, map(up, i.generators)) for i in (j, c, w))
    bR, aS = (
        B.basis(as_module(rees_ideal(ring, c.generators, (*R.relations, *more)))).ideal for more in ((), w.generators)
    )
    tT = Ideal(ring, interreduced(B, as_module(aS + J)).ideal.generators)
    eD = Ideal(ring, B.basis(as_module(aS + C)).ideal.generators)
    sT, bM = saturation(B, as_module(tT), C)[0].ideal, Ideal(ring, ring.generators[:n])
    return holding(state, ring, bR=bR, C=C, J=J, W=W, aS=aS, tT=tT, eD=eD, sT=sT, bM=bM)
