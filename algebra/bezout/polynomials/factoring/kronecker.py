"""Factoring over any domain R for which R[t] can factor."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from bezout.domains import univariate_polynomials
from bezout.polynomials.factoring.subsets import recombined
from bezout.polynomials.polynomial import Polynomial


def kronecker_primes(f: Polynomial) -> Iterator[Polynomial]:
    """Each prime of positive degree in f != 0, up to a unit and at least once. Repeated ones are split off first."""
    ring: Any = f.ring
    if f.is_constant:
        return
    repeated = next((ring.gcd(f, slope) for slope in map(f.derivative, f.variables()) if slope), ring.one)
    if repeated.is_constant:
        yield from _by_substitution(ring.exact_quotient(f, ring.constant(ring.base.gcd_of(c for _, c in f.terms()))))
    else:
        part = ring.exact_quotient(f, repeated)
        yield from kronecker_primes(part)
        while not (common := ring.gcd(repeated, part)).is_constant:
            repeated = ring.exact_quotient(repeated, common)
        yield from kronecker_primes(repeated)


def _by_substitution(f: Polynomial) -> Iterator[Polynomial]:
    """Put t, t^d, t^(d^2), ... for the variables. A factor of f goes to a product of factors of the image."""
    ring: Any = f.ring
    line: Any = univariate_polynomials(ring.base, "t")
    d = 1 + max(max(a) for a, _ in f.terms())
    steps = {i: d**k for k, i in enumerate(f.variables())}
    image = line.from_terms((sum(a[i] * s for i, s in steps.items()), c) for a, c in f.terms())

    def monomial(k: int) -> tuple[int, ...]:
        return tuple(k // steps[i] % d if i in steps else 0 for i in range(len(ring.names)))

    def split(f: Polynomial, pieces: Sequence[Any]) -> tuple[Polynomial, Polynomial] | None:
        g = ring.from_terms((monomial(k), c) for k, c in line.terms(line.product(pieces)))
        rest = ring.try_divide(f, g)
        return None if rest is None else (g, rest)

    return recombined(f, [p for p, e in line.factor(image).factors for _ in range(e)], split)
