"""What `has` asks, and what `)show` tells."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import ATTRIBUTES, AbelianGroup, CommutativeRing, Field, LeftModule, OrderedSet
from bezout.categories.hierarchy import CATEGORIES
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.characters import CHARACTER
from bezout.languages.axiom.values.constructors import ALGEBRAIC, INTEGER, MONOGENIC, POLYNOMIALS, RATIONAL
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Constructor, Type
from bezout.layout import Notation
from bezout.layout.nodes import Node, Words

MODULES = {
    "LeftModule": "An abelian group on which the ring R acts from the left.",
    "RightModule": "An abelian group on which the ring R acts from the right.",
    "BiModule": "A left module over R and a right module over S.",
    "Module": "A left and a right module over the commutative ring R, with r*a = a*r.",
    "Algebra": "A ring that is a module over the commutative ring R.",
}
WITH_A_TYPE = {
    "CoercibleTo": "Its elements can be taken to the type R by `coerce`.",
    "CoercibleFrom": "The elements of the type R can be taken to it by `coerce`.",
    "ConvertibleTo": "Its elements can be taken to the type R by `convert`.",
    "PartialDifferentialRing": "A ring with a derivation for each value of the type R.",
    "RetractableTo": "It contains the type R, and `retractIfCan` tells whether an element lies in that.",
}
_OTHERS = {
    "Join": "Join(A, B) has the types that have both A and B.",
    "BasicType": "Its elements can be compared for equality.",
    "Comparable": "Its elements have an order, which need not respect their arithmetic.",
    "CommutativeStar": "Its multiplication is commutative.",
    "RadicalCategory": "Its elements have roots.",
    "TranscendentalFunctionCategory": "Its elements have logarithms and exponentials.",
    "OrderedSemiGroup": "A semigroup with an order that products respect.",
    "OrderedMonoid": "A monoid with an order that products respect.",
}
PROPERTIES = {
    "finiteAggregate": "It has finitely many members.",
    "shallowlyMutable": "Its members can be replaced in place.",
    "unitsKnown": "`recip` fails only for what is not a unit.",
}
_ARRAYS = "Vector OneDimensionalArray FlexibleArray PrimitiveArray String Bits"
_BAGS = "Set Multiset Stack ArrayStack Queue Dequeue Heap"
_COLLECTIONS = f"{_ARRAYS} {_BAGS} List Stream"
_TABLES = "Table EqTable SparseTable AssociationList"
_INDEXED = f"{_ARRAYS} List Stream {_TABLES} DirectProduct"
_HOLDERS = f"{_INDEXED} {_BAGS} Matrix SquareMatrix TwoDimensionalArray BinaryTree BinarySearchTree BalancedBinaryTree"
_AGGREGATES = {
    "Aggregate": (0, _HOLDERS, "Its values hold members."),
    "HomogeneousAggregate": (1, _HOLDERS, "Its values hold members of one type."),
    "Collection": (1, _COLLECTIONS, "An aggregate that can be made from a list of its members."),
    "BagAggregate": (1, _BAGS, "Members can be put in and taken out."),
    "StackAggregate": (1, "Stack ArrayStack Dequeue", "A bag whose newest member is taken out first."),
    "QueueAggregate": (1, "Queue Dequeue", "A bag whose oldest member is taken out first."),
    "Eltable": (
        2,
        _INDEXED,
        "Its values can be applied to those of the first type, and give the second.",
    ),
    "IndexedAggregate": (2, _INDEXED, "An aggregate with indices of the first type."),
    "LinearAggregate": (1, f"{_ARRAYS} List Stream", "A collection whose indices are consecutive integers."),
    "FiniteLinearAggregate": (1, f"{_ARRAYS} List", "A linear aggregate with finitely many members."),
    "OneDimensionalArrayAggregate": (1, _ARRAYS, "A finite linear aggregate that is stored in one piece."),
    "ListAggregate": (1, "List", "A finite linear aggregate that is stored in linked cells."),
}
"""The number of arguments, the constructors whose types have it, and its meaning."""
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
    "FiniteAbelianMonoidRing": (POLYNOMIALS, "Finite sums of terms, with coefficients in R and exponents in a monoid."),
    "RealNumberSystem": ((c.FLOAT.constructor,), "A model of the real numbers."),
    "IntegerNumberSystem": ((INTEGER.constructor,), "A model of the integers."),
    "AlgebraicallyClosedField": ((ALGEBRAIC.constructor,), "A field in which every polynomial has a root."),
    "MonogenicAlgebra": (MONOGENIC, "A ring with one root of a polynomial adjoined."),
}
PARAMETERS = {
    **dict.fromkeys((*MODULES, *WITH_A_TYPE, "UnivariatePolynomialCategory", "QuotientFieldCategory"), 1),
    **{name: count for name, (count, _, _) in _AGGREGATES.items()},
    "BiModule": 2,
    "FiniteAbelianMonoidRing": 2,
    "PolynomialCategory": 3,
}
"""How many types stand after the name of a category."""
NAMES = frozenset(
    {
        *PROPERTIES,
        *_AGGREGATES,
        *_OF_CONSTRUCTORS,
        *CATEGORIES,
        *ATTRIBUTES,
        *MODULES,
        *WITH_A_TYPE,
        *_OTHERS,
        *SPELLINGS,
    }
)


class _Constructors(Constructor):
    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return Words(str(a))


CONSTRUCTOR = _Constructors("Constructor", doc="The type of your own definitions that take arguments.")()


@dataclass(frozen=True)
class Category:
    """A category or an attribute. That of a module, of fractions or of polynomials names the rings it is over."""

    name: str
    over: tuple[Any, ...] = ()
    definition: Any = None
    """That of a category of the user's."""

    def __str__(self) -> str:
        return f"{self.name}({','.join(map(str, self.over))})" if self.over else self.name


