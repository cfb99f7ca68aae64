"""Minimal primes and the radical.

Factoring splits the ideal as far as it goes. The primes of a piece that meet k[u] in zero come from its extension to
k(u)[x]. The others are those of its saturation by what has been found, which brings no redundant primes (Laplagne
2006).
"""

from __future__ import annotations

from bezout import progress
from bezout.ideals.decomposition.extension import Extension, good_parameters
from bezout.ideals.decomposition.factorizing import Branch, Splitter
from bezout.ideals.decomposition.maximal import contracted_primes
from bezout.ideals.decomposition.results import delivered
from bezout.ideals.decomposition.univariate import zero_dimensional_radical
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import (
    contains,
    dimension,
    graded,
    in_ring,
    intersection,
    is_monomial,
    monomial_ideal,
    saturation,
    saturation_by,
)
from bezout.ideals.rings import check_factoring, ordered_by


def minimal_primes(ideal: Ideal) -> list[Ideal]:
    """The primes that are minimal among those that contain the ideal: the irreducible components of its zeros."""
    check_factoring(ideal.ring, "finding minimal primes")
    return delivered(ideal.ring, graded_primes(ideal))


def graded_primes(ideal: Ideal) -> list[Ideal]:
    """The minimal primes under dp, by decreasing dimension."""
    ring, splitter = ordered_by(ideal.ring, "dp"), Splitter()
    start = ideal if ideal.ring is ring else Ideal.of(ring, map(ring.adopt, ideal.generators))
    waiting = [(dimension(leaf.ideal), leaf) for leaf in splitter.start(Branch(start))]
    primes: dict[Ideal, int] = {}
    while waiting:
        waiting.sort(key=lambda entry: (entry[0], -len(entry[1].nonzero)))
        d, branch = waiting.pop()
        if _is_plainly_prime(branch):
            primes[branch.ideal] = d
            continue
        if any(contains(branch.ideal, prime.generators) for prime in primes):
            continue
        known = [prime for prime, e in primes.items() if e == d and contains(prime, branch.ideal.generators)]
        found, rest = ([], [_without(branch, known)]) if known else _top_primes(branch)
        primes |= dict.fromkeys(found, d)
        waiting += [(dimension(leaf.ideal), leaf) for case in rest for leaf in splitter.leaves(case)]
        progress.report(f"minimal primes: {len(primes)} found, {len(waiting)} cases left")
    return _minimal(primes)


def _is_plainly_prime(leaf: Branch) -> bool:
    """Whether it is an irreducible hypersurface in a linear space."""
    return sum(sum(a) > 1 for a in leaf.ideal.leading_monomials()) <= 1


def _minimal(dimensions: dict[Ideal, int]) -> list[Ideal]:
    """A prime can contain another only if it has a smaller dimension."""
    sized = dimensions.items()
    return [p for p, d in sized if not any(e > d and contains(p, q.generators) for q, e in sized)]


def _without(branch: Branch, known: list[Ideal]) -> Branch:
    """The branch without some of its minimal primes. Removing them is cheaper than finding them again."""
    ideal = branch.ideal
    for prime in known:
        excluded = [f for f in branch.nonzero if contains(prime, [f])]
        ideal = saturation_by(ideal, excluded[:1]) if excluded else saturation(ideal, prime)
    return Branch(ideal, branch.nonzero)


def _top_primes(branch: Branch) -> tuple[list[Ideal], list[Branch]]:
    """Some primes of the greatest dimension, and branches for all other minimal primes."""
    ideal = branch.ideal
    extension = Extension(ideal, good_parameters(ideal))
    top = extension.contraction
    if top == ideal:
        return list(contracted_primes(extension)), []
    if all(h.degree() == 1 for h in extension.denominators):
        rest = branch.cases([h for h in extension.denominators if h not in branch.nonzero])
    else:
        rest = [Branch(saturation(ideal, top), branch.nonzero)]
    if Branch(top, branch.nonzero).is_plainly_empty():
        return [], rest
    return list(contracted_primes(extension.saturated())), rest


def is_plainly_radical(basis: Ideal) -> bool:
    """An ideal is radical if its leading ideal is."""
    return all(max(a) <= 1 for a in basis.leading_monomials())


def radical(ideal: Ideal) -> Ideal:
    """All f with a power in the ideal: by the Nullstellensatz, all that vanish on its zeros."""
    check_factoring(ideal.ring, "the radical")
    basis = graded(ideal)
    if is_plainly_radical(basis):
        return in_ring(ideal.ring, basis)
    if is_monomial(basis):
        return monomial_ideal(ideal.ring, (tuple(min(e, 1) for e in a) for a in basis.leading_monomials()))
    if dimension(basis) == 0 and (ideal.ring.base.size or not ideal.ring.characteristic):
        return in_ring(ideal.ring, zero_dimensional_radical(basis))
    return in_ring(ideal.ring, intersection(*graded_primes(basis)))
