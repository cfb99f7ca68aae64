"""`bezout check`: running worksheets again under nbval, each in a process of its own."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bezout.errors import BadValue


def sheets_in(paths: Sequence[Path]) -> list[Path]:
    """A path that stands for no sheet is an error: a slip of the hand must not look like a pass."""
    sheets: list[Path] = []
    for path in paths:
        found = sorted(_sheets_below(path)) if path.is_dir() else [path]
        if not path.exists():
            raise BadValue(f"there is no file or folder {path}.")
        if not found or found[0].suffix != ".ipynb":
            raise BadValue(f"{path} is no worksheet and holds none.", "A worksheet's name ends in .ipynb.")
        sheets += found
    return list(dict.fromkeys(sheets))


def _sheets_below(folder: Path) -> Iterator[Path]:
    """Hidden folders hold Jupyter's checkpoints and Python's environments."""
    for parent, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield from (Path(parent, name) for name in files if name.endswith(".ipynb") and not name.startswith("."))


def check_sheets(paths: Sequence[Path], jobs: int | None, timeout: float, lax: bool, any_kernel: bool) -> bool:
    """Print a report on each sheet, in order. Return whether all passed. A lax check is for other people's sheets."""
    sheets = sheets_in(paths)
    environment = os.environ | {
        "BEZOUT_OUTPUT": "text",
        "PYTEST_ADDOPTS": "",
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
        "PYTHONIOENCODING": "utf-8:backslashreplace",
    }
    if lax:
        environment["BEZOUT_FILES"] = "folder"
    options = [str(timeout), "lax" * lax, "only-bezout" * (lax and not any_kernel)]

    def check(sheet: Path) -> subprocess.CompletedProcess[str]:
        # -P keeps the current folder, where a student may have a random.py, off the import path.
        command = [sys.executable, "-P", "-m", __name__, str(sheet), *options]
        return subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")

    failed = 0
    pool = ThreadPoolExecutor(jobs or os.cpu_count())
    try:
        for sheet, result in zip(sheets, pool.map(check, sheets), strict=True):
            print(result.stdout or f"FAILED {sheet}: it could not be run.\n{result.stderr}", end="", flush=True)
            failed += result.returncode != 0
    finally:
        pool.shutdown(cancel_futures=True)
    if len(sheets) > 1:
        print(f"{len(sheets) - failed} of {len(sheets)} worksheets passed.")
    return not failed
