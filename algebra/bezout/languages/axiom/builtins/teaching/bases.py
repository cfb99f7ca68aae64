"""The working of multivariate division and of Buchberger's algorithm."""

from __future__ import annotations

from bezout.languages.axiom.builtins.teaching.arguments import single_polynomial
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.rings import (
    names_in,
    ordered,
    plane_coordinates,
    polynomials_in,
)
from bezout.languages.axiom.values.types import Value


@builtin("spoly", "(Value, Value) -> Value", example="spoly(x^3 - 2*x*y, x^2*y - 2*y^2 + x)")
def s_polynomial(f: Value, g: Value) -> Value:
    """m/LM(f)*f - LC(f)/LC(g)*m/LM(g)*g, where m is the lcm of the leading monomials."""
    from bezout.teaching.workings.bases.division import spoly

    T, ring, (a, b) = ordered([single_polynomial(f), single_polynomial(g)])
    return convert(Value(ring, spoly(a, b)), T)


@builtin("ecart", "Value -> Integer", example="ecart(y + x^3)")
def ecart_of(f: Value) -> int:
    """The degree of f less that of its leading monomial."""
    from bezout.teaching.workings.bases.division import ecart

    return ecart(ordered([single_polynomial(f)])[2][0])


@builtin("divisionSteps", "(Value, Value) -> Value", example="divisionSteps(y^2*x + y*x^2 + x^2, [x*y - 1, x^2 - 1])")
def divide(f: Value, divisors: Value) -> Value:
    """Division by several polynomials, always by the first that fits: .quotients, .remainder and .steps."""
    from bezout.teaching.workings.bases.division import division_steps

    T, ring, (g, *others) = ordered(polynomials_in([single_polynomial(f), divisors]))
    return Working("divisionSteps", division_steps(g, others), ring, T).value()


@builtin("buchberger", "(Value, String, String, String) -> Value")
@builtin("buchberger", "(Value, String, String) -> Value")
@builtin("buchberger", "(Value, String) -> Value")
@builtin(
    "buchberger", "Value -> Value", example="buchberger([x^3 - 2*x*y, x^2*y - 2*y^2 + x] :: List HDMP([x, y], INT))"
)
def buchberger(generators: Value, *variants: str) -> Value:
    """Buchberger's algorithm, pair by pair. Its parts are .pairs, .basis, .minimal, .reduced and .passage.

    Any of the variants "monic", "no criteria" and "full" may follow. The last shows each step of each reduction.
    """
    from bezout.teaching.workings.bases.buchberger import buchberger_trace

    T, ring, polynomials = ordered(polynomials_in([generators]))
    return Working("buchberger", buchberger_trace(ring.domain, polynomials, *variants), ring, T).value()


@builtin("staircase", "Value -> Value", example="staircase([x^3, x*y, y^2]).standard")
def draw_staircase(generators: Value) -> Value:
    """A picture of the leading ideal in two variables. Its parts are .corners, .isFinite, .count and .standard."""
    from bezout.ideals import Ideal
    from bezout.teaching.workings.bases.staircase import staircase

    given = polynomials_in([generators])
    names = names_in(given)
    T, ring, polynomials = ordered(given, plane_coordinates(names)[::-1] if len(names) < 2 else None)
    return Working("staircase", staircase(Ideal.of(ring.domain, polynomials)), ring, T).value()
