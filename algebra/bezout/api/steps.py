"""Worked steps. Each function gives a `Working`, which a notebook typesets and whose parts are its attributes.

Euclid's algorithm and its relatives take integers, Gaussian integers, or polynomials in one variable. A curve is a
polynomial in two variables or a form in three, and `variables` names the coordinates if that does not settle them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any, Literal

from bezout.api.arguments import items_of, own_functions, whole
from bezout.api.ideals import Ideal
from bezout.api.polynomials import Operand, Polynomial, Ring, ring_among
from bezout.api.records import Working, in_euclidean_domain, working
from bezout.api.towers import carried
from bezout.domains import ZZ, univariate_polynomials
from bezout.errors import BadValue
from bezout.polynomials.guards import only_variable
from bezout.teaching.record import Record

_JOB = "showing this working"


def _euclidean(function: Callable[..., Record], values: Sequence[object], *options: object) -> Working:
    ring, domain, given = in_euclidean_domain(values, _JOB)
    return working(function(domain, *given, *options), ring)


def _polynomials(*values: object) -> tuple[Ring, list[Any]]:
    ring = ring_among(values)
    if not ring._plain(_JOB).names:
        raise BadValue("this working is one for polynomials, and these values have no variable.")
    return ring, list(map(ring._element, values))


def _univariate(function: Callable[..., Record], values: Sequence[object], *options: object) -> Working:
    ring, given = _polynomials(*values)
    algebra, i = ring._algebra, only_variable(*given)
    return working(function(algebra.univariate_ring(i), *(algebra.to_univariate(f, i) for f in given), *options), ring)


def _coordinates(ring: Ring, variables: Iterable[Operand] | None) -> list[int] | None:
    found = None if variables is None else list(map(ring._index, items_of(variables, "variables")))
    if found is not None and len(found) not in (2, 3):
        raise BadValue("the coordinates are two variables, or three for the projective plane.")
    return found


def _point(ring: Ring, point: Iterable[Operand]) -> list[Any]:
    entries = list(map(ring._element, items_of(point, "coordinates")))
    if not all(c.is_constant for c in entries):
        raise BadValue("the coordinates of a point must be numbers.")
    return [c.leading_coefficient for c in entries]


def _generators(given: Ideal | Iterable[Operand]) -> list[object]:
    return [*given.generators] or [given.ring(0)] if isinstance(given, Ideal) else items_of(given, "polynomials")


def sieve(n: int) -> Working:
    """The sieve of Eratosthenes up to n: `primes`, and `struck_by`, which has 0 for a number that stays."""
    from bezout.teaching.workings import primes

    return working(primes.sieve(whole(n, "n")))


def trial_division(n: int) -> Working:
    """Factoring by trying one prime after another: `factors`, `is_prime` and `trials`."""
    from bezout.teaching.workings import primes

    return working(primes.trial_division(whole(n, "n")))


def is_fibonacci(n: int) -> Working:
    """Whether 5n^2 + 4 or 5n^2 - 4 is a square: `holds`, and then n's `index` and the witness's `sign` and `root`."""
    from bezout.teaching.workings import primes

    return working(primes.fibonacci_test(whole(n, "n")))


def long_division(a: Operand, b: Operand) -> Working:
    """Division with remainder, as on paper: `quotient`, `remainder` and `steps`."""
    from bezout.teaching.workings.euclid.long_division import long_division

    return _euclidean(long_division, [a, b])


def euclid(a: Operand, b: Operand) -> Working:
    """The chain of divisions, and back up it to Bézout's identity: `gcd`, `s`, `t`, `divisions` and `substitutions`."""
    from bezout.teaching.workings.euclid.chain import euclid_chain

    return _euclidean(euclid_chain, [a, b])


def eea(f: Operand, g: Operand, variant: Literal["traditional", "monic", "half"] = "traditional") -> Working:
    """The table of the extended Euclidean algorithm: `gcd`, `s`, `t`, `rows`, `matrices` and `invariants`."""
    from bezout.teaching.workings.euclid.eea_table import eea_table

    return _euclidean(eea_table, [f, g], variant)


def inverse(a: Operand, m: Operand) -> Working:
    """The inverse of a modulo m, or the common factor that prevents it: `invertible`, `inverse`, `gcd` and `rows`."""
    from bezout.teaching.workings.residues.inverse import inverse_steps

    return _euclidean(inverse_steps, [a, m])


def operation_tables(m: Operand) -> Working:
    """Addition and multiplication modulo m: `elements`, `sums`, `products`, `zero_divisors` and `is_field`."""
    from bezout.teaching.workings.residues.operation_tables import operation_tables

    return _euclidean(operation_tables, [m])


def remainder_sequence(
    f: Operand, g: Operand, kind: Literal["euclidean", "pseudo", "primitive", "subresultant"] | None = None
) -> Working:
    """A remainder sequence of polynomials in one variable: `last`, `remainders`, `digits` and `rows`.

    Without a kind, all four are compared. They are then the parts, with `plot` for a picture of their growth.
    """
    from bezout.teaching.workings.euclid.remainder_sequences import prs

    return _univariate(prs, [f, g], kind)


