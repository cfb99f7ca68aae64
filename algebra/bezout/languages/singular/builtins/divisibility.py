"""Quotients, common divisors and factors of polynomials."""

from __future__ import annotations

from bezout.categories import Division, EuclideanDomain, GcdDomain
from bezout.domains import QQ
from bezout.errors import DivisionByZero
from bezout.euclid.eea import extended_gcd
from bezout.groebner.division import Divisors
from bezout.languages.singular.builtins.polynomials import only_variable, variable_index
from bezout.languages.singular.dispatch import builtin, operator
from bezout.languages.singular.values import List
from bezout.polynomials import Ordering, Polynomial


def _divided(f: Polynomial, g: Polynomial) -> Division[Polynomial]:
    """Long division with the last variable as the main one, whatever the ring's ordering."""
    if not g:
        raise DivisionByZero
    ring = f.ring
    assert isinstance(ring, GcdDomain)
    if (exact := ring.try_divide(f, g)) is not None:
        return Division(exact, ring.zero)
    other = ring.with_ordering(Ordering.simple("rp", len(ring.names)))
    [q], r = Divisors(other, [other.adopt(g)]).divide(other.adopt(f))
    return Division(ring.adopt(q), ring.adopt(r))


@operator("/", "div")
def quotient(f: Polynomial, g: Polynomial) -> Polynomial:
    return _divided(f, g).quotient


@operator("mod")
def remainder(f: Polynomial, g: Polynomial) -> Polynomial:
    return _divided(f, g).remainder


@builtin("gcd")
def gcd(f: Polynomial, g: Polynomial) -> Polynomial:
    """Over the rationals it has coprime integer coefficients, and otherwise it is monic."""
    ring = f.ring
    assert isinstance(ring, GcdDomain)
    return ring.tidy(ring.gcd(f, g))


@builtin("extgcd")
def extgcd(f: Polynomial, g: Polynomial) -> List:
    """For polynomials in one variable."""
    ring, i = f.ring, only_variable(f, g)
    k_x = ring.univariate_ring(i)
    assert isinstance(k_x, EuclideanDomain)
    identity = extended_gcd(k_x, ring.to_univariate(f, i), ring.to_univariate(g, i))
    return List([ring.from_univariate(h, i) for h in identity])


@builtin("resultant", example="ring r = 0,(x,y),dp; resultant(x2+y2-1, x-y, y);")
def resultant(f: Polynomial, g: Polynomial, x: Polynomial) -> Polynomial:
    """The determinant of the Sylvester matrix of f and g as polynomials in x."""
    return f.ring.resultant(f, g, variable_index(x))


@builtin("cleardenom", example="ring r = 0,x,dp; cleardenom(x/2+1/3);")
def cleardenom(f: Polynomial) -> Polynomial:
    """The multiple with coprime integer coefficients, the first one positive."""
    return f.ring.tidy(f) if f.ring.base is QQ else f
