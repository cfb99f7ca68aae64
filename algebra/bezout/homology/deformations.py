"""The modules T^1 and T^2 of a ring R = P/I, which hold its first-order deformations and their obstructions."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.homology.functors import koszul_map
from bezout.homology.syzygies import kernel
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.singularities import tjurina_presentation
from bezout.polynomials import Polynomial


def _multiples(equations: Module, rank: int) -> Module:
    return Module.free(equations.ring, rank).kronecker(equations)


def first_cotangent(R: QuotientRing, fs: Sequence[Polynomial]) -> tuple[Module, Module, Module]:
    """A presentation of T^1; the generators of Hom(I, R) that its rows stand for; and the relations among the fs.

    A homomorphism gives each equation an image, subject to the relations. Those that derivations give are trivial.
    """
    equations = Module.of(R.ring, ([f] for f in fs))
    relations = kernel(R, equations)
    normal = kernel(R, relations.transpose(), _multiples(equations, len(relations.vectors)))
    return kernel(R, normal, tjurina_presentation(R.ring, fs)), normal, relations


def second_cotangent(R: QuotientRing, fs: Sequence[Polynomial]) -> tuple[Module, Module, Module]:
    """A presentation of T^2; one of the relations modulo Koszul's; and the generators of the maps from those to R.

    T^2 consists of these maps, modulo those that extend to P^k.
    """
    equations = Module.of(R.ring, ([f] for f in fs))
    relations = kernel(R, equations)
    if not relations:
        return Module.free(R.ring, 1), Module.free(R.ring, 1), Module(R.ring, 1, ())
    conditions = kernel(R, relations, koszul_map(R.ring, fs, 2))
    maps = kernel(R, conditions.transpose(), _multiples(equations, len(conditions.vectors)))
    trivial = relations.transpose().beside(_multiples(equations, len(relations.vectors)))
    return kernel(R, maps, trivial), conditions, maps
