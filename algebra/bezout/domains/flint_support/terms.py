"""Pickling FLINT's polynomials in several variables, a few thousand terms at a time.

A list of all terms as Python's objects would take ten times the memory of the polynomial.
"""

from __future__ import annotations

import copyreg
import marshal
from collections.abc import Iterator
from itertools import chain
from operator import attrgetter
from typing import Any

from flint import (
    fmpq,
    fmpq_mpoly,
    fmpq_mpoly_ctx,
    fmpz_mod_mpoly,
    fmpz_mod_mpoly_ctx,
    fmpz_mpoly,
    fmpz_mpoly_ctx,
    nmod_mpoly,
    nmod_mpoly_ctx,
)

_NUMBERS_IN_A_PIECE = 100_000


def pack_terms(f: Any) -> Iterator[bytes]:
    """Each piece holds the exponents of some terms in one row, their numerators, and over Q their denominators."""
    step = _NUMBERS_IN_A_PIECE // (f.context().nvars() + 1) + 1
    convert = bytes if max(f.degrees(), default=0) < 256 else lambda exponents: list(map(int, exponents))
    for start in range(0, len(f), step):
        which = range(start, min(start + step, len(f)))
        exponents = convert(chain.from_iterable(f.monoms() if len(f) <= step else map(f.monomial, which)))
        coefficients = list(map(f.coefficient, which))
        parts = [map(attrgetter(part), coefficients) for part in "pq"] if type(f) is fmpq_mpoly else [coefficients]
        yield marshal.dumps([exponents, *(list(map(int, part)) for part in parts)])


def unpack_terms(context: Any, pieces: list[bytes]) -> Any:
    if len(pieces) != 1:
        half = len(pieces) // 2
        return (
            unpack_terms(context, pieces[:half]) + unpack_terms(context, pieces[half:]) if half else context.constant(0)
        )
    exponents, *parts = marshal.loads(pieces[0])
    n = context.nvars()
    coefficients = map(fmpq, *parts) if len(parts) == 2 else parts[0]
    return context.from_dict({tuple(exponents[n * i : n * i + n]): c for i, c in enumerate(coefficients)})


def _context(kind: Any, names: tuple[str, ...], ordering: str, modulus: int) -> Any:
    return kind.get(names, ordering=ordering, **({"modulus": modulus} if modulus else {}))


def _reduce_context(context: Any) -> tuple[Any, ...]:
    modulus = int(context.modulus()) if isinstance(context, nmod_mpoly_ctx | fmpz_mod_mpoly_ctx) else 0
    return _context, (type(context), context.names(), context.ordering().value, modulus)


def _reduce_polynomial(f: Any) -> tuple[Any, ...]:
    return unpack_terms, (f.context(), list(pack_terms(f)))


for _kind in (fmpz_mpoly_ctx, fmpq_mpoly_ctx, nmod_mpoly_ctx, fmpz_mod_mpoly_ctx):
    copyreg.pickle(_kind, _reduce_context)
for _polynomials in (fmpz_mpoly, fmpq_mpoly, nmod_mpoly, fmpz_mod_mpoly):
    copyreg.pickle(_polynomials, _reduce_polynomial)
