"""The precision of floats and how they are written, their elementary functions, and %pi."""

from __future__ import annotations

from collections.abc import Callable
from math import log2, log10
from typing import Any

from flint import acb, fmpq, fmpz

from bezout import limits
from bezout.domains import ZZ, univariate_polynomials
from bezout.domains.fractions import fraction_field
from bezout.domains.numbers import elementary
from bezout.domains.numbers.floats import Float
from bezout.errors import BadValue, DivisionByZero
from bezout.languages.axiom.printing.floats import FIXED, FLOATING, GENERAL
from bezout.languages.axiom.printing.formatting import plain_text
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import CONSTANTS, Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, convert, converter
from bezout.languages.axiom.values.expressions import expression_type, is_symbolic
from bezout.languages.axiom.values.settings import change, setting, temporarily
from bezout.languages.axiom.values.types import Constructor, Type, Value

_REALS, _COMPLEX = c.FLOAT.domain, c.Complex(c.FLOAT)
_IN_PI: Any = univariate_polynomials(ZZ, "%pi")


class _Pi(Constructor):
    """π is transcendental, so these numbers are the rational functions of one variable."""

    def contains(self, T: Type, S: Type) -> bool | None:
        return True if S is PI and c.is_ring(T) and c.FLOAT in T.tower() else None

    def join(self, S: Type, T: Type) -> Type | None:
        """Beside a variable, a root or %i, %pi is an expression."""
        other = T if S is PI else S
        is_wider = c.has_variables(other) or other is c.ALGEBRAIC or other.constructor is c.Complex
        return expression_type(other) if is_wider and is_symbolic(other) else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        def rational(a: Any) -> Any:
            n, d = PI.domain.parts(a)
            if n.degree() > 0 or d.degree() > 0:
                raise Inconvertible
            return converter(c.RATIONAL, T)(fmpq(n[0], d[0]))

        def approximate(a: Any) -> Float:
            n, d = PI.domain.parts(a)
            return elementary.evaluated(_REALS, lambda: n(acb.pi()) / d(acb.pi()))[0]

        if T is c.FLOAT:
            return approximate
        return rational if S is PI and T in (*c.INTEGERS, c.RATIONAL) else None


PI = _Pi("Pi", "", lambda: fraction_field(_IN_PI), "The rationals with %pi adjoined, which stays exact.")()
CONSTANTS["%pi"] = Value(PI, PI.domain.embed(_IN_PI.x))


@builtin("pi", "() -> Value", example="pi()$Float")
def pi(target: Type | None) -> Value:
    """%pi, in the type that is wanted."""
    return convert(CONSTANTS["%pi"], target or PI)


def _part(name: str, index: int) -> None:
    builtin(name, "Pi -> Pi", when=lambda T: T is PI, special=True)(
        lambda a: PI.domain.embed(PI.domain.parts(a)[index])
    )


_part("numer numerator", 0)
_part("denom denominator", 1)


def _comparison(sign: str) -> None:
    @builtin(sign, "(Pi, Pi) -> Value", when=lambda *types: PI in types)
    def compare(run: Evaluator, a: Any, b: Any) -> Value:
        return run.builtin(sign, convert(Value(PI, a - b), c.FLOAT), c.integer(0))


for _sign in ("<", "<=", ">", ">="):
    _comparison(_sign)


@builtin("digits", "() -> PositiveInteger")
@builtin("digits", "PositiveInteger -> PositiveInteger", example="digits 40; sqrt 2.0; digits 20")
def digits(n: int = 0) -> int:
    """The number of decimal digits of floats. An argument changes it, and the result is the old number."""
    old = setting("digits")
    if n:
        limits.check(n, limits.DEGREE, "digits")
        change(digits=n, bits=int(n * log2(10)) + 2)
    return old


@builtin("bits precision", "() -> PositiveInteger", example="bits(); precision()")
@builtin("bits precision", "PositiveInteger -> PositiveInteger")
def bits(n: int = 0) -> int:
    """The precision of floats in bits. An argument changes it, to as many digits as so many bits hold."""
    old = setting("bits")
    if n:
        limits.check(n, limits.DEGREE, "bits")
        change(digits=max(int((n - 1) * log10(2)), 1), bits=n)
    return old


