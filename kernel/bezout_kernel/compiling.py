"""Having the machine code of F4 ready by the time that a cell needs it."""

from __future__ import annotations

import sys
from subprocess import DEVNULL, run
from threading import Timer

_DELAY = 2.0
"""The seconds for which the kernel's own start and its first cell have the processor to themselves."""


def compile_soon() -> None:
    """In a process of its own, which ends at once if there is nothing to do, and which a restart does not undo."""
    command = [sys.executable, "-P", "-m", "bezout.groebner.compiled"]
    timer = Timer(_DELAY, lambda: run(command, stdin=DEVNULL, stdout=DEVNULL, start_new_session=True, check=False))
    timer.daemon = True
    timer.start()