def chinese_remainder(residues: Iterable[Operand], moduli: Iterable[Operand]) -> Working:
    """Congruences, one after another. The moduli need not be coprime: `solvable`, `solution`, `modulus` and `steps`."""
    from bezout.teaching.workings.residues.chinese_remainder import chinese_remainder_steps

    given = items_of(residues, "residues")
    ring, domain, values = in_euclidean_domain(given + items_of(moduli, "moduli"), _JOB)
    return working(chinese_remainder_steps(domain, values[: len(given)], values[len(given) :]), ring)


def reconstruction(a: Operand, m: Operand, bound: int | None = None) -> Working:
    """The small fraction that is a modulo m: `exists`, `numerator`, `denominator` and `rows`.

    The bound is on the size or the degree of the numerator.
    """
    from bezout.teaching.workings.residues.reconstruction import reconstruction_steps

    return _euclidean(reconstruction_steps, [a, m], None if bound is None else whole(bound, "a bound"))


def partial_fractions(n: Operand, d: Operand) -> Working:
    """The partial fractions of n/d: `whole`, `terms`, `factors`, `multiplicities` and `steps`."""
    from bezout.teaching.workings.rational_functions.partial_fractions import partial_fraction_steps

    return _euclidean(partial_fraction_steps, [n, d])


def hermite(n: Operand, d: Operand) -> Working:
    """Hermite's reduction of ∫ n/d to a `rational` part and an `integrand` with a square-free denominator.

    Each of the two is a pair of a numerator and a denominator.
    """
    from bezout.teaching.workings.rational_functions.hermite import hermite_steps

    return _univariate(hermite_steps, [n, d])


def square_free(f: Operand) -> Working:
    """Square-free factorisation by gcds: `factors`, `multiplicities`, `constant`, `square_free_part` and `rounds`."""
    from bezout.teaching.workings.factoring.square_free import square_free_steps

    return _univariate(square_free_steps, [f])


def berlekamp(f: Operand) -> Working:
    """Berlekamp's method for a square-free f over a finite field: `factors`, `matrix`, `basis` and `splits`."""
    from bezout.teaching.workings.factoring.finite_fields import berlekamp_steps

    return _univariate(berlekamp_steps, [f])


def distinct_degree(f: Operand) -> Working:
    """The distinct-degree method for a square-free f over a finite field: `factors`, `degrees` and `products`."""
    from bezout.teaching.workings.factoring.finite_fields import distinct_degree_steps

    return _univariate(distinct_degree_steps, [f])


def hensel(
    f: Operand, g: Operand, h: Operand, p: Operand, k: int, variant: Literal["linear", "quadratic"] = "linear"
) -> Working:
    """Lift f = g*h from the modulus p to p^k: `g`, `h`, `modulus`, `s`, `t`, `factor` and `lifts`.

    The modulus is an integer, or a polynomial in a second variable. A quadratic step squares it.
    """
    from bezout.teaching.workings.factoring.hensel import hensel_steps

    ring, (*given, modulus) = _polynomials(f, g, h, p)
    algebra, others = ring._algebra, {i for u in given for i in u.variables()} - set(modulus.variables())
    if len(others) != 1:
        raise BadValue("Hensel lifting needs polynomials in exactly one variable besides that of the modulus.")
    scalars = ZZ if modulus.is_constant else algebra.univariate_ring(only_variable(modulus))
    line = univariate_polynomials(scalars, algebra.names[others.pop()])
    a, b, c = (carried(algebra, u, line) for u in given)
    return working(
        hensel_steps(line, a, b, c, carried(algebra, modulus, scalars), whole(k, "a precision"), variant), ring
    )


def sturm(f: Operand, between: tuple[Operand, Operand] | None = None) -> Working:
    """The number of distinct real roots, or of those in (a, b]: `count`, `sequence`, `points` and `isolation`."""
    from bezout.teaching.workings.sturm import sturm_steps

    ends = [] if between is None else items_of(between, "two numbers")
    if between is not None and len(ends) != 2:
        raise BadValue("an interval is given by its two ends.")
    return _univariate(sturm_steps, [f, *ends])


def sylvester(f: Operand, g: Operand, variable: Operand | None = None) -> Working:
    """The Sylvester `matrix` of f and g as polynomials in the variable, and its `determinant`, their resultant."""
    from bezout.teaching.workings.euclid.sylvester import sylvester_in

    ring, (a, b) = _polynomials(f, g)
    return working(sylvester_in(a, b, only_variable(a, b) if variable is None else ring._index(variable)), ring)


def s_polynomial(f: Operand, g: Operand) -> Polynomial:
    """m/LM(f)*f - LC(f)/LC(g)*m/LM(g)*g, where m is the lcm of the leading monomials."""
    from bezout.teaching.workings.bases.division import spoly

    ring, (a, b) = _polynomials(f, g)
    return ring._value(spoly(a, b))


