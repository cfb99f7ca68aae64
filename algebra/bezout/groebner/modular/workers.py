"""Where the work for each prime is done: in this process, or on a Dask cluster."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from threading import Event, Thread
from time import monotonic
from typing import Any, NamedTuple

from bezout.errors import BadValue, BezoutError, NotSupported
from bezout.groebner.threads import thread_count
from bezout.progress import report

_SECONDS_TO_CONNECT = 10
_SECONDS_WITHOUT_WORKERS = 30.0
_SECONDS_BETWEEN_LOOKS = 0.25


class ClusterFailed(BezoutError):
    """A Dask cluster cannot do the work that it was given."""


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
        with _client(address) as client, _watched(client, address):
            _await_worker(client, address)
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


def _await_worker(client: Any, address: str) -> None:
    """It waits on a task, because an adaptive cluster starts workers only when it has something for them to do."""
    if not client.nthreads():
        task = client.get_executor(pure=False).submit(_itself, None)
        while not wait([task], _SECONDS_BETWEEN_LOOKS).done:
            report(f"waiting for a worker to join the Dask scheduler at {address}")
        task.result()


@contextmanager
def _watched(client: Any, address: str) -> Iterator[None]:
    """Dask keeps a task for ever if it has no worker. Closing the client cancels the tasks, and so ends the waiting."""
    from distributed import KilledWorker

    finished, deserted = Event(), Event()

    def watch() -> None:
        seen = monotonic()
        while not finished.wait(_SECONDS_BETWEEN_LOOKS):
            with suppress(Exception):  # A scheduler that does not answer counts as one without workers.
                if client.sync(client.nthreads, callback_timeout=_SECONDS_TO_CONNECT):
                    seen = monotonic()
            if monotonic() - seen > _SECONDS_WITHOUT_WORKERS:
                deserted.set()
                client.close()
                return

    Thread(target=watch, daemon=True).start()
    try:
        yield
    except Exception as error:
        if deserted.is_set():
            fault = f"has had no workers for {_SECONDS_WITHOUT_WORKERS:g} seconds"
        elif isinstance(error, KilledWorker):
            fault = "lost every worker that it gave this task to"
        elif isinstance(error, CancelledError) or client.status != "running":
            fault = "has gone, or has dropped the tasks"
        else:
            raise
        raise ClusterFailed(
            f"the Dask scheduler at `{address}` {fault}.", "Start its workers and try again, or unset BEZOUT_SCHEDULER."
        ) from None
    finally:
        finished.set()
