"""Bezout's own functions, which show their working. Each imports its part of `bezout.teaching` when it is called."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.categories import EuclideanDomain, Field
from bezout.errors import WrongType
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.mismatches import prime_field_remedy
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.inference import fractions_of, join_all
from bezout.languages.axiom.values.records import Working
from bezout.languages.axiom.values.rings import (
    common_ring,
    declared_type,
    names_in,
    ordered,
    plane_coordinates,
    polynomials_in,
    without_denominators,
)
from bezout.languages.axiom.values.types import Type, Value
from bezout.teaching.record import Record


def _euclidean(name: str, values: Sequence[Value]) -> Type:
    """The common type if it is Euclidean. Polynomials in one variable are taken over the field of fractions."""
    T = join_all(value.type for value in values)
    if T is not None and T.constructor is c.Polynomial and len(names_in(values)) > 1:
        T = declared_type(values)
    if T is not None and T.constructor is c.Fraction and T.base.constructor in c.POLYNOMIALS:
        raise WrongType(f"`{name}` takes polynomials, and not rational functions.")
    if T is not None and T.constructor in c.POLYNOMIALS and "noZeroDivisors" in T.base.domain.attributes:
        names = c.adjoined(T) if T.constructor in c.UNIVARIATE else names_in(values) or ["x"]
        if len(names) == 1:
            K = fractions_of(T.base)
            return T.over(K) if T.constructor in c.UNIVARIATE else c.Univariate(names[0], K)
    if T is None or not isinstance(T.domain, EuclideanDomain):
        given = " and ".join(str(value.type) for value in values)
        raise WrongType(
            f"`{name}` does not apply to {given}" + (f": {T} does not have EuclideanDomain." if T else "."),
            (T and prime_field_remedy(T))
            or "It takes integers, Gaussian integers, or polynomials in one variable such as UP(x, FRAC POLY INT).",
        )
    return T


def _worked(name: str, function: Callable[..., Record], values: Sequence[Value], *options: str | None) -> Value:
    given = without_denominators(polynomials_in(values))
    if len(given) != len(values):
        raise WrongType(f"`{name}` does not apply to lists.")
    T = _euclidean(name, given)
    return Working(name, function(T.domain, *(convert(a, T).raw for a in given), *options), T, T).value()


@builtin("eea", "(Value, Value, String) -> Value")
@builtin("eea", "(Value, Value) -> Value", example='eea(x^3 - 1, 2*x^2 - 2, "monic").gcd; eea(126, 35)')
def eea(f: Value, g: Value, variant: str = "traditional") -> Value:
    """The table of the extended Euclidean algorithm: "traditional", "monic", or "half", which has no t.

    Its parts are .gcd, .s, .t, .rows, .matrices and .invariants.
    """
    from bezout.teaching.workings.eea_table import eea_table

    return _worked("eea", eea_table, [f, g], variant)


@builtin("longDivision", "(Value, Value) -> Value", example="longDivision(x^3 - 2*x^2 - 4, x - 3)")
def divide_on_paper(a: Value, b: Value) -> Value:
    """Division with remainder, as on paper. Its parts are .quotient, .remainder and .steps."""
    from bezout.teaching.workings.long_division import long_division

    return _worked("longDivision", long_division, [a, b])


@builtin("euclid", "(Value, Value) -> Value", example="euclid(11 + 3*%i, 1 + 8*%i)")
def euclid(a: Value, b: Value) -> Value:
    """The chain of divisions, and back up it to Bézout's identity: .gcd, .s, .t, .divisions and .substitutions."""
    from bezout.teaching.workings.euclid_chain import euclid_chain

    return _worked("euclid", euclid_chain, [a, b])


@builtin("inverseSteps", "(Value, Value) -> Value", example="inverseSteps(x, (x^2 + 1) :: UP(x, PF 3))")
def invert(a: Value, m: Value) -> Value:
    """The inverse of a modulo m, or the common factor that prevents it: .invertible, .inverse, .gcd and .rows."""
    from bezout.teaching.workings.inverse_steps import inverse_steps

    return _worked("inverseSteps", inverse_steps, [a, m])


@builtin("operationTables", "Value -> Value", example="operationTables((x^2 + 1) :: UP(x, PF 3))")
def tables(m: Value) -> Value:
    """Addition and multiplication modulo m: .elements, .sums, .products, .zeroDivisors and .isField."""
    from bezout.teaching.workings.operation_tables import operation_tables

    return _worked("operationTables", operation_tables, [m])


