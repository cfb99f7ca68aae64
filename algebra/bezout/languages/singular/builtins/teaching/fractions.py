"""The working of Chinese remainders, rational reconstruction, partial fractions and Hermite's reduction."""

from __future__ import annotations

from typing import Any

from bezout.ideals import Ideal
from bezout.languages.singular.builtins.teaching.arguments import worked
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import BigInt, IntVec, List, Working
from bezout.polynomials import Polynomial
from bezout.teaching.record import Record


@builtin(
    "chineseRemainderSteps",
    example="chineseRemainderSteps(list(2, 3, 2), list(3, 5, 7)); "
    "ring r = 0,x,dp; chineseRemainderSteps(list(1, x), list(x-1, x2+1)).solution;",
)
def chinese_remainder(state: State, residues: List | IntVec | Ideal, moduli: List | IntVec | Ideal) -> Working:
    """Solve congruences one after another. The moduli need not be coprime: .solvable, .solution, .modulus, .steps."""
    from bezout.teaching.workings.residues.chinese_remainder import chinese_remainder_steps

    given = _entries(state, residues)

    def steps(domain: Any, *values: Any) -> Record:
        return chinese_remainder_steps(domain, values[: len(given)], values[len(given) :])

    return worked(state, steps, given + _entries(state, moduli))


def _entries(state: State, values: List | IntVec | Ideal) -> list[Any]:
    items = values.generators if isinstance(values, Ideal) else values.items
    return [BigInt(a) if isinstance(a, int | BigInt) else coerced(state, "poly", [a]) for a in items]


@builtin(
    "reconstructionSteps",
    example="reconstructionSteps(68, 101); ring r = 0,x,dp; reconstructionSteps(1+x+2x2+3x3+5x4, x5);",
)
def reconstruction(
    state: State, a: BigInt | Polynomial, m: BigInt | Polynomial, bound: BigInt | None = None
) -> Working:
    """The small fraction that is a modulo m. The bound is on the size or the degree of its numerator.

    Its parts are .exists, .numerator, .denominator and .rows.
    """
    from bezout.teaching.workings.residues.reconstruction import reconstruction_steps

    return worked(state, reconstruction_steps, [a, m], None if bound is None else int(bound))


@builtin("partialFractionSteps", example="ring r = 0,x,dp; partialFractionSteps(x4+2, x3-x2);")
def partial_fractions(state: State, n: BigInt | Polynomial, d: BigInt | Polynomial) -> Working:
    """The partial fractions of n/d. Its parts are .whole, .terms, .factors, .multiplicities and .steps."""
    from bezout.teaching.workings.rational_functions.partial_fractions import partial_fraction_steps

    return worked(state, partial_fraction_steps, [n, d])


@builtin("hermiteSteps", example="ring r = 0,x,dp; hermiteSteps(1, (x2+1)^2);")
def hermite(state: State, n: Polynomial, d: Polynomial) -> Working:
    """Hermite's reduction of the integral of n/d to a .rational part and an .integrand with a square-free denominator.

    Each is the list of a numerator and a denominator. The others are .factors, .multiplicities, .whole, .terms, .steps.
    """
    from bezout.teaching.workings.rational_functions.hermite import hermite_steps

    return worked(state, hermite_steps, [n, d])
