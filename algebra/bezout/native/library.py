"""The machine code of all kernels: one object file, cached on disk and linked into the process by LLVM."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Callable
from typing import Any

import llvmlite.binding as llvm  # type: ignore[import-untyped]

from bezout.native.cache import compiling, read_cache, target_machine, write_cache
from bezout.progress import report

_SIGNATURE = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.c_void_p)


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


_lock = threading.RLock()
_library: Library | None = None


def is_compiled() -> bool:
    return _library is not None or read_cache() is not None


def compile_and_keep() -> bytes:
    from bezout.native.compiler import compile_kernels

    code = compile_kernels()
    write_cache(code)
    return code


def load() -> Library:
    """The library, compiled first if no cache holds it."""
    global _library
    if _library is not None:
        return _library
    with _lock:
        if _library is None:
            code = read_cache()
            if code is None:
                report("compiling the fast Gröbner engine for this processor; this happens once")
                with compiling(wait=True):
                    code = read_cache() or compile_and_keep()
            _library = Library(code)
        return _library
