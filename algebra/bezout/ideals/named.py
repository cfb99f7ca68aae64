"""The ideals of any ring of polynomials over a field as the elements of a domain, and the residues modulo one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any

from bezout.categories import CommutativeRing, Ring, SetCategory
from bezout.domains.construction import constructor
from bezout.errors import BadValue
from bezout.groebner import groebner_basis, normal_forms
from bezout.ideals import operations, staircase
from bezout.ideals.ideal import Ideal
from bezout.ideals.rings import block_ring, moved, moved_back
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.any_variables import NamedPolynomial, in_one_ring


@dataclass(frozen=True, eq=False)
class Generated:
    """The ideal of these polynomials of `ring`, which may be the one in any variables."""

    ring: Any
    generators: tuple[Any, ...]
    is_basis: bool = field(default=False, compare=False)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Generated) and self.lies_in(other) and other.lies_in(self)

    def __hash__(self) -> int:
        return 0

    def beside(self, *others: Generated, names: Sequence[str] = ()) -> list[Ideal]:
        """This ideal and the others, in one ring with finitely many variables, among which are these."""
        if isinstance(self.ring, PolynomialRing):
            return [Ideal.of(self.ring, a.generators, a.is_basis) for a in (self, *others)]
        zero, *rest = in_one_ring(
            self.ring.zero, *(g for a in (self, *others) for g in a.generators), self.ring.zero, having=tuple(names)
        )
        found = iter(rest)
        return [Ideal.of(zero.ring, [next(found) for _ in a.generators]) for a in (self, *others)]

    def result(self, ideal: Ideal) -> Generated:
        """An ideal of that ring, by its reduced basis with the greatest leading monomial first."""
        basis = [g.ring.normal(g) for g in reversed(ideal.basis().generators) if g]  # type: ignore[attr-defined]
        is_named = not isinstance(self.ring, PolynomialRing)
        return Generated(self.ring, tuple(map(NamedPolynomial.of, basis) if is_named else basis), True)

    def combined(self, operation: Callable[..., Ideal], *others: Generated) -> Generated:
        return self.result(operation(*self.beside(*others)))

    def basis(self) -> Generated:
        return self.combined(lambda ideal: ideal)

    def __add__(self, other: Generated) -> Generated:
        return Generated(self.ring, self.generators + other.generators).basis()

    def __mul__(self, other: Generated) -> Generated:
        return Generated(self.ring, tuple(f * g for f in self.generators for g in other.generators)).basis()

    def lies_in(self, other: Generated) -> bool:
        a, b = self.beside(other)
        return operations.contains(b, a.generators)

    def dimension(self, names: Sequence[str] | None = None) -> int:
        """In these variables, with the others as parameters. By default they are those of the ring, or that occur."""
        if names is None and isinstance(self.ring, PolynomialRing):
            return operations.dimension(*self.beside())
        names = [*dict.fromkeys([x for g in self.generators for x in g.variables()] if names is None else names)]
        (ideal,) = self.beside(names=names)
        ring, k = ideal.ring, len(names)
        sources = [*map(ring.names.index, names), *(i for i, x in enumerate(ring.names) if x not in names)]
        blocks = block_ring(ring, k, len(sources) - k)
        basis = Ideal.of(blocks, (moved(g, blocks, sources) for g in ideal.generators)).basis()
        return staircase.dimension([a[:k] for a in basis.leading_monomials()], k)


class Ideals(SetCategory[Generated]):
    def __init__(self, ring: Any) -> None:
        self.ring = ring

    def of(self, generators: Iterable[Any], is_basis: bool = False) -> Generated:
        return Generated(self.ring, tuple(g for g in generators if g), is_basis)

    def random(self, rng: Random) -> Generated:
        return self.of([self.ring.random(rng)])


@constructor
def ideals_of(ring: Any) -> Ideals:
    return Ideals(ring)


@dataclass(frozen=True)
class Coset:
    """A class modulo an ideal, held as its normal form."""

    ring: Cosets
    representative: Any

    def __bool__(self) -> bool:
        return bool(self.representative)

    def __neg__(self) -> Coset:
        return Coset(self.ring, -self.representative)

    def __add__(self, other: Coset) -> Coset:
        return Coset(self.ring, self.representative + other.representative)

    def __sub__(self, other: Coset) -> Coset:
        return Coset(self.ring, self.representative - other.representative)

    def __mul__(self, other: Coset) -> Coset:
        return self.ring.reduce(self.representative * other.representative)


class Cosets(CommutativeRing[Coset]):
    """k[x]/I for an ideal that is not the whole ring."""

    attributes = frozenset({"canonical"})

    def __init__(self, polynomials: Any, generators: tuple[Any, ...]) -> None:
        self.polynomials, self.base, self.characteristic = polynomials, polynomials.base, polynomials.characteristic
        self.ideal = Generated(polynomials, generators).basis()
        self.zero, self.one = self.from_int(0), self.from_int(1)
        if not self.one:
            raise BadValue("these polynomials generate the whole ring, so that 1 would be 0.")

    def _beside(self, f: Any) -> tuple[list[Polynomial], Polynomial]:
        ideal, single = self.ideal.beside(Generated(self.polynomials, (f,)))
        return [g for g in ideal.generators if g], single.generators[0]

    def _coset(self, f: Polynomial) -> Coset:
        return Coset(self, f if isinstance(self.polynomials, PolynomialRing) else NamedPolynomial.of(f))

    def reduce(self, f: Any) -> Coset:
        basis, g = self._beside(f)
        return self._coset(normal_forms([g], basis)[0])

    def from_int(self, n: int) -> Coset:
        return self.reduce(self.polynomials.from_int(n))

    def scalars(self) -> list[Ring[Any]]:
        return [self, self.base]

    def embed(self, r: Any) -> Coset:
        return Coset(self, self.polynomials.embed(r))

    def random(self, rng: Random) -> Coset:
        return self.reduce(self.polynomials.random(rng))

    def footprint(self, a: Coset) -> int:
        return self.polynomials.footprint(a.representative)  # type: ignore[no-any-return]

    def reciprocal(self, a: Coset) -> Coset | None:
        """If f has the inverse g, then t reduces to g modulo I and t*f - 1, where t is greater than all the rest."""
        basis, f = self._beside(a.representative)
        larger, sources = block_ring(f.ring, 1, len(f.ring.names)), [None, *range(len(f.ring.names))]
        t = larger.generators[0]
        relations = [t * moved(f, larger, sources) - larger.one, *(moved(g, larger, sources) for g in basis)]
        (g,) = normal_forms([t], groebner_basis(larger, relations))
        if 0 in g.variables():
            return None
        inverse = self.reduce(self._coset(moved_back(g, f.ring, sources)).representative)
        return inverse if inverse * a == self.one else None


@constructor
def cosets(polynomials: Any, generators: tuple[Any, ...]) -> Cosets:
    return Cosets(polynomials, generators)
