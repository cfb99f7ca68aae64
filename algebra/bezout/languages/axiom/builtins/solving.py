"""Solving equations, exactly and numerically."""

from __future__ import annotations

from collections.abc import Sequence
from string import ascii_uppercase
from typing import Any

from flint import acb, acb_poly, ctx, fmpq

from bezout.errors import BadValue, NotSupported, WrongType
from bezout.euclid.root_balls import root_balls
from bezout.ideals import Ideal
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import collection, convert, converter, try_convert
from bezout.languages.axiom.values.expressions import has_expressions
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
    if has_expressions(equation.type):
        return run.builtin("radicalSolve", equation, c.symbol(x))
    (f,), _ = _numerators(run, equation)
    if not f.raw:
        raise NotSupported("this equation holds for all values.")
    P = common_ring([f])
    found = run.builtin("factor", convert(f, P))
    factors = [convert(Value(found.type.base, p), P) for p, _ in found.raw.factors]
    solutions = [_solved_for(run, p, x) for p in factors if run.builtin("degree", p, c.symbol(x)).raw]
    return convert(collection(solutions), c.List(c.Equation(fractions_of(P))))


@builtin("solve", "(List D, List Symbol) -> Value")
def solve_system(run: Evaluator, T: Type, members: Sequence[Member], names: Sequence[str]) -> Value:
    """For a linear system, or one with finitely many solutions, a list of equations for each set of conjugates.

    Other variables are parameters, whose values are taken to be general.
    """
    from bezout.ideals.equations import solved_forms

    if has_expressions(T):
        raise NotSupported("systems of expressions are not solved.", "Put a variable for each root or logarithm.")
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


class Precision:
    """An error that is allowed. The approximations have its type, which is Float or a fraction."""

    def __init__(self, given: Value, is_complex: bool) -> None:
        if given.type not in (c.FLOAT, c.RATIONAL):
            raise WrongType(f"a precision is a Float or a fraction, and this is of type {given.type}.")
        error, digits = convert(given, c.RATIONAL).raw, c.FLOAT.domain.digits
        if error <= 0 or (given.type is c.FLOAT and error < fmpq(1, 10**digits)):
            raise BadValue(
                f"the precision must be positive, and as a Float not below 1.0e-{digits}.", "A fraction may be smaller."
            )
        self.is_float, self.is_complex = given.type is c.FLOAT, is_complex
        self._places = max(error.q.bit_length() - error.p.bit_length() + 2, 0)
        self.bits = max(self._places, 4 * digits * self.is_float)
        self.type = c.Complex(given.type) if is_complex else given.type

    def admits(self, *point: acb) -> bool:
        return self.is_complex or all(z.imag.is_zero() for z in point)

    def number(self, z: acb) -> Any:
        def part(x: Any) -> Any:
            if self.is_float:
                return c.FLOAT.domain.zero if x.contains(0) else c.FLOAT.domain.from_ball(x)
            return fmpq((x.mid().fmpq() * 2**self._places).round(), 2**self._places)

        return self.type.domain.complex(part(z.real), part(z.imag)) if self.is_complex else part(z.real)

    def bits_for(self, polynomials: Sequence[Any], p: Any) -> int:
        """The bits that a root of p needs, for the values of these polynomials at it."""
        height = max(f.numer().height_bits() for f in polynomials)
        return int(self.bits + height + p.degree() * (p.numer().height_bits() + 2))

    def values(self, polynomials: Sequence[Any], z: acb) -> list[Any]:
        """At a root that has `bits_for` them."""
        with ctx.workprec(z.bits() + self.bits + max(f.numer().height_bits() for f in polynomials) + 64):
            return [self.number(acb_poly(f)(z)) for f in polynomials]


def _points(run: Evaluator, system: Value, names: Sequence[str] | None, precision: Precision) -> list[dict[str, Any]]:
    """The approximate solutions. %i counts as one more unknown, of which only the upper value is kept."""
    from bezout.ideals.equations import approximate_solutions

    numerators, denominators = _numerators(run, system)
    occurring = names_in(numerators + denominators)[::-1]
    names = occurring if names is None else list(dict.fromkeys(names))
    if any(f.type.domain.characteristic for f in numerators):
        raise NotSupported("a precision has a meaning only in characteristic 0.", "`solve` without one is exact.")
    is_single = system.type.constructor not in c.COLLECTIONS
    if not names or set(occurring) - set(names) or (is_single and len(names) > 1):
        raise NotSupported(
            "numerical solving needs as many equations as variables.", "`solve` without a precision allows parameters."
        )
    if len(numerators) == len(names) == 1 and (f := try_convert(numerators[0], c.Univariate(names[0], c.RATIONAL))):
        points: list[tuple[acb, ...]] = [(z,) for z in root_balls(f.raw, precision.bits)]
    else:
        ring, P = c.Distributed((*names, "i?"), c.RATIONAL), c.Complex(c.Polynomial(c.RATIONAL))
        i, into = ring.domain.generators[-1], converter(P.base, ring)
        parts = (P.domain.coordinates(convert(f, P).raw) for f in numerators + denominators)
        given, k = [into(a) + i * into(b) for a, b in parts], len(numerators)
        has_unit = any(len(names) in g.variables() for g in given)
        ideal = Ideal.of(ring.domain, [*given[:k], i * i + ring.domain.one if has_unit else i])
        points = [z[:-1] for z in approximate_solutions(ideal, given[k:], precision.bits) if not z[-1].imag < 0]
    return [dict(zip(names, map(precision.number, z), strict=True)) for z in points if precision.admits(*z)]


def _declare_approximations(solver: str, roots: str, is_complex: bool, example: str) -> None:
    def as_equations(run: Evaluator, system: Value, error: Value) -> Value | Declined:
        if error.type not in (c.FLOAT, c.RATIONAL):
            return DECLINED
        precision = Precision(error, is_complex)
        P = c.Polynomial(precision.type)
        points = _points(run, system, None, precision)
        found = [Chain([P.domain.variable(x), P.domain.embed(a)] for x, a in point.items()) for point in points]
        if system.type.constructor in c.COLLECTIONS:
            return Value(c.List(c.List(c.Equation(P))), Chain(found))
        return Value(c.List(c.Equation(P)), Chain(equations[0] for equations in found))

    def as_numbers(run: Evaluator, f: Value, error: Value) -> Value:
        points = as_points(run, f, None, error)
        if f.type.constructor in c.COLLECTIONS:
            raise BadValue(f"a system needs its unknowns, as in {roots}(system, [x, y], precision).")
        return Value(points.type.base, Chain(point[0] for point in points.raw))

    def as_points(run: Evaluator, system: Value, names: Sequence[str] | None, error: Value) -> Value:
        precision = Precision(error, is_complex)
        points = _points(run, system, names, precision)
        return Value(c.List(c.List(precision.type)), Chain(Chain(point.values()) for point in points))

    kind = "complex" if is_complex else "real"
    as_equations.__doc__ = f"The {kind} solutions of an equation or a system, to a precision: a Float or a fraction."
    as_numbers.__doc__ = f"The numbers that `{solver}` finds with a precision."
    builtin(solver, "(Value, Value) -> Value", example=example)(as_equations)
    builtin(roots, "(Value, Value) -> Value", example=f"{roots}(x^3 - 2, 1/1000)")(as_numbers)
    builtin(roots, "(Value, List Symbol, Value) -> Value")(as_points)


_declare_approximations("solve", "realRoots", False, "")
_declare_approximations("complexSolve", "complexRoots", True, "complexSolve(x^3 = 2, 1/1000)")
