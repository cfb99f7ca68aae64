"""Hom, Ext, Tor and Koszul homology. Modules are given, and come back, as the cokernels of matrices."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from bezout import limits
from bezout.categories import Field
from bezout.homology.pruning import pruned
from bezout.homology.resolutions import resolution
from bezout.homology.syzygies import kernel
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.modules import Vector
from bezout.polynomials import Polynomial, PolynomialRing


class Subquotient(NamedTuple):
    """A presentation, and for each of its rows the cycle that it stands for."""

    presentation: Module
    cycles: Module


def subquotient(R: QuotientRing, incoming: Module, outgoing: Module, n: Module) -> Subquotient:
    """The homology at the middle of a complex of free modules, after tensoring it with the cokernel of n."""
    ring, free = R.ring, Module.free(R.ring, n.rank)

    def relations(rank: int) -> Module:
        return Module.free(ring, rank).kronecker(n)

    cycles = kernel(R, outgoing.kronecker(free), relations(outgoing.rank))
    boundaries = incoming.kronecker(free).beside(relations(incoming.rank))
    smaller, rows, _ = pruned(R, kernel(R, cycles, boundaries))
    return Subquotient(smaller.nonzero(), cycles.chosen(rows))


def _maps_around(R: QuotientRing, m: Module, i: int) -> tuple[Module, Module]:
    """The maps out of and into F(i), in a resolution of the cokernel of m."""
    limits.check(i, limits.VARIABLES, "for the index of Tor and Ext")
    ring, maps = R.ring, [Module(R.ring, m.rank, ()).transpose(), *resolution(R, m, i + 1).maps]
    while len(maps) < i + 2:
        maps.append(Module(ring, len(maps[-1].vectors), ()))
    return maps[i], maps[i + 1]


def tor(R: QuotientRing, i: int, m: Module, n: Module) -> Subquotient:
    if i < 0:
        return Subquotient(Module(R.ring, 0, ()), Module(R.ring, 0, ()))
    outgoing, incoming = _maps_around(R, m, i)
    return subquotient(R, incoming, outgoing, n)


def ext(R: QuotientRing, i: int, m: Module, n: Module) -> Subquotient:
    """Ext^0 is Hom. A cycle lists the images of the unit vectors of F(i), one after another."""
    if i < 0:
        return tor(R, i, m, n)
    outgoing, incoming = _maps_around(R, m, i)
    return subquotient(R, outgoing.transpose(), incoming.transpose(), n)


def koszul_map(ring: PolynomialRing, sequence: Sequence[Polynomial], p: int) -> Module:
    """From the p-th exterior power to the one below, with subsets in lexicographic order."""
    n = len(sequence)
    limits.check_entries(limits.choose(n, p) * limits.choose(n, p - 1))
    targets = {subset: i for i, subset in enumerate(combinations(range(n), p - 1) if p else ())}

    def image(subset: tuple[int, ...]) -> Vector:
        faces = (targets[subset[:k] + subset[k + 1 :]] for k in range(p))
        signed = (-sequence[j] if k % 2 else sequence[j] for k, j in enumerate(subset))
        return Vector.of_rows(ring, dict(zip(faces, signed, strict=True)))

    return Module(ring, len(targets), tuple(map(image, combinations(range(n), p))))


def koszul_homology(R: QuotientRing, sequence: Sequence[Polynomial], m: Module, p: int) -> Module:
    if not 0 <= p <= len(sequence):
        return Module(R.ring, 0, ())
    return subquotient(R, koszul_map(m.ring, sequence, p + 1), koszul_map(m.ring, sequence, p), m).presentation


def depth(R: QuotientRing, sequence: Sequence[Polynomial], m: Module) -> int | None:
    """The length of a longest regular sequence on M in the ideal: n less the last p with H_p != 0. None if IM == M.

    For the variables and a graded M it is n less the projective dimension, by Auslander and Buchsbaum.
    """
    n, ring = len(sequence), R.ring
    is_plain = isinstance(ring.base, Field) and not R.relations and tuple(sequence) == ring.generators
    if is_plain and m.homogeneous_shifts(R.weights) is not None:
        m = pruned(R, m).module.nonzero()
        return None if not m.rank else n + 1 - len(resolution(R, m, n).ranks) if m else n
    for p in range(n + 1):
        if R.dimension(R.basis(koszul_homology(R, sequence, m, p))) < 0:
            return n - p + 1 if p else None
    return 0


def is_regular(R: QuotientRing, sequence: Sequence[Polynomial], m: Module) -> list[bool]:
    """For each element, whether it is no zero divisor on the cokernel of m modulo the elements before it."""
    free, answers = Module.free(m.ring, m.rank), []
    for f in sequence:
        multiples = free.map(f.__mul__)
        answers.append(not R.normal_forms(kernel(R, multiples, m), R.basis(m)))
        m = m.beside(multiples)
    return answers
