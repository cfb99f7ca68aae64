"""The regions that nbgrader's marks set off in a cell."""

from __future__ import annotations

import re


def regions(name: str) -> re.Pattern[str]:
    """The pattern of the whole lines from a `BEGIN name` to its `END name`. Its group is the first line's margin."""
    return re.compile(rf"^([ \t]*)[^\n]*BEGIN {name}.*?END {name}[^\n]*\n?", re.DOTALL | re.MULTILINE)
