"""The real algebraic numbers, which are the real closure of Q."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from flint import ctx, fmpq

from bezout.categories import OrderedRing
from bezout.domains.construction import constructor
from bezout.domains.extensions import signs
from bezout.domains.extensions.algebraic import AN, Algebraic, AlgebraicNumbers, Root, Terms
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue
from bezout.euclid.root_balls import real_root_balls

_BITS = 512


def _count_real_roots(coefficients: list[Algebraic]) -> int:
    bits = _BITS
    while True:
        with ctx.workprec(bits):
            if (balls := real_root_balls([c.ball() for c in coefficients])) is not None:
                return len(balls)
        bits *= 2


class RealAlgebraicNumbers(AlgebraicNumbers, OrderedRing[Algebraic]):
    """Each root in the tower of such a number is a real radical, or is known by its place among the real roots."""

    def less(self, a: Algebraic, b: Algebraic) -> bool:
        """Balls are tried first, as the difference may lie in a field of a far higher degree."""
        with ctx.workprec(_BITS):
            u, v = a.ball().real, b.ball().real
        return signs.sign(AN, b - a) > 0 if u.overlaps(v) else bool(u < v)

    def radical(self, a: Algebraic, n: int) -> Algebraic:
        if n % 2 == 0 and self.less(a, self.zero):
            raise BadValue("a negative number has no real root of an even index.")
        return super().radical(a, n)

    def roots(self, terms: Terms) -> list[Algebraic]:
        """The distinct real roots of the polynomial with these terms, in increasing order."""
        ring: Any = univariate_polynomials(AN, "x")
        if not (f := ring.from_terms(terms)):
            raise BadValue("every number is a root of zero.")
        return self.sorted(a for p, _ in ring.factor(f).factors for a in self._irreducible_roots(ring, p))

    def _irreducible_roots(self, ring: Any, p: Any) -> Iterator[Algebraic]:
        n, terms = ring.degree(p), tuple(ring.terms(p))
        mean = -ring.coefficient(p, n - 1) * self.embed(fmpq(1, n))
        if n == 1:
            yield mean
        elif n == 2:
            if self.less(self.zero, square := mean * mean - ring.coefficient(p, 0)):
                yield from (mean - self.radical(square, 2), mean + self.radical(square, 2))
        else:
            for place in range(1, _count_real_roots([ring.coefficient(p, j) for j in range(n + 1)]) + 1):
                yield Root(f"rootOf(..., {place})", terms, repr(terms), place=place).number

    def approximation(self, a: Algebraic, error: fmpq) -> fmpq:
        """The number itself if it is rational, and otherwise the middle of the interval that bisection finds."""
        if error <= 0:
            raise BadValue("the precision must be positive.")
        if not a.tower:
            return fmpq(a.value)
        scale = 2 ** int((1 / error).floor()).bit_length()
        for ball in (ball for ball in signs.balls(AN, a) if ball.is_finite()):
            low, high = (((ball.mid().fmpq() + side * ball.rad().fmpq()) * scale).floor() for side in (-1, 1))
            if low == high:
                break
        return fmpq(2 * low + 1, 2 * scale)


@constructor
def real_algebraic_numbers() -> RealAlgebraicNumbers:
    return RealAlgebraicNumbers()


REAL_AN = real_algebraic_numbers()
