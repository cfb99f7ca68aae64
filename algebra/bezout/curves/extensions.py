"""Adjoining a root to a field, and describing a point of an extension by one parameter."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.categories import UnivariatePolynomials
from bezout.curves.plane import Orbit
from bezout.domains import ResidueRing, residue_ring
from bezout.linear.entries import FlintMatrix, flint_matrix


class Extension:
    """k(a), for a root a of an irreducible polynomial over k. If that is linear, the field is k itself."""

    def __init__(self, polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> None:
        self._polynomials, self._modulus = polynomials, modulus
        self.degree = polynomials.degree(modulus)
        self._residues: ResidueRing | None = residue_ring(polynomials, modulus) if self.degree > 1 else None
        self.field: Any = self._residues or polynomials.base
        self.root = self.at_root(polynomials.x)

    def at_root(self, f: Any) -> Any:
        if self._residues:
            return self._residues.reduce(f)
        ring: Any = self._polynomials
        return ring.coefficient(ring.remainder(f, self._modulus), 0)

    def embed(self, c: Any) -> Any:
        return self._residues.embed(c) if self._residues else c

    def coordinates(self, element: Any) -> list[Any]:
        """In the basis 1, a, a^2, ... over k."""
        return self._residues.coordinates(element) if self._residues else [element]


def by_parameter(
    k_t: UnivariatePolynomials[Any, Any],
    field: Any,
    coordinates: Callable[[Any], list[Any]],
    point: Sequence[Any],
    t: Any,
    multiplicity: int,
) -> Orbit | None:
    """The point's coordinates as polynomials in the element t of the field, or None if t does not generate it.

    It does when 1, t, ..., t^(n-1) are a basis. Writing t^n in that basis gives the minimal polynomial.
    """
    n, powers = len(coordinates(t)), [field.one]
    for _ in range(n):
        powers.append(powers[-1] * t)

    def columns(elements: Sequence[Any]) -> FlintMatrix:
        return flint_matrix(k_t.base, list(map(coordinates, elements))).transpose()

    basis = columns(powers[:n])
    if basis.rank() < n:
        return None
    solutions = basis.solve(columns([powers[n], *point])).transpose().tolist()
    top, X, Y = (k_t.from_terms(enumerate(solution)) for solution in solutions)
    return Orbit(k_t.power(k_t.x, n) - top, X, Y, k_t.one, multiplicity)
