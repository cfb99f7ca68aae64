"""Factoring in one variable over a field of q elements, by distinct and equal degrees (Cantor and Zassenhaus 1981)."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import Any, Generic, NamedTuple

from bezout.categories import P


class DegreeRound(NamedTuple, Generic[P]):
    """g == gcd(f, h - x), where h == x^(q^d) modulo f, is the product of the primes of degree d in f.

    There is no h if f is too small to have two more primes, and so is g itself.
    """

    d: int
    f: P
    h: P | None
    g: P


class Attempt(NamedTuple, Generic[P]):
    """g == gcd(f, b), where b is made from the random a. If that splits f, the `irreducible` ones of its parts."""

    d: int
    f: P
    a: P
    b: P
    g: P
    cofactor: P | None
    irreducible: tuple[P, ...] = ()


def distinct_degrees(ring: Any, f: P) -> Iterator[DegreeRound[P]]:
    """Sort the primes of a square-free f by degree: x^(q^d) - x is the product of all whose degree divides d."""
    h, d = ring.x, 1
    while 2 * d <= ring.degree(f):
        h = power_modulo(ring, h, ring.base.size, f)
        g = ring.gcd(f, h - ring.x)
        yield DegreeRound(d, f, h, g)
        f, d = ring.quotient(f, g), d + 1
    if ring.degree(f) > 0:
        yield DegreeRound(ring.degree(f), f, None, f)


def equal_degrees(ring: Any, f: P, d: int) -> Iterator[Attempt[P]]:
    """Split a product of several primes of degree d, by polynomials b that vanish modulo about half of them.

    Modulo each prime, a^((q^d - 1)/2) is 1 or -1 for a unit a. In characteristic 2 the trace of a is 0 or 1.
    """
    rng, order, waiting = Random(d), ring.base.size**d, [f]
    while waiting:
        f = waiting.pop()
        a = ring.from_terms((k, ring.base.element(rng.randrange(ring.base.size))) for k in range(ring.degree(f)))
        if ring.degree(a) < 1:
            waiting.append(f)
            continue
        if order % 2:
            b = power_modulo(ring, a, order // 2, f) - ring.one
        else:
            b = a
            for _ in range(order.bit_length() - 2):
                b = ring.remainder(b * b + a, f)
        g = ring.gcd(f, b)
        if 0 < ring.degree(g) < ring.degree(f):
            parts = ring.quotient(f, g), g
            yield Attempt(d, f, a, b, g, parts[0], tuple(u for u in parts if ring.degree(u) == d))
            waiting += [u for u in parts if ring.degree(u) > d]
        else:
            yield Attempt(d, f, a, b, g, None)
            waiting.append(f)


def cantor_zassenhaus(ring: Any, f: P) -> list[P]:
    """The irreducible factors of a square-free f."""
    factors = []
    for d, _, _, g in distinct_degrees(ring, f):
        if ring.degree(g) == d:
            factors.append(g)
        elif ring.degree(g) > d:
            factors += [u for attempt in equal_degrees(ring, g, d) for u in attempt.irreducible]
    return factors


def power_modulo(ring: Any, a: P, n: int, f: P) -> P:
    result: P = ring.one
    for bit in bin(n)[2:]:
        result = ring.remainder(result * result * a if bit == "1" else result * result, f)
    return result
