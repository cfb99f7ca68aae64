"""Gröbner bases that split wherever an element factors: V(I + <f*g>) = V(I + <f>) ∪ V(I + <g>)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bezout.ideals.decomposition.results import delivered
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import in_ring, is_unit, minimal_ideals, remainders
from bezout.ideals.rings import check_factoring, irreducible_factors
from bezout.polynomials import Polynomial


@dataclass(frozen=True, slots=True)
class Branch:
    """The zeros of the ideal at which none of `nonzero` vanishes. Other branches see to the rest."""

    ideal: Ideal
    nonzero: tuple[Polynomial, ...] = ()

    def cases(self, factors: Sequence[Polynomial]) -> list[Branch]:
        """The first factor vanishes; or else the second does; and so on."""
        ring, generators = self.ideal.ring, self.ideal.generators
        return [Branch(Ideal.of(ring, (*generators, f)), (*self.nonzero, *factors[:i])) for i, f in enumerate(factors)]

    def is_plainly_empty(self) -> bool:
        return is_unit(self.ideal) or not all(remainders(self.ideal, self.nonzero))


class Splitter:
    """Splits branches, and remembers its factorizations, because branches share most of their elements."""

    def __init__(self) -> None:
        self._known: dict[Polynomial, list[Polynomial]] = {}

    def _factors(self, f: Polynomial) -> list[Polynomial]:
        if (found := self._known.get(f)) is None:
            found = self._known[f] = irreducible_factors(f)
        return found

    def cases(self, branch: Branch) -> list[Branch] | None:
        """The cases for the reducible generator with the smallest factors, or None if there is none."""
        found = [(g, self._factors(g)) for g in branch.ideal.generators if g.degree() > 1]
        reducible = [(g, factors) for g, factors in found if factors[0].degree() < g.degree()]
        if not reducible:
            return None
        g, factors = min(reducible, key=lambda entry: (len(entry[1]) > 1, max(f.degree() for f in entry[1])))
        rest = Ideal.of(g.ring, (f for f in branch.ideal.generators if f is not g))
        return Branch(rest, branch.nonzero).cases([f for f in factors if f not in branch.nonzero])

    def leaves(self, branch: Branch) -> list[Branch]:
        """Branches that cover this one, each with a basis of irreducible polynomials."""
        waiting, done = [branch], []
        while waiting:
            branch = waiting.pop()
            branch = Branch(in_ring(branch.ideal.ring, branch.ideal), branch.nonzero)
            if not branch.is_plainly_empty():
                cases = self.cases(branch)
                if cases is None:
                    done.append(branch)
                else:
                    waiting += reversed(cases)
        return done

    def start(self, branch: Branch) -> list[Branch]:
        """The leaves, with a first split before any basis is computed."""
        cases = self.cases(branch)
        return [leaf for case in ([branch] if cases is None else cases) for leaf in self.leaves(case)]


def factorizing_bases(ideal: Ideal, nonzero: Iterable[Polynomial] = ()) -> list[Ideal]:
    """Reduced bases of irreducible polynomials whose zeros together are those of the ideal. None contains another.

    They need not be prime. Those that contain one of the polynomials `nonzero` are left out.
    """
    check_factoring(ideal.ring, "a factorizing Gröbner basis")
    leaves = Splitter().start(Branch(ideal, tuple(nonzero)))
    return delivered(ideal.ring, minimal_ideals(leaf.ideal for leaf in leaves))
