"""A finite field L of degree n over a field of q elements: its units, its subfields and its normal elements.

A polynomial f over the field below acts on L as f(F), where F is the Frobenius map a -> a^q.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, count
from math import isqrt
from random import Random
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.domains.extensions.residues import ResidueRing
from bezout.domains.flint_support.values import hashable
from bezout.domains.numbers.integers import ZZ
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue
from bezout.euclid.numbers import combined_congruence, multiplicative_order


def ground(L: Any) -> Any:
    """The field below. A prime field is an extension of itself, of degree 1."""
    return L.base if isinstance(L, ResidueRing) else L


def degree(L: Any) -> int:
    return L.degree if isinstance(L, ResidueRing) else 1


def included(L: Any, c: Any) -> Any:
    return L.embed(c) if isinstance(L, ResidueRing) else c


@lru_cache(maxsize=64)
def primitive_element(L: Any) -> Any:
    """The first element whose powers are all the units. Where the field below is numbered first, it is skipped."""
    start = L.base.size if degree(L) > 1 and type(L).element is ResidueRing.element else 1
    return next(a for a in map(L.element, range(start, L.size)) if multiplicative_order(L, a) == L.size - 1)


def discrete_logarithm(L: Any, g: Any, a: Any) -> int | None:
    """The least k with g^k == a, found digit by digit for each prime in the order of g (Pohlig, Hellman 1978)."""
    if not a or not g:
        raise BadValue("zero has no logarithm, and is the base of none.")
    n, known = multiplicative_order(L, g), (ZZ.zero, ZZ.one)
    if L.power(a, n) != L.one:
        return None
    for prime, e in ZZ.factor(fmpz(n)).factors:
        p, k = int(prime), 0
        for i in range(e):
            rest = L.power(a * L.power(g, n - k), n // p ** (i + 1))
            k += _baby_and_giant_steps(L, L.power(g, n // p), p, rest) * p**i
        known = combined_congruence(ZZ, known, (fmpz(k), prime**e))
    return int(known[0] % n)


def _baby_and_giant_steps(L: Any, g: Any, order: int, a: Any) -> int:
    """The logarithm of a power of g (Shanks 1971)."""
    m = isqrt(order) + 1
    limits.check_entries(m)
    babies, power = dict[Any, int](), L.one
    for j in range(m):
        babies.setdefault(hashable(power), j)
        power = power * g
    giant, i = L.inverse(power), 0
    while hashable(a) not in babies:
        a, i = a * giant, i + 1
    return i * m + babies[hashable(a)]


def conjugates_over(L: Any, a: Any, d: int = 1) -> list[Any]:
    """The n/d images of a under the automorphisms that fix the subfield of degree d."""
    if degree(L) % d:
        raise BadValue(f"there is no subfield of degree {d}, which does not divide {degree(L)}.")
    images = [a]
    while len(images) < degree(L) // d:
        images.append(L.power(images[-1], ground(L).size ** d))
    return images


def minimal_polynomial(L: Any, a: Any, d: int) -> Any:
    """Over the subfield of degree d, as a polynomial over L."""
    ring = univariate_polynomials(L, "x")
    return ring.product(ring.x - ring.constant(b) for b in dict.fromkeys(conjugates_over(L, a, d)))


def subfield_basis(L: Any, d: int) -> Iterator[Any]:
    """The norm of a primitive element is primitive in the subfield."""
    g = L.product(conjugates_over(L, primitive_element(L), d))
    return (L.power(g, k) for k in range(d))


def acted_on(L: Any, a: Any, f: Any) -> Any:
    """f(F) applied to a."""
    images = conjugates_over(L, a)
    terms = univariate_polynomials(ground(L), "x").terms(f)
    return L.sum(included(L, c) * images[k % len(images)] for k, c in terms)


def additive_order(L: Any, a: Any) -> Any:
    """The monic f of least degree with f(F) a == 0. It divides x^n - 1."""
    ring: Any = univariate_polynomials(ground(L), "x")
    f = ring.monomial(ring.base.one, degree(L)) - ring.one
    for p, e in ring.factor(f).factors:
        for _ in range(e):
            if not acted_on(L, a, smaller := ring.exact_quotient(f, p)):
                f = smaller
    return f


def is_normal(L: Any, a: Any) -> bool:
    """Whether its conjugates are a basis."""
    return univariate_polynomials(ground(L), "x").degree(additive_order(L, a)) == degree(L)


@lru_cache(maxsize=64)
def normal_element(L: Any) -> Any:
    """The generator if it is normal, or else the first that is found among the elements of full degree."""
    if degree(L) == 1:
        return L.one
    start, rng = L.base.size ** (L.degree - 1), Random(0)
    numbers = chain(range(start, min(start + 64, L.size)), (rng.randrange(L.size) for _ in count()))
    return next(a for a in chain([L.generator], map(L.element, numbers)) if is_normal(L, a))


def root_in(L: Any, f: Any) -> Any:
    """The first root in L of a polynomial over the field below."""
    ring: Any = univariate_polynomials(L, "x")
    g = ring.mapped(univariate_polynomials(ground(L), "x"), f, lambda c: included(L, c))
    roots = [-ring.coefficient(p, 0) for p, _ in ring.factor(g).factors if ring.degree(p) == 1]
    if not roots:
        raise BadValue("this polynomial has no root in that field.")
    return min(roots, key=lambda a: ResidueRing.index_of(L, a) if degree(L) > 1 else L.index_of(a))
