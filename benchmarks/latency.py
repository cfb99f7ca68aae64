"""How long a user waits for a small answer: `uv run python benchmarks/latency.py`."""

from __future__ import annotations

import shutil
import subprocess
import sys
from collections.abc import Callable
from itertools import count
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, sleep

from jupyter_client.manager import start_new_kernel

from bezout_kernel.protocol.encryption import encrypt_by_default

_TYPING = 3


def report(title: str, action: Callable[[], None], repeats: int) -> None:
    action()  # Warms the caches.
    times = []
    for _ in range(repeats):
        start = perf_counter()
        action()
        times.append(1000 * (perf_counter() - start))
    print(f"{title}: median {median(times):.1f} ms, slowest {max(times):.1f} ms, of {repeats}")


def whole_process(name: str, text: str) -> None:
    bezout = shutil.which("bezout", path=Path(sys.executable).parent) or "bezout"
    with TemporaryDirectory() as folder:
        script = Path(folder, name)
        script.write_text(text)

        def run() -> None:
            assert subprocess.run([bezout, "run", script], capture_output=True, check=True).stdout.split()[0] == b"2"

        report(f"bezout run {name}, holding `{text}`", run, 20)


def warm_kernel(name: str, setup: str, cell: str) -> None:
    encrypt_by_default()
    manager, client = start_new_kernel(kernel_name=name)

    numbers = count(2)

    def run() -> None:
        """Each cell has other coefficients, so that no cache has its result."""
        messages: list[dict] = []
        client.execute_interactive(cell.format(n=next(numbers)), output_hook=messages.append)
        assert any("text/latex" in message["content"].get("data", {}) for message in messages)

    try:
        client.execute_interactive(setup)
        sleep(_TYPING)
        start = perf_counter()
        run()
        print(f"{name}, the first result, after {_TYPING} s: {1000 * (perf_counter() - start):.1f} ms")
        report(f"{name}, from the request for `{cell}` until it is idle again", run, 200)
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


if __name__ == "__main__":
    whole_process("sum.sing", "1+1;")
    whole_process("sum.input", "1+1")
    warm_kernel("bezout-axiom", "p := x + y/2 - z;", "(p + z/{n})^3")
    warm_kernel("bezout-singular", "ring r = 0,(x,y,z),dp;", "(x + y/{n} - z)^3;")
