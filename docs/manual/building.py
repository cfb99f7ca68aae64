"""Sphinx's settings, and one run of it."""

from __future__ import annotations

import shutil
import sys
from importlib.metadata import distribution
from pathlib import Path
from tempfile import TemporaryDirectory

from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace

from bezout import __version__

_SETTINGS = {
    "project": "Bezout",
    "release": __version__,
    "root_doc": "README",
    "include_patterns": ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "docs/*.md"],
    "exclude_patterns": [".*"],
    "extensions": ["myst_parser", "docs.manual.extension"],
    "myst_heading_anchors": 6,
    "smartquotes": False,  # It would turn the prime of f' into a quotation mark, and -- into a dash.
    "highlight_language": "text",
    "html_theme": "furo",
    "html_title": "Bezout",
    "html_static_path": [str(Path(__file__).with_name("static"))],
    "html_css_files": ["manual.css"],
    "html_search_scorer": str(Path(__file__).with_name("scorer.js")),
    "html_copy_source": False,
    "html_show_copyright": False,
    "html_use_index": False,
}

# MathML needs a font with a MATH table to stretch its brackets, and many systems have none.
_FONT = Path(str(distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")))


def build_manual(root: Path, folder: Path, site: str) -> bool:
    """Write the pages below `root` into the folder. Returns whether Sphinx found nothing to warn of."""
    with TemporaryDirectory() as doctrees, docutils_namespace():
        settings = _SETTINGS | {"bezout_site": site}
        sphinx = Sphinx(root, None, folder, doctrees, "html", settings, None, sys.stderr, warningiserror=True)
        sphinx.build(force_all=True)
    shutil.copyfile(_FONT, folder / "_static" / _FONT.name)
    shutil.copyfile(folder / "README.html", folder / "index.html")
    (folder / ".nojekyll").touch()  # Without it, GitHub Pages leaves out the folders whose names begin with _.
    return not sphinx.statuscode
