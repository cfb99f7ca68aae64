"""Making presentations minimal, by cancelling the entries that are units.

The result is minimal for graded modules and over local rings. Elsewhere it is only smaller.
"""

from __future__ import annotations

from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from bezout.categories import Field, GcdDomain
from bezout.errors import NotSupported
from bezout.homology.syzygies import kernel
from bezout.ideals.ambient import Ambient
from bezout.ideals.module import Column, ColumnTerm, Module, column_key, leading_term, tidy_column
from bezout.polynomials import Monomial, Polynomial, monomials


class Pruned(NamedTuple):
    """A presentation of the same cokernel, with the numbers of the rows and the columns that are left."""

    module: Module
    rows: list[int]
    columns: list[int]


def check_minimality(ambient: Ambient, what: str) -> None:
    """Over Z, both 2, 3 and 1 generate the same ideal without a needless generator."""
    if not isinstance(ambient.ring.base, Field):
        raise NotSupported(f"{what} are not supported over coefficients that are not a field.")


def pruned(ambient: Ambient, m: Module, keep_early: bool = True) -> Pruned:
    """A relation with a unit u in row i expresses generator i by the others. Early or late ones can be favoured."""
    ring, columns = m.ring, {j: dict(filter(lambda entry: entry[1], enumerate(c))) for j, c in enumerate(m.columns)}
    rows = set(range(m.rank))
    while pivot := _pivot(ambient, columns, -1 if keep_early else 1):
        i, j = pivot
        relation = columns.pop(j)
        u = relation.pop(i)
        inverse = ring.reciprocal(u)
        for column in (column for column in columns.values() if i in column):
            a = column.pop(i)
            if inverse is None:
                column.update({k: u * f for k, f in column.items()})
            for k, f in relation.items():
                column[k] = column.get(k, ring.zero) - (a if inverse is None else a * inverse) * f
                if not column[k]:
                    del column[k]
            if inverse is None:
                _cancel_common_unit(ambient, column)
        rows.remove(i)
    kept = sorted(rows)
    smaller = tuple(tuple(column.get(i, ring.zero) for i in kept) for column in columns.values())
    return Pruned(Module(ring, len(kept), smaller), kept, list(columns))


def _pivot(ambient: Ambient, columns: dict[int, dict[int, Polynomial]], direction: int) -> tuple[int, int] | None:
    """The row and the column of a unit that is as short as can be, from the first column that has such a one."""
    found = []
    for j, column in columns.items():
        if units := [(len(f), j, direction * i) for i, f in column.items() if ambient.is_unit(f)]:
            found.append(min(units))
            if found[-1][0] == 1:
                break
    return (direction * min(found)[2], min(found)[1]) if found else None


def _cancel_common_unit(ambient: Ambient, column: dict[int, Polynomial]) -> None:
    """Without this each elimination could double the degrees."""
    ring = ambient.ring
    if len(column) > 1 and isinstance(ring, GcdDomain):
        d = ring.gcd_of(sorted(column.values(), key=len))
        if len(d) > 1 and ambient.is_unit(d):
            column.update({k: ring.exact_quotient(f, d) for k, f in column.items()})


def minimal_generators(ambient: Ambient, m: Module) -> tuple[Module, Module]:
    """Those of the generators that are needed, and their syzygies."""
    m = m.nonzero()
    if not m:
        return m, Module(m.ring, 0, ())
    ring, relations = m.ring, kernel(ambient, m)
    if ring.ordering.is_local and isinstance(ring.base, Field):
        # The constant terms decide (Nakayama). New syzygies are much shorter than the old ones with units cleared.
        rows = pruned(ambient, relations.map(lambda f: f.leading_term if ambient.is_unit(f) else ring.zero)).rows
        if len(rows) == len(m.columns):
            return m, relations
        return minimal_generators(ambient, Module(ring, m.rank, tuple(m.columns[i] for i in rows)))
    relations, rows, _ = pruned(ambient, relations)
    return Module(ring, m.rank, tuple(m.columns[i] for i in rows)), relations.nonzero()


