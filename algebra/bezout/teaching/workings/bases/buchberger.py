"""Buchberger's algorithm, pair by pair."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.buchberger.completion import Added, Reduced, completion
from bezout.groebner.buchberger.textbook import ByDivision, ByWeakNormalForm, minimal_basis, monic, reduced_basis
from bezout.groebner.division import multiplier
from bezout.groebner.local.textbook import weak_reductions
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.monomials import divides
from bezout.polynomials.monomials import minimal as minimal_monomials
from bezout.teaching.record import Basis, Fields, Part, Record, check_variant, elements, named
from bezout.teaching.sizes import Allowance
from bezout.teaching.workings.bases.division import DivisionSteps, MoraSteps, division_steps

VARIANTS = ("monic", "no criteria", "full")


@dataclass(frozen=True)
class PairStep:
    """What became of the pair (g_i, g_j). Elements are numbered from 1.

    Either a criterion skipped it, "product" or "chain" (through g_via), or its S-polynomial left a remainder. One
    that is not zero joined the basis as g_added. In full detail, the S-polynomial is
    multipliers[0]*g_i - multipliers[1]*g_j, and `division` leads from it to the remainder.
    """

    i: int
    j: int
    criterion: str = ""
    via: int | None = None
    spoly: Polynomial | None = None
    remainder: Polynomial | None = None
    added: int | None = None
    multipliers: tuple[Polynomial, Polynomial] | None = None
    division: DivisionSteps | MoraSteps | None = None

    def fields(self, ring: PolynomialRing, is_full: bool) -> Fields:
        fields = vars(self) | named(ring, spoly=self.spoly, remainder=self.remainder)
        if is_full:
            return Fields(fields | {"multipliers": elements(ring, self.multipliers) if self.multipliers else None})
        return Fields({name: part for name, part in fields.items() if name not in ("multipliers", "division")})


@dataclass(frozen=True)
class Passage(Record):
    """From the basis that a run found to the minimal basis, and from that to the reduced one."""

    run: BuchbergerTrace

    def dropped(self) -> list[tuple[int, int]]:
        """The pairs (i, by): g_i is left out, because the leading monomial of g_by, which stays, divides its own."""
        leads, kept = dict(enumerate((g.leading_monomial for g in self.run.basis), 1)), self.run.kept
        return [(i, next(k for k in kept if divides(leads[k], a))) for i, a in leads.items() if i not in kept]

    def divisions(self) -> list[DivisionSteps | MoraSteps]:
        """Each element of the minimal basis is divided by the smaller ones, which are reduced already."""
        reduced, allowance = self.run.reduced, Allowance()
        return [division_steps(g, reduced[:n], allowance) for n, g in enumerate(self.run.minimal)] if reduced else []

    def parts(self) -> dict[str, Part]:
        return {"dropped": [Fields({"i": i, "via": k}) for i, k in self.dropped()], "divisions": [*self.divisions()]}


@dataclass(frozen=True)
class BuchbergerTrace(Record):
    """`basis` is the `given` generators that are not zero, and then what the pairs added.

    Under a local or mixed ordering the remainders are Mora's normal forms. A reduced basis may then need power series,
    and there is none here.
    """

    ring: PolynomialRing
    given: int
    pairs: tuple[PairStep, ...]
    basis: tuple[Polynomial, ...]
    minimal: tuple[Polynomial, ...]
    reduced: tuple[Polynomial, ...] | None
    variants: frozenset[str] = frozenset()

    @property
    def kept(self) -> list[int]:
        """The numbers of the elements of the minimal basis."""
        return [self.basis.index(g) + 1 for g in self.minimal]

    def parts(self) -> dict[str, Part]:
        ring = self.ring

        def basis(polynomials: Sequence[Polynomial] | None) -> Part:
            return None if polynomials is None else Basis(elements(ring, polynomials or [ring.zero]))

        return {
            "pairs": [pair.fields(ring, "full" in self.variants) for pair in self.pairs],
            "basis": basis(self.basis),
            "minimal": basis(self.minimal),
            "reduced": basis(self.reduced),
            "passage": Passage(self),
        }


def buchberger_trace(ring: PolynomialRing, generators: Iterable[Polynomial], *variants: str) -> BuchbergerTrace:
    """The variants "monic", "no criteria" and "full" can be combined."""
    for variant in variants:
        check_variant("buchberger", variant, VARIANTS)
    is_monic, criteria, is_full = "monic" in variants, "no criteria" not in variants, "full" in variants
    if variants and not isinstance(ring.base, Field):
        raise NotSupported("the variants of `buchberger` are supported only for coefficients in a field.")
    given = [monic(f) if is_monic else f for f in generators if f]
    allowance, is_global = Allowance(), ring.ordering.is_global

    def normal_form(h: Polynomial, G: Sequence[Polynomial]) -> Polynomial:
        for reduction in allowance.kept(weak_reductions(h, G)):
            h = reduction.rest
        return h

    basis: list[Polynomial] = []
    pairs: list[PairStep] = []
    superseded: dict[int, int] = {}  # An element is in no new pair once a later leading monomial divides its own.
    partial = ByDivision(ring) if is_global else ByWeakNormalForm(ring, normal_form)
    partial.is_monic = is_monic
    for step in completion(partial, given, criteria):
        match step:
            case Added(h, skipped):
                new = len(basis) + 1
                if new > len(given):
                    pairs[-1] = replace(pairs[-1], added=new)
                pairs += [PairStep(i, new, "chain", via) for i, via in superseded.items()]
                for i, g in enumerate(basis, 1):
                    if criteria and divides(h.leading_monomial, g.leading_monomial):
                        superseded.setdefault(i, new)
                basis.append(h)
                for i, j, via in skipped:
                    criterion = ("product", None) if via is None else ("chain", via + 1)
                    pairs.append(PairStep(i + 1, j + 1, *criterion))
            case Reduced(pair, s, h):
                allowance.spend(s)
                allowance.spend(h)
                c = basis[pair.i].leading_coefficient  # The algorithm works with spoly(g_i, g_j)/c.
                pairs.append(PairStep(pair.i + 1, pair.j + 1, spoly=s.scaled(c), remainder=h.scaled(c)))
                if is_full:
                    m = pair.lcm, c
                    multipliers = multiplier(basis[pair.i], m), multiplier(basis[pair.j], m)
                    divisors = [ring.zero if is_global and i in superseded else g for i, g in enumerate(basis, 1)]
                    division = replace(division_steps(s.scaled(c), divisors, allowance), divisors=tuple(basis))
                    pairs[-1] = replace(pairs[-1], multipliers=multipliers, division=division)
    minimal = minimal_basis(ring, basis) if is_global else _minimal_standard_basis(ring, basis)
    reduced = tuple(monic(g) if is_monic else g for g in reduced_basis(ring, minimal)) if is_global else None
    return BuchbergerTrace(ring, len(given), tuple(pairs), tuple(basis), tuple(minimal), reduced, frozenset(variants))


def _minimal_standard_basis(ring: PolynomialRing, basis: list[Polynomial]) -> list[Polynomial]:
    """By decreasing leading monomial."""
    first = {g.leading_monomial: g for g in reversed(basis)}
    return [first[a] for a in sorted(minimal_monomials(first), key=ring.ordering.key, reverse=True)]
