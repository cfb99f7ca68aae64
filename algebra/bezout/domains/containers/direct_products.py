"""Vectors of a fixed length with an order, which serve as the exponents of monomials."""

from __future__ import annotations

from typing import Any

from bezout import limits
from bezout.categories import SetCategory
from bezout.domains.containers.aggregates import Products


class DirectProducts(Products):
    """`blocks` says how they are ordered: each is a name, lp or dp, with the number of entries that it compares."""

    def __init__(self, base: SetCategory[Any], blocks: tuple[tuple[str, int], ...]) -> None:
        limits.check_entries(length := sum(size for _, size in blocks))
        super().__init__((base,) * length)
        self.blocks = blocks
