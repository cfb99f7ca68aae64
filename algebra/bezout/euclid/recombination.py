"""The search for the true factors among the products of the factors of an image."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from math import comb
from typing import TypeVar

from bezout.errors import LimitExceeded

F = TypeVar("F")
Piece = TypeVar("Piece")

_MAX_SUBSETS = 200_000


def recombined(f: F, pieces: Sequence[Piece], split: Callable[[F, Sequence[Piece]], tuple[F, F] | None]) -> Iterator[F]:
    """The prime factors of f, each of which belongs to a subset of the pieces. Small subsets are tried first.

    `split(f, subset)` gives the factor that belongs to the subset and its cofactor, or None if there is no such factor.
    """
    size = 1
    while 2 * size <= len(pieces):
        if comb(len(pieces), size) > _MAX_SUBSETS:
            raise LimitExceeded("this polynomial is too large to factor in several variables over this domain.")
        for subset in combinations(range(len(pieces)), size):
            if (found := split(f, [pieces[j] for j in subset])) is not None:
                factor, f = found
                pieces = [piece for j, piece in enumerate(pieces) if j not in subset]
                yield factor
                break
        else:
            size += 1
    yield f
