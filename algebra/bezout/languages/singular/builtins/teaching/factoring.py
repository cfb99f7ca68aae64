"""The working of factoring in one variable, and of counting real roots."""

from __future__ import annotations

from typing import Any

from bezout.domains import QQ, ZZ, univariate_polynomials
from bezout.errors import BadValue, NotSupported
from bezout.languages.singular.builtins.teaching.arguments import worked
from bezout.languages.singular.builtins.teaching.rings import plain_ring
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Working
from bezout.polynomials import Polynomial
from bezout.polynomials.guards import only_variable


@builtin("squareFreeSteps", example="ring r = 3,x,dp; squareFreeSteps((x+1)^3*(x2+1)^2*x);")
def square_free(state: State, f: Polynomial) -> Working:
    """Square-free factorisation by gcds: .factors, .multiplicities, .constant, .squareFreePart and .rounds."""
    from bezout.teaching.workings.factoring.square_free import square_free_steps

    return worked(state, square_free_steps, [f])


@builtin("berlekampSteps", example="ring r = 3,x,dp; berlekampSteps(x5+x2+x+1);")
def berlekamp(state: State, f: Polynomial) -> Working:
    """Berlekamp's method for a square-free f over a finite field.

    Its parts are .factors, .constant, .powers, .matrix, .basis and .splits.
    """
    from bezout.teaching.workings.factoring.finite_fields import berlekamp_steps

    return worked(state, berlekamp_steps, [f])


@builtin("distinctDegreeSteps", example="ring r = 3,x,dp; distinctDegreeSteps(x8-1);")
def distinct_degree(state: State, f: Polynomial) -> Working:
    """The distinct-degree method for a square-free f over a finite field, and then the equal-degree split.

    Its parts are .factors, .constant, .degrees, .products, .rounds and .attempts.
    """
    from bezout.teaching.workings.factoring.finite_fields import distinct_degree_steps

    return worked(state, distinct_degree_steps, [f])


@builtin("henselSteps", example="ring r = 0,x,dp; henselSteps(x2+x-132, x+2, x-1, 5, 3);")
def hensel(
    state: State, f: Polynomial, g: Polynomial, h: Polynomial, p: Polynomial, k: int, variant: str = "linear"
) -> Working:
    """Lift f = g*h from the modulus p to p^k, where p is an integer or a polynomial in a second variable.

    With "quadratic", each step squares the modulus. Its parts are .g, .h, .modulus, .s, .t, .factor and .lifts.
    """
    from bezout.teaching.workings.factoring.hensel import hensel_steps

    ring, y = plain_ring(state), only_variable(p)
    others = sorted({i for u in (f, g, h) for i in u.variables()} - set(p.variables()))
    if len(others) != 1:
        raise BadValue("`henselSteps` needs polynomials in exactly one variable besides that of the modulus.")

    def scalar(c: Polynomial) -> Any:
        return _integer(c) if p.is_constant else ring.to_univariate(c, y)

    R_x = univariate_polynomials(ZZ if p.is_constant else ring.univariate_ring(y), ring.names[others[0]])
    given = [R_x.from_terms((e, scalar(c)) for e, c in u.coefficients_in(others[0]).items()) for u in (f, g, h)]
    return Working(hensel_steps(R_x, given[0], given[1], given[2], scalar(p), k, variant), ring)


def _integer(c: Polynomial) -> Any:
    base = c.ring.base
    n = (QQ.retract(c.leading_coefficient) if base is QQ else c.leading_coefficient) if c else ZZ.zero
    if base not in (QQ, ZZ) or n is None:
        raise NotSupported(
            "Hensel lifting modulo a number is supported only for integer coefficients.",
            "Take a ring such as `ring r = 0,x,dp;`, and clear the denominators.",
        )
    return n


@builtin("sturmSteps", example="ring r = 0,x,dp; sturmSteps(x3-3x+1); sturmSteps(x3-3x+1, 0, 2).isolation;")
def sturm(state: State, f: Polynomial, a: Polynomial | None = None, b: Polynomial | None = None) -> Working:
    """The number of distinct real roots, or of those in (a, b]: .count, .sequence, .points and .isolation."""
    from bezout.teaching.workings.sturm import sturm_steps

    return worked(state, sturm_steps, [u for u in (f, a, b) if u is not None])
