"""The one place where a user's file is read."""

from __future__ import annotations

import codecs
from pathlib import Path

from bezout.errors import BezoutError, Source

_END_OF_FILE = "\x1a"
"""Some Windows tools end a file with it."""


class UnreadableFile(BezoutError):
    """A file is missing, or is not text."""


def read_source(path: Path) -> Source:
    """Read UTF-8, UTF-16 or UTF-32 as the file is marked, and otherwise Windows-1252, with any kind of line end."""
    try:
        data = path.read_bytes()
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
