"""The scripts of the folder `everyday`, in Bezout beside Singular or FriCAS.

A time is the processor's on one thread, less that of the same program on an empty script, which a notebook pays once.
Where a script has a .out file, which Singular printed, Bezout must print the same.
"""

from __future__ import annotations

import argparse
import os
import resource
import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean
from tempfile import TemporaryDirectory

from beside_singular import BEZOUT, SINGULAR

INSTANT = 0.25
"""A shorter time counts as this many seconds, since nobody notices the difference."""


def processor_time(command: list[str], cap: int, typed: str = "") -> tuple[float, str]:
    """The seconds that a command takes, and what it prints."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    run = subprocess.run(
        command,
        input=typed,
        capture_output=True,
        text=True,
        env=os.environ | {"BEZOUT_THREADS": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (cap, cap + 1)),
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime - before.ru_utime + after.ru_stime - before.ru_stime, run.stdout


def in_both(script: Path, cap: int) -> tuple[float, float, str]:
    """Bezout's time, the peer's time, and what Bezout prints."""
    ours, printed = processor_time([*BEZOUT, str(script)], cap)
    if script.suffix == ".sing":
        return ours, processor_time([*SINGULAR, str(script)], cap)[0], printed
    return ours, processor_time(["fricas", "-nosman"], cap, f")read {script} )quiet\n)quit\n")[0], printed


def results_in(text: str) -> list[str]:
    return [word for line in text.splitlines() if not line.startswith("//") for word in line.split()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=[""], help="only the scripts whose names start so")
    parser.add_argument("--cap", type=int, default=20, help="the seconds after which a run is stopped")
    options = parser.parse_args()
    subprocess.run([sys.executable, "-m", "bezout.groebner.compiled"], check=True)
    starts, ratios, wrong = {}, [], []
    with TemporaryDirectory() as folder:
        for suffix in ".sing", ".input":
            (empty := Path(folder, "empty" + suffix)).write_text("1;\n")
            starts[suffix] = min(in_both(empty, options.cap) for _ in range(3))[:2]
    print("| Script | Bezout (s) | Peer (s) | Ratio |\n|---|---|---|---|")
    for script in sorted(Path(__file__).resolve().with_suffix("").iterdir()):
        if script.suffix not in starts or not script.name.startswith(tuple(options.names)):
            continue
        *times, printed = in_both(script, options.cap)
        ours, theirs = (max(t - start, 0) for t, start in zip(times, starts[script.suffix], strict=True))
        ratios.append(max(ours, INSTANT) / max(theirs, INSTANT))
        cells = [
            f"over {options.cap}" if t > options.cap - 0.1 else f"{net:.2f}"
            for t, net in zip(times, (ours, theirs), strict=True)
        ]
        print(f"| {script.name} | {cells[0]} | {cells[1]} | {ratios[-1]:.2f} |", flush=True)
        expected = script.with_suffix(".out")
        if not printed or (expected.exists() and results_in(printed) != results_in(expected.read_text())):
            wrong.append(script.name)
    print(f"\nThe geometric mean of the ratios is {geometric_mean(ratios):.2f}.")
    if wrong:
        sys.exit(f"No answer, or a wrong one: {', '.join(wrong)}")


if __name__ == "__main__":
    main()
