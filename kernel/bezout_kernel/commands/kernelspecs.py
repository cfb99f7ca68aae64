"""Registering the kernels with a Jupyter that lives in another environment."""

from __future__ import annotations

import json
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_core.paths import jupyter_data_dir

from bezout.languages.catalogue import LANGUAGES, Language
from bezout_kernel.syntax import LAB_EXTENSION

KERNEL_NAMES = [f"bezout-{name}" for name in LANGUAGES]

_SPECS = Path(__file__).parents[1] / "specs"
_SPECS_IN_CHECKOUT = Path(__file__).parents[2] / "specs"


def kernelspec(language: Language, python: str) -> dict[str, Any]:
    """The wheel's own specs say `python`, which Jupyter takes to mean the interpreter that it runs on."""
    dialect = f"--BezoutKernel.dialect={language.name}"
    return {
        "argv": [python, "-P", "-m", "bezout_kernel", dialect, "-f", "{connection_file}"],
        "display_name": f"Bezout ({language.title})",
        "language": language.name,
        "interrupt_mode": "message",
        "metadata": {"supported_encryption": ["curve"]},
    }


def logo(language: Language) -> Path:
    return (_SPECS if _SPECS.is_dir() else _SPECS_IN_CHECKOUT) / f"bezout-{language.name}" / "logo-svg.svg"


def install(prefix: str | None) -> Iterator[str]:
    """Install specs that name this interpreter, and the highlighting, under the prefix or else for the user.

    Yield where each went.
    """
    for language in LANGUAGES.values():
        with TemporaryDirectory() as scratch:
            folder = Path(scratch, "spec")  # Jupyter copies the folder's permissions, and the scratch one is private.
            folder.mkdir()
            (folder / "kernel.json").write_text(json.dumps(kernelspec(language, sys.executable), indent=2) + "\n")
            shutil.copyfile(logo(language), folder / logo(language).name)
            yield KernelSpecManager().install_kernel_spec(
                str(folder), f"bezout-{language.name}", user=prefix is None, prefix=prefix
            )
    data = Path(prefix, "share", "jupyter") if prefix else Path(jupyter_data_dir())
    yield str(shutil.copytree(LAB_EXTENSION, data / "labextensions" / "bezout", dirs_exist_ok=True))
