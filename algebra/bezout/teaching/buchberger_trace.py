"""Buchberger's algorithm, pair by pair."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from bezout.groebner.buchberger import Added, Reduced, buchberger_steps, minimal_basis, reduced_basis
from bezout.groebner.pairs import Skipped
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.monomials import divides
from bezout.teaching.division_steps import check_global
from bezout.teaching.record import Basis, Fields, Part, Record, elements, named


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
    """`basis` is the `given` generators that are not zero, and then what the pairs added."""

    ring: PolynomialRing
    given: int
    pairs: tuple[PairStep, ...]
    basis: tuple[Polynomial, ...]
    minimal: tuple[Polynomial, ...]
    reduced: tuple[Polynomial, ...]

    def parts(self) -> dict[str, Part]:
        ring = self.ring
        pairs: list[Part] = [
            Fields(vars(pair) | named(ring, spoly=pair.spoly, remainder=pair.remainder)) for pair in self.pairs
        ]
        bases = {"basis": self.basis, "minimal": self.minimal, "reduced": self.reduced}
        return {"pairs": pairs, **{name: Basis(elements(ring, each or [ring.zero])) for name, each in bases.items()}}


def buchberger_trace(ring: PolynomialRing, generators: Iterable[Polynomial]) -> BuchbergerTrace:
    check_global(ring, "buchberger")
    given = [f for f in generators if f]
    basis: list[Polynomial] = []
    pairs: list[PairStep] = []
    superseded: dict[int, int] = {}  # An element is in no new pair once a later leading monomial divides its own.
    for step in buchberger_steps(ring, given):
        match step:
            case Added(h):
                new = len(basis) + 1
                if new > len(given):
                    pairs[-1] = replace(pairs[-1], added=new)
                pairs += [PairStep(i, new, "chain", via) for i, via in superseded.items()]
                for i, g in enumerate(basis, 1):
                    if divides(h.leading_monomial, g.leading_monomial):
                        superseded.setdefault(i, new)
                basis.append(h)
            case Skipped(pair, None):
                pairs.append(PairStep(pair.i + 1, pair.j + 1, "product"))
            case Skipped(pair, int(via)):
                pairs.append(PairStep(pair.i + 1, pair.j + 1, "chain", via + 1))
            case Reduced(pair, s, h):
                c = basis[pair.i].leading_coefficient  # The algorithm works with spoly(g_i, g_j)/c.
                pairs.append(PairStep(pair.i + 1, pair.j + 1, spoly=s.scaled(c), remainder=h.scaled(c)))
    minimal = minimal_basis(ring, basis)
    reduced = reduced_basis(ring, minimal)
    return BuchbergerTrace(ring, len(given), tuple(pairs), tuple(basis), tuple(minimal), tuple(reduced))
