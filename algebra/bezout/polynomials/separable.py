"""The separable part of a polynomial."""

from __future__ import annotations

from typing import Any

from bezout.polynomials.polynomial import Polynomial


def separable_part(f: Polynomial, i: int) -> tuple[Polynomial, int]:
    """A polynomial h that is separable in x_i, and the least e such that its roots are the p^e-th powers of f's.

    An irreducible factor is g(x^(p^k)) with g separable, and Frobenius's map takes the roots of g to their p-th powers.
    """
    ring: Any = f.ring
    p, x = ring.characteristic, ring.generators[i]
    parts = []
    for g, _ in ring.factor(f).factors:
        coefficients, k = g.coefficients_in(i), 0
        while p and max(coefficients) and not any(d % p for d in coefficients):
            coefficients, k = {d // p: c for d, c in coefficients.items()}, k + 1
        if max(coefficients):
            parts.append((coefficients, k))
    e = max((k for _, k in parts), default=0)
    twisted = (ring.sum(c ** (p ** (e - k)) * x**d for d, c in part.items()) for part, k in parts)
    h = ring.product(set(map(ring.conventional, twisted)))
    return h.scaled(ring.base.quotient(f.leading_coefficient, h.leading_coefficient)), e
