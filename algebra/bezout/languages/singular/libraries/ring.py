"""ring.lib: rings made from other rings."""

from __future__ import annotations

from functools import reduce

from bezout import limits
from bezout.categories import Field
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.languages.singular.builtins.rings import create_ring
from bezout.languages.singular.coefficients.transfer import coefficients_from_entry
from bezout.languages.singular.coercion import coerced
from bezout.languages.singular.dispatch import Library
from bezout.languages.singular.grading import degree_weights
from bezout.languages.singular.printing import locality
from bezout.languages.singular.ring_lists import ordering_from_list, ring_sum, with_relations
from bezout.languages.singular.state import State
from bezout.languages.singular.transfer import carried
from bezout.languages.singular.values import IntVec, List, Ring, Value, Variable, ring_of
from bezout.polynomials import PolynomialRing, polynomial_ring

procedure = Library("ring.lib")
_RING = "ring r = 0,(x,y),dp; "


def _changed(state: State, old: Ring, algebra: PolynomialRing, by_name: bool = False) -> Ring:
    """The new ring takes over the relations of the old."""
    relations = carried(
        Ideal.of(old.algebra, old.relations), old.algebra, algebra, None if by_name else algebra.generators
    )
    return with_relations(algebra, [relations], state.depth)


@procedure("changeord", example=_RING + 'def s = changeord(list(list("lp", 1:2))); s;')
def changeord(state: State, blocks: List, r: Ring | None = None) -> Ring:
    """The ring, or the basering, with the ordering given as in a `ringlist`."""
    r = r or state.basering("`changeord`")
    return _changed(state, r, r.algebra.with_ordering(ordering_from_list(blocks.items, len(r.indices))))


@procedure("changechar", example=_RING + "def s = changechar(list(7)); s;")
def changechar(state: State, coefficients: Value, r: Ring | None = None) -> Ring:
    """With the coefficients of the first entry of a `ringlist`."""
    r = r or state.basering("`changechar`")
    given = coerced(state, "list", [coefficients])
    base = coefficients_from_entry(given.items[0] if len(given.items) == 1 and given.items != ["integer"] else given)
    return _changed(state, r, polynomial_ring(base, r.algebra.names, r.algebra.ordering))


def _names(text: str, count: int) -> tuple[str, ...]:
    """From "x(" or "x()" come x(1), x(2), ...; from one letter, the letters from that on; otherwise a list of names."""
    limits.check(count, limits.VARIABLES, "variables")
    if count < 1:
        raise BadValue("at least one variable is wanted.")
    if text.endswith(("(", "()")):
        return tuple(f"{text.partition('(')[0]}({i})" for i in range(1, count + 1))
    if len(text) == 1 and text.isalpha() and chr(ord(text) + count - 1).isalpha():
        return tuple(chr(ord(text) + i) for i in range(count))
    names = tuple(name.strip() for name in text.split(","))
    if len(names) != count or not all(names):
        raise BadValue(f"{count} names are wanted.")
    return names


@procedure("changevar", example=_RING + 'def s = changevar("t()"); s;')
def changevar(state: State, names: str, r: Ring | None = None) -> Ring:
    """With other names for the variables: "a,b,c", or "t()" for t(1), t(2), ..."""
    r = r or state.basering("`changevar`")
    return _changed(state, r, polynomial_ring(r.algebra.base, _names(names, len(r.indices)), r.algebra.ordering))


@procedure("defring", example='def s = defring("0", 3, "x(", "lp"); s;')
def defring(state: State, coefficients: str, count: int, names: str, ordering: str) -> Ring:
    """A ring with so many variables."""
    return create_ring(state, coefficients, f"({','.join(_names(names, count))})", ordering)


@procedure("extendring", example=_RING + 'def s = extendring(2, "t(", "lp"); s;')
def extendring(state: State, count: int, names: str, ordering: str, first: int = 1, r: Ring | None = None) -> Ring:
    """With so many more variables under their own ordering, before the old ones, or after them if `first` is 0."""
    r = r or state.basering("`extendring`")
    new = defring(state, "0", count, names, ordering).algebra
    more = Ring(polynomial_ring(r.algebra.base, new.names, new.ordering), state.depth)
    return ring_sum(more, r, state.depth) if first else ring_sum(r, more, state.depth)


@procedure("ringtensor", example=_RING + "ring s = 0,t,lp; def both = ringtensor(r, s); both;")
def ringtensor(state: State, first: Ring, *others: Ring) -> Ring:
    """The sum of the rings."""
    return reduce(lambda r, s: ring_sum(r, s, state.depth), others, first)


def _copy_all(state: State, source: Ring, suffix: str, by_name: bool) -> None:
    target = state.algebra()
    for name, variable in list(source.variables.items()):
        if ring_of(variable.value):
            value = carried(variable.value, source.algebra, target, None if by_name else target.generators)
            state.declare(name + suffix, Variable(variable.type_name, value, variable.declared))


@procedure("fetchall", example=_RING + "poly f = xy; ring s = 0,(a,b),lp; fetchall(r); f;")
def fetchall(state: State, source: Ring, suffix: str = "") -> None:
    """`fetch` every value of the ring, under its own name."""
    _copy_all(state, source, suffix, by_name=False)


@procedure("imapall", example=_RING + "poly f = xy2; ring s = 0,(y,x),lp; imapall(r); f;")
def imapall(state: State, source: Ring, suffix: str = "") -> None:
    """`imap` every value of the ring, under its own name."""
    _copy_all(state, source, suffix, by_name=True)


@procedure("ringweights", example="ring r = 0,(x,y),wp(2,3); ringweights(r);")
def ringweights(r: Ring) -> IntVec:
    """The degrees of the variables."""
    return IntVec(degree_weights(r.algebra))


@procedure("ord_test", example=_RING + "ord_test(r);")
def ord_test(r: Ring) -> int:
    """1 for a global ordering, -1 for a local one, and 0 for a mixed one."""
    return {"global": 1, "mixed": 0, "local": -1}[locality(r.algebra)]


@procedure("hasGlobalOrdering", example=_RING + "hasGlobalOrdering(r);")
def has_global_ordering(r: Ring) -> int:
    """Whether every variable is greater than 1."""
    return int(r.algebra.ordering.is_global)


@procedure("hasFieldCoefficient", example=_RING + "hasFieldCoefficient(r);")
def has_field_coefficient(r: Ring) -> int:
    """Whether the coefficients are a field."""
    return int(isinstance(r.algebra.base, Field))


@procedure("isQuotientRing", example=_RING + "isQuotientRing(r);")
def is_quotient_ring(r: Ring) -> int:
    """Whether it has relations."""
    return int(bool(r.relations))
