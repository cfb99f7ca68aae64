"""Opening JupyterLab on the worksheets."""

from __future__ import annotations

import shutil
from pathlib import Path

_PACKAGE = Path(__file__).parent


def worksheet_folder(folder: Path | None) -> Path:
    """The folder to work in: a checkout's own `notebooks`, or else a copy to which only missing sheets are added."""
    shipped = _PACKAGE / "notebooks"
    if not shipped.is_dir():
        shipped = _PACKAGE.parent.parent / "notebooks"
        folder = folder or shipped
    folder = folder or Path.cwd() / "bezout-worksheets"
    folder.mkdir(parents=True, exist_ok=True)
    for sheet in shipped.glob("*.ipynb"):
        if not (folder / sheet.name).exists():
            shutil.copyfile(sheet, folder / sheet.name)
    return folder


def open_lab(folder: Path | None, options: list[str]) -> None:
    from jupyterlab.labapp import LabApp

    LabApp.launch_instance([f"--ServerApp.root_dir={worksheet_folder(folder).resolve()}", *options])
