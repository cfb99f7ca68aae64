"""Running programs in a child process with a ceiling on its memory. It is replaced if it dies or cannot be stopped."""

import multiprocessing
import os
import resource

import psutil

from tests.fuzz.trial import verdict


def serve(language, programs, cap, memory, pipe):
    resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    for stream in (1, 2):  # FLINT and GMP write there before they abort.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    for program in programs:
        pipe.send(verdict(language, program, cap))


def next_verdict(child, pipe, cap):
    if not pipe.poll(0.1):
        process = psutil.Process(child.pid)
        allowed = sum(process.cpu_times()[:2]) + 2 * cap
        while not pipe.poll(0.05):
            if sum(process.cpu_times()[:2]) > allowed:
                return "killed", "in compiled code"
    try:
        return pipe.recv()
    except EOFError:
        return "died", ""


def verdicts(language, programs, cap, gigabytes=2, start="forkserver"):
    """For each program its verdict, or else "killed" or "died". To start by "fork" is faster, but unsafe in pytest."""
    multiprocessing.set_forkserver_preload([__name__, "tests.fuzz.singular", "tests.fuzz.axiom"])
    done = 0
    while done < len(programs):
        pipe, other_end = multiprocessing.Pipe(duplex=False)
        arguments = language, programs[done:], cap, gigabytes * 2**30, other_end
        child = multiprocessing.get_context(start).Process(target=serve, args=arguments)
        child.start()
        other_end.close()
        try:
            outcome = ""
            while done < len(programs) and outcome not in ("killed", "died"):
                outcome, where = next_verdict(child, pipe, cap)
                yield outcome, where
                done += 1
        finally:
            child.kill()
            child.join()
