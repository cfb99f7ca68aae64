"""Quotients, common divisors and factors of polynomials."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from bezout.categories import Division, EuclideanDomain, Field, GcdDomain, IntegralDomain
from bezout.domains import ZZ
from bezout.errors import BadValue, DivisionByZero, NotSupported
from bezout.euclid.eea import extended_gcd
from bezout.groebner.division import Divisors
from bezout.ideals import Ideal
from bezout.languages.singular.builtins.polynomials import variable_index
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.values.types import IntVec, List, Value
from bezout.polynomials import Ordering, Polynomial, PolynomialRing, monomials
from bezout.polynomials.guards import only_variable
from bezout.polynomials.single_terms import quotient_by_term

if TYPE_CHECKING:
    from bezout.polynomials.factorizations import Factored


def _divided(f: Polynomial, g: Polynomial) -> Division[Polynomial]:
    """Long division with the last variable as the main one, whatever the ring's ordering."""
    if not g:
        raise DivisionByZero
    ring = f.ring
    if isinstance(ring, IntegralDomain) and (exact := ring.try_divide(f, g)) is not None:
        return Division(exact, ring.zero)
    if len(g) == 1 and not isinstance(ring.base, Field):
        (b, d), kind = g.term(0), kind_of(ring.base)
        terms = ((monomials.quotient(a, b), kind.quotient(c, d)) for a, c in f.terms() if monomials.divides(b, a))
        q = ring.from_terms(terms)
        return Division(q, f - q * g)
    other = ring.with_ordering(Ordering.simple("rp", len(ring.names)))
    if isinstance(ring.base, Field):
        [q], r = Divisors(other, [other.adopt(g)]).divide(other.adopt(f))
    else:
        from bezout.groebner.buchberger.strong import strong_division

        q, r = strong_division(other.adopt(f), other.adopt(g))
        if r and not ring.base.is_unit(other.adopt(g).leading_coefficient):
            raise NotSupported(
                "division with remainder by a polynomial that does not lead with a unit is not supported."
            )
    return Division(ring.adopt(q), ring.adopt(r))


@lru_cache(16)
def _is_exact_field(ring: PolynomialRing) -> bool:
    return isinstance(ring.base, Field) and kind_of(ring.base).is_exact


@operator("/", "div")
def quotient(f: Polynomial, g: Polynomial) -> Polynomial:
    if len(g) == 1 and _is_exact_field(f.ring):
        return quotient_by_term(f, g)
    return _divided(f, g).quotient


@operator("mod")
def remainder(f: Polynomial, g: Polynomial) -> Polynomial:
    if len(g) == 1 and _is_exact_field(f.ring):
        return f - quotient_by_term(f, g) * g
    return _divided(f, g).remainder


@builtin("gcd")
def gcd(f: Polynomial, g: Polynomial) -> Polynomial:
    """It is scaled as the elements of a Gröbner basis are."""
    ring = f.ring
    if not isinstance(ring, GcdDomain):
        raise NotSupported("`gcd` of polynomials over coefficients with zero divisors is not supported.")
    return ring.conventional(ring.gcd(f, g))


@builtin("extgcd")
def extgcd(f: Polynomial, g: Polynomial) -> List:
    """For polynomials in one variable over a field."""
    ring, i = f.ring, only_variable(f, g)
    if ring.base is ZZ and f.is_constant and g.is_constant:
        return List(list(map(ring.constant, extended_gcd(ZZ, f.leading_coefficient, g.leading_coefficient))))
    k_x = ring.univariate_ring(i)
    if not isinstance(k_x, EuclideanDomain):
        raise NotSupported("`extgcd` of polynomials over coefficients that are not a field is not supported.")
    identity = extended_gcd(k_x, ring.to_univariate(f, i), ring.to_univariate(g, i))
    return List([ring.from_univariate(h, i) for h in identity])


@builtin("resultant", example="ring r = 0,(x,y),dp; resultant(x2+y2-1, x-y, y);")
def resultant(f: Polynomial, g: Polynomial, x: Polynomial) -> Polynomial:
    """The determinant of the Sylvester matrix of f and g as polynomials in x."""
    return f.ring.resultant(f, g, variable_index(x))


@builtin("cleardenom", example="ring r = 0,x,dp; cleardenom(x/2+1/3);")
def cleardenom(f: Polynomial) -> Polynomial:
    """The multiple whose coefficients have no denominator and no common factor, the first one positive."""
    base = f.ring.base
    if kind_of(base).is_exact and not base.size:
        return f.ring.conventional(f)
    return f if kind_of(base).names or kind_of(base).is_positive(f.leading_coefficient) else -f


@builtin("factorize", example="ring r = 0,(x,y),dp; factorize(2x3y-2xy3);")
def factorize(f: Polynomial, mode: int = 0) -> Value:
    """The list of a constant and the irreducible factors, and of their multiplicities. The factors come by degree, then
    by their terms. Mode 2 leaves out the constant, 1 gives only the ideal of the factors, and 3 their product."""
    from bezout.polynomials.factorizations import factored

    _check_mode(mode)
    return _in_mode(factored(f), mode)


@builtin("sqrfree", example="ring r = 0,(x,y),dp; sqrfree(3*(x2-1)^2*y);")
def sqrfree(f: Polynomial, mode: int = 0) -> Value:
    """As `factorize`, but with one square-free factor for each multiplicity, in increasing order."""
    from bezout.polynomials.factorizations import square_free_factored

    _check_mode(mode)
    return _in_mode(square_free_factored(f), mode)


def _check_mode(mode: int) -> None:
    if not 0 <= mode <= 3:
        raise BadValue(f"the mode is 0, 1, 2 or 3, and this is {mode}.")


def _in_mode(product: Factored, mode: int) -> Value:
    import bezout.layout.coefficients  # noqa: F401  (registers how a product is typeset)

    ring = product.constant.ring
    if mode and product.constant:
        product = type(product)(ring.one, product.factors)
    if mode == 3:
        return product.constant * product.square_free_part()
    powers = [(product.constant, 1), *product.factors] if mode == 0 or not product.factors else product.factors
    factors = Ideal(ring, tuple(p for p, _ in powers), is_listing=True)
    return factors if mode == 1 else List([factors, IntVec([e for _, e in powers])], product)
