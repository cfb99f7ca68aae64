"""Square-free parts and decompositions of polynomials, in any characteristic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Generic, NamedTuple

from bezout import limits
from bezout.categories import E, Factorization, GcdDomain, P, UniqueFactorizationDomain, UnivariatePolynomials
from bezout.errors import NotSupported


def square_free_part(ring: UnivariatePolynomials[P, E], f: P) -> P:
    """The monic product of the distinct irreducible factors of f != 0."""
    assert isinstance(ring, GcdDomain)
    if ring.degree(f) == 0:
        return ring.one
    derivative = ring.derivative(f)
    if not derivative:
        return square_free_part(ring, _pth_root(ring, f))
    repeated = ring.gcd(f, derivative)
    part: P = ring.normal(ring.exact_quotient(f, repeated))
    if ring.characteristic:
        # f/gcd(f, f') misses the factors whose multiplicity is a multiple of p.
        part = ring.lcm(part, square_free_part(ring, repeated))
    return part


def split_content(ring: Any, f: Any) -> tuple[Any, Any]:
    """The gcd of the coefficients of f != 0, and the primitive polynomial that is left of f."""
    content = ring.base.gcd_of(c for _, c in ring.terms(f))
    return content, ring.exact_quotient(f, ring.constant(content))


def square_free_decomposition(ring: Any, f: Any) -> Factorization[Any]:
    """f as a product of powers of coprime square-free factors, in R[x] for a unique factorization domain R."""
    if not f:
        return Factorization(f, ())
    content, primitive = split_content(ring, f)
    constants = [(ring.constant(c), e) for c, e in ring.base.square_free(content).factors]
    factors = (*constants, *square_free_factors(musser(ring, ring.normal(primitive))))
    return Factorization(ring.exact_quotient(f, ring.product(ring.power(g, e) for g, e in factors)), factors)


class Start(NamedTuple, Generic[P]):
    """c == gcd(f, f') and w == f/c. The given polynomial has f to the `power` 1, p, p^2, ..."""

    f: P
    power: int
    derivative: P
    c: P
    w: P


class Round(NamedTuple, Generic[P]):
    """y == gcd(w, c). Unless that is w, `factor` == w/y is the product of the primes of this multiplicity."""

    multiplicity: int
    w: P
    c: P
    y: P
    factor: P | None


class Inseparable(NamedTuple, Generic[P]):
    """c has the derivative 0. Over an infinite field it need not be a p-th power, as x^p - y shows, and is factored."""

    c: P
    factors: tuple[tuple[P, int], ...]


def musser(ring: Any, f: P) -> Iterator[Start[P] | Round[P] | Inseparable[P]]:
    """Yield the steps of the square-free decomposition of a primitive f in normal form (Musser 1975).

    In round e, w is the product of the primes whose multiplicity is at least e and no multiple of p. What the rounds
    leave of c has the derivative 0. Over a finite field it is a p-th power, and they start again on its root.
    """
    power = 1
    while True:
        derivative = ring.derivative(f)
        c = ring.gcd(f, derivative)
        w, e = ring.exact_quotient(f, c), 1
        yield Start(f, power, derivative, c, w)
        while ring.degree(w) > 0:
            if e == limits.PATIENCE:
                limits.check_degree(ring.degree(c) // ring.degree(w))
            y = ring.gcd(w, c)
            factor = ring.normal(ring.exact_quotient(w, y)) if ring.degree(y) < ring.degree(w) else None
            yield Round(e * power, w, c, y, factor)
            w, c, e = y, ring.exact_quotient(c, y), e + 1
        if ring.degree(c) == 0:
            return
        if not ring.base.size:
            break
        f, power = _pth_root(ring, c), power * ring.characteristic
    if not isinstance(ring, UniqueFactorizationDomain):
        raise NotSupported("inseparable polynomials over this field are not supported.")
    yield Inseparable(c, ring.factor(c).factors)


def square_free_factors(steps: Iterable[Start[P] | Round[P] | Inseparable[P]]) -> list[tuple[P, int]]:
    """The factors that the steps found, by increasing multiplicity."""
    factors: list[tuple[P, int]] = []
    for step in steps:
        if isinstance(step, Inseparable):
            factors += step.factors
        elif isinstance(step, Round) and step.factor:
            factors.append((step.factor, step.multiplicity))
    return sorted(factors, key=lambda factor: factor[1])


def _pth_root(ring: UnivariatePolynomials[P, E], f: P) -> P:
    """The g with g^p == f, where f' == 0. In a field of q elements, c^(q/p) is the p-th root of c."""
    p, q = ring.characteristic, ring.base.size
    if q is None:
        raise NotSupported("inseparable polynomials over an infinite field are not supported.")
    return ring.from_terms((k // p, ring.base.power(c, q // p)) for k, c in ring.terms(f))
