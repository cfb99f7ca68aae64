"""A `Kind` holds Singular's conventions for one domain of coefficients. Here are those of Q and the prime fields."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

from flint import fmpz

from bezout.domains import QQ
from bezout.errors import BadValue
from bezout.polynomials import Monomial, Polynomial


class Kind:
    names: tuple[str, ...] = ()
    """The names of the parameters."""

    parameters: tuple[Any, ...] = ()

    needs_times = False
    """Whether a `*` follows a coefficient even in the short form."""

    is_exact = True

    def __init__(self, base: Any) -> None:
        self.base = base

    @property
    def class_number(self) -> int:
        """The ring's attribute `cf_class`."""
        return 1 if self.base.characteristic else 2

    @property
    def clears_denominators(self) -> bool:
        """Whether a new ring has the option intStrategy."""
        return not self.base.characteristic

    @property
    def declaration(self) -> str:
        return f"ZZ/{self.base.characteristic}" if self.base.characteristic else "QQ"

    @property
    def minpoly(self) -> Any:
        return self.base.zero

    def description(self, short: bool) -> str:
        return self.declaration

    def text(self, c: Any, short: bool) -> str:
        return str(self.base.balanced(c) if self.base.characteristic else c)

    def sign_before(self, text: str) -> str:
        """What stands between a term and the next, whose coefficient has this text."""
        return "" if text.startswith("-") else "+"

    def to_int(self, c: Any) -> int:
        return int(self.base.balanced(c) if self.base.characteristic else c.trunc())

    def compared(self, a: Any, b: Any) -> tuple[Any, Any]:
        """Two keys that compare as a and b do under < and >."""
        return (int(a), int(b)) if self.base.characteristic else (a, b)

    def is_positive(self, c: Any) -> bool:
        return bool(c) and not self.text(c, short=False).lstrip("(").startswith("-")

    def try_divide(self, a: Any, b: Any) -> Any | None:
        return self.base.try_divide(a, b)

    def exact_quotient(self, a: Any, b: Any) -> Any:
        c = self.try_divide(a, b)
        if c is None:
            raise BadValue(
                f"{self.text(b, False)[:60]} does not divide {self.text(a, False)[:60]} in {self.declaration}."
            )
        return c

    def quotient(self, a: Any, b: Any) -> Any:
        """What `/` gives."""
        return self.exact_quotient(a, b)

    def remainder(self, a: Any, b: Any) -> Any:
        return self.base.remainder(a, b)

    def gcd(self, a: Any, b: Any) -> Any:
        return QQ.content([a, b]) if self.base is QQ and a.q == b.q == 1 else self.base.gcd(a, b)

    def denominator(self, c: Any) -> Any:
        return self.base.from_int(c.q) if self.base is QQ else self.base.one

    def degree(self, c: Any) -> int:
        """In the parameters."""
        return 0 if c else -1

    def size(self, c: Any) -> int:
        """Of a number that is not zero."""
        return 1

    def bits_of_power(self, c: Any, n: int) -> float:
        """Roughly the size of c^n."""
        return (c.height_bits() - 1) * n if self.base is QQ else 0

    def polynomial_text(self, f: Polynomial, short: bool) -> str:
        times = "" if short else "*"
        write = _monomial_writer(f.ring.names, short)
        if f.term_list and (whole := f.term_list.whole_terms(f.ring.characteristic, write)):
            return _text_in_bulk(*whole, short)
        one = self.text(self.base.one, short)
        parts: list[str] = []
        for a, c in f.terms():
            coefficient = self.text(c, short)
            sign = self.sign_before(coefficient) if parts else ""
            powers = write(a)[1:].replace("*", times)
            if powers and coefficient.removeprefix("-") == one:
                coefficient = coefficient.removesuffix(one)
            elif powers:
                coefficient += "*" if self.needs_times else times
            parts.append(f"{sign}{coefficient}{powers}")
        return "".join(parts) or "0"


@cache
def _monomial_writer(names: tuple[str, ...], short: bool) -> Callable[[Monomial], str]:
    """It puts a `*` before each variable."""
    caret = "" if short else "^"
    return lambda a: "".join([f"*{x}" if e == 1 else f"*{x}{caret}{e}" for x, e in zip(names, a, strict=True) if e])


def _text_in_bulk(coefficients: list[int], monomials: list[str], short: bool) -> str:
    """For the millions of terms that F4 can return. Python is slow to write long integers, and refuses some."""
    is_long = max(map(int.bit_length, coefficients)) > 500
    parts = ["+"] * (3 * len(monomials))
    parts[1::3], parts[2::3] = map(str, map(fmpz, coefficients) if is_long else coefficients), monomials
    text = "".join(parts).replace("+-", "-").replace("+1*", "+").replace("-1*", "-").removeprefix("+")
    return text.replace("*", "") if short else text
