"""`bezout course`: a folder that nbgrader can work in."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from pathlib import Path

from bezout_kernel.lab import copy_if_missing, shipped_worksheets

_CONFIGURATION = """\
# nbgrader's settings for worksheets in Bezout's languages. Run nbgrader in this folder.
c = get_config()

c.CourseDirectory.course_id = "{course}"

# What a student sees in place of a solution. It is an error, so that an unanswered exercise is noticed.
c.ClearSolutions.code_stub = {{
    "singular": '// YOUR ANSWER HERE\\nERROR("no answer yet");',
    "axiom": '-- YOUR ANSWER HERE\\nerror "no answer yet"',
    "python": "# YOUR ANSWER HERE\\nraise NotImplementedError()",
}}

# The seconds that one cell may take. The first large Groebner basis on a machine also compiles the fast engine.
c.Execute.timeout = 120
"""


def make_course(folder: Path) -> Iterator[Path]:
    """Add the settings, and each worksheet with graded cells as an assignment. Yield the files that were missing."""
    folder.mkdir(parents=True, exist_ok=True)
    configuration = folder / "nbgrader_config.py"
    if not configuration.exists():
        course = re.sub(r"[^A-Za-z0-9]+", "-", folder.resolve().name).strip("-") or "algebra"
        configuration.write_text(_CONFIGURATION.format(course=course), encoding="utf-8")
        yield configuration
    for sheet in sorted(shipped_worksheets().glob("*.ipynb")):
        copy = folder / "source" / sheet.stem / sheet.name
        if _is_graded(sheet) and copy_if_missing(sheet, copy):
            yield copy


def _is_graded(sheet: Path) -> bool:
    return any(cell["metadata"].get("nbgrader", {}).get("grade") for cell in json.loads(sheet.read_bytes())["cells"])
