"""How a Python function is declared to be compiled, and how it is called.

A kernel takes integers, arrays, and named tuples of those, as its annotations say. It returns an integer, allocates
nothing and raises nothing, so its machine code needs no run-time library and runs without the GIL. It receives its
arguments as one frame of 64-bit words: an integer is its value, and an array is the address of NumPy's object.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeVar, cast

from bezout.native.library import load
from bezout.native.signatures import INLINED, KERNELS, ArrayType, parameter_types, symbol

F = TypeVar("F", bound=Callable[..., Any])


def _fill_frame(frame: list[int], owner: Any, values: Iterable[Any]) -> None:
    for kind, value in zip(parameter_types(owner), values, strict=True):
        if type(kind) is ArrayType:
            if (value.dtype, value.ndim) != kind or not value.flags.c_contiguous:
                raise TypeError(f"{owner.__name__} needs a contiguous {kind}, not {value.dtype} of shape {value.shape}")
            frame.append(id(value))
        elif kind is int:
            frame.append(value)
        else:
            _fill_frame(frame, kind, value)


def kernel(function: F) -> F:
    """Calls from Python run this function's machine code."""
    KERNELS.append(function)
    name = symbol(function)

    @wraps(function)
    def call(*arguments: Any) -> int:
        frame: list[int] = []
        _fill_frame(frame, function, arguments)
        return load().function(name)(struct.pack(f"{len(frame)}q", *frame))

    return cast(F, call)


def inline(function: F) -> F:
    """Kernels may call this function, which is compiled into them."""
    INLINED.append(function)
    return function
