"""Bezout's own functions. Their names are not reserved: a user's variable or procedure of the same name takes over."""

from __future__ import annotations

from bezout.categories import EuclideanDomain
from bezout.curves.common import common
from bezout.domains import ZZ
from bezout.languages.singular.builtins.polynomials import only_variable, variable_index
from bezout.languages.singular.dispatch import builtin
from bezout.languages.singular.values import BigInt, List, Working
from bezout.polynomials import Polynomial
from bezout.teaching.eea_table import eea_table


@builtin("eea", example='eea(126, 35); ring r = 0,x,dp; eea(x3-1, 2x2-2, "monic").gcd;')
def eea_of_integers(f: BigInt, g: BigInt, variant: str = "traditional") -> Working:
    """The table of the extended Euclidean algorithm, "traditional" or "monic". Its parts are .gcd, .s, .t and .rows."""
    return Working(eea_table(ZZ, f, g, variant), None)


@builtin("eea")
def eea_of_polynomials(f: Polynomial, g: Polynomial, variant: str = "traditional") -> Working:
    """For polynomials in one variable."""
    ring, i = f.ring, only_variable(f, g)
    k_x = ring.univariate_ring(i)
    assert isinstance(k_x, EuclideanDomain)
    return Working(eea_table(k_x, ring.to_univariate(f, i), ring.to_univariate(g, i), variant), ring)


@builtin("common", example="ring r = 0,(x,y),dp; common(x2+y2-1, xy-1, x, y);")
def common_points(f: Polynomial, g: Polynomial, x: Polynomial, y: Polynomial) -> List:
    """The common points of two curves in good position. An item [x, Y, P] is (a, Y(a)) for all roots a of P."""
    found = common(f, g, variable_index(x), variable_index(y))
    return List([List([points.x, points.Y, points.P], meaning=points) for points in found.points], meaning=found)