def _changing_bits(name: str, sign: int) -> None:
    @builtin(name, "Integer -> PositiveInteger", example=f"{name} 10; digits 20")
    def changed(n: fmpz) -> int:
        """Change the precision by so many bits. The result is the old one."""
        if (new := setting("bits") + sign * int(n)) < 1:
            raise BadValue("the precision must stay positive.")
        return bits(new)


_changing_bits("increasePrecision", 1)
_changing_bits("decreasePrecision", -1)


def _style(name: str, style: int, doc: str) -> None:
    def choose(places: int = -1) -> None:
        limits.check(places, limits.DEGREE, "digits")
        change(style=style, places=places)

    choose.__doc__ = doc
    builtin(name, "() -> Void", example=f"{name} 3; sqrt 200.0; outputGeneral()")(choose)
    builtin(name, "NonNegativeInteger -> Void")(choose)


_style("outputFixed", FIXED, "Write floats without an exponent, with all digits or so many after the point.")
_style("outputFloating", FLOATING, "Write floats with an exponent, with all digits or so many.")
_style("outputGeneral", GENERAL, "Write floats with an exponent only if they need one, with all digits or so many.")


@builtin("outputSpacing", "NonNegativeInteger -> Void", example="outputSpacing 5; sqrt 2.0; outputSpacing 0")
def spacing(n: int) -> None:
    """Typeset floats in groups of so many digits, or with 0 in one piece. Their text has no groups."""
    change(spacing=min(n, limits.DEGREE))


@builtin("numeric", "(Value, PositiveInteger) -> Float")
def to_digits(a: Value, n: int) -> Any:
    """As a Float that is rounded to so many digits."""
    limits.check(n, limits.DEGREE, "digits")
    with temporarily(digits=n):
        return _REALS.as_written(convert(a, c.FLOAT).raw)


@builtin("toString", "(Float, NonNegativeInteger) -> String")
def to_places(a: Float, n: int) -> str:
    """A float with so many digits after the point."""
    limits.check(n, limits.DEGREE, "digits")
    with temporarily(style=FIXED, places=n):
        return plain_text(Value(c.FLOAT, a))


def _is_inexact(*types: Type) -> bool:
    return any(T in (c.FLOAT, _COMPLEX) for T in types)


def _at(f: Callable[..., acb], *arguments: Value) -> Value:
    parts = elementary.evaluated(_REALS, f, *(_COMPLEX.domain.coordinates(convert(a, _COMPLEX).raw) for a in arguments))
    if any(a.type.constructor is c.Complex for a in arguments):
        return Value(_COMPLEX, _COMPLEX.domain.complex(*parts))
    if parts[1]:
        raise BadValue("the function has no real value here.", "Convert its argument to Complex Float.")
    return Value(c.FLOAT, parts[0])


def _function(name: str, f: Callable[..., acb]) -> None:
    def at(a: Value) -> Value:
        """Its value at a Float, or its principal value at a Complex(Float)."""
        return _at(f, a)

    applies = (lambda T: T is _COMPLEX) if name == "sqrt" else _is_inexact
    builtin(name, "Value -> Value", example=f"{name}(1.0 + %i)", when=applies, special=True)(at)


for _name, _f in elementary.FUNCTIONS.items():
    _function(_name, _f)


@builtin("exp1", "() -> Float", example="exp1()")
def euler_number() -> Any:
    """The base of the natural logarithm."""
    return _at(acb.exp, c.integer(1)).raw


@builtin("nthRoot", "(Value, PositiveInteger) -> Value", when=lambda T, _: T is _COMPLEX, special=True)
def complex_root(z: Value, n: int) -> Value:
    return _at(lambda w: w.root(n), z)


def _is_complex_power(S: Type, T: Type) -> bool:
    is_complex = c.Complex in (S.constructor, T.constructor)
    return is_complex and _is_inexact(S, T) and T not in c.INTEGERS and not (c.has_variables(S) or c.has_variables(T))


