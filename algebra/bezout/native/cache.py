"""Where the machine code is kept between processes: only where no other ordinary user could change it."""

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

from bezout.native.trust import weak_spot
from bezout.progress import report

KERNEL_MODULES = (
    *("f4.monomials", "f4.pairs", "f4.preprocessing", "f4.blocks", "f4.galois", "f4.quotient"),
    *("modular.montgomery", "modular.lockstep", "modular.remainders"),
)

_PACKAGE = Path(__file__).parent.parent
_DIGEST_SIZE = sha256().digest_size
_NOWHERE = "compiling will be repeated next time: set BEZOUT_CACHE to a folder that you can write to, and nobody else"


def processor() -> tuple[str, str]:
    """Its name and its instruction sets. On some systems LLVM cannot list the sets, and goes by the name."""
    try:
        return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()
    except RuntimeError:
        return llvm.get_host_cpu_name(), ""


def target_machine() -> llvm.TargetMachine:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target, (name, features) = llvm.Target.from_triple(llvm.get_process_triple()), processor()
    relocation = "static" if target.name.startswith("x86") else "default"
    return target.create_target_machine(name, features, opt=3, reloc=relocation, codemodel="jitdefault", jit=True)


@cache
def _file_name() -> str:
    """It changes with the source, with LLVM and with the processor, so stale or foreign code is never loaded."""
    digest = sha256(repr((llvmlite.__version__, object.__basicsize__, llvm.get_process_triple(), processor())).encode())
    kernels = [_PACKAGE / "groebner" / f"{module.replace('.', '/')}.py" for module in KERNEL_MODULES]
    for path in sorted(_PACKAGE.glob("native/*.py")) + kernels:
        digest.update(path.read_bytes())
    return f"kernels-{digest.hexdigest()[:24]}.bin"


def _usual_folders() -> list[Path]:
    """The installation's own folder, and then the user's for when that is read-only or not safe."""
    usual = {"win32": "~/AppData/Local", "darwin": "~/Library/Caches"}.get(sys.platform, "~/.cache")
    users = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser(usual)
    return [_PACKAGE / "native" / "__pycache__", Path(users, "bezout")]


def cache_folders() -> list[Path]:
    if chosen := os.environ.get("BEZOUT_CACHE"):
        with suppress(OSError):
            if spot := weak_spot(Path(chosen)):
                _warn(f"BEZOUT_CACHE is not used for machine code, because another user can change {spot}.")
                return _usual_folders()
        return [Path(chosen)]
    return _usual_folders()


@cache
def _warn(text: str) -> None:
    """Once, on the terminal or in Jupyter's log. In a cell it would change the outputs, and cost a student points."""
    import logging

    logging.getLogger("bezout").warning("Bezout: %s", text)


def read_cache() -> bytes | None:
    """A file is the SHA-256 of the code and then the code. One that is damaged or not safe is passed over."""
    for folder in cache_folders():
        with suppress(OSError):
            file = folder / _file_name()
            if file.exists() and not (weak_spot(folder) or weak_spot(file)):
                content = file.read_bytes()
                if sha256(content[_DIGEST_SIZE:]).digest() == content[:_DIGEST_SIZE]:
                    return content[_DIGEST_SIZE:]
    return None


def _safe_folders() -> Iterator[Path]:
    """The cache folders that this user can change, and no other. A missing one is made so, whatever the umask."""
    for folder in cache_folders():
        try:
            if not weak_spot(folder):
                for step in (*reversed(folder.parents), folder):
                    if not step.is_dir():
                        step.mkdir(0o755, exist_ok=True)
            if not (spot := weak_spot(folder)):
                # On Windows, a lock that may not be made would look like one that is held.
                _draft_in(folder).unlink()
        except OSError:
            continue
        if spot:
            _warn(f"machine code is not kept in {folder}, because another user can change {spot}.")
        else:
            yield folder


def _draft_in(folder: Path) -> Path:
    draft = folder / f"{_file_name()}.{os.urandom(16).hex()}"
    draft.touch(0o644, exist_ok=False)
    return draft


def write_cache(code: bytes) -> None:
    """The file appears in one rename, so any number of processes may compile and read at the same time."""
    for folder in _safe_folders():
        with suppress(OSError):
            draft = _draft_in(folder)
            draft.write_bytes(sha256(code).digest() + code)
            draft.replace(folder / _file_name())
            return
    _warn(_NOWHERE)
    report(_NOWHERE)


@contextmanager
def compiling(wait: bool) -> Iterator[bool]:
    """Whether it is this process's turn. The lock only saves work, so where none is to be had, it is everyone's."""
    from filelock import FileLock, Timeout

    with ExitStack() as held:
        is_my_turn = True
        for folder in _safe_folders():
            # The system's own lock ends with a process that is killed, as a mere marker would not.
            lock = FileLock(folder / "kernels.lock", mode=0o600, blocking=wait, fallback_to_soft=False)
            try:
                held.enter_context(lock)
            except Timeout:
                is_my_turn = False
            except OSError:
                continue
            break
        yield is_my_turn
