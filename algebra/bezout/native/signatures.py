"""What the compiler and the callers agree on: the kernels that there are, their symbols and their parameters."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Annotated, Any, NamedTuple, get_args, get_origin, get_type_hints

import numpy as np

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


def symbol(function: Callable[..., Any]) -> str:
    return f"{function.__module__}.{function.__name__}".replace(".", "_")
