"""Factoring, and taking factored values apart."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from flint import fmpz

from bezout.categories import E, Factorization, Field, IntegralDomain, P, Ring, UniqueFactorizationDomain
from bezout.domains.containers.factored import Product, factored
from bezout.domains.extensions.algebraic import AN, Algebraic
from bezout.euclid.square_free import square_free_decomposition
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type, Value
from bezout.polynomials.any_variables import NamedPolynomial
from bezout.polynomials.factoring.algebraic import factored_over
from bezout.polynomials.named_terms import named_terms

_UFD, _SUP = "UniqueFactorizationDomain", "SparseUnivariatePolynomial D"


def _product(T: Type, found: Factorization[Any], keeps_content: bool) -> Product:
    """With `keeps_content`, the constant factors of a polynomial stay together in the place of the unit."""
    D, unit, factors = T.domain, found.unit, []
    for p, e in found.factors:
        if keeps_content and T.constructor in c.POLYNOMIALS and not named_terms(D, p)[0][0]:
            unit = unit * D.power(p, e)
        else:
            factors.append((p, e))
    return factored(D).product_of(Factorization(unit, tuple(factors)))


@builtin("factor", "D -> Factored D", _UFD, example="factor(x^4 - 1)")
def factor(T: Type, a: E) -> Product:
    """The factorization into primes."""
    return _product(T, T.domain.factor(a), T.constructor not in c.UNIVARIATE)


@builtin("factor", "(D, List AlgebraicNumber) -> Factored D", "UnivariatePolynomialCategory")
def factor_univariate_over(T: Type, f: P, numbers: Sequence[Algebraic]) -> Product | Declined:
    return _product(T, AN.factor_over(T.domain, f, numbers), False) if T.base is c.ALGEBRAIC else DECLINED


@builtin("factor", "(Polynomial AlgebraicNumber, List AlgebraicNumber) -> Factored Polynomial AlgebraicNumber")
def factor_over(f: NamedPolynomial, numbers: Sequence[Algebraic]) -> Product:
    """Over the field that these numbers generate, by Trager's algorithm."""
    return _product(c.Polynomial(c.ALGEBRAIC), factored_over(f, numbers), False)


@builtin("squareFree", "D -> Factored D", _UFD, example="squareFree(x^5 + x^4 - 2*x^3 - 2*x^2 + x + 1)")
def square_free(T: Type, a: E) -> Product:
    """A factorization into coprime factors, none of which has a repeated factor."""
    return _product(T, T.domain.square_free(a), True)


@builtin("squareFree", "D -> Factored D", "UnivariatePolynomialCategory")
def square_free_over_field(T: Type, f: P) -> Product | Declined:
    """In characteristic 0, a field need not be able to factor."""
    is_known = isinstance(T.base.domain, Field) and not T.base.domain.characteristic and c.FLOAT not in T.tower()
    return _product(T, square_free_decomposition(T.domain, f), True) if is_known else DECLINED


def _for_polynomials(names: str, plain: str) -> None:
    def operate(run: Evaluator, T: Type, f: Any) -> Value:
        return run.builtin(plain, Value(c.Sparse(T), f))

    operate.__doc__ = f"The same as `{plain}`, for a polynomial whose variable has no name."
    for name in names.split():
        builtin(name, f"{_SUP} -> Value", _UFD, f"{name} cyclotomic 4")(operate)


_for_polynomials("factorPolynomial factorSquareFreePolynomial", "factor")
_for_polynomials("squareFreePolynomial", "squareFree")


@builtin("gcdPolynomial", f"({_SUP}, {_SUP}) -> {_SUP}", "GcdDomain", "gcdPolynomial(cyclotomic 4, cyclotomic 2)")
def gcd_of_polynomials(T: Type, f: Any, g: Any) -> Any:
    """The same as `gcd`, for polynomials whose variable has no name."""
    return c.Sparse(T).domain.gcd(f, g)


@builtin("squareFreePart", "D -> D", _UFD, example="squareFreePart((x - 1)^2*(x + 1)^3)")
def square_free_part(T: Type, a: E) -> Any:
    """The factors of `squareFree`, each taken once."""
    found = square_free(T, a)
    unit = T.domain.leading_unit(a) if a and T.constructor in c.UNIVARIATE else found.unit
    return unit * T.domain.product(p for p, _ in found.factors)


@builtin("prime? prime irreducible?", "D -> Boolean", _UFD, example="prime?(97); prime(2 + %i); irreducible?(x^2 + 1)")
def is_prime(D: UniqueFactorizationDomain[E], a: E) -> bool:
    """Whether it is no unit, and no product of two elements that are not units."""
    return D.is_prime(a)


@builtin("factors", "Factored D -> List Record(factor: D, exponent: NonNegativeInteger)", example="factors factor 360")
def factors(a: Product) -> Any:
    """The factors with their exponents, and without the unit."""
    return a.factors


@builtin(
    "factorList",
    'Factored D -> List Record(flag: Union("nil", "sqfr", "irred", "prime"), factor: D, exponent: NonNegativeInteger)',
    example="factorList factor 360",
)
def flagged_factors(D: Ring[E], a: Product) -> Any:
    """The factors with their exponents, each with a flag that says whether it is prime or square-free."""

    def flag(p: Any) -> tuple[int, str]:
        if not isinstance(D, UniqueFactorizationDomain):
            return 0, "nil"
        if D.is_prime(p):
            return 3, "prime"
        return (1, "sqfr") if all(e == 1 for _, e in D.square_free(p).factors) else (0, "nil")

    return ((flag(p), p, e) for p, e in a.factors)


@builtin(
    "primeFactor irreducibleFactor sqfrFactor nilFactor",
    "(D, NonNegativeInteger) -> Factored D",
    "IntegralDomain",
    "primeFactor(7, 2)*irreducibleFactor(5, 1)*sqfrFactor(6, 3)*nilFactor(121, 2)",
)
def single_factor(D: IntegralDomain[E], a: E, e: int) -> Product:
    """A power that is kept as it is."""
    factors = ((D.normal(a), e),) if e and not D.is_unit(a) else ()
    return factored(D).product_of(Factorization(D.power(a and D.leading_unit(a), e), factors))


@builtin("numberOfFactors", "Factored D -> NonNegativeInteger", example="numberOfFactors factor 360")
def count_factors(a: Product) -> int:
    """The number of distinct factors."""
    return len(a.factors)


@builtin("nthFactor", "(Factored D, Integer) -> D", example="nthFactor(factor 360, 2)")
def nth_factor(a: Product, i: fmpz) -> Any:
    """The factor at this position."""
    return a.factors[position(i, len(a.factors))][0]


@builtin("nthExponent", "(Factored D, Integer) -> Integer", example="nthExponent(factor 360, 2)")
def nth_exponent(a: Product, i: fmpz) -> int:
    """The exponent of the factor at this position."""
    return a.factors[position(i, len(a.factors))][1]


@builtin("unit", "Factored D -> D", example="unit factor(-12)")
def unit(a: Product) -> Any:
    """What stands before the factors."""
    return a.unit


@builtin("expand", "Factored D -> D", example="expand factor 360")
def expand(a: Product) -> Any:
    """The product, multiplied out."""
    return a.value


@builtin("expand", "D -> D", "Ring")
def expanded_already(a: E) -> E:
    return a
