"""The threads on which compiled code runs."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from functools import cache
from typing import Any, TypeVar

from bezout.errors import BadValue

T = TypeVar("T")

_MOST_BY_DEFAULT = 8
_MOST = 256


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
def _pool(process: int) -> ThreadPoolExecutor:
    """One for each process, since threads do not survive a fork. It starts them only as they are needed."""
    return ThreadPoolExecutor(_MOST, thread_name_prefix="bezout")


def in_parallel(task: Callable[..., T], *arguments: Iterable[Any]) -> list[T]:
    """`map`, with each call on a thread of its own. The calling thread takes the first."""
    first, *others = zip(*arguments, strict=False)
    futures = [_pool(os.getpid()).submit(task, *other) for other in others]
    return [task(*first), *(future.result() for future in futures)]


class Crew:
    """Runs up to `size` tasks at a time. Its `with` block ends only when none runs, so their memory can be reused."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._running: set[Future[Any]] = set()

    def __enter__(self) -> Crew:
        return self

    def __exit__(self, error: object, *_: object) -> None:
        if error is None:
            wait(self._running)

    def start(self, task: Callable[[], T]) -> Future[T]:
        future = _pool(os.getpid()).submit(task)
        self._running.add(future)
        return future

    def in_order(self, tasks: Iterator[Callable[[], T]]) -> Iterator[T]:
        """Their results. A task is taken only when a thread is free, and no finished result is next in line."""
        if self._size == 1:
            yield from (task() for task in tasks)
            return
        line: deque[Future[T]] = deque()
        while True:
            self._running = {future for future in self._running if not future.done()}
            if line and line[0].done():
                yield line.popleft().result()
            elif len(self._running) < self._size and len(line) < 2 * self._size and (task := next(tasks, None)):
                line.append(self.start(task))
            elif line:
                wait(self._running, return_when=FIRST_COMPLETED)
            else:
                return
