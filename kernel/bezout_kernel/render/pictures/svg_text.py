"""A label as one line of SVG text. Its formulas are read off their MathML, which SVG cannot hold."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from bezout_kernel.render.mathml import to_mathml
from bezout_kernel.render.measuring import printable
from bezout_kernel.render.pictures.drawing import Label

_SCRIPT, _RAISED, _LOWERED = 0.7, 0.38, -0.2
_CHARACTER = 0.66
_WIDTHS = {**dict.fromkeys(" \N{THIN SPACE}fijlrtI.,()/", 0.36), **dict.fromkeys("mwMW+−=", 0.9)}
"""In ems, for the widest of the usual sans-serif fonts."""


class _Run(NamedTuple):
    """Characters in one style. Their size and their height above the line are in ems of the label."""

    text: str
    size: float = 1
    height: float = 0
    is_italic: bool = False


def label_width(label: Label, size: float) -> float:
    return size * sum(_WIDTHS.get(c, _CHARACTER) * run.size for run in _runs(label) for c in run.text)


def label_spans(label: Label, size: float) -> str:
    spans, height = "", 0.0
    for run in _runs(label):
        style = f' dy="{(height - run.height) * size:.1f}"' * (run.height != height)
        style += f' font-size="{run.size * size:.1f}"' * (run.size != 1) + ' font-style="italic"' * run.is_italic
        text = escape(run.text).replace(" ", "\N{NO-BREAK SPACE}")
        spans, height = spans + (f"<tspan{style}>{text}</tspan>" if style else text), run.height
    return spans


def _runs(label: Label) -> list[_Run]:
    runs: list[_Run] = []
    for piece in label:
        runs += [_Run(printable(piece))] if isinstance(piece, str) else _read(fromstring(to_mathml(piece)), _Run(""))
    if runs and runs[0].text == " − ":
        runs[0] = _Run("−")
    return [run for run in runs if run.text]


def _read(element: Element, style: _Run) -> Iterator[_Run]:
    def sign(text: str) -> _Run:
        return style._replace(text=text)

    def grouped(part: Element) -> list[_Run]:
        runs = list(_read(part, style))
        return runs if len(runs) == 1 else [sign("("), *runs, sign(")")]

    text = (element.text or "").replace("\N{INVISIBLE TIMES}", "")
    match element.tag.rpartition("}")[2], list(element):
        case ("msup" | "msub") as tag, [base, script]:
            yield from _read(base, style)
            height = style.height + style.size * (_RAISED if tag == "msup" else _LOWERED)
            yield from _read(script, _Run("", style.size * _SCRIPT, height))
        case "mfrac", [above, below]:
            yield from (*grouped(above), sign("/"), *grouped(below), sign("\N{THIN SPACE}"))
        case (("msqrt" | "mroot"), [body, *index]):
            yield from (_Run(n.text or "", style.size * _SCRIPT, style.height + _RAISED) for n in index)
            yield from (sign("√"), *grouped(body))
        case "mi", _:
            yield style._replace(text=text, is_italic=text.isalpha())
        case "mspace", _:
            yield sign("\N{THIN SPACE}")
        case "mo", _ if text and text in "+−=" and style.size == 1:
            yield sign(f" {text} ")
        case _, children:
            yield from [sign(text)] * bool(text)
            for child in children:
                yield from _read(child, style)
