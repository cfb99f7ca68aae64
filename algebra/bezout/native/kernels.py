"""How a Python function is declared to be compiled, and how it is called.

A kernel takes integers, arrays, and named tuples of those, as its annotations say. It returns an integer, allocates
nothing and raises nothing, so its machine code needs no run-time library and runs without the GIL. It receives its
arguments as one frame of 64-bit words: an integer is its value, and an array is the address of NumPy's object.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterable
from functools import cache, wraps
from typing import Annotated, Any, NamedTuple, TypeVar, cast, get_args, get_origin, get_type_hints

import numpy as np

from bezout.native.library import load

F = TypeVar("F", bound=Callable[..., Any])

KERNELS: list[Callable[..., int]] = []
INLINED: list[Callable[..., Any]] = []


class ArrayType(NamedTuple):
    dtype: np.dtype[Any]
    dimensions: int


@cache
def parameter_types(owner: Any) -> list[Any]:
    """For each parameter of a kernel or field of a named tuple: `int`, an ArrayType, or a class of named tuples."""
    hints = get_type_hints(owner, include_extras=True)
    return [_parameter_type(hint) for name, hint in hints.items() if name != "return"]


def _parameter_type(hint: Any) -> Any:
    if get_origin(hint) is None:
        return hint
    array, dimensions = get_args(hint) if get_origin(hint) is Annotated else (hint, 1)
    scalar = get_args(array)[-1]
    return ArrayType(np.dtype(get_args(scalar)[0] if get_args(scalar) else scalar), dimensions)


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


def symbol(function: Callable[..., Any]) -> str:
    return f"{function.__module__}.{function.__name__}".replace(".", "_")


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
