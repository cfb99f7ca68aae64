"""The values of OutputForm: a text that remembers the layout that it was written from."""

from __future__ import annotations

from bezout.languages.axiom.printing.formatting import plain_text
from bezout.languages.axiom.printing.layouts import layout, one_line
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Value
from bezout.layout import Notation
from bezout.layout.nodes import Node, Words


class Form(str):
    node: Node


def form_of(node: Node) -> Form:
    form = Form(one_line(node))
    form.node = node
    return form


def node_of(form: str) -> Node:
    return form.node if isinstance(form, Form) else Words(form)


def output_form(value: Value, quotes: bool = False) -> str:
    """A worked table stays plain text, and so does a string unless it keeps its quotes."""
    if (value.type is c.STRING and not quotes) or any(level.constructor is c.Working for level in value.type.tower()):
        return plain_text(value)
    return form_of(layout(value.type, value.raw, Notation()))
