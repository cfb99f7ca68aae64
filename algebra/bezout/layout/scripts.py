"""Symbols with scripts, such as x[1]. All that they carry is spelt in their names, so any ring can have them."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.layout.nodes import BLANK, Digits, Fenced, Name, Node, Power, Spelt, Subscript, Words, separated

KINDS = ("sub", "sup", "presup", "presub", "args")

_MARK = "*"
"""It sorts before every letter, so that a symbol with scripts is less than any without."""

_WIDTH = 9
"""Numbers are padded to this, so that x[2] sorts before x[10]."""


def scripted_name(base: str, scripts: Sequence[Sequence[str]]) -> str:
    """`scripts` has the texts of each of the KINDS, as far as there are any."""
    import json

    groups = [[text.rjust(_WIDTH * text.isdecimal()) for text in group] for group in scripts]
    return _MARK + json.dumps([base, *groups, *[[]] * (len(KINDS) - len(groups))]) if any(groups) else base


def is_scripted(name: str) -> bool:
    return name.startswith(_MARK + "[")


def scripts_of(name: str) -> tuple[str, list[list[str]]]:
    """The inverse of `scripted_name`."""
    if not is_scripted(name):
        return name, [[] for _ in KINDS]
    import json

    base, *groups = json.loads(name[1:])
    return base, [[text.lstrip() for text in group] for group in groups]


def variable(name: str) -> Node:
    if not is_scripted(name):
        return Name(name)
    base, groups = scripts_of(name)
    sub, sup, presup, presub, arguments = (separated(map(_script, group)) if group else None for group in groups)
    front = _with_scripts(BLANK, presub, presup)
    items = (front, _with_scripts(_letter(base), sub, sup), *([Fenced(arguments)] if arguments else []))
    return Spelt(items[front is BLANK :], _text(base, [", ".join(group) for group in groups]), name)


def written_name(name: str) -> str:
    node = variable(name)
    return node.text if isinstance(node, Spelt) else name


def _letter(base: str) -> Node:
    """A name such as x1 would be typeset with a subscript of its own."""
    return Name(base) if base.isalpha() else Words(base)


def _script(text: str) -> Node:
    return Digits(text) if text.isdecimal() else Name(text) if text.isalpha() else Words(text)


def _with_scripts(base: Node, below: Node | None, above: Node | None) -> Node:
    base = Subscript(base, below) if below else base
    return Power(base, above) if above else base


def _text(base: str, groups: list[str]) -> str:
    *corners, arguments = groups
    while corners and not corners[-1]:
        corners.pop()
    head = f"{'scripts' if corners[1:] else 'subscript'}({base}, [{', '.join(corners)}])" if corners else base
    return f"{head}({arguments})" if arguments else head
