"""Adjoining a root to a field, and describing a point of an extension by one parameter."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import count
from typing import Any

from flint import fmpq_poly

from bezout.categories import UnivariatePolynomials
from bezout.curves.plane import Orbit
from bezout.domains import QQ, ResidueRing, residue_ring
from bezout.domains.extensions.residues import galois_field, number_field
from bezout.linear.echelon import row_echelon
from bezout.linear.entries import flint_matrix
from bezout.polynomials import Polynomial, polynomial_ring


class Extension:
    """k(a), for a root a of an irreducible polynomial over k. If that is linear, the field is k itself."""

    def __init__(self, polynomials: UnivariatePolynomials[Any, Any], modulus: Any) -> None:
        self.polynomials, self.modulus = polynomials, modulus
        self.degree, k = polynomials.degree(modulus), polynomials.base
        residues = galois_field if k.size else residue_ring if k.characteristic else number_field
        self._residues: ResidueRing | None = residues(polynomials, modulus) if self.degree > 1 else None
        self.field: Any = self._residues or k
        self.root = self.at_root(polynomials.x)

    def at_root(self, f: Any) -> Any:
        if self._residues:
            return self._residues.reduce(f)
        ring: Any = self.polynomials
        return ring.coefficient(ring.remainder(f, self.modulus), 0)

    def embed(self, c: Any) -> Any:
        return self._residues.embed(c) if self._residues else c

    def coordinates(self, element: Any) -> list[Any]:
        """In the basis 1, a, a^2, ... over k."""
        return self._residues.coordinates(element) if self._residues else [element]

    def representative(self, element: Any) -> Any:
        """The polynomial of least degree whose value at the root it is."""
        return self.polynomials.from_terms(enumerate(self.coordinates(element)))

    def short_quotient(self, a: Any, b: Any) -> Any:
        """a/b, where that is far shorter than 1/b. Over Q it is lifted from a linear system (Dixon 1982)."""
        if not self._residues or self.polynomials.base is not QQ or b == self.field.one:
            return self.field.quotient(a, b)
        A, B = (
            flint_matrix(QQ, rows).transpose() for rows in (self._residues.multiplication(b), [self.coordinates(a)])
        )
        return self.at_root(fmpq_poly(A.solve(B, algorithm="dixon").entries()))

    def extended(self, f: Polynomial) -> Polynomial:
        """A polynomial over k, as one over this field."""
        return mapped(f, self.field, self.embed)


def mapped(f: Polynomial, field: Any, function: Callable[[Any], Any]) -> Polynomial:
    """f over another field, with the function applied to each coefficient."""
    return polynomial_ring(field, f.ring.names, f.ring.ordering).from_terms((a, function(c)) for a, c in f.terms())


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
    k: Any = k_t.base
    rows: list[list[Any]] = row_echelon(k, list(zip(*map(coordinates, [*powers, *point]), strict=True)))
    if not rows[n - 1][n - 1]:
        return None
    top, X, Y = (k_t.from_terms((i, row[j]) for i, row in enumerate(rows)) for j in range(n, n + 3))
    return Orbit(k_t.power(k_t.x, n) - top, X, Y, k_t.one, multiplicity)


def with_one_parameter(lower: Extension, upper: Extension, multiplicity: int = 1) -> Orbit:
    """The point (a, b) of the roots of two extensions, one on top of the other, over the perfect field below both.

    Some b + c(a) generates k(a, b): each maximal subfield holds it for the c of only one coset in k(a).
    """
    k_t, point = lower.polynomials, (upper.embed(lower.root), upper.root)
    k, q = k_t.base, k_t.base.size

    def coordinates(element: Any) -> list[Any]:
        return [c for a in upper.coordinates(element) for c in lower.coordinates(a)]

    def attempt(n: int) -> Orbit | None:
        digits = [k.element(n // q**i % q) for i in range(n.bit_length())] if q else [k.from_int(n)]
        t = upper.root + upper.embed(lower.at_root(k_t.from_terms(enumerate(digits, 1))))
        return by_parameter(k_t, upper.field, coordinates, point, t, multiplicity)

    return next(filter(None, map(attempt, count())))
