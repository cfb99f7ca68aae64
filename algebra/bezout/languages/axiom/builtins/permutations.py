"""Permutations, and the groups that they generate."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.categories import CommutativeRing, OrderedSet
from bezout.domains.containers import permutations as engine
from bezout.domains.containers.aggregates import lists_of
from bezout.domains.containers.permutations import Permutation, PermutationGroup, Permutations, permutations
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, convert, converter
from bezout.languages.axiom.values.inference import join
from bezout.languages.axiom.values.shared import frozen
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.describing import omitted
from bezout.layout.formulas import integer, raised
from bezout.layout.nodes import ONE, Fenced, Node, Row, Words, row, separated
from bezout.layout.structures import shared_among


def _spaced(nodes: Iterable[Node]) -> Node:
    return Fenced(Row(tuple(part for node in nodes for part in (Words(" "), node))[1:]))


def _can_be_keys(S: Type) -> bool:
    try:
        hash(getattr(S.domain, "one", None))
    except TypeError:
        return False
    return True


class _Permutations(Constructor):
    is_container = True

    def __call__(self, *arguments: Any) -> Type:
        (S,) = arguments
        can_change = any(
            T.constructor in (*c.COLLECTIONS, *c.MATRICES) or T.constructor.is_container for T in S.tower()
        )
        if can_change or not isinstance(S.domain, OrderedSet | CommutativeRing) or not _can_be_keys(S):
            raise NotSupported(f"permutations of values of type {S} are not supported.", "Number them.")
        return super().__call__(S)

    def join(self, S: Type, T: Type) -> Type | None:
        """So that 1 can stand for the identity."""
        return S if T is c.PI else T if S is c.PI else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        def identity(n: fmpz) -> Permutation:
            if n != 1:
                raise Inconvertible
            return Permutation()

        if T.constructor is not self:
            return None
        if S.constructor is self:
            points = converter(c.List(S.base), c.List(T.base))
            return lambda p: of_images([points(Chain(p.images)), points(Chain(p.images.values()))])
        if S.constructor is c.List:
            make, U = (of_cycles, c.List(T.base)) if S.base.constructor is c.List else (of_cycle, T.base)
            return lambda members: make(converter(S, c.List(U))(members))
        return identity if S in c.INTEGERS else None

    def layout(self, T: Type, a: Permutation, notation: Notation) -> Node:
        cycles = T.domain.cycles(a)
        each = shared_among(notation, len(cycles))

        def written(cycle: list[Any]) -> Node:
            return _spaced(each.shortened(cycle, lambda b: layout(T.base, b, each), lambda n: omitted(n, "points")))

        return row(*notation.shortened(cycles, written, lambda n: omitted(n, "cycles"))) if cycles else ONE

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        cycles = (", ".join(typed(Value(value.type.base, a)) for a in z) for z in value.type.domain.cycles(value.raw))
        return f"[[{'], ['.join(cycles)}]]" if value.raw.images else "1"

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        if len(indices) != 1 or (S := join(value.type.base, indices[0].type)) is None:
            return None
        return Value(S, convert(value, self(S)).raw(frozen(convert(indices[0], S).raw)))


class _Groups(Constructor):
    is_container = True

    def converter(self, S: Type, T: Type) -> Converter | None:
        if S.constructor is self and T.constructor in (self, c.List):
            return lambda G: converter(c.List(PERMUTATIONS(S.base)), T)(Chain(G.generators))
        if S.constructor is c.List:
            return lambda members: PermutationGroup(converter(S, c.List(PERMUTATIONS(T.base)))(members))
        return None

    def layout(self, T: Type, a: PermutationGroup, notation: Notation) -> Node:
        each = shared_among(notation, len(a.generators))
        nodes = notation.shortened(
            a.generators, lambda p: layout(PERMUTATIONS(T.base), p, each), lambda n: omitted(n, "generators")
        )
        return Fenced(separated(nodes), "⟨", "⟩")

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"[{', '.join(typed(Value(PERMUTATIONS(value.type.base), p)) for p in value.raw.generators)}]"

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value | None:
        if len(indices) != 1:
            return None
        i = position(convert(indices[0], c.INTEGER).raw, len(value.raw.generators))
        return Value(PERMUTATIONS(value.type.base), value.raw.generators[i])


class _Partitions(Constructor):
    def converter(self, S: Type, T: Type) -> Converter | None:
        if S.constructor is self:
            return lambda parts: converter(c.List(c.PI), T)(Chain(parts))
        return lambda a: tuple(sorted(converter(S, c.List(c.PI))(a), reverse=True))

    def layout(self, T: Type, a: Sequence[fmpz], notation: Notation) -> Node:
        return _spaced(raised(integer(n), len(list(equal))) for n, equal in groupby(a))

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return f"[{', '.join(map(str, value.raw))}]"


PERMUTATIONS = _Permutations("Permutation PERM", "SetCategory", permutations, "Permutations, written as cycles.")
_Groups("PermutationGroup PERMGRP", "SetCategory", doc="The groups that are generated by permutations.")
_Partitions("Partition PRTITION", "", lambda: lists_of(c.PI.domain), "Sums of positive integers, in any order.")
_P, _G = "cycles [[1, 2, 3], [4, 5]]", "dihedralGroup 4"


_ONE = "Permutation D"
builtin("inv", f"{_ONE} -> {_ONE}")(Permutation.inverse)
builtin("recip", f'{_ONE} -> Union({_ONE}, "failed")')(Permutation.inverse)
builtin("/", f"({_ONE}, {_ONE}) -> {_ONE}")(lambda p, q: p * q.inverse())


@builtin("^", f"({_ONE}, Integer) -> {_ONE}")
def power(D: Any, p: Permutation, n: fmpz) -> Any:
    return permutations(D).power(p.inverse() if n < 0 else p, abs(int(n)))


@builtin("conjugate", f"({_ONE}, {_ONE}) -> {_ONE}")
def conjugate(p: Permutation, q: Permutation) -> Permutation:
    """Of permutations, inv(q)*p*q."""
    return q.inverse() * p * q


@builtin("commutator", f"({_ONE}, {_ONE}) -> {_ONE}")
def commutator(p: Permutation, q: Permutation) -> Permutation:
    """Of permutations, inv(p)*inv(q)*p*q."""
    return p.inverse() * conjugate(p, q)


@builtin("cycle", "List D -> Permutation D", "SetCategory", "cycle [1, 2, 3]")
def of_cycle(points: Iterable[Any]) -> Permutation:
    """The permutation that takes each point to the next, and the last to the first."""
    return Permutation.cycle([*map(frozen, points)])


@builtin("cycles", "List List D -> Permutation D", "SetCategory", _P)
def of_cycles(cycles: Iterable[Iterable[Any]]) -> Permutation:
    """The product of these cycles. In a product of permutations, the last acts first."""
    product = Permutation()
    for points in cycles:
        product *= of_cycle(points)
    return product


@builtin(
    "coercePreimagesImages", "List List D -> Permutation D", "SetCategory", "coercePreimagesImages [[1, 2], [2, 1]]"
)
def of_images(rows: Sequence[Iterable[Any]]) -> Permutation:
    """The permutation that takes the points of the first list to those of the second."""
    if len(rows) != 2:
        raise BadValue("two lists are needed: the points, and their images.")
    return Permutation.taking(*([*map(frozen, points)] for points in rows))


@builtin("coerceListOfPairs", "List List D -> Permutation D", "SetCategory", "coerceListOfPairs [[1, 2], [2, 1]]")
def of_pairs(pairs: Sequence[Sequence[Any]]) -> Permutation:
    """The permutation that takes the first point of each pair to the second."""
    if any(len(pair) != 2 for pair in pairs):
        raise BadValue("each list must have a point and its image.")
    return of_images([[pair[i] for pair in pairs] for i in (0, 1)])


@builtin("coerceImages", "List Integer -> Permutation Integer", example="coerceImages [2, 3, 1]")
def of_numbered_images(images: Sequence[fmpz]) -> Permutation:
    """The permutation that takes 1, 2, ... to these numbers."""
    return of_images([_numbers(len(images)), images])


def _numbers(n: int) -> list[fmpz]:
    limits.check_entries(n)
    return [*map(fmpz, range(1, n + 1))]


def _of_permutation(name: str, result: str, doc: str, answer: Callable[[Permutations, Permutation], Any]) -> None:
    def of_permutation(D: Any, p: Permutation) -> Any:
        return answer(permutations(D), p)

    of_permutation.__doc__ = doc
    builtin(name, f"Permutation D -> {result}", example=f"{name} {_P}")(of_permutation)


def _two_rows(S: Permutations, p: Permutation) -> list[list[Any]]:
    points = [a for cycle in S.cycles(p) for a in cycle]
    return [points, [*map(p, points)]]


def _lengths(S: Permutations, p: Permutation) -> tuple[fmpz, ...]:
    return tuple(fmpz(len(cycle)) for cycle in reversed(S.cycles(p)))


_COUNT = "NonNegativeInteger"
_of_permutation("order", _COUNT, "The least n > 0 for which p^n is the identity.", Permutations.order)
_of_permutation("sign", "Integer", "1 for an even permutation, and -1 for an odd one.", Permutations.sign)
_of_permutation("even?", "Boolean", "", lambda S, p: S.sign(p) > 0)
_of_permutation("odd?", "Boolean", "", lambda S, p: S.sign(p) < 0)
_of_permutation("degree", _COUNT, "The number of points that are moved.", lambda S, p: len(p.images))
_of_permutation("movedPoints", "Set D", "The points that are moved.", lambda S, p: p.images)
_of_permutation("numberOfCycles", _COUNT, "Fixed points do not count.", lambda S, p: len(S.cycles(p)))
_of_permutation("cyclePartition", "Partition", "The lengths of the cycles, without the fixed points.", _lengths)
_of_permutation("listRepresentation", "Record(preimage: List D, image: List D)", "Its two rows.", _two_rows)


@builtin("eval", "(Permutation D, D) -> D", special=True)
def image(p: Permutation, a: Any) -> Any:
    return p(frozen(a))


@builtin("permutationGroup", "List Permutation D -> PermutationGroup D", example=f"permutationGroup [{_P}]")
def generated(generators: Iterable[Permutation]) -> PermutationGroup:
    """The group that these permutations generate."""
    return PermutationGroup(generators)


def _family(name: str, doc: str, make: Callable[[Sequence[fmpz]], PermutationGroup]) -> None:
    def on_points(points: int | Iterable[fmpz]) -> PermutationGroup:
        return make(_numbers(points) if isinstance(points, int) else list(points))

    on_points.__doc__ = f"{doc} the points 1..n, or those in a list."
    for source in ("PositiveInteger", "List Integer"):
        builtin(name, f"{source} -> PermutationGroup Integer", example=f"{name} 4")(on_points)


_family("symmetricGroup", "The group of all permutations of", engine.symmetric_group)
_family("alternatingGroup", "The group of the even permutations of", engine.alternating_group)
_family("cyclicGroup", "The group that is generated by one cycle through", engine.cyclic_group)
_family("dihedralGroup", "The group of the symmetries of a polygon whose corners are", engine.dihedral_group)


def _of_group(name: str, result: str, doc: str, answer: Callable[[PermutationGroup], Any]) -> None:
    def of_group(G: PermutationGroup) -> Any:
        return answer(G)

    of_group.__doc__ = doc
    builtin(name, f"PermutationGroup D -> {result}", example=f"{name} {_G}")(of_group)


def _orbits(G: PermutationGroup) -> Iterator[list[Any]]:
    seen = set[Any]()
    for a in G.moved_points():
        if a not in seen:
            seen.update(found := G.orbit(a))
            yield found


_of_group("order", _COUNT, "The number of elements of a group.", PermutationGroup.order)
_of_group("degree", _COUNT, "", lambda G: len(G.moved_points()))
_of_group("movedPoints", "Set D", "", PermutationGroup.moved_points)
_of_group("generators", "List Permutation D", "", lambda G: G.generators)
_of_group("members", "List Permutation D", "All elements of a group.", PermutationGroup.elements)
_of_group("orbits", "Set Set D", "The orbits of the points that a group moves.", _orbits)


@builtin("orbit", "(Permutation D, D) -> Set D", example=f"orbit({_P}, 4); orbit({_G}, set [1, 3])")
@builtin("orbit", "(PermutationGroup D, D) -> Set D")
def orbit(G: Permutation | PermutationGroup, a: Any) -> list[Any]:
    """The images of a point, or of a list or a set of points."""
    return (PermutationGroup([G]) if isinstance(G, Permutation) else G).orbit(frozen(a))


@builtin("orbit", "(PermutationGroup D, Set D) -> Set Set D")
def orbit_of_set(G: PermutationGroup, points: Iterable[Any]) -> list[Any]:
    return G.orbit(frozenset(map(frozen, points)), lambda p, some: frozenset(map(p, some)))


@builtin("orbit", "(PermutationGroup D, List D) -> Set List D")
def orbit_of_list(G: PermutationGroup, points: Iterable[Any]) -> list[Any]:
    return G.orbit(tuple(map(frozen, points)), lambda p, some: tuple(map(p, some)))


@builtin("member?", "(Permutation D, PermutationGroup D) -> Boolean")
def is_member(p: Permutation, G: PermutationGroup) -> bool:
    return p in G


@builtin("<=", "(PermutationGroup D, PermutationGroup D) -> Boolean")
def is_subgroup(H: PermutationGroup, G: PermutationGroup) -> bool:
    return H <= G


@builtin("<", "(PermutationGroup D, PermutationGroup D) -> Boolean")
def is_proper_subgroup(H: PermutationGroup, G: PermutationGroup) -> bool:
    return H <= G and H.order() < G.order()
