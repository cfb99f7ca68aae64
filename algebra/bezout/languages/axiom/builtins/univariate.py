"""What only polynomials in one variable have."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from flint import fmpz_poly

from bezout import limits
from bezout.categories import E, IntegralDomain, P, UnivariatePolynomials
from bezout.errors import BadValue, DivisionByZero
from bezout.euclid import resultant
from bezout.euclid.remainder_sequences import subresultant_sequence
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.shared import frozen
from bezout.languages.axiom.values.types import Type
from bezout.polynomials.named_terms import from_named_terms

_ONE = "UnivariatePolynomialCategory"


@builtin("coefficient", "(D, NonNegativeInteger) -> R", _ONE)
def coefficient(D: UnivariatePolynomials[P, E], f: P, k: int) -> E:
    return D.coefficient(f, k) if k <= D.degree(f) else D.base.zero


@builtin("monomial", "(R, NonNegativeInteger) -> D", _ONE)
def monomial(D: UnivariatePolynomials[P, E], a: E, k: int) -> Any:
    return from_named_terms(D, [(((D.variable, k),), frozen(a))])


@builtin("monomial", "(D, NonNegativeInteger) -> SparseUnivariatePolynomial D", "Ring")
def anonymous_monomial(T: Type, a: E, k: int) -> Any:
    return monomial(c.Sparse(T).domain, a, k)


@builtin("resultant", "(D, D) -> R", _ONE)
def resultant_of(D: UnivariatePolynomials[P, E], f: P, g: P) -> E:
    return resultant.resultant(D, f, g)


@builtin("discriminant", "D -> R", _ONE)
def discriminant(D: UnivariatePolynomials[P, E], f: P) -> E | Declined:
    return resultant.discriminant(D, f) if isinstance(D, IntegralDomain) else DECLINED


@builtin("monicDivide", "(D, D) -> Record(quotient: D, remainder: D)", _ONE)
def monic_divide(D: UnivariatePolynomials[P, E], f: P, g: P) -> tuple[P, P]:
    if D.leading_coefficient(g) != D.base.one:
        raise BadValue("the divisor is not monic.")
    return D.long_division(f, g)


@builtin(
    "pseudoDivide",
    "(D, D) -> Record(coef: R, quotient: D, remainder: D)",
    _ONE,
    example="p : UP(x, INT) := x^2 - 1; pseudoDivide(p, 2*x - 1)",
)
def pseudo_divide(D: UnivariatePolynomials[P, E], f: P, g: P) -> tuple[E, P, P] | Declined:
    """coef*f = quotient*g + remainder, where coef is lc(g)^(deg f - deg g + 1)."""
    if not isinstance(D.base, IntegralDomain):
        return DECLINED
    if not g:
        raise DivisionByZero
    scale = D.base.power(D.leading_coefficient(g), max(D.degree(f) - D.degree(g) + 1, 0))
    return scale, *resultant.pseudo_division(D, f, g)


@builtin("pseudoRemainder", "(D, D) -> D", _ONE, example="p : UP(x, INT) := x^2 - 1; pseudoRemainder(p, 2*x - 1)")
def pseudo_remainder(D: UnivariatePolynomials[P, E], f: P, g: P) -> P | Declined:
    """The remainder of `pseudoDivide`."""
    return found[2] if isinstance(found := pseudo_divide(D, f, g), tuple) else found


@builtin("pseudoQuotient", "(D, D) -> D", _ONE, example="p : UP(x, INT) := x^2 - 1; pseudoQuotient(p, 2*x - 1)")
def pseudo_quotient(D: UnivariatePolynomials[P, E], f: P, g: P) -> P | Declined:
    """The quotient of `pseudoDivide`."""
    return found[1] if isinstance(found := pseudo_divide(D, f, g), tuple) else found


@builtin("subResultantGcd", "(D, D) -> D", _ONE, example="subResultantGcd(x^3 - 1, 2*x^2 - 2)")
def last_subresultant(D: UnivariatePolynomials[P, E], f: P, g: P) -> P | Declined:
    """The last member of the subresultant sequence, which is a constant multiple of the gcd. A constant gives 1."""
    if not isinstance(D.base, IntegralDomain):
        return DECLINED
    f, g = sorted((f, g), key=D.degree, reverse=True)
    last: P = [g or f, *(row.r for row in subresultant_sequence(D, f, g))][-1]
    return last if D.degree(last) else D.one


@builtin("vectorise", "(D, NonNegativeInteger) -> Vector R", _ONE, example="vectorise((x^2 - 2) :: UP(x, INT), 4)")
def vectorise(D: UnivariatePolynomials[P, E], f: P, n: int) -> Iterable[E]:
    """The first n coefficients, from the constant term on."""
    limits.check_entries(n)
    return (D.coefficient(f, k) for k in range(n))


@builtin("makeSUP", "D -> SparseUnivariatePolynomial R", _ONE, example="makeSUP((x^2 - 2) :: UP(x, INT))")
@builtin("unmakeSUP", "SparseUnivariatePolynomial R -> D", _ONE, example="unmakeSUP(makeSUP(x^2 - 2))$UP(t, INT)")
def renamed(f: P) -> P:
    """The polynomial, with a variable that has lost its name or got one."""
    return f


@builtin("shiftLeft", "(D, NonNegativeInteger) -> D", _ONE, example="shiftLeft(x + 1, 2)")
def shifted_left(D: UnivariatePolynomials[P, E], f: P, k: int) -> Any:
    """Times x^k."""
    return f * monomial(D, D.base.one, k)


@builtin("shiftRight", "(D, NonNegativeInteger) -> D", _ONE, example="shiftRight(x^3 + x^2 + 1, 2)")
def shifted_right(D: UnivariatePolynomials[P, E], f: P, k: int) -> P:
    """The quotient by x^k."""
    return D.from_terms((j - k, a) for j, a in D.terms(f) if j >= k)


@builtin("cyclotomic", "PositiveInteger -> SparseUnivariatePolynomial Integer", example="cyclotomic 12")
def cyclotomic(n: int) -> fmpz_poly:
    """The monic polynomial whose roots are the primitive n-th roots of unity."""
    limits.check_degree(n)
    return fmpz_poly.cyclotomic(n)
