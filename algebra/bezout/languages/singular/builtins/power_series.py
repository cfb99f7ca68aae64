"""`jet`, `reduce` and `division` up to a degree."""

from __future__ import annotations

from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.singularities import colength
from bezout.languages.singular.builtins.bases import checked_basis
from bezout.languages.singular.builtins.divisibility import extgcd, factorize, quotient
from bezout.languages.singular.builtins.polynomials import jet
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_matrix, as_module, entries, entrywise, like
from bezout.languages.singular.values.types import IntVec, List, Value
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial
from bezout.polynomials.series import series_quotient


def _weights(state: State, weights: IntVec | None) -> list[int] | None:
    if weights and (len(weights.items) != len(state.algebra().names) or min(weights.items) < 1):
        raise BadValue("each variable needs a positive weight.")
    return weights.items if weights else None


def _shaped_as(model: Value, m: Module) -> Value:
    if isinstance(model, Polynomial):
        return m.ideal.generators[0]
    return m.vectors[0] if isinstance(model, Vector) else like(model, m)


@builtin("jet")
def jet_of_quotient(
    state: State, f: Polynomial | Vector | Ideal | Module, unit: Polynomial, degree: int, weights: IntVec | None = None
) -> Value:
    """The terms of the power series f/unit up to a total or a weighted degree."""
    w = _weights(state, weights)
    return entrywise(f, lambda g: series_quotient(g, unit, degree // min(w or [1])).jet(degree, w))


@builtin("jet")
def jet_of_quotients(
    state: State, m: Ideal | Module, units: Matrix[Polynomial], degree: int, weights: IntVec | None = None
) -> Value:
    """Each generator is divided by its entry of a diagonal matrix."""
    given, count = as_module(m), len(as_module(m).vectors)
    is_diagonal = not any(f for i, row in enumerate(units.rows) for j, f in enumerate(row) if i != j)
    if not is_diagonal or (units.height, units.width) != (count, count):
        raise BadValue(f"a diagonal {count} x {count} matrix of units is wanted.")
    quotients = (jet_of_quotient(state, v, units.rows[j][j], degree, weights) for j, v in enumerate(given.vectors))
    return like(m, Module.spanned_by(m.ring, quotients, given.rank))


def _remainders(state: State, f: Value, basis: Module, degree: int, weights: IntVec | None) -> Value:
    from bezout.ideals.power_series import truncated_division

    R, m, w = state.quotient_ring(), coerced(state, "module", [f]), _weights(state, weights)
    if m.ring.ordering.is_global:
        return _shaped_as(f, jet(R.normal_forms(m, basis), degree, weights))
    return _shaped_as(f, truncated_division(m, R.with_relations(basis), degree, w)[1])


@builtin("reduce", "NF")
def reduce_to_degree(
    state: State, f: Polynomial | Vector | Ideal | Module, basis: Ideal | Module, degree: int, weights: IntVec
) -> Value:
    """The normal form as a power series, up to a weighted degree."""
    return _remainders(state, f, checked_basis(state, basis, 1), degree, weights)


@builtin("reduce", "NF")
def reduce_quotient(
    state: State,
    f: Polynomial | Vector,
    unit: Polynomial,
    basis: Ideal | Module,
    degree: int,
    weights: IntVec | None = None,
) -> Value:
    """The normal form of the power series f/unit, up to this degree."""
    series = jet_of_quotient(state, f, unit, degree)
    return _remainders(state, series, checked_basis(state, basis, 2), degree, weights)


@builtin("reduce", "NF")
def reduce_quotients(
    state: State,
    m: Ideal | Module,
    units: Matrix[Polynomial],
    basis: Ideal | Module,
    degree: int,
    weights: IntVec | None = None,
) -> Value:
    series = jet_of_quotients(state, m, units, degree)
    return _remainders(state, series, checked_basis(state, basis, 2), degree, weights)


def _order_of_vanishing(state: State, basis: Ideal | Module, units: Value) -> int:
    """A degree beyond which the power series of the reciprocals of the units do not matter."""
    if all(u.is_constant for u in entries(units)):
        return 0
    if not basis.ring.ordering.is_local:
        raise BadValue("only under a local ordering can `reduce` divide by a unit that is not constant.")
    if (length := colength(state.quotient_ring(), as_module(basis))) is None:
        raise BadValue("`reduce` with a unit needs a quotient of finite dimension, or a degree to stop at.")
    return length


@builtin("reduce", "NF")
def reduce_over_unit(state: State, f: Polynomial | Vector, unit: Polynomial, basis: Ideal | Module) -> Value:
    """The normal form of f/unit, where the quotient has finite dimension."""
    reciprocal = series_quotient(unit.ring.one, unit, _order_of_vanishing(state, basis, unit))
    m = coerced(state, "module", [entrywise(f, lambda g: g * reciprocal)])
    return _shaped_as(f, state.quotient_ring().normal_forms(m, checked_basis(state, basis, 2)))


@builtin("reduce", "NF")
def reduce_over_units(state: State, m: Ideal | Module, units: Matrix[Polynomial], basis: Ideal | Module) -> Value:
    """Each generator is divided by its entry of a diagonal matrix."""
    identity = Module.free(m.ring, len(as_module(m).vectors))
    inverse = jet_of_quotients(state, identity, units, _order_of_vanishing(state, basis, units))
    return like(m, state.quotient_ring().normal_forms(as_module(m).times(inverse), checked_basis(state, basis, 2)))


@builtin("reduce", "NF")
def reduce_with_unit_last(
    state: State, m: Ideal | Module, basis: Ideal | Module, units: Polynomial | Matrix[Polynomial] | Module
) -> Value:
    """With the unit, or the diagonal matrix of units, after the basis."""
    count = len(as_module(m).vectors)
    diagonal = (
        Matrix.diagonal(m.ring, units, count, count)
        if isinstance(units, Polynomial)
        else coerced(state, "matrix", [units])
    )
    return reduce_over_units(state, m, diagonal, basis)


@builtin("division")
def division_to_degree(
    state: State, dividends: Ideal | Module, basis: Ideal | Module, degree: int, weights: IntVec | None = None
) -> List:
    """The list of T and R with dividends == basis*T + R up to this degree, as power series. Without weights, those
    of the ordering's first block count."""
    from bezout.ideals.power_series import truncated_division

    w, divisors = _weights(state, weights), checked_basis(state, basis, 1)
    first, n = basis.ring.ordering.monomial_blocks[0], len(basis.ring.names)
    kept = w or ([*first.weights, *[0] * n][:n] if first.kind in ("wp", "Wp", "ws", "Ws") else None)
    reach = degree + max([0, *(f.degree(kept) for f in entries(basis))])
    found = truncated_division(as_module(dividends), divisors, reach, w)
    T, R = (entrywise(m, lambda f: f.jet(degree, kept)) for m in found)
    return List([as_matrix(T), like(dividends, R)])


@builtin("factmodd", example="ring r = 0,(x,y),dp; factmodd(y2+x-1, 3);")
def factmodd(h: Polynomial, degree: int, x: int = 1, y: int = 2) -> List:
    """Two factors of h as a power series in the variable x, up to this degree. At x = 0 it has two prime factors."""
    primes, powers = factorize(_at_zero(h, x, y), 2).items
    if len(powers.items) != 2:
        raise BadValue("at x = 0 the polynomial must have exactly two different factors.")
    f, g = (p**e for p, e in zip(primes.generators, powers.items, strict=True))
    return factmodd_from(h, degree, f, g, x, y)


@builtin("factmodd")
def factmodd_from(h: Polynomial, degree: int, f: Polynomial, g: Polynomial, x: int = 1, y: int = 2) -> List:
    """From two coprime factors at x = 0."""
    from bezout.ideals.power_series import lifted_factors

    ring, start = h.ring, _at_zero(h, x, y)
    f, g = (p * ring.constant(ring.base.reciprocal(p.leading_coefficient)) if p else p for p in (f, g))
    if f * g != start or not (identity := extgcd(f, g).items)[0].is_constant:
        raise BadValue("at x = 0 the polynomial must be the product of these two, which are coprime.")
    return List(lifted_factors(h, x - 1, degree, (f, g), [quotient(c, identity[0]) for c in identity[1:]]))


def _at_zero(h: Polynomial, x: int, y: int) -> Polynomial:
    ring = h.ring
    if not (ring.ordering.is_global and isinstance(ring.base, Field)):
        raise NotSupported("`factmodd` is supported only over a field and under a global ordering.")
    if x == y or not {x, y} <= set(range(1, len(ring.names) + 1)) or not set(h.variables()) <= {x - 1, y - 1}:
        raise BadValue("`factmodd` needs a polynomial in the two variables that have these numbers.")
    top = ring.from_terms((a, c) for a, c in h.terms() if a[y - 1] == h.degree_in(y - 1))
    if not h or top != ring.generators[y - 1] ** h.degree_in(y - 1):
        raise BadValue("the polynomial must be monic in y.")
    return ring.from_terms((a, c) for a, c in h.terms() if not a[x - 1])
