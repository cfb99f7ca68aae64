"""Factoring a square-free polynomial over a finite field: by Berlekamp's method, and by distinct and equal degrees."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from bezout import limits
from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.euclid.finite_factoring import Attempt, DegreeRound, distinct_degrees, equal_degrees
from bezout.polynomials.factoring.berlekamp import Split, fixed_polynomials, frobenius_powers, splits
from bezout.teaching.arguments import check_polynomial
from bezout.teaching.record import Fields, Part, Record, elements, grid, named
from bezout.teaching.sizes import recorded

_MOST_ROWS = 500


@dataclass(frozen=True)
class FiniteFactoring(Record):
    """f is its leading coefficient times the product of the monic, irreducible `factors`."""

    ring: Any
    f: Any
    factors: tuple[Any, ...]

    @property
    def constant(self) -> Any:
        return self.ring.leading_unit(self.f)

    def parts(self) -> dict[str, Part]:
        return {"factors": elements(self.ring, self.factors)} | named(self.ring, constant=self.constant)


@dataclass(frozen=True)
class BerlekampSteps(FiniteFactoring):
    powers: tuple[Any, ...]
    basis: tuple[Any, ...]
    splits: tuple[Split[Any], ...]

    @property
    def Q(self) -> list[list[Any]]:
        """Row i has the coefficients of x^(q*i) modulo f, with the constant one first."""
        return [[self.ring.coefficient(h, k) for k in range(len(self.powers))] for h in self.powers]

    def parts(self) -> dict[str, Part]:
        ring = self.ring
        gcds: list[Part] = [
            Fields(named(ring, u=u, v=self.basis[j - 1], s=ring.constant(s), gcd=g))
            for u, j, found in self.splits
            for s, g in found
        ]
        return super().parts() | {
            "powers": elements(ring, self.powers),
            "matrix": grid(ring, (map(ring.constant, row) for row in self.Q)),
            "basis": elements(ring, self.basis),
            "splits": gcds,
        }


@dataclass(frozen=True)
class DistinctDegreeSteps(FiniteFactoring):
    rounds: tuple[DegreeRound[Any], ...]
    attempts: tuple[Attempt[Any], ...]

    def parts(self) -> dict[str, Part]:
        ring, found = self.ring, [step for step in self.rounds if self.ring.degree(step.g) > 0]
        return super().parts() | {
            "degrees": [step.d for step in found],
            "products": elements(ring, (step.g for step in found)),
            "rounds": [Fields({"d": d, **named(ring, f=f, h=h, gcd=g)}) for d, f, h, g in self.rounds],
            "attempts": [Fields({"d": t.d, **named(ring, u=t.f, a=t.a, b=t.b, gcd=t.g)}) for t in self.attempts],
        }


def berlekamp_steps(ring: Any, f: Any) -> BerlekampSteps:
    monic = _monic_square_free("berlekampSteps", ring, f)
    limits.check(ring.degree(f), _MOST_ROWS, "rows in Berlekamp's matrix")
    powers = recorded(ring, frobenius_powers(ring, monic), lambda h: h)
    basis = fixed_polynomials(ring, powers)
    steps = recorded(ring, splits(ring, monic, basis), lambda step: step.u)
    found, divided = [monic, *(g for step in steps for _, g in step.gcds)], [step.u for step in steps]
    return BerlekampSteps(ring, f, _sorted(ring, (g for g in found if g not in divided)), powers, tuple(basis), steps)


def distinct_degree_steps(ring: Any, f: Any) -> DistinctDegreeSteps:
    monic = _monic_square_free("distinctDegreeSteps", ring, f)
    rounds = recorded(ring, distinct_degrees(ring, monic), lambda step: step.f)
    tries = (attempt for d, _, _, g in rounds if ring.degree(g) > d for attempt in equal_degrees(ring, g, d))
    attempts = recorded(ring, tries, lambda attempt: attempt.f)
    factors = [g for d, _, _, g in rounds if ring.degree(g) == d] + [g for t in attempts for g in t.irreducible]
    return DistinctDegreeSteps(ring, f, _sorted(ring, factors), rounds, attempts)


def _monic_square_free(function: str, ring: Any, f: Any) -> Any:
    check_polynomial(function, ring, f)
    if not (isinstance(ring.base, Field) and ring.base.size):
        raise NotSupported(
            f"`{function}` is supported only for coefficients in a finite field.",
            "Factor modulo a prime, and lift the factors with `henselSteps`.",
        )
    if ring.degree(ring.gcd(f, ring.derivative(f))) > 0:
        raise BadValue(
            f"`{function}` needs a square-free polynomial, and this one has a repeated factor.",
            "Take the factors that `squareFreeSteps` finds, one by one.",
        )
    return ring.normal(f)


def _sorted(ring: Any, factors: Iterable[Any]) -> tuple[Any, ...]:
    """By degree, and then by coefficients."""
    return tuple(sorted(factors, key=lambda g: [(k, ring.base.index_of(c)) for k, c in ring.terms(g)]))
