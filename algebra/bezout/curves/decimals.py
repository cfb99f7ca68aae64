"""Certified decimals for points whose coordinates are algebraic numbers, by ball arithmetic."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from flint import acb, acb_poly, arb, ctx, fmpq, fmpz

from bezout.curves.plane import Orbit
from bezout.curves.real_roots import real_roots, root_bound

DIGITS = 10


class ComplexDecimal(NamedTuple):
    """Both parts end at the same decimal place, and each is off by less than one unit of it."""

    real: Decimal
    imaginary: Decimal

    def shortened(self, digits: int) -> ComplexDecimal:
        """With that many digits in the larger part. Rounding twice still errs by less than one unit."""
        unit = Decimal(1).scaleb(max((part.adjusted() for part in self if part), default=0) + 1 - digits)
        return ComplexDecimal(*(part.quantize(unit) if part else part for part in self))

    def __str__(self) -> str:
        if not self.imaginary:
            return f"{self.real:g}"
        return f"{self.real:g}{self.imaginary:+g}*i" if self.real else f"{self.imaginary:g}*i"


class DecimalPoint(NamedTuple):
    """`is_real` is proved, not read off the digits."""

    x: ComplexDecimal
    y: ComplexDecimal
    is_real: bool


def decimal_points(orbit: Orbit, digits: int = DIGITS) -> list[DecimalPoint]:
    """The real points first, and then by their coordinates.

    The parameter t is a rational polynomial in x and y, and they in t. So a point is real exactly when its t is, and
    FLINT's isolation of the roots proves which those are.
    """
    return _points(orbit, digits, lambda: [t for t, _ in orbit.P.numer().complex_roots()])


def real_decimal_points(orbit: Orbit, digits: int) -> list[DecimalPoint]:
    """The real ones alone, which are found much sooner."""
    bound = root_bound(orbit.P)

    def roots() -> list[Any]:
        error = fmpq(1, 2) ** ctx.prec
        return [acb(arb(t) + arb(0, error)) for t in real_roots(orbit.P, -bound, bound, error)]

    return _points(orbit, digits, roots)


def real_values(P: Any, polynomials: list[Any]) -> list[list[fmpq]]:
    """For each real root of the irreducible P, the values to 100 bits of these polynomials of lower degree."""
    precision = 200
    while True:
        with ctx.workprec(precision):
            roots = [t for t, _ in P.numer().complex_roots() if t.imag.is_zero()]
            balls = [[acb_poly(f.coeffs())(t).real for f in polynomials] for t in roots]
            if all(z.rel_accuracy_bits() > 100 for values in balls for z in values):
                return [list(map(_middle, values)) for values in balls]
        precision *= 2


def _points(orbit: Orbit, digits: int, roots: Callable[[], list[Any]]) -> list[DecimalPoint]:
    """`roots` gives values of the parameter, as balls of the working precision."""
    precision = 4 * digits + 32
    while True:
        with ctx.workprec(precision):
            X, Y, D = (acb_poly(f.coeffs()) for f in (orbit.X, orbit.Y, orbit.D))
            balls = [(X(t) / D(t), Y(t) / D(t), t.imag.is_zero()) for t in roots()]
            # A coordinate is zero only if its polynomial is, so any other is known to enough digits in the end.
            if all(z.is_zero() or z.rad() * 10 ** (digits + 3) < abs(z) for x, y, _ in balls for z in (x, y)):
                points = [DecimalPoint(_rounded(x, digits), _rounded(y, digits), real) for x, y, real in balls]
                return sorted(points, key=lambda point: (not point.is_real, point))
        precision *= 2


def _rounded(z: Any, digits: int) -> ComplexDecimal:
    if z.is_zero():
        return ComplexDecimal(Decimal(0), Decimal(0))
    # The nudge puts an exact power of ten on the same side, whichever way its ball is centred.
    magnitude = int(_middle(abs(z).log() / arb(10).log() + arb(10) ** -(digits + 1)).floor())
    place = magnitude + 1 - digits

    def part(ball: Any) -> Decimal:
        units = (_middle(ball) / fmpq(10) ** place + fmpq(1, 2)).floor()
        return Decimal(f"{units}E{place}") if units else Decimal(0)

    return ComplexDecimal(part(z.real), part(z.imag))


def _middle(ball: Any) -> fmpq:
    mantissa, exponent = ball.mid().man_exp()
    return fmpz(mantissa) * fmpq(2) ** int(exponent)
