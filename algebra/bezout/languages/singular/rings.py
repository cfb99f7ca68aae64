"""Declaring a ring."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import isqrt

from bezout import limits
from bezout.domains import integers_modulo
from bezout.errors import BadValue, NotSupported
from bezout.languages.singular import syntax
from bezout.languages.singular.blocks import statement
from bezout.languages.singular.calls import spelt
from bezout.languages.singular.coefficients.declarations import DEFAULT_CHARACTERISTIC, declared_coefficients
from bezout.languages.singular.coercion import integer_entries
from bezout.languages.singular.expressions import located, several
from bezout.languages.singular.reserved import RESERVED
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Code, Ring, Variable
from bezout.polynomials import Block, Ordering, polynomial_ring

_SIZED, _WEIGHTED, _COMPONENT = ("lp", "rp", "dp", "Dp"), ("wp", "Wp", "a", "M"), ("c", "C")
_UNWEIGHTED = {"wp": "dp", "Wp": "Dp"}
_UNSUPPORTED_ORDERINGS = ("ls", "ds", "Ds", "ws", "Ws", "rs", "am", "A", "L", "IS", "s", "S", "aa")


def default_ring(state: State) -> Ring:
    field = integers_modulo(DEFAULT_CHARACTERISTIC)
    return Ring(polynomial_ring(field, ("x", "y", "z"), Ordering.simple("dp", 3)), state.depth)


@statement.register
def _(node: syntax.RingDeclaration, state: State) -> Code:
    name, variables = spelt(node.name, state), spelt(syntax.Several(node.place, node.variables), state)
    field = located(node.coefficients.place, declared_coefficients(node.coefficients, state))
    blocks = [located(block.place, _block(block, state)) for block in node.blocks]

    def run() -> None:
        base, names = field(), tuple(variables())
        limits.check(len(names), limits.VARIABLES, "variables")
        if reserved := RESERVED.intersection(names):
            raise BadValue(f"`{min(reserved)}` is a reserved word, and cannot be a variable.")
        ordering = _ordering([block() for block in blocks], len(names))
        ring = Ring(polynomial_ring(base, names, ordering), state.depth)
        state.check_declarable(name()[0], "ring", node.place)
        state.declare(name()[0], Variable("ring", ring, node.place))
        state.set_ring(ring)
        for hidden in (other for other in names if other in state.local):
            state.advise(node.place, f"the variable `{hidden}` hides the ring's. Remove it with: kill {hidden};")

    return run


def _block(node: syntax.Expression, state: State) -> Callable[[], Block]:
    """A block that is given no size has the size 0 here."""
    head = node.callee if isinstance(node, syntax.Call) else node
    kind = head.text if isinstance(head, syntax.Name) else head.place.text
    arguments = several(node.arguments if isinstance(node, syntax.Call) else [], state)

    def run() -> Block:
        if kind in _UNSUPPORTED_ORDERINGS:
            raise NotSupported(f"the ordering `{kind}` is not supported.")
        if kind not in (*_SIZED, *_WEIGHTED, *_COMPONENT):
            raise BadValue(f"`{kind}` is not an ordering.", f"The orderings are {', '.join(_SIZED + _WEIGHTED)}.")
        numbers = tuple(integer_entries(arguments()))
        if kind in _WEIGHTED:
            return _weighted_block(kind, numbers)
        if len(numbers) > (kind in _SIZED) or min(numbers, default=1) < 1:
            raise BadValue(f"`{kind}` takes " + ("one positive size." if kind in _SIZED else "no arguments."))
        return Block(kind, numbers[0] if numbers else 0)

    return run


def _weighted_block(kind: str, weights: tuple[int, ...]) -> Block:
    if not weights:
        raise BadValue(f"`{kind}` needs its weights.", f"For example: {kind}({'1,1,0,-1' if kind == 'M' else '2,3'})")
    size = isqrt(len(weights)) if kind == "M" else len(weights)
    if kind == "M" and size * size != len(weights):
        raise BadValue(f"{len(weights)} entries do not make a square matrix.")
    if kind in _UNWEIGHTED and set(weights) == {1}:
        return Block(_UNWEIGHTED[kind], size)
    return Block(kind, size, weights)


def _ordering(blocks: list[Block], count: int) -> Ordering:
    """As in Singular, a block without a size has one variable, and the last block takes all that are left."""
    components = [block for block in blocks if block.kind in _COMPONENT]
    if len(components) > 1 or len(components) == len(blocks):
        raise BadValue("an ordering has at most one of `c` and `C`, and at least one block for the variables.")
    blocks = [replace(block, size=block.size or 1) if block.kind in _SIZED else block for block in blocks]
    last = max(i for i, block in enumerate(blocks) if block.kind not in _COMPONENT)
    missing = count - sum(block.size for block in blocks if block.kind != "a")
    if missing > 0 and blocks[last].kind in _SIZED:
        blocks[last] = replace(blocks[last], size=blocks[last].size + missing)
    elif missing:
        raise BadValue(f"the ordering is for {count - missing} variables, but the ring has {count}.")
    return Ordering((*blocks, *([] if components else [Block("C")])))
