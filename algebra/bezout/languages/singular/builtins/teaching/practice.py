"""Practice problems, and the tutor that leads through one."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from bezout.domains import ZZ
from bezout.errors import WrongType
from bezout.languages.singular.builtins.teaching.checks.results import verdict
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.problems import problem_in
from bezout.languages.singular.values.types import BigInt, Captioned, Ring, Value, Variable, Working

if TYPE_CHECKING:
    from bezout.teaching.practice.problem import Problem

_PREFIX = "practice_"


def _posed(topic: str, seed: BigInt | str | None, level: int) -> Problem:
    from bezout.teaching.practice.problem import Dialect
    from bezout.teaching.practice.topics import practice

    problem = practice(topic, seed if seed is None or isinstance(seed, str) else int(seed), level)
    ring = problem.ring
    setting = f"Its ring: ring r = {ring.characteristic},({','.join(ring.names)}),{ring.ordering.blocks[0].kind};"
    return replace(problem, dialect=Dialect("list(", ")", "" if problem.domain is ZZ else setting))


def _enter_ring(state: State, problem: Problem) -> None:
    """Only at the top level, and only if the user has no ring of their own to lose."""
    if problem.domain is ZZ or state.depth or state.call is None:
        return
    if state.ring and not state.name_of_ring(state.ring).startswith(_PREFIX):
        return
    algebra = problem.ring
    name = f"{_PREFIX}{algebra.characteristic}_{''.join(algebra.names)}_{algebra.ordering.blocks[0].kind}"
    if not state.find(name):
        state.declare(name, Variable("ring", Ring(algebra, 0), state.call.place))
    if (known := state.find(name)) and isinstance(known.value, Ring):
        state.set_ring(known.value)


def _problem(value: Value) -> Problem:
    if (problem := problem_in(value)) is None:
        raise WrongType("a problem is wanted, as `practice` gives it.", 'For example: def P = practice("eea");')
    return problem


@builtin("practice", example='def P = practice("eea", 1); P; P.hints[2]; practice("division", "Ada", 2);')
def practice(state: State, topic: str, seed: BigInt | str | None = None, level: int = 1) -> Working:
    """A problem on "eea", "inverse", "division", "buchberger", "elimination" or "curves", of level 1, 2 or 3.

    The same seed always gives the same problem. Its parts are its data, .hints, .solution and .answer. If you have
    declared no ring, the problem's becomes the basering.
    """
    problem = _posed(topic, seed, level)
    _enter_ring(state, problem)
    return Working(problem, None)


@builtin("checkAnswer", example='def P = practice("inverse", 1); checkAnswer(inverseSteps(P.a, P.m).inverse, P);')
def check_answer(state: State, answer: Value, P: Value) -> Captioned:
    """Whether the answer solves the practice problem P. The problem says which form it must have."""
    from bezout.languages.singular.builtins.teaching.checks.entries import as_answer

    return verdict(state, lambda: _problem(P).check(as_answer(state, answer)))


@builtin("checkAnswer")
def check_pair(state: State, first: Value, second: Value, P: Value) -> Captioned:
    """For an answer in two parts: the quotients and the remainder, or the rows and the inverse."""
    from bezout.languages.singular.builtins.teaching.checks.entries import as_answer

    return verdict(state, lambda: _problem(P).check([as_answer(state, first), as_answer(state, second)]))


@builtin("tutor", example='tutor("eea", 1);')
def tutor(state: State, topic: str, seed: BigInt | str | None = None, level: int = 1) -> None:
    """Leads through a practice problem, and asks for one entry at a time. Type hint, show or stop instead of one."""
    tutor_on(state, Working(_posed(topic, seed, level), None))


@builtin("tutor")
def tutor_on(state: State, P: Working) -> None:
    """The lesson on a problem that `practice` has given."""
    from bezout.languages.lessons import Lesson
    from bezout.languages.singular.builtins.teaching.checks.entries import read_entry
    from bezout.layout import Notation

    problem = _problem(P)
    Lesson(state.output, Notation(balanced=True), lambda text: read_entry(state, problem.ring, text)).give(problem)
