"""Division over Q and prime fields in whole calls of FLINT, on its own polynomials.

The divisors are not tried in the books' order, so a remainder is well defined only modulo a Gröbner basis.
"""

from __future__ import annotations

from collections.abc import Sequence
from operator import is_
from typing import Any, TypeAlias

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly, fmpz_mpoly, fmpz_mpoly_ctx, fmpz_mpoly_vec

from bezout.domains import QQ
from bezout.groebner.budget import Budget
from bezout.polynomials import Polynomial

Raw: TypeAlias = Any
"""The `raw` value of a polynomial, whose type depends on the ring's storage."""


class ByIdentity(tuple[Polynomial, ...]):
    """A key for caching what is derived from a basis. It is equal only to a tuple of the very same objects."""

    def __hash__(self) -> int:
        return hash(tuple(map(id, self)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, tuple) and len(self) == len(other) and all(map(is_, self, other))


def cost_of_division(q: Raw, f: Raw, g: Raw) -> int:
    """The units of a budget that it took to find the quotient q of f by g."""
    words = 1 + q.leading_coefficient().height_bits() // 128 if q and isinstance(q, fmpq_mpoly) else 1
    return (48 + len(f) + len(q) * len(g) * words) // 16


def remainder_in_turn(f: Raw, divisors: Sequence[Raw], budget: Budget | None) -> Raw:
    """Divide by one divisor after another, until a whole round changes nothing."""
    unchanged, k = 0, 0
    while f and unchanged < len(divisors):
        q, rest = divmod(f, divisors[k])
        if budget:
            budget.spend(cost_of_division(q, f, divisors[k]))
        f, unchanged, k = rest, 1 if q else unchanged + 1, (k + 1) % len(divisors)
    return f


def presentable(f: Raw) -> Raw:
    """f != 0 as `ring.conventional` scales it, without reading its monomials."""
    f = f / f.leading_coefficient()
    return f * fmpq_poly(f.coeffs()).denom() if isinstance(f, fmpq_mpoly) else f


def primitive_part(f: fmpq_mpoly, context: fmpz_mpoly_ctx) -> tuple[fmpq, fmpz_mpoly]:
    """The content of f != 0, and f divided by it. The context may have further variables at its end."""
    content, further = QQ.content(f.coeffs()), (0,) * (context.nvars() - f.context().nvars())
    return content, context.from_dict({a + further: c.p for a, c in (f / content).terms()})


def words_of(f: fmpz_mpoly) -> int:
    """The length of the longest coefficient of f != 0, in 32 bits."""
    return 1 + int(max(map(abs, f.coeffs())).bit_length()) // 32


class FractionFreeDivisors:
    """Nonconstant divisors over Q, as primitive polynomials over Z, which FLINT divides by all at once.

    It gives the remainder only up to a factor. That factor is read off a term w in a further variable, which is added
    to the dividend and which nothing divides.
    """

    def __init__(self, context: fmpq_mpoly_ctx, divisors: Sequence[fmpq_mpoly]) -> None:
        self._rational, names = context, context.names()
        self._integral = fmpz_mpoly_ctx.get(names, ordering=context.ordering())
        self._marked = fmpz_mpoly_ctx.get((*names, "w"), ordering=context.ordering())
        self._w: Raw = self._marked.gen(len(names))
        self._exponents_of_w = self._w.monomial(0)
        integral = [primitive_part(g, self._marked)[1] for g in divisors]
        self._divisors = fmpz_mpoly_vec(integral, self._marked)
        self.mean_words = sum(len(g) * words_of(g) for g in integral) // len(integral)

    def remainder(self, f: fmpq_mpoly) -> fmpq_mpoly:
        content, integral = primitive_part(f, self._marked)
        rest: Raw = (self._w + integral).reduction_primitive_part(self._divisors)
        factor = rest[self._exponents_of_w]
        rest = (rest - factor * self._w).project_to_context(self._integral)
        return fmpq_mpoly(rest, self._rational) * fmpq(content / factor)
