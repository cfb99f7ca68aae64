"""`int` and `bigint`."""

from __future__ import annotations

from bezout import limits
from bezout.domains import QQ, ZZ
from bezout.errors import BadValue, DivisionByZero
from bezout.euclid.counting import prime_up_to
from bezout.euclid.eea import extended_gcd
from bezout.languages.singular.runtime.dispatch import apply, builtin, operator, python_operators
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.conversions import converted
from bezout.languages.singular.values.types import BigInt, List, Number, Value

_TRIAL_BOUND = 10**7

python_operators(int)
python_operators(BigInt)


def check_exponent(n: int) -> None:
    if n < 0:
        raise BadValue("the exponent must not be negative.", "Only a `number` has negative powers.")


@operator("^")
def int_power(a: int, n: int) -> int:
    return int(bigint_power(BigInt(a), n))


@operator("^")
def bigint_power(a: BigInt, n: int) -> BigInt:
    check_exponent(n)
    if abs(a) <= 1:
        return a ** (2 - n % 2 if n else 0)
    limits.check((a.bit_length() - 1) * n, limits.BITS, "bits")
    return a**n


@operator("div", "/")
def int_quotient(a: int, b: int) -> int:
    """Rounded towards zero, unlike that of a `bigint`."""
    if not b:
        raise DivisionByZero
    return a // b if (a < 0) == (b < 0) else -(-a // b)


@operator("mod")
def int_remainder(a: int, b: int) -> int:
    return a % b if a >= 0 < b else a - b * int_quotient(a, b)


@operator("div", "/")
def bigint_quotient(a: BigInt, b: BigInt) -> BigInt:
    return ZZ.quotient(a, b)


@operator("/")
def bigint_by_int(state: State, a: BigInt, b: int) -> Value:
    """With a basering, a `bigint` and an `int` are divided as numbers."""
    return _mixed_quotient(state, a, b)


@operator("/")
def int_by_bigint(state: State, a: int, b: BigInt) -> Value:
    return _mixed_quotient(state, a, b)


def _mixed_quotient(state: State, a: int | BigInt, b: int | BigInt) -> Value:
    return apply(state, "/", [converted(state, n, Number if state.ring else BigInt) for n in (a, b)])


@operator("mod")
def bigint_remainder(a: BigInt, b: BigInt) -> BigInt:
    return ZZ.remainder(a, b)


@operator("and")
def both(a: int, b: int) -> int:
    return int(bool(a and b))


@operator("or")
def either(a: int, b: int) -> int:
    return int(bool(a or b))


@operator("not")
def negation(a: int) -> int:
    return int(not a)


@builtin("gcd", example="gcd(126, 35); ring r = 0,(x,y),dp; gcd(x2-y2, x2+2xy+y2);")
def int_gcd(a: int, b: int) -> int:
    """The greatest common divisor."""
    return int(bigint_gcd(BigInt(a), BigInt(b)))


@builtin("gcd")
def bigint_gcd(a: BigInt, b: BigInt) -> BigInt:
    return ZZ.gcd(a, b)


@builtin("GCD", example="GCD(126, 35);")
def gcd_in_capitals(state: State, a: Value, b: Value) -> Value:
    """Another name for `gcd`."""
    return apply(state, "gcd", [a, b])


@builtin("extgcd", example="extgcd(126, 35);")
def int_extgcd(a: int, b: int) -> List:
    """The list of the gcd d and of s and t with s*a + t*b == d."""
    return List(list(map(int, bigint_extgcd(BigInt(a), BigInt(b)).items)))


@builtin("extgcd")
def bigint_extgcd(a: BigInt, b: BigInt) -> List:
    return List(list(extended_gcd(ZZ, a, b)))


@builtin("prime", example="prime(100);")
def prime(n: int) -> int:
    """The greatest prime up to n, and 2 if there is none."""
    return prime_up_to(n)


@builtin("primefactors", example="primefactors(360);")
def primefactors(n: BigInt, bound: int = 0) -> List:
    """The prime factors (up to the bound, if one is given), their exponents, and the factor that is left."""
    smooth = n
    if n and 0 < bound <= _TRIAL_BOUND:  # What is left may be far too hard to factor.
        smooth = n.gcd(pow(BigInt.primorial_ui(bound), n.bit_length(), abs(n)))  # type: ignore[arg-type]
    factors = [(p, e) for p, e in ZZ.factor(smooth).factors if bound <= 0 or p <= bound]
    rest = n // ZZ.product(p**e for p, e in factors)
    return List([List([_narrowed(p) for p, _ in factors]), List([e for _, e in factors]), _narrowed(rest)])


@builtin("primefactors")
def primefactors_of_number(n: Number, bound: int = 0) -> List:
    if n.ring.base not in (ZZ, QQ) or n.value.denominator != 1:
        raise BadValue("only an integer has prime factors.")
    return primefactors(BigInt(n.value.numerator), bound)


def _narrowed(n: BigInt) -> int | BigInt:
    return int(n) if abs(n) < 2**31 else n


@builtin("int", example="ring r = 7,x,dp; int(number(12));")
def to_int(n: int | BigInt) -> int:
    """The type of integers. As a function it converts; a fraction is rounded towards zero."""
    return int(n)


@builtin("bigint", example="bigint(2)^100;")
def to_bigint(n: BigInt) -> BigInt:
    """Integers whose `div` and `mod` leave a remainder that is never negative."""
    return n


@builtin("size", example='size(1..5); size("four"); ring r = 0,(x,y),dp; size((x+y)^2);')
def int_size(n: int | BigInt) -> int:
    """0 for zero, and otherwise 1."""
    return int(n != 0)
