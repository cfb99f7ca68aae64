"""The type in which values of two types meet.

A ring is a tower of constructors, each of which adjoins something: variables, %i, or inverses. One ring contains
another if it has all that the other adjoins. Otherwise the two towers are merged.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from bezout.categories import Field
from bezout.categories.quotients import QuotientField
from bezout.errors import BezoutError
from bezout.languages.axiom.values.constructors import (
    ANONYMOUS,
    ANY,
    COLLECTIONS,
    FUNCTIONS,
    INTEGER,
    INTEGERS,
    MATRICES,
    NONE,
    ORDERED_POLYNOMIALS,
    POLYNOMIAL,
    POLYNOMIALS,
    SEGMENTS,
    SYMBOL,
    SYMBOLIC,
    UNIVARIATE,
    Complex,
    Equation,
    Extension,
    Factored,
    Fraction,
    Mapping,
    Matrix,
    OpenSegment,
    PartialFraction,
    Polynomial,
    Segment,
    Sparse,
    SquareMatrix,
    Union,
    Univariate,
    Variable,
    Variables,
    adjoined,
    adjoins,
    branch_type,
    has_variables,
    is_ring,
)
from bezout.languages.axiom.values.types import Type, asked

_CONTAINERS = (*COLLECTIONS, *MATRICES, Equation, *SEGMENTS)


def _is_container(T: Type) -> bool:
    return T.constructor.is_container or T.constructor in _CONTAINERS


@cache
def contains(T: Type, S: Type) -> bool:
    """Whether every value of S is one of T in a natural way."""
    kind = S.constructor
    if S is T or S is NONE or T is ANY or T.embeds(S):
        return True
    if (answer := asked(lambda own: own.contains(T, S), T, S)) is not None:
        return answer
    if T.constructor is Union:
        return any(contains(branch_type(branch), S) for branch in T.arguments)
    if S in INTEGERS:
        return INTEGERS.index(S) < INTEGERS.index(T) if T in INTEGERS else is_ring(T)
    if kind in FUNCTIONS:
        return T.constructor is Mapping and kind is not Mapping
    if _is_container(S) and (_alike(S, T) or (kind is SquareMatrix and T.constructor is Matrix)):
        return contains(T.base, S.base)
    if kind in SYMBOLIC and T.constructor in SYMBOLIC:
        return T is SYMBOL or (S is not SYMBOL and set(adjoined(S)) <= set(adjoined(T)))
    if not is_ring(T):
        return False
    levels = list(T.tower())
    if S in levels or any(level.embeds(S) for level in levels):
        return True
    if kind is Factored:
        return contains(T, S.base)
    if kind is Fraction or kind is PartialFraction:
        return any(isinstance(level.domain, Field) and contains(level, S.base) for level in levels)
    if any(_has_as_residues(level, S) for level in levels):
        return True
    if kind is Polynomial or S is SYMBOL:
        has_generators = any(level.constructor is Polynomial for level in levels)
    else:
        has_generators = bool(adjoined(S)) and all(any(adjoins(level, x) for level in levels) for x in adjoined(S))
    return has_generators and (kind in SYMBOLIC or contains(T, S.base))


def _has_as_residues(T: Type, S: Type) -> bool:
    """Whether T is R[x]/(p), and S is the variable x or lies in R[x]."""
    if T.constructor is not Extension or S.constructor not in (Variable, Univariate):
        return False
    return adjoined(S) == adjoined(T.arguments[1]) and (S.constructor is Variable or contains(T.base, S.base))


def _alike(S: Type, T: Type) -> bool:
    """Whether they differ at most in their bases."""
    pairs = zip(S.arguments, T.arguments, strict=False)
    return S.constructor is T.constructor and all(a is S.base or a == b for a, b in pairs)


@cache
def join(S: Type, T: Type) -> Type | None:
    """The least type that contains both, if there is one."""
    if containing := [A for A, B in ((S, T), (T, S)) if contains(A, B)]:
        return max(containing, key=lambda A: (A.constructor is Factored, len(list(A.tower()))))
    try:
        if own := asked(lambda kind: kind.join(S, T), S, T):
            return own
        merged = _merged(S, T)
        if merged and _repeats_variables(merged) and not (_repeats_variables(S) or _repeats_variables(T)):
            return _flattened(merged)
        return merged
    except BezoutError:  # Such as the fractions of a ring with zero divisors.
        return None


def _merged(S: Type, T: Type) -> Type | None:
    if S.constructor in SYMBOLIC and T.constructor in SYMBOLIC:
        return Variables(tuple(dict.fromkeys(adjoined(S) + adjoined(T))))
    if kinds := [kind for kind in (OpenSegment, Segment) if kind in (S.constructor, T.constructor)]:
        ends = [U.base if U.constructor in SEGMENTS else U for U in (S, T)]  # Beside a range, n is n..n.
        end = join(*ends) if all(U in INTEGERS for U in ends) or {S.constructor, T.constructor} <= {*SEGMENTS} else None
        return end and kinds[0](end)
    if (as_ring(S), as_ring(T)) != (S, T):
        return join(as_ring(S), as_ring(T))
    outer, inner = sorted((S, T), key=_rank, reverse=True)
    if outer.constructor is SquareMatrix and inner.constructor is Matrix:
        return join(Matrix(outer.base), inner)
    are_rings = _rank(outer) and is_ring(outer) and is_ring(inner)
    if not (are_rings or (_is_container(outer) and _alike(S, T))):
        return None
    absorbed = _alike(S, T) or _has_all_variables(outer, inner)
    for named, nameless in ((S, T), (T, S)):
        if _lends_its_variable(named, nameless):
            outer, inner, absorbed = named, nameless, True
    if not absorbed and Sparse in (S.constructor, T.constructor):
        outer, inner = (S, T) if S.constructor is Sparse else (T, S)
    base = join(outer.base, inner.base if absorbed else inner)
    if base is None:
        return None
    return fractions_of(base) if outer.constructor is Fraction else outer.over(base)


def _repeats_variables(T: Type) -> bool:
    """Whether a variable of the coefficients is adjoined again, as in POLY UP(y, INT), where y - y need not be 0."""
    if T.constructor is Polynomial:
        return any(level.constructor in POLYNOMIALS and level.constructor is not Sparse for level in T.base.tower())
    if T.constructor not in POLYNOMIALS:
        return False
    return any(x in adjoined(level) for level in T.base.tower() for x in adjoined(T) if x != ANONYMOUS)


def _flattened(T: Type) -> Type | None:
    """With all its variables in one Polynomial, and its fractions outside that."""
    upper = [level for level in T.tower() if has_variables(level)]
    kinds, R = {level.constructor for level in upper}, upper[-1].base
    if Sparse in kinds or not kinds <= {*POLYNOMIALS, Fraction, Complex, Factored}:
        return None
    numbers = join(R, Complex(INTEGER)) if Complex in kinds else R
    if numbers is None:
        return None
    return Fraction(Polynomial(without_fractions(numbers))) if Fraction in kinds else Polynomial(numbers)


def _lends_its_variable(S: Type, T: Type) -> bool:
    """Whether the variable without a name of T stands for that of S, as it does unless either occurs in the other."""
    if S.constructor is not Univariate or T.constructor is not Sparse:
        return False
    (x,) = adjoined(S)
    return not any(adjoins(level, x) for level in T.tower()) and all(U.constructor is not Sparse for U in S.tower())


def _has_all_variables(outer: Type, inner: Type) -> bool:
    names = adjoined(inner)
    return inner.constructor in POLYNOMIALS and bool(names) and all(adjoins(outer, x) for x in names)


def _rank(T: Type) -> int:
    """In a merged tower, constructors of higher rank stand further out. One of rank 0 takes no new base."""
    if T.constructor is Fraction:
        return 6 if has_variables(T) else 1
    ranks = {Complex: 2, Polynomial: 5, SquareMatrix: 7} | dict.fromkeys(UNIVARIATE, 3)
    return 4 if T.constructor in ORDERED_POLYNOMIALS else ranks.get(T.constructor, T.constructor.rank)


def with_new_variable(S: Type, T: Type) -> Type | None:
    """For a UP and a symbol that it lacks, the polynomials in that symbol over the UP. FriCAS multiplies them there."""
    ring, symbol = (S, T) if T.constructor is Variable else (T, S)
    if ring.constructor is not Univariate or symbol.constructor is not Variable or contains(ring, symbol):
        return None
    return Univariate(symbol.arguments[0], ring)


def join_all(types: Iterable[Type]) -> Type | None:
    joined: Type | None = NONE
    for T in dict.fromkeys(types):
        joined = joined and join(joined, T)
    return joined


def as_ring(T: Type) -> Type:
    """The ring in which values of this type do their arithmetic. Any other type stays."""
    if T in INTEGERS:
        return INTEGER
    if T.constructor is PartialFraction:
        return Fraction(T.base)
    return POLYNOMIAL if T.constructor in SYMBOLIC else T.base if T.constructor is Factored else T


def fractions_of(T: Type) -> Type:
    """The least field that contains the integral domain T."""
    T = as_ring(T)
    if isinstance(T.domain, Field):
        return T
    return Complex(Fraction(T.base)) if T.constructor is Complex and T.base is INTEGER else Fraction(T)


@cache
def with_inverses(T: Type, S: Type) -> Type:
    """T, which contains S, enlarged so that the values of S have inverses. Polynomials stay polynomials if they can."""
    if T.constructor in (*POLYNOMIALS, *MATRICES) and not has_variables(S) and contains(T.base, S):
        return T.over(with_inverses(T.base, S))
    return fractions_of(T)


def without_fractions(T: Type) -> Type:
    """The ring of which T is made of fractions."""
    T = as_ring(T)
    if isinstance(T.domain, QuotientField):
        return T.base
    return T.over(without_fractions(T.base)) if T.constructor in (*POLYNOMIALS, Complex) else T
