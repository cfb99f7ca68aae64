"""The monomials outside a leading ideal, which are a basis of the quotient by Macaulay's theorem."""

from __future__ import annotations

from dataclasses import replace

from bezout import limits
from bezout.ideals import staircase
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing


def monomial_basis(R: QuotientRing, basis: Module, degree: int | None = None) -> Module:
    """A basis of the cokernel of a standard basis, or of its part of one degree. It is empty if that is infinite.

    The degrees of a graded module's unit vectors count.
    """
    ring, rows, n = R.ring, R.leading_monomials(basis), len(R.ring.names)
    shifts = basis.shifts or (0,) * len(rows)
    finite = all(staircase.is_finite(leads, n) for leads in rows)
    columns = []
    for i, leads in enumerate(rows if finite or degree is not None else []):
        wanted = None if degree is None else degree - shifts[i]
        if wanted is not None and wanted < 0:
            continue
        in_degree = float("inf") if wanted is None else limits.choose(n + wanted - 1, wanted)
        limits.check_entries(min(staircase.count_standard_monomials(leads, n), in_degree) if finite else in_degree)
        columns += [[*[ring.zero] * i, ring.monomial(a)] for a in staircase.standard_monomials(leads, n, wanted)]
    return replace(Module.of(ring, columns, len(rows)), shifts=basis.shifts)
