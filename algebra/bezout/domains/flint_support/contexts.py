"""FLINT's rings in several variables."""

from __future__ import annotations

from typing import Any, TypeAlias

from flint import fmpq_mpoly_ctx, fmpz_mod_mpoly_ctx, fmpz_mpoly_ctx, nmod_mpoly_ctx

from bezout.categories import Ring
from bezout.domains.numbers.modular import IntegersModulo
from bezout.domains.numbers.rationals import QQ

FlintPolynomial: TypeAlias = Any
"""An `fmpz_mpoly`, `fmpq_mpoly`, `nmod_mpoly` or `fmpz_mod_mpoly`. They have the same methods, but no common type."""

Exponents = tuple[int, ...]


def flint_context(base: Ring[Any], size: int, ordering: Any = "lex") -> Any:
    """The ring in `size` variables over Z, Q or a prime field."""
    names = ("x", size)
    if not isinstance(base, IntegersModulo):
        return (fmpq_mpoly_ctx if base is QQ else fmpz_mpoly_ctx).get(names, ordering=ordering)
    kind: Any = nmod_mpoly_ctx if base.fits_word else fmpz_mod_mpoly_ctx
    return kind.get(names, modulus=base.characteristic, ordering=ordering)
