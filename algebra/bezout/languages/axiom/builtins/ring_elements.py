"""The small operations that every ring has, and those of integers and truth values."""

from __future__ import annotations

from typing import Any

from flint import fmpq, fmpz

from bezout import limits
from bezout.categories import E
from bezout.domains.written_order import compare
from bezout.languages.axiom.builtins import arithmetic
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert, try_convert
from bezout.languages.axiom.values.types import Type, Value

builtin("leftPower rightPower", "(D, NonNegativeInteger) -> D", "Monoid", "leftPower(x, 3); rightPower(x, 3)")(
    arithmetic.power
)
builtin("leftRecip rightRecip", 'D -> Union(D, "failed")', "Ring", "leftRecip(2/3); rightRecip 2")(
    arithmetic.reciprocal
)


@builtin("commutator", "(D, D) -> D", "Ring", "commutator(quatern(0, 1, 0, 0), quatern(0, 0, 1, 0))")
def commutator(a: E, b: E) -> E:
    """a*b - b*a."""
    return a * b - b * a


@builtin("antiCommutator", "(D, D) -> D", "Ring", "antiCommutator(x, y)")
def anticommutator(a: E, b: E) -> E:
    """a*b + b*a."""
    return a * b + b * a


@builtin("associator", "(D, D, D) -> D", "Ring", "associator(x, y, z)")
def associator(a: E, b: E, d: E) -> E:
    """(a*b)*c - a*(b*c)."""
    return (a * b) * d - a * (b * d)


@builtin("opposite?", "(D, D) -> Boolean", "AbelianMonoid", "opposite?(x, -x)")
def are_opposite(a: E, b: E) -> bool:
    """Whether their sum is 0."""
    return not a + b


@builtin("annihilate?", "(D, D) -> Boolean", "Ring", "annihilate?(2 :: ZMOD 6, 3)")
def annihilate(a: E, b: E) -> bool:
    """Whether their product is 0."""
    return not a * b


@builtin("smaller?", "(D, D) -> Boolean", "OrderedSet")
@builtin("smaller?", "(D, D) -> Boolean", "UniqueFactorizationDomain", "smaller?(x, y)")
def is_smaller(D: Any, a: Any, b: Any) -> bool:
    """Whether the first comes before the second in the order in which factors are written."""
    return compare(D, a, b) < 0


@builtin("lcmCoef", "(D, D) -> Record(llcm_res: D, coeff1: D, coeff2: D)", "GcdDomain", "lcmCoef(4, 6)")
def lcm_with_cofactors(D: Any, a: E, b: E) -> tuple[E, E, E]:
    """A least common multiple, and what the two must be multiplied by to give it."""
    g = D.gcd(a, b)
    return D.exact_quotient(a * b, g), D.exact_quotient(b, g), D.exact_quotient(a, g)


@builtin("imaginary", "() -> Value", example="imaginary()$Complex(INT)")
def imaginary_unit(target: Type | None) -> Value:
    """%i, in the type that is wanted."""
    return convert(Value(c.GAUSSIAN, c.GAUSSIAN.domain.generator), target or c.GAUSSIAN)


def _is_exact(T: Type) -> bool:
    return (
        c.FLOAT not in T.tower() and not getattr(T.domain, "characteristic", 0) and T.constructor.name != "Expression"
    )


@builtin("rationalIfCan", 'Value -> Union(Fraction Integer, "failed")', example="rationalIfCan(2 + %i)", when=_is_exact)
def as_rational(a: Value) -> fmpq | None:
    """The value as a rational number, if it is one."""
    return found.raw if (found := try_convert(a, c.RATIONAL)) else None


@builtin("rational?", "Value -> Boolean", example="rational?(2 + %i)", when=_is_exact)
def is_rational(a: Value) -> bool:
    """Whether the value is a rational number."""
    return as_rational(a) is not None


@builtin("rational", "Value -> Value", example="rational 3", when=_is_exact)
def rational(a: Value) -> Value:
    """The value as a rational number."""
    return convert(a, c.RATIONAL)


@builtin("inc", "Integer -> Integer", example="inc 3")
def successor(n: fmpz) -> fmpz:
    """n + 1."""
    return n + 1


@builtin("dec", "Integer -> Integer", example="dec 3")
def predecessor(n: fmpz) -> fmpz:
    """n - 1."""
    return n - 1


@builtin("bit?", "(Integer, NonNegativeInteger) -> Boolean", example="bit?(5, 2)")
def has_bit(n: fmpz, k: int) -> bool:
    """Whether the binary digit of 2^k in n is 1."""
    return bool(int(n) >> min(k, n.bit_length()) & 1)


@builtin("mask", "NonNegativeInteger -> Integer", example="mask 4")
def mask(k: int) -> int:
    """2^k - 1."""
    limits.check(k, limits.BITS, "bits")
    return (1 << k) - 1


@builtin("init", "() -> D", "OrderedRing")
def first_item(D: Any) -> Any:
    return D.zero


@builtin("nextItem", 'Integer -> Union(Integer, "failed")', example="nextItem 3")
def next_integer(n: fmpz) -> fmpz:
    """The integer after n in the order 0, 1, -1, 2, -2, ..."""
    return -n if n > 0 else 1 - n


@builtin("nand", "(Boolean, Boolean) -> Boolean", example="nand(true, false)")
def not_both(a: bool, b: bool) -> bool:
    """Whether one of them fails."""
    return not (a and b)


@builtin("nor", "(Boolean, Boolean) -> Boolean", example="nor(true, false)")
def neither(a: bool, b: bool) -> bool:
    """Whether both fail."""
    return not (a or b)
