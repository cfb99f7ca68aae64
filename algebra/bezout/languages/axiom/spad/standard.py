"""What Bezout's own categories export, for a domain of the user's that claims one of them."""

from __future__ import annotations

import re
from functools import cache

from bezout.categories import ATTRIBUTES
from bezout.errors import Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.spad.structured import AGGREGATES, POLYNOMIALS, Standard
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.values.categories import PROPERTIES

_PARTIAL = 'Union(%, "failed")'

STANDARD = {
    "Type": Standard(),
    "BasicType": Standard("_= : (%, %) -> Boolean", "_~_= : (%, %) -> Boolean"),
    "SetCategory": Standard(
        derived="hash : % -> Integer; latex : % -> String", parents="BasicType; CoercibleTo OutputForm"
    ),
    "CoercibleTo": Standard("coerce : % -> R"),
    "CoercibleFrom": Standard("coerce : R -> %"),
    "ConvertibleTo": Standard("convert : % -> R"),
    "RetractableTo": Standard(
        'retractIfCan : % -> Union(R, "failed")',
        "retract : % -> R",
        'retract(a : %) : R == (r := retractIfCan(a)@Union(R, "failed"); r case R => r; error "not retractable")',
        "CoercibleFrom R",
    ),
    "Comparable": Standard("smaller? : (%, %) -> Boolean", parents="SetCategory"),
    "OrderedSet": Standard(
        "_< : (%, %) -> Boolean",
        "_>, _<_=, _>_=, smaller? : (%, %) -> Boolean; max, min : (%, %) -> %",
        "smaller?(a, b) == a < b",
        "Comparable",
    ),
    "Finite": Standard(
        "size : () -> NNI; index : PI -> %; lookup : % -> PI",
        "random : () -> %; enumerate : () -> List %",
        "random() == index(1 + random(size())); enumerate() == [index i for i in 1..size()]",
    ),
    "AbelianSemiGroup": Standard("_+ : (%, %) -> %", "_* : (PI, %) -> %"),
    "AbelianMonoid": Standard("0 : %", "zero? : % -> Boolean; _* : (NNI, %) -> %; sample : () -> %", "sample() == 0"),
    "CancellationAbelianMonoid": Standard(f"subtractIfCan : (%, %) -> {_PARTIAL}"),
    "AbelianGroup": Standard(
        "_- : % -> %",
        f"_- : (%, %) -> %; _* : (Integer, %) -> %; subtractIfCan : (%, %) -> {_PARTIAL}",
    ),
    **dict.fromkeys(
        ("OrderedAbelianSemiGroup", "OrderedAbelianMonoid", "OrderedCancellationAbelianMonoid", "OrderedRing", "Rng"),
        Standard(),
    ),
    "OrderedAbelianGroup": Standard(derived="abs : % -> %; sign : % -> Integer; positive?, negative? : % -> Boolean"),
    "SemiGroup": Standard("_* : (%, %) -> %", "_^ : (%, PI) -> %"),
    "Monoid": Standard(
        "1 : %", f"one? : % -> Boolean; _^ : (%, NNI) -> %; recip : % -> {_PARTIAL}; sample : () -> %", "sample() == 1"
    ),
    "Group": Standard(
        "inv : % -> %",
        "_/, conjugate, commutator : (%, %) -> %; _^ : (%, Integer) -> %",
        """a / b == a*inv(b); conjugate(a, b) == inv(b)*a*b; commutator(a, b) == inv(a)*inv(b)*a*b
(a : %)^(n : Integer) == if n < 0 then inv(a)^((-n)::NNI) else a^(n::NNI)""",
    ),
    "SemiRing": Standard(),
    "OrderedSemiGroup": Standard(parents="OrderedSet; SemiGroup"),
    "OrderedMonoid": Standard(parents="OrderedSemiGroup; Monoid"),
    "CommutativeStar": Standard(),
    "Ring": Standard("characteristic : () -> NNI", "coerce : Integer -> %", parents="SemiRing; BiModule(%, %)"),
    "CharacteristicZero": Standard(primitives="characteristic() == 0"),
    "CharacteristicNonZero": Standard(),
    "DifferentialRing": Standard(
        "differentiate : % -> %",
        "D : % -> %; D, differentiate : (%, NNI) -> %",
        """D(a) == differentiate a; D(a, n) == differentiate(a, n)
differentiate(a, n) == (for i in 1..n repeat a := differentiate a; a)""",
    ),
    "CommutativeRing": Standard(parents="Algebra %; CommutativeStar"),
    "EntireRing": Standard(parents="noZeroDivisors"),
    "IntegralDomain": Standard(
        f"_exquo : (%, %) -> {_PARTIAL}",
        """unitNormal : % -> Record(unit : %, canonical : %, associate : %); unitCanonical : % -> %
unit? : % -> Boolean; associates? : (%, %) -> Boolean""",
    ),
    "OrderedIntegralDomain": Standard(),
    "GcdDomain": Standard("gcd : (%, %) -> %", "lcm : (%, %) -> %; gcd, lcm : List % -> %"),
    "UniqueFactorizationDomain": Standard(
        "factor : % -> Factored %", "prime? : % -> Boolean; squareFree : % -> Factored %; squareFreePart : % -> %"
    ),
    "PrincipalIdealDomain": Standard(
        """principalIdeal : List % -> Record(coef : List %, generator : %)
expressIdealMember : (List %, %) -> Union(List %, "failed")"""
    ),
    "EuclideanDomain": Standard(
        "euclideanSize : % -> NNI; divide : (%, %) -> Record(quotient : %, remainder : %)",
        f"""_quo, _rem, gcd : (%, %) -> %; _exquo : (%, %) -> {_PARTIAL}; sizeLess? : (%, %) -> Boolean
extendedEuclidean : (%, %) -> Record(coef1 : %, coef2 : %, generator : %)
principalIdeal : List % -> Record(coef : List %, generator : %)
expressIdealMember : (List %, %) -> Union(List %, "failed")""",
    ),
    "DivisionRing": Standard(
        "inv : % -> %",
        "_^ : (%, Integer) -> %",
        "(a : %)^(n : Integer) == if n < 0 then inv(a)^((-n)::NNI) else a^(n::NNI)",
    ),
    "Field": Standard(
        derived="""_/ : (%, %) -> %; euclideanSize : % -> NNI; factor : % -> Factored %
divide : (%, %) -> Record(quotient : %, remainder : %)""",
        parents="DivisionRing; canonicalUnitNormal; canonicalsClosed",
    ),
    "LeftModule": Standard("_* : (R, %) -> %", parents="AbelianGroup"),
    "RightModule": Standard("_* : (%, R) -> %", parents="AbelianGroup"),
    "BiModule": Standard(parents="LeftModule R; RightModule S"),
    "Module": Standard(derived="_* : (%, R) -> %", defaults="(a : %)*(r : R) == r*a", parents="BiModule(R, R)"),
    "Algebra": Standard(derived="coerce : R -> %", defaults="coerce(r : R) : % == r*(1$%)", parents="Ring; Module R"),
}

_ALGEBRAIC = list(STANDARD)
STANDARD |= POLYNOMIALS | AGGREGATES


def _names_in(standard: Standard) -> list[str]:
    heads = re.findall(r"(?:^|[;\n]|then \(?) *([^ ,;:(]+(?:, [^ ,:]+)*) :", f"{standard.required};{standard.derived}")
    return [name.replace("_", "") for head in heads for name in head.split(", ")]


STANDARD_NAMES = frozenset(name for standard in STANDARD.values() for name in _names_in(standard))


def is_described(name: str) -> bool:
    """Whether all operations of this category that Bezout has are listed here."""
    return name in _ALGEBRAIC or name in ATTRIBUTES or name in PROPERTIES


def category_with(operation: str) -> str:
    """An algebraic category that has an operation of this name, if there is one."""
    names = [name for name in _ALGEBRAIC if operation in _names_in(STANDARD[name])]
    return {"inv": "Field", "/": "Field", "*": "SemiGroup"}.get(operation, names[0] if names else "")


@cache
def statements(text: str) -> tuple[syntax.Node, ...]:
    parser, found = Parser(Source(text, "Bezout's categories")), []
    while parser.has_more():
        found.append(parser.statement()[0])
    return tuple(found)
