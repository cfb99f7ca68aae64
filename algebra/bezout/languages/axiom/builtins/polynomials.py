"""What polynomials of all kinds have: terms, coefficients and degrees."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.categories import E, GcdDomain, IntegralDomain, P, Ring, UnivariatePolynomials
from bezout.categories.quotients import QuotientField
from bezout.domains import univariate_polynomials
from bezout.errors import BadValue
from bezout.euclid import resultant
from bezout.languages.axiom.runtime.dispatch import InCoefficients, builtin
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert, generator
from bezout.languages.axiom.values.polynomial_types import described
from bezout.languages.axiom.values.types import Type, Value
from bezout.polynomials.any_variables import NamedPolynomial, Powers
from bezout.polynomials.named_terms import coefficient_of, from_named_terms, named_terms, variables_in

_ANY = "PolynomialCategory"


def _check_own(T: Type, f: P, x: str) -> None:
    if not c.adjoins(T, x) and x in variables_in(T.domain, f):
        raise InCoefficients(f"in {T}, `{x}` is part of the coefficients.", "Convert the polynomial: p :: POLY INT")


def _exponents(T: Type, f: P, x: str) -> list[int]:
    _check_own(T, f, x)
    return [dict(powers).get(x, 0) for powers, _ in named_terms(T.domain, f)]


@builtin("degree", "D -> NonNegativeInteger", "UnivariatePolynomialCategory", example="degree(x^2*y + x, x)")
def degree(D: UnivariatePolynomials[P, E], f: P) -> fmpz | int:
    """The highest exponent. Zero has the degree 0."""
    return max(D.degree(f), 0)


@builtin("degree", "(D, Symbol) -> NonNegativeInteger", _ANY)
def degree_in(T: Type, f: P, x: str) -> int:
    """In one of several variables."""
    return max(_exponents(T, f, x), default=0)


@builtin("degree", "(D, List Symbol) -> List NonNegativeInteger", _ANY)
def degrees_in(T: Type, f: P, names: Sequence[str]) -> Iterable[fmpz | int]:
    return (degree_in(T, f, x) for x in names)


@builtin("degree", "D -> Value", _ANY)
def leading_exponents(T: Type, f: P) -> Value:
    """Without a variable, the exponents of the leading monomial."""
    powers = named_terms(T.domain, f)[0][0] if f else ()
    if T.constructor in (c.Distributed, c.Homogeneous):
        return convert(exponents_of(T, powers), c.Vector(c.NNI))
    return exponents_of(T, powers) if _has_own_variables(T) else Value(c.Exponents(c.SYMBOL), powers)


def _has_own_variables(T: Type) -> bool:
    return T.constructor in (c.General, c.NewSparse)


def exponents_of(T: Type, powers: Powers) -> Value:
    """A monomial, in the type of the exponents of T."""
    if T.constructor in c.UNIVARIATE:
        return Value(c.NNI, fmpz(sum(e for _, e in powers)))
    E = described(T)[1]
    return Value(
        E, powers if E.constructor is c.Exponents else Chain(fmpz(dict(powers).get(x, 0)) for x in c.adjoined(T))
    )


@builtin("minimumDegree", "(D, Symbol) -> NonNegativeInteger", _ANY, example="minimumDegree(x^3 + x^2, x)")
def least_degree_in(T: Type, f: P, x: str) -> int:
    """The lowest exponent."""
    return min(_exponents(T, f, x), default=0)


@builtin("minimumDegree", "D -> NonNegativeInteger", "UnivariatePolynomialCategory")
def least_degree(T: Type, f: P) -> int:
    return least_degree_in(T, f, T.domain.variable)


@builtin("totalDegree", "D -> NonNegativeInteger", _ANY, example="totalDegree(x^2*y + x)")
def total_degree(D: Ring[P], f: P) -> int:
    """The greatest sum of the exponents of a term."""
    return max((sum(e for _, e in powers) for powers, _ in named_terms(D, f)), default=0)


@builtin("totalDegree", "(D, List Symbol) -> NonNegativeInteger", _ANY)
def total_degree_in(T: Type, f: P, names: Sequence[str]) -> int:
    return max(map(sum, zip(*(_exponents(T, f, x) for x in set(names)), strict=True)), default=0)


@builtin("coefficient", "(D, Symbol, NonNegativeInteger) -> D", _ANY, example="coefficient(3*x^2*y + x, x, 2)")
def coefficient_in(T: Type, f: P, x: str, k: int) -> Any:
    """The coefficient of x^k."""
    _check_own(T, f, x)
    return coefficient_of(T.domain, f, x, k)


@builtin("coefficient", "(D, List Symbol, List NonNegativeInteger) -> D", _ANY)
def coefficient_in_several(T: Type, f: P, names: Sequence[str], exponents: Sequence[fmpz]) -> P:
    if len(names) != len(exponents):
        raise BadValue("there must be as many exponents as variables.")
    for x, k in zip(names, exponents, strict=True):
        f = coefficient_in(T, f, x, int(k))
    return f


@builtin("coefficients", "D -> List R", _ANY, example="coefficients(3*x^2*y + x)")
def coefficients(D: Ring[P], f: P) -> Any:
    """The coefficients that are not zero, the leading one first."""
    return (a for _, a in named_terms(D, f))


@builtin("monomials", "D -> List D", _ANY, example="monomials(3*x^2*y + x)")
def monomials(D: Ring[P], f: P) -> Iterable[P]:
    """The terms, the leading one first."""
    return (from_named_terms(D, [term]) for term in named_terms(D, f))


@builtin("primitiveMonomials", "D -> List D", _ANY, example="primitiveMonomials(3*x^2*y + x)")
def bare_monomials(D: Any, f: P) -> Iterable[P]:
    """The terms without their coefficients."""
    return (from_named_terms(D, [(powers, D.base.one)]) for powers, _ in named_terms(D, f))


@builtin("numberOfMonomials", "D -> NonNegativeInteger", _ANY, example="numberOfMonomials((x + y)^5)")
def count_terms(D: Ring[P], f: P) -> int:
    """The number of terms."""
    return len(f if isinstance(f, NamedPolynomial) else named_terms(D, f))


@builtin("monomial?", "D -> Boolean", _ANY, example="monomial?(3*x*y)")
def is_monomial(D: Ring[P], f: P) -> bool:
    """Whether it has just one term."""
    return count_terms(D, f) == 1


@builtin("monomial", "(D, Symbol, NonNegativeInteger) -> D", _ANY, example="monomial(3, x, 2)")
def monomial(T: Type, a: P, x: str, k: int) -> P | Declined:
    """a*x^k."""
    return (
        a * from_named_terms(T.domain, [(((x, k),) if k else (), T.base.domain.one)]) if c.adjoins(T, x) else DECLINED
    )


@builtin("leadingCoefficient", "D -> R", _ANY, example="leadingCoefficient(3*x^2*y + x)")
def leading_coefficient(D: Any, f: P) -> Any:
    """The coefficient of the leading term. In a Polynomial, a later letter is a more important variable."""
    return named_terms(D, f)[0][1] if f else D.base.zero


@builtin("leadingMonomial", "D -> D", _ANY, example="leadingMonomial(3*x^2*y + x)")
def leading_term(D: Ring[P], f: P) -> Any:
    """The leading term, with its coefficient."""
    return from_named_terms(D, named_terms(D, f)[:1])


@builtin("reductum", "D -> D", _ANY, example="reductum(3*x^2*y + x)")
def reductum(D: Ring[P], f: P) -> Any:
    """Without the leading term."""
    return f - leading_term(D, f)


@builtin("ground?", "D -> Boolean", _ANY, example="ground?(x - x + 1)")
def is_constant(D: Ring[P], f: P) -> bool:
    """Whether no variable occurs."""
    return total_degree(D, f) == 0


@builtin("ground", "D -> R", _ANY, example="ground(x - x + 1)")
def constant(D: Ring[P], f: P) -> Any:
    """A constant polynomial as a coefficient."""
    if not is_constant(D, f):
        raise BadValue("this polynomial is not a constant.")
    return leading_coefficient(D, f)


@builtin("variables", "D -> List Symbol", _ANY, example="variables(x*y + z)")
def variables(T: Type, f: P) -> list[str]:
    """The variables that occur, the main one first."""
    names = {x for powers, _ in named_terms(T.domain, f) for x, _ in powers}
    return [x for x in c.adjoined(T) or sorted(names, reverse=True) if x in names]


@builtin("variables", "D -> Value", _ANY, when=_has_own_variables, special=True)
def own_variables(T: Type, f: P) -> Value:
    return Value(c.List(described(T)[2]), Chain(variables(T, f)))


@builtin("variables", "D -> List Symbol", "QuotientFieldCategory")
def variables_of_fraction(D: QuotientField[E], f: E) -> list[str]:
    return sorted(variables_in(D, f), reverse=True)


@builtin("mainVariable", 'D -> Union(Symbol, "failed")', _ANY, example="mainVariable(x*y)")
def main_variable(T: Type, f: P) -> str | None:
    """The most important variable that occurs."""
    return next(iter(variables(T, f)), None)


@builtin("mainVariable", "D -> Value", _ANY, when=_has_own_variables, special=True)
def own_main_variable(T: Type, f: P) -> Value:
    x = main_variable(T, f)
    return Value(c.Union(described(T)[2], c.FAILED), (0, x) if x else (1, c.FAILED.raw))


@builtin("content", "D -> R", _ANY, example="content(6*x + 4)")
def content(D: Any, f: P) -> Any:
    """The gcd of the coefficients."""
    return D.base.gcd_of(coefficients(D, f)) if isinstance(D.base, GcdDomain) else DECLINED


@builtin("content", "(D, Symbol) -> D", _ANY)
def content_in(T: Type, f: P, x: str) -> P | Declined:
    """As a polynomial in x."""
    parts = (coefficient_of(T.domain, f, x, k) for k in set(_exponents(T, f, x)))
    return T.domain.gcd_of(parts) if isinstance(T.domain, GcdDomain) else DECLINED


@builtin("primitivePart", "D -> D", _ANY, example="primitivePart(6*x + 4)")
def primitive_part(D: Ring[P], f: P) -> Any:
    """Divided by its content, and in its canonical form."""
    if not isinstance(D, GcdDomain):
        return DECLINED
    return D.normal(D.exact_quotient(f, D.embed(content(D, f)))) if f else f


@builtin("primitivePart", "(D, Symbol) -> D", _ANY)
def primitive_part_in(T: Type, f: P, x: str) -> Any:
    if not isinstance(D := T.domain, GcdDomain):
        return DECLINED
    return D.normal(D.exact_quotient(f, content_in(T, f, x))) if f else f


def in_variable(T: Type, x: str, *polynomials: Any) -> list[Any]:
    """The polynomials in x over T, and then each of these as one of them."""
    limits.check_degree(max((k for f in polynomials for k in _exponents(T, f, x)), default=0))
    ring = univariate_polynomials(T.domain, x)
    terms = (((k, coefficient_of(T.domain, f, x, k)) for k in set(_exponents(T, f, x))) for f in polynomials)
    return [ring, *(ring.from_terms(list(each)) for each in terms)]


def at_variable(T: Type, ring: Any, f: Any) -> Any:
    """The inverse of `in_variable`."""
    return ring.evaluate(f, generator(T, ring.variable)) if c.adjoins(T, ring.variable) else ring.coefficient(f, 0)


@builtin("univariate", "(D, Symbol) -> SparseUnivariatePolynomial D", _ANY, example="univariate(x^2*y + 1, x)")
def univariate_in(T: Type, f: P, x: str) -> Any:
    """As a polynomial in x, whose variable loses its name."""
    return in_variable(T, x, f)[1]


@builtin("univariate", "D -> SparseUnivariatePolynomial R", _ANY)
def univariate(T: Type, f: P) -> Any:
    if len(variables(T, f)) > 1:
        raise BadValue("this polynomial has more than one variable.", "Name one: univariate(p, x)")
    terms = named_terms(T.domain, f)
    return from_named_terms(c.Sparse(T.base).domain, terms)


@builtin(
    "multivariate", "(SparseUnivariatePolynomial D, Symbol) -> Value", example="multivariate(univariate(x^2 + 1), t)"
)
def multivariate(T: Type, f: Any, x: str) -> Value:
    """With x for the variable that has no name."""
    P = T if T.constructor in (c.Polynomial, *c.ORDERED_POLYNOMIALS) and c.adjoins(T, x) else c.Polynomial(T)
    terms, t = c.Sparse(T).domain.terms(f), generator(P, x)
    return Value(P, P.domain.sum(convert(Value(T, a), P).raw * P.domain.power(t, k) for k, a in terms))


@builtin("resultant", "(D, D, Symbol) -> D", _ANY, example="resultant(x^2 + y^2 - 1, x - y, y)")
def resultant_in(T: Type, f: P, g: P, x: str) -> Any:
    """The determinant of Sylvester's matrix, for polynomials in x."""
    if T.constructor is c.Polynomial:
        return T.domain.resultant(f, g, x)
    return resultant.resultant(*in_variable(T, x, f, g))


@builtin("discriminant", "(D, Symbol) -> D", _ANY, example="discriminant(a*x^2 + b*x + c, x)")
def discriminant_in(T: Type, f: P, x: str) -> P | Declined:
    """It vanishes exactly when there is a repeated root."""
    return resultant.discriminant(*in_variable(T, x, f)) if isinstance(T.domain, IntegralDomain) else DECLINED


@builtin("monicDivide", "(D, D, Symbol) -> Record(quotient: D, remainder: D)", _ANY, "monicDivide(x^2 + y, x - y, x)")
def monic_divide_in(T: Type, f: P, g: P, x: str) -> Any:
    """Division with remainder by a polynomial that is monic in x."""
    ring, f, g = in_variable(T, x, f, g)
    if ring.leading_coefficient(g) != T.domain.one:
        raise BadValue("the divisor is not monic.")
    return (at_variable(T, ring, h) for h in ring.long_division(f, g))
