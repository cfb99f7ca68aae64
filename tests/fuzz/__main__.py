"""A long run: `python -m tests.fuzz LANGUAGE generated|mutated|huge FIRST COUNT`. A case's number is its seed.

The cases run in a child process with a ceiling on its memory, which is replaced if it dies or cannot be interrupted.
"""

import argparse
import gc
import multiprocessing
import os
import resource
from collections import Counter
from time import monotonic

import psutil

from tests.fuzz.cases import KINDS, case
from tests.fuzz.trial import verdict

MEMORY = 3 * 2**30


def serve(options, first, pipe):
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # FLINT writes there before it aborts.
    for seed in range(first, options.first + options.count):
        pipe.send(verdict(options.language, case(options.language, options.kind, seed), options.cap))


def next_verdict(child, pipe, cap):
    if not pipe.poll(0.2):
        process = psutil.Process(child.pid)
        allowed = sum(process.cpu_times()[:2]) + 2 * cap
        while not pipe.poll(0.1):
            if sum(process.cpu_times()[:2]) > allowed:
                return "killed", "in compiled code"
    try:
        return pipe.recv()
    except EOFError:
        return "died", ""


def verdicts(options):
    seed, end = options.first, options.first + options.count
    while seed < end:
        pipe, other_end = multiprocessing.Pipe(duplex=False)
        child = multiprocessing.get_context("fork").Process(target=serve, args=(options, seed, other_end))
        child.start()
        other_end.close()
        try:
            outcome = ""
            while seed < end and outcome not in ("killed", "died"):
                outcome, where = next_verdict(child, pipe, options.cap)
                yield seed, outcome, where
                seed += 1
        finally:
            child.kill()
            child.join()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("first", type=int)
    parser.add_argument("count", type=int)
    parser.add_argument("--cap", type=float, default=1, help="seconds of processor time for each case")
    parser.add_argument("--seconds", type=float, default=float("inf"), help="when to stop the whole run")
    options = parser.parse_args()
    case(options.language, options.kind, 0)  # Imports, once for all children.
    gc.freeze()
    counts, seen, start = Counter(), set(), monotonic()
    for seed, outcome, where in verdicts(options):
        counts[outcome] += 1
        if outcome in ("killed", "died") or (where and where not in seen):
            seen.add(where)
            print(f"{seed} {outcome} {where}\n    {case(options.language, options.kind, seed)[:700]!r}", flush=True)
        if monotonic() - start > options.seconds:
            break
    print(f"{options.language} {options.kind}, {counts.total()} cases from {options.first}:", dict(counts))
    return any(counts[outcome] for outcome in ("fault", "died"))


raise SystemExit(main())
