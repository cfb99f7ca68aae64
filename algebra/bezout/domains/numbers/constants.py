"""The digits of π and e."""

from __future__ import annotations

from flint import arb, ctx, fmpz

from bezout import limits


def truncated_constant(name: str, decimals: int) -> fmpz:
    """The integer part of 10^decimals times "pi" or "e". The precision grows until a ball certifies it."""
    bits = 4 * decimals + 16
    limits.check(bits, limits.BITS, "bits")
    while True:
        with ctx.workprec(bits):
            constant = arb.pi() if name == "pi" else arb.const_e()
            found: fmpz | None = (constant * arb(10) ** decimals).floor().unique_fmpz()
        if found is not None:
            return found
        bits *= 2
