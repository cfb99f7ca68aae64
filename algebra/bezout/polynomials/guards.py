"""What is asked of a user's polynomials before the work on them starts."""

from __future__ import annotations

from bezout import limits
from bezout.domains import QQ, ZZ
from bezout.errors import BadValue
from bezout.polynomials.monomials import Monomial
from bezout.polynomials.polynomial import Polynomial


def only_variable(*polynomials: Polynomial) -> int:
    """The one variable that occurs in any of them, or the ring's first if they are constants."""
    found = sorted({i for f in polynomials for i in f.variables()})
    if len(found) > 1:
        names = ", ".join(polynomials[0].ring.names[i] for i in found)
        raise BadValue(f"polynomials in one variable are wanted, and these have {names}.")
    return found[0] if found else 0


def is_monomial(f: Polynomial) -> bool:
    """Any power of it is small."""
    return len(f) == 1 and (id(f) in map(id, f.ring.generators) or f.leading_coefficient == f.ring.base.one)


def check_power(f: Polynomial, n: int) -> None:
    """Refuse an f^n that could only exhaust the memory."""
    if n > 1 and f and not is_monomial(f):
        base = f.ring.base
        height = max(base.footprint(c) for c in f.coefficients()) if base in (QQ, ZZ) else 0
        limits.check_power(n, len(f), filter(None, f.degrees()), height)


class LongDivision:
    """Watches the division of f by several polynomials, and refuses one that goes on and has far to go."""

    def __init__(self, f: Polynomial) -> None:
        self._unwatched = 2 * len(f) + 16 * limits.PATIENCE

    def step(self, a: Monomial, divisor: Polynomial) -> None:
        """The monomial a is cancelled. If the k-th power of the divisor's lead divides it, k such steps lie ahead."""
        self._unwatched -= 1
        if self._unwatched < 0 and len(divisor) > 1:
            self._unwatched = limits.PATIENCE
            ahead = min((e // d for e, d in zip(a, divisor.leading_monomial, strict=True) if d), default=0)
            limits.check(ahead, limits.ENTRIES, "steps in a division")
