"""What nbconvert's PDF of a sheet needs in its preamble. XeLaTeX drops a character that its font lacks."""

from __future__ import annotations

import json
import re
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from nbconvert.preprocessors import Preprocessor
from nbformat import NotebookNode

_USES_BEZOUT = re.compile(r"^\s*(?:import|from|%load_ext)\s+bezout", re.MULTILINE)


class PdfPreamble(Preprocessor):
    """Has each character of a sheet set in the first font that has it, or else shown as its code point in a box."""

    def preprocess(self, nb: NotebookNode, resources: dict[str, Any]) -> tuple[NotebookNode, dict[str, Any]]:
        if _is_bezouts(nb):
            # nbconvert's own templates have no other place for additions to the preamble.
            latex = resources.setdefault("latex", {})
            name = resources.get("metadata", {}).get("name", "")
            latex["pygments_definitions"] = latex.get("pygments_definitions", "") + _preamble([nb, name])
        return nb, resources


def _is_bezouts(sheet: NotebookNode) -> bool:
    kernel = sheet.metadata.get("kernelspec", {}).get("name", "")
    return kernel.lower().startswith("bezout-") or any(_USES_BEZOUT.search(cell.source) for cell in sheet.cells)


def _preamble(content: object) -> str:
    """The fonts to fall back on come with matplotlib, so they are there wherever Bezout is."""
    spec = find_spec("matplotlib")
    assert spec is not None and spec.origin is not None  # noqa: PT018
    fonts = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
    characters = sorted(c for c in set(json.dumps(content, ensure_ascii=False, default=str)) if c > "\x7f")
    guards = "\n".join(rf"\BezoutGuard{{{ord(c):04X}}}%" for c in characters)
    text = Path(__file__).with_name("preamble.tex").read_text(encoding="ascii")
    return text.replace("<fonts>", fonts.as_posix()).replace("<guards>", guards)
