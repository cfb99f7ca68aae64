"""The check of a domain against its categories."""

from __future__ import annotations

from bezout.errors import WrongType
from bezout.languages.axiom.builtins.teaching.checks.results import verdict
from bezout.languages.axiom.printing.formatting import text
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import Category, has
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import Value


@builtin("checkLaws", "(Value, Value) -> Void")
@builtin("checkLaws", "Value -> Void", example="checkLaws(IntegerMod 6); checkLaws(Integer, [2, -3, 12])")
def laws(run: Evaluator, domain: Value, elements: Value | None = None) -> None:
    """Whether a domain obeys the axioms of its categories on these elements, or else on seeded ones."""
    from bezout.teaching.checks.laws import check_laws
    from bezout.teaching.checks.verdicts import Mistake, Right

    def check() -> Right:
        if domain.type is not c.TYPE:
            raise Mistake(f"a domain is wanted, and this is of type {domain.type}")
        T = domain.raw
        if not (has(T, Category("BasicType")) and (hasattr(T, "definition") or c.is_ring(T) or T in c.INTEGERS)):
            raise WrongType(f"`checkLaws` takes a ring, or a domain of your own that has SetCategory, and not {T}.")
        given = list(convert(elements, c.List(T)).raw) if elements else None
        return check_laws(T.domain, given, lambda a: text(Value(T, a)), lambda: run.home.calls)

    verdict(run, check)
