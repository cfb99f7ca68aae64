"""What Bezout's own categories export, for a domain of the user's that claims one of them."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from bezout.errors import Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.syntax.parser import Parser


class Standard(NamedTuple):
    """Each part is a list of statements. R and S are the arguments of the category."""

    required: str = ""
    derived: str = ""
    """What a domain may define. If it does not, the engine derives it, or else one of the `defaults` does."""
    defaults: str = ""
    parents: str = ""
    """Those that the engine's hierarchy does not list."""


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
    "CommutativeStar": Standard(),
    "Ring": Standard("characteristic : () -> NNI", "coerce : Integer -> %", parents="SemiRing; BiModule(%, %)"),
    "CharacteristicZero": Standard(derived="characteristic : () -> NNI", defaults="characteristic() == 0"),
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

STANDARD_NAMES = frozenset(
    name
    for standard in STANDARD.values()
    for line in re.split("[;\n]", f"{standard.required};{standard.derived}")
    for name in line.partition(":")[0].replace(",", " ").split()
)


@cache
def statements(text: str) -> tuple[syntax.Node, ...]:
    parser, found = Parser(Source(text, "Bezout's categories")), []
    while parser.has_more():
        found.append(parser.statement()[0])
    return tuple(found)
