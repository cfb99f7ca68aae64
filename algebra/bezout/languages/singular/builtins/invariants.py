"""What is read off the leading terms of a standard basis."""

from __future__ import annotations

from dataclasses import replace

from bezout.errors import BadValue
from bezout.ideals import Ideal, staircase
from bezout.ideals.hilbert import HilbertSeries
from bezout.ideals.module import Module
from bezout.ideals.quotient_basis import monomial_basis
from bezout.ideals.singularities import colength
from bezout.ideals.weights import balancing_weights, quasi_homogeneous_weights
from bezout.languages.singular.builtins.bases import checked_basis
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import RESERVED
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_module, like
from bezout.languages.singular.values.transfer import evaluated_in
from bezout.languages.singular.values.types import Captioned, IntVec, List, Ring, Value, Variable
from bezout.modules import Vector
from bezout.polynomials import Monomial, Polynomial


def _leads(state: State, basis: Ideal | Module) -> list[list[Monomial]]:
    return state.quotient_ring().leading_monomials(checked_basis(state, basis))


@builtin("dim", example="ring r = 0,(x,y,z),dp; dim(std(ideal(xz, yz)));")
def dim(state: State, basis: Ideal | Module) -> int:
    """The Krull dimension of the quotient, and -1 if that is zero."""
    return state.quotient_ring().dimension(checked_basis(state, basis))


@builtin("vdim", example="ring r = 0,(x,y),dp; vdim(std(ideal(x2+y2-1, xy-1)));")
def vdim(state: State, basis: Ideal | Module) -> int:
    """The dimension of the quotient as a vector space, and -1 if it is infinite."""
    found = colength(state.quotient_ring(), checked_basis(state, basis))
    return -1 if found is None else found


@builtin("kbase", example="ring r = 0,(x,y),dp; kbase(std(ideal(x2, y2)));")
def kbase(state: State, basis: Ideal | Module, degree: int = -1) -> Value:
    """The monomial basis of the quotient, or of its part of one degree; 0 if it is infinite. The degrees of a
    graded module's unit vectors count."""
    m = checked_basis(state, basis)
    counted = m if isinstance(basis, Module) else replace(m, shifts=None)
    found = monomial_basis(state.quotient_ring(), counted, degree if degree >= 0 else None)
    return like(basis, replace(found, shifts=m.shifts))


@builtin("highcorner", example="ring r = 0,(x,y),ds; highcorner(std(ideal(x2, y3)));")
def highcorner(state: State, basis: Ideal) -> Polynomial:
    """The least monomial outside the leading ideal, and 0 unless those are finitely many."""
    ring, found = basis.ring, filter(None, kbase(state, basis).generators)
    return min(found, key=lambda m: ring.ordering.key(m.leading_monomial), default=ring.zero)


@builtin("highcorner")
def highcorner_of_module(state: State, basis: Module) -> Vector:
    """Of the highest degree among those of the rows, and then the least."""
    ring, found = basis.ring, kbase(state, basis).nonzero().vectors
    return min(found, key=lambda v: (-sum(v.lead.monomial), v.key()), default=Vector(ring, {}))


@builtin("indepSet", example="ring r = 0,(x,y,z),dp; indepSet(std(ideal(xz, yz)));")
def independent_set(state: State, basis: Ideal, all_maximal: int | None = None) -> IntVec | List:
    """A largest independent set of variables, as 1s and 0s. With 0, the list of all largest; with 1, of all maximal.
    Those lists leave out the empty set."""
    n = len(basis.ring.names)
    found = staircase.independent_sets(_leads(state, basis)[0], n)
    if all_maximal is None:
        return IntVec(list(found[0]) if found else [0] * n)
    return List([IntVec(list(row)) for row in found if any(row) and (all_maximal or sum(row) == sum(found[0]))])


def _series(state: State, basis: Ideal | Module, weights: IntVec | None = None) -> HilbertSeries:
    if weights and (len(weights.items) != len(basis.ring.names) or min(weights.items) < 1):
        raise BadValue("each variable needs a positive weight.")
    m = checked_basis(state, basis)
    m = replace(m, shifts=None) if isinstance(basis, Ideal) else m
    return state.quotient_ring().series(m, weights.items if weights else None)


@builtin("mult", "multiplicity", example="ring r = 0,(x,y),ds; mult(std(x2-y3));")
def mult(state: State, basis: Ideal | Module) -> int:
    """The degree of the leading ideal: for a local degree ordering the multiplicity at the origin."""
    m = checked_basis(state, basis)
    return state.quotient_ring().series(Module(m.ring, m.rank, m.vectors, shifts=(0,) * m.rank)).multiplicity


def _degree_text(series: HilbertSeries) -> str:
    d, e = max(series.dimension, 0), series.multiplicity
    if series.is_local:
        return f"// dimension (local)   = {d}\n// multiplicity = {e}"
    if d:
        return f"// dimension (proj.)  = {d - 1}\n// degree (proj.)   = {e}"
    return f"// dimension (affine) = 0\n// degree (affine)  = {e}"


