"""A long run: `python -m tests.fuzz LANGUAGE generated|mutated|huge FIRST COUNT`. A case's number is its seed.

The language `python` stands for the Python API, and has only huge cases.
"""

import argparse
import gc
from collections import Counter
from time import monotonic

from tests.fuzz.cases import KINDS, case
from tests.fuzz.children import verdicts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("first", type=int)
    parser.add_argument("count", type=int)
    parser.add_argument("--cap", type=float, default=1, help="seconds of processor time for each case")
    parser.add_argument("--gigabytes", type=int, default=3, help="the memory for each case")
    parser.add_argument("--seconds", type=float, default=float("inf"), help="when to stop the whole run")
    options = parser.parse_args()
    programs = [case(options.language, options.kind, options.first + i) for i in range(options.count)]
    gc.freeze()
    counts, seen, start = Counter(), set(), monotonic()
    for i, (outcome, where) in enumerate(verdicts(options.language, programs, options.cap, options.gigabytes, "fork")):
        counts[outcome] += 1
        if outcome in ("killed", "died") or (where and where not in seen):
            seen.add(where)
            print(f"{options.first + i} {outcome} {where}\n    {programs[i][:700]!r}", flush=True)
        if monotonic() - start > options.seconds:
            break
    print(f"{options.language} {options.kind}, {counts.total()} cases from {options.first}:", dict(counts))
    return any(counts[outcome] for outcome in ("fault", "died"))


raise SystemExit(main())
