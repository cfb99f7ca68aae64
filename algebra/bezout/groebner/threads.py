"""The threads on which compiled code runs."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from contextvars import ContextVar
from functools import cache
from itertools import islice
from threading import Event
from typing import Any, TypeVar

from bezout.errors import BadValue

T = TypeVar("T")

_MOST_BY_DEFAULT = 8
_MOST = 256

_unwanted: ContextVar[Event] = ContextVar("unwanted")


def thread_count() -> int:
    """BEZOUT_THREADS, or else the cores that this process may use."""
    setting = os.environ.get("BEZOUT_THREADS", "").strip()
    if not setting:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        return min(cores or 1, _MOST_BY_DEFAULT)
    if not setting.isdecimal() or not 1 <= int(setting) <= _MOST:
        raise BadValue(f"BEZOUT_THREADS must be a whole number from 1 to {_MOST}, and it is `{setting}`.")
    return int(setting)


@cache
def _pool(process: int, size: int) -> ThreadPoolExecutor:
    """One for each process, since threads do not survive a fork. It starts them only as they are needed."""
    return ThreadPoolExecutor(size, thread_name_prefix="bezout")


def stop_if_unwanted() -> None:
    """A long task calls this now and then, so that it ends soon after its crew has lost interest."""
    if (unwanted := _unwanted.get(None)) and unwanted.is_set():
        raise CancelledError


class Crew:
    """Runs up to `size` tasks at a time. Its `with` block ends only when none runs, so their memory can be reused."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._tasks: dict[Future[Any], Event] = {}

    def __enter__(self) -> Crew:
        return self

    def __exit__(self, error: object, *_: object) -> None:
        self._give_up(self._tasks)
        if error is None:
            wait(self._tasks)

    def start(self, task: Callable[[], T]) -> Future[T]:
        unwanted = Event()

        def run() -> T:
            _unwanted.set(unwanted)
            stop_if_unwanted()
            return task()

        future = _pool(os.getpid(), self._size).submit(run)
        self._tasks = {other: flag for other, flag in self._tasks.items() if not other.done()} | {future: unwanted}
        return future

    def in_order(self, tasks: Iterator[Callable[[], T]]) -> Iterator[T]:
        """Their results. One task more than there are threads is begun, so that none is idle while a result is used."""
        if self._size == 1:
            yield from (task() for task in tasks)
            return
        line: deque[Future[T]] = deque()
        try:
            while True:
                line.extend(map(self.start, islice(tasks, self._size + 1 - len(line))))
                if not line:
                    return
                yield line.popleft().result()
        finally:
            self._give_up(line)

    def _give_up(self, futures: Iterable[Future[Any]]) -> None:
        for future in self._tasks.keys() & futures:
            self._tasks[future].set()
