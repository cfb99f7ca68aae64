"""The records, as the kernel sees them."""

from __future__ import annotations

Key = int | tuple[int, str]
"""An object's number, or a table's number and a name in it. The state itself has the number ROOT."""

Records = dict[Key, bytes]
Changes = list[tuple[Key, bytes | None]]
"""None deletes a record."""

ROOT = 0
UNSAVED = b""
"""The record of a value that could not be pickled."""


def apply_changes(records: Records, changes: Changes) -> None:
    """The entries of a table keep the order that they have in the worker."""
    for key, record in changes:
        if record is None:
            records.pop(key, None)
        else:
            records[key] = record