@builtin("^", "(Value, Value) -> Value", when=_is_complex_power, special=True)
def complex_power(a: Value, e: Value) -> Value:
    return _at(pow, a, e)


@builtin("argument", "Complex Float -> Float", example="argument(1.0 + %i)", when=_is_inexact)
def angle(z: Any) -> Float:
    """The angle of a complex number, above -π and up to π."""
    if not z:
        raise BadValue("zero has no angle.")
    return elementary.evaluated(_REALS, lambda w: acb(w.arg()), _COMPLEX.domain.coordinates(z))[0]


@builtin("atan", "(Float, Float) -> Float", when=_is_inexact)
def angle_of_point(x: Float, y: Float) -> Float:
    """The angle of the point (x, y)."""
    return angle(_COMPLEX.domain.complex(x, y))


@builtin(
    "polarCoordinates", "Complex Float -> Record(r: Float, phi: Float)", "", "polarCoordinates(1.0 + %i)", _is_inexact
)
def polar(z: Any) -> tuple[Float, Float]:
    """The absolute value and the angle."""
    return _REALS.root(_COMPLEX.domain.norm(z), 2), angle(z)


@builtin("float", "(Integer, Integer) -> Float")
@builtin("float", "(Integer, Integer, PositiveInteger) -> Float", example="float(15, -1, 10)")
def from_parts(mantissa: fmpz, exponent: fmpz, radix: int = 2) -> Any:
    """m*b^e, where b is 2 unless it is given."""
    power = _REALS.power(_REALS.from_int(radix), abs(int(exponent)))
    return _REALS.from_int(mantissa) * (power if exponent >= 0 else _REALS.inverse(power))


@builtin("shift", "(Float, Integer) -> Float", when=lambda T, _: T is c.FLOAT)
def shifted(a: Float, k: fmpz) -> Any:
    return a * from_parts(fmpz(1), k)


@builtin("relerror", "(Float, Float) -> Float", example="relerror(3.14, %pi)")
def relative_error(a: Float, b: Float) -> Any:
    """|a - b|/|b|."""
    return _REALS.absolute(_REALS.exact_quotient(a - b, b))


builtin("norm", "Float -> Float", when=lambda T: T is c.FLOAT, special=True)(lambda a: _REALS.absolute(a))


@builtin("order", "Float -> Integer", when=lambda T: T is c.FLOAT)
def order(a: Float) -> int:
    """The e with 2^e <= |a| < 2^(e+1)."""
    if not (x := abs(_REALS.settled(a))):
        raise DivisionByZero("zero has no order.")
    e = x.p.bit_length() - x.q.bit_length()
    return int(e - (x < fmpq(2) ** e))


@builtin("exponent", "Float -> Integer", example="exponent 1.5", when=_is_inexact)
def exponent(a: Float) -> int:
    """The e with which a is about m*2^e, for an m of as many bits as the precision has."""
    return order(a) + 1 - setting("bits") if a else 0


@builtin("mantissa", "Float -> Value", example="mantissa 1.5", when=_is_inexact)
def mantissa(run: Evaluator, a: Float) -> Value:
    """The m that goes with `exponent`."""
    return run.builtin("round", Value(c.RATIONAL, fmpq(*a.real.as_integer_ratio()) / fmpq(2) ** exponent(a)))


@builtin(
    "rationalApproximation",
    "(Float, NonNegativeInteger) -> Fraction Integer",
    example="rationalApproximation(3.14159, 3)",
)
def approximation(run: Evaluator, a: Float, n: int) -> Any:
    """The first convergent whose relative error is below 10^-n."""
    x, bound = _REALS.simplest_fraction(a), fmpq(1, 10 ** min(n, 2 * _REALS.digits))
    convergents = run.builtin("convergents", run.builtin("continuedFraction", Value(c.RATIONAL, x))).raw
    return next((r for r in convergents if abs(r - x) < bound * abs(x)), x)
