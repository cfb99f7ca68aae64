"""Real and complex floating-point numbers, which are fields only up to rounding."""

from __future__ import annotations

from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from random import Random
from typing import Any

from flint import acb, arb, fmpq, fmpz

from bezout import limits
from bezout.categories import Field, OrderedRing
from bezout.domains.construction import constructor
from bezout.errors import BadValue, LimitExceeded

_ZERO = Decimal(0)
_LEAST_GUARD = 10
_MOST_DIGITS = 10**6
_LARGEST_EXPONENT = 10**8
_OVERFLOWING = MAX_EMAX // 4


class Float:
    """real + imaginary*i. Two floats are equal if their difference counts as zero."""

    __slots__ = ("field", "imaginary", "real")

    def __init__(self, field: Floats, real: Decimal, imaginary: Decimal = _ZERO) -> None:
        self.field, self.real, self.imaginary = field, real, imaginary

    def __bool__(self) -> bool:
        return bool(self.real or self.imaginary)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Float) and self.field is other.field and not self - other

    def __hash__(self) -> int:
        """A chain of equal neighbours joins any two floats of one sign, so no digit can take part."""
        return hash((self.real > 0, self.imaginary > 0))

    def __repr__(self) -> str:
        return f"Float({self.real}, {self.imaginary})"

    def __neg__(self) -> Float:
        return Float(self.field, self.real.copy_negate(), self.imaginary.copy_negate())

    def __add__(self, other: Float) -> Float:
        add = self.field.add
        return Float(self.field, add(self.real, other.real), add(self.imaginary, other.imaginary))

    def __sub__(self, other: Float) -> Float:
        return self + -other

    def __mul__(self, other: Float) -> Float:
        add, times = self.field.add, self.field.working.multiply
        a, b, c, d = self.real, self.imaginary, other.real, other.imaginary
        if abs(a.adjusted() + c.adjusted()) > _OVERFLOWING or abs(b.adjusted() + d.adjusted()) > _OVERFLOWING:
            raise LimitExceeded(f"the exponent of this float would be beyond the limit of {_OVERFLOWING:,}.")
        return Float(self.field, add(times(a, c), times(b, d).copy_negate()), add(times(a, d), times(b, c)))


class WrittenFloat(Float):
    """One that is written with its own number of `digits`, whatever the precision is then."""

    __slots__ = ("digits",)
    digits: int


class Floats(Field[Float]):
    """Decimal floats of which `digits` digits count. At least `guard` more are carried, to absorb rounding errors."""

    characteristic = 0

    def __init__(self, digits: int, guard: int) -> None:
        if digits < 1 or guard < 0:
            raise BadValue("a number of digits must be positive.")
        limits.check(max(digits, guard), _MOST_DIGITS, "digits")
        self.digits, self.guard = digits, guard
        self.working = _context(digits + max(guard, _LEAST_GUARD))
        self.zero, self.one = self.from_int(0), self.from_int(1)

    def add(self, a: Decimal, b: Decimal) -> Decimal:
        """A sum in which all the digits that count have cancelled is zero: what is left of it is rounding error."""
        total = self.working.add(a, b)
        return _ZERO if self._is_negligible(total, a) else total

    def _is_negligible(self, a: Decimal, beside: Decimal) -> bool:
        return self.working.scaleb(a.copy_abs(), self.digits) <= beside.copy_abs()

    def from_int(self, n: int) -> Float:
        return self.from_rational(fmpq(n))

    def from_rational(self, a: fmpq) -> Float:
        return Float(self, self.working.divide(Decimal(str(a.p)), Decimal(str(a.q))))

    def from_text(self, text: str) -> Float:
        """A decimal such as 1.5e-3."""
        limits.check(abs(int(fmpz(text.partition("e")[2].lstrip("+") or 0))), _LARGEST_EXPONENT, "digits")
        return Float(self, self.working.create_decimal(text))

    def from_parts(self, real: Decimal, imaginary: Decimal = _ZERO) -> Float:
        return Float(self, self.working.plus(real), self.working.plus(imaginary))

    def from_ball(self, ball: acb | arb) -> Float:
        """The midpoint of a ball. A real or an imaginary part that may be zero is taken to be zero."""
        real, imaginary = (
            _ZERO if part.contains(0) else self.from_rational(part.mid().fmpq()).real for part in (ball.real, ball.imag)
        )
        return self.from_parts(real, imaginary)

    def to_rational(self, a: Float) -> fmpq:
        """The real part, as far as its digits count."""
        return fmpq(*rounded(a.real, self.digits).as_integer_ratio())

    def random(self, rng: Random) -> Float:
        return self.from_rational(fmpq(rng.randint(-9, 9), rng.randint(1, 4)))

    def norm(self, a: Float) -> Decimal:
        """The square of the absolute value."""
        return self.working.fma(a.real, a.real, self.working.multiply(a.imaginary, a.imaginary))

    def reciprocal(self, a: Float) -> Float | None:
        if not a:
            return None
        norm, over = self.norm(a), self.working.divide
        return Float(self, over(a.real, norm), over(a.imaginary.copy_negate(), norm))

    def power(self, a: Float, n: int) -> Float:
        if n > 1 and a:
            limits.check(abs(float(self.norm(a).log10(_context(9)))) * min(n, 2**64) / 2, _LARGEST_EXPONENT, "digits")
        return super().power(a, n)

    def significant_parts(self, a: Float) -> tuple[Decimal, Decimal]:
        """Both parts, rounded to the digits that count. One that is negligible beside the other is zero."""
        real, imaginary = (
            _ZERO if self._is_negligible(part, other) else rounded(part, self.digits)
            for part, other in ((a.real, a.imaginary), (a.imaginary, a.real))
        )
        return real, imaginary