def has(T: Type, category: Category) -> bool:
    name = category.name
    if name in ("Join", "Type") and not category.definition:
        return all(has(T, part) for part in category.over)
    if (claimed := getattr(T, "categories", None)) is not None or category.definition:
        is_any = name in CATEGORIES and not category.over and not category.definition
        return category in (claimed or ()) or (is_any and any(each.name == name for each in claimed or ()))
    if (own := T.constructor.has(T, name)) is not None:
        return own
    if name in _AGGREGATES or name in PROPERTIES:
        return _is_aggregate(T, name, category.over)
    if name in WITH_A_TYPE or name in _OTHERS or name == "DifferentialRing":
        return _has_by_construction(T, name, *category.over)
    if name == "PolynomialFactorizationExplicit":  # Over Z, Q and the prime fields it is FLINT that factors.
        return c.is_ring(T) and has(c.Sparse(T), Category("UniqueFactorizationDomain"))
    if name in ATTRIBUTES:
        return T.domain is not None and name in T.domain.attributes
    if name in MODULES:
        return all(_is_module(T, R, name) for R in category.over)
    if name in _OF_CONSTRUCTORS:
        return T.constructor in _OF_CONSTRUCTORS[name][0] and all(R is T.base for R in category.over[:1])
    return CATEGORIES[name].holds(T.domain) and all(R is T.base for R in category.over)


def _is_aggregate(T: Type, name: str, over: tuple[Type, ...]) -> bool:
    kind = T.constructor.name
    if name == "unitsKnown":
        return c.is_ring(T)
    if name in PROPERTIES:
        exceptions = ("Stream",) if name == "finiteAggregate" else ("DirectProduct", "SquareMatrix")
        return kind in _HOLDERS.split() and kind not in exceptions
    index, member = (
        T.arguments[:2]
        if kind in _TABLES.split()
        else (INTEGER, {"String": CHARACTER, "Bits": c.BOOLEAN}.get(kind, T.base))
    )
    return kind in _AGGREGATES[name][1].split() and over in ((), (member,), (index, member))


def _has_by_construction(T: Type, name: str, R: Type | None = None) -> bool:
    """As in FriCAS. A ring of numbers has the derivation 0, and one in several variables has no single one."""
    if name == "DifferentialRing":
        if T.constructor in (c.Fraction, c.Complex, c.SquareMatrix, c.Factored, c.Extension):
            return has(T.base, Category(name))
        is_constant = T in (INTEGER, c.FLOAT, ALGEBRAIC) or (isinstance(T.domain, Field) and bool(T.domain.size))
        return CATEGORIES[name].holds(T.domain) or (is_constant and T.constructor is not c.IntegerMod)
    if name == "CommutativeStar":
        return isinstance(T.domain, CommutativeRing) or T in c.INTEGERS
    if name in ("RadicalCategory", "TranscendentalFunctionCategory"):
        real = T.base if T.constructor is c.Complex else T
        return real is c.FLOAT or real.constructor.name == "Expression" or (T is ALGEBRAIC and name[0] == "R")
    if name == "PartialDifferentialRing":
        has_symbols = any(level.constructor.name in ("Polynomial", "Expression") for level in T.tower())
        return R is c.SYMBOL and c.is_ring(T) and has_symbols
    if name.startswith("Ordered"):
        return T is c.PI
    if name == "Comparable":
        return has(T, Category("Finite")) or (
            isinstance(T.domain, OrderedSet) or T is ALGEBRAIC
            if T.base is T or T is ALGEBRAIC
            else T.constructor not in (*c.MATRICES, c.Factored, c.Extension) and has(T.base, Category(name))
        )
    if R is None or R is c.OUTPUT_FORM:
        return T.domain is not None and name in ("BasicType", "CoercibleTo")
    if name in ("CoercibleTo", "ConvertibleTo"):
        return R is not T and contains(R, T) and R in (INTEGER, c.FLOAT) and name == "ConvertibleTo"
    if R is INTEGER:
        return T in (INTEGER, c.FLOAT, ALGEBRAIC) or (
            T.base is not T and c.is_ring(T) and has(T.base, Category(name, (R,)))
        )
    if R is RATIONAL:
        is_fraction = T.constructor is c.Fraction and has(T.base, Category(name, (INTEGER,)))
        return (
            is_fraction
            or T in (c.FLOAT, ALGEBRAIC)
            or (T.base is not T and c.is_ring(T) and has(T.base, Category(name, (R,))))
        )
    if R is c.SYMBOL:
        return (T.base if T.constructor is c.Fraction else T).constructor is c.Polynomial
    return R is T.base and R is not T and c.is_ring(T)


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
    if text := (MODULES | WITH_A_TYPE | _OTHERS | PROPERTIES).get(name) or _AGGREGATES.get(name, [""])[-1]:
        return f"{name} is a category. {text}"
    if name in _OF_CONSTRUCTORS:
        return f"{name} is a category. {_OF_CONSTRUCTORS[name][1]}"
    parents = CATEGORIES[name].parents
    descent = f" It descends from {' and '.join(parents)}." if parents else ""
    return f"{name} is a category. {CATEGORIES[name].meaning}{descent}"
