"""Standard bases and normal forms under an ordering that is not global, and the choice of their algorithm.

For a `rank` above 1 the polynomials are the flat vectors of a free module.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache

from bezout.domains import integers_modulo
from bezout.groebner.budget import Budget, OverBudget
from bezout.groebner.local.homogenised import Homogenised, homogenised
from bezout.groebner.local.lazard import GlobalMethods, lazard_basis
from bezout.groebner.local.mora import Mora, Swell
from bezout.groebner.whole_division import ByIdentity, Raw
from bezout.polynomials import Polynomial, PolynomialRing, polynomial_ring

_PATIENCE = 40_000
"""The terms that Mora's algorithm may handle. A basis without a corner is not unique, and depends on this number."""
_SWELL = 2_000
"""The bits of a rational coefficient from which a step costs far more than its terms."""
_PRIME = 2**61 - 1


class _Rehearsal(Mora):
    """Modulo a large prime the algorithm takes the same course as over Q, which shows quickly where that ends."""

    def admitted(self, f: Polynomial) -> Raw:
        return super().admitted(self._space.original.from_terms((a, c.p) for a, c in f.ring.conventional(f).terms()))


def standard_basis(
    ring: PolynomialRing, rank: int, generators: Iterable[Polynomial], methods: GlobalMethods
) -> list[Polynomial]:
    """A minimal standard basis, by decreasing leading term. If it has a corner, it is the unique reduced one.

    Mora's algorithm is tried first, and Lazard's method hands the larger inputs to `methods`.
    """
    space, given = homogenised(ring, rank), list(filter(None, generators))
    given.sort(key=lambda f: ring.ordering.key(f.leading_monomial), reverse=True)
    mora = Mora(space, Budget(_PATIENCE), _SWELL)
    with suppress(OverBudget):
        try:
            return mora.basis(given)
        except Swell:
            modular = polynomial_ring(integers_modulo(_PRIME), ring.names, ring.ordering)
            mora = _Rehearsal(homogenised(modular, rank), Budget(_PATIENCE))
            mora.basis(given)
            if mora.corner is None:
                return Mora(space).basis(given)
    return lazard_basis(space, given, methods, is_isolated=mora.corner is not None)


def normal_forms(
    ring: PolynomialRing,
    rank: int,
    polynomials: Iterable[Polynomial],
    divisors: Iterable[Polynomial],
    tail: bool,
    is_basis: bool,
) -> list[Polynomial]:
    """Mora's normal forms. Without `tail`, only leading terms are reduced."""
    mora = _dividing_by(homogenised(ring, rank), ByIdentity(divisors), tail and is_basis)
    return [mora.normal_form(f, tail) for f in polynomials]


@lru_cache(4)
def _dividing_by(space: Homogenised, divisors: ByIdentity, is_unique: bool) -> Mora:
    """The reducers are kept, since a loop divides by one basis many times."""
    return Mora.dividing_by(space, divisors, is_unique)
