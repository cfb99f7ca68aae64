"""`bezout course`: a folder that nbgrader can work in."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from pathlib import Path

from bezout_kernel.commands.lab import copy_if_missing, shipped_worksheets

_GUARD = Path(__file__).with_name("bezout_guard.py")
_HEADING = "# nbgrader's settings for worksheets in Bezout's languages. Run nbgrader in this folder."

_LOAD_GUARD = f'load_subconfig("{_GUARD.name}")'
_ANY_KERNEL = "c.BezoutKernels.any_kernel = True"
_REMARKS = {
    _LOAD_GUARD: "Only Bezout's kernels run, and no submission may link to other files. Keep this below your settings.",
    _ANY_KERNEL: "A sheet may name any kernel. A Python kernel can do all that you can.",
}

_CONFIGURATION = """\
{heading}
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


def make_course(folder: Path, any_kernel: bool) -> Iterator[str]:
    """Add the settings, and each worksheet with graded cells as an assignment. Yield a line on each thing done."""
    folder.mkdir(parents=True, exist_ok=True)
    guard = folder / _GUARD.name
    if not guard.exists() or guard.read_bytes() != _GUARD.read_bytes():
        guard.write_bytes(_GUARD.read_bytes())
        yield f"Wrote {guard}"
    yield from _configure(folder / "nbgrader_config.py", [_LOAD_GUARD, *[_ANY_KERNEL] * any_kernel])
    for sheet in sorted(shipped_worksheets().glob("*.ipynb")):
        copy = folder / "source" / sheet.stem / sheet.name
        if _is_graded(sheet) and copy_if_missing(sheet, copy):
            yield f"Wrote {copy}"


def _configure(path: Path, needed: list[str]) -> Iterator[str]:
    """A file that Bezout began gets the lines that it lacks. Any other may serve a course in Python, and is left."""
    is_new = not path.exists()
    if is_new:
        course = re.sub(r"[^A-Za-z0-9]+", "-", path.parent.resolve().name).strip("-") or "algebra"
        path.write_text(_CONFIGURATION.format(heading=_HEADING, course=course), encoding="utf-8")
    lines = [line.strip() for line in path.read_text(encoding="utf-8-sig", errors="replace").splitlines()]
    missing = [setting for setting in needed if not any(line.startswith(setting) for line in lines)]
    if missing and _HEADING not in lines:
        yield f"{path} is your own, and was not changed. To guard the grading, add at its end:"
        yield from (f"    {setting}" for setting in missing)
    elif missing:
        with path.open("a", encoding="utf-8") as file:
            file.writelines(f"\n# {_REMARKS[setting]}\n{setting}\n" for setting in missing)
        yield f"Wrote {path}" if is_new else f"Added to {path}: {'; '.join(missing)}"


def _is_graded(sheet: Path) -> bool:
    return any(cell["metadata"].get("nbgrader", {}).get("grade") for cell in json.loads(sheet.read_bytes())["cells"])
