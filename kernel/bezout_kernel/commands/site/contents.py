"""The files that a site offers to its students. A site is public, so no solution and no grade may slip into it."""

from __future__ import annotations

from pathlib import Path

from bezout.errors import BezoutError
from bezout_kernel.commands.lab import TOUR, copy_if_missing, shipped_worksheets
from bezout_kernel.commands.site.downloads import SiteError

_FOR_PYTHON = "python.ipynb"


def copy_sheets(sheets: Path | None, target: Path, site: Path) -> str | None:
    """Copy the folder with its sheets blank, and without hidden files. Returns the sheet that a visitor sees first."""
    source = (sheets or shipped_worksheets()).resolve()
    if not source.is_dir():
        raise SiteError(f"there is no folder {sheets}.")
    files = (path for path in sorted(source.rglob("*")) if path.is_file() and not path.is_relative_to(site.resolve()))
    names = [path.relative_to(source) for path in files if sheets or path.name != _FOR_PYTHON]
    names = [name for name in names if not any(part.startswith(".") for part in name.parts)]
    if private := next((name for name in names if name.name in ("nbgrader_config.py", "gradebook.db")), None):
        raise SiteError(
            f"{source / private.parent} is a course folder, with its submissions and grades.",
            "Name its folder `release`, or a folder that holds only what the students may see.",
        )
    for name in names:
        try:
            copy_if_missing(source / name, target / name, blank=True)
        except (ValueError, LookupError, TypeError):
            raise SiteError(f"{source / name} is not a notebook that Jupyter could open.") from None
        except BezoutError as error:
            raise SiteError(f"{source / name}: {error.summary}", error.remedy) from None
    first = min((name for name in names if name.suffix == ".ipynb"), key=_rank, default=None)
    return first.as_posix() if first else None


def _rank(name: Path) -> tuple[int, bool, Path]:
    return len(name.parts), name.name != TOUR, name
