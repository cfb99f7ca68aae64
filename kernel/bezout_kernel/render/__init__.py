"""Values as LaTeX, MathML and two-dimensional text.

SymPy's printers write all three from one layout, after it has been fitted to the page. They are imported only when
a formula is to be written.
"""

from __future__ import annotations

import os
import shutil
import sys
from base64 import b64encode
from contextlib import chdir, nullcontext, suppress
from dataclasses import replace
from html import escape
from math import inf
from threading import Thread
from typing import Any

from bezout.errors import BadValue
from bezout.languages.files import is_confined
from bezout.languages.session import Shown
from bezout.layout import Notation, to_text
from bezout.layout.nodes import ONE, Fraction, Node, Picture, lines
from bezout_kernel.render.eliding import elided
from bezout_kernel.render.fitting import fitted
from bezout_kernel.render.measuring import width
from bezout_kernel.render.paging import pages
from bezout_kernel.render.splicing import spliced

PAGE_WIDTH = 42.0
"""In ems: the text width of nbconvert's PDF, which is less than that of a notebook on a laptop."""

PAGE_HEIGHT = 52.0
"""In ems: a little less than the text height of that PDF."""

PIXEL_RATIO = 2
"""A picture has so many pixels for each that it takes up, to stay sharp on a projector and in print."""

_EMS_PER_COLUMN = (0.5, 0.44, 0.38, 0.32, 0.26)

LATEX, MATHML, PNG, SVG = "text/latex", "application/mathml+xml", "image/png", "image/svg+xml"

# In a sheet that is not trusted, JupyterLab strips MathML's tags, which turns 1/3 into 13. It drops <style> as well,
# and so the text is seen instead.
_HTML = (
    "<style>div.bezout-mathml{{display:table!important}}pre.bezout-text{{display:none!important}}</style>"
    '<div class="bezout-mathml" style="display:none">{mathml}</div><pre class="bezout-text">{text}</pre>'
)


def page_layout(value: Shown) -> Node:
    layout = elided(value)
    if isinstance(layout, Picture):
        return replace(
            layout, alternative=_on_page(layout.alternative), caption=layout.caption and _on_page(layout.caption)
        )
    return _on_page(layout)


def _on_page(layout: Node, room: float = PAGE_WIDTH) -> Node:
    return spliced(layout if width(layout, in_display=True) <= room else fitted(lines(layout), room))


def pretty_text(value: Shown) -> str:
    """The value in two dimensions, no wider than the terminal if that is possible.

    Lines are broken by their width in print, so the room is narrowed until the text fits.
    """
    from bezout_kernel.render.pretty import to_pretty

    layout, columns = elided(value), shutil.get_terminal_size().columns
    attempts = [to_pretty(spliced(layout))]
    for ems_per_column in _EMS_PER_COLUMN:
        if _columns(attempts[-1]) <= columns:
            break
        attempts.append(to_pretty(_on_page(layout, columns * ems_per_column)))
    return min(attempts, key=lambda text: max(_columns(text), columns))


def _columns(text: str) -> int:
    return max(map(len, text.split("\n")))


def image_of(picture: Picture) -> bytes | str:
    """A PNG, or else the text of an SVG if matplotlib is missing, as it is in a browser."""
    from bezout_kernel.render.pictures.subjects import drawing_of

    drawing = drawing_of(picture.subject)
    try:
        # On import, matplotlib obeys a `matplotlibrc` in the current folder, and a submission could bring one.
        with chdir(os.path.dirname(__file__)) if is_confined() else nullcontext():
            from bezout_kernel.render.pictures.png import to_png
    except ImportError:
        from bezout_kernel.render.pictures.svg import to_svg

        return to_svg(drawing)
    return to_png(drawing, PIXEL_RATIO)


def output_form() -> str:
    """With "mathml", a page needs no JavaScript to show a value. With "pretty" or "text", it is sent only as text."""
    form = os.environ.get("BEZOUT_OUTPUT", "").strip().lower() or "latex"
    if form not in ("latex", "mathml", "pretty", "text"):
        raise BadValue(
            f"BEZOUT_OUTPUT must be latex, mathml, pretty or text, and it is `{form}`.",
            "Change it, and start Jupyter again.",
        )
    return form


def load_printers_in_background() -> None:
    """Import SymPy while the user types the first cell. That takes half a second, and text needs none of it."""
    with suppress(BadValue):  # The first value that is shown reports it.
        if output_form() != "text":
            Thread(target=_load_printers, daemon=True).start()


def _load_printers() -> None:
    """A cell that runs meanwhile would wait for Python's lock after each read and write, for a whole interval."""
    interval = sys.getswitchinterval()
    sys.setswitchinterval(interval / 50)
    try:
        _typeset(Fraction(ONE, ONE))
    finally:
        sys.setswitchinterval(interval)


def displays(value: Shown, room: float = PAGE_HEIGHT) -> list[dict[str, Any]]:
    """The `data` and `metadata` of a value's outputs: its picture if it has one, and a formula for each page.

    The last has the value's text. The others are marked as illustrations, which `bezout check` passes over.
    The last one's `input` is what JupyterLab copies as input, or True if the text serves as that.
    """
    if (form := output_form()) in ("pretty", "text"):
        return [{"data": {"text/plain": value.text if form == "text" else pretty_text(value)}, "metadata": {}}]
    layout: Node | None = (whole := page_layout(value))
    outputs: list[dict[str, Any]] = []
    if isinstance(whole, Picture):
        outputs, layout = [_drawn(whole, value.notation)], whole.caption
    outputs += [_typeset(page) for page in pages(layout, room)] if layout else []
    for output in outputs[:-1]:
        output["metadata"]["illustration"] = True
    outputs[-1]["data"]["text/plain"] = value.text
    if (typed := value.as_input()) is not None:
        outputs[-1]["metadata"]["input"] = True if typed == value.text else typed
    return outputs


def mime_bundle(value: Shown) -> dict[str, str]:
    """The value in one output, however tall."""
    bundle: dict[str, str] = displays(value, inf)[-1]["data"]
    return bundle


def _drawn(picture: Picture, notation: Notation) -> dict[str, Any]:
    """Given a formula as well, Jupyter would show that instead of the picture."""
    data, image = {"text/plain": to_text(picture.alternative, notation)}, image_of(picture)
    if isinstance(image, str):
        return {"data": data | {SVG: image}, "metadata": {}}
    size = {"width": int.from_bytes(image[16:20]) // PIXEL_RATIO}  # The width stands there in every PNG.
    return {"data": data | {PNG: b64encode(image).decode()}, "metadata": {PNG: size}}


def _typeset(layout: Node) -> dict[str, Any]:
    from bezout_kernel.render.latex import to_latex
    from bezout_kernel.render.mathml import to_mathml

    data = {"text/plain": "", LATEX: rf"$\displaystyle {to_latex(layout)}$", MATHML: to_mathml(layout)}
    if output_form() == "mathml":  # Browsers are given HTML in preference to LaTeX, which stays for the sake of PDF.
        data["text/html"] = _HTML.format(mathml=data.pop(MATHML), text=escape(to_text(layout, Notation())))
    return {"data": data, "metadata": {}}
