"""Orderings as a ring's declaration gives them."""

from __future__ import annotations

from dataclasses import replace
from math import isqrt

from bezout.errors import BadValue, NotSupported
from bezout.polynomials import Block, Ordering

_SIZED = ("lp", "rp", "dp", "Dp", "Ip", "ls", "rs", "ds", "Ds")
_WEIGHTED = ("wp", "Wp", "ws", "Ws", "a", "M")
_COMPONENT = ("c", "C")
_UNWEIGHTED = {"wp": "dp", "Wp": "Dp", "ws": "ds", "Ws": "Ds"}
_OTHER_NAMES = {"ip": "rp", "is": "rs", "A": "a"}
_UNSUPPORTED = ("am", "IS", "s", "S", "aa")

EMPTY = Block("a")
"""What dp(0) and its like give. A script that computes the sizes of its blocks may come to one."""


def block(kind: str, numbers: tuple[int, ...], weights_always: bool = False) -> Block:
    """A block that is given no size has the size 0 here. In a ring's list each variable has a weight."""
    kind = _OTHER_NAMES.get(kind, kind)
    if kind in _UNSUPPORTED:
        raise NotSupported(f"the ordering `{kind}` is not supported.")
    if kind not in (*_SIZED, *_WEIGHTED, *_COMPONENT):
        raise BadValue(f"`{kind}` is not an ordering.", f"The orderings are {', '.join(_SIZED + _WEIGHTED)}.")
    if kind in _WEIGHTED:
        return _weighted_block(kind, numbers)
    if weights_always:
        return Block(kind, len(numbers) if kind in _SIZED else 0)
    if numbers == (0,) and kind in _SIZED:
        return EMPTY
    if len(numbers) > (kind in _SIZED) or min(numbers, default=1) < 1:
        raise BadValue(f"`{kind}` takes " + ("one positive size." if kind in _SIZED else "no arguments."))
    return Block(kind, numbers[0] if numbers else 0)


def _weighted_block(kind: str, weights: tuple[int, ...]) -> Block:
    if not weights:
        raise BadValue(f"`{kind}` needs its weights.", f"For example: {kind}({'1,1,0,-1' if kind == 'M' else '2,3'})")
    size = isqrt(len(weights)) if kind == "M" else len(weights)
    if kind == "M" and size * size != len(weights):
        raise BadValue(f"{len(weights)} entries do not make a square matrix.")
    if kind in _UNWEIGHTED and set(weights) == {1}:
        return Block(_UNWEIGHTED[kind], size)
    return Block(kind, size, weights)


def completed(blocks: list[Block], count: int) -> Ordering:
    """As in Singular, a block without a size has one variable, and the last block takes all that are left. An `a`
    loses the weights for which there are no variables."""
    blocks = [block for block in blocks if block is not EMPTY]
    components = [block for block in blocks if block.kind in _COMPONENT]
    if len(components) > 1 or len(components) == len(blocks):
        raise BadValue("an ordering has at most one of `c` and `C`, and at least one block for the variables.")
    blocks = [replace(block, size=block.size or 1) if block.kind in _SIZED else block for block in blocks]
    for i, each in enumerate(blocks):
        left = count - sum(block.size for block in blocks[:i] if block.kind != "a")
        if each.kind == "a" and each.size > left > 0:
            blocks[i] = Block("a", left, each.weights[:left])
    last = max(i for i, block in enumerate(blocks) if block.kind not in _COMPONENT)
    missing = count - sum(block.size for block in blocks if block.kind != "a")
    if missing > 0 and blocks[last].kind in _SIZED:
        blocks[last] = replace(blocks[last], size=blocks[last].size + missing)
    elif missing:
        raise BadValue(f"the ordering is for {count - missing} variables, but the ring has {count}.")
    return Ordering((*blocks, *([] if components else [Block("C")])))