def tidied(ambient: Ambient, m: Module) -> Module:
    """Under a global ordering, the reduced basis, which is unique; otherwise the generators, scaled."""
    if m.ring.ordering.is_global:
        return replace(ambient.basis(m), is_basis=False)
    return replace(m, columns=tuple(tidy_column(m.ring, column) for column in m.nonzero().columns))


def thinned(ambient: Ambient, basis: Module) -> Module:
    """Of the reduced Gröbner basis of a graded module, the elements that generate it minimally. Others stay whole.

    An element is needed unless the module that those of lower degree generate has its leading term already.
    """
    ring, shifts = basis.ring, ambient.with_relations(basis).homogeneous_shifts(ambient.weights)
    if shifts is None or not (basis and ring.ordering.is_global and isinstance(ring.base, Field)):
        return basis
    degrees = basis.column_degrees(shifts, ambient.weights)
    kept: list[int] = []
    known: list[list[Monomial]] = [[] for _ in range(basis.rank)]
    for d in sorted(set(degrees)):
        leads = {j: leading_term(ring, basis.columns[j]) for j, e in enumerate(degrees) if e == d}
        new = [j for j, (row, a, _) in leads.items() if not any(monomials.divides(b, a) for b in known[row])]
        kept += new
        if new and d < max(degrees):
            known = ambient.basis(replace(basis, columns=tuple(basis.columns[j] for j in kept))).leading_monomials()
    return replace(basis, columns=tuple(basis.columns[j] for j in sorted(kept)))


def fewest_generators(ambient: Ambient, m: Module) -> Module:
    """As `minimal_generators`, without the syzygies, which a graded module does not need for this."""
    start = starting_generators(ambient, m)
    if m.ring.ordering.is_global and ambient.with_relations(m).homogeneous_shifts(ambient.weights) is not None:
        return thinned(ambient, start)
    return minimal_generators(ambient, start)[0]


def starting_generators(ambient: Ambient, m: Module) -> Module:
    """Those to choose minimal ones from. For a graded module they are its reduced basis, which is unique."""
    is_graded = m.ring.ordering.is_global and m.homogeneous_shifts(ambient.weights) is not None
    return tidied(ambient, m) if is_graded else replace(interreduced(ambient, m), shifts=m.shifts)


class _Ranked(NamedTuple):
    rank: tuple[int, ...]
    lead: ColumnTerm
    column: Column


def interreduced(ambient: Ambient, m: Module) -> Module:
    """Generators of which none can be reduced by the others, sorted as those of a standard basis are."""
    ring = m.ring
    if not isinstance(ring.base, Field):  # A remainder may then keep the leading monomial of its divisor.
        return replace(ambient.basis(m), is_basis=False)

    def ranked(column: Column) -> _Ranked:
        key = column_key(ring, column)
        return _Ranked(key if ring.ordering.is_global else tuple(-k for k in key), leading_term(ring, column), column)

    def can_be_reduced(column: Column) -> bool:
        terms = [[a for a, _ in f.terms()] if f else [] for f in column]
        leads = ((other.lead.monomial, terms[other.lead.row]) for other in done)
        return bool(ambient.relations) or any(monomials.divides(b, a) for b, row in leads for a in row)

    by_rank = attrgetter("rank")
    waiting, done = sorted(map(ranked, m.nonzero().columns), key=by_rank), list[_Ranked]()
    while waiting:
        column = waiting.pop(0).column
        if can_be_reduced(column):
            divisors = Module(ring, m.rank, tuple(other.column for other in done))
            [column] = ambient.normal_forms(Module(ring, m.rank, (column,)), divisors).columns
        if any(column):
            new = ranked(tidy_column(ring, column))
            waiting = sorted([*waiting, *(other for other in done if other.rank > new.rank)], key=by_rank)
            done = [*(other for other in done if other.rank < new.rank), new]
    return Module(ring, m.rank, tuple(each.column for each in done))
