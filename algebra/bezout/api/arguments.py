"""Checks of the plain arguments: numbers and names."""

from __future__ import annotations

import numbers
import re
from collections.abc import Iterable
from typing import Any

from bezout.errors import BadValue, WrongType


def whole(n: object, what: str, least: int | None = None) -> int:
    if not isinstance(n, numbers.Integral):
        raise WrongType(f"{what} must be an integer, and this is {kind_of(n)}.")
    if least is not None and int(n) < least:
        raise BadValue(f"{what} must be at least {least}, and it is {n}.")
    return int(n)


def is_listing(value: object) -> bool:
    """SymPy's matrices can be iterated over too, though they have no `__iter__`."""
    return (isinstance(value, Iterable) and not isinstance(value, str)) or hasattr(value, "tolist")


def items_of(values: Any, what: str) -> list[Any]:
    if not is_listing(values) or isinstance(values, numbers.Number):
        raise WrongType(f"a list of {what} is wanted, and this is {kind_of(values)}.")
    return list(values)


def is_sympy(value: object) -> bool:
    """Whether it is one of SymPy's values. SymPy is not imported to find that out."""
    return any(kind.__module__.startswith("sympy.") for kind in type(value).__mro__)


def names_of(given: object) -> dict[str, Any]:
    """Each name, in order, with SymPy's symbol if it was given as one."""
    items = re.findall(r"[^\s,]+", given) if isinstance(given, str) else given
    items = list(items) if isinstance(items, Iterable) else [items]
    names = [str(item) if getattr(item, "is_symbol", False) else item for item in items]
    if not items or not all(x.isidentifier() if isinstance(x, str) else getattr(x, "is_symbol", False) for x in items):
        raise BadValue(f"a ring needs names for its variables, and these are {items}.", 'Try Ring("x, y").')
    found = {str(name): None if isinstance(item, str) else item for name, item in zip(names, items, strict=True)}
    if len(found) < len(names):
        raise BadValue(f"the variable `{max(names, key=names.count)}` is named twice.")
    return found


def kind_of(value: object) -> str:
    name = type(value).__name__
    return f"an {name}" if name[0] in "AEIOUaeiou" else f"a {name}"


def own_functions(module: dict[str, Any]) -> list[str]:
    """The public functions among a module's names, without those that it imports."""
    return [x for x, f in module.items() if x[0] != "_" and getattr(f, "__globals__", None) is module]
