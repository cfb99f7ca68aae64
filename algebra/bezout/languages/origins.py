"""What a global variable's value was computed with, for exercises that bar a function or ask for a literal value.

An origin is a set of names of built-ins. A statement gives to all that it changes the built-ins that it has called, and
the origins of the variables that it has read.
"""

from __future__ import annotations

from functools import lru_cache

Origin = frozenset[str]


@lru_cache(maxsize=1024)
def interned(origin: Origin) -> Origin:
    """Equal origins are one object, so that the copy of the state holds each once."""
    return origin
