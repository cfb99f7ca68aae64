"""Checks of the results of operations. Each takes the data of the exercise alone, and so shows no method."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.operations import variables_in
from bezout.languages.singular.builtins.polynomials import variable_index
from bezout.languages.singular.builtins.teaching.checks.results import verdict
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.entries import as_module
from bezout.languages.singular.values.types import Captioned, List, Value
from bezout.polynomials import Polynomial

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right

_XY = "ring r = 0,(x,y),dp; "


def _checked(state: State, check: Callable[..., Right], answer: Value, kind: str, *data: Any) -> Captioned:
    """The answer is read as the kind says, and the data are handed on."""
    from bezout.languages.singular.builtins.teaching.checks import answers, steps

    readers: dict[str, Callable[[State, Value], Any]] = {
        "polynomial": answers.as_polynomial,
        "polynomials": steps.polynomials_of,
        "ideal": steps.ideal_of,
        "ideals": steps.ideals_of,
        "module": answers.generated,
        "integers": lambda state, a: [answers.as_integer(state, n) for n in answers.items_of(a, "a list of integers")],
    }
    answers.check_no_relations(state)
    return verdict(state, lambda: check(readers[kind](state, answer), *data))


@builtin("checkSpoly", example=_XY + "checkSpoly(x2-y, x2y-1, xy2-x);")
def spoly(state: State, S: Value, f: Polynomial, g: Polynomial) -> Captioned:
    """Whether S is the S-polynomial of f and g, up to a constant factor."""
    from bezout.teaching.checks.division import check_spoly

    return _checked(state, check_spoly, S, "polynomial", f, g)


@builtin("checkCombination", example=_XY + "checkCombination(list(y, -x), x-y2, ideal(x2-y, xy-1));")
def combination(state: State, cofactors: Value, f: Polynomial, I: Ideal) -> Captioned:
    """Whether f is the sum of each cofactor times its generator of I."""
    from bezout.teaching.checks.division import check_combination

    return _checked(state, check_combination, cofactors, "polynomials", f, I.generators)


@builtin("checkResultant", example=_XY + "checkResultant(1-x3, y2-x, xy-1, y);")
def resultant(state: State, answer: Value, f: Polynomial, g: Polynomial, x: Polynomial) -> Captioned:
    """Whether the answer is the resultant of f and g with respect to the variable x."""
    from bezout.teaching.checks.sequences import check_resultant

    return _checked(state, check_resultant, answer, "polynomial", f, g, variable_index(x))


@builtin("checkMinimalPolynomial", example=_XY + "checkMinimalPolynomial(x4-10x2+1, x+y, ideal(x2-2, y2-3));")
def minimal_polynomial(state: State, p: Value, a: Polynomial, I: Ideal) -> Captioned:
    """Whether p, in any one variable and up to a constant factor, is the minimal polynomial of a modulo I."""
    from bezout.teaching.checks.operations import check_minimal_polynomial

    return _checked(state, check_minimal_polynomial, p, "polynomial", a, I)


@builtin("checkElimination", example="ring r = 0,(t,x,y),dp; checkElimination(y2-x3, ideal(x-t2, y-t3), t);")
def elimination(state: State, J: Value, I: Ideal, variables: Polynomial) -> Captioned:
    """Whether J generates the part of I in which these variables, given as a product, do not occur."""
    from bezout.teaching.checks.operations import check_elimination

    return _checked(state, check_elimination, J, "ideal", I, variables_in(variables, len(I.ring.names)))


@builtin("checkIntersection", example=_XY + "checkIntersection(xy, list(ideal(x), ideal(y)));")
def intersection(state: State, J: Value, ideals: List) -> Captioned:
    """Whether J generates the intersection of the ideals in the list."""
    from bezout.languages.singular.builtins.teaching.checks.steps import ideals_of
    from bezout.teaching.checks.operations import check_intersection

    return _checked(state, lambda answer: check_intersection(answer, ideals_of(state, ideals)), J, "ideal")


@builtin("checkColon", example=_XY + "checkColon(ideal(x, y), ideal(x2, xy), ideal(x));")
def colon(state: State, K: Value, I: Ideal, J: Ideal) -> Captioned:
    """Whether K generates the ideal quotient I : J."""
    from bezout.teaching.checks.operations import check_colon

    return _checked(state, check_colon, K, "ideal", I, J)


@builtin("checkRadical", example=_XY + "checkRadical(x, ideal(x2, xy));")
def radical(state: State, J: Value, I: Ideal) -> Captioned:
    """Whether J generates the radical of I."""
    from bezout.teaching.checks.operations import check_radical

    return _checked(state, check_radical, J, "ideal", I)


@builtin("checkDecomposition", example=_XY + "checkDecomposition(list(ideal(x), ideal(x2, y)), ideal(x2, xy));")
def decomposition(state: State, components: Value, I: Ideal) -> Captioned:
    """Whether the list of ideals is an irredundant primary decomposition of I."""
    from bezout.teaching.checks.operations import check_decomposition

    return _checked(state, check_decomposition, components, "ideals", I)


@builtin("checkSyzygies", example=_XY + "checkSyzygies([y, -x], ideal(x, y));")
def syzygies(state: State, M: Value, I: Ideal | Module) -> Captioned:
    """Whether the vectors of M generate all relations among the generators of I."""
    from bezout.teaching.checks.operations import check_syzygies

    return _checked(state, check_syzygies, M, "module", as_module(I))


@builtin("checkHilbert", example=_XY + "checkHilbert(list(1, 0, -2, 1), ideal(x2, xy));")
def hilbert(state: State, Q: Value, I: Ideal) -> Captioned:
    """Whether Q lists the coefficients, from the constant one up, of the numerator in the Hilbert series Q(t)/(1 - t)^n
    of the basering modulo the homogeneous ideal I."""
    from bezout.teaching.checks.operations import check_hilbert

    return _checked(state, check_hilbert, Q, "integers", I)
