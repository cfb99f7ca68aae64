"""Opening JupyterLab on the worksheets."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path
from typing import Any

_INSTALLED = Path(__file__).parents[1] / "notebooks"
_IN_CHECKOUT = Path(__file__).parents[3] / "notebooks"

_TOUR = "tour.ipynb"
_STUBS = {
    "singular": '// YOUR ANSWER HERE\nERROR("no answer yet");',
    "axiom": '-- YOUR ANSWER HERE\nerror "no answer yet"',
    "python": "# YOUR ANSWER HERE\nraise NotImplementedError()",
}
_SOLUTION = re.compile(r"^([ \t]*)[^\n]*BEGIN SOLUTION.*?END SOLUTION[^\n]*", re.DOTALL | re.MULTILINE)
_HIDDEN_TESTS = re.compile(r"\n?^[^\n]*BEGIN HIDDEN TESTS.*?END HIDDEN TESTS[^\n]*", re.DOTALL | re.MULTILINE)


def shipped_worksheets() -> Path:
    return _INSTALLED if _INSTALLED.is_dir() else _IN_CHECKOUT


def copy_if_missing(original: Path, copy: Path, blank: bool = False) -> bool:
    """The copy is the user's to edit, so it does not take the permissions of a read-only installation."""
    if os.path.lexists(copy):
        return False
    copy.parent.mkdir(parents=True, exist_ok=True)
    content = original.read_bytes()
    if blank and original.suffix == ".ipynb":
        content = (json.dumps(blanked(json.loads(content)), indent=1, ensure_ascii=False) + "\n").encode()
    copy.write_bytes(content)
    return True


def blanked(sheet: dict[str, Any]) -> dict[str, Any]:
    """The sheet without its solutions, its hidden tests, and the outputs of its exercises."""
    code_stub = _STUBS[sheet["metadata"]["kernelspec"]["language"]]
    for cell in sheet["cells"]:
        kinds, text = cell["metadata"].get("nbgrader", {}), "".join(cell["source"])
        if kinds.get("solution"):
            text = _unsolved(text, code_stub if cell["cell_type"] == "code" else "YOUR ANSWER HERE")
        cell["source"] = _HIDDEN_TESTS.sub("", text).splitlines(keepends=True)
        if cell["cell_type"] == "code" and (kinds.get("solution") or kinds.get("grade")):
            cell.update(outputs=[], execution_count=None)
    return sheet


def _unsolved(text: str, stub: str) -> str:
    """As in nbgrader, a cell that marks no solution is one as a whole."""
    text, count = _SOLUTION.subn(lambda found: "\n".join(found[1] + line for line in stub.split("\n")), text)
    return text if count else stub


def worksheet_folder(folder: Path | None, solved: bool = False) -> Path:
    """The folder to work in, to which only missing files are added. A checkout's solved sheets are its own."""
    shipped = shipped_worksheets()
    if folder is None and solved and shipped == _IN_CHECKOUT:
        return shipped
    folder = folder or Path.cwd() / ("bezout-solutions" if solved else "bezout-worksheets")
    for original in shipped.iterdir():
        if original.is_file():
            copy_if_missing(original, folder / original.name, blank=not solved)
    return folder


def open_lab(folder: Path | None, solved: bool, options: list[str]) -> None:
    from jupyterlab.labapp import LabApp

    from bezout_kernel.protocol.encryption import encrypt_by_default

    encrypt_by_default()
    os.chdir(worksheet_folder(folder, solved))  # nbgrader's pages look for their course there.
    chooses_page = any("default_url" in option or option.endswith(".ipynb") for option in options)
    tour = [] if chooses_page else [f"--LabApp.default_url=/lab/tree/{_TOUR}"]
    LabApp.launch_instance([f"--ServerApp.root_dir={Path.cwd()}", *tour, *options])
