"""What is found by lifting a map to resolutions: Yoneda's products, and the map of a module to its double Ext."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from bezout import limits
from bezout.errors import BadValue, NotSupported
from bezout.homology.functors import Subquotient, subquotient
from bezout.homology.resolutions import resolution
from bezout.homology.syzygies import kernel, lift
from bezout.ideals.module import Module
from bezout.ideals.quotient_basis import monomial_basis
from bezout.ideals.quotient_ring import QuotientRing
from bezout.modules import Vector
from bezout.polynomials import Polynomial


def differentials(R: QuotientRing, m: Module, length: int) -> list[Module]:
    """The maps d[i] from F(i) to F(i-1) in a resolution of the cokernel, for i up to the length. F(-1) is zero."""
    limits.check(length, limits.VARIABLES, "for the index of Ext")
    d = [Module(R.ring, m.rank, ()).transpose(), *resolution(R, m, length).maps]
    while len(d) <= length:
        d.append(Module(R.ring, len(d[-1].vectors), ()))
    return d


def graded_ext(R: QuotientRing, i: int, m: Module, weights: Sequence[int]) -> Subquotient:
    """Ext^i(M, R) for a module with `shifts`. The presentation has the degrees of its cycles as its own."""
    d, degrees = differentials(R, m, i + 1), m.shifts or ()
    for each in d[1 : i + 1]:
        degrees = each.column_degrees(degrees, weights)
    presentation, cycles = subquotient(R, d[i].transpose(), d[i + 1].transpose(), Module(R.ring, 1, ()))
    return Subquotient(replace(presentation, shifts=cycles.column_degrees([-k for k in degrees], weights)), cycles)


def _lifted(R: QuotientRing, through: Module, m: Module) -> tuple[Module, Polynomial]:
    """An x and a unit u with through*x == u*m. Only a local ring needs the unit."""
    ring = R.ring
    if not (m and through):
        return Module.of(ring, [()] * len(m.vectors), len(through.vectors)), ring.one
    x, _, units = lift(R, through, m)
    each = [v.entry(j) for j, v in enumerate(units.vectors)]
    distinct = set(each)
    scaled = (v.map(ring.product(distinct - {u}).__mul__) for v, u in zip(x.vectors, each, strict=True))
    return Module(ring, x.rank, tuple(scaled)), ring.product(distinct)


def _chain_map(
    R: QuotientRing, first: Module, source: Sequence[Module], target: Sequence[Module]
) -> tuple[Module, Polynomial]:
    """The last map of a chain map that starts with `first`, times a unit; and that unit."""
    unit = R.ring.one
    for d, e in zip(source, target, strict=True):
        first, u = _lifted(R, e, first.times(d))
        unit *= u
    return first, unit


def double_ext_map(R: QuotientRing, m: Module) -> tuple[Module, Module]:
    """For M -> Ext^c(Ext^c(M, R), R), where c is the codimension of M: the vectors that it takes to zero, and a
    presentation of its cokernel.

    The dual of M's resolution is exact below c, so a resolution of Ext^c maps to it (Eisenbud, Huneke and
    Vasconcelos 1992). The dual of the last map is the one that is wanted.
    """
    ring, free = R.ring, Module(R.ring, 1, ())
    if (dimension := R.dimension(R.basis(m))) < 0:
        return Module.free(ring, m.rank), Module(ring, 0, ())
    c = R.dimension(free) - dimension
    dual = [d.transpose() for d in differentials(R, m, c + 1)]
    ext = subquotient(R, dual[c], dual[c + 1], free)
    e = differentials(R, ext.presentation, c + 1)
    phi = _chain_map(R, ext.cycles, e[1 : c + 1], dual[c:0:-1])[0].transpose()
    boundaries = e[c].transpose()
    return kernel(R, phi, boundaries), subquotient(R, phi.beside(boundaries), e[c + 1].transpose(), free).presentation


@dataclass(frozen=True)
class FiniteExt:
    """Ext^p(M, N) as a vector space, where `d` resolves M. An element is a matrix from F(p) to N's generators."""

    R: QuotientRing
    d: Sequence[Module]
    p: int
    n: Module

    @cached_property
    def _homology(self) -> Subquotient:
        found = subquotient(self.R, self.d[self.p].transpose(), self.d[self.p + 1].transpose(), self.n)
        basis = self.R.basis(found.presentation)
        if self.R.dimension(basis) > 0:
            raise BadValue(f"Ext^{self.p} must have a finite dimension as a vector space.")
        return Subquotient(basis, found.cycles)

    @cached_property
    def _monomials(self) -> Module:
        return monomial_basis(self.R, self._homology.presentation)

    @cached_property
    def basis(self) -> list[Module]:
        height, columns = self.n.rank, self._homology.cycles.times(self._monomials).columns
        return [Module.of(self.R.ring, (v[j : j + height] for j in range(0, len(v), height))) for v in columns]

    def _normal_form(self, v: Module, unit: Polynomial) -> Vector:
        """That of v/unit. The geometric series ends, since what is less than 1 is nilpotent on this space."""
        ring, total = self.R.ring, Vector(self.R.ring, {})
        scale = ring.constant(ring.base.reciprocal(unit.leading_coefficient))
        factor, ratio = scale, ring.one - scale * unit
        while v := self.R.normal_forms(v.map(factor.__mul__), self._homology.presentation):
            total, factor = total + v.vectors[0], ratio
        return total

    def coordinates(self, elements: Sequence[Module], units: Sequence[Polynomial]) -> Module:
        """A column for each element, divided by its unit."""
        R, ring, cycles = self.R, self.R.ring, self._homology.cycles
        if not self._monomials:
            return Module.of(ring, [()] * len(elements))
        given = Module.of(ring, ([f for column in a.columns for f in column] for a in elements))
        incoming = self.d[self.p].transpose()
        boundaries = incoming.kronecker(Module.free(ring, self.n.rank))
        x, unit = _lifted(R, cycles.beside(boundaries, Module.free(ring, incoming.rank).kronecker(self.n)), given)
        x = x.with_rows(range(len(cycles.vectors)))
        forms = [self._normal_form(x.chosen([j]), unit * u) for j, u in enumerate(units)]
        places = [v.lead[:2] for v in self._monomials.vectors]
        terms = ({(i, a): ring.constant(c) for i, a, c in v.terms()} for v in forms)
        found = Module.of(ring, ([each.get(place, ring.zero) for place in places] for each in terms), len(places))
        # Mora's normal form is exact only under an ordering by degree, and otherwise may bring a unit of its own.
        pairs = zip(x.vectors, self._monomials.times(found).vectors, units, strict=True)
        errors = Module(ring, x.rank, tuple(v - w.map((unit * u).__mul__) for v, w, u in pairs))
        if R.normal_forms(errors, self._homology.presentation):
            raise NotSupported("this cup product is not supported under this ordering.", "Take a ring with ds.")
        return found


def cup_products(R: QuotientRing, m: Module, n: Module, o: Module, p: int, q: int) -> tuple[Module, list[FiniteExt]]:
    """The matrix of Ext^p(M, N) x Ext^q(N, O) -> Ext^(p+q)(M, O), with a column for each pair of basis elements, and
    these three spaces."""
    d = differentials(R, m, p + q + 1)
    e = d if m == n else differentials(R, n, q + 1)
    left, right, result = FiniteExt(R, d, p, n), FiniteExt(R, e, q, o), FiniteExt(R, d, p + q, o)
    products, units = [], []
    for b in left.basis:
        shifted, unit = _chain_map(R, b, d[p + 1 : p + q + 1], e[1 : q + 1])
        units += [unit] * len(right.basis)
        products += [c.times(shifted) for c in right.basis]
    return result.coordinates(products, units), [left, right, result]
