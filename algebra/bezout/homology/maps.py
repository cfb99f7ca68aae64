"""Maps between free modules over a quotient ring or a local ring, and the modules that they present."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from bezout.categories import Field, IntegralDomain
from bezout.errors import BadValue, NotSupported
from bezout.homology.flatness import is_locally_free
from bezout.homology.pruning import pruned
from bezout.homology.syzygies import division
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.linear import Matrix
from bezout.linear.echelon import null_space
from bezout.linear.entries import constant_rows
from bezout.polynomials import Polynomial


def inverse(R: QuotientRing, m: Matrix[Polynomial], remedy: str = "") -> Matrix[Polynomial] | None:
    """The inverse of a square matrix, if its determinant is a unit of R.

    In a local ring it may need denominators. That is an error, with this remedy.
    """
    ring = R.ring
    if isinstance(ring.base, Field) and constant_rows(ring, m.rows) and (by_elimination := m.inverse()):
        return by_elimination
    adjugate, d = m.adjugate_and_determinant()
    if (factor := ring.reciprocal(d)) is not None:
        return adjugate.map(factor.__mul__)
    quotient, remainder, unit = division(R, Module.free(ring, 1), Module.of(ring, [[d]]))
    if remainder:
        return None
    if (scale := ring.reciprocal(unit.columns[0][0])) is None:
        raise BadValue("the inverse has denominators, which are units of this local ring.", remedy)
    found = Module.of_matrix(ring, adjugate.map((scale * quotient.columns[0][0]).__mul__))
    return Matrix.of(ring, R.normal_forms(found, Module(ring, 0, (), is_basis=True)).rows)


def is_complex(R: QuotientRing, maps: Sequence[Module]) -> bool:
    """Whether each map, applied after the next, gives zero."""
    return not any(R.normal_forms(a.times(b), Module(R.ring, 0, ())) for a, b in pairwise(maps))


def direct_sum(first: Module, *others: Module) -> Module:
    """The presentation of the direct sum of the cokernels: the matrices along the diagonal."""
    ring, columns, height = first.ring, [], 0
    for m in (first, *others):
        columns += [(*[ring.zero] * height, *column) for column in m.columns]
        height += m.rank
    return Module.of(ring, columns, height)


def tensor_product(m: Module, n: Module) -> Module:
    """The presentation of the tensor product of the cokernels."""
    return Module.free(m.ring, m.rank).kronecker(n).beside(m.kronecker(Module.free(m.ring, n.rank)))


def free_rank(R: QuotientRing, m: Module) -> int | None:
    """The rank of the cokernel, if that is free.

    Locally free is enough in a local ring, and in a polynomial ring (Quillen 1976; Suslin 1976).
    """
    m = pruned(R, m).module
    if not (m and R.normal_forms(m, Module(R.ring, 0, ()))):
        return m.rank
    rank = next((k for k in range(m.rank) if is_locally_free(R, m, k)), None)
    if rank and R.ring.ordering.is_global and (R.relations or not isinstance(R.ring.base, IntegralDomain)):
        raise NotSupported("deciding whether a projective module over a quotient ring is free is not supported.")
    return rank


def linear_relations(m: Module) -> Module:
    """A basis of the relations among the generators that have constant coefficients."""
    ring, field = m.ring, m.ring.base
    if not isinstance(field, Field):
        raise NotSupported("linear relations are supported only over a field.")
    columns = [{(i, a): c for i, a, c in v.terms()} for v in m.vectors]
    rows = [[column.get(place, field.zero) for column in columns] for place in sorted(set().union(*columns))]
    solutions = null_space(field, rows or [[field.zero] * len(columns)])
    return Module.of(ring, ([ring.constant(c) for c in v] for v in solutions), len(columns))
