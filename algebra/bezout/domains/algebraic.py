"""Algebraic numbers, each of which lives in a tower of simple extensions of Q."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from operator import add, mul, sub
from random import Random
from typing import Any

from flint import arb, ctx, fmpq, fmpz

from bezout.categories import Field, PolynomialFactorizationExplicit
from bezout.domains.construction import constructor
from bezout.domains.integers import ZZ
from bezout.domains.rationals import QQ
from bezout.domains.residues import Residue, residue_ring
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import BadValue, NotSupported

_PRECISION = 200


@dataclass(frozen=True)
class Root:
    """Some root of a monic polynomial. Nothing says which, so only what holds for all of them can be computed."""

    name: str
    terms: tuple[tuple[int, Algebraic], ...] = field(compare=False)
    signature: str
    """The terms written out. Two roots are the same if their names and polynomials are."""

    @cached_property
    def below(self) -> Tower:
        return _tower_of(c for _, c in self.terms)


Tower = tuple[Root, ...]
"""Each root comes after those that its polynomial mentions."""


@dataclass(frozen=True, eq=False)
class Algebraic:
    """`value` lies in the field of the tower, and in that of no shorter beginning of it."""

    tower: Tower
    value: Any

    def __bool__(self) -> bool:
        return bool(self.value)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Algebraic) or bool(self.tower) != bool(other.tower):
            return False
        return bool(self.value == other.value) if self.tower == other.tower else not self - other

    def __hash__(self) -> int:
        return 0 if self.tower else hash(self.value)

    def __repr__(self) -> str:
        return repr([([(root.name, root.signature, e) for root, e in powers], c) for powers, c in self.terms()])

    def __neg__(self) -> Algebraic:
        return Algebraic(self.tower, -self.value)

    def __add__(self, other: Algebraic) -> Algebraic:
        return self._combine(add, other)

    def __sub__(self, other: Algebraic) -> Algebraic:
        return self._combine(sub, other)

    def __mul__(self, other: Algebraic) -> Algebraic:
        return self._combine(mul, other)

    def _combine(self, operation: Callable[[Any, Any], Any], other: Algebraic) -> Algebraic:
        tower = self.tower if self.tower == other.tower else _tower_of([self, other])
        return _number(tower, operation(self.value_in(tower), other.value_in(tower)))

    def terms(self) -> Iterator[tuple[tuple[tuple[Root, int], ...], fmpq]]:
        """The number as a polynomial in its roots, with rational coefficients."""
        if not self.tower:
            yield from [((), self.value)] if self else []
            return
        for k, c in self.value.ring.polynomials.terms(self.value.representative):
            for powers, a in _number(self.tower[:-1], c).terms():
                yield ((*powers, (self.tower[-1], k)) if k else powers), a

    def value_in(self, tower: Tower) -> Any:
        """The same number in the field of a tower that has all its roots."""
        if tower == self.tower:
            return self.value
        K = _field(tower)
        if tower[-1] not in _tower_of([self]):
            return K.embed(self.value_in(tower[:-1]))
        return K.sum(
            K.product(K.power(_generator(tower, root), e) for root, e in powers) * Algebraic((), c).value_in(tower)
            for powers, c in self.terms()
        )


def _number(tower: Tower, value: Any) -> Algebraic:
    while tower and value.ring.polynomials.degree(value.representative) < 1:
        tower, value = tower[:-1], value.ring.polynomials.coefficient(value.representative, 0)
    return Algebraic(tower, value)


def _tower_of(numbers: Iterable[Algebraic]) -> Tower:
    """The roots that these numbers mention, and those that their polynomials do."""
    roots = set()
    for a in numbers:
        mentioned = a.tower if len(a.tower) < 2 else {root for powers, _ in a.terms() for root, _ in powers}
        roots |= {below for root in mentioned for below in (*root.below, root)}
    return tuple(sorted(roots, key=lambda root: (len(root.below), root.name, root.signature)))


def _generator(tower: Tower, root: Root) -> Any:
    return _field(tower).generator if tower[-1] == root else _field(tower).embed(_generator(tower[:-1], root))


@lru_cache(maxsize=256)
def _field(tower: Tower) -> Any:
    if not tower:
        return QQ
    ring = univariate_polynomials(_field(tower[:-1]), tower[-1].name)
    extension = residue_ring(ring, ring.from_terms((k, c.value_in(tower[:-1])) for k, c in tower[-1].terms))
    if not isinstance(extension, Field):
        others = ", ".join(root.name for root in tower[:-1])
        raise NotSupported(
            f"the polynomial of the root {tower[-1].name} factors once {others} is adjoined, and nothing says which "
            "factor it is a root of.",
            "Factor the polynomial over the other roots, and take a root of one factor.",
        )
    return extension


class AlgebraicNumbers(Field[Algebraic], PolynomialFactorizationExplicit[Algebraic]):
    """Polynomials over it factor in the field that their coefficients generate."""

    zero, one, characteristic = Algebraic((), fmpq(0)), Algebraic((), fmpq(1)), 0
    attributes = Field.attributes - {"canonical"}

    def scalars(self) -> list[Any]:
        return [self, QQ]

    def embed(self, r: fmpq) -> Algebraic:
        return Algebraic((), r)

    def from_int(self, n: int) -> Algebraic:
        return self.embed(fmpq(n))

    def random(self, rng: Random) -> Algebraic:
        return self.embed(QQ.random(rng)) + self.embed(QQ.random(rng)) * self.square_root(
            self.from_int(rng.choice([2, 3]))
        )

    def reciprocal(self, a: Algebraic) -> Algebraic | None:
        return _number(a.tower, _field(a.tower).reciprocal(a.value)) if a else None

    def root_of(self, ring: Any, f: Any, name: str) -> Algebraic:
        """A root of f, which must be irreducible over the field of its coefficients."""
        if ring.degree(f) < 1:
            raise BadValue("a constant has no root.")
        f = ring.normal(f)
        if ring.degree(f) == 1:
            root: Algebraic = -ring.coefficient(f, 0)
            return root
        if not ring.is_prime(f):
            raise BadValue(
                "this polynomial is not irreducible, so the residues modulo it are not a field.",
                "Factor it, and take a root of one factor.",
            )
        adjoined = Root(name, tuple(ring.terms(f)), repr(ring.terms(f)))
        tower = (*adjoined.below, adjoined)
        return Algebraic(tower, _field(tower).generator)

    def square_root(self, a: Algebraic) -> Algebraic:
        """Of a rational number, with its square factors taken out. The root of n is named `sqrt(n)`."""
        if a.tower:
            raise NotSupported("`sqrt` is supported only for rational numbers.", "Use rootOf(t^2 - a).")
        found = ZZ.factor(a.value.p * a.value.q)
        n = found.unit * ZZ.product(p for p, e in found.factors if e % 2)
        outside = self.embed(fmpq(ZZ.product(p ** (e // 2) for p, e in found.factors), a.value.q))
        if n in (fmpz(0), fmpz(1)):
            return outside if n else self.zero
        ring = univariate_polynomials(self, "x")
        return outside * self.root_of(ring, ring.x * ring.x - ring.from_int(int(n)), f"sqrt({n})")

    def cleared(self, a: Algebraic) -> tuple[Algebraic, fmpz]:
        """A numerator whose coefficients are integers, and the least denominator."""
        d = QQ.content(c for _, c in a.terms()).q
        return a * self.from_int(int(d)), d

    def real_value(self, a: Algebraic) -> arb | None:
        """Where each root in a is the square root of a positive number, which then means the positive one."""
        with ctx.workprec(_PRECISION + 8 * len(repr(a))):  # Its digits bound how much can cancel.
            total = arb(0)
            for powers, c in a.terms():
                term = arb(c)
                for root, _ in powers:
                    if not root.name.startswith("sqrt(") or (square := -root.terms[-1][1].value) < 0:
                        return None
                    term *= arb(square).sqrt()
                total += term
            return total

    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        tower = _tower_of(c for _, c in ring.terms(f))
        over_field: Any = univariate_polynomials(_field(tower), ring.variable)
        found = over_field.factor(over_field.mapped(ring, f, lambda c: c.value_in(tower))).factors
        return [ring.mapped(over_field, p, lambda c: _number(tower, c)) for p, _ in found]

    def subfield(
        self, numbers: Iterable[Algebraic]
    ) -> tuple[Any, Callable[[Algebraic], Any], Callable[[Residue], Algebraic]]:
        """The field of all the roots that these numbers mention, with the maps into it and out of it."""
        tower = _tower_of(numbers)
        return _field(tower), lambda a: a.value_in(tower), lambda value: _number(tower, value)


@constructor
def algebraic_numbers() -> AlgebraicNumbers:
    return AlgebraicNumbers()


AN = algebraic_numbers()
