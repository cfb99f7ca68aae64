"""The machine code of all kernels: one object file, cached on disk and linked into the process by LLVM."""

from __future__ import annotations

import ctypes
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any

import llvmlite  # type: ignore[import-untyped]
import llvmlite.binding as llvm  # type: ignore[import-untyped]

from bezout.progress import report

KERNEL_MODULES = ("f4.monomials", "f4.pairs", "f4.preprocessing", "f4.blocks", "f4.fglm", "modular.remainders")

_PACKAGE = Path(__file__).parent.parent
_SIGNATURE = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.c_void_p)
_DIGEST_SIZE = sha256().digest_size


def _processor() -> tuple[str, str]:
    """Its name and its instruction sets. On some systems LLVM cannot list the sets, and goes by the name."""
    try:
        return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()
    except RuntimeError:
        return llvm.get_host_cpu_name(), ""


def target_machine() -> Any:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target, (name, features) = llvm.Target.from_triple(llvm.get_process_triple()), _processor()
    relocation = "static" if target.name.startswith("x86") else "default"
    return target.create_target_machine(name, features, opt=3, reloc=relocation, codemodel="jitdefault", jit=True)


class Library:
    def __init__(self, code: bytes) -> None:
        self._engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), target_machine())
        self._engine.add_object_file(llvm.ObjectFileRef.from_data(code))
        self._engine.finalize_object()
        self._functions: dict[str, Callable[[Any], int]] = {}

    def function(self, name: str) -> Callable[[Any], int]:
        if name not in self._functions:
            with _lock:
                address = self._engine.get_function_address(name)
            assert address, f"the module of {name} is missing from KERNEL_MODULES"
            self._functions[name] = _SIGNATURE(address)
        return self._functions[name]


@cache
def _file_name() -> str:
    """It changes with the source, with LLVM and with the processor, so stale or foreign code is never loaded."""
    digest = sha256(repr((llvmlite.__version__, llvm.get_process_triple(), _processor())).encode())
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


_lock = threading.RLock()
_library: Library | None = None


def is_compiled() -> bool:
    return _library is not None or read_cache() is not None


def load() -> Library:
    """The library, compiled first if no cache holds it."""
    global _library
    with _lock:
        if _library is None:
            code = read_cache()
            if code is None:
                report("compiling the fast Gröbner engine for this processor; this happens once")
                from bezout.groebner.compiled.compiler import compile_kernels

                code = compile_kernels()
                write_cache(code)
            _library = Library(code)
        return _library
