"""Reduced degrevlex bases by Bezout, msolve and Singular, timed as whole processes.

Each program prints the basis, and the bases must agree. A row is a system and a characteristic, such as cyclic-7/0.
"""

from __future__ import annotations

import argparse
import os
import re
import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean
from tempfile import TemporaryDirectory
from typing import NamedTuple

from beside_singular import BEZOUT, SINGULAR
from systems import system

ROWS = [f"{name}/{2**31 - 1}" for name in ("katsura-13", "eco-13", "noon-9", "reimer-8")]
HEADER = "| System | Field | Bezout (s) | msolve (s) | Singular (s) | ÷ msolve | Bezout (MB) | msolve (MB) |"
_TERM = re.compile(r"([+-]?)(\d*)/?(\d*)\*?([x\d*^]*)")
_FIRST_POWER = re.compile(r"\^1(?!\d)")

# On Linux a process inherits the peak memory of its parent, so each is started by a small one.
_LAUNCHER = """
import os, signal, sys, time
cap, output, *command = sys.argv[1:]
start, redirection = time.perf_counter(), (os.POSIX_SPAWN_OPEN, 1, output, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)
child = os.posix_spawnp(command[0], command, os.environ, file_actions=[redirection])
signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
signal.setitimer(signal.ITIMER_REAL, float(cap))
_, status, usage = os.wait4(child, 0)
print(time.perf_counter() - start, usage.ru_maxrss, status)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: int
    finished: bool

    @property
    def bound(self) -> str:
        return "" if self.finished else "over "

    def __str__(self) -> str:
        return f"{self.bound}{self.seconds:.{2 if self.seconds < 10 else 0}f}"


def measured(command: list[str], output: Path, cap: float, repeats: int, threads: int = 1) -> Run:
    """The fastest of some runs. Slow ones are not repeated."""
    runs: list[Run] = []
    environment = os.environ | {"BEZOUT_THREADS": str(threads)}
    while len(runs) < repeats and sum(run.seconds for run in runs) < 4:
        launch = [sys.executable, "-S", "-c", _LAUNCHER, str(cap), str(output), *command]
        report = subprocess.run(launch, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, env=environment, check=True)
        seconds, kilobytes, status = map(float, report.stdout.split())
        if status and seconds < cap:
            sys.exit(f"{command[0]} failed: {output.read_text()[:500]}")
        runs.append(Run(seconds, int(kilobytes) // 1024, not status))
    return min(runs)


def fingerprints(output: Path, p: int) -> list[int]:
    """A hash of each printed polynomial, made monic. Each system prints one to a line, leading term first."""
    sys.set_int_max_str_digits(0)
    found, modulus = [], p or 2**127 - 1
    for line in output.open():
        text = _FIRST_POWER.sub("", line.strip("[]:, \n"))
        if "x" in text and not text.startswith(("#", "//")):
            terms = [
                (a, int(sign + (n or "1")) * (pow(int(d), -1, modulus) if d else 1))
                for sign, n, d, a in _TERM.findall(text)
                if n or a
            ]
            scale = pow(terms[0][1], -1, modulus)
            found.append(hash(tuple([(a, c * scale % modulus) for a, c in terms])))
    return sorted(found)


def write_inputs(name: str, p: int, folder: Path) -> None:
    equations = system(name)
    names, texts = ",".join(equations[0].context().names()), ",\n".join(str(f).replace(" ", "") for f in equations)
    script = f"ring r = {p},({names}),dp;\nideal I = {texts};\noption(redSB); option(redTail);\nideal G = std(I);\n"
    (folder / "printing.sing").write_text(f"{script}print(G);\n")
    (folder / "system.ms").write_text(f"{names}\n{p}\n{texts}\n")


def compare(row: str, options: argparse.Namespace, folder: Path) -> tuple[float, float]:
    """Print the row, and return Bezout's time and memory over msolve's."""
    name, p = row.split("/")[0], int(row.split("/")[1])
    write_inputs(name, p, folder)
    printing, output = str(folder / "printing.sing"), folder / "output"
    ours = measured([*BEZOUT, printing], output, options.cap, options.repeats, options.threads)
    basis, peers = fingerprints(output, p), []

    def check(peer: str, run: Run) -> Run:
        if not basis or (run.finished and fingerprints(output, p) != basis):
            sys.exit(f"{row}: the bases of Bezout and {peer} differ")
        return run

    for flags in ["-l", "44"], []:
        command = [options.msolve, "-g", "2", "-t", str(options.threads), "-f", str(folder / "system.ms"), *flags]
        peers.append(measured(command, output, options.cap, options.repeats))
    check("msolve", peers[-1])
    msolve, singular = min(peers), "not run"
    if options.singular_cap:
        singular = str(check("Singular", measured([*SINGULAR, printing], output, options.singular_cap, 1)))
    ratio = ours.seconds / msolve.seconds
    cells = [name, p or "Q", ours, msolve, singular, f"{ratio:.2f}", ours.megabytes, msolve.megabytes]
    print("|", " | ".join(map(str, cells)), "|", flush=True)
    return ratio, ours.megabytes / msolve.megabytes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", default=ROWS)
    parser.add_argument("--msolve", default="msolve", help="the path of the program")
    parser.add_argument("--cap", type=float, default=300, help="the seconds after which a run is stopped")
    parser.add_argument("--singular-cap", type=float, default=0, help="the same for Singular; 0 leaves it out")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    subprocess.run([sys.executable, "-c", "from bezout.groebner import warm_up; warm_up()"], check=True)
    print(HEADER, "|---" * (HEADER.count("|") - 1) + "|", sep="\n")
    with TemporaryDirectory() as folder:
        ratios = [compare(row, options, Path(folder)) for row in options.rows]
    time, memory = (geometric_mean(column) for column in zip(*ratios, strict=True))
    print(f"\nBezout ÷ msolve in the geometric mean: {time:.2f} for time, {memory:.2f} for memory")


if __name__ == "__main__":
    main()
