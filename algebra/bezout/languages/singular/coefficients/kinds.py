"""A `Kind` holds Singular's conventions for one domain of coefficients. Here are those of Q and the prime fields."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from bezout.categories import CommutativeRing
from bezout.domains import QQ
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue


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

    def bits_of_power(self, c: Any, n: int) -> float:
        """Roughly the size of c^n."""
        return (c.height_bits() - 1) * n if self.base is QQ else 0


@lru_cache(maxsize=64)
def kind_of(base: CommutativeRing[Any]) -> Kind:
    """The other kinds, and the algebra behind them, are imported only when a ring needs them."""
    if base is QQ or type(base) is PrimeField:
        return Kind(base)
    import bezout.layout.coefficients  # noqa: F401  (registers how they are typeset)
    from bezout.languages.singular.coefficients import floats, integers, parameters

    kind = integers.kind_of(base) or floats.kind_of(base) or parameters.kind_of(base)
    assert kind is not None
    return kind
