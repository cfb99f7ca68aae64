"""Fractions, partial fractions and floats."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flint import fmpq, fmpz

from bezout.categories import (
    E,
    EuclideanDomain,
    UniqueFactorizationDomain,
)
from bezout.domains.containers.factored import factored
from bezout.domains.extensions.algebraic import Algebraic, AlgebraicNumbers
from bezout.domains.fractions import Fraction
from bezout.errors import DivisionByZero, NotSupported, WrongType
from bezout.euclid.partial_fractions import PartialFractions, hermite_reduce, partial_fractions
from bezout.languages.axiom.builtins.divisibility import euclidean
from bezout.languages.axiom.builtins.factoring import factor
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import as_ring, fractions_of, join, without_fractions
from bezout.languages.axiom.values.types import Field, Type, Value


@builtin("numer numerator", "D -> D", "AlgebraicallyClosedField")
def algebraic_numerator(D: AlgebraicNumbers, a: Algebraic) -> Algebraic:
    return D.cleared(a)[0]


@builtin("denom denominator", "D -> D", "AlgebraicallyClosedField")
def algebraic_denominator(D: AlgebraicNumbers, a: Algebraic) -> Algebraic:
    return D.from_int(int(D.cleared(a)[1]))


@builtin("ratDenom", "D -> D", "AlgebraicallyClosedField", example="ratDenom(1/(1 + sqrt 2))")
def with_rational_denominator(a: Algebraic) -> Algebraic:
    """An algebraic number with no root in its denominator, which is how they are all kept."""
    return a


@builtin("numer", "Fraction D -> D", example="numer(6/4)")
def numerator(T: Type, a: Any) -> Any:
    """The numerator."""
    return c.Fraction(T).domain.parts(a)[0]


@builtin("denom", "Fraction D -> D", example="denom(6/4)")
def denominator(T: Type, a: Any) -> Any:
    """The denominator."""
    return c.Fraction(T).domain.parts(a)[1]


@builtin("numerator", "Fraction D -> Fraction D", example="numerator(6/4)")
def numerator_as_fraction(T: Type, a: Any) -> Any:
    """The numerator, as a fraction."""
    return c.Fraction(T).domain.embed(numerator(T, a))


@builtin("denominator", "Fraction D -> Fraction D", example="denominator(6/4)")
def denominator_as_fraction(T: Type, a: Any) -> Any:
    """The denominator, as a fraction."""
    return c.Fraction(T).domain.embed(denominator(T, a))


@builtin("factorFraction", "Fraction D -> Fraction Factored D", "UniqueFactorizationDomain", "factorFraction(12/35)")
def factored_parts(T: Type, a: Any) -> Any:
    """With the numerator and the denominator factored."""
    return Fraction(c.Fraction(c.Factored(T)).domain, factor(T, numerator(T, a)), factor(T, denominator(T, a)))


@builtin("integer?", "Fraction Integer -> Boolean", example="integer?(6/3)")
def is_integer(a: fmpq) -> bool:
    """Whether its denominator is 1."""
    return a.q == 1


def _rounded(name: str, doc: str, rounding: Callable[[fmpq], fmpz]) -> None:
    def of_fraction(a: fmpq) -> fmpz:
        return rounding(a)

    def of_float(a: Any) -> Any:
        n = int(rounding(a.field.settled(a)))
        return n if name == "wholePart" else c.FLOAT.domain.from_int(n)

    of_fraction.__doc__ = doc
    builtin(name, "Fraction Integer -> Integer", example=f"{name}(-7/2)")(of_fraction)
    builtin(name, f"Float -> {'Integer' if name == 'wholePart' else 'Float'}")(of_float)


def _towards_zero(a: fmpq) -> fmpz:
    return a.ceil() if a < 0 else a.floor()


_rounded("floor", "Rounded down.", lambda a: a.floor())
_rounded("ceiling", "Rounded up.", lambda a: a.ceil())
_rounded("wholePart", "Rounded towards zero, to an integer.", _towards_zero)
_rounded("truncate", "Rounded towards zero.", _towards_zero)
_rounded(
    "round", "The nearest integer. A tie goes away from zero.", lambda a: _towards_zero(a + fmpq(-1 if a < 0 else 1, 2))
)


@builtin("fractionPart", "Fraction Integer -> Fraction Integer", example="fractionPart(7/2)")
def fraction_part(a: fmpq) -> fmpq:
    """What `wholePart` leaves."""
    return a - _towards_zero(a)


@builtin("wholePart", "Fraction D -> D", "EuclideanDomain")
def polynomial_part(T: Type, a: Any) -> Any:
    """Of a fraction of polynomials, the quotient."""
    return T.domain.quotient(numerator(T, a), denominator(T, a)) if c.has_variables(T) else DECLINED


@builtin("fractionPart", "Fraction D -> Fraction D", "EuclideanDomain")
def proper_part(T: Type, a: Any) -> Any:
    return a - c.Fraction(T).domain.embed(polynomial_part(T, a)) if c.has_variables(T) else DECLINED


@builtin("fractionPart", "Float -> Float")
def fraction_part_of_float(a: Any) -> Any:
    return a - a.field.from_int(int(_towards_zero(a.field.settled(a))))


def _in_one_variable(f: Value, x: str) -> Value:
    """A rational function as one of x, over the field of the other variables."""
    T = join(as_ring(f.type), c.POLYNOMIAL)
    if T is None:
        raise WrongType(f"a rational function is needed here, and this is of type {f.type}.")
    return convert(f, c.Fraction(c.Univariate(x, fractions_of(without_fractions(T)))))


@builtin("partialFraction", "(Value, Symbol) -> Value", example="partialFraction((x^4 + 2)/(x^3 - x^2), x)")
def partial_fractions_in(f: Value, x: str) -> Value:
    """A rational function of x as a sum of fractions, one for each prime factor of its denominator."""
    g = _in_one_variable(f, x)
    found = decomposed(g.type.base.domain, *g.type.domain.parts(g.raw))
    if found is DECLINED:
        raise NotSupported(f"partial fractions over {g.type.base.base} are not supported.")
    return Value(c.PartialFraction(g.type.base), found)


@builtin("partialFraction", "Fraction D -> PartialFraction D", "EuclideanDomain")
def decomposed_fraction(T: Type, a: Any) -> PartialFractions[Any] | Declined:
    return decomposed(T.domain, numerator(T, a), denominator(T, a))


@builtin("partialFraction", "(D, D) -> PartialFraction D", "EuclideanDomain")
def decomposed(D: EuclideanDomain[E], n: E, d: E) -> PartialFractions[E] | Declined:
    """The partial fractions of a numerator over a denominator, which may be integers."""
    if not isinstance(D, UniqueFactorizationDomain):
        return DECLINED
    if not d:
        raise DivisionByZero
    common, ring = D.gcd(n, d), euclidean(D)
    found = factored(D).embed(D.exact_quotient(d, common))
    return partial_fractions(ring, D.exact_quotient(n, common * found.unit), found.factors).compact(ring)


@builtin("padicFraction", "PartialFraction D -> PartialFraction D", example="padicFraction partialFraction(5, 8)")
def expanded_by_powers(D: EuclideanDomain[E], a: PartialFractions[E]) -> PartialFractions[E]:
    """With a term for each power of each prime."""
    parts = [partial_fractions(D, n, [(p, k)]) for n, p, k in a.terms]
    return PartialFractions(
        a.whole + D.sum(part.whole for part in parts), tuple(t for part in parts for t in part.terms)
    )


@builtin("compactFraction", "PartialFraction D -> PartialFraction D", example="compactFraction partialFraction(5, 8)")
def compact(D: EuclideanDomain[E], a: PartialFractions[E]) -> PartialFractions[E]:
    """With one term for each prime."""
    return a.compact(D)


@builtin("hermiteReduce", "(Value, Symbol) -> Value", example="hermiteReduce(1/(x^2 + 1)^2, x)")
def reduced_integral(f: Value, x: str) -> Value:
    """The .rational part g and the .integrand h with f = D(g, x) + h, where the denominator of h is square-free."""
    g = _in_one_variable(f, x)
    T = g.type.base.base
    parts = hermite_reduce(g.type.base.domain, g.type.domain, g.raw)
    record = c.Record(Field("rational", T), Field("integrand", T))
    return Value(record, Chain(convert(Value(g.type, part), T).raw for part in parts))
