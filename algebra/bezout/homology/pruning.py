"""Making presentations minimal, by cancelling the entries that are units.

The result is minimal for graded modules and over local rings. Elsewhere it is only smaller.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from bezout import groebner, progress
from bezout.categories import Field, GcdDomain
from bezout.errors import NotSupported
from bezout.groebner.division import coefficient_field
from bezout.homology.syzygies import kernel
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.modules import FreeModule, Vector, VectorTerm
from bezout.polynomials import Monomial, Polynomial, monomials


class Pruned(NamedTuple):
    """A presentation of the same cokernel, with the numbers of the rows and the columns that are left."""

    module: Module
    rows: list[int]
    columns: list[int]


def check_minimality(R: QuotientRing, what: str) -> None:
    """Over Z, both 2, 3 and 1 generate the same ideal without a needless generator."""
    if not isinstance(R.ring.base, Field):
        raise NotSupported(f"{what} are not supported over coefficients that are not a field.")


def pruned(R: QuotientRing, m: Module, keep_early: bool = True) -> Pruned:
    """A relation with a unit u in row i expresses generator i by the others. Early or late ones can be favoured."""
    ring, columns = m.ring, {j: dict(v.components) for j, v in enumerate(m.vectors)}
    rows, without_units = set(range(m.rank)), set[int]()
    while pivot := _pivot(R, columns, without_units, -1 if keep_early else 1):
        progress.report(f"pruning: {len(rows)} rows and {len(columns)} columns")
        i, j = pivot
        relation = columns.pop(j)
        u = relation.pop(i)
        inverse = ring.reciprocal(u)
        for j, column in columns.items():
            if i not in column:
                continue
            a = column.pop(i)
            if inverse is None:
                column.update({k: u * f for k, f in column.items()})
            without_units.discard(j)
            factor = a if inverse is None else a * inverse
            for k, f in relation.items():
                if entry := column.get(k, ring.zero) - factor * f:
                    column[k] = entry
                else:
                    column.pop(k, None)
            if inverse is None:
                _cancel_common_unit(R, column)
        rows.remove(i)
    kept = sorted(rows)
    smaller = Module(ring, m.rank, tuple(Vector.of_rows(ring, column) for column in columns.values()))
    return Pruned(smaller.with_rows(kept), kept, list(columns))


def _pivot(
    R: QuotientRing, columns: dict[int, dict[int, Polynomial]], without_units: set[int], direction: int
) -> tuple[int, int] | None:
    """The row and the column of a unit that is as short as can be, from the first column that has such a one.

    Columns that turn out to have none are noted, and not searched again until they change.
    """
    found = []
    for j, column in columns.items():
        if j in without_units:
            continue
        if units := [(len(f), j, direction * i) for i, f in column.items() if R.is_unit(f)]:
            found.append(min(units))
            if found[-1][0] == 1:
                break
        else:
            without_units.add(j)
    return (direction * min(found)[2], min(found)[1]) if found else None


def _cancel_common_unit(R: QuotientRing, column: dict[int, Polynomial]) -> None:
    """Without this each elimination could double the degrees."""
    ring = R.ring
    if len(column) > 1 and isinstance(ring, GcdDomain):
        d = ring.gcd_of(sorted(column.values(), key=len))
        if len(d) > 1 and R.is_unit(d):
            column.update({k: ring.exact_quotient(f, d) for k, f in column.items()})


def minimal_generators(R: QuotientRing, m: Module) -> tuple[Module, Module]:
    """The generators that are needed, and their syzygies."""
    m = m.nonzero()
    if not m:
        return m, Module(m.ring, 0, ())
    ring, relations = m.ring, kernel(R, m)
    if ring.ordering.is_local and isinstance(ring.base, Field):
        # The constant terms decide (Nakayama). New syzygies are much shorter than the old ones with units cleared.
        rows = pruned(R, relations.map(lambda f: f.leading_term if R.is_unit(f) else ring.zero)).rows
        if len(rows) == len(m.vectors):
            return m, relations
        return minimal_generators(R, m.chosen(rows))
    relations, rows, _ = pruned(R, relations)
    return m.chosen(rows), relations.nonzero()


def presentable(R: QuotientRing, m: Module) -> Module:
    """Under a global ordering, the reduced basis, which is unique; otherwise the generators, scaled."""
    if m.ring.ordering.is_global:
        return replace(R.basis(m), is_basis=False)
    return replace(m, vectors=tuple(v.normalised() for v in m.vectors if v))


def needed_generators(R: QuotientRing, m: Module, degrees: Sequence[int]) -> list[int]:
    """The numbers of a minimal set among homogeneous generators of these degrees, over a field.

    The ordering of `R` is used, and must be global. That of m may be another.

    A generator is needed unless, modulo the module of those of lower degree, it is a linear combination of earlier
    ones. In a reduced Gröbner basis that is so exactly if that module has its leading term already.
    """
    free = FreeModule(R.ring, m.rank)
    lower = [free.flat(v) for v in R.with_relations(Module(R.ring, m.rank, ())).vectors]
    needed: list[int] = []
    for d in sorted(set(degrees)):
        progress.report(f"choosing among {len(degrees)} generators: degree {d}")
        flat = {j: free.flat(m.vectors[j]) for j, e in enumerate(degrees) if e == d}
        new = _with_new_leads(free, flat, lower) if m.is_basis else _independent(flat, lower, R.proof)
        needed += new
        if new and d < max(degrees):
            lower = groebner.groebner_basis(free.flat_ring, [*lower, *(flat[j] for j in new)], R.proof)
    return sorted(needed)


def _with_new_leads(free: FreeModule, flat: dict[int, Polynomial], lower: list[Polynomial]) -> list[int]:
    leads: dict[int, list[Monomial]] = {}
    for b in (g.leading_monomial for g in lower):
        leads.setdefault(free.row(b), []).append(b)
    given = ((j, f.leading_monomial) for j, f in flat.items())
    return [j for j, a in given if not any(monomials.divides(b, a) for b in leads.get(free.row(a), ()))]


def _independent(flat: dict[int, Polynomial], lower: list[Polynomial], proof: bool) -> list[int]:
    """The numbers of the polynomials whose normal forms are no linear combinations of earlier ones."""
    echelon: dict[Monomial, tuple[int, Polynomial]] = {}
    forms = groebner.normal_forms(flat.values(), lower, proof) if lower else flat.values()
    for j, f in zip(flat, forms, strict=True):
        while f and f.leading_monomial in echelon:
            _, g = echelon[f.leading_monomial]
            f = f - g.scaled(coefficient_field(f.ring).quotient(f.leading_coefficient, g.leading_coefficient))
        if f:
            echelon[f.leading_monomial] = j, f
    return [j for j, _ in echelon.values()]


def thinned(R: QuotientRing, basis: Module) -> Module:
    """Of the reduced Gröbner basis of a graded module, the elements that generate it minimally. Others stay whole."""
    ring, shifts = basis.ring, R.grading(basis)
    if shifts is None or not (basis and ring.ordering.is_global and isinstance(ring.base, Field)):
        return basis
    needed = needed_generators(R, replace(basis, is_basis=True), basis.column_degrees(shifts, R.weights))
    return replace(basis, vectors=basis.chosen(needed).vectors)


def fewest_generators(R: QuotientRing, m: Module) -> Module:
    """As `minimal_generators`, without the syzygies, which a graded module does not need for this."""
    start = starting_generators(R, m)
    if m.ring.ordering.is_global and R.grading(m) is not None:
        return thinned(R, start)
    return minimal_generators(R, start)[0]


def starting_generators(R: QuotientRing, m: Module) -> Module:
    """The generators to choose minimal ones from. For a graded module they are its reduced basis, which is unique."""
    is_graded = m.ring.ordering.is_global and m.homogeneous_shifts(R.weights) is not None
    return presentable(R, m) if is_graded else replace(interreduced(R, m), shifts=m.shifts)


class _Ranked(NamedTuple):
    rank: tuple[int, ...]
    lead: VectorTerm
    vector: Vector


def interreduced(R: QuotientRing, m: Module) -> Module:
    """Generators of which none can be reduced by the others, sorted as those of a standard basis are."""
    ring = m.ring
    if not isinstance(ring.base, Field):  # A remainder may then keep the leading monomial of its divisor.
        return replace(R.basis(m), is_basis=False)

    def ranked(v: Vector) -> _Ranked:
        return _Ranked(v.key() if ring.ordering.is_global else tuple(-k for k in v.key()), v.lead, v)

    def can_be_reduced(v: Vector) -> bool:
        terms = {i: [a for a, _ in f.terms()] for i, f in v.components.items()}
        leads = ((other.lead.monomial, terms.get(other.lead.row, ())) for other in done)
        return bool(R.relations) or any(monomials.divides(b, a) for b, row in leads for a in row)

    by_rank = attrgetter("rank")
    waiting, done = sorted(map(ranked, m.nonzero().vectors), key=by_rank), list[_Ranked]()
    while waiting:
        v = waiting.pop(0).vector
        if can_be_reduced(v):
            divisors = Module(ring, m.rank, tuple(other.vector for other in done))
            [v] = R.normal_forms(Module(ring, m.rank, (v,)), divisors).vectors
        if v:
            new = ranked(v.normalised())
            waiting = sorted([*waiting, *(other for other in done if other.rank > new.rank)], key=by_rank)
            done = [*(other for other in done if other.rank < new.rank), new]
    return Module(ring, m.rank, tuple(each.vector for each in done))
