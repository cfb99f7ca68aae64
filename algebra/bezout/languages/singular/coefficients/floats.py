"""The conventions for `real` and `complex` coefficients."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from flint import fmpz

from bezout.domains.numbers.floats import ComplexFloats, Float, Floats, RealFloats, complex_floats, real_floats, rounded
from bezout.languages.singular.coefficients.conventions import Kind

DEFAULT_DIGITS = 6


def declared_floats(digits: list[int], unit: str | None) -> Floats:
    """`digits` has up to two numbers: how many digits are shown, and how many more are carried."""
    shown, guard = (digits * 2)[:2] or (DEFAULT_DIGITS, DEFAULT_DIGITS)
    if min(shown, guard) > 0 and (shown < DEFAULT_DIGITS if unit else max(shown, guard) <= DEFAULT_DIGITS):
        shown, guard = DEFAULT_DIGITS, max(guard, DEFAULT_DIGITS)
    return complex_floats(shown, guard, unit) if unit else real_floats(shown, guard)


class _Reals(Kind):
    base: Floats
    needs_times = True
    is_exact = clears_denominators = False
    class_number = 5

    @property
    def declaration(self) -> str:
        return f"Float({self.base.digits},{self.base.guard})"

    def text(self, c: Float, short: bool) -> str:
        return self._decimal(self.base.significant_parts(c)[0])

    def _decimal(self, a: Decimal) -> str:
        """Written out, unless it is 0.d...e±n with n beyond the number of digits."""
        exponent = a.adjusted() + 1
        if abs(exponent) <= self.base.digits:
            return f"{a:f}"
        return f"{'-' * (a < 0)}0.{''.join(map(str, a.as_tuple().digits))}e{exponent:+}"

    def to_int(self, c: Float) -> int:
        return int(fmpz(f"{c.real.to_integral_value(ROUND_HALF_UP):f}"))

    def _truncated(self, c: Float) -> int:
        """Once the rounding error is gone, so that 1/3*3 gives 1."""
        shown = rounded(c.real, max(self.base.digits, c.real.adjusted() + self.base.digits))
        return int(fmpz(f"{shown:f}".partition(".")[0]))

    def compared(self, a: Float, b: Float) -> tuple[Any, Any]:
        return (a - b).real, 0


class _ShortReals(_Reals):
    """Plain `real`, of which four digits are shown."""

    declaration = "Float()"
    class_number = 3

    def text(self, c: Float, short: bool) -> str:
        shown = rounded(c.real, 4)
        first, *others = shown.as_tuple().digits
        return f"{'-' * (shown < 0)}({first}.{''.join(map(str, others)):0<3}e{shown.adjusted():+03})"

    def to_int(self, c: Float) -> int:
        return self._truncated(c)


class _Complexes(_Reals):
    base: ComplexFloats
    class_number = 9

    def __init__(self, base: ComplexFloats) -> None:
        super().__init__(base)
        self.names, self.parameters = (base.name,), (base.i,)

    @property
    def declaration(self) -> str:
        return f"complex,{self.base.digits},{self.base.guard},{self.base.name}"

    def description(self, short: bool) -> str:
        base = self.base
        return f"real[{base.name}](complex:{base.digits} digits, additional {base.guard} digits)/({base.name}^2+1)"

    def text(self, c: Float, short: bool) -> str:
        (real, imaginary), i = self.base.significant_parts(c), self.base.name
        if not imaginary:
            return self._decimal(real)
        sign, size = "-" if imaginary < 0 else "+" if real else "", imaginary.copy_abs()
        if not real and size == 1:
            return sign + i
        return f"({self._decimal(real) if real else ''}{sign}{i}*{self._decimal(size)})"

    def sign_before(self, text: str) -> str:
        return "+" if text == f"-{self.base.name}" else super().sign_before(text)

    def to_int(self, c: Float) -> int:
        return self._truncated(c)

    def compared(self, a: Float, b: Float) -> tuple[Any, Any]:
        """By the real parts, and then by the imaginary ones."""
        return ((a - b).real, (a - b).imaginary), (0, 0)


def kind_of(base: Any) -> Kind | None:
    if isinstance(base, RealFloats):
        return _ShortReals(base) if base.digits == base.guard == DEFAULT_DIGITS else _Reals(base)
    return _Complexes(base) if isinstance(base, ComplexFloats) else None
