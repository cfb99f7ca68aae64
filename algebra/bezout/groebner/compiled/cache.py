"""Where the machine code is kept between processes."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

import llvmlite  # type: ignore[import-untyped]
import llvmlite.binding as llvm  # type: ignore[import-untyped]

from bezout.progress import report

KERNEL_MODULES = (
    *("f4.monomials", "f4.pairs", "f4.preprocessing", "f4.blocks", "f4.quotient"),
    *("modular.montgomery", "modular.lockstep", "modular.remainders"),
)

_PACKAGE = Path(__file__).parent.parent
_DIGEST_SIZE = sha256().digest_size


def processor() -> tuple[str, str]:
    """Its name and its instruction sets. On some systems LLVM cannot list the sets, and goes by the name."""
    try:
        return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()
    except RuntimeError:
        return llvm.get_host_cpu_name(), ""


@cache
def _file_name() -> str:
    """It changes with the source, with LLVM and with the processor, so stale or foreign code is never loaded."""
    digest = sha256(repr((llvmlite.__version__, object.__basicsize__, llvm.get_process_triple(), processor())).encode())
    kernels = [_PACKAGE / f"{module.replace('.', '/')}.py" for module in KERNEL_MODULES]
    for path in sorted(_PACKAGE.glob("compiled/*.py")) + kernels:
        digest.update(path.read_bytes())
    return f"kernels-{digest.hexdigest()[:24]}.bin"


def cache_folders() -> list[Path]:
    """The installation's own folder, and then the user's for when that is read-only."""
    if chosen := os.environ.get("BEZOUT_CACHE"):
        return [Path(chosen)]
    usual = {"win32": "~/AppData/Local", "darwin": "~/Library/Caches"}.get(sys.platform, "~/.cache")
    users = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser(usual)
    return [_PACKAGE / "compiled" / "__pycache__", Path(users, "bezout")]


def read_cache() -> bytes | None:
    """A file is the SHA-256 of the code and then the code. A damaged one is passed over."""
    for folder in cache_folders():
        with suppress(OSError):
            content = (folder / _file_name()).read_bytes()
            if sha256(content[_DIGEST_SIZE:]).digest() == content[:_DIGEST_SIZE]:
                return content[_DIGEST_SIZE:]
    return None


def write_cache(code: bytes) -> None:
    """The file appears in one rename, so any number of processes may compile and read at the same time."""
    for folder in cache_folders():
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            draft = folder / f"{_file_name()}.{os.getpid()}"
            draft.write_bytes(sha256(code).digest() + code)
            draft.replace(folder / _file_name())
            return
    report("compiling will be repeated next time, because no cache folder is writable: set BEZOUT_CACHE to one")


@contextmanager
def compiling(wait: bool) -> Iterator[bool]:
    """Whether it is this process's turn. The lock only saves work, so where none is to be had, it is everyone's."""
    with ExitStack() as held:
        is_my_turn = True
        if sys.platform != "win32":
            import fcntl

            for folder in cache_folders():
                try:
                    folder.mkdir(parents=True, exist_ok=True)
                    lock = held.enter_context(open(folder / "kernels.lock", "w"))
                    fcntl.flock(lock, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
                except BlockingIOError:
                    is_my_turn = False
                except OSError:
                    continue
                break
        yield is_my_turn
