"""What keeping the state costs, and how soon a cell stops: `uv run python benchmarks/recovery.py`."""

from __future__ import annotations

from threading import Timer
from time import perf_counter, process_time

from jupyter_client.manager import start_new_kernel

from bezout.errors import BezoutError, Place, Source
from bezout.languages.notebook import NotebookSession
from bezout.languages.session import Output, Shown
from bezout_kernel.protocol.encryption import encrypt_by_default
from bezout_kernel.worker.journal.writing import Journal

RING = "ring r = 0,(x,y,z,w),dp; int a;"
HUGE = "poly f = (x+y+z+w+1)^60;"
MANY = "int v(1..10000); list L; for (a = 1; a <= 10000; a++) { L[a] = x + a; }"


class Saving(Output):
    """Brings a journal up to date as the worker does, and counts the processor time that this takes."""

    def __init__(self, journal: Journal) -> None:
        self.journal, self.seconds = journal, 0.0

    def starting(self, statement: Place | None) -> None:
        start = process_time()
        self.journal.changes()
        self.seconds += process_time() - start

    def write(self, text: str) -> None: ...
    def warn(self, text: str) -> None: ...
    def show(self, value: Shown, last: bool) -> None: ...
    def clear(self) -> None: ...

    def fail(self, error: BezoutError) -> None:
        raise error


def cost(title: str, setup: str, cell: str, repeats: int) -> None:
    session = NotebookSession("singular")
    output = Saving(Journal(session.state))
    session.run(Source(RING + setup), output)
    output.starting(None)
    output.seconds, start = 0.0, process_time()
    for _ in range(repeats):
        session.run(Source(cell), output)
        output.starting(None)
    saving, whole = 1000 * output.seconds / repeats, 1000 * (process_time() - start) / repeats
    print(f"{title}: computing {whole - saving:.2f} ms, saving {saving:.2f} ms")


def stops() -> None:
    encrypt_by_default()
    manager, client = start_new_kernel(kernel_name="bezout-singular")

    def run(code: str) -> dict:
        return client.execute_interactive(code, output_hook=lambda _: None, stop_on_error=False)["content"]

    try:
        run(RING + HUGE + 'LIB "polylib.lib";')
        for title, code in {
            "an endless loop": "while (1) { a++; }",
            "printing a large value": "list(f, f, f);",
            "one call into FLINT": "f * f * f;",
            "F4": "ring s = 32003,x(1..10),dp; std(cyclic(10));",
        }.items():
            Timer(2, manager.interrupt_kernel).start()
            start = perf_counter()
            assert run(code)["ename"] == "Interrupted"
            stopped = perf_counter()
            assert run("a;")["status"] == "ok"
            print(f"{title}: stops in {stopped - start - 2:.2f} s, next cell {perf_counter() - stopped:.2f} s")
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


if __name__ == "__main__":
    cost("a small statement", "", "poly g = (x + y/2 - z)^3;", 1000)
    cost("the same, beside large values", HUGE + MANY, "poly g = (x + y/2 - z)^3;", 1000)
    cost("a loop of a million rounds", "int s;", "for (a = 0; a < 1000000; a++) { s = s + a; }", 5)
    cost("making a polynomial of 635,376 terms", "", HUGE, 1)
    stops()
