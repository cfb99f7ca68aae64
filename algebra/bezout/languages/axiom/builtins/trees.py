"""Binary trees: plain ones, search trees, and the balanced ones along which a number is reduced by many moduli."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from math import inf
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.domains import ZZ
from bezout.errors import BadValue, OutOfRange
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import as_member, set_element
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, collection, convert, converter
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.nodes import Fenced, Node, Sign, Words, separated

Function = Callable[..., Value]
_PARTS = LEFT, VALUE, RIGHT = "left", "value", "right"


def _nodes(tree: Chain) -> Iterator[Chain]:
    """The subtrees that are not empty, from left to right."""
    above: list[Chain] = []
    while tree or above:
        if tree:
            above.append(tree)
            limits.check_entries(len(above))
            tree = tree[0]
        else:
            yield (tree := above.pop())
            tree = tree[2]


def _leaves(tree: Chain) -> list[Chain]:
    return [node for node in _nodes(tree) if not (node[0] or node[2])]


def _mapped(f: Converter, tree: Chain) -> Chain:
    return Chain([_mapped(f, tree[0]), f(tree[1]), _mapped(f, tree[2])] if tree else [])


class _Trees(Constructor):
    """A tree is an empty chain, or that of its left tree, its value and its right tree."""

    is_container = True
    parts = _PARTS

    def converter(self, S: Type, T: Type) -> Converter | None:
        if S.constructor is not T.constructor:
            return (lambda nothing: Chain()) if S is c.List(c.NONE) else None
        if S.base in c.INTEGERS and T.base in c.INTEGERS and contains(T.base, S.base):
            return lambda tree: tree
        return lambda tree: _mapped(converter(S.base, T.base), tree)

    def layout(self, T: Type, a: Chain, notation: Notation) -> Node:
        def written(tree: Chain, room: float) -> Node:
            if not tree or room < 1:
                return Sign("⋯") if tree else Words(".")
            value, sides = layout(T.base, tree[1], notation), [side for side in tree[::2] if side]
            if not sides:
                return value
            left, right = (written(side, (room - 1) / len(sides)) for side in tree[::2])
            return Fenced(separated([left, value, right]), "[", "]")

        if not a:
            return layout(c.List(T.base), [], notation)
        is_large = notation.limit is not None and any(islice(_nodes(a), notation.limit, None))
        return written(a, (is_large and notation.limit) or inf)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return ""

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return (Value(value.type.base, node[1]) for node in _nodes(value.raw))

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        return _part(value, indices[0].raw) if _names_part(indices) else None

    def set_element(self, run: Any, value: Value, indices: Sequence[Value], new: Value) -> Value | None:
        if not _names_part(indices):
            return None
        new = convert(new, _part(value, indices[0].raw).type)
        if new.type is value.type and any(node.starts_as(value.raw) for node in _nodes(new.raw)):
            raise BadValue("a tree cannot be a part of itself.")
        value.raw[_PARTS.index(indices[0].raw)] = new.raw
        return new


def _names_part(indices: Sequence[Value]) -> bool:
    return len(indices) == 1 and indices[0].type.constructor is c.Variable and indices[0].raw in _PARTS


def _part(tree: Value, name: str) -> Value:
    if not tree.raw:
        raise OutOfRange(f"an empty tree has no {name}.")
    return Value(tree.type.base if name == VALUE else tree.type, tree.raw[_PARTS.index(name)])


_Trees("BinaryTree BTREE", "SetCategory", doc="Trees in which each value has a left and a right tree.")
SEARCH_TREES = _Trees("BinarySearchTree BSTREE", "OrderedSet", doc="Binary trees with the lesser values on the left.")
_Trees("BalancedBinaryTree BBTREE", "SetCategory", doc="Binary trees whose two sides have about as many leaves.")
_EXAMPLE = "binarySearchTree [5, 3, 8]"


def is_tree(T: Type, *others: Type) -> bool:
    return isinstance(T.constructor, _Trees)


def _selector(name: str) -> None:
    def part(tree: Value) -> Value:
        return _part(tree, name)

    part.__doc__ = f"The {name} {'at the root' if name == VALUE else 'side'} of a tree."
    builtin(name, "Value -> Value", example=f"{name} {_EXAMPLE}", when=is_tree)(part)

    def assign(tree: Value, new: Value) -> Value:
        stored = set_element(tree, name, new)
        return stored if name == VALUE else tree

    assign.__doc__ = f"Change the {name} part of a tree in place."
    example = f"t := {_EXAMPLE}; set{name}!(t, {name} copy t)"
    builtin(f"set{name}!", "(Value, Value) -> Value", example=example, when=is_tree, special=True)(assign)


for _name in _PARTS:
    _selector(_name)


@builtin("binaryTree", "D -> BinaryTree D", "SetCategory", "binaryTree(binaryTree 1, 2, binaryTree 3)")
def leaf(a: Any) -> Chain:
    """The tree of one value, or of a value between two trees."""
    return Chain([Chain(), a, Chain()])


@builtin("node binaryTree", "(Value, Value, Value) -> Value", example=f"t := {_EXAMPLE}; node(t, 9, t)", when=is_tree)
def node(left: Value, a: Value, right: Value) -> Value:
    """The tree of a value between two trees."""
    return Value(left.type, Chain([left.raw, as_member(left.type, a).raw, convert(right, left.type).raw]))


@builtin("leaves", "Value -> Value", when=is_tree)
def leaves(tree: Value) -> Value:
    return Value(c.List(tree.type.base), Chain(node[1] for node in _leaves(tree.raw)))


@builtin("leaf?", "Value -> Boolean", when=is_tree)
def is_leaf(tree: Value) -> bool:
    return bool(tree.raw) and not (tree.raw[0] or tree.raw[2])


@builtin("children", "Value -> Value", when=is_tree)
def children(tree: Value) -> Value:
    return Value(c.List(tree.type), Chain(filter(None, tree.raw[::2])))


@builtin("copy", "Value -> Value", when=is_tree, special=True)
def copied(tree: Value) -> Value:
    return Value(tree.type, _mapped(lambda a: a, tree.raw))


@builtin("map!", "(Function, Value) -> Value", when=lambda f, T: is_tree(T))
def mapped_in_place(f: Function, tree: Value) -> Value:
    for node, image in [(node, as_member(tree.type, f(Value(tree.type.base, node[1])))) for node in _nodes(tree.raw)]:
        node[1] = image.raw
    return tree


@builtin("map", "(Function, Value) -> Value", when=lambda f, T: is_tree(T))
def mapped(f: Function, tree: Value) -> Value:
    images, new = collection([f(Value(tree.type.base, node[1])) for node in _nodes(tree.raw)]), copied(tree).raw
    for node, image in zip(_nodes(new), images.raw, strict=True):
        node[1] = image
    return Value(tree.type.over(images.type.base) if new else tree.type, new)


def _inserted(D: Any, a: Any, tree: Chain) -> Chain:
    node = tree
    while node:
        if not node[side := 0 if D.less(a, node[1]) else 2]:
            node[side] = leaf(a)
            return tree
        node = node[side]
    return leaf(a)


@builtin("insert!", "(Value, Value) -> Value", when=lambda _, T: T.constructor is SEARCH_TREES)
def inserted(a: Value, tree: Value) -> Value:
    """An empty tree stays empty, and only the result has the value."""
    return Value(tree.type, _inserted(tree.type.base.domain, as_member(tree.type, a).raw, tree.raw))


@builtin("binarySearchTree", "List D -> BinarySearchTree D", "OrderedSet", _EXAMPLE)
def search_tree(D: Any, members: Iterable[Any]) -> Chain:
    """The tree into which these are inserted, one after the other."""
    tree = Chain()
    for a in members:
        tree = _inserted(D, a, tree)
    return tree


@builtin("split", "(D, BinarySearchTree D) -> Record(less: BinarySearchTree D, greater: BinarySearchTree D)")
def split(D: Any, a: Any, tree: Chain) -> tuple[Chain, Chain]:
    """The tree of the values below a, and that of the others."""
    if not tree:
        return tree, tree
    left, value, right = tree
    if D.less(value, a):
        less, greater = split(D, a, right)
        return Chain([left, value, less]), greater
    less, greater = split(D, a, left)
    return less, Chain([greater, value, right])


@builtin("insertRoot!", "(D, BinarySearchTree D) -> BinarySearchTree D", example=f"insertRoot!(4, {_EXAMPLE})")
def with_root(D: Any, a: Any, tree: Chain) -> Chain:
    """The search tree that has one more value, at its root."""
    less, greater = split(D, a, tree)
    return Chain([less, a, greater])


_BALANCED = "t := setleaves!(balancedBinaryTree(3, 0), [3, 5, 7])"


@builtin("balancedBinaryTree", "(NonNegativeInteger, D) -> BalancedBinaryTree D", "SetCategory", _BALANCED)
def balanced(n: int, a: Any) -> Chain:
    """The tree of n leaves that has this value everywhere."""
    limits.check_entries(8 * n)
    return Chain([balanced(n // 2, a), a, balanced(n - n // 2, a)]) if n > 1 else leaf(a) if n else Chain()


@builtin("setleaves!", "(Value, Value) -> Value", example=_BALANCED, when=is_tree)
def set_leaves(tree: Value, members: Value) -> Value:
    """Put these values into the leaves of a tree."""
    nodes, new = _leaves(tree.raw), convert(members, c.List(tree.type.base)).raw
    if len(nodes) != len(new):
        raise BadValue(f"the tree has {len(nodes)} leaves, and the list has {len(new)} members.")
    for node, a in zip(nodes, new, strict=True):
        node[1] = a
    return tree


@builtin("mapUp!", "(Value, Function) -> Value", example=f"{_BALANCED}; mapUp!(t, *)", when=is_tree)
def map_up(tree: Value, f: Function) -> Value:
    """From the leaves up, give each node f of the values of its two sides. The result is the value at the root."""
    if not is_leaf(tree):
        tree.raw[1] = as_member(tree.type, f(*(map_up(_part(tree, side), f) for side in (LEFT, RIGHT)))).raw
    return _part(tree, VALUE)


@builtin("mapDown!", "(Value, Value, Function) -> Value", example=f"{_BALANCED}; mapDown!(t, 1, +)", when=is_tree)
def map_down(tree: Value, above: Value, f: Function) -> Value:
    """From the root down, give each node f of the value above it and its own."""
    if tree.raw:
        tree.raw[1] = as_member(tree.type, f(above, _part(tree, VALUE))).raw
        for side in (LEFT, RIGHT):
            map_down(_part(tree, side), _part(tree, VALUE), f)
    return tree


@builtin("modTree", "(Integer, List Integer) -> List Integer", example="modTree(12, [3, 5, 7])")
def residues(n: fmpz, moduli: Iterable[fmpz]) -> list[fmpz]:
    """The remainders of a number by each of the moduli."""
    return [ZZ.remainder(n, m) for m in moduli]
