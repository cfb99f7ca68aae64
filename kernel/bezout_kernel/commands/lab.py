"""Opening JupyterLab on the worksheets."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

_INSTALLED = Path(__file__).parents[1] / "notebooks"
_IN_CHECKOUT = Path(__file__).parents[3] / "notebooks"


def shipped_worksheets() -> Path:
    return _INSTALLED if _INSTALLED.is_dir() else _IN_CHECKOUT


def copy_if_missing(original: Path, copy: Path) -> bool:
    """The copy is the user's to edit, so it does not take the permissions of a read-only installation."""
    if os.path.lexists(copy):
        return False
    copy.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(original, copy)
    return True


def worksheet_folder(folder: Path | None) -> Path:
    """The folder to work in: a checkout's own `notebooks`, or else a copy to which only missing files are added."""
    shipped = shipped_worksheets()
    folder = folder or (shipped if shipped == _IN_CHECKOUT else Path.cwd() / "bezout-worksheets")
    for original in shipped.iterdir():
        if original.is_file():
            copy_if_missing(original, folder / original.name)
    return folder


def open_lab(folder: Path | None, options: list[str]) -> None:
    from jupyterlab.labapp import LabApp

    from bezout_kernel.protocol.encryption import encrypt_by_default

    encrypt_by_default()
    os.chdir(worksheet_folder(folder))  # nbgrader's pages look for their course there.
    LabApp.launch_instance([f"--ServerApp.root_dir={Path.cwd()}", *options])
