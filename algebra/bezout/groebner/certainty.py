"""Whether every basis must be proved, however deep in another algorithm it is asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_demand: ContextVar[Callable[[], bool]] = ContextVar("demand", default=lambda: False)


@contextmanager
def proving(whenever: Callable[[], bool]) -> Iterator[None]:
    token = _demand.set(whenever)
    try:
        yield
    finally:
        _demand.reset(token)


def is_proof_demanded() -> bool:
    return _demand.get()()
