"""Values whose coefficients are rational, in a ring that allows more."""

from __future__ import annotations

from bezout.domains import QQ
from bezout.domains.extensions.residues import ExtensionField
from bezout.errors import NotSupported
from bezout.languages.singular.values.entries import CONTAINERS, entries
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import (
    List,
    Number,
    Value,
    ring_of,
)
from bezout.polynomials import Polynomial, polynomial_ring
from bezout.polynomials.parameters import RationalFunctions, as_quotient


def has_parameters(value: Value) -> bool:
    """Whether a parameter occurs in a coefficient."""
    if isinstance(value, List):
        return any(map(has_parameters, value.items))
    value = value.ring.constant(value.value) if isinstance(value, Number) else value
    ring = ring_of(value) if isinstance(value, CONTAINERS) else None
    if not (ring and isinstance(field := ring.base, RationalFunctions | ExtensionField)):
        return False
    parts = (part for f in entries(value) for c in f.coefficients() for part in as_quotient(field, c))
    return not all(part.is_constant for part in parts)


def over_rationals(f: Polynomial) -> Polynomial:
    """The same polynomial with coefficients in Q. Floats are read as exact decimals."""
    if f.ring.characteristic or has_parameters(f):
        raise NotSupported("this is supported only for rational coefficients, without parameters.")
    ring = polynomial_ring(QQ, f.ring.names, f.ring.ordering)
    found: Polynomial = carried(f, f.ring, ring, ring.generators)
    return found
