"""Opening JupyterLab on the worksheets."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path
from typing import Any

from bezout.errors import BadValue
from bezout.languages.grading.regions import regions

_INSTALLED = Path(__file__).parents[1] / "notebooks"
_IN_CHECKOUT = Path(__file__).parents[3] / "notebooks"

TOUR = "tour.ipynb"
_STUBS = {
    "singular": '// YOUR ANSWER HERE\nERROR("no answer yet");',
    "axiom": '-- YOUR ANSWER HERE\nerror "no answer yet"',
    "python": "# YOUR ANSWER HERE\nraise NotImplementedError()",
}
_TEXT_STUB = "YOUR ANSWER HERE"
_HEADER = re.compile(r"\s*%%(\w+)[^\n]*\n")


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
    """The sheet without its solutions, hidden tests and mark schemes, and without the outputs of its exercises.

    A hidden fingerprint stays. It is hidden against guessing, which earns nothing where there are no marks.
    """
    language = sheet.get("metadata", {}).get("kernelspec", {}).get("language", "")
    for cell in sheet["cells"]:
        kinds, whole = cell.get("metadata", {}).get("nbgrader", {}), "".join(cell["source"])
        is_code, header = cell["cell_type"] == "code", _HEADER.match(whole)
        stub = _STUBS.get(header[1] if header else language, _TEXT_STUB) if is_code else _TEXT_STUB
        text = _without(whole, "SOLUTION", stub)
        if text == whole and kinds.get("solution"):  # As in nbgrader, it is a solution as a whole.
            text = (header[0] if header else "") + stub
        text = _without(_without(text, "HIDDEN TESTS", "", spared="checkFingerprint("), "MARK SCHEME", "")
        cell["source"] = text.splitlines(keepends=True)
        if is_code and (text != whole or kinds.get("grade")):
            cell.update(outputs=[], execution_count=None)
    return sheet


def _without(text: str, region: str, stub: str, spared: str = "") -> str:
    """The lines from each `BEGIN region` to its `END region` give way to the stub, but for those with this start."""

    def replacement(found: re.Match[str]) -> str:
        kept = [line for line in found[0].split("\n") if spared and line.startswith(spared)]
        return "".join(f"{line}\n" for line in (*(found[1] + part for part in stub.splitlines()), *kept))

    rest = regions(region).sub(replacement, text + "\n").removesuffix("\n")
    if f"BEGIN {region}" in rest:
        raise BadValue(f"a cell has BEGIN {region} and no END {region}.", f"It starts with: {text[:60]}")
    return rest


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
    tour = [] if chooses_page else [f"--LabApp.default_url=/lab/tree/{TOUR}"]
    fonts = "--LatexExporter.preprocessors=bezout_kernel.render.pdf.PdfPreamble"  # For the menu's export as PDF.
    LabApp.launch_instance([f"--ServerApp.root_dir={Path.cwd()}", fonts, *tour, *options])
