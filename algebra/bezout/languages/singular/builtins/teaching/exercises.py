"""What an exercise can ask besides a right value, and each student's variant of a sheet."""

from __future__ import annotations

from bezout.categories import Field
from bezout.errors import NotSupported, WrongType
from bezout.ideals import Ideal
from bezout.languages.singular.builtins.teaching.checks.results import verdict
from bezout.languages.singular.coefficients.text import number_text, polynomial_text
from bezout.languages.singular.printing.texts import string_text
from bezout.languages.singular.runtime.dispatch import BUILTINS, OPERATORS, builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_module
from bezout.languages.singular.values.types import (
    BigInt,
    Captioned,
    IntMat,
    IntVec,
    List,
    Number,
    Proc,
    Value,
    a_type,
    type_name,
)
from bezout.linear import Matrix
from bezout.polynomials import Polynomial


def _uses(state: State, *answers: Value) -> set[str]:
    """The statement has read the answer, and so has its origin."""
    if any(isinstance(answer, Proc) for answer in answers):
        raise WrongType("a procedure uses nothing until it is called.", "Give the barred names to `checkProcedure`.")
    if state.trail is None:
        raise NotSupported("this check must stand in the script itself, and not in a library.")
    return state.trail.uses


def _barred(*names: str) -> set[str]:
    from bezout.teaching.exercises.barred import barred_by

    return barred_by(names, {name: entry.library for name, entry in (BUILTINS | OPERATORS).items()})


@builtin("checkWithout", example='int d = 7; checkWithout(d, "gcd", "factorize");')
def without(state: State, answer: Value, name: str, *names: str) -> Captioned:
    """Whether the answer was found without these built-ins, their synonyms, and the workings that give them away."""
    from bezout.teaching.exercises.barred import check_without

    barred = _barred(name, *names)
    return verdict(state, lambda: check_without(_uses(state, answer), barred))


@builtin("checkLiteral", example="int s = 2; int t = -7; checkLiteral(s, t);")
def literal(state: State, answer: Value, *others: Value) -> Captioned:
    """Whether the answers were written out, with no function and no arithmetic on other variables."""
    from bezout.teaching.exercises.barred import check_literal

    return verdict(state, lambda: check_literal(_uses(state, answer, *others)))


@builtin(
    "checkProcedure",
    example="proc twice(int n) { return(n + n); } proc law(int n, int m) { return(m == 2*n); } "
    'checkProcedure(twice, law, "integer");',
)
def procedure(state: State, answer: Value, judge: Proc, inputs: str | Proc, *barred: str) -> Captioned:
    """Whether a procedure is right on seeded inputs, without the barred built-ins. The judge is a law of the inputs
    and the result, or a reference. The inputs are kinds, as in "integer, polynomial", or a procedure to draw them."""
    from bezout.languages.singular.runtime.trials import tried

    return verdict(state, lambda: tried(state, answer, judge, inputs, _barred(*barred)))


def _normal_form(state: State, value: Value) -> str:
    match value:
        case int() | BigInt():
            return string_text(state, value)
        case str():
            return f'"{value}"'
        case Number(ring, c):
            return number_text(ring, c, False)
        case Polynomial():
            return polynomial_text(value, False)
        case List(items) | IntVec(items):
            return f"[{','.join(_normal_form(state, item) for item in items)}]"
        case Matrix(rows=rows) | IntMat(Matrix(rows=rows)):
            return _normal_form(state, List([List(list(row)) for row in rows]))
        case Ideal(ring=ring) if isinstance(ring.base, Field) and ring.ordering.is_global:
            basis = state.quotient_ring().basis(as_module(Ideal.of(ring, value.generators))).ideal.generators
            return f"<{','.join(sorted(polynomial_text(f, False) for f in basis if f))}>"
    where = " in this ring" * isinstance(value, Ideal)
    raise NotSupported(f"{a_type(type_name(value))} has no fingerprint{where}.")


@builtin("fingerprint", example="fingerprint(6);")
def fingerprint(state: State, value: Value) -> str:
    """A string by which `checkFingerprint` knows this value, and from which it cannot be read."""
    from bezout.teaching.exercises import digests

    return digests.fingerprint(_normal_form(state, value))


@builtin("checkFingerprint", example='checkFingerprint(2*3, "e7f6c011776e");')
def has_fingerprint(state: State, answer: Value, expected: str) -> Captioned:
    """Whether the answer is the value that has this fingerprint."""
    from bezout.teaching.exercises.digests import check_fingerprint

    return verdict(state, lambda: check_fingerprint(_normal_form(state, answer), expected))


@builtin("variant", example='variant("ada"); random(1, 100);')
def variant(state: State, student: str | BigInt = "") -> int:
    """The seed of a student's variant, with which `random` starts anew. Without an id, that of the last call counts.
    In grading, nbgrader's id of the student counts instead."""
    from bezout.teaching.exercises.digests import variant_of

    state.student = str(student) or state.student
    state.random.seed(seed := variant_of(state.student))
    return seed
