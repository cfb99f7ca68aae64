"""The threads on which compiled code runs."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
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
