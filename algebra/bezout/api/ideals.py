"""Ideals and modules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from random import Random
from typing import Any, Generic, NamedTuple, Self, TypeVar

from bezout import ideals, limits
from bezout.api.arguments import items_of, kind_of, whole
from bezout.api.invariants import HilbertSeries, Resolution
from bezout.api.matrices import Matrix, Vector, matrix_in
from bezout.api.polynomials import InRing, Operand, Polynomial, Ring, checked_ring, ring_among
from bezout.api.showing import listing
from bezout.api.solutions import GUARD, Solution, solutions_of
from bezout.categories import Field
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.homology import functors, operations, pruning, resolutions, syzygies
from bezout.ideals import module, singularities
from bezout.ideals.quotient_basis import monomial_basis
from bezout.ideals.quotient_ring import QuotientRing
from bezout.layout.decompositions import Intersection, PrimaryDecomposition
from bezout.modules import Vector as SparseVector

Member = TypeVar("Member")
Given = TypeVar("Given")


class Span(InRing[module.Module], Generic[Member, Given]):
    """What ideals and modules share. An ideal is held as a module of rank 1."""

    def _member(self, v: SparseVector) -> Member:
        raise NotImplementedError

    def _column(self, value: Given) -> module.Module:
        raise NotImplementedError

    @property
    def _R(self) -> QuotientRing:
        return self._ring._inner

    def _like(self, m: module.Module) -> Self:
        return self._in(self._ring, _reduced(self._ring, m))

    def _peer(self, other: object) -> module.Module:
        if not isinstance(other, type(self)):
            raise WrongType(f"{kind_of(self)} is wanted, and this is {kind_of(other)}.")
        self._ring._element(other._ring(0))
        if other._ring != self._ring or other._inner.rank != self._inner.rank:
            raise BadValue("these modules do not lie in the same free module.")
        return other._inner

    def _divisor(self, by: Ideal | Operand) -> ideals.Ideal:
        given = [by._ring(0), *by.generators] if isinstance(by, Ideal) else [by]
        return ideals.Ideal.of(self._R.ring, filter(None, map(self._ring._element, given)))

    @cached_property
    def _basis(self) -> module.Module:
        return self._inner if self._inner.is_basis else self._R.basis(self._inner)

    @property
    def generators(self) -> tuple[Member, ...]:
        """The generators that are not zero."""
        return tuple(self._member(v) for v in self._inner.vectors if v)

    def __iter__(self) -> Iterator[Member]:
        return iter(self.generators)

    def matrix(self) -> Matrix:
        """The matrix whose columns are the generators."""
        m = self._inner.nonzero()
        return matrix_in(self._ring, m.rows if m else [[m.ring.zero]] * m.rank)

    def reduce(self, f: Given) -> Member:
        """The remainder on division by the Gröbner basis. Unless the ordering is global, it holds up to a unit."""
        return self._member(self._R.normal_forms(self._column(f), self._basis).vectors[0])

    def lift(self, f: Given) -> Vector:
        """The coefficients that give the member f as a combination of the generators.

        Under an ordering that is not global they give u*f for a unit u.
        """
        if f not in self:
            raise BadValue("this is no combination of the generators.")
        m = self._inner.nonzero()
        found = syzygies.lift(self._R, m, self._column(f)).quotients.vectors[0] if m else None
        return tuple(map(self._ring._value, found.padded(len(m.vectors)))) if found is not None else ()

    def syzygies(self) -> Module:
        """The module of the relations among the generators."""
        m = self._inner.nonzero()
        found = pruning.thinned(self._R, pruning.presentable(self._R, syzygies.kernel(self._R, m)))
        return Module._in(self._ring, _reduced(self._ring, found.widened(len(m.vectors))))

    def minimal_generators(self) -> tuple[Member, ...]:
        """As few generators as can be. It needs a grading, or a local ordering."""
        pruning.check_minimality(self._R, "minimal sets of generators")
        if not self._R.ring.ordering.is_local and self._R.grading(self._inner) is None:
            raise NotSupported("minimal generators are supported only in the homogeneous and in the local case.")
        return self._like(pruning.fewest_generators(self._R, self._inner)).generators

    def leading_terms(self) -> Self:
        """What the leading terms of all its elements generate."""
        return self._like(
            replace(self._basis, vectors=tuple(v.leading_term for v in self._basis.vectors), is_basis=False)
        )

    def dimension(self) -> int:
        """The Krull dimension of the quotient: that of the set of zeros, and -1 if there are none."""
        return self._R.dimension(self._basis)

    def degree(self) -> int:
        """The degree of the leading terms. Under a local degree ordering it is the multiplicity at the origin."""
        return int(self._R.series(replace(self._basis, shifts=(0,) * self._basis.rank)).multiplicity)

    def colength(self) -> int | None:
        """The dimension of the quotient as a vector space, or None if it is infinite."""
        return singularities.colength(self._R, self._basis)

    def standard_monomials(self, degree: int | None = None) -> tuple[Member, ...]:
        """The monomials that are a basis of the quotient, or of its part of one degree, in increasing order."""
        if degree is None and self.colength() is None:
            raise BadValue("there are infinitely many standard monomials.", "Ask for those of one degree.")
        found = monomial_basis(self._R, self._basis, None if degree is None else whole(degree, "a degree", 0))
        return tuple(map(self._member, sorted(filter(None, found.vectors), key=SparseVector.key)))

    def hilbert_series(self, weights: Iterable[int] | None = None) -> HilbertSeries:
        """The Hilbert series of the quotient by the leading terms. Each variable has the degree 1, or its weight."""
        given = None if weights is None else [whole(w, "a weight", 1) for w in items_of(weights, "weights")]
        if given is not None and len(given) != len(self._R.ring.names):
            raise BadValue("each variable needs one weight.")
        return HilbertSeries._of(self._R.series(self._basis, given))

    def resolution(self, length: int | None = None) -> Resolution:
        """A free resolution of the quotient, with at most `length` maps. It is minimal if it is graded or local."""
        if length is None and self._R.relations:
            raise BadValue("over a quotient ring a resolution may be infinite, so it needs a length.")
        bound = len(self._R.ring.names) + 2 if length is None else whole(length, "a length", 1)
        return Resolution._in(self._ring, resolutions.resolution(self._R, self._inner, bound))

    def ext(self, i: int, other: Ideal | Module) -> Module:
        """A module whose quotient is Ext^i of the quotients by this one and by the other. Ext^0 is Hom."""
        return self._derived(functors.ext, i, other)

    def tor(self, i: int, other: Ideal | Module) -> Module:
        """A module whose quotient is Tor_i of the quotients by this one and by the other."""
        return self._derived(functors.tor, i, other)

    def _derived(self, functor: Any, i: int, other: Ideal | Module) -> Module:
        if not isinstance(other, Span):
            raise WrongType(f"an Ideal or a Module is wanted, and this is {kind_of(other)}.")
        self._ring._element(other._ring(0))
        found = functor(self._R, whole(i, "the index", 0), self._inner, other._inner).presentation
        return Module._in(self._ring, _reduced(self._ring, found if found.rank else module.Module.free(found.ring, 1)))

    def eliminate(self, *variables: Operand) -> Self:
        """What its elements without these variables generate."""
        R = self._R
        found = R.eliminate(self._inner, [self._ring._index(x) for x in variables])
        return self._like(R.basis(found) if R.ring.ordering.is_global else pruning.presentable(R, found))

    def intersection(self, *others: Self) -> Self:
        return self._like(operations.intersection(self._R, [self._inner, *map(self._peer, others)]))

    def quotient(self, by: Ideal | Operand) -> Self:
        """All f for which f times the ideal, or the polynomial, lies in this one."""
        return self._like(operations.quotient_by_ideal(self._R, self._inner, self._divisor(by)))

    def saturation(self, by: Ideal | Operand) -> Self:
        """All f for which f times some power of the ideal, or of the polynomial, lies in this one."""
        return self._like(operations.saturation(self._R, self._inner, self._divisor(by))[0])

    def __contains__(self, f: Given) -> bool:
        return not self._R.normal_forms(self._column(f), self._basis)

    def __and__(self, other: Self) -> Self:
        return self.intersection(other) if isinstance(other, type(self)) else NotImplemented

    def __le__(self, other: Self) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return not self._R.normal_forms(other._peer(self), other._basis)

    def __lt__(self, other: Self) -> bool:
        return self <= other and not other <= self

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)) or (self._ring, self._inner.rank) != (other._ring, other._inner.rank):
            return False
        is_unique = self._R.ring.ordering.is_global and self._is_over_field
        return self._basis == other._basis or (not is_unique and self <= other and other <= self)

    @property
    def _is_over_field(self) -> bool:
        return isinstance(self._R.ring.base, Field)

    def __hash__(self) -> int:
        return hash((self._ring, self._is_over_field and frozenset(v.lead[:2] for v in self._basis.vectors if v)))

    def __getstate__(self) -> dict[str, object]:
        return {"_ring": self._ring, "_inner": self._inner}


def _reduced(ring: Ring, m: module.Module) -> module.Module:
    """With its entries as the ring keeps its polynomials."""
    return m if m.is_basis or not ring._inner.relations else m.map(lambda f: ring._value(f)._inner)


class Component(NamedTuple):
    """A primary ideal and its radical."""

    primary: Ideal
    prime: Ideal


class Ideal(Span[Polynomial, Operand]):
    """The ideal that polynomials of one ring generate. `in` and `==` speak of the set, and not of the generators.

    With a `ring`, the generators are carried into that one.
    """

    def __init__(self, *generators: Operand, ring: Ring | None = None) -> None:
        R = self._ring = ring_among(generators) if ring is None else checked_ring(ring)
        given = [R._value(R._element(f)) if ring is None else R(f) for f in generators]
        self._inner = module.Module.of_ideal(ideals.Ideal.of(R._algebra, (f._inner for f in given)))

    def _member(self, v: SparseVector) -> Polynomial:
        return self._ring._value(v.entry(0))

    def _column(self, value: Operand) -> module.Module:
        return module.Module.of(self._R.ring, [[self._ring._element(value)]])

    def _with(self, ideal: ideals.Ideal) -> Ideal:
        return self._like(module.Module.of_ideal(ideal))

    def __add__(self, other: Ideal) -> Ideal:
        return self._with(self._inner.ideal + self._peer(other).ideal) if isinstance(other, Ideal) else NotImplemented

    def __mul__(self, other: Ideal) -> Ideal:
        return self._with(self._inner.ideal * self._peer(other).ideal) if isinstance(other, Ideal) else NotImplemented

    def __pow__(self, n: int) -> Ideal:
        n = whole(n, "an exponent", 0)
        limits.check_entries(limits.choose(len(self.generators) + n - 1, n) * n if n else 1)
        return self._with((self._inner.ideal**n).compacted())

    def radical(self) -> Ideal:
        """All f of which a power lies in the ideal."""
        from bezout.ideals import components

        return self._with(components.radical(self._R, self._inner.ideal))

    def minimal_primes(self) -> tuple[Ideal, ...]:
        """The primes of the irreducible components of its zeros, by decreasing dimension."""
        from bezout.ideals import components

        self._ring._check_irreducibility("decomposition")
        found = components.minimal_primes(self._R, self._inner.ideal)
        return listing(map(self._with, found), Intersection(tuple(found)))

    def primary_decomposition(self) -> tuple[Component, ...]:
        """Primary ideals with distinct primes whose intersection is the ideal, and none of which can be left out."""
        from bezout.ideals import components

        self._ring._check_irreducibility("decomposition")
        pairs = tuple((c.primary, c.prime) for c in components.primary_decomposition(self._R, self._inner.ideal))
        return listing((Component(*map(self._with, pair)) for pair in pairs), PrimaryDecomposition(pairs))

    def equidimensional_parts(self) -> tuple[Ideal, ...]:
        """For each dimension that occurs, upwards, the intersection of the primary components that have it."""
        from bezout.ideals import components

        found = components.equidimensional_parts(self._R, self._inner.ideal)
        return listing(map(self._with, found), Intersection(tuple(found)))

    def _preimage(self, job: str) -> ideals.Ideal:
        from bezout.ideals.rings import check_global

        check_global(self._R.ring, job)
        return self._R.with_relations(self._inner).ideal

    def triangular_sets(self) -> tuple[tuple[Polynomial, ...], ...]:
        """Systems that share out the finitely many zeros. In each, every polynomial brings in one more variable."""
        from bezout.ideals.decomposition import triangular_sets

        plain = Ring._over(self._R.ring, self._ring._symbols)
        return tuple(tuple(map(plain._value, i.generators)) for i in triangular_sets(self._preimage("solving")))

    def solve(self, digits: int = 15) -> tuple[Solution, ...]:
        """The finitely many complex zeros, each once and right to so many digits. The real ones come first."""
        from bezout.ideals.decomposition import solutions

        found = solutions(self._preimage("solving"), whole(digits, "the number of digits", 1) + GUARD)
        return solutions_of(self._R.ring.names, [(s.coordinates, s.multiplicity) for s in found], int(digits))

    def singular_locus(self) -> Ideal:
        """An ideal whose zeros are the singular points of this one."""
        return self._with(singularities.singular_locus(self._preimage("the singular locus")))

    def genus(self) -> int:
        """The geometric genus of a curve."""
        from bezout.curves.genus import genus_of_ideal

        return int(genus_of_ideal(self._preimage("the genus")))

    def milnor_number(self) -> int | None:
        """The Milnor number of a complete intersection, at the origin if the ordering is local. None is infinite."""
        self._ring._plain("the Milnor number")
        return singularities.milnor_number(self._R, self._equations, Random(0))

    def tjurina_number(self) -> int | None:
        """The Tjurina number of a complete intersection, at the origin if the ordering is local. None is infinite."""
        self._ring._plain("the Tjurina number")
        return singularities.colength(self._R, singularities.tjurina_module(self._R, self._equations))

    @property
    def _equations(self) -> list[Any]:
        found = [f._inner for f in self.generators]
        if not found or self.dimension() not in (-1, len(self._R.ring.names) - len(found)):
            raise BadValue("the generators are not those of a hypersurface or a complete intersection.")
        return found

    def _subject(self) -> object:
        return self._inner.ideal

    def _sympy_(self) -> Any:
        from bezout.api.symbolic import to_tuple

        return to_tuple(self.generators)

    def __repr__(self) -> str:
        return f"Ideal({', '.join(map(repr, self.generators)) or 0})"


class Module(Span[Vector, Iterable[Operand]]):
    """The submodule that vectors of one length generate. A vector is given as a list, and comes back as a tuple.

    With a `ring`, the entries are carried into that one.
    """

    def __init__(self, *generators: Iterable[Operand], ring: Ring | None = None) -> None:
        vectors = [items_of(v, "entries") for v in generators]
        if len({len(v) for v in vectors}) != 1 or not vectors[0]:
            raise BadValue("a module needs at least one vector, and all must have the same length.")
        rows = Matrix(vectors, ring=ring)
        self._ring, self._inner = rows.ring, module.Module.of(rows.ring._algebra, rows._inner.rows)

    @property
    def rank(self) -> int:
        """The rank of the free module in which it lies: the length of its vectors."""
        return self._inner.rank

    def _member(self, v: SparseVector) -> Vector:
        return tuple(map(self._ring._value, v.padded(self.rank)))

    def _column(self, value: Iterable[Operand]) -> module.Module:
        entries = [self._ring._element(a) for a in items_of(value, "entries")]
        if len(entries) != self.rank:
            raise BadValue(f"the vectors of this module have {self.rank} entries, and this one has {len(entries)}.")
        return module.Module.of(self._R.ring, [entries])

    def annihilator(self, other: Module | None = None) -> Ideal:
        """All f that take the whole free module, or the other one, into this one."""
        m = self._peer(other) if other else module.Module.free(self._R.ring, self.rank)
        found = operations.quotient_by_module(self._R, self._inner, m)
        return Ideal._in(self._ring, _reduced(self._ring, module.Module.of_ideal(found)))

    def __add__(self, other: Module) -> Module:
        return self._like(self._inner.beside(self._peer(other))) if isinstance(other, Module) else NotImplemented

    def _sympy_(self) -> Any:
        return self.matrix()._sympy_()

    def __repr__(self) -> str:
        return f"Module({', '.join(str(list(v)) for v in self.generators) or [0] * self.rank})"
