"""The settings of the session whose statement is running: the precision of floats, and how much of a value is shown."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from bezout.languages.axiom.values.constructors import FLOAT

DEFAULTS = {"digits": 20, "bits": 68, "streams": 10, "showall": 0, "spacing": 0, "style": 0, "places": -1}

_current: dict[str, int] = {}


def adopt(settings: dict[str, int]) -> None:
    """From now on read and change these, which belong to a session's state."""
    global _current
    _current = settings
    FLOAT.domain.use(setting("digits"))


def setting(name: str) -> int:
    return _current.get(name, DEFAULTS[name])


def change(**settings: int) -> None:
    FLOAT.domain.use(settings.get("digits", setting("digits")))
    _current.update(settings)


@contextmanager
def temporarily(**settings: int) -> Iterator[None]:
    old = {name: setting(name) for name in settings}
    try:
        change(**settings)
        yield
    finally:
        change(**old)
