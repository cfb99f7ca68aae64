"""Monomial orderings. Each is an integer matrix M: a > b exactly when M·a > M·b lexicographically."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import mul

from flint import fmpz_mat

from bezout.errors import BadValue
from bezout.polynomials.monomials import Monomial, minimal

Weights = tuple[int, ...]

REMEMBERED = 4096
"""The monomials for which a ring keeps what it has derived. The polynomials of one computation share most of theirs."""


def _lex(n: int) -> list[Weights]:
    return [tuple(int(i == j) for j in range(n)) for i in range(n)]


def _reverse_lex(n: int) -> list[Weights]:
    return [tuple(-e for e in row) for row in reversed(_lex(n))]


# The rows of each kind of block, from its number of variables n and its weights w.
# In wp and Wp the total degree follows weights that are not all positive, so that a variable of weight 0 exceeds 1.
_ROWS: dict[str, Callable[[int, Weights], list[Weights]]] = {
    "lp": lambda n, w: _lex(n),
    "rp": lambda n, w: _lex(n)[::-1],
    "dp": lambda n, w: [(1,) * n, *_reverse_lex(n)[:-1]],
    "Dp": lambda n, w: [(1,) * n, *_lex(n)[:-1]],
    "wp": lambda n, w: [w, *[(1,) * n] * (min(w) <= 0), *_reverse_lex(n)],
    "Wp": lambda n, w: [w, *[(1,) * n] * (min(w) <= 0), *_lex(n)],
    "Ip": lambda n, w: [(1,) * n, *_lex(n)[:0:-1]],
    "ls": lambda n, w: _reverse_lex(n)[::-1],
    "rs": lambda n, w: _reverse_lex(n),
    "ds": lambda n, w: [(-1,) * n, *_reverse_lex(n)[:-1]],
    "Ds": lambda n, w: [(-1,) * n, *_lex(n)[:-1]],
    "ws": lambda n, w: [tuple(-e for e in w), *_reverse_lex(n)],
    "Ws": lambda n, w: [tuple(-e for e in w), *_lex(n)],
    "M": lambda n, w: [w[i * n : (i + 1) * n] for i in range(n)],
    "a": lambda n, w: [w],
    "gen": lambda n, w: _lex(n),
}
COMPONENT_KINDS = ("c", "C")


@dataclass(frozen=True)
class Block:
    """An ordering of the next `size` variables, under Singular's name for it.

    `a` compares by one weight vector and leaves its variables to the next block as well. `c` and `C` have no
    variables: they say at which point the components of vectors are compared, downwards or upwards. `gen` takes
    their place where vectors are stored as polynomials.
    """

    kind: str
    size: int = 0
    weights: Weights = ()

    def __str__(self) -> str:
        if self.kind in COMPONENT_KINDS:
            return self.kind
        return f"{self.kind}({','.join(map(str, self.weights or [self.size]))})"

    @property
    def rows(self) -> list[Weights]:
        return [] if self.kind in COMPONENT_KINDS else _ROWS[self.kind](self.size, self.weights)


@dataclass(frozen=True)
class Ordering:
    """A product of blocks: a later block decides only where the earlier ones tie."""

    blocks: tuple[Block, ...]

    def __post_init__(self) -> None:
        for start, block in self.placed_blocks:
            if block.kind == "M" and not fmpz_mat([list(row) for row in block.rows]).det():
                raise BadValue("the matrix of an ordering must be invertible, or some monomials would tie.")
            if start + block.size > self.size:
                raise BadValue(f"`{block}` has more weights than there are variables left.")

    @classmethod
    def simple(cls, kind: str, size: int) -> Ordering:
        return cls((Block(kind, size), Block("C")))

    def __reduce__(self) -> tuple[type[Ordering], tuple[tuple[Block, ...]]]:
        return Ordering, (self.blocks,)

    def __str__(self) -> str:
        return ",".join(map(str, self.blocks))

    @cached_property
    def size(self) -> int:
        """The number of variables."""
        return sum(block.size for block in self.blocks if block.kind != "a")

    @cached_property
    def placed_blocks(self) -> list[tuple[int, Block]]:
        """Each block with the index of its first variable."""
        placed, start = [], 0
        for block in self.blocks:
            placed.append((start, block))
            start += 0 if block.kind == "a" else block.size
        return placed

    @cached_property
    def monomial_blocks(self) -> list[Block]:
        return [block for block in self.blocks if block.kind not in COMPONENT_KINDS]

    @cached_property
    def matrix(self) -> list[Weights]:
        return [
            (0,) * start + row + (0,) * (self.size - start - block.size)
            for start, block in self.placed_blocks
            for row in block.rows
        ]

    @cached_property
    def is_global(self) -> bool:
        """Whether every variable is greater than 1."""
        return all(next(filter(None, column)) > 0 for column in zip(*self.matrix, strict=True))

    @cached_property
    def is_local(self) -> bool:
        """Whether every variable is less than 1."""
        return all(next(filter(None, column)) < 0 for column in zip(*self.matrix, strict=True))

    @cached_property
    def starts_with_degree(self) -> bool:
        """Whether the first comparison weights all variables, but those that name a vector's component."""
        return sum(map(bool, self.matrix[0])) >= self.size - 2 * (self.component is not None)

    @cached_property
    def key(self) -> Callable[[Monomial], tuple[int, ...]]:
        """The function a -> M·a. Monomials compare as their keys do."""
        return lru_cache(REMEMBERED)(product_with(self.matrix))

    def corners(self, generators: Iterable[Monomial]) -> list[Monomial]:
        """The minimal generators of the ideal of these monomials, the least first."""
        return sorted(minimal(generators), key=self.key)

    @cached_property
    def component(self) -> int | None:
        """In an ordering `for_vectors`, the first of the two variables that name the component."""
        return next((start for start, block in self.placed_blocks if block.kind == "gen"), None)

    def for_vectors(self) -> Ordering:
        """The ordering with two more variables in place of `c` or `C`, or else at the end."""
        k = next((k for k, block in enumerate(self.blocks) if block.kind in COMPONENT_KINDS), len(self.blocks))
        at = sum(block.size for block in self.blocks[:k] if block.kind != "a")
        before = [
            Block("a", block.size + 2, (*block.weights[: at - start], 0, 0, *block.weights[at - start :]))
            if block.kind == "a" and start + block.size > at
            else block
            for start, block in self.placed_blocks[:k]
        ]
        return Ordering((*before, Block("gen", 2), *self.blocks[k + 1 :]))


def product_with(matrix: list[Weights]) -> Callable[[Monomial], tuple[int, ...]]:
    """The function a -> matrix·a."""
    # Most rows have one entry that is not zero. Each comes after that one's place and value, or else after -1.
    entries = ([(i, c) for i, c in enumerate(row) if c] for row in matrix)
    rows = [(*(e[0] if len(e) == 1 else (-1, 0)), row) for e, row in zip(entries, matrix, strict=True)]
    return lambda a: tuple([a[i] * c if i >= 0 else sum(map(mul, row, a)) for i, c, row in rows])


def without_negative_entries(matrix: list[Weights]) -> list[Weights]:
    """Another matrix of the same global ordering.

    Adding earlier rows to a row changes no comparison, and above a negative entry there is a positive one.
    """
    rows: list[Weights] = []
    for row in matrix:
        for j in range(len(row)):
            if row[j] < 0:
                above = next(earlier for earlier in rows if earlier[j])
                times = -(row[j] // above[j])
                row = tuple(e + times * a for e, a in zip(row, above, strict=True))
        rows.append(row)
    return rows
