"""Sums of terms over any ring of coefficients."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any, Generic, Self, TypeVar

from bezout.domains.flint_support.values import hashable

K = TypeVar("K", bound=Hashable)


class SparseSum(Generic[K]):
    """An immutable table from exponents to nonzero coefficients. A subclass says how exponents add."""

    __slots__ = ("coefficients",)

    def __init__(self, terms: Iterable[tuple[K, Any]]) -> None:
        self.coefficients: dict[K, Any] = {k: c for k, c in terms if c}

    @staticmethod
    def add_exponents(j: K, k: K, /) -> K:
        raise NotImplementedError

    def __bool__(self) -> bool:
        return bool(self.coefficients)

    def __len__(self) -> int:
        return len(self.coefficients)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SparseSum) and self.coefficients == other.coefficients

    def __hash__(self) -> int:
        return hash(frozenset((k, hashable(c)) for k, c in self.coefficients.items()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({list(self.coefficients.items())})"

    def __neg__(self) -> Self:
        return type(self)((k, -c) for k, c in self.coefficients.items())

    def __add__(self, other: Self) -> Self:
        """Only the terms of `other` are visited: a long sum often grows by a few."""
        result = type(self)(())
        total = result.coefficients = self.coefficients.copy()
        for k, c in other.coefficients.items():
            total[k] = total[k] + c if k in total else c
            if not total[k]:
                del total[k]
        return result

    def __sub__(self, other: Self) -> Self:
        return self + -other

    def __mul__(self, other: Self) -> Self:
        total: dict[K, Any] = {}
        for i, a in self.coefficients.items():
            for j, b in other.coefficients.items():
                k = self.add_exponents(i, j)
                total[k] = total[k] + a * b if k in total else a * b
        return type(self)(total.items())
