"""What `has` asks, and what `)show` tells."""

from __future__ import annotations

from dataclasses import dataclass

from bezout.categories import ATTRIBUTES, AbelianGroup, CommutativeRing, Field, LeftModule
from bezout.categories.hierarchy import CATEGORIES
from bezout.languages.axiom.values.constructors import ALGEBRAIC, INTEGER, MONOGENIC, POLYNOMIALS, RATIONAL
from bezout.languages.axiom.values.types import Type

MODULES = {
    "LeftModule": "An abelian group on which the ring R acts from the left.",
    "RightModule": "An abelian group on which the ring R acts from the right.",
    "BiModule": "A left module over R and a right module over S.",
    "Module": "A left and a right module over the commutative ring R, with r*a = a*r.",
    "Algebra": "A ring that is a module over the commutative ring R.",
}
SPELLINGS = {
    "UniqueFactorisationDomain": "UniqueFactorizationDomain",
    "NaiveRing": "Ring",
    "Canonical": "canonical",
    "UFD": "UniqueFactorizationDomain",
    "EUCDOM": "EuclideanDomain",
    "GCDDOM": "GcdDomain",
    "INTDOM": "IntegralDomain",
    "COMRING": "CommutativeRing",
    "PID": "PrincipalIdealDomain",
    "FIELD": "Field",
    "RING": "Ring",
}
_OF_CONSTRUCTORS = {
    "PolynomialCategory": (POLYNOMIALS, "Polynomials in one or more variables."),
    "AlgebraicallyClosedField": ((ALGEBRAIC.constructor,), "A field in which every polynomial has a root."),
    "MonogenicAlgebra": (MONOGENIC, "A ring with one root of a polynomial adjoined."),
}
NAMES = frozenset({*_OF_CONSTRUCTORS, *CATEGORIES, *ATTRIBUTES, *MODULES, *SPELLINGS})


@dataclass(frozen=True)
class Category:
    """A category or an attribute. That of a module, of fractions or of polynomials names the rings it is over."""

    name: str
    over: tuple[Type, ...] = ()

    def __str__(self) -> str:
        return f"{self.name}({','.join(map(str, self.over))})" if self.over else self.name


def has(T: Type, category: Category) -> bool:
    name = category.name
    if name in ATTRIBUTES:
        return T.domain is not None and name in T.domain.attributes
    if name in MODULES:
        return all(_is_module(T, R, name) for R in category.over)
    if name in _OF_CONSTRUCTORS:
        return T.constructor in _OF_CONSTRUCTORS[name][0] and all(R is T.base for R in category.over[:1])
    return CATEGORIES[name].holds(T.domain) and all(R is T.base for R in category.over)


def _is_module(T: Type, R: Type, kind: str) -> bool:
    if kind in ("Module", "Algebra") and not isinstance(R.domain, CommutativeRing):
        return False
    if R is INTEGER:  # Every abelian group is one, by repeated addition.
        return isinstance(T.domain, LeftModule if kind == "Algebra" else AbelianGroup)
    if not isinstance(T.domain, LeftModule):
        return False
    if R is RATIONAL:
        return any(isinstance(level.domain, Field) and not level.domain.characteristic for level in T.tower())
    return R is T or R is T.base


def meaning(name: str) -> str:
    name = SPELLINGS.get(name, name)
    if name in ATTRIBUTES:
        return f"{name} is an attribute: {ATTRIBUTES[name]}."
    if name in MODULES:
        return f"{name} is a category. {MODULES[name]}"
    if name in _OF_CONSTRUCTORS:
        return f"{name} is a category. {_OF_CONSTRUCTORS[name][1]}"
    parents = CATEGORIES[name].parents
    descent = f" It descends from {' and '.join(parents)}." if parents else ""
    return f"{name} is a category. {CATEGORIES[name].meaning}{descent}"
