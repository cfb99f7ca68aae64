"""How a long computation says where it is. Whoever runs it decides whether and how that is shown."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

Listener = Callable[[str], None]

_listeners: ContextVar[tuple[Listener, ...]] = ContextVar("listeners", default=())
_recorders: ContextVar[tuple[Listener, ...]] = ContextVar("recorders", default=())


def report(status: str) -> None:
    """One line that replaces the one before it."""
    for listener in _listeners.get():
        listener(status)


def milestone(status: str) -> None:
    """A report that belongs in a protocol. It depends neither on the clock nor on the number of threads."""
    for recorder in _recorders.get():
        recorder(status)
    report(status)


def listening(listener: Listener) -> AbstractContextManager[None]:
    return _joining(_listeners, listener)


def recording(recorder: Listener) -> AbstractContextManager[None]:
    """Listen to the milestones alone."""
    return _joining(_recorders, recorder)


@contextmanager
def _joining(audience: ContextVar[tuple[Listener, ...]], listener: Listener) -> Iterator[None]:
    token = audience.set((*audience.get(), listener))
    try:
        yield
    finally:
        audience.reset(token)
