"""The check of a decomposition into triangular sets."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.certainty import proving
from bezout.ideals import Ideal, decomposition, operations
from bezout.ideals.decomposition.univariate import finite_basis
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact


@proving(lambda: True)
def check_triangular(sets: Sequence[Ideal], ideal: Ideal) -> Right:
    """Each zero of the ideal is a zero of just one of the triangular sets, and they have no others.

    A triangular set has one polynomial for each variable, in it and the later ones, with a constant as the coefficient
    of its highest power. Multiplicities do not count.
    """
    ring = ideal.ring
    check_exact(ring)
    if not (isinstance(ring.base, Field) and ring.ordering.is_global):
        raise NotSupported("triangular sets can be checked only over a field and under a global ordering.")
    finite_basis(ideal, "triangular decomposition")
    for k, T in enumerate(sets, 1):
        mains = [g.variables()[0] if g.variables() else -1 for g in T.generators]
        if sorted(mains) != list(range(len(ring.names))):
            raise Mistake(f"set {k} is not triangular: each variable must be the first of just one of its polynomials")
        for g, i in zip(T.generators, mains, strict=True):
            if not g.coefficients_in(i)[g.degree_in(i)].is_constant:
                raise Mistake(f"in set {k}, the leading coefficient of ", g, f" in {ring.names[i]} is not a constant")
        if not operations.contains(decomposition.radical(T), ideal.generators):
            raise Mistake(f"set {k} has a zero that does not solve the system")
    for (j, S), (k, T) in combinations(enumerate(sets, 1), 2):
        if not operations.is_unit(Ideal.of(ring, (*S.generators, *T.generators))):
            raise Mistake(f"sets {j} and {k} have a zero in common")
    covered = operations.intersection(operations.unit_ideal(ring), *sets)
    if not operations.contains(decomposition.radical(ideal), covered.generators):
        raise Mistake("a solution of the system belongs to none of the sets")
    return Right("Right: a decomposition into triangular sets.")