@builtin("prs", "(Value, Value, String) -> Value")
@builtin("prs", "(Value, Value) -> Value", example='prs(3*x^4 + x + 5, 2*x^3 - x^2 + 7, "subresultant")')
def remainder_sequence(f: Value, g: Value, kind: str | None = None) -> Value:
    """The "euclidean", "pseudo", "primitive" or "subresultant" sequence: .last, .remainders, .digits and .rows.

    Without a kind, all four are compared. They are then the parts, with .plot for a picture of their growth.
    """
    from bezout.teaching.workings.remainder_sequences import prs

    given = without_denominators([_single(f), _single(g)])
    T = join_all(value.type for value in given)
    if T and T.constructor in c.UNIVARIATE and c.has_variables(T.base) and kind not in (None, "euclidean"):
        return Working("prs", prs(T.domain, convert(given[0], T).raw, convert(given[1], T).raw, kind), T, T).value()
    if _euclidean("prs", given).constructor not in c.UNIVARIATE:
        raise WrongType(f"`prs` needs polynomials in one variable, and these are of type {T}.")
    return _worked("prs", prs, [f, g], kind)


@builtin("sylvester", "(D, D) -> Value", "UnivariatePolynomialCategory")
def sylvester_univariate(T: Type, f: Any, g: Any) -> Value:
    from bezout.teaching.workings.sylvester import sylvester

    return Working("sylvester", sylvester(T.domain, f, g), T, T).value()


@builtin("sylvester", "(Value, Value, Symbol) -> Value", example="sylvester(x^2 + y^2 - 1, x*y - 1, y)")
def sylvester_in(f: Value, g: Value, x: str) -> Value:
    """The Sylvester .matrix of f and g as polynomials in x, and its .determinant, which is their resultant."""
    given = without_denominators([_single(f), _single(g)])
    R = join_all([c.POLYNOMIAL, *(h.type for h in given)])
    T = c.Univariate(x, R if R and R.constructor is c.Fraction else c.Polynomial(common_ring(given).base))
    return sylvester_univariate(T, *(convert(h, T).raw for h in given))


@builtin("sylvester", "(Value, Value) -> Value")
def sylvester_in_only_variable(f: Value, g: Value) -> Any:
    names = names_in(polynomials_in([f, g]))
    return sylvester_in(f, g, names[0]) if len(names) == 1 else NotImplemented


def _about_integer(name: str, record: Record) -> Value:
    return Working(name, record, c.INTEGER, c.INTEGER).value()


@builtin("sieve", "Integer -> Value", example="sieve 50")
def sieve(n: Any) -> Value:
    """The sieve of Eratosthenes up to n. Its parts are .primes, and .struckBy, which has 0 for a number that stays."""
    from bezout.teaching.workings import primes

    return _about_integer("sieve", primes.sieve(int(n)))


@builtin("primePi", "Integer -> NonNegativeInteger", example="primePi(10^6)")
def prime_pi(n: Any) -> int:
    """The number of primes up to n."""
    from bezout.teaching.workings import primes

    return primes.prime_pi(int(n))


@builtin("trialDivision", "Integer -> Value", example="trialDivision 2772")
def trial_division(n: Any) -> Value:
    """Factoring by trying one prime after another. Its parts are .factors, .isPrime and .trials."""
    from bezout.teaching.workings import primes

    return _about_integer("trialDivision", primes.trial_division(int(n)))


@builtin("isFibonacci", "Integer -> Value", example="isFibonacci 144")
def is_fibonacci(n: Any) -> Value:
    """Whether 5n^2 + 4 or 5n^2 - 4 is a square: .holds, and then n's .index and the witness's .sign and .root."""
    from bezout.teaching.workings import primes

    return _about_integer("isFibonacci", primes.fibonacci_test(int(n)))


@builtin("spoly", "(Value, Value) -> Value", example="spoly(x^3 - 2*x*y, x^2*y - 2*y^2 + x)")
def s_polynomial(f: Value, g: Value) -> Value:
    """m/LM(f)*f - LC(f)/LC(g)*m/LM(g)*g, where m is the lcm of the leading monomials."""
    from bezout.teaching.workings.division_steps import spoly

    T, ring, (a, b) = ordered([_single(f), _single(g)])
    return convert(Value(ring, spoly(a, b)), T)


@builtin("ecart", "Value -> Integer", example="ecart(y + x^3)")
def ecart_of(f: Value) -> int:
    """The degree of f less that of its leading monomial."""
    from bezout.teaching.workings.division_steps import ecart

    return ecart(ordered([_single(f)])[2][0])


def _single(f: Value) -> Value:
    if f.type.constructor in c.COLLECTIONS:
        raise WrongType(f"one polynomial is needed here, and this is of type {f.type}.")
    return polynomials_in([f])[0]


@builtin("divisionSteps", "(Value, Value) -> Value", example="divisionSteps(y^2*x + y*x^2 + x^2, [x*y - 1, x^2 - 1])")
def divide(f: Value, divisors: Value) -> Value:
    """Division by several polynomials, always by the first that fits: .quotients, .remainder and .steps."""
    from bezout.teaching.workings.division_steps import division_steps

    T, ring, (g, *others) = ordered(polynomials_in([_single(f), divisors]))
    return Working("divisionSteps", division_steps(g, others), ring, T).value()


