"""Buchberger's algorithm, pair by pair."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from bezout.groebner.buchberger.completion import Added, Reduced, completion
from bezout.groebner.buchberger.textbook import ByDivision, ByWeakNormalForm, minimal_basis, reduced_basis
from bezout.groebner.local.textbook import weak_reductions
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.monomials import divides
from bezout.polynomials.monomials import minimal as minimal_monomials
from bezout.teaching.record import Basis, Fields, Part, Record, elements, named
from bezout.teaching.sizes import Allowance


@dataclass(frozen=True)
class PairStep:
    """What became of the pair (g_i, g_j). Elements are numbered from 1.

    Either a criterion skipped it, "product" or "chain" (through g_via), or its S-polynomial left a remainder. One
    that is not zero joined the basis as g_added.
    """

    i: int
    j: int
    criterion: str = ""
    via: int | None = None
    spoly: Polynomial | None = None
    remainder: Polynomial | None = None
    added: int | None = None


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

    def parts(self) -> dict[str, Part]:
        ring = self.ring
        pairs: list[Part] = [
            Fields(vars(pair) | named(ring, spoly=pair.spoly, remainder=pair.remainder)) for pair in self.pairs
        ]

        def basis(polynomials: Sequence[Polynomial] | None) -> Part:
            return None if polynomials is None else Basis(elements(ring, polynomials or [ring.zero]))

        return {
            "pairs": pairs,
            "basis": basis(self.basis),
            "minimal": basis(self.minimal),
            "reduced": basis(self.reduced),
        }


def buchberger_trace(ring: PolynomialRing, generators: Iterable[Polynomial]) -> BuchbergerTrace:
    given, allowance, is_global = [f for f in generators if f], Allowance(), ring.ordering.is_global

    def normal_form(h: Polynomial, G: Sequence[Polynomial]) -> Polynomial:
        for reduction in allowance.kept(weak_reductions(h, G)):
            h = reduction.rest
        return h

    basis: list[Polynomial] = []
    pairs: list[PairStep] = []
    superseded: dict[int, int] = {}  # An element is in no new pair once a later leading monomial divides its own.
    for step in completion(ByDivision(ring) if is_global else ByWeakNormalForm(ring, normal_form), given):
        match step:
            case Added(h, skipped):
                new = len(basis) + 1
                if new > len(given):
                    pairs[-1] = replace(pairs[-1], added=new)
                pairs += [PairStep(i, new, "chain", via) for i, via in superseded.items()]
                for i, g in enumerate(basis, 1):
                    if divides(h.leading_monomial, g.leading_monomial):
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
    minimal = minimal_basis(ring, basis) if is_global else _minimal_standard_basis(ring, basis)
    reduced = tuple(reduced_basis(ring, minimal)) if is_global else None
    return BuchbergerTrace(ring, len(given), tuple(pairs), tuple(basis), tuple(minimal), reduced)


def _minimal_standard_basis(ring: PolynomialRing, basis: list[Polynomial]) -> list[Polynomial]:
    """By decreasing leading monomial."""
    first = {g.leading_monomial: g for g in reversed(basis)}
    return [first[a] for a in sorted(minimal_monomials(first), key=ring.ordering.key, reverse=True)]
