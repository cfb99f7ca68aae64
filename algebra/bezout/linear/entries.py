"""What the entries of a matrix allow: FLINT's matrices, or a simpler ring to compute in."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from typing import Any, TypeGuard, cast

from flint import fmpq_mat, fmpz, fmpz_mat, fmpz_mod_ctx, fmpz_mod_mat, nmod_mat

from bezout.categories import E, GcdDomain, Ring
from bezout.categories.polynomials import Exponents, HasTerms, Notation, Term
from bezout.categories.quotients import QuotientField
from bezout.domains import QQ, ZZ, Integers, IntegersModulo, ResidueRing
from bezout.domains.numbers.floats import Floats
from bezout.domains.numbers.modular import PrimeField

Rows = Sequence[Sequence[E]]

FlintMatrix = Any
"""An `fmpz_mat`, `fmpq_mat`, `nmod_mat` or `fmpz_mod_mat`. They have the same methods, but no common type."""

_PIVOT_THRESHOLD = 100


def has_flint_matrices(ring: Ring[E]) -> bool:
    """Whether the ring is Z, Q or a prime field."""
    return ring is QQ or isinstance(ring, Integers | PrimeField)


def flint_matrix(ring: Ring[E], rows: Rows[E]) -> FlintMatrix:
    """FLINT's matrix with these rows."""
    return _flint_matrix(ring, [list(row) for row in rows])


def flint_zeros(ring: Ring[E], height: int, width: int) -> FlintMatrix:
    """FLINT's zero matrix of this shape."""
    return _flint_matrix(ring, height, width)


def _flint_matrix(ring: Ring[Any], *contents: Any) -> FlintMatrix:
    if not isinstance(ring, PrimeField):
        return (fmpq_mat if ring is QQ else fmpz_mat)(*contents)
    kind: Any = nmod_mat if ring.fits_word else fmpz_mod_mat
    return kind(*contents, ring.characteristic if ring.fits_word else fmpz_mod_ctx(ring.characteristic))


def is_exact(ring: Ring[E]) -> bool:
    """Whether no floats are involved, so that every route leads to the same result."""
    base = getattr(ring, "base", None)
    return not isinstance(ring, Floats) and (base is None or is_exact(base))


def diagonal_rows(ring: Ring[E], entries: Sequence[E]) -> list[list[E]]:
    """The square matrix with these entries on its diagonal."""
    return [[a if i == j else ring.zero for j in range(len(entries))] for i, a in enumerate(entries)]


def has_denominators(ring: Ring[Any]) -> TypeGuard[QuotientField[Any]]:
    """Whether this is a field of fractions whose matrices are best computed on numerators. FLINT sees to Q."""
    return isinstance(ring, QuotientField) and ring is not QQ and isinstance(ring.base, GcdDomain) and is_exact(ring)


def over_common_denominator(field: QuotientField[E], fractions: Iterable[E]) -> tuple[list[Any], Any]:
    """The numerators and their common denominator, which is the least one if the base has gcds."""
    R, parts = field.base, list(map(field.parts, fractions))
    d = reduce(R.lcm if isinstance(R, GcdDomain) else lambda a, b: a * b, (b for _, b in parts if b != R.one), R.one)
    return [a if b == d else a * R.exact_quotient(d, b) for a, b in parts], d


def cleared_rows(field: QuotientField[E], rows: Iterable[Sequence[E]]) -> tuple[list[list[Any]], list[Any]]:
    """Each row times its common denominator, and those denominators."""
    cleared = [over_common_denominator(field, row) for row in rows]
    return [row for row, _ in cleared], [d for _, d in cleared]


def constant_rows(ring: Ring[E], rows: Rows[E]) -> tuple[Any, list[list[Any]]] | None:
    """The ring of coefficients and the matrix over it, if the entries are constant polynomials.

    That ring is commutative, or an integral domain, whenever the ring of polynomials is.
    """
    if not isinstance(ring, HasTerms):
        return None
    notation = ring.notation(f for row in rows for f in row)
    found: list[list[Any]] = [[notation.base.zero] * len(row) for row in rows]
    for row, constants in zip(rows, found, strict=True):
        for j, f in enumerate(row):
            if f:
                (a, constants[j]), *others = notation.terms(f)
                if others or any(a):
                    return None
    return notation.base, found


