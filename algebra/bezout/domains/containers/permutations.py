"""Permutations that move finitely many elements of a set, and the groups that some of them generate."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property, cmp_to_key
from math import lcm
from random import Random
from typing import Any, TypeVar

from bezout import limits, progress
from bezout.categories import OrderedSet, SetCategory
from bezout.categories.sets import Group
from bezout.domains.construction import constructor
from bezout.domains.written_order import compare
from bezout.errors import BadValue

H = TypeVar("H", bound=Hashable)


class Permutation:
    """`images` has only the points that are moved. In p*q, first q acts and then p."""

    __slots__ = ("images",)

    def __init__(self, pairs: Iterable[tuple[Any, Any]] = ()) -> None:
        self.images = {a: b for a, b in pairs if a != b}

    @staticmethod
    def taking(points: Sequence[Any], images: Sequence[Any]) -> Permutation:
        if not len(points) == len(images) == len({*points}) or {*points} != {*images}:
            raise BadValue("this is no permutation: each point must occur once, and once as an image.")
        return Permutation(zip(points, images, strict=True))

    @staticmethod
    def cycle(points: Sequence[Any]) -> Permutation:
        return Permutation.taking(points, [*points[1:], *points[:1]])

    def __call__(self, a: Any) -> Any:
        return self.images.get(a, a)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Permutation) and self.images == other.images

    def __hash__(self) -> int:
        return hash(frozenset(self.images.items()))

    def __mul__(self, other: Permutation) -> Permutation:
        image = self.images.get
        return Permutation((self.images | {a: image(b, b) for a, b in other.images.items()}).items())

    def inverse(self) -> Permutation:
        return Permutation((b, a) for a, b in self.images.items())


def orbit(start: H, images: Callable[[H], Iterable[H]]) -> list[H]:
    """All that can be reached from the start, in the order in which it is found."""
    found, seen = [start], {start}
    for a in found:
        for b in images(a):
            if b not in seen:
                seen.add(b)
                found.append(b)
        limits.check_entries(len(found))
    return found


class Permutations(Group[Any], OrderedSet[Any]):
    """They are ordered by their cycles, which has nothing to do with their product."""

    one = Permutation()
    attributes = frozenset({"canonical"})

    def __init__(self, base: SetCategory[Any]) -> None:
        self.base = base

    def random(self, rng: Random) -> Permutation:
        points = list(dict.fromkeys(self.base.random(rng) for _ in range(6)))
        return Permutation.taking(points, rng.sample(points, len(points)))

    def inverse(self, a: Permutation) -> Permutation:
        return a.inverse()

    def _rank(self, a: Any) -> Any:
        return cmp_to_key(lambda a, b: compare(self.base, a, b))(a)

    def cycles(self, p: Permutation) -> list[list[Any]]:
        """The disjoint cycles, the shortest first. Each starts at its least point."""
        cycles, seen = [], set[Any]()
        for start in sorted(p.images, key=self._rank):
            if start not in seen:
                cycles.append(orbit(start, lambda a: [p(a)]))
                seen.update(cycles[-1])
        return sorted(cycles, key=len)

    def order(self, p: Permutation) -> int:
        return lcm(*map(len, self.cycles(p)))

    def sign(self, p: Permutation) -> int:
        return -1 if (len(p.images) - len(self.cycles(p))) % 2 else 1

    def less(self, a: Permutation, b: Permutation) -> bool:
        left, right = ([(len(cycle), [*map(self._rank, cycle)]) for cycle in self.cycles(p)] for p in (a, b))
        return left < right


@constructor
def permutations(base: SetCategory[Any]) -> Permutations:
    return Permutations(base)


class _StabilizerChain:
    """A group, as the cosets of the `stabilizer` of one `point` (Knuth 1991).

    For each b in the orbit of the point, `cosets` has an element that takes the point to b, and its inverse.
    """

    def __init__(self) -> None:
        self.generators: list[Permutation] = []
        self.point: Any = None
        self.cosets: dict[Any, tuple[Permutation, Permutation]] = {}
        self.stabilizer: _StabilizerChain | None = None

    def order(self) -> int:
        return len(self.cosets) * self.stabilizer.order() if self.stabilizer else 1

    def __contains__(self, p: Permutation) -> bool:
        level = self
        while level.stabilizer and (coset := level.cosets.get(b := p(level.point))):
            p, level = p if b == level.point else coset[1] * p, level.stabilizer
        return not p.images

    def add(self, p: Permutation) -> None:
        """By Schreier's lemma, the products that lead to a known coset give generators of the stabilizer."""
        if p in self:
            return
        if self.stabilizer is None:
            self.point, self.stabilizer = next(iter(p.images)), _StabilizerChain()
            self.cosets[self.point] = Permutation(), Permutation()
        self.generators.append(p)
        progress.report("permutation group: finding its chain of stabilizers")
        waiting = [p * q for q, _ in self.cosets.values()]
        for q in waiting:
            if coset := self.cosets.get(q(self.point)):
                self.stabilizer.add(coset[1] * q)
            else:
                self.cosets[q(self.point)] = q, q.inverse()
                waiting += (g * q for g in self.generators)


class PermutationGroup:
    def __init__(self, generators: Iterable[Permutation]) -> None:
        self.generators = tuple(generators)

    def __reduce__(self) -> tuple[Any, ...]:
        return PermutationGroup, (self.generators,)

    @cached_property
    def _chain(self) -> _StabilizerChain:
        chain = _StabilizerChain()
        for p in self.generators:
            chain.add(p)
        return chain

    def order(self) -> int:
        return self._chain.order()

    def __contains__(self, p: Permutation) -> bool:
        return p in self._chain

    def __le__(self, other: PermutationGroup) -> bool:
        return all(p in other for p in self.generators)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PermutationGroup) and self <= other <= self

    def moved_points(self) -> list[Any]:
        return list(dict.fromkeys(a for p in self.generators for a in p.images))

    def orbit(self, start: H, act: Callable[[Permutation, H], H] = Permutation.__call__) -> list[H]:
        return orbit(start, lambda a: (act(p, a) for p in self.generators))

    def elements(self) -> list[Permutation]:
        limits.check_entries(self.order())
        return self.orbit(Permutation(), Permutation.__mul__)


def cyclic_group(points: Sequence[Any]) -> PermutationGroup:
    return PermutationGroup([Permutation.cycle(points)])


def symmetric_group(points: Sequence[Any]) -> PermutationGroup:
    return PermutationGroup(dict.fromkeys(map(Permutation.cycle, (points, points[:2]))))


def alternating_group(points: Sequence[Any]) -> PermutationGroup:
    """A cycle of even length is odd, and a transposition makes up for that."""
    front, back, three = map(Permutation.cycle, (points[:2], points[2:], points[:3]))
    if len(points) < 4:
        return PermutationGroup([three if len(points) == 3 else Permutation()])
    return PermutationGroup([back if len(points) % 2 else front * back, three])


def dihedral_group(points: Sequence[Any]) -> PermutationGroup:
    """The symmetries of a polygon that has these corners."""
    if len(points) < 3:
        raise BadValue("a polygon has at least three corners.")
    return PermutationGroup([Permutation.cycle(points), Permutation.taking(points, points[::-1])])
