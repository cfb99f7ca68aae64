"""Starting a process that cannot outlive this one, and whose own children cannot either.

A worker inside FLINT runs no Python, so it cannot notice by itself that its kernel was killed. On Windows it is put in
a job, which the system ends when the kernel's handle closes. Elsewhere it leads a process group, in which a guard waits
for the end of a pipe that only the kernel holds open, and then kills the group.
"""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from contextlib import suppress

_VARIABLE = "BEZOUT_LIFELINE"

if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _EXTENDED_LIMITS, _KILL_ON_CLOSE = 9, 0x2000

    class _Limits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION."""

        _fields_ = (
            ("times", ctypes.c_int64 * 2),
            ("flags", wintypes.DWORD),
            ("working_set", ctypes.c_size_t * 2),
            ("processes", wintypes.DWORD),
            ("affinity", ctypes.c_size_t),
            ("scheduling", wintypes.DWORD * 2),
            ("transfers", ctypes.c_uint64 * 6),
            ("memory", ctypes.c_size_t * 4),
        )

    class Family:
        """A process with pipes for its input and output, and all that it starts."""

        def __init__(self, command: list[str]) -> None:
            self._system = ctypes.WinDLL("kernel32")
            self._system.CreateJobObjectW.restype = wintypes.HANDLE
            self._job = wintypes.HANDLE(self._system.CreateJobObjectW(None, None))
            limits = _Limits(flags=_KILL_ON_CLOSE)
            self._system.SetInformationJobObject(
                self._job, _EXTENDED_LIMITS, ctypes.byref(limits), ctypes.sizeof(limits)
            )
            self.process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                creationflags=subprocess.CREATE_NEW_PROCESS_GROUP,  # Ctrl-C in a console is for the kernel.
            )
            self._system.AssignProcessToJobObject(self._job, wintypes.HANDLE(int(self.process._handle)))

        def kill(self) -> None:
            """To be called once."""
            self._system.CloseHandle(self._job)
            self.process.kill()

    def hold_lifeline() -> None:
        """The job needs nothing from its members."""

else:

    class Family:
        """A process with pipes for its input and output, and all that it starts."""

        def __init__(self, command: list[str]) -> None:
            theirs, self._lifeline = os.pipe()
            try:
                self.process = subprocess.Popen(
                    command,
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    start_new_session=True,
                    pass_fds=[theirs],
                    env=os.environ | {_VARIABLE: str(theirs)},
                )
            finally:
                os.close(theirs)

        def kill(self) -> None:
            """To be called once, and before the process is waited for: until then the group's number is its own."""
            with suppress(ProcessLookupError, PermissionError):  # macOS gives the second for a group of zombies.
                os.killpg(self.process.pid, signal.SIGKILL)
            os.close(self._lifeline)

    _guards: list[subprocess.Popen[bytes]] = []

    def hold_lifeline() -> None:
        """Start the guard. The head of a family calls this first of all."""
        lifeline = int(os.environ.pop(_VARIABLE))
        guard = ["/bin/sh", "-c", "read line; kill -s KILL 0"]  # It takes a tenth of the memory of a Python.
        if not os.path.exists(guard[0]):
            guard = [sys.executable, "-I", "-S", "-c", "import os; os.read(0, 1); os.kill(0, 9)"]
        _guards.append(subprocess.Popen(guard, stdin=lifeline, stdout=subprocess.DEVNULL))
        os.close(lifeline)
