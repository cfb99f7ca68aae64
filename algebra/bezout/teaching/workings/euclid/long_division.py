"""Division with remainder, one digit or one term of the quotient at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from flint import fmpz

from bezout.categories import EuclideanDomain, UnivariatePolynomials
from bezout.domains import ZZ
from bezout.errors import DivisionByZero
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.record import Fields, Part, Record, named
from bezout.teaching.sizes import check_trace, length


class Subtraction(NamedTuple):
    """`product`, which is `term` times the divisor, was subtracted and left `rest`. The term is c*10^place in Z."""

    term: Any
    product: Any
    rest: Any
    place: int = 0


@dataclass(frozen=True)
class LongDivision(Record):
    """a == quotient*b + remainder. For integers the steps divide |a| by |b|, and the signs are seen to afterwards."""

    domain: EuclideanDomain[Any]
    a: Any
    b: Any
    steps: tuple[Subtraction, ...]
    quotient: Any
    remainder: Any

    def parts(self) -> dict[str, Part]:
        steps: list[Part] = [Fields(named(self.domain, term=t, product=p, rest=r)) for t, p, r, _ in self.steps]
        return named(self.domain, quotient=self.quotient, remainder=self.remainder) | {"steps": steps}


def long_division(domain: EuclideanDomain[Any], a: Any, b: Any) -> LongDivision:
    check_euclidean(domain)
    if not b:
        raise DivisionByZero
    check_trace(length(domain, a) - length(domain, b) + 1, length(domain, a))
    if domain is ZZ:
        return _of_integers(a, b)
    if isinstance(domain, UnivariatePolynomials):
        steps = tuple(_terms(domain, a, b))
    else:  # There are no places to work through, so the quotient comes at once.
        q, r = domain.divide(a, b)
        steps = (Subtraction(q, q * b, r),) if q else ()
    return LongDivision(domain, a, b, steps, domain.sum(step.term for step in steps), steps[-1].rest if steps else a)


def _terms(ring: UnivariatePolynomials[Any, Any], a: Any, b: Any) -> Iterator[Subtraction]:
    inverse = ring.base.reciprocal(ring.leading_coefficient(b))
    while ring.degree(a) >= ring.degree(b):
        term = ring.monomial(ring.leading_coefficient(a) * inverse, ring.degree(a) - ring.degree(b))
        product = term * b
        a = a - product
        yield Subtraction(term, product, a)


def _digits(a: fmpz, b: fmpz) -> Iterator[Subtraction]:
    for place in reversed(range(len(str(a)) - len(str(b)) + 1)):
        unit = fmpz(10) ** place
        if term := a // (b * unit) * unit:
            a = a - term * b
            yield Subtraction(term, term * b, a, place)


def _of_integers(a: fmpz, b: fmpz) -> LongDivision:
    steps = tuple(_digits(abs(a), abs(b)))
    q, r = ZZ.sum(step.term for step in steps), steps[-1].rest if steps else abs(a)
    if a < 0:
        q, r = (-q - 1, abs(b) - r) if r else (-q, r)
    return LongDivision(ZZ, a, b, steps, q if b > 0 else -q, r)
