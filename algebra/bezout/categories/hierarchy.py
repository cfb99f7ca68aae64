"""The categories by name: what each descends from, and what it adds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from bezout import categories as c
from bezout.categories.quotients import QuotientField


@dataclass(frozen=True)
class Category:
    name: str
    parents: tuple[str, ...]
    meaning: str
    holds: Callable[[object], bool]
    """Whether a domain is in it."""
    kind: type | None = None
    """Its class, if it has one."""

    def descends_from(self, name: str) -> bool:
        return self.name == name or any(CATEGORIES[parent].descends_from(name) for parent in self.parents)


CATEGORIES: dict[str, Category] = {}


def _named(name: str, parents: str, meaning: str, holds: Callable[[object], bool], kind: type | None = None) -> None:
    CATEGORIES[name] = Category(name, tuple(parents.split()), meaning, holds, kind)


def _of_class(kind: type, name: str = "") -> None:
    """The class itself tells the parents, and the first line of its description the meaning."""
    parents = " ".join(parent.__name__ for parent in kind.__bases__ if parent.__name__ in CATEGORIES)
    _named(name or kind.__name__, parents, (kind.__doc__ or "").split("\n")[0], lambda D: isinstance(D, kind), kind)


for _kind in (
    *(c.SetCategory, c.OrderedSet, c.SemiGroup, c.Monoid),
    *(c.AbelianSemiGroup, c.AbelianMonoid, c.CancellationAbelianMonoid, c.AbelianGroup),
    *(c.OrderedAbelianSemiGroup, c.OrderedAbelianMonoid, c.OrderedCancellationAbelianMonoid, c.OrderedAbelianGroup),
    *(c.Rng, c.Ring, c.OrderedRing, c.EntireRing, c.CommutativeRing, c.IntegralDomain, c.GcdDomain),
    *(c.UniqueFactorizationDomain, c.PrincipalIdealDomain, c.EuclideanDomain, c.Field),
    *(c.Group, c.DifferentialRing, c.PolynomialFactorizationExplicit),
):
    _of_class(_kind)

_of_class(QuotientField, "QuotientFieldCategory")
_of_class(c.UnivariatePolynomials, "UnivariatePolynomialCategory")
_named("Finite", "SetCategory", "There are finitely many elements.", lambda D: bool(getattr(D, "size", None)))
_named(
    "SemiRing",
    "AbelianMonoid Monoid",
    "A ring, except that it need not have negatives.",
    lambda D: isinstance(D, c.AbelianMonoid) and isinstance(D, c.Monoid),
)
_named("DivisionRing", "EntireRing", "Every element but zero is a unit.", CATEGORIES["Field"].holds)
_named(
    "CharacteristicZero", "Ring", "No sum of ones is zero.", lambda D: isinstance(D, c.Ring) and not D.characteristic
)
_named(
    "CharacteristicNonZero", "Ring", "A sum of ones is zero.", lambda D: isinstance(D, c.Ring) and D.characteristic > 0
)
_named(
    "FiniteFieldCategory",
    "Field Finite",
    "A field of p^n elements.",
    lambda D: isinstance(D, c.Field) and bool(D.size),
)
_named(
    "OrderedIntegralDomain",
    "IntegralDomain OrderedRing",
    "An integral domain that is an ordered ring.",
    lambda D: isinstance(D, c.IntegralDomain) and isinstance(D, c.OrderedRing),
)
