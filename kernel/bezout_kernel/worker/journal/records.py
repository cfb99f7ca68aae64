"""The records, as the kernel sees them."""

from __future__ import annotations

Key = int | tuple[int, str | int]
"""An object's number, alone or with a name in that table or a page of those cells. The state has the number ROOT."""

Records = dict[Key, bytes]
Changes = list[tuple[Key, bytes | None]]
"""None deletes a record."""

ROOT = 0
UNSAVED = b""
"""The record of a value that could not be pickled."""


def apply_changes(records: Records, changes: Changes) -> int:
    """Returns the growth in bytes. The entries of a table keep the order that they have in the worker."""
    growth = 0
    for key, record in changes:
        growth += len(record or b"") - len(records.get(key, b""))
        if record is None:
            records.pop(key, None)
        else:
            records[key] = record
    return growth
