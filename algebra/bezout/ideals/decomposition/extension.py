"""The reduction to dimension zero (Gianni, Trager and Zacharias 1988).

Some variables u are taken as parameters, and the others, x, stay unknowns. The extension of I to k(u)[x] keeps exactly
the primary components that meet k[u] in zero. A basis for a block ordering with x > u is a basis of the extension.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import islice

from bezout.categories import UniqueFactorizationDomain
from bezout.ideals import staircase
from bezout.ideals.ideal import Ideal
from bezout.ideals.operations import graded, moved_basis, saturation_by
from bezout.ideals.rings import block_ring, irreducible_factors, moved_back
from bezout.polynomials import Monomial, Polynomial, monomials

_SETS_COMPARED = 30


class Extension:
    """I*k(u)[x], for an ideal of a ring with the ordering dp. Its polynomials are written without denominators."""

    def __init__(self, ideal: Ideal, parameters: Sequence[int]) -> None:
        self.ideal, self.ring, self.parameters = ideal, ideal.ring, tuple(parameters)
        self.unknowns = tuple(i for i in range(len(self.ring.names)) if i not in self.parameters)

    def __add__(self, f: Polynomial) -> Extension:
        return Extension(Ideal.of(self.ring, (*self.ideal.generators, f)), self.parameters)

    def in_unknowns(self, a: Monomial) -> Monomial:
        return tuple([a[i] for i in self.unknowns])

    def monomial(self, m: Monomial) -> Polynomial:
        """x^m."""
        exponents = dict(zip(self.unknowns, m, strict=True))
        return self.ring.monomial(tuple(exponents.get(i, 0) for i in range(len(self.ring.names))))

    @cached_property
    def basis(self) -> dict[Monomial, Polynomial]:
        """A minimal Gröbner basis over k(u), by leading monomials in x."""
        if not self.parameters:
            self.ideal = graded(self.ideal)
            return {g.leading_monomial: g for g in self.ideal.generators if g}
        k, sources = len(self.unknowns), self.unknowns + self.parameters
        blocks = block_ring(self.ring, k, len(self.parameters))
        first: dict[Monomial, Polynomial] = {}
        for g in moved_basis(self.ideal, blocks, sources):
            first.setdefault(g.leading_monomial[:k], g)
        return {a: moved_back(first[a], self.ring, sources) for a in monomials.minimal(first)}

    @cached_property
    def degree(self) -> int:
        """The dimension of k(u)[x]/I over k(u), which must be finite."""
        return staircase.count_standard_monomials(list(self.basis), len(self.unknowns))

    @cached_property
    def denominators(self) -> list[Polynomial]:
        """The factors of the leading coefficients in k[u]: all that a division by the basis divides by."""
        found: dict[Polynomial, None] = {}
        for lead, g in self.basis.items():
            c = self.ring.from_terms(
                (tuple(e if i in self.parameters else 0 for i, e in enumerate(a)), c)
                for a, c in g.terms()
                if self.in_unknowns(a) == lead
            )
            if not c.is_constant:
                can_factor = isinstance(self.ring, UniqueFactorizationDomain)
                found.update(dict.fromkeys(irreducible_factors(c) if can_factor else [self.ring.conventional(c)]))
        return sorted(found, key=lambda h: (h.degree(), len(h)))

    @cached_property
    def contraction(self) -> Ideal:
        """I*k(u)[x] ∩ k[u, x], which is I : h^∞ for the product h of the denominators."""
        denominators = self.denominators
        return saturation_by(self.ideal, denominators)

    def saturated(self) -> Extension:
        """This extension, made from its contraction, so that the other components burden no later basis."""
        same = Extension(self.contraction, self.parameters)
        same.basis, same.contraction = self.basis, self.contraction
        return same


def multiplicity_along(leads: Sequence[Monomial], parameters: Sequence[int], n: int) -> int:
    """The degree of a monomial ideal over k(u), where u has at least as many variables as its dimension."""
    projected = monomials.minimal(tuple(e for i, e in enumerate(a) if i not in parameters) for a in leads)
    return staircase.count_standard_monomials(projected, n - len(parameters))


def good_parameters(basis: Ideal) -> tuple[int, ...]:
    """A largest independent set, over which the leading ideal promises a low degree."""
    leads, n = basis.leading_monomials(), len(basis.ring.names)
    return min(
        islice(staircase.free_variables(leads, n), _SETS_COMPARED), key=lambda u: multiplicity_along(leads, u, n)
    )
