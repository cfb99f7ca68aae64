"""The one place where a user's file is read, and the one check of which files a program may reach."""

from __future__ import annotations

import codecs
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from bezout.errors import BadValue, BezoutError, Source

_END_OF_FILE = "\x1a"
"""Some Windows tools end a file with it."""

_home: ContextVar[Path] = ContextVar("home")


class UnreadableFile(BezoutError):
    """A file is missing, or is not text."""


class ForbiddenFile(UnreadableFile):
    """A file is out of the program's reach. The error is the same whether or not the file exists."""


def is_confined() -> bool:
    """Whether programs may read only from their own folder and SINGULARPATH. Under nbgrader that is always so."""
    setting = os.environ.get("BEZOUT_FILES", "").strip().lower() or "any"
    if setting not in ("any", "folder"):
        raise BadValue(f"BEZOUT_FILES must be any or folder, and it is `{setting}`.", "Change it, and start again.")
    return setting == "folder" or bool(os.environ.get("NBGRADER_EXECUTION"))


@contextmanager
def at_home_in(folder: Path) -> Iterator[None]:
    """Make this the program's own folder. Otherwise that is the current one, where Jupyter starts a sheet's kernel."""
    token = _home.set(folder)
    try:
        yield
    finally:
        _home.reset(token)


def library_folders() -> list[Path]:
    return [Path(entry) for entry in os.environ.get("SINGULARPATH", "").split(os.pathsep) if entry]


def _within_reach(path: Path) -> Path | None:
    """The path to open, or None if the program may not. A confined program gets one that has no links in it."""
    if not is_confined():
        return path
    # A relative entry is not followed through links, since one in the sheet's folder could lead it anywhere.
    folders = [os.path.realpath(f) if f.is_absolute() else os.path.abspath(f) for f in library_folders()]
    folders.append(os.path.realpath(_home.get(Path())))
    try:
        real = os.path.realpath(path)
        is_resolved = os.path.realpath(real) == real  # At a loop of links, `realpath` leaves the rest unresolved.
    except (OSError, ValueError):
        return None
    return Path(real) if is_resolved and any(map(Path(real).is_relative_to, folders)) else None


def _permitted(path: Path) -> Path:
    if (reached := _within_reach(path)) is None:
        raise ForbiddenFile(
            f"`{path}` leads outside the sheet's folder and SINGULARPATH.",
            "In grading, and with BEZOUT_FILES=folder, only files there can be read. Keep a copy beside the sheet.",
        )
    return reached


def find_file(name: str, folders: Iterable[Path | None]) -> Path | None:
    """The file of this name in the first of the folders that has one. What is out of reach is not looked for."""
    for path in (folder / name for folder in folders if folder):
        if (reached := _within_reach(path)) and os.path.isfile(reached):
            return path
    _permitted(_home.get(Path()) / name)
    return None


def read_source(path: Path) -> Source:
    """Read UTF-8, UTF-16 or UTF-32 as the file is marked, and otherwise Windows-1252, with any kind of line end."""
    try:
        data = _permitted(path).read_bytes()
    except OSError as error:
        raise UnreadableFile(f"cannot read {path}: {error.strerror}.") from None
    except ValueError:
        raise UnreadableFile(f"`{path}` cannot be the name of a file.") from None
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix(_END_OF_FILE)
            return Source(text, path.name, path.parent)
    raise UnreadableFile(f"{path} is not text in any encoding that Bezout knows.", "Save it as UTF-8.")


def _encodings(data: bytes) -> list[str]:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ["utf-32"]
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ["utf-16"]
    if b"\0" in data[:2]:  # Unmarked UTF-16: a script starts with an ASCII character.
        return ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    return ["utf-8-sig", "cp1252"]
