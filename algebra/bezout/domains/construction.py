"""What all constructors of domains share: one object for each domain, and conditional membership of categories."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cache, wraps
from typing import Any, TypeVar, cast
from weakref import WeakValueDictionary

from bezout.categories import SetCategory
from bezout.domains.flint_support.values import hashable

F = TypeVar("F", bound=Callable[..., SetCategory[Any]])


def constructor(build: F) -> F:
    """Make equal arguments give the very same domain, and let that domain be pickled as the call that made it."""
    built: WeakValueDictionary[Hashable, SetCategory[Any]] = WeakValueDictionary()

    @wraps(build)
    def construct(*arguments: object) -> SetCategory[Any]:
        key = frozenset([hashable(arguments)])  # It keeps its hash, which FLINT cannot compute once Python exits.
        domain = built.get(key)
        if domain is None:
            domain = built[key] = build(*arguments)
            domain.recipe = construct, arguments
        return domain

    return cast(F, construct)


@cache
def combined(*classes: type) -> type[Any]:
    """The class that inherits from all of these. Where two define an operation, the earlier one wins."""
    return type(classes[0].__name__, classes, {})
