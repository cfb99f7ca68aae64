"""Small finite fields in which each element is known as a power of one generator."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from flint import fq_default_ctx

from bezout.domains.construction import combined, constructor
from bezout.domains.extensions.finite_fields import prime_field
from bezout.domains.extensions.residues import ExtensionField, Residue, residue_structure
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue, LimitExceeded

LARGEST_SIZE = 2**16


class ConwayField(ExtensionField):
    """Z/p[a] modulo Conway's polynomial, whose root a generates the multiplicative group."""

    @cached_property
    def _logarithms(self) -> dict[Residue, int]:
        table, power, a = {}, self.one, self.generator
        for k in range(self.characteristic**self.degree - 1):
            table[power], power = k, power * a
        return table

    def logarithm(self, c: Residue) -> int:
        """The least k with a^k == c, for c != 0."""
        return self._logarithms[c]

    def embedded(self, subfield: ConwayField, c: Residue) -> Residue:
        """Conway's polynomials are chosen so that a subfield's generator is the norm of this one's."""
        if subfield.characteristic != self.characteristic or self.degree % subfield.degree:
            raise BadValue(f"the field of {subfield.size} elements is not part of that of {self.size}.")
        index = (self.characteristic**self.degree - 1) // (subfield.characteristic**subfield.degree - 1)
        return self.power(self.generator, index * subfield.logarithm(c)) if c else self.zero


@constructor
def conway_field(p: int, n: int, generator: str) -> ConwayField:
    """GF(p^n), for n > 1."""
    if p**n > LARGEST_SIZE:
        raise LimitExceeded(
            f"a table of logarithms is kept only for fields of up to {LARGEST_SIZE:,} elements.",
            f"Give a larger field by its characteristic {p} and a minimal polynomial.",
        )
    base = prime_field(p)
    ring: Any = univariate_polynomials(base, generator)
    modulus = ring.from_terms(enumerate(base.from_int(int(c)) for c in fq_default_ctx(p, n).modulus().coeffs()))
    field: ConwayField = combined(ConwayField, residue_structure(ring, modulus))(ring, modulus)
    return field
