"""Monomial orderings."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Literal, TypeAlias

from bezout import polynomials
from bezout.api.arguments import items_of, whole
from bezout.errors import BadValue, WrongType
from bezout.polynomials import Block

OrderingName: TypeAlias = Literal[
    "lex", "deglex", "degrevlex", "invlex", "neglex", "negdeglex", "negdegrevlex", "neginvlex"
]

_KINDS = {
    "lex": "lp",
    "deglex": "Dp",
    "degrevlex": "dp",
    "invlex": "rp",
    "neglex": "ls",
    "negdeglex": "Ds",
    "negdegrevlex": "ds",
    "neginvlex": "rs",
}
_WEIGHTED_KINDS = {"deglex": "Wp", "degrevlex": "wp", "negdeglex": "Ws", "negdegrevlex": "ws"}
_NAMES = {kind: name for kinds in (_KINDS, _WEIGHTED_KINDS) for name, kind in kinds.items()}


class Ordering:
    """An ordering of the monomials in `size` variables. Under one whose name starts with "neg", 1 is the greatest."""

    def __init__(self, name: OrderingName, size: int) -> None:
        self._inner = polynomials.Ordering.simple(_kind(name, _KINDS), whole(size, "the number of variables", 1))

    @classmethod
    def _of(cls, inner: polynomials.Ordering) -> Ordering:
        ordering = object.__new__(cls)
        ordering._inner = inner
        return ordering

    @classmethod
    def _of_blocks(cls, *blocks: Block) -> Ordering:
        return cls._of(polynomials.Ordering((*blocks, Block("C"))))

    @classmethod
    def weighted(
        cls, weights: Iterable[int], name: Literal["deglex", "degrevlex", "negdeglex", "negdegrevlex"] = "degrevlex"
    ) -> Ordering:
        """The ordering of this name, with the weights as the degrees of the variables."""
        given = _weights(weights)
        return cls._of_blocks(Block(_kind(name, _WEIGHTED_KINDS), len(given), given))

    @classmethod
    def matrix(cls, rows: Iterable[Iterable[int]]) -> Ordering:
        """Exponents compare as their products with this invertible matrix do, from the first row down."""
        given = list(map(_weights, items_of(rows, "rows")))
        if {len(row) for row in given} != {len(given)}:
            raise BadValue("the matrix of an ordering must be square.")
        return cls._of_blocks(Block("M", len(given), sum(given, ())))

    @classmethod
    def block(cls, first: Ordering, *others: Ordering) -> Ordering:
        """Each ordering takes the next variables, and decides only where the earlier ones tie."""
        if not all(isinstance(each, Ordering) for each in (first, *others)):
            raise WrongType("each block must be an Ordering.", 'For example: Ordering("lex", 2)')
        return cls._of_blocks(*(block for each in (first, *others) for block in each._inner.monomial_blocks))

    def after(self, weights: Iterable[int]) -> Ordering:
        """The ordering that compares by these weights of the first variables, and by this one where they tie."""
        given = _weights(weights)
        return self._of(polynomials.Ordering((Block("a", len(given), given), *self._inner.blocks)))

    def position_first(self) -> Ordering:
        """The ordering under which the first entry of a vector that is not zero holds its leading term."""
        return self._of(polynomials.Ordering((Block("c"), *self._inner.monomial_blocks)))

    @property
    def size(self) -> int:
        """The number of variables."""
        return self._inner.size

    @property
    def is_global(self) -> bool:
        """Whether every variable is greater than 1."""
        return self._inner.is_global

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ordering) and self._inner == other._inner

    def __hash__(self) -> int:
        return hash(self._inner)

    def __repr__(self) -> str:
        return _text(self._inner.monomial_blocks) + ".position_first()" * (self._inner.blocks[0].kind in "cC")


def ordering_for(given: object, size: int) -> polynomials.Ordering:
    if not isinstance(given, Ordering):
        return polynomials.Ordering.simple(_kind(given, _KINDS), size)
    return given._inner


def ordering_text(ordering: polynomials.Ordering) -> str:
    """As the argument of `Ring`."""
    first, *others = ordering.blocks
    is_named = first.kind in _KINDS.values() and len(others) == 1
    return repr(_NAMES[first.kind] if is_named else Ordering._of(ordering))


def _kind(name: object, kinds: dict[str, str]) -> str:
    if not isinstance(name, str) or name not in kinds:
        raise BadValue(f"there is no ordering {name!r}.", f"There are {', '.join(kinds)}.")
    return kinds[name]


def _weights(given: object) -> tuple[int, ...]:
    weights = tuple(whole(w, "a weight") for w in items_of(given, "weights"))
    if not weights:
        raise BadValue("an ordering needs at least one weight.")
    return weights


def _text(blocks: Sequence[Block]) -> str:
    first, *others = blocks
    if first.kind == "a":
        return f"{_text(others)}.after({list(first.weights)})"
    if others:
        return f"Ordering.block({_text([first])}, {_text(others)})"
    if first.kind == "M":
        return f"Ordering.matrix({list(map(list, first.rows))})"
    if first.weights:
        return f"Ordering.weighted({list(first.weights)}, {_NAMES[first.kind]!r})"
    return f"Ordering({_NAMES[first.kind]!r}, {first.size})"
