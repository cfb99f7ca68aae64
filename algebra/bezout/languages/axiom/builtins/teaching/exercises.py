"""What an exercise can ask besides a right value, and each student's variant of a sheet."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.errors import NotSupported, WrongType
from bezout.languages.axiom.builtins.teaching.checks.results import verdict
from bezout.languages.axiom.printing.formatting import plain_text, text
from bezout.languages.axiom.runtime.dispatch import BUILTINS, builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.origins import CONSTRUCTORS, origin_so_far
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import try_convert
from bezout.languages.axiom.values.types import Value
from bezout.teaching.exercises import COMPUTED


def _uses(run: Evaluator, *answers: Value) -> set[str]:
    """The statement has read the answer, and so has its origin. A conversion to `Factored` factors."""
    if any(answer.type.constructor in c.FUNCTIONS for answer in answers):
        raise WrongType("a function uses nothing until it is called.", "Give the barred names to `checkProcedure`.")
    is_factored = any(T.constructor is c.Factored for answer in answers for T in c.unwrapped(answer).type.tower())
    return origin_so_far(run) | ({"factor", COMPUTED} if is_factored else set())


def _barred(names: Sequence[Value]) -> set[str]:
    """`reduce` and `lift` do other work here than in Singular, so each is barred only by its own name."""
    from bezout.teaching.exercises.barred import barred_by

    named = list(map(plain_text, names))
    return barred_by(named, dict.fromkeys(BUILTINS, "")) - ({"reduce", "lift"} - set(named))


@builtin("checkWithout", "(Value, Values) -> Void", example='d := 7; checkWithout(d, "gcd", "factor")')
def without(run: Evaluator, answer: Value, *names: Value) -> None:
    """Whether the answer was found without these built-ins, their synonyms, and the workings that give them away."""
    from bezout.teaching.exercises.barred import check_without

    verdict(run, lambda: check_without(_uses(run, answer), _barred(names)))


@builtin("checkLiteral", "Values -> Void", example="(s, t) := (2, -7); checkLiteral(s, t)")
def literal(run: Evaluator, *answers: Value) -> None:
    """Whether the answers were written out, with no function and no arithmetic on other variables."""
    from bezout.teaching.exercises.barred import check_literal

    # A macro has no origin, since it is computed where it is used.
    computes = any(not name.startswith("check") for name in run.uses - CONSTRUCTORS)
    verdict(run, lambda: check_literal({COMPUTED} if computes else _uses(run, *answers)))


@builtin(
    "checkProcedure", "(Value, Value, Values) -> Void", example='checkProcedure(n +-> n + n, n +-> 2*n, "integer")'
)
def procedure(run: Evaluator, answer: Value, judge: Value, inputs: Value, *barred: Value) -> None:
    """Whether a function is right on seeded inputs, without the barred built-ins. The judge is a law of the inputs
    and the result, or a reference. The inputs are kinds, as in "integer, polynomial", or a function that draws them."""
    from bezout.languages.axiom.runtime.trials import tried

    verdict(run, lambda: tried(run.state, answer, judge, inputs, _barred(barred)))


def _normal_form(value: Value) -> str:
    value = c.unwrapped(value)
    T = value.type
    if T.constructor in (*c.COLLECTIONS, c.Record):
        items = list(map(_normal_form, c.members(value)))
        return f"[{','.join(sorted(items) if T.constructor is c.Set else items)}]"
    if T.constructor in (*c.FUNCTIONS, c.Working) or c.FLOAT in T.tower():
        raise NotSupported(f"a value of type {T} has no fingerprint.")
    is_rational = c.is_ring(T) and not T.domain.characteristic
    return text((try_convert(value, c.Polynomial(c.RATIONAL)) if is_rational else None) or value)


@builtin("fingerprint", "Value -> String", example="fingerprint 6")
def fingerprint(value: Value) -> str:
    """A string by which `checkFingerprint` knows this value, and from which it cannot be read."""
    from bezout.teaching.exercises import digests

    return digests.fingerprint(_normal_form(value))


@builtin("checkFingerprint", "(Value, String) -> Void", example='checkFingerprint(2*3, "e7f6c011776e")')
def has_fingerprint(run: Evaluator, answer: Value, expected: str) -> None:
    """Whether the answer is the value that has this fingerprint."""
    from bezout.teaching.exercises.digests import check_fingerprint

    verdict(run, lambda: check_fingerprint(_normal_form(answer), expected))


@builtin("variant", "Value -> NonNegativeInteger", example='variant "ada"; random 100')
def variant_for(run: Evaluator, student: Value) -> int:
    """The seed of a student's variant, with which `random` starts anew. In grading, nbgrader's id counts instead."""
    run.state.student = plain_text(student)
    return variant(run)


@builtin("variant", "() -> NonNegativeInteger")
def variant(run: Evaluator) -> int:
    """The seed for the id of the last call, with which `random` starts anew."""
    from bezout.teaching.exercises.digests import variant_of

    run.state.draws = variant_of(run.state.student)
    return run.state.draws
