"""Congruences, divisors, orders and sums."""

from __future__ import annotations

from typing import Any, Generic, NamedTuple

from flint import fmpz

from bezout import limits
from bezout.categories import E, EuclideanDomain, Field
from bezout.errors import BadValue
from bezout.euclid.eea import extended_gcd


class Merger(NamedTuple, Generic[E]):
    """x == a modulo m and x == b modulo n. With x == a + u*m, that asks for u*m == b - a modulo n.

    As s*m == d modulo n for their gcd d, there is such a u exactly when d divides b - a. Then x is unique modulo the
    lcm. Otherwise u and x are None.
    """

    a: E
    m: E
    b: E
    n: E
    d: E
    s: E
    lcm: E
    u: E | None = None
    x: E | None = None


def merger(domain: EuclideanDomain[E], one: tuple[E, E], other: tuple[E, E]) -> Merger[E]:
    """One step of Chinese remaindering, on two pairs (residue, modulus). The moduli need not be coprime."""
    (a, m), (b, n) = one, other
    d, s, _ = extended_gcd(domain, m, n)
    step = Merger(a, m, b, n, d, s, domain.lcm(m, n))
    if (multiple := domain.try_divide(b - a, d)) is None:
        return step
    u = domain.remainder(s * multiple, domain.exact_quotient(n, d))
    return step._replace(u=u, x=domain.remainder(a + u * m, step.lcm))


def combined_congruence(domain: EuclideanDomain[E], one: tuple[E, E], other: tuple[E, E]) -> tuple[E, E]:
    """The one pair (residue, modulus) that says the same as these two, by the Chinese remainder theorem."""
    step = merger(domain, one, other)
    if step.x is None:
        raise BadValue("these congruences contradict each other.")
    return step.x, step.lcm


def divisors(n: fmpz) -> list[fmpz]:
    if not n:
        raise BadValue("every integer divides zero.")
    found = [fmpz(1)]
    for p, e in n.factor():
        limits.check_entries(len(found) * (e + 1))
        found = list({d * p**k for d in found for k in range(e + 1)})
    return sorted(found)


def multiplicative_order(field: Field[Any], a: Any) -> int:
    """In a field of q elements it divides q - 1, so it is found by dropping prime factors from that."""
    if not a:
        raise BadValue("no power of zero is 1.")
    assert field.size
    order = field.size - 1
    for p, _ in fmpz(order).factor():
        while order % p == 0 and field.power(a, order // int(p)) == field.one:
            order //= int(p)
    return order
