"""A tower of extensions of Q or of a prime field, written as one extension."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import accumulate, count, repeat
from operator import mul
from random import Random
from typing import Any

from flint import fmpq_mat, fmpz_mod_ctx, fmpz_mod_mat

from bezout.categories import Ring
from bezout.domains.extensions.residues import ExtensionField, Residue, galois_field, number_field
from bezout.domains.numbers.modular import PrimeField
from bezout.domains.numbers.rationals import QQ
from bezout.domains.univariate import univariate_polynomials


@dataclass(frozen=True)
class SimpleForm:
    """An isomorphism of a field with `field` = k[α]/(p), where k is Q or a prime field."""

    field: ExtensionField
    into: Callable[[Any], Residue]
    back: Callable[[Residue], Any]


def simple_form(field: Ring[Any]) -> SimpleForm:
    """The form of a prime field, or of an extension whose `absolute_degree` is known."""
    if isinstance(field, PrimeField):
        k_a = univariate_polynomials(field, "a")
        trivial = galois_field(k_a, k_a.x)
        return SimpleForm(trivial, trivial.embed, lambda c: trivial.coordinates(c)[0])
    assert isinstance(field, ExtensionField)
    if not isinstance(field.base, ExtensionField):
        return SimpleForm(field, lambda c: c, lambda c: c)
    return _by_primitive_element(field)


def _by_primitive_element(tower: ExtensionField) -> SimpleForm:
    """θ generates a tower of degree d exactly when the matrix of the coordinates of 1, θ, ..., θ^(d-1) is regular."""
    k, d = _prime_field(tower), tower.absolute_degree

    def matrix(rows: list[list[Any]]) -> Any:
        if k is QQ:
            return fmpq_mat(rows)
        return fmpz_mod_mat([list(map(int, row)) for row in rows], fmpz_mod_ctx(k.characteristic))

    def times(row: list[Any], by: Any) -> list[Any]:
        entries: list[Any] = (matrix([row]) * by).entries()
        return entries if k is QQ else [k.from_int(int(c)) for c in entries]

    for theta in _candidates(tower):
        *rows, last = (_coordinates(tower, a) for a in accumulate(repeat(theta, d), mul, initial=tower.one))
        if (powers := matrix(rows)).rank() == d:
            break
    inverse, k_a = powers.inv(), univariate_polynomials(k, "a")
    modulus = k_a.monomial(k.one, d) - k_a.from_terms(enumerate(times(last, inverse)))
    field = (number_field if k is QQ else galois_field)(k_a, modulus)
    return SimpleForm(
        field,
        lambda c: Residue(field, k_a.from_terms(enumerate(times(_coordinates(tower, c), inverse)))),
        lambda c: _element(tower, iter(times(field.coordinates(c), powers))),
    )


def _candidates(tower: ExtensionField) -> Iterator[Residue]:
    """Random elements of a finite field. Otherwise α + sβ + s²γ + ... in the generators, which fails for few s."""
    rng = Random(0)
    for s in count(1):
        yield tower.element(rng.randrange(tower.size)) if tower.size else _combination(tower, s)


def _combination(field: Ring[Any], s: int) -> Any:
    if not isinstance(field, ExtensionField):
        return field.zero
    return field.generator + field.embed(field.base.from_int(s) * _combination(field.base, s))


def _prime_field(field: Ring[Any]) -> Ring[Any]:
    return _prime_field(field.base) if isinstance(field, ExtensionField) else field


def _coordinates(field: Ring[Any], a: Any) -> list[Any]:
    """The coordinates over the prime field, in the basis of the products of powers of the generators."""
    if not isinstance(field, ExtensionField):
        return [a]
    return [c for b in field.coordinates(a) for c in _coordinates(field.base, b)]


def _element(field: Ring[Any], coordinates: Iterator[Any]) -> Any:
    """The inverse of `_coordinates`."""
    if not isinstance(field, ExtensionField):
        return next(coordinates)
    terms = [(k, _element(field.base, coordinates)) for k in range(field.degree)]
    return Residue(field, field.polynomials.from_terms(terms))
