"""The signs of exact real numbers: of rationals, of radicals, and of the elements of a real number field."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from flint import arb, arb_poly, ctx

from bezout.categories import OrderedRing
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.numbers.rationals import QQ
from bezout.euclid.root_balls import root_balls

_LEAST_BITS = 64


@lru_cache(maxsize=64)
def real_generator(field: Any, bits: int = _LEAST_BITS) -> arb | None:
    """What the generator of a simple extension of Q stands for: the greatest real root of its polynomial, if any."""
    if not isinstance(field, ExtensionField) or field.base is not QQ:
        return None
    return next((z.real for z in reversed(root_balls(field.modulus, bits)) if z.imag.is_zero()), None)


def has_sign(field: Any, c: Any) -> bool:
    """Whether c is known to be real. Then so is all that the four operations make of such elements."""
    if field is AN:
        return not c.tower or c.is_known_real
    return isinstance(field, OrderedRing) or real_generator(field) is not None


def sign(field: Any, c: Any) -> int:
    """1, 0 or -1, for a real c. Zero is recognised exactly, and any other number by a ball that excludes 0."""
    if not c:
        return 0
    if isinstance(field, OrderedRing):
        return 1 if field.less(field.zero, c) else -1
    return next(1 if ball > 0 else -1 for ball in balls(field, c) if ball > 0 or ball < 0)


def balls(field: Any, c: Any) -> Iterator[arb]:
    """Ever smaller ones around c."""
    bits = _LEAST_BITS
    while True:
        with ctx.workprec(bits):
            root = real_generator(field, bits)
            ball = c.ball().real if root is None else arb_poly(field.coordinates(c))(root)
        yield ball
        bits *= 2
