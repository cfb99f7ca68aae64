"""The categories of Davenport and Trager: the engine's type system.

A category is an abstract class: a few primitives, and whatever follows from them. A domain is an instance, so
`isinstance(domain, Field)` asks whether it is a field. Elements are plain values that support + - * == and are false
exactly when they are zero; everything else is asked of their domain.
"""

from bezout.categories.divisibility import (
    Division,
    EuclideanDomain,
    Factorization,
    Field,
    GcdDomain,
    IntegralDomain,
    PrincipalIdealDomain,
    UniqueFactorizationDomain,
)
from bezout.categories.rings import CommutativeRing, E, Element, Ring, SetCategory
from bezout.categories.univariate import P, UnivariatePolynomials

__all__ = [
    "CommutativeRing",
    "Division",
    "E",
    "Element",
    "EuclideanDomain",
    "Factorization",
    "Field",
    "GcdDomain",
    "IntegralDomain",
    "P",
    "PrincipalIdealDomain",
    "Ring",
    "SetCategory",
    "UniqueFactorizationDomain",
    "UnivariatePolynomials",
]
