"""Scripts that Bezout and Singular both run, timed as whole processes. Their outputs must agree."""

from __future__ import annotations

import argparse
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

BEZOUT = [str(Path(sys.executable).with_name("bezout")), "run"]
SINGULAR = ["Singular", "-q", "--no-rc", "--no-tty"]


def timed(command: list[str], script: Path, cap: float, repeats: int) -> tuple[float, list[str] | None]:
    """The least time of some runs, and the lines that are printed; None for those if the cap is reached."""
    times = []
    while len(times) < repeats and sum(times) < 10:
        start = time.perf_counter()
        try:
            run = subprocess.run(
                [*command, str(script)], stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=cap
            )
        except subprocess.TimeoutExpired:
            return cap, None
        times.append(time.perf_counter() - start)
    return min(times), [line.rstrip() for line in run.stdout.splitlines() if line and not line.startswith("//")]


def main(scripts: dict[str, str]) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only the scripts whose names start so")
    parser.add_argument("--cap", type=float, default=60, help="the seconds after which a run is stopped")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--show", action="store_true", help="print the scripts instead")
    options = parser.parse_args()
    chosen = {name: text for name, text in scripts.items() if name.startswith(tuple(options.names) or "")}
    if options.show:
        print("\n".join(chosen.values()))
        return
    print("| Script | Bezout (s) | Singular (s) | Ratio |\n|---|---|---|---|")
    disagreements = []
    with TemporaryDirectory() as folder:
        for name, text in chosen.items():
            script = Path(folder, "script.sing")
            script.write_text(text + "\n")
            runs = [timed(command, script, options.cap, options.repeats) for command in (BEZOUT, SINGULAR)]
            cells = [f"over {seconds:.0f}" if lines is None else f"{seconds:.2f}" for seconds, lines in runs]
            (ours, printed), (theirs, expected) = runs
            bound = "over " * (printed is None) + "under " * (expected is None)
            ratio = "unknown" if printed is expected is None else f"{bound}{ours / theirs:.2f}"
            print(f"| {name} | {cells[0]} | {cells[1]} | {ratio} |", flush=True)
            if None not in (printed, expected) and printed != expected:
                disagreements.append(name)
    if disagreements:
        sys.exit(f"The outputs differ: {', '.join(disagreements)}")