@builtin("degree", example="ring r = 0,(x,y,z),dp; degree(std(x3+y3+z3));")
def degree(state: State, basis: Ideal | Module) -> str:
    """The dimension and the degree, as text."""
    return _degree_text(_series(state, basis))


@builtin("hilb", example="ring r = 0,(x,y,z),dp; hilb(std(ideal(x2, xy))); hilb(std(ideal(x2, xy)), 1);")
def hilb(state: State, basis: Ideal | Module) -> Captioned:
    """The Hilbert series of the quotient, with its polynomial."""
    series, shifts = _series(state, basis), as_module(basis).shifts or ()
    heading = f"module weights:{','.join(map(str, shifts))}\n" * any(shifts)
    first, second = (
        heading + "".join(f"// {c!s:>9} t^{k}\n" for k, c in enumerate(q.coeffs(), series.lowest) if c)
        for q in (series.first, series.second)
    )
    return Captioned.of(f"{first}\n{second}{_degree_text(series)}", series)


@builtin("hilb")
def hilb_numerator(state: State, basis: Ideal | Module, which: int, weights: IntVec | None = None) -> IntVec:
    """The coefficients of the first or the second numerator, and then the exponent at which they start."""
    if which not in (1, 2):
        raise BadValue("there is a first and a second Hilbert series, so the second argument is 1 or 2.")
    series = _series(state, basis, weights)
    return IntVec([*([int(c) for c in (series.first if which == 1 else series.second).coeffs()] or [0]), series.lowest])


@builtin("hilb")
def hilb_in_ring(state: State, basis: Ideal | Module, home: Ring, name: str) -> None:
    """The first numerator is declared under this name in a ring, as a polynomial in its first variable."""
    series, ring = _series(state, basis), home.algebra
    if series.lowest < 0 or not name.isidentifier() or name in RESERVED or name in ring.names:
        raise BadValue("`hilb` needs a free name for the numerator, and degrees that are not negative.")
    assert state.call
    f = ring.sum(
        ring.from_int(int(c)) * ring.generators[0] ** k for k, c in enumerate(series.first.coeffs(), series.lowest)
    )
    variable = Variable("poly", f, state.call.place)
    evaluated_in(state, home, lambda: state.declare(name, variable))


def _supports(given: Ideal | Module) -> Ideal:
    """For each generator, the sum of the monomials of all its entries."""
    ring = given.ring
    supports = ({a for f in v.components.values() for a, _ in f.terms()} for v in as_module(given).vectors)
    return Ideal.of(ring, (ring.from_terms((a, ring.base.one) for a in support) for support in supports))


@builtin("qhweight", example="ring r = 0,(x,y),dp; qhweight(x2+y3);")
def qhweight(given: Ideal | Module) -> IntVec:
    """Positive weights that make all generators homogeneous, or zeros if there are none. An absent variable has 1."""
    i = _supports(given)
    weights, occurring = quasi_homogeneous_weights(i), {k for f in i.generators for k in f.variables()}
    return IntVec([(weights[k] if weights else 0) if k in occurring else 1 for k in range(len(i.ring.names))])


@builtin("weight", example="ring r = 0,(x,y),dp; weight(ideal(x2+y3+xy2));")
def weight(given: Ideal | Module) -> IntVec:
    """Positive weights under which the generators are homogeneous, or else as nearly so as a search can find."""
    return IntVec(balancing_weights(_supports(given)))


@builtin("weightKB", example="ring r = 0,(x,y),dp; weightKB(std(ideal(x3)), 6, list(intvec(2,3)));")
def weighted_basis(state: State, basis: Ideal | Module, degree: int, grading: List | IntVec) -> Value:
    """The monomials of the quotient that have this degree. The list holds the weights of the variables, and for a
    module perhaps those of the unit vectors."""
    ring, rows, n = basis.ring, _leads(state, basis), len(basis.ring.names)
    parts = grading.items if isinstance(grading, List) else [grading]
    weights, shifts, *_ = *(coerced(state, "intvec", [item]).items for item in parts), [0] * len(rows), []
    if len(weights) != n or min(weights) < 1 or len(shifts) != len(rows):
        raise BadValue("each variable needs a positive weight, and each unit vector a weight.")
    columns = (
        [*[ring.zero] * i, ring.monomial(a)]
        for i, leads in enumerate(rows)
        for a in staircase.of_weighted_degree(leads, weights, degree - shifts[i])
    )
    return like(basis, Module.of(ring, columns, len(rows)))


@builtin("dim")
def dim_modulo(state: State, basis: Ideal | Module, relations: Ideal) -> int:
    """Over the basering modulo the relations."""
    R, m = state.quotient_ring(), as_module(basis)
    return R.dimension(R.basis(m.beside(Module.free(m.ring, m.rank).kronecker(as_module(relations)))))
