"""The working of `common`: the resultant, its factors, and the gcd over each extension."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.curves.common import Fibre, checked_curves, fibres, resultant_in_y
from bezout.curves.plane import Plane
from bezout.polynomials import Polynomial
from bezout.teaching.record import Fields, Part, Record, check_variant, elements, named


@dataclass(frozen=True)
class CommonSteps(Record):
    """A bad position is shown, and is not an error: the working is what explains it."""

    plane: Plane
    resultant: Polynomial
    fibres: tuple[Fibre, ...]

    @property
    def unit(self) -> Polynomial:
        """The resultant, divided by its factors."""
        ring: Any = self.plane.ring
        unit: Polynomial = ring.exact_quotient(self.resultant, ring.product(f.P**f.exponent for f in self.fibres))
        return unit

    @property
    def is_in_good_position(self) -> bool:
        return all(fibre.ring.degree(fibre.square_free) < 2 for fibre in self.fibres)

    def parts(self) -> dict[str, Part]:
        ring = self.plane.ring
        points = [fibre.points for fibre in self.fibres if fibre.points]
        is_good = self.is_in_good_position
        return named(ring, resultant=self.resultant) | {
            "factors": [self._fields(fibre) for fibre in self.fibres],
            "inGoodPosition": is_good,
            "points": [elements(ring, (p.x, p.Y, p.P)) for p in points] if is_good else None,
        }

    def _fields(self, fibre: Fibre) -> Fields:
        ring, x, y = self.plane.ring, self.plane.x, self.plane.y

        def lifted(h: Any) -> Polynomial:
            terms = fibre.ring.terms(h)
            return ring.sum(ring.from_univariate(c, x) * ring.generators[y] ** k for k, c in terms)

        found = named(
            ring, gcd=lifted(fibre.gcd), squareFree=lifted(fibre.square_free), Y=fibre.points and fibre.points.Y
        )
        return Fields(named(ring, P=fibre.P) | {"exponent": fibre.exponent} | found)


def common_steps(f: Polynomial, g: Polynomial, x: int, y: int, variant: str = "steps") -> CommonSteps:
    check_variant("common", variant, ["steps"])
    return steps_in(*checked_curves(f, g, x, y))


def steps_in(plane: Plane, f: Polynomial, g: Polynomial) -> CommonSteps:
    """For coprime curves in k[x, y]."""
    resultant = resultant_in_y(f, g)
    return CommonSteps(plane, plane.restored(resultant), tuple(fibres(plane, f, g, resultant)))
