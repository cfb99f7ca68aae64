"""Checks of arguments that several workings share."""

from __future__ import annotations

from typing import Any

from bezout import limits
from bezout.categories import EuclideanDomain, UnivariatePolynomials
from bezout.domains.numbers.floats import is_inexact
from bezout.errors import BadValue, NotSupported, WrongType


def check_euclidean(domain: object) -> None:
    if not isinstance(domain, EuclideanDomain):
        raise WrongType(
            "there is no division with remainder here.",
            "It takes integers, Gaussian integers, or polynomials in one variable whose coefficients are in a field.",
        )
    if is_inexact(domain):
        raise NotSupported(
            "showing this working with floats is not supported: rounding hides whether a remainder is zero.",
            "Take exact coefficients, such as 3/2 for 1.5.",
        )


def check_modulus(domain: EuclideanDomain[Any], m: Any) -> None:
    check_euclidean(domain)
    if not m or domain.is_unit(m):
        raise BadValue(
            f"the modulus is {'a unit' if m else 'zero'}.",
            "Take an integer from 2 on, or a polynomial that is not constant.",
        )


def check_polynomial(function: str, ring: Any, f: Any) -> None:
    """f must be a polynomial in one variable with exact coefficients, and not a constant."""
    if not isinstance(ring, UnivariatePolynomials) or ring.degree(f) < 1:
        raise BadValue(f"`{function}` needs a polynomial in one variable that is not constant.")
    if is_inexact(ring):
        check_euclidean(ring)
    limits.check_degree(ring.degree(f))
