"""ring.lib: rings made from other rings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from flint import fmpz_poly

from bezout import limits
from bezout.categories import Field
from bezout.domains import QQ
from bezout.domains.extensions.conway import ConwayField
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.components import contraction
from bezout.ideals.module import Module
from bezout.ideals.ring_maps import Graph
from bezout.languages.singular.builtins.rings import create_ring
from bezout.languages.singular.coefficients.declarations import DEFAULT_CHARACTERISTIC
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.transfer import coefficients_from_entry
from bezout.languages.singular.printing.texts import locality
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.names import read
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.grading import degree_weights
from bezout.languages.singular.values.orderings import completed
from bezout.languages.singular.values.ring_lists import ordering_from_list, ring_sum, with_relations
from bezout.languages.singular.values.transfer import carried, evaluated_in, padded
from bezout.languages.singular.values.types import IntVec, List, Number, Ring, Value, Variable, ring_of
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.parameters import RationalFunctions

procedure = Library("ring.lib")
_RING = "ring r = 0,(x,y),dp; "


def changed(state: State, old: Ring, algebra: PolynomialRing, by_name: bool = False) -> Ring:
    """The new ring takes over the relations of the old."""
    relations = carried(
        Ideal.of(old.algebra, old.relations), old.algebra, algebra, None if by_name else algebra.generators
    )
    return with_relations(algebra, [relations], state.depth)


@procedure("changeord", example=_RING + 'def s = changeord(list(list("lp", 1:2))); s;')
def changeord(state: State, blocks: List, r: Ring | None = None) -> Ring:
    """The ring, or the basering, with the ordering given as in a `ringlist`."""
    r = r or state.basering("`changeord`")
    return changed(state, r, r.algebra.with_ordering(ordering_from_list(blocks.items, len(r.indices))))


@procedure("changechar", example=_RING + "def s = changechar(list(7)); s;")
def changechar(state: State, coefficients: Value, r: Ring | None = None) -> Ring:
    """With the coefficients of the first entry of a `ringlist`."""
    r = r or state.basering("`changechar`")
    given = coerced(state, "list", [coefficients])
    base = coefficients_from_entry(given.items[0] if len(given.items) == 1 and given.items != ["integer"] else given)
    return changed(state, r, polynomial_ring(base, r.algebra.names, r.algebra.ordering))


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
    """With other names for the variables: "a,b,c", or "t()" for t(1), t(2), ... If they are more or fewer than before,
    the last block of the ordering changes its size."""
    r = r or state.basering("`changevar`")
    old, is_pattern = r.algebra, len(names) == 1 or names.endswith(("(", "()"))
    new = _names(names, len(old.names)) if is_pattern else create_ring(state, 0, f"({names})", "dp").algebra.names
    last = max(k for k, b in enumerate(old.ordering.blocks) if b.size)
    blocks = [replace(b, size=1) if k == last and not b.weights else b for k, b in enumerate(old.ordering.blocks)]
    return changed(state, r, polynomial_ring(old.base, new, completed(blocks, len(new))))


@procedure("defring", example='def s = defring("0", 3, "x(", "lp"); s;')
def defring(state: State, coefficients: str, count: int, names: str, ordering: str) -> Ring:
    """A ring with so many variables."""
    field, blocks = (part if part.lstrip().startswith("(") else f"({part})" for part in (coefficients, ordering))
    return create_ring(state, field, f"({','.join(_names(names, count))})", blocks)


def _plain_ring(state: State, count: int, characteristic: int, ordering: str) -> Ring:
    letters = "xyzabcdefghijklmnopqrstuvw"
    names = ",".join(letters[:count]) if 0 < count <= len(letters) else "x("
    return defring(state, str(characteristic), count, names, ordering)


@procedure("defrings", example="def s = defrings(2); s;")
def local_ring(state: State, count: int, characteristic: int = DEFAULT_CHARACTERISTIC) -> Ring:
    """A ring with so many variables, from x on, under ds."""
    return _plain_ring(state, count, characteristic, "ds")


@procedure("defringp", example="def s = defringp(2, 0); s;")
def global_ring(state: State, count: int, characteristic: int = DEFAULT_CHARACTERISTIC) -> Ring:
    """A ring in so many variables, under dp."""
    return _plain_ring(state, count, characteristic, "dp")


@procedure("changeordTo", example=_RING + 'def s = changeordTo(r, "lp"); s;')
def with_ordering_named(state: State, r: Ring, name: str) -> Ring:
    """With one block of this ordering."""
    return changeord(state, List([List(["C", 0]), List([name, IntVec([1] * len(r.indices))])]), r)


@procedure("extendring", example=_RING + 'def s = extendring(2, "t(", "lp"); s;')
def extendring(state: State, count: int, names: str, ordering: str, behind: int = 0, r: Ring | None = None) -> Ring:
    """With so many more variables under their own ordering, before the old ones, or `behind` them if that is 1. Those
    that the sizes of their blocks leave over, as in "dp(2)" for three, go under the old ordering."""
    r = r or state.basering("`extendring`")
    new = defring(state, "0", count, names, ordering).algebra
    more = Ring(polynomial_ring(r.algebra.base, new.names, new.ordering), state.depth)
    both = ring_sum(r, more, state.depth) if behind else ring_sum(more, r, state.depth)
    leading = [each.blocks[0] for each in (r.algebra.ordering, new.ordering) if each.blocks[0].kind in ("c", "C")]
    blocks = [leading[0], *both.algebra.ordering.monomial_blocks] if leading else list(both.algebra.ordering.blocks)
    if not behind and (size := re.search(r"[lrdD][ps]\((\d+)\)$", ordering)):
        k = bool(leading) + len(new.ordering.monomial_blocks) - 1
        blocks[k] = replace(blocks[k], size=int(size[1]))
    return changed(state, both, both.algebra.with_ordering(completed(blocks, len(both.indices))))


@procedure("extendring")
def extend_by_blocks(
    state: State, count: int, names: str, ordering: str, sizes: IntVec, behind: int = 0, r: Ring | None = None
) -> Ring:
    """The `intvec` has the sizes of the blocks. For a weighted block, its size and its weights come before them.
    The last block takes all new variables that are left."""
    kinds, numbers = ordering.replace(" ", "").split(","), list(sizes.items)
    if not any(numbers):
        return extendring(state, count, names, ordering, behind, r)
    k = numbers.pop(0) if "w" in ordering.lower() else 0
    weights, others = ",".join(map(str, numbers[:k])), iter(numbers[k:])
    given = ("" if kind in ("c", "C") else weights if "w" in kind.lower() else next(others, "") for kind in kinds)
    blocks = (f"{kind}({text})" if text else kind for kind, text in zip(kinds, given, strict=True))
    return extendring(state, count, names, f"({','.join(blocks)})", behind, r)


@procedure("addvarsTo", example=_RING + 'addvarsTo(r, list("s", "t"), 1);')
def with_variables(state: State, r: Ring, names: List, how: int) -> Ring:
    """With more variables behind the old ones. For 0 the ordering is dp; for 1 it is two blocks of dp; and for 2 it is
    the old one, followed by dp."""
    old, n, k = r.algebra, len(r.indices), len(names.items)
    if how not in (0, 1, 2) or not k or not all(isinstance(name, str) for name in names.items):
        raise BadValue("a list of names is wanted, and then 0, 1 or 2.")
    before = [[Block("C")], [Block("C"), Block("dp", n)], old.ordering.blocks][how]
    ordering = Ordering((*before, Block("dp", k if how else n + k)))
    return changed(state, r, polynomial_ring(old.base, (*old.names, *names.items), ordering), by_name=True)


@procedure("addNvarsTo", example=_RING + 'addNvarsTo(r, 2, "t", 0);')
def with_indexed_variables(state: State, r: Ring, count: int, letter: str, how: int) -> Ring:
    """As `addvarsTo`, for so many variables with one letter and an index."""
    return with_variables(state, r, List(list(_names(f"{letter}(", count))), how)


@procedure(
    "preimageLoc",
    example=_RING + 'ring s = 0,t,ds; map f = r, t2, t3; ideal I = t4-t5; setring r; preimageLoc("s", "f", "I");',
)
def local_preimage(state: State, ring: str, phi: str, ideal: str) -> Ideal:
    """`preimage`, where the target may be a local ring. The arguments are given by their names."""
    source, home = state.algebra("`preimageLoc`"), coerced(state, "ring", [read(state, ring)])
    images, i = evaluated_in(
        state, home, lambda: [coerced(state, "ideal", [read(state, name)]) for name in (phi, ideal)]
    )
    there = state.quotient_ring(home)
    graph = Graph(source, there, padded(images.generators, source, there.ring), contraction(there, i).generators)
    return state.quotient_ring().basis(Module.of_ideal(graph.kernel())).ideal


@procedure("ringtensor", example=_RING + "ring s = 0,t,lp; def both = ringtensor(r, s); both;")
def ringtensor(state: State, first: Ring, *others: Ring) -> Ring:
    """The sum of the rings."""
    return reduce(lambda r, s: ring_sum(r, s, state.depth), others, first)


def _copy_all(state: State, source: Ring, suffix: str, images: Sequence[Polynomial] | None) -> None:
    target = state.algebra()
    for name, variable in list(source.variables.items()):
        if ring_of(variable.value):
            value = carried(variable.value, source.algebra, target, images)
            name = f"{name}_{suffix}" if suffix else name
            state.declare(name, Variable(variable.type_name, value, variable.declared))
            if state.depth:
                state.export(name)


@procedure("fetchall", example=_RING + "poly f = xy; ring s = 0,(a,b),lp; fetchall(r); f;")
def fetchall(state: State, source: Ring, suffix: str = "") -> None:
    """`fetch` every value of the ring, under its own name. The copies are global."""
    _copy_all(state, source, suffix, state.algebra().generators)


@procedure("imapall", example=_RING + "poly f = xy2; ring s = 0,(y,x),lp; imapall(r); f;")
def imapall(state: State, source: Ring, suffix: str = "") -> None:
    """`imap` every value of the ring, under its own name."""
    _copy_all(state, source, suffix, None)


@procedure("mapall", example=_RING + "poly f = xy2; ring s = 0,t,lp; mapall(r, ideal(t, t2)); f;")
def mapall(state: State, source: Ring, images: Ideal, suffix: str = "") -> None:
    """Map every value of the ring, under its own name."""
    _copy_all(state, source, suffix, images.generators)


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


@procedure("hasMixedOrdering", example=_RING + "hasMixedOrdering();")
def has_mixed_ordering(state: State) -> int:
    """Whether the basering has variables greater than 1, and others less."""
    return int(locality(state.algebra("`hasMixedOrdering`")) == "mixed")


@procedure("hasCommutativeVars", example=_RING + "hasCommutativeVars(r);")
def is_commutative(r: Ring) -> int:
    """1, since every ring here is commutative."""
    return 1


@procedure("hasNumericCoeffs", example=_RING + "hasNumericCoeffs(r);")
def has_floats(r: Ring) -> int:
    """Whether the coefficients are floating-point numbers."""
    return int(not kind_of(r.algebra.base).is_exact)


@procedure("hasQQCoefficient", example=_RING + "hasQQCoefficient(r);")
def has_rationals(r: Ring) -> int:
    """Whether they are the rational numbers."""
    return int(r.algebra.base is QQ)


@procedure("hasZpCoefficient", example=_RING + "hasZpCoefficient(r);")
def has_prime_field(r: Ring) -> int:
    """Whether they are a finite prime field."""
    return int(isinstance(r.algebra.base, PrimeField))


@procedure("hasAlgExtensionCoefficient", example=_RING + "hasAlgExtensionCoefficient(r);")
def has_minpoly(r: Ring) -> int:
    """Whether they have been given a `minpoly`."""
    return int(
        (kind := kind_of(r.algebra.base)).is_exact and bool(kind.minpoly) and not isinstance(kind.base, ConwayField)
    )


@procedure("hasGFCoefficient", example=_RING + "hasGFCoefficient(r);")
def has_galois_field(r: Ring) -> int:
    """Whether they are a finite field that was declared by its size, as in (9,a)."""
    return int(isinstance(r.algebra.base, ConwayField))


@procedure("hasZp_aCoefficient", example=_RING + "hasZp_aCoefficient(r);")
def has_finite_extension(r: Ring) -> int:
    """Whether they are a finite field that was given by a `minpoly`."""
    return has_minpoly(r) if r.algebra.characteristic else 0


@procedure("hasTransExtensionCoefficient", example=_RING + "hasTransExtensionCoefficient(r);")
def has_free_parameters(r: Ring) -> int:
    """Whether they are rational functions in parameters."""
    return int(isinstance(r.algebra.base, RationalFunctions))


@procedure("optionIsSet", example='optionIsSet("redSB");')
def is_set(state: State, name: str) -> int:
    """Whether the option is on."""
    return int(state.has_option(name))


@procedure("isSubModule", example=_RING + "isSubModule(ideal(x), ideal(x, y));")
def is_submodule(state: State, m: Module, n: Module) -> int:
    """Whether the first lies in the second."""
    return int(not state.quotient_ring().normal_forms(m, state.quotient_ring().basis(n)))


@procedure("rootofUnity", example="ring r = (0,a),x,dp; minpoly = rootofUnity(6); a^3;")
def cyclotomic(state: State, n: int) -> Number:
    """The n-th cyclotomic polynomial in the one parameter, to be the `minpoly`. For 0 it is 0."""
    ring = state.algebra("`rootofUnity`")
    parameters = kind_of(ring.base).parameters
    if n == 0:
        return Number(ring, ring.base.zero)
    if n < 0 or len(parameters) != 1:
        raise BadValue("`rootofUnity` needs a positive order, and a ring with one parameter.")
    limits.check_entries(n)
    terms = enumerate(fmpz_poly.cyclotomic(n).coeffs())
    return Number(ring, ring.base.sum(ring.base.from_int(int(c)) * ring.base.power(parameters[0], k) for k, c in terms))
