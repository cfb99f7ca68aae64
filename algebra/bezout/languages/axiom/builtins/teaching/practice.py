"""Practice problems, and the tutor that leads through one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from bezout.domains import ZZ
from bezout.errors import WrongType
from bezout.languages.axiom.builtins.teaching.checks.results import verdict
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.types import Type, Value
from bezout.layout import Notation
from bezout.polynomials import PolynomialRing

if TYPE_CHECKING:
    from bezout.teaching.practice.problem import Problem


def _type_of(problem: Problem) -> Type:
    ring = problem.ring
    K = c.PrimeField(ring.characteristic) if ring.characteristic else c.RATIONAL
    if isinstance(problem.domain, PolynomialRing):
        return {"lp": c.Distributed, "dp": c.Homogeneous}[ring.ordering.blocks[0].kind](ring.names, K)
    return c.INTEGER if problem.domain is ZZ else c.Univariate("x", K)


def _problem(value: Value) -> Problem:
    from bezout.teaching.practice.problem import Problem

    if value.type.constructor is c.Working and isinstance(value.raw.record, Problem):
        return value.raw.record
    raise WrongType("a problem is wanted, as `practice` gives it.", 'For example: P := practice("eea")')


@builtin("practice", "(String, String, Integer) -> Value")
@builtin("practice", "(String, Integer, Integer) -> Value")
@builtin("practice", "(String, String) -> Value")
@builtin("practice", "(String, Integer) -> Value")
@builtin("practice", "String -> Value", example='practice("division", "Ada", 2)')
def practice(topic: str, seed: int | str | None = None, level: int = 1) -> Value:
    """A problem on "eea", "inverse", "division", "buchberger", "elimination" or "curves", of level 1, 2 or 3.

    The same seed, a number or a string, always gives the same problem. Its parts are its data, .hints, .solution and
    .answer.
    """
    from bezout.teaching.practice import topics

    problem = topics.practice(topic, seed if seed is None or isinstance(seed, str) else int(seed), int(level))
    return Working("practice", problem, _type_of(problem), _type_of(problem)).value()


@builtin("checkAnswer", "(Value, Value) -> Void", example='checkAnswer(practice("eea", 1).answer, practice("eea", 1))')
def check_answer(run: Evaluator, answer: Value, P: Value) -> None:
    """Whether the answer solves the practice problem P. The problem says which form it must have."""
    from bezout.languages.axiom.builtins.teaching.checks.entries import as_answer

    verdict(run, lambda: _problem(P).check(as_answer(answer)))


@builtin("checkAnswer", "(Value, Value, Value) -> Void")
def check_pair(run: Evaluator, first: Value, second: Value, P: Value) -> None:
    """For an answer in two parts: the quotients and the remainder, or the rows and the inverse."""
    from bezout.languages.axiom.builtins.teaching.checks.entries import as_answer

    verdict(run, lambda: _problem(P).check([as_answer(first), as_answer(second)]))


@builtin("tutor", "(String, String, Integer) -> Void")
@builtin("tutor", "(String, Integer, Integer) -> Void")
@builtin("tutor", "(String, String) -> Void")
@builtin("tutor", "(String, Integer) -> Void")
@builtin("tutor", "String -> Void", example='tutor("eea", 1)')
def tutor(run: Evaluator, topic: str, seed: int | str | None = None, level: int = 1) -> None:
    """Leads through a practice problem, and asks for one entry at a time. Type hint, show or stop instead of one."""
    tutor_on(run, practice(topic, seed, level))


@builtin("tutor", "Value -> Void")
def tutor_on(run: Evaluator, P: Value) -> None:
    """The lesson on a problem that `practice` has given."""
    from bezout.languages.axiom.builtins.teaching.checks.entries import read_entry
    from bezout.languages.lessons import Lesson

    Lesson(run.output, Notation(), lambda text: read_entry(run, text)).give(_problem(P))