def division(f: Operand, divisors: Ideal | Iterable[Operand]) -> Working:
    """Division by several polynomials, always by the first that fits: `quotients`, `remainder` and `steps`.

    Under a local or mixed ordering it is Mora's normal form, with the `unit` by which f is multiplied.
    """
    from bezout.teaching.workings.bases.division import division_steps

    ring, (dividend, *given) = _polynomials(f, *_generators(divisors))
    return working(division_steps(dividend, given), ring)


def buchberger(
    generators: Ideal | Iterable[Operand], *, monic: bool = False, criteria: bool = True, full: bool = False
) -> Working:
    """Buchberger's algorithm, pair by pair: `pairs`, `basis`, `minimal`, `reduced` and `passage`.

    It can make each new element `monic`, do without the `criteria`, and show each reduction in `full`.
    """
    from bezout.teaching.workings.bases.buchberger import buchberger_trace

    ring, given = _polynomials(*_generators(generators))
    variants = ["monic"] * bool(monic) + ["no criteria"] * (not criteria) + ["full"] * bool(full)
    return working(buchberger_trace(ring._algebra, given, *variants), ring)


def staircase(generators: Ideal | Iterable[Operand]) -> Working:
    """A picture of the leading ideal in two variables: `corners`, `is_finite`, `count` and `standard`."""
    from bezout.teaching.workings.bases.staircase import staircase

    ideal = generators if isinstance(generators, Ideal) else Ideal(*items_of(generators, "polynomials"))
    return working(staircase(ideal._inner.ideal, ideal._R), ideal.ring)


def common_points(f: Operand, g: Operand, x: Operand, y: Operand) -> Working:
    """The common points of two curves, by their resultant: `resultant`, `factors`, `in_good_position` and `points`."""
    from bezout.teaching.workings.curves.common import common_steps

    ring, (a, b) = _polynomials(f, g)
    return working(common_steps(a, b, ring._index(x), ring._index(y)), ring)


def intersection(f: Operand, g: Operand, *, variables: Iterable[Operand] | None = None) -> Working:
    """The common points of two curves, from the resultant and a gcd over each extension.

    Its parts are `shear`, `curves`, `resultant`, `factors`, `points`, `at_infinity`, `component` and `total`.
    """
    from bezout.teaching.workings.curves.steps import intersection_steps

    ring, (a, b) = _polynomials(f, g)
    return working(intersection_steps(a, b, _coordinates(ring, variables)), ring)


def multiplicity(
    f: Operand, g: Operand, point: Iterable[Operand], *, variables: Iterable[Operand] | None = None
) -> Working:
    """The intersection number of two curves at a point, from Fulton's axioms: `curves`, `steps` and `multiplicity`."""
    from bezout.teaching.workings.curves.steps import multiplicity_steps

    ring, (a, b) = _polynomials(f, g)
    return working(multiplicity_steps(a, b, _point(ring, point), _coordinates(ring, variables)), ring)


def singular_points(f: Operand, *, variables: Iterable[Operand] | None = None) -> Working:
    """The singular points of a curve in the projective plane: `points`, `count`, `delta`, `components` and `genus`."""
    from bezout.teaching.workings.curves.singularities import singular_points

    ring, [curve] = _polynomials(f)
    return working(singular_points(curve, _coordinates(ring, variables)), ring)


def puiseux_branches(
    f: Operand, point: Iterable[Operand], terms: int = 3, *, variables: Iterable[Operand] | None = None
) -> Working:
    """The branches of a curve at a point, as series of so many terms: `polygon`, `branches` and `count`."""
    from bezout.teaching.workings.curves.branches import puiseux_branches

    ring, [curve] = _polynomials(f)
    count = whole(terms, "the number of terms")
    return working(puiseux_branches(curve, _point(ring, point), count, _coordinates(ring, variables)), ring)


def parametrise(
    f: Operand, point: Iterable[Operand] | None = None, *, variables: Iterable[Operand] | None = None
) -> Working:
    """A conic, or a curve of degree d with a point of multiplicity d - 1, by the lines through a point.

    It is (`X`/`Z`, `Y`/`Z`). The other parts are `point`, `needs_root` and `P`.
    """
    from bezout.teaching.workings.curves.parametrisation import parametrise

    ring, [curve] = _polynomials(f)
    centre = None if point is None else _point(ring, point)
    return working(parametrise(curve, centre, _coordinates(ring, variables)), ring)


def plot_curves(
    *curves: Operand,
    window: Sequence[Operand] = (),
    options: Iterable[Literal["singular", "tangents", "infinity", "x=1", "y=1"]] = (),
) -> Working:
    """A picture of real curves and their intersections: `curves`, `points`, `window` and `singular`.

    The window is the least and the greatest x, and then those of y. The options mark the singular points or their
    tangents, or choose a chart with the line at infinity. Over a prime field the picture is a grid of points.
    """
    from bezout.teaching.workings.curves.plot import plot_curves

    ring, given = _polynomials(*curves, *(Fraction(str(a)) if isinstance(a, float) else a for a in window))
    return working(plot_curves(given, items_of(options, "options")), ring)


def __dir__() -> list[str]:
    """Completion offers only the functions that are defined here."""
    return own_functions(globals())
