"""Pickling and hashing, which several of FLINT's types lack."""

from __future__ import annotations

import copyreg
from collections.abc import Hashable
from typing import Any

from flint import fmpq_poly, fmpz_mod, fmpz_mod_ctx, fmpz_mod_poly, fmpz_mod_poly_ctx, fmpz_poly, nmod, nmod_poly


def hashable(value: Any) -> Hashable:
    """A key that is equal for equal elements of one domain."""
    if isinstance(value, fmpq_poly):  # Hashing an fmpq imports a module, which fails while Python shuts down.
        return (*value.numer().coeffs(), value.denom())
    if isinstance(value, fmpz_poly | nmod_poly):
        return tuple(value.coeffs())
    if isinstance(value, tuple):
        return tuple(map(hashable, value))
    key: Hashable = value
    return key


def _large_residue(value: int, modulus: int) -> fmpz_mod:
    return fmpz_mod_ctx(modulus)(value)


def _large_modular_polynomial(coefficients: list[Any], modulus: int) -> fmpz_mod_poly:
    return fmpz_mod_poly_ctx(modulus)(coefficients)


def _integers(f: nmod_poly | fmpz_mod_poly) -> list[int]:
    return [int(c) for c in f.coeffs()]


copyreg.pickle(nmod, lambda a: (nmod, (int(a), a.modulus())))
# An fmpz_mod does not tell its modulus, but its -1 is the modulus less one.
copyreg.pickle(fmpz_mod, lambda a: (_large_residue, (int(a), int(a - a - 1) + 1)))
copyreg.pickle(fmpz_poly, lambda f: (fmpz_poly, (f.coeffs(),)))
copyreg.pickle(fmpq_poly, lambda f: (fmpq_poly, (f.numer(), f.denom())))
copyreg.pickle(nmod_poly, lambda f: (nmod_poly, (_integers(f), f.modulus())))
copyreg.pickle(fmpz_mod_poly, lambda f: (_large_modular_polynomial, (_integers(f), int(f.modulus()))))