@builtin(
    "buchberger", "Value -> Value", example="buchberger([x^3 - 2*x*y, x^2*y - 2*y^2 + x] :: List HDMP([x, y], INT))"
)
def buchberger(generators: Value) -> Value:
    """Buchberger's algorithm, pair by pair. Its parts are .pairs, .basis, .minimal and .reduced."""
    from bezout.teaching.workings.buchberger_trace import buchberger_trace

    T, ring, polynomials = ordered(polynomials_in([generators]))
    return Working("buchberger", buchberger_trace(ring.domain, polynomials), ring, T).value()


@builtin("staircase", "Value -> Value", example="staircase([x^3, x*y, y^2]).standard")
def draw_staircase(generators: Value) -> Value:
    """A picture of the leading ideal in two variables. Its parts are .corners, .isFinite, .count and .standard."""
    from bezout.ideals import Ideal
    from bezout.teaching.workings.staircase import staircase

    given = polynomials_in([generators])
    names = names_in(given)
    T, ring, polynomials = ordered(given, plane_coordinates(names)[::-1] if len(names) < 2 else None)
    return Working("staircase", staircase(Ideal.of(ring.domain, polynomials)), ring, T).value()


def _curves(values: Sequence[Value], coordinates: Sequence[str] = ()) -> tuple[Type, Type, list[Any]]:
    """In a ring whose first two variables are the coordinates. Unless they are given, they go by the alphabet."""
    if len(set(coordinates)) < len(coordinates):
        raise WrongType("the two coordinates must be different variables.")
    given = polynomials_in(values)
    names = names_in(given)
    first = coordinates or plane_coordinates(names)
    T = c.Polynomial(common_ring(given).base)
    T = T if isinstance(T.base.domain, Field) else T.over(fractions_of(T.base))
    return ordered([convert(f, T) for f in given], [*first, *names])


@builtin("common", "(Value, Value, Symbol, Symbol) -> Value", example="common(x^2 + y^2 - 1, x*y - 1, x, y)")
def common_points(f: Value, g: Value, x: str, y: str) -> Value:
    """The common points of two curves in good position. An item [x, Y, P] is (a, Y(a)) for all roots a of P."""
    from bezout.curves.common import common

    T, ring, (a, b) = _curves([_single(f), _single(g)], [x, y])
    found = [collection([Value(ring, h) for h in (p.x, p.Y, p.P)]) for p in common(a, b, 0, 1).points]
    return convert(collection(found), c.List(c.List(T)))


@builtin("common", "(Value, Value, Symbol, Symbol, String) -> Value")
def common_with_steps(f: Value, g: Value, x: str, y: str, variant: str) -> Value:
    """With "steps", the working. Its parts are .resultant, .factors, .inGoodPosition and .points."""
    from bezout.teaching.workings.common_steps import common_steps

    T, ring, (a, b) = _curves([_single(f), _single(g)], [x, y])
    return Working("common", common_steps(a, b, 0, 1, variant), ring, T).value()


@builtin("intersectCurves", "(Value, Value, Symbol, Symbol) -> Value")
@builtin("intersectCurves", "(Value, Value) -> Value", example="intersectCurves(x^2 + y^2 - 1, x^2 - y^2)")
def intersect(f: Value, g: Value, *coordinates: str) -> Value:
    """All common points, with multiplicities. Its parts are .points, .atInfinity, .component, .total and .degrees."""
    from bezout.teaching.workings.curve_intersection import intersect_curves

    T, ring, (a, b) = _curves([_single(f), _single(g)], coordinates)
    return Working("intersectCurves", intersect_curves(a, b, (0, 1)), ring, T).value()


@builtin("plotCurves", "Values -> Value", example="plotCurves(x^2 + y^2 = 1, y = x^2, -2..2, -2..2).window")
def plot(*arguments: Value) -> Value:
    """A picture of real curves and their intersections. Its parts are .curves, .points and .window.

    Two ranges or four numbers after the curves are the window: the least and the greatest x, then those of y. With
    ranges such as x = -2..2, the variable that is named first runs across.
    """
    from bezout.teaching.workings.curve_plot import plot_curves

    values, coordinates = [], []
    for argument in arguments:
        if argument.type.constructor is c.SegmentBinding:
            coordinates.append(argument.raw[0])
            argument = Value(c.Segment(argument.type.base), argument.raw[1])
        is_range = argument.type.constructor is c.Segment
        values += [Value(argument.type.base, end) for end in argument.raw[:2]] if is_range else [argument]
    if coordinates and (len(coordinates) != 2 or not set(names_in(polynomials_in(values))) <= set(coordinates)):
        raise WrongType("the two ranges must name the variables of the curves.", "For example: x = -2..2, y = -1..1")
    T, ring, polynomials = _curves([convert(a, c.RATIONAL) if a.type is c.FLOAT else a for a in values], coordinates)
    return Working("plotCurves", plot_curves(polynomials), ring, T).value()
