"""Irreducible, primitive and normal polynomials over a finite field: tests, counts, and one after another."""

from __future__ import annotations

from collections.abc import Iterator
from math import gcd, prod
from typing import Any

from flint import acb, acb_poly, ctx, fmpz

from bezout import limits, progress
from bezout.domains.extensions.field_structure import is_normal, primitive_element
from bezout.domains.extensions.finite_fields import extension_by
from bezout.domains.extensions.residues import residue_ring
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue
from bezout.euclid.numbers import divisors, multiplicative_order

_HIGHEST_TYPE = 4


def _ring(K: Any) -> Any:
    return univariate_polynomials(K, "x")


def qualifies(K: Any, f: Any, primitive: bool = False, normal: bool = False) -> bool:
    """Whether f is monic and irreducible, with a root that is primitive or normal if that is asked."""
    ring = _ring(K)
    if ring.degree(f) < 1 or ring.leading_coefficient(f) != K.one or not ring.is_prime(f):
        return False
    L: Any = extension_by(K, f, "x")
    if primitive and not (L.generator and multiplicative_order(L, L.generator) == L.size - 1):
        return False
    return not normal or is_normal(L, L.generator)


def _fixed(n: int, primitive: bool, normal: bool) -> list[int]:
    """The exponents whose coefficients are compared first. They give the norm and the trace of a root."""
    return list(dict.fromkeys([0] * primitive + [n - 1] * normal))


def rank(K: Any, f: Any, primitive: bool = False, normal: bool = False) -> tuple[Any, ...]:
    """After the degree and the `_fixed` coefficients count the number of terms, the exponents, and the coefficients."""
    ring, n = _ring(K), _ring(K).degree(f)
    terms, fixed = ring.terms(f), [K.index_of(ring.coefficient(f, k)) for k in _fixed(max(n, 1), primitive, normal)]
    return n, fixed, len(terms), [k for k, _ in terms], [K.index_of(c) for _, c in terms]


def _in_order(K: Any, n: int, fixed: dict[int, Any], fewest: int = 0) -> Iterator[Any]:
    """The monic polynomials of degree n with these coefficients and a constant term, by `rank`."""
    free = [k for k in range(1, n) if k not in fixed]
    for count in range(max(fewest - len(fixed) - 2, 0), len(free) + 1):
        progress.report(f"trying polynomials with {count + len(fixed) + 1} terms or more")
        for chosen in _subsets(free, count):
            exponents = [*chosen, *[0] * (0 not in fixed)]
            for numbers in _tuples(K.size, len(exponents)):
                terms = {n: K.one, **fixed, **dict(zip(exponents, map(K.element, numbers), strict=True))}
                yield _ring(K).from_terms(terms.items())


def _subsets(members: list[int], count: int) -> Iterator[tuple[int, ...]]:
    """Each in falling order, and all in lexicographic order."""
    if not count:
        yield ()
    for i in range(count - 1, len(members)) if count else ():
        yield from ((members[i], *rest) for rest in _subsets(members[:i], count - 1))


def _tuples(q: int, length: int) -> Iterator[list[int]]:
    """Of the numbers from 1 to q - 1, which may be too many to list."""
    return ([i // (q - 1) ** k % (q - 1) + 1 for k in reversed(range(length))] for i in range((q - 1) ** length))


def first_normal(K: Any, n: int, primitive: bool = False) -> Any:
    """The first normal polynomial whose root has the trace 1. If primitive, its norm is the `primitive_element`."""
    limits.check_degree(n)
    norm = {0: primitive_element(K) * K.from_int((-1) ** n)} if primitive else {}
    for trace in (-K.one, *(K.element(i) for i in range(1, min(K.size, 1000)))):
        for f in _in_order(K, n, {n - 1: trace, **norm}):
            if qualifies(K, f, primitive, True):
                return f
    raise BadValue("no normal polynomial of this degree has that norm.")


def following(K: Any, f: Any, primitive: bool = False, normal: bool = False) -> Any | None:
    """The next polynomial of the same degree by `rank` that `qualifies`, if there is one."""
    ring, n = _ring(K), _ring(K).degree(f)
    if n < 1:
        raise BadValue("the polynomial must not be a constant.")
    exponents, start = _fixed(n, primitive, normal), rank(K, f := ring.normal(f), primitive, normal)
    for numbers in (numbers for numbers in _tuples(K.size, len(exponents)) if numbers >= start[1]):
        fixed = dict(zip(exponents, map(K.element, numbers), strict=True))
        if primitive and multiplicative_order(K, fixed[0] * K.from_int((-1) ** n)) < K.size - 1:
            continue
        for g in _in_order(K, n, fixed, start[2] if numbers == start[1] else 0):
            if rank(K, g, primitive, normal) > start and qualifies(K, g, primitive, normal):
                return g
    return None


def sparse_normal(K: Any, n: int) -> Any:
    """The polynomial of a Gauss period, whose basis has few products (Ash, Blake, Vanstone 1989), or `first_normal`."""
    for k in range(1, _HIGHEST_TYPE + 1):
        r = n * k + 1
        if n > 1 and fmpz(r).is_prime() and K.size % r:
            order = next(e for e in range(1, r) if pow(K.size, e, r) == 1)
            if gcd(n * k // order, n) == 1:
                group = [a for a in range(1, r) if pow(a, k, r) == 1]
                with ctx.workprec(64 + 8 * n):
                    cosets = ([a * pow(K.size, i, r) % r for a in group] for i in range(n))
                    periods = [-sum((acb(2 * a) / r).exp_pi_i() for a in coset) for coset in cosets]
                    whole: Any = acb_poly.from_roots(periods).unique_fmpz_poly()
                return _ring(K).from_terms((e, K.from_int(int(c))) for e, c in enumerate(whole.coeffs()))
    return first_normal(K, n)


def count_irreducible(K: Any, n: int) -> int:
    """Gauss's formula."""
    limits.check(n * K.size.bit_length(), limits.BITS, "bits")
    return int(sum(d.moebius_mu() * K.size ** (n // int(d)) for d in divisors(fmpz(n))) // n)


def count_primitive(K: Any, n: int) -> int:
    limits.check_degree(n)
    return int(fmpz(K.size**n - 1).euler_phi()) // n


def count_normal(K: Any, n: int) -> int:
    """The normal elements are as many as the units modulo x^n - 1 (Ore 1934)."""
    limits.check_degree(n)
    ring = _ring(K)
    sizes = [(K.size ** ring.degree(p), e) for p, e in ring.factor(ring.monomial(K.one, n) - ring.one).factors]
    return int(prod(q**e - q ** (e - 1) for q, e in sizes)) // n


def q_powers(K: Any, f: Any, count: int) -> list[Any]:
    """x, x^q, x^(q^2), ... modulo f."""
    residues = residue_ring(_ring(K), f)
    powers = [residues.generator]
    while len(powers) < count:
        powers.append(residues.power(powers[-1], K.size))
    return [a.representative for a in powers]
