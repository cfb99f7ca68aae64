"""Square-free factorisation, in any characteristic."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import GcdDomain
from bezout.errors import NotSupported
from bezout.euclid.square_free import Inseparable, Round, Start, musser, split_content, square_free_factors
from bezout.teaching.arguments import check_polynomial
from bezout.teaching.record import Fields, Part, Record, named, powers
from bezout.teaching.sizes import recorded


@dataclass(frozen=True)
class SquareFreeSteps(Record):
    """f is the `constant` times the product of the powers of the factors, which are square-free and coprime."""

    ring: Any
    f: Any
    constant: Any
    steps: tuple[Start[Any] | Round[Any] | Inseparable[Any], ...]

    def parts(self) -> dict[str, Part]:
        ring, factors = self.ring, square_free_factors(self.steps)
        rounds: list[Part] = [
            Fields({"multiplicity": step.multiplicity, **named(ring, w=step.w, c=step.c, y=step.y, factor=step.factor)})
            for step in self.steps
            if isinstance(step, Round)
        ]
        part = ring.product(g for g, _ in factors)
        return powers(ring, factors) | named(ring, constant=self.constant, squareFreePart=part) | {"rounds": rounds}


def square_free_steps(ring: Any, f: Any) -> SquareFreeSteps:
    check_polynomial("squareFreeSteps", ring, f)
    if not isinstance(ring, GcdDomain):
        raise NotSupported("square-free factorisation is supported only for coefficients that have gcds.")
    g = ring.normal(split_content(ring, f)[1])
    return SquareFreeSteps(ring, f, ring.exact_quotient(f, g), recorded(ring, musser(ring, g), lambda step: step.c))
