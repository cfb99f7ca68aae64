"""The working of multivariate division and of Buchberger's algorithm."""

from __future__ import annotations

from bezout.ideals import Ideal
from bezout.languages.singular.builtins.teaching.rings import plain_ring
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import polynomial_entries
from bezout.languages.singular.values.types import List, Working
from bezout.polynomials import Polynomial


@builtin("spoly", example="ring r = 0,(x,y),Dp; spoly(x3-2xy, x2y-2y2+x);")
def s_polynomial(f: Polynomial, g: Polynomial) -> Polynomial:
    """m/LM(f)*f - LC(f)/LC(g)*m/LM(g)*g, where m is the lcm of the leading monomials."""
    from bezout.teaching.workings.bases.division import spoly

    return spoly(f, g)


@builtin("ecart", example="ring r = 0,(x,y),lp; ecart(x+y3);")
def ecart_of(f: Polynomial) -> int:
    """The degree of f less that of its leading monomial."""
    from bezout.teaching.workings.bases.division import ecart

    return ecart(f)


@builtin("divisionSteps", example="ring r = 0,(x,y),lp; divisionSteps(x2y+xy2+y2, ideal(xy-1, y2-1));")
def divide(state: State, f: Polynomial, divisors: Ideal | List) -> Working:
    """Division by several polynomials, always by the first that fits: .quotients, .remainder and .steps.

    Under a local or mixed ordering it is Mora's normal form, with ecarts and the .unit by which f is multiplied.
    """
    from bezout.teaching.workings.bases.division import division_steps

    ring, given = plain_ring(state), divisors.items if isinstance(divisors, List) else [divisors]
    return Working(division_steps(f, polynomial_entries(state, given)), ring)


@builtin("buchberger", example="ring r = 0,(x,y),Dp; buchberger(ideal(x3-2xy, x2y-2y2+x));")
def buchberger(state: State, i: Ideal, *variants: str) -> Working:
    """Buchberger's algorithm, pair by pair. Its parts are .pairs, .basis, .minimal, .reduced and .passage.

    Any of the variants "monic", "no criteria" and "full" may follow. The last shows each step of each reduction.
    """
    from bezout.teaching.workings.bases.buchberger import buchberger_trace

    return Working(buchberger_trace(plain_ring(state), i.generators, *variants), i.ring)


@builtin("staircase", example="ring r = 0,(x,y),dp; def picture = staircase(ideal(x3, xy, y2)); picture.standard;")
def draw_staircase(state: State, i: Ideal) -> Working:
    """A picture of the leading ideal in two variables. Its parts are .corners, .isFinite, .count and .standard."""
    from bezout.teaching.workings.bases.staircase import staircase

    return Working(staircase(i, state.quotient_ring()), i.ring)