class RealFloats(Floats, OrderedRing[Float]):
    """R."""

    def less(self, a: Any, b: Any) -> bool:
        return bool((a - b).real < 0)

    def root(self, a: Float, n: int) -> Float:
        """The real n-th root."""
        if a.real < 0 and n % 2:
            return -self.root(-a, n)
        return self.real_power(a, self.from_rational(fmpq(1, n)))

    def real_power(self, a: Float, e: Float) -> Float:
        if e.real == e.real.to_integral_value() and e.real.adjusted() < self.digits:
            return self.power(self.inverse(a) if e.real < 0 else a, abs(int(e.real)))
        if a.real < 0:
            raise BadValue("this power of a negative number is not real.")
        if not a:
            return self.inverse(a) if e.real < 0 else a
        limits.check(abs(float(self.working.multiply(a.real.log10(self.working), e.real))), _LARGEST_EXPONENT, "digits")
        return Float(self, self.working.power(a.real, e.real))

    def from_parts(self, real: Decimal, imaginary: Decimal = _ZERO) -> Float:
        if imaginary:
            raise BadValue("this number is not real.")
        return super().from_parts(real)


class PointedFloats(RealFloats):
    """R, with numbers that are written with a point even if they are whole. Two are equal if they are written alike."""

    def __init__(self, digits: int, guard: int) -> None:
        super().__init__(digits, guard)
        self._shown = _context(digits)

    def use(self, digits: int) -> None:
        """Compute with so many digits from now on. The numbers that exist keep theirs."""
        if digits != self.digits:
            limits.check(digits, _MOST_DIGITS, "digits")
            self.digits, self._shown, self.working = digits, _context(digits), _context(digits + self.guard)

    def add(self, a: Decimal, b: Decimal) -> Decimal:
        return _ZERO if self._shown.plus(a) == self._shown.minus(b) else self.working.add(a, b)

    def as_written(self, a: Float) -> WrittenFloat:
        written = WrittenFloat(self, rounded(a.real, self.digits))
        written.digits = self.digits
        return written

    def settled(self, a: Float) -> fmpq:
        """The number that is written. An integer keeps all the digits that are carried."""
        limits.check(abs(a.real.adjusted()), _MOST_DIGITS, "digits")
        return fmpq(int(a.real)) if a.real == a.real.to_integral_value() else self.to_rational(a)

    def simplest_fraction(self, a: Float) -> fmpq:
        """A decimal that was never rounded as it is, and otherwise the first convergent that equals the float."""
        written, x = self.settled(a), fmpq(*a.real.as_integer_ratio())
        if x == written:
            return x
        p, q, p_before, q_before = x.floor(), fmpz(1), fmpz(1), fmpz(0)
        while self.from_rational(fmpq(p, q)) != a:
            x = 1 / (x - x.floor())
            p, q, p_before, q_before = x.floor() * p + p_before, x.floor() * q + q_before, p, q
        return fmpq(p, q)

    def real_power(self, a: Float, e: Float) -> Float:
        written = self.from_parts(self._shown.plus(e.real))
        return super().real_power(a, written if written.real == written.real.to_integral_value() else e)


class ComplexFloats(Floats):
    """C, in which the imaginary unit `i` is written `name`."""

    def __init__(self, digits: int, guard: int, name: str) -> None:
        super().__init__(digits, guard)
        self.name = name
        self.i = Float(self, _ZERO, Decimal(1))

    def random(self, rng: Random) -> Float:
        return super().random(rng) + self.i * super().random(rng)


def rounded(a: Decimal, digits: int) -> Decimal:
    """To so many significant digits, and without zeros at the end."""
    return _context(digits).normalize(a)


def _context(digits: int) -> Context:
    return Context(digits, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX)


@constructor
def real_floats(digits: int, guard: int) -> RealFloats:
    return RealFloats(digits, guard)


@constructor
def pointed_floats(digits: int, guard: int) -> RealFloats:
    return PointedFloats(digits, guard)


@constructor
def complex_floats(digits: int, guard: int, name: str) -> ComplexFloats:
    return ComplexFloats(digits, guard, name)


def is_inexact(domain: object) -> bool:
    """Whether it is built on floats, at any depth."""
    return isinstance(domain, Floats) or (hasattr(domain, "base") and is_inexact(domain.base))
