"""The working of factoring in one variable, and of counting real roots."""

from __future__ import annotations

from flint import fmpz

from bezout.errors import WrongType
from bezout.languages.axiom.builtins.teaching.arguments import euclidean_working, single_polynomial
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert, try_convert
from bezout.languages.axiom.values.inference import fractions_of
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.rings import common_ring, names_in
from bezout.languages.axiom.values.types import Value


@builtin("squareFreeSteps", "Value -> Value", example="squareFreeSteps(x^5 - x^4 - 2*x^3 + 2*x^2 + x - 1)")
def square_free(f: Value) -> Value:
    """Square-free factorisation by gcds: .factors, .multiplicities, .constant, .squareFreePart and .rounds."""
    from bezout.teaching.workings.factoring.square_free import square_free_steps

    return euclidean_working("squareFreeSteps", square_free_steps, [f])


@builtin("berlekampSteps", "Value -> Value", example="berlekampSteps((x^5 + x^2 + x + 1) :: UP(x, PF 3))")
def berlekamp(f: Value) -> Value:
    """Berlekamp's method for a square-free f over a finite field.

    Its parts are .factors, .constant, .powers, .matrix, .basis and .splits.
    """
    from bezout.teaching.workings.factoring.finite_fields import berlekamp_steps

    return euclidean_working("berlekampSteps", berlekamp_steps, [f])


@builtin("distinctDegreeSteps", "Value -> Value", example="distinctDegreeSteps((x^8 - 1) :: UP(x, PF 3))")
def distinct_degree(f: Value) -> Value:
    """The distinct-degree method for a square-free f over a finite field, and then the equal-degree split.

    Its parts are .factors, .constant, .degrees, .products, .rounds and .attempts.
    """
    from bezout.teaching.workings.factoring.finite_fields import distinct_degree_steps

    return euclidean_working("distinctDegreeSteps", distinct_degree_steps, [f])


@builtin("henselSteps", "(Value, Value, Value, Value, Integer, String) -> Value")
@builtin(
    "henselSteps",
    "(Value, Value, Value, Value, Integer) -> Value",
    example="henselSteps(x^2 + x - 132, x + 2, x - 1, 5, 3)",
)
def hensel(f: Value, g: Value, h: Value, p: Value, k: fmpz, variant: str = "linear") -> Value:
    """Lift f = g*h from the modulus p to p^k. That is an integer, a Gaussian one or a polynomial in a second variable.

    With "quadratic", each step squares the modulus. Its parts are .g, .h, .modulus, .s, .t, .factor and .lifts.
    """
    from bezout.teaching.workings.factoring.hensel import hensel_steps

    *given, modulus = map(single_polynomial, (f, g, h, p))
    inner = names_in([modulus])
    outer = [x for x in names_in(given) if x not in inner]
    if len(outer) != 1 or len(inner) > 1:
        raise WrongType("`henselSteps` needs polynomials in exactly one variable besides that of the modulus.")
    if inner:
        rings = [c.Univariate(inner[0], fractions_of(common_ring([*given, modulus]).base))]
    else:
        rings = [c.INTEGER, c.Complex(c.INTEGER)]
    for R in rings:
        T = c.Univariate(outer[0], R)
        is_faithful = all(u.type.domain.characteristic == R.domain.characteristic for u in (*given, modulus))
        if is_faithful and all(try_convert(u, T) for u in given) and try_convert(modulus, R):
            F, G, H = (convert(u, T).raw for u in given)
            return Working(
                "henselSteps", hensel_steps(T.domain, F, G, H, convert(modulus, R).raw, int(k), variant), T, T
            ).value()
    raise WrongType("`henselSteps` modulo a number needs integers or Gaussian integers as coefficients.")


@builtin("sturmSteps", "(Value, Value, Value) -> Value")
@builtin("sturmSteps", "Value -> Value", example="sturmSteps(x^3 - 3*x + 1); sturmSteps(x^3 - 3*x + 1, 0, 2).isolation")
def sturm(f: Value, *ends: Value) -> Value:
    """The number of distinct real roots, or of those in (a, b]: .count, .sequence, .points and .isolation."""
    from bezout.teaching.workings.sturm import sturm_steps

    return euclidean_working("sturmSteps", sturm_steps, [f, *ends])
