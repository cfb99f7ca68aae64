"""A ring as the list of its coefficients, variables, ordering and relations; and the sum of two rings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.transfer import (
    coefficients_as_entry,
    coefficients_from_entry,
    common_coefficients,
    name_in_entry,
)
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import RESERVED
from bezout.languages.singular.values.orderings import block, completed
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import IntMat, IntVec, List, Ring, Value
from bezout.polynomials import Block, Ordering, PolynomialRing, polynomial_ring


def as_list(ring: Ring, home: PolynomialRing) -> List:
    """The relations are written in `home`, the basering, since a list cannot hold values of another ring."""
    algebra = ring.algebra
    if ring.relations and home is not algebra:
        raise BadValue("the list of a quotient ring can be made only while it is the basering.")
    blocks = [List([b.kind, IntVec(list(b.weights or [1] * b.size or [0]))]) for b in algebra.ordering.blocks]
    relations = Ideal.of(home, ring.relations)
    return List([coefficients_as_entry(algebra), List(list(algebra.names)), List(blocks), relations])


def from_list(state: State, entries: Sequence[Value]) -> Ring:
    match entries:
        case [coefficients, List(names), List(blocks), Ideal() as relations] if all(
            names := list(map(name_in_entry, names))
        ):
            ordering = ordering_from_list(blocks, len(names))
            base = coefficients_from_entry(coefficients)
            algebra = polynomial_ring(base, _distinct(state, names, kind_of(base).names), ordering)
            return with_relations(algebra, [carried(relations, relations.ring, algebra, None)], state.depth)
        case [_, _, _, _, _, _]:
            raise NotSupported("a ring's list with six entries gives a non-commutative ring, which is not supported.")
    raise BadValue("a ring's list has its coefficients, a list of names, a list of orderings, and an ideal.")


def ordering_from_list(entries: Sequence[Value], count: int) -> Ordering:
    """The last block gives way if the blocks have more variables than the ring."""
    blocks = [_block(entry) for entry in entries if not _is_bound(entry)]
    excess = sum(block.size for block in blocks if block.kind != "a") - count
    last = max((k for k, block in enumerate(blocks) if block.size), default=0)
    if excess > 0 and blocks[last].size > excess and not blocks[last].weights:
        blocks[last] = Block(blocks[last].kind, blocks[last].size - excess)
    return completed(blocks, count)


def _is_bound(entry: Value) -> bool:
    """The block `L` only says how large exponents may get."""
    return isinstance(entry, List) and entry.items[:1] == ["L"]


def _block(entry: Value) -> Block:
    match entry:
        case List([str() as kind, int() | IntVec() | IntMat() as given]):
            weights = [given] if isinstance(given, int) else given.items if isinstance(given, IntVec) else given.entries
            return block(kind, tuple(weights), weights_always=True)
    raise BadValue('an ordering is a list of its name and its weights, such as list("dp", 1:3).')


def with_relations(algebra: PolynomialRing, relations: Sequence[Ideal], depth: int) -> Ring:
    generators = [f for ideal in relations for f in ideal.generators if f]
    basis = QuotientRing(algebra).basis(Module.of(algebra, ([f] for f in generators), 1))
    return Ring(algebra, depth, tuple(v.entry(0) for v in basis.vectors))


def ring_sum(first: Ring, second: Ring, depth: int) -> Ring:
    """The tensor product, with the product ordering. Components are ordered as in the first ring."""
    a, b = first.algebra, second.algebra
    base = common_coefficients(a.base, b.base)
    if a is b and first.relations == second.relations:
        return Ring(a, depth, first.relations)
    if shared := set(a.names) & set(b.names):
        raise BadValue(f"the rings of a sum must not share a variable, and both have `{min(shared)}`.")
    blocks, place = list(a.ordering.blocks), len(a.ordering.blocks) - (a.ordering.blocks[-1].kind in ("c", "C"))
    blocks[place:place] = b.ordering.monomial_blocks
    algebra = polynomial_ring(base, a.names + b.names, Ordering(tuple(blocks)))
    relations = [carried(Ideal.of(r.algebra, r.relations), r.algebra, algebra, None) for r in (first, second)]
    return with_relations(algebra, relations, depth)


def with_variables(ring: Ring, names: tuple[str, ...], depth: int) -> Ring:
    """The ring with a variable more or less. Its ordering must be one block without weights."""
    old = ring.algebra
    first, *others = old.ordering.monomial_blocks
    if others or first.weights or not names:
        raise BadValue(
            "a ring can gain or lose a variable if its ordering is one block without weights, and one is left."
        )
    if odd := [name for name in names if name in RESERVED or not re.fullmatch(r"[A-Za-z@][\w@']*(\([\d,-]+\))*", name)]:
        raise BadValue(f"`{odd[0][:30]}` cannot name a variable.")
    if any(old.names[i] not in names for f in ring.relations for i in f.variables()):
        raise BadValue("a variable that occurs in the relations cannot be removed.")
    blocks = (replace(b, size=len(names)) if b is first else b for b in old.ordering.blocks)
    algebra = polynomial_ring(old.base, names, Ordering(tuple(blocks)))
    return with_relations(algebra, [carried(Ideal.of(old, ring.relations), old, algebra, None)], depth)


def _distinct(state: State, names: Sequence[str], parameters: Sequence[str]) -> tuple[str, ...]:
    """A variable whose name is taken gets another, as in Singular, whose libraries rely on that."""
    found: dict[str, None] = {}
    for k, given in enumerate(names, 1):
        name = f"@@({k})" if given in parameters else given
        while name in found:
            name = f"@{name}"
        if name != given:
            state.output.advise(f"// ** the name `{given}` is taken, so variable {k} is called `{name}`.")
        found[name] = None
    return tuple(found)
