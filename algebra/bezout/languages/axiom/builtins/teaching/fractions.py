"""The working of Chinese remainders, rational reconstruction, partial fractions and Hermite's reduction."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flint import fmpz

from bezout.languages.axiom.builtins.teaching.arguments import euclidean_working, numerator_and_denominator
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.rings import polynomials_in
from bezout.languages.axiom.values.types import Value
from bezout.teaching.record import Record


@builtin("chineseRemainderSteps", "(Value, Value) -> Value", example="chineseRemainderSteps([2, 3, 2], [3, 5, 7])")
def chinese_remainder(residues: Value, moduli: Value) -> Value:
    """Solve congruences one after another. The moduli need not be coprime: .solvable, .solution, .modulus, .steps."""
    from bezout.teaching.workings.residues.chinese_remainder import chinese_remainder_steps

    given = polynomials_in([residues])

    def steps(domain: Any, *values: Any) -> Record:
        return chinese_remainder_steps(domain, values[: len(given)], values[len(given) :])

    return euclidean_working("chineseRemainderSteps", steps, given + polynomials_in([moduli]))


@builtin("reconstructionSteps", "(Value, Value, Integer) -> Value")
@builtin("reconstructionSteps", "(Value, Value) -> Value", example="reconstructionSteps(68, 101)")
def reconstruction(a: Value, m: Value, bound: fmpz | None = None) -> Value:
    """The small fraction that is a modulo m. The bound is on the size or the degree of its numerator.

    Its parts are .exists, .numerator, .denominator and .rows.
    """
    from bezout.teaching.workings.residues.reconstruction import reconstruction_steps

    return euclidean_working("reconstructionSteps", reconstruction_steps, [a, m], None if bound is None else int(bound))


@builtin("partialFractionSteps", "(Value, Value) -> Value")
@builtin("partialFractionSteps", "Value -> Value", example="partialFractionSteps((x^4 + 2)/(x^3 - x^2))")
def partial_fractions(f: Value, second: Value | None = None) -> Value:
    """The partial fractions of f, of f in the variable that follows, or of a numerator and a denominator.

    Its parts are .whole, .terms, .factors, .multiplicities and .steps.
    """
    from bezout.teaching.workings.rational_functions.partial_fractions import partial_fraction_steps

    return _of_fraction("partialFractionSteps", partial_fraction_steps, f, second)


@builtin("hermiteSteps", "(Value, Value) -> Value")
@builtin("hermiteSteps", "Value -> Value", example="hermiteSteps(1/(x^2 + 1)^2, x)")
def hermite(f: Value, second: Value | None = None) -> Value:
    """Hermite's reduction of the integral of f, of f in the variable that follows, or of a numerator and a denominator.

    Its parts are .rational, .integrand, .factors, .multiplicities, .whole, .terms and .steps.
    """
    from bezout.teaching.workings.rational_functions.hermite import hermite_steps

    return _of_fraction("hermiteSteps", hermite_steps, f, second)


def _of_fraction(name: str, function: Callable[..., Record], f: Value, second: Value | None) -> Value:
    """A bare variable in the second place is the variable of f, as in `partialFraction`, and never a denominator."""
    x = second.raw if second and second.type.constructor in c.SYMBOLIC else None
    if second and x is None:
        return euclidean_working(name, function, [f, second])
    return euclidean_working(name, function, numerator_and_denominator(name, f, x))
