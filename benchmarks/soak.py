"""Whether a kernel loses anything or grows under long abuse: `uv run python benchmarks/soak.py [LANGUAGE]`.

Each cell changes three variables, one on each line, and the script keeps its own account of their values. Some cells
are interrupted or have their worker killed, at a random moment. After each of those, all variables are checked.
"""

from __future__ import annotations

import argparse
import re
from contextlib import suppress
from random import Random
from statistics import median
from threading import Timer
from time import perf_counter
from typing import NamedTuple

import psutil
from jupyter_client.manager import start_new_kernel

from bezout_kernel.protocol.encryption import encrypt_by_default

NAMES = 10


class Dialect(NamedTuple):
    """An integer, a polynomial and an entry of a list: the line that makes each stand for n, and how n is read back."""

    setup: str
    kinds: list[tuple[str, str]]
    listing: str
    endless: list[str]


DIALECTS = {
    "singular": Dialect(
        'LIB "general.lib"; proc same(int n) { return(n); } ring r = 0,(x,y,z),dp; list L;',
        [
            ("int a{i} = same({n});", "a{i}"),
            ("poly f{i} = (x+y+z)^12 + {n};", "f{i} - (x+y+z)^12"),
            ("L[{i}] = ideal(x, {n});", "L[{i}][2]"),
        ],
        "string(list({}));",
        ["while (1) { int k = same(1); }", "primefactors((bigint(2)^521-1)*(bigint(2)^607-1));"],
    ),
    "axiom": Dialect(
        f"same(n) == n\nL := [[0, 0] for i in 1..{NAMES}];",
        [
            ("a{i} := same({n});", "a{i}"),
            ("f{i} := (x+y+z)^12 + {n};", "f{i} - (x+y+z)^12"),
            ("L.{i} := [0, {n}];", "L.{i}.2"),
        ],
        "[{}]",
        ["repeat k := same(1)", "factor((2^521-1)*(2^607-1))"],
    ),
}


class Soak:
    def __init__(self, language: str) -> None:
        self.dialect, self.random = DIALECTS[language], Random(0)
        encrypt_by_default()
        self.manager, self.client = start_new_kernel(kernel_name=f"bezout-{language}")
        self.kernel = psutil.Process(self.manager.provisioner.pid)
        self.values = {(kind, i): 0 for kind in self.dialect.kinds for i in range(1, NAMES + 1)}
        self.waits: list[float] = []
        self.run("\n".join([self.dialect.setup, *(write.format(i=i, n=0) for (write, _), i in self.values)]))

    def run(self, code: str) -> dict:
        """The content of its last output."""
        outputs: list[dict] = [{}]

        def collect(message: dict) -> None:
            if message["msg_type"] not in ("status", "execute_input"):
                outputs.append(message["content"])

        self.client.execute_interactive(code, output_hook=collect, stop_on_error=False, timeout=120)
        return outputs[-1]

    def cell(self, n: int, is_disturbed: bool) -> None:
        changed = [(kind, self.random.randint(1, NAMES)) for kind in self.dialect.kinds]
        lines = [write.format(i=i, n=n) for (write, _), i in changed]
        if not is_disturbed:
            assert "ename" not in (last := self.run("\n".join(lines))), last
            self.values |= dict.fromkeys(changed, n)
            return
        error = self.run_disturbed("\n".join([*lines, self.random.choice(self.dialect.endless)]))
        assert error["ename"] in ("Interrupted", "WorkerLost"), error
        found = re.match(r"line (\d+)", error["evalue"])
        done = int(found[1]) - 1 if found else 0
        self.values |= dict.fromkeys(changed[:done], n)
        self.check(maybe=dict.fromkeys(changed[done : done + 1], n))

    def run_disturbed(self, code: str) -> dict:
        """From half a millisecond to half a second after it is sent, and again each 3 s if that came too early."""
        action = self.random.choice([self.manager.interrupt_kernel, self.kill])
        moments: list[float] = []

        def disturb() -> None:
            moments.append(perf_counter())
            timers.append(Timer(3, disturb))
            timers[-1].start()
            action()

        timers = [Timer(0.5 * 10 ** self.random.uniform(-3, 0), disturb)]
        timers[0].start()
        try:
            error = self.run(code)
            self.waits.append(perf_counter() - moments[-1])
            return error
        finally:
            for timer in timers:
                timer.cancel()
                timer.join()

    def kill(self) -> None:
        for child in self.kernel.children():
            with suppress(psutil.NoSuchProcess):
                if "bezout_kernel.worker.serving" in child.cmdline():
                    child.kill()

    def check(self, maybe: dict) -> None:
        """The statement that was cut short may have had its effect or not."""
        last = self.run(self.dialect.listing.format(", ".join(read.format(i=i) for (_, read), i in self.values)))
        assert "ename" not in last, last
        found = map(int, re.findall(r"\d+", last.get("text") or last["data"]["text/plain"]))
        for (key, expected), value in zip(self.values.items(), found, strict=True):
            assert value in (expected, maybe.get(key)), f"{key} is {value}, and should be {expected}"
            self.values[key] = value

    def memory(self) -> str:
        worker = sum(child.memory_info().rss for child in self.kernel.children(recursive=True))
        return f"kernel {self.kernel.memory_info().rss / 2**20:.1f} MB, worker {worker / 2**20:.1f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", nargs="?", choices=list(DIALECTS), default="singular")
    parser.add_argument("--cells", type=int, default=5000)
    parser.add_argument("--disturbances", type=int, default=200)
    options = parser.parse_args()
    soak = Soak(options.language)
    try:
        disturbed = set(soak.random.sample(range(1, options.cells + 1), options.disturbances))
        for n in range(1, options.cells + 1):
            soak.cell(n, n in disturbed)
            if n % max(options.cells // 5, 1) == 0:
                soak.check(maybe={})
                print(f"after {n} cells: {soak.memory()}", flush=True)
        print(f"Nothing was lost in {len(soak.waits)} disturbances.")
        if soak.waits:
            print(f"Until the cell ended: median {median(soak.waits):.2f} s, slowest {max(soak.waits):.2f} s")
    finally:
        soak.client.stop_channels()
        soak.manager.shutdown_kernel()


if __name__ == "__main__":
    main()
