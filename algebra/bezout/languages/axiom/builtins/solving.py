"""Solving equations, exactly and numerically."""

from __future__ import annotations

from collections.abc import Sequence
from string import ascii_uppercase
from typing import Any

from flint import fmpq

from bezout.errors import BadValue, NotSupported
from bezout.euclid.root_balls import root_balls
from bezout.ideals import Ideal
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.inference import fractions_of, without_fractions
from bezout.languages.axiom.values.rings import common_ring, names_in, ordered, polynomials_in
from bezout.languages.axiom.values.types import Member, Type, Value
from bezout.polynomials import Polynomial


def _numerators(run: Evaluator, system: Value) -> tuple[list[Value], list[Value]]:
    """Of the equations, and then their denominators."""
    given = polynomials_in([system])
    numerators, denominators = ([run.builtin(part, f) for f in given] for part in ("numer", "denom"))
    return numerators, denominators


def _solved_for(run: Evaluator, f: Value, x: str) -> Value:
    """x = a if f is linear in x, and otherwise f = 0."""
    F, unknown = fractions_of(without_fractions(f.type)), c.symbol(x)
    if run.builtin("degree", f, unknown).raw == 1:
        b, a = (run.builtin("coefficient", f, unknown, c.integer(k)) for k in (0, 1))
        return convert(run.builtin("=", unknown, run.builtin("/", run.builtin("-", b), a)), c.Equation(F))
    return convert(run.builtin("=", f, c.integer(0)), c.Equation(F))


@builtin("solve", "(Value, Symbol) -> Value", example="solve(x^3 - 1 = 0, x)")
def solve_one(run: Evaluator, equation: Value, x: str) -> Value | Declined:
    """The rational solutions of an equation, and its irreducible factors of higher degree."""
    if equation.type.constructor in c.COLLECTIONS:
        return DECLINED
    (f,), _ = _numerators(run, equation)
    if not f.raw:
        raise NotSupported("this equation holds for all values.")
    P = common_ring([f])
    factors = [Value(P, p) for p, _ in run.builtin("factor", convert(f, P)).raw.factors]
    solutions = [_solved_for(run, p, x) for p in factors if run.builtin("degree", p, c.symbol(x)).raw]
    return convert(collection(solutions), c.List(c.Equation(fractions_of(P))))


@builtin("solve", "(List D, List Symbol) -> Value")
def solve_system(run: Evaluator, T: Type, members: Sequence[Member], names: Sequence[str]) -> Value:
    """For a linear system, or one with finitely many solutions, a list of equations for each set of conjugates.

    Other variables are parameters, whose values are taken to be general.
    """
    from bezout.ideals.equations import solved_forms

    numerators, denominators = _numerators(run, Value(c.List(T), members))
    names, P = list(dict.fromkeys(names)), c.Polynomial(without_fractions(common_ring(numerators)).base)
    if not names:
        raise BadValue("there are no unknowns.")
    given = [convert(f, P) for f in numerators + denominators]
    parameters = [x for x in names_in(given) if x not in names]
    _, ring, polynomials = ordered(given, names + parameters)
    general = c.Distributed(tuple(names), fractions_of(P)) if parameters else ring
    system, poles = Ideal.of(ring.domain, polynomials[: len(numerators)]), polynomials[len(numerators) :]
    forms = solved_forms(system, poles, general.domain, lambda g: convert(Value(ring, g), general).raw)
    solutions = [_as_equations(run, general, form, fractions_of(P)) for form in forms]
    return convert(collection(solutions), c.List(c.List(c.Equation(fractions_of(P)))))


def _as_equations(run: Evaluator, ring: Type, form: dict[int, Polynomial], F: Type) -> Value:
    """One equation for each unknown. Those that are free become %A, %B, ..."""
    names = ring.domain.names
    polynomials = {names[i]: Value(ring, g) for i, g in form.items()}
    free = [x for x in names if x not in polynomials]
    if len(free) > len(ascii_uppercase):
        raise NotSupported("this system has infinitely many solutions.", "`groebner` describes them.")
    equations = {x: _solved_for(run, run.builtin("numer", convert(g, F)), x) for x, g in polynomials.items()}
    for x, letter in zip(free, ascii_uppercase, strict=False):
        choice = run.builtin("=", c.symbol(x), c.symbol(f"%{letter}"))
        equations = {y: run.builtin("eval", equation, choice) for y, equation in equations.items()} | {x: choice}
    return collection([equations[x] for x in names])


@builtin("solve", "Value -> Value")
def solve(run: Evaluator, system: Value) -> Value | Declined:
    """For all the variables that occur."""
    names = names_in(polynomials_in([system]))
    if system.type.constructor in c.COLLECTIONS:
        return solve_system(run, system.type.base, system.raw, names[::-1])
    return solve_one(run, system, names[0]) if len(names) == 1 else DECLINED


def _approximations(run: Evaluator, equation: Value, precision: Value, is_complex: bool) -> Value | Declined:
    if precision.type not in (c.FLOAT, c.RATIONAL):
        return DECLINED
    numerators, _ = _numerators(run, equation)
    names, error = names_in(numerators), convert(precision, c.RATIONAL).raw
    if len(numerators) != 1 or len(names) != 1:
        raise NotSupported(
            "only one equation in one unknown is solved numerically.", "`solve` without a precision is exact."
        )
    if numerators[0].type.domain.characteristic:
        raise NotSupported("a precision has a meaning only in characteristic 0.", "`solve` without one is exact.")
    if error <= 0 or (precision.type is c.FLOAT and error < fmpq(1, 10**c.FLOAT.domain.digits)):
        raise BadValue(
            "the precision must be positive, and as a Float not below 1.0e-20.", "A fraction may be smaller."
        )
    bits = max(error.q.bit_length() - error.p.bit_length() + 2, 0)
    T = c.Complex(precision.type) if is_complex else precision.type

    def number(part: Any) -> Any:
        if precision.type is c.FLOAT:
            return c.FLOAT.domain.from_ball(part)
        return fmpq((part.mid().fmpq() * 2**bits).round(), 2**bits)

    balls = root_balls(convert(numerators[0], c.Univariate(names[0], c.RATIONAL)).raw, bits)
    if is_complex:
        roots = [T.domain.complex(number(z.real), number(z.imag)) for z in balls]
    else:
        roots = [number(z.real) for z in balls if z.imag.is_zero()]
    equations = [run.builtin("=", c.symbol(names[0]), Value(T, a)) for a in roots]
    return convert(collection(equations), c.List(c.Equation(c.Polynomial(T))))


@builtin("solve", "(Value, Value) -> Value")
def solve_real(run: Evaluator, equation: Value, precision: Value) -> Value | Declined:
    """The real solutions of an equation in one unknown, to a precision that is a Float or a fraction."""
    return _approximations(run, equation, precision, is_complex=False)


@builtin("complexSolve", "(Value, Value) -> Value", example="complexSolve(x^3 = 2, 1/1000)")
def solve_complex(run: Evaluator, equation: Value, precision: Value) -> Value | Declined:
    """All solutions of an equation in one unknown, to a precision that is a Float or a fraction."""
    return _approximations(run, equation, precision, is_complex=True)
