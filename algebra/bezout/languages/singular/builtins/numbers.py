"""`number`: the coefficients of the basering."""

from __future__ import annotations

from typing import Any

from bezout import limits
from bezout.categories import Field
from bezout.domains import QQ, IntegersModulo
from bezout.languages.singular.dispatch import builtin, operator
from bezout.languages.singular.values import BigInt, Number, Ring


def field_of(c: Number) -> Field[Any]:
    assert isinstance(c.ring.base, Field)
    return c.ring.base


@operator("+")
def plus(a: Number, b: Number) -> Number:
    return Number(a.ring, a.value + b.value)


@operator("-")
def minus(a: Number, b: Number | None = None) -> Number:
    return Number(a.ring, -a.value if b is None else a.value - b.value)


@operator("*")
def times(a: Number, b: Number) -> Number:
    return Number(a.ring, a.value * b.value)


@operator("/", "div")
def quotient(a: Number, b: Number) -> Number:
    return Number(a.ring, field_of(a).quotient(a.value, b.value))


@operator("mod")
def remainder(a: Number, b: Number) -> Number:
    return Number(a.ring, field_of(a).remainder(a.value, b.value))


@operator("^")
def power(a: Number, n: int) -> Number:
    field = field_of(a)
    if field is QQ:
        limits.check((a.value.height_bits() - 1) * abs(n), limits.BITS, "bits")
    return Number(a.ring, field.power(field.inverse(a.value) if n < 0 else a.value, abs(n)))


@builtin("number", example="ring r = 0,x,dp; number(3)^-2;")
def to_number(c: Number) -> Number:
    """The type of the basering's coefficients. As a function it converts."""
    return c


@builtin("int")
def to_int(c: Number) -> int:
    return c.ring.base.balanced(c.value) if isinstance(c.ring.base, IntegersModulo) else int(c.value.trunc())


@builtin("bigint")
def to_bigint(c: Number) -> BigInt:
    return BigInt(to_int(c))


@builtin("numerator", example="ring r = 0,x,dp; numerator(6/4);")
def numerator(c: Number) -> Number:
    """The numerator in lowest terms."""
    return Number(c.ring, c.value * denominator(c).value)


@builtin("denominator", example="ring r = 0,x,dp; denominator(6/4);")
def denominator(c: Number) -> Number:
    """The denominator in lowest terms."""
    return Number(c.ring, c.ring.base.from_int(c.value.q if c.ring.base is QQ else 1))


@builtin("gcd")
def gcd(a: Number, b: Number) -> Number:
    """That of integers, if both are integers; in a field it is otherwise 1."""
    if a.ring.base is QQ and a.value.q == b.value.q == 1:
        return Number(a.ring, QQ.content([a.value, b.value]))
    return Number(a.ring, field_of(a).gcd(a.value, b.value))


@builtin("npars", example="ring r = 0,x,dp; npars(r);")
def npars(r: Ring) -> int:
    """The number of parameters, of which the rationals and the prime fields have none."""
    return 0
