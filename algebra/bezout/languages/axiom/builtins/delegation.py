"""Letting a type have operations of a plainer one, as a continued fraction has those of fractions."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import Constructor, Type, Value


def delegate(
    names: str,
    kinds: Sequence[Constructor],
    plain: Callable[[Type], Type],
    when: Callable[..., bool] = lambda *types: True,
) -> None:
    """Arguments of these kinds are converted to the plain type, and a result of that type is converted back."""

    def declare(name: str) -> None:
        def operate(run: Evaluator, *arguments: Value) -> Value:
            T = next(a.type for a in arguments if a.type.constructor in kinds)
            found = run.builtin(
                name, *(convert(a, plain(a.type)) if a.type.constructor in kinds else a for a in arguments)
            )
            return convert(found, T) if found.type is plain(T) else found

        def applies(*types: Type) -> bool:
            return any(T.constructor in kinds for T in types) and when(*types)

        operate.__doc__ = f"It also takes a value of type {' or '.join(kind.name for kind in kinds)}."
        builtin(name, "Values -> Value", when=applies, special=True)(operate)

    for name in names.split():
        declare(name)
