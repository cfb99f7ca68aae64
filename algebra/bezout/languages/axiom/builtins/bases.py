"""Gröbner bases, and solving equations with them."""

from __future__ import annotations

from typing import Any

from bezout.errors import NotSupported
from bezout.groebner import groebner_basis, normal_forms
from bezout.ideals import Ideal
from bezout.languages.axiom import constructors as c
from bezout.languages.axiom.conversion import collection, convert
from bezout.languages.axiom.dispatch import builtin
from bezout.languages.axiom.evaluator import Evaluator
from bezout.languages.axiom.inference import fractions_of, without_fractions
from bezout.languages.axiom.rings import common_ring, names_in, ordered, polynomials_in
from bezout.languages.axiom.types import Type, Value


def _cleared(run: Evaluator, f: Value, T: Type) -> Value:
    """The multiple of f in T that is monic, or over a ring that is no field, primitive."""
    f = run.builtin("unitCanonical", f)
    if f.type.base is not T.base:
        denominators = [run.builtin("denom", Value(f.type.base, a)) for _, a in f.raw.terms()]
        f = run.builtin("*", f, run.builtin("lcm", collection(denominators)))
    return convert(f, T)


@builtin("groebner", "List D -> Value", example="groebner [x^2 + y^2 - 1, x*y - 1]")
def groebner(run: Evaluator, T: Type, members: Any) -> Value:
    """The reduced Gröbner basis, greatest leading monomial first. DMP and HDMP choose the ordering."""
    given = polynomials_in(Value(T, a) for a in members)
    P, (_, ring, generators) = common_ring(given), ordered(given)
    basis = groebner_basis(ring.domain, generators)
    return convert(collection([_cleared(run, Value(ring, g), P) for g in reversed(basis)]), c.List(P))


@builtin("normalForm", "(Value, List D) -> Value", example="normalForm(x^5, groebner [x^2 - 2])")
def normal_form(T: Type, f: Value, members: Any) -> Value:
    """The remainder on division by a Gröbner basis."""
    P, ring, (g, *basis) = ordered(polynomials_in([f, *(Value(T, a) for a in members)]))
    return convert(Value(ring, normal_forms([g], basis)[0]), P)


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
def solve_one(run: Evaluator, equation: Value, x: str) -> Any:
    """The rational solutions of an equation, and its irreducible factors of higher degree."""
    if equation.type.constructor in c.COLLECTIONS:
        return NotImplemented
    (f,), _ = _numerators(run, equation)
    if not f.raw:
        raise NotSupported("this equation holds for all values.")
    P = common_ring([f])
    factors = [Value(P, p) for p, _ in run.builtin("factor", convert(f, P)).raw.factors]
    solutions = [_solved_for(run, p, x) for p in factors if run.builtin("degree", p, c.symbol(x)).raw]
    return convert(collection(solutions), c.List(c.Equation(fractions_of(P))))


@builtin("solve", "(List D, List Symbol) -> Value")
def solve_system(run: Evaluator, T: Type, members: Any, names: Any) -> Value:
    """For a system with finitely many solutions, a list of equations for each set of conjugate solutions."""
    from bezout.ideals.decomposition import minimal_primes

    numerators, denominators = _numerators(run, Value(c.List(T), members))
    if others := set(names_in(numerators)) - set(names):
        raise NotSupported(f"systems with parameters are not supported, and `{min(others)}` is not among the unknowns.")
    P = without_fractions(common_ring(numerators))
    _, ring, polynomials = ordered([convert(f, c.Polynomial(P.base)) for f in numerators + denominators], list(names))
    solutions = []
    for prime in minimal_primes(Ideal.of(ring.domain, polynomials[: len(numerators)])):
        basis = [g for g in reversed(prime.generators) if g]
        if all(normal_forms(polynomials[len(numerators) :], basis)):
            leads = [ring.domain.names[min(g.variables())] for g in basis]
            if sorted(leads) != sorted(names):
                raise NotSupported("this system has infinitely many solutions.", "`groebner` describes them.")
            cleared = (_cleared(run, Value(ring, g), c.Polynomial(P.base)) for g in basis)
            solutions.append(collection([_solved_for(run, g, x) for g, x in zip(cleared, leads, strict=True)]))
    return convert(collection(solutions), c.List(c.List(c.Equation(fractions_of(c.Polynomial(P.base))))))


@builtin("solve", "Value -> Value")
def solve(run: Evaluator, system: Value) -> Any:
    """For all the variables that occur."""
    names = names_in(polynomials_in([system]))
    if system.type.constructor in c.COLLECTIONS:
        return solve_system(run, system.type.base, system.raw, names[::-1])
    return solve_one(run, system, names[0]) if len(names) == 1 else NotImplemented
