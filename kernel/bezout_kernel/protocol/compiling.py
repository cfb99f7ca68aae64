"""Having the machine code of F4 ready by the time that a cell needs it."""

from __future__ import annotations

import runpy
import sys
from threading import Timer

from bezout_kernel.worker.lifeline import Family, hold_lifeline

_DELAY = 2.0
"""The seconds for which the kernel's own start and its first cell have the processor to themselves."""


def compile_soon() -> None:
    """In a process that ends at once if there is nothing to do. It outlives a worker, but not the kernel."""
    timer = Timer(_DELAY, _compile)
    timer.daemon = True
    timer.start()


def _compile() -> None:
    family = Family([sys.executable, "-P", "-m", "bezout_kernel.protocol.compiling"])
    with family.process as process:
        assert process.stdout
        process.stdout.read()
        family.kill()


if __name__ == "__main__":
    hold_lifeline()
    runpy.run_module("bezout.groebner.compiled")
