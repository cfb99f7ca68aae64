"""What is said about a name that has kept its old meaning, because the statement that was to change it failed."""

from __future__ import annotations

from bezout.errors import Place

_LONGEST_QUOTATION = 60


def quotation(statement: Place) -> str:
    """The start of a failed statement. A session keeps it with the name until the name is set again."""
    first_line, *others = statement.text.strip().split("\n")
    is_whole = not others and len(first_line) <= _LONGEST_QUOTATION
    visible = "".join(c if c.isprintable() else " " for c in first_line[:_LONGEST_QUOTATION])
    return visible if is_whole else visible + " ..."


def warning(name: str, failed: str) -> str:
    """The line for each statement that uses the name. `failed` is the quotation of the statement that failed."""
    return f"`{name}` still has its old meaning, because this statement failed: {failed}"
