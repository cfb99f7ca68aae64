"""Checks of the results of operations. Each takes the data of the exercise alone, and so shows no method."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any

from bezout.errors import BadValue
from bezout.languages.axiom.builtins.teaching.arguments import single_polynomial
from bezout.languages.axiom.builtins.teaching.checks.results import verdict
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.rings import polynomials_in
from bezout.languages.axiom.values.types import Value

if TYPE_CHECKING:
    from bezout.ideals import Ideal
    from bezout.polynomials import Polynomial
    from bezout.teaching.checks.verdicts import Right

_TWO, _THREE = "(Value, Value) -> Void", "(Value, Value, Value) -> Void"


def _ideals(answers: Sequence[Value], data: Sequence[Value]) -> list[Ideal]:
    """Each answer and then each datum as a list of polynomials, all in the ring that the data choose."""
    from bezout.ideals import Ideal
    from bezout.languages.axiom.builtins.teaching.checks.answers import generators_of, in_ring_of

    given, known = [generators_of(answer) for answer in answers], [polynomials_in([datum]) for datum in data]
    ring, first, second = in_ring_of([g for group in given for g in group], [g for group in known for g in group])
    found = iter([*first, *second])
    return [Ideal.of(ring, list(islice(found, len(group)))) for group in (*given, *known)]


def _one(ideal: Ideal) -> Polynomial:
    from bezout.teaching.checks.verdicts import Mistake

    if len(ideal.generators) > 1:
        raise Mistake("one polynomial is wanted, and this is a list")
    return ideal.generators[0]


def _variables(given: Ideal) -> list[int]:
    if not all(x in given.ring.generators for x in given.generators):
        raise BadValue("a variable, or a list of variables, is wanted.")
    return [given.ring.generators.index(x) for x in given.generators]


def _checked(run: Evaluator, check: Callable[..., Right], answer: Value, *data: Value) -> None:
    verdict(run, lambda: check(*_ideals([answer], data)))


def _listed(value: Value, wanted: str) -> list[Value]:
    from bezout.languages.axiom.builtins.teaching.checks.answers import items_of

    return items_of(value, wanted)


@builtin("checkSpoly", _THREE, example="checkSpoly(x^2 - y, x^2*y - 1, x*y^2 - x)")
def spoly(run: Evaluator, S: Value, f: Value, g: Value) -> None:
    """Whether S is the S-polynomial of f and g, up to a constant factor."""
    from bezout.teaching.checks.division import check_spoly

    _checked(run, lambda *given: check_spoly(*map(_one, given)), S, single_polynomial(f), single_polynomial(g))


@builtin("checkCombination", _THREE, example="checkCombination([y, -x], x - y^2, [x^2 - y, x*y - 1])")
def combination(run: Evaluator, cofactors: Value, f: Value, I: Value) -> None:
    """Whether f is the sum of each cofactor times its generator of I."""
    from bezout.teaching.checks.division import check_combination

    _checked(
        run, lambda C, F, G: check_combination(C.generators, _one(F), G.generators), cofactors, single_polynomial(f), I
    )


@builtin(
    "checkResultant", "(Value, Value, Value, Symbol) -> Void", example="checkResultant(1 - x^3, y^2 - x, x*y - 1, y)"
)
def resultant(run: Evaluator, answer: Value, f: Value, g: Value, x: str) -> None:
    """Whether the answer is the resultant of f and g with respect to the variable x."""
    from bezout.teaching.checks.sequences import check_resultant

    data = single_polynomial(f), single_polynomial(g), c.symbol(x)
    _checked(run, lambda R, F, G, X: check_resultant(_one(R), _one(F), _one(G), *_variables(X)), answer, *data)


@builtin(
    "checkMinimalPolynomial", _THREE, example="checkMinimalPolynomial(t^4 - 10*t^2 + 1, x + y, [x^2 - 2, y^2 - 3])"
)
def minimal_polynomial(run: Evaluator, p: Value, a: Value, I: Value) -> None:
    """Whether p, in any one variable and up to a constant factor, is the minimal polynomial of a modulo I."""
    from bezout.teaching.checks.operations import check_minimal_polynomial

    _checked(run, lambda P, A, J: check_minimal_polynomial(_one(P), _one(A), J), p, single_polynomial(a), I)


@builtin("checkElimination", _THREE, example="checkElimination([y^2 - x^3], [x - t^2, y - t^3], [t])")
def elimination(run: Evaluator, J: Value, I: Value, variables: Value) -> None:
    """Whether J generates the part of I in which the variables of the list do not occur."""
    from bezout.teaching.checks.operations import check_elimination

    _checked(run, lambda answer, ideal, X: check_elimination(answer, ideal, _variables(X)), J, I, variables)


@builtin("checkIntersection", _TWO, example="checkIntersection([x*y], [[x], [y]])")
def intersection(run: Evaluator, J: Value, ideals: Value) -> None:
    """Whether J generates the intersection of the ideals, each of which is a list of generators."""
    from bezout.teaching.checks.operations import check_intersection

    def check() -> Right:
        answer, *given = _ideals([J], _listed(ideals, "a list of ideals"))
        return check_intersection(answer, given)

    verdict(run, check)


@builtin("checkColon", _THREE, example="checkColon([x, y], [x^2, x*y], [x])")
def colon(run: Evaluator, K: Value, I: Value, J: Value) -> None:
    """Whether K generates the ideal quotient I : J."""
    from bezout.teaching.checks.operations import check_colon

    _checked(run, check_colon, K, I, J)


@builtin("checkRadical", _TWO, example="checkRadical([x], [x^2, x*y])")
def radical(run: Evaluator, J: Value, I: Value) -> None:
    """Whether J generates the radical of I."""
    from bezout.teaching.checks.operations import check_radical

    _checked(run, check_radical, J, I)


@builtin("checkDecomposition", _TWO, example="checkDecomposition([[x], [x^2, y]], [x^2, x*y])")
def decomposition(run: Evaluator, components: Value, I: Value) -> None:
    """Whether the ideals, each of which is a list of generators, are an irredundant primary decomposition of I."""
    from bezout.teaching.checks.operations import check_decomposition

    def check() -> Right:
        *given, ideal = _ideals(_listed(components, "a list of ideals"), [I])
        return check_decomposition(given, ideal)

    verdict(run, check)


@builtin("checkSyzygies", _TWO, example="checkSyzygies([[y, -x]], [x, y])")
def syzygies(run: Evaluator, M: Value, I: Value) -> None:
    """Whether the lists in M generate all relations among the generators of I."""
    from bezout.ideals.module import Module
    from bezout.teaching.checks.operations import check_syzygies

    def check() -> Right:
        *columns, ideal = _ideals(_listed(M, "a list of syzygies"), [I])
        return check_syzygies(Module.of(ideal.ring, (v.generators for v in columns)), Module.of_ideal(ideal))

    verdict(run, check)


@builtin("checkHilbert", _TWO, example="checkHilbert([1, 0, -2, 1], [x^2, x*y])")
def hilbert(run: Evaluator, Q: Value, I: Value) -> None:
    """Whether Q lists the coefficients, from the constant one up, of the numerator in the Hilbert series Q(t)/(1 - t)^n
    of the polynomials modulo the homogeneous ideal I."""
    from bezout.languages.axiom.builtins.teaching.checks.answers import in_type
    from bezout.teaching.checks.operations import check_hilbert

    def check() -> Right:
        coefficients: list[Any] = [in_type(n, c.INTEGER) for n in _listed(Q, "a list of integers")]
        return check_hilbert(coefficients, *_ideals([], [I]))

    verdict(run, check)
