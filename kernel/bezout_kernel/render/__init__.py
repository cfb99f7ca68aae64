"""Values as LaTeX and MathML. Both are written from one layout, after it has been fitted to the page."""

from __future__ import annotations

from base64 import b64encode
from dataclasses import replace

from bezout.languages.session import Shown
from bezout.layout.nodes import Node, Picture
from bezout_kernel.render.fitting import fitted
from bezout_kernel.render.latex import to_latex
from bezout_kernel.render.mathml import to_mathml

PAGE_WIDTH = 42.0
"""In ems: the text width of nbconvert's PDF, which is less than that of a notebook on a laptop."""

ITEM_LIMIT = 200
"""How many terms, rows or items of one value are typeset. The browser needs about a second for a thousand terms."""

LATEX, MATHML, PNG = "text/latex", "application/mathml+xml", "image/png"


def page_layout(value: Shown) -> Node:
    return fitted(value.layout(replace(value.notation, limit=ITEM_LIMIT)), PAGE_WIDTH)


def png_of(layout: Node) -> bytes | None:
    """The picture, if the layout is one. Only then is matplotlib imported."""
    if not isinstance(layout, Picture):
        return None
    from bezout_kernel.render.pictures import to_png

    return to_png(layout.subject)


def mime_bundle(value: Shown) -> dict[str, str]:
    layout = page_layout(value)
    if png := png_of(layout):  # Given a formula as well, Jupyter would show that instead.
        return {"text/plain": value.text, PNG: b64encode(png).decode()}
    return {"text/plain": value.text, LATEX: rf"$\displaystyle {to_latex(layout)}$", MATHML: to_mathml(layout)}
