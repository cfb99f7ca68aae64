"""modstd.lib. Bezout chooses by itself when to compute modulo primes, so these differ little from `std` and `syz`."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from bezout import limits
from bezout.errors import BadValue
from bezout.euclid.counting import prime_up_to
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.libraries.polylib import normalize
from bezout.languages.singular.libraries.rational import over_rationals
from bezout.languages.singular.libraries.ring import is_submodule
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_module, like
from bezout.languages.singular.values.types import (
    BigInt,
    IntVec,
    List,
    Value,
)

procedure = Library("modstd.lib")
_I = "ring r = 0,(x,y),dp; ideal I = 2x2-y, 3xy-1; "


@procedure("modStd", "modStdL", example=_I + "modStd(I);")
def modular_basis(state: State, m: Ideal | Module, exactness: int = 1) -> Value:
    """The monic reduced standard basis. It is proved, unless the exactness is 0."""
    R = state.quotient_ring()
    return normalize(state, like(m, replace(R, proof=R.proof or bool(exactness)).basis(as_module(m))))


@procedure("modGB", example=_I + 'modGB("std", I);')
def modular_basis_by(state: State, method: str, m: Ideal | Module, exactness: int = 1) -> Value:
    """As `modStd`. The choice among "std", "slimgb" and "sba" changes nothing."""
    if method not in ("std", "slimgb", "sba"):
        raise BadValue('the methods are "std", "slimgb" and "sba".')
    return modular_basis(state, m, exactness)


@procedure("modSyz", example=_I + "modSyz(I);")
def modular_syzygies(state: State, m: Ideal | Module) -> Value:
    """The monic standard basis of the syzygies."""
    return modular_basis(state, apply(state, "syz", [m]), 0)


@procedure("modIntersect", example=_I + "modIntersect(I, ideal(x));")
def modular_intersection(state: State, m: Ideal | Module, n: Ideal | Module) -> Value:
    """The monic standard basis of the intersection."""
    return modular_basis(state, apply(state, "intersect", [m, n]), 0)


@procedure("isIncluded", example=_I + "isIncluded(I^2, I);")
def is_included(state: State, m: Module, n: Module, cores: int = 1) -> int:
    """Whether the first lies in the second."""
    return is_submodule(state, m, n)


@procedure("primeTest", example=_I + "primeTest(I, 3), primeTest(I, 5);")
def is_permissible(state: State, i: Ideal | List, p: BigInt) -> int:
    """Whether p divides no numerator and no denominator of a coefficient."""
    if p < 2:
        raise BadValue("a prime is wanted.")
    given = coerced(state, "ideal", i.items) if isinstance(i, List) else i
    return int(all(c.p % p and c.q % p for f in given.generators for c in over_rationals(f).coefficients()))


@procedure("primeList", example=_I + "primeList(I, 2);")
def permissible_primes(state: State, i: Ideal, n: int, known: IntVec | int = 1, cores: int = 1) -> IntVec:
    """The n greatest primes below 2^31 that pass `primeTest`. Given some primes, it adds n below the last of them."""
    limits.check_entries(n)
    found = list(known.items) if isinstance(known, IntVec) else []
    p, wanted = found[-1] if found else 2**31, len(found) + n
    while len(found) < wanted:
        if p <= 2:
            raise BadValue("there are not so many primes.")
        if is_permissible(state, i, BigInt(p := prime_up_to(p - 1))):
            found.append(p)
    return IntVec(found or [0])


@procedure(
    "deleteUnluckyPrimes", example=_I + "deleteUnluckyPrimes(list(ideal(x), ideal(y), ideal(x+1)), list(2,3,5), 0)[2];"
)
def lucky_primes(state: State, bases: List, primes: List, homogeneous: int, more: List | None = None) -> List:
    """Of the bases, of their primes and of a further list, the entries that belong to the commonest leading ideal; and
    then that ideal."""
    lists = [bases, primes, *([more] if more and more.items else [])]
    if not bases.items or any(len(each.items) != len(bases.items) for each in lists):
        raise BadValue("lists of one length are wanted, which are not empty.")
    leads = [frozenset(coerced(state, "ideal", [basis]).leading_monomials()) for basis in bases.items]
    [(commonest, _)] = Counter(leads).most_common(1)
    kept = [List([a for a, lead in zip(each.items, leads, strict=True) if lead == commonest]) for each in lists]
    return List([*kept, coerced(state, "ideal", kept[0].items[:1]).map(lambda f: f.leading_term)])
