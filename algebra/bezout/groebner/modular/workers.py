"""Where the work for each prime is done: in this process, or on a Dask cluster."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, NamedTuple

from bezout.errors import BadValue, NotSupported
from bezout.groebner.threads import thread_count

_SECONDS_TO_CONNECT = 10


class Workers(NamedTuple):
    """An executor, how many tasks it runs at once, and how a value is sent to it once to be the argument of many."""

    executor: Executor
    width: int
    share: Callable[[Any], Any]


def _itself(value: Any) -> Any:
    return value


@contextmanager
def workers() -> Iterator[Workers]:
    address = os.environ.get("BEZOUT_SCHEDULER", "").strip()
    if address:
        with _client(address) as client:
            # A shared value is the result of a task, which the scheduler repeats if its worker dies.
            width = max(sum(client.nthreads().values()), 1)
            yield Workers(client.get_executor(pure=False), width, lambda v: client.submit(_itself, v, pure=False))
        return
    executor = ThreadPoolExecutor(thread_count(), thread_name_prefix="bezout-prime")
    try:
        yield Workers(executor, thread_count(), _itself)
    finally:
        executor.shutdown(wait=False, cancel_futures=True)


def _client(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise NotSupported(
            "BEZOUT_SCHEDULER is set, but Dask is not installed.", "Install the extra `bezout[cluster]`, or unset it."
        ) from None
    try:
        return Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise BadValue(
            f"no Dask scheduler answers at `{address}`: {error}", "Correct BEZOUT_SCHEDULER, or unset it."
        ) from None