def embedded_rows(ring: Ring[E], rows: Rows[Any]) -> list[list[E]]:
    """A matrix of coefficients as one over the ring that is built on them."""
    return [[ring.embed(c) if c else ring.zero for c in row] for row in rows]


def flint_notation(ring: Ring[E], entries: Sequence[E]) -> Notation | None:
    """These entries as polynomials over Z, Q or a prime field. Generators and parameters count as variables."""
    outer = _outer_notation(ring, entries)
    if outer is None or has_flint_matrices(outer.base):
        return outer
    inner = flint_notation(outer.base, [c for f in entries for _, c in outer.terms(f)])
    return inner and _nested(outer, inner)


def _outer_notation(ring: Ring[E], entries: Sequence[E]) -> Notation | None:
    if isinstance(ring, HasTerms):
        return ring.notation(entries)
    if isinstance(ring, ResidueRing):
        above = ring.polynomials.notation(())
        return above._replace(
            terms=lambda a: above.terms(a.representative), from_terms=lambda terms: ring.reduce(above.from_terms(terms))
        )
    if isinstance(ring, IntegersModulo):
        return _without_variables(ZZ, lambda a: fmpz(ring.balanced(a)), ring.from_int)
    if has_denominators(ring) and all(ring.parts(a)[1] == ring.base.one for a in entries):
        return _without_variables(ring.base, lambda a: ring.parts(a)[0], ring.embed)
    return None


def _without_variables(base: Ring[Any], lift: Callable[[Any], Any], image: Callable[[Any], Any]) -> Notation:
    return Notation(base, 0, lambda a: [((), lift(a))] if a else [], lambda t: image(t[0][1] if t else base.zero))


def _nested(outer: Notation, inner: Notation) -> Notation:
    """The variables of the coefficients come last."""

    def terms(f: Any) -> list[Term]:
        return [(a + b, d) for a, c in outer.terms(f) for b, d in inner.terms(c)]

    def from_terms(given: list[Term]) -> Any:
        groups: dict[Exponents, list[Term]] = {}
        for a, c in given:
            groups.setdefault(a[: outer.size], []).append((a[outer.size :], c))
        return outer.from_terms([(a, c) for a, group in groups.items() if (c := inner.from_terms(group))])

    return Notation(inner.base, outer.size + inner.size, terms, from_terms)


def by_monomial(notation: Notation, rows: Rows[Any]) -> dict[Exponents, list[tuple[int, int, Any]]]:
    """For each monomial, the row, column and coefficient of the entries in which it occurs."""
    found: dict[Exponents, list[tuple[int, int, Any]]] = {}
    for i, row in enumerate(rows):
        for j, f in enumerate(row):
            for a, c in notation.terms(f) if f else ():
                found.setdefault(a, []).append((i, j, c))
    return found


def scattered(ring: Ring[E], height: int, width: int, places: Iterable[tuple[int, int, E]]) -> FlintMatrix:
    """FLINT's matrix with these entries, each given after its row and column, and zeros elsewhere."""
    matrix = flint_zeros(ring, height, width)
    for i, j, c in places:
        matrix[i, j] = c
    return matrix


def pivot_row(ring: Ring[E], rows: Rows[E], top: int, j: int) -> int | None:
    """The first row from `top` on whose entry in column j is not zero, and among floats not far below the largest.

    Dividing by a tiny pivot would drown the other entries in rounding errors (threshold pivoting).
    """
    found = (i for i in range(top, len(rows)) if rows[i][j])
    if not isinstance(ring, Floats):
        return next(found, None)
    norms = {i: ring.norm(cast(Any, rows[i][j])) for i in found}
    least = max(norms.values(), default=0) / _PIVOT_THRESHOLD**2
    return next((i for i, norm in norms.items() if norm >= least), None)
