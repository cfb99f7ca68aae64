"""Finite fields in other bases: a normal one, or the powers of a primitive element. Maps between finite fields."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import Any

from bezout import limits
from bezout.domains.construction import combined, constructor
from bezout.domains.extensions import field_structure as structure
from bezout.domains.extensions.field_polynomials import q_powers, qualifies
from bezout.domains.extensions.residues import ExtensionField, Residue, ResidueRing, residue_structure
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue
from bezout.linear import echelon
from bezout.linear.matrix import Matrix


class NormalBasisField(ExtensionField):
    """Its elements are written and numbered by their coordinates in the conjugates of the generator."""

    @cached_property
    def basis(self) -> list[Residue]:
        return structure.conjugates_over(self, self.generator)

    @cached_property
    def _change(self) -> Any:
        return Matrix.of(self.base, map(self.coordinates, self.basis)).inverse()

    def written_coordinates(self, a: Residue) -> list[Any]:
        return (Matrix.of(self.base, [self.coordinates(a)]) * self._change).entries  # type: ignore[no-any-return]

    def element(self, index: int) -> Residue:
        a: Residue = combination(self, self.coordinates(super().element(index)), self.basis)
        return a

    def index_of(self, a: Residue) -> int:
        return super().index_of(self.reduce(self.polynomials.from_terms(enumerate(self.written_coordinates(a)))))


class CyclicGroupField(ExtensionField):
    """Its units are written and numbered as powers of the generator, which is primitive."""

    def element(self, index: int) -> Residue:
        return self.power(self.generator, index - 1) if index else self.zero

    def index_of(self, a: Residue) -> int:
        return (structure.discrete_logarithm(self, self.generator, a) or 0) + 1 if a else 0


@constructor
def field_in_basis(K: Any, f: Any, generator: str, is_normal: bool) -> ExtensionField:
    """K[x]/(f) as a NormalBasisField, or else as a CyclicGroupField."""
    ring: Any = univariate_polynomials(K, generator)
    if not qualifies(K, f := ring.normal(f), primitive=not is_normal, normal=is_normal):
        raise BadValue(f"this polynomial is not {'normal' if is_normal else 'primitive'}.")
    kind = NormalBasisField if is_normal else CyclicGroupField
    field: ExtensionField = combined(kind, residue_structure(ring, f))(ring, f)
    return field


def combination(L: Any, coordinates: Sequence[Any], basis: Sequence[Any]) -> Any:
    if len(coordinates) != len(basis):
        raise BadValue(f"an element has {len(basis)} coordinates.")
    return L.sum(structure.included(L, c) * b for c, b in zip(coordinates, basis, strict=True))


def coordinates_in(L: Any, a: Any, vectors: Sequence[Any]) -> list[Any] | None:
    """Coefficients that combine the vectors to a, if there are any. The last possible ones are zero."""
    written = L.coordinates if isinstance(L, ResidueRing) else lambda b: [b]
    rows = [[column[k] for column in columns] for columns in [[*map(written, vectors)]] for k in range(len(written(a)))]
    return echelon.solution(structure.ground(L), rows, written(a))


def additive_logarithm(L: Any, g: Any, a: Any) -> Any | None:
    """The polynomial f of least degree with f(F) g == a, where F is the Frobenius map, if there is one."""
    found = coordinates_in(L, a, structure.conjugates_over(L, g))
    return None if found is None else univariate_polynomials(structure.ground(L), "x").from_terms(enumerate(found))


def least_affine_multiple(K: Any, f: Any) -> Any:
    """The monic multiple of f of least degree that is a constant plus a combination of x, x^q, x^(q^2), ..."""
    ring: Any = univariate_polynomials(K, "x")
    columns = [ring.one, *q_powers(K, f, n := ring.degree(f))]
    v = echelon.null_space(K, [[ring.coefficient(g, k) for g in columns] for k in range(n)])[0]
    terms = [(K.size ** (i - 1) if i else 0, c) for i, c in enumerate(v) if c]
    limits.check_entries(terms[-1][0])
    return ring.normal(ring.from_terms(terms))


@lru_cache(maxsize=64)
def field_map(K: Any, L: Any) -> Callable[[Any], Any | None]:
    """Between extensions of one field, where one degree divides the other. The way back is the inverse map."""
    small, large = sorted((K, L), key=lambda F: (F.degree, repr(F)))
    is_same = small.modulus == large.modulus
    root = large.generator if is_same else structure.root_in(large, small.modulus)
    powers = [large.power(root, k) for k in range(small.degree)]

    def down(a: Any) -> Any | None:
        found = coordinates_in(large, a, powers)
        return None if found is None else small.reduce(small.polynomials.from_terms(enumerate(found)))

    return (lambda a: combination(large, small.coordinates(a), powers)) if K is small else down
