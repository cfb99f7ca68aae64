"""The categories, which are the engine's type system (Davenport and Trager 1990).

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
from bezout.categories.rings import (
    CommutativeRing,
    DifferentialRing,
    EntireRing,
    LeftModule,
    Module,
    OrderedRing,
    Ring,
    Rng,
)
from bezout.categories.sets import (
    ATTRIBUTES,
    AbelianGroup,
    AbelianMonoid,
    AbelianSemiGroup,
    CancellationAbelianMonoid,
    E,
    Element,
    Group,
    Monoid,
    OrderedAbelianGroup,
    OrderedAbelianMonoid,
    OrderedAbelianSemiGroup,
    OrderedCancellationAbelianMonoid,
    OrderedSet,
    SemiGroup,
    SetCategory,
)
from bezout.categories.univariate import (
    P,
    PolynomialFactorizationExplicit,
    PolynomialsOverDomain,
    PolynomialsOverField,
    PolynomialsOverGcdDomain,
    UnivariatePolynomials,
)

__all__ = [
    "ATTRIBUTES",
    "AbelianGroup",
    "AbelianMonoid",
    "AbelianSemiGroup",
    "CancellationAbelianMonoid",
    "CommutativeRing",
    "DifferentialRing",
    "Division",
    "E",
    "Element",
    "EntireRing",
    "EuclideanDomain",
    "Factorization",
    "Field",
    "GcdDomain",
    "Group",
    "IntegralDomain",
    "LeftModule",
    "Module",
    "Monoid",
    "OrderedAbelianGroup",
    "OrderedAbelianMonoid",
    "OrderedAbelianSemiGroup",
    "OrderedCancellationAbelianMonoid",
    "OrderedRing",
    "OrderedSet",
    "P",
    "PolynomialFactorizationExplicit",
    "PolynomialsOverDomain",
    "PolynomialsOverField",
    "PolynomialsOverGcdDomain",
    "PrincipalIdealDomain",
    "Ring",
    "Rng",
    "SemiGroup",
    "SetCategory",
    "UniqueFactorizationDomain",
    "UnivariatePolynomials",
]
