"""The principal parts of a rational function at all its poles, found without factoring (Bronstein and Salvy 1993)."""

from __future__ import annotations

from functools import cmp_to_key, partial
from typing import Any

from bezout.domains.extensions.residues import ResidueRing
from bezout.domains.univariate import univariate_polynomials
from bezout.domains.written_order import compare
from bezout.euclid.square_free import square_free_decomposition


def principal_parts(ring: Any, n: Any, d: Any) -> tuple[Any, list[tuple[Any, Any, int]]]:
    """The polynomial part of n/d, and terms (c, p, k) for the sum of c(a)/(x - a)^k over the roots a of p.

    At a root a of multiplicity m, the c(a) are the first coefficients of the series of t^m * n(a + t)/d(a + t).
    """
    terms, order = [], cmp_to_key(partial(compare, ring))
    for p, m in sorted(square_free_decomposition(ring, d).factors, key=lambda power: order(power[0])):
        R = ResidueRing(ring, p)
        series: Any = univariate_polynomials(R, "t")
        above, below = (
            series.compose(series.mapped(ring, f, R.embed), series.x + series.constant(R.generator)) for f in (n, d)
        )
        inverse, found = R.reciprocal(series.coefficient(below, m)), list[Any]()
        for j in range(m):
            known = R.sum(c * series.coefficient(below, m + j - i) for i, c in enumerate(found))
            found.append((series.coefficient(above, j) - known) * inverse)
        for k, c in enumerate(reversed(found), 1):
            if c:
                q = ring.exact_quotient(p, ring.gcd(p, c.representative))
                terms.append((ring.remainder(c.representative, q), q, k))
    return ring.quotient(n, d), terms
