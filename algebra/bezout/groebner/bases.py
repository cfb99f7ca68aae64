"""The entries to Gröbner bases and normal forms, which choose the algorithm.

An input goes to Buchberger's algorithm or plain division first, with a budget. Only when that is spent are NumPy
and the machine code of F4 loaded, so small inputs never wait for them.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any

from bezout.categories import Field
from bezout.domains import QQ
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import OutOfRange
from bezout.groebner.buchberger.textbook import buchberger
from bezout.groebner.certainty import is_proof_demanded
from bezout.groebner.division import coefficient_field, divisors_in
from bezout.groebner.limits import Budget, OverBudget, TooWide
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing
from bezout.progress import milestone

if TYPE_CHECKING:
    from bezout.groebner.extensions import Method

# Budgets: for when F4 is loaded, for when it is not, and for when it has yet to be compiled.
_TINY, _SMALL, _CHEAPER_THAN_COMPILING = 10_000, 30_000, 2_000_000
_spent_for_want_of_compiling = Budget(10 * _CHEAPER_THAN_COMPILING)
_MOST_PARAMETERS = 2
_MOST_MONOMIALS = 20_000  # Thinning them out takes a bit of memory for each pair.


def groebner_basis(ring: PolynomialRing, generators: Iterable[Polynomial], proof: bool = False) -> list[Polynomial]:
    """The reduced Gröbner basis of an ideal or a submodule, by increasing leading monomial, scaled by `ring.tidy`.

    It is unique, so it does not depend on the algorithm that finds it. With `proof`, nothing is left to chance.
    Over Z and Z/n it is a strong basis.
    """
    return _basis(ring, generators, proof, ())


def eliminate(
    ring: PolynomialRing, generators: Iterable[Polynomial], variable_indices: Iterable[int], proof: bool = False
) -> list[Polynomial]:
    """The reduced Gröbner basis of the polynomials in the ideal that are free of these variables."""
    coefficient_field(ring)
    without, n = tuple(sorted(set(variable_indices))), len(ring.names)
    if not without:
        return groebner_basis(ring, generators, proof)
    if without[0] < 0 or without[-1] >= n:
        raise OutOfRange(f"the ring has {n} variables, so only those numbered 0 to {n - 1} can be eliminated.")
    first = Block("a", n, tuple(int(i in without) for i in range(n)))
    eliminating = ring.with_ordering(Ordering((first, *ring.ordering.blocks)))
    found = _basis(eliminating, map(eliminating.adopt, generators), proof, without)
    return [ring.adopt(g) for g in found if not any(g.leading_monomial[i] for i in without)]


def normal_forms(
    polynomials: Iterable[Polynomial], basis: Iterable[Polynomial], proof: bool = False
) -> list[Polynomial]:
    """The remainders of polynomials modulo a Gröbner basis."""
    given, divisors = list(polynomials), list(filter(None, basis))
    if not given:
        return []
    ring = given[0].ring
    if not isinstance(ring.base, Field):
        return list(map(divisors_in(ring, divisors).remainder, given))

    def by_division(budget: Budget | None) -> list[Polynomial]:
        from bezout.groebner.buchberger.small import remainders

        return remainders(ring, given, divisors, budget)

    def in_one_matrix() -> list[Polynomial]:
        from bezout.groebner import routes

        forms = iter(routes.normal_forms(ring, list(filter(None, given)), divisors))
        return [next(forms) if f else f for f in given]

    if not divisors or not any(given) or (ring.base is QQ and (proof or is_proof_demanded())):
        return by_division(None)
    return _choose(ring, by_division, in_one_matrix)


def warm_up() -> None:
    """Compile the machine code, or load it from the cache. Any number of processes may do so at once."""
    from bezout.native import load

    load()


def _basis(
    ring: PolynomialRing, generators: Iterable[Polynomial], proof: bool, without: tuple[int, ...]
) -> list[Polynomial]:
    given = list(filter(None, generators))
    if not isinstance(ring.base, Field):
        from bezout.groebner.buchberger.strong import strong_basis

        return strong_basis(ring, given)
    if ring.ordering.is_global and len(given) <= _MOST_MONOMIALS and all(len(f) == 1 for f in given):
        return list(map(ring.monomial, ring.ordering.corners(f.leading_monomial for f in given)))
    if not _suits_f4(ring.base):
        return _over_other_field(ring, given, partial(_basis, proof=proof, without=without))

    def by_f4() -> list[Polynomial]:
        from bezout.groebner import routes

        return routes.basis(ring, given, proof or is_proof_demanded(), without)

    def in_flint(budget: Budget) -> list[Polynomial]:
        from bezout.groebner.buchberger.small import small_basis

        found = small_basis(ring, given, budget)
        milestone(f"Buchberger: basis of {len(found)}")
        return found

    return _choose(ring, lambda budget: buchberger(ring, given, budget), by_f4, in_flint)


def _over_other_field(ring: PolynomialRing, given: list[Polynomial], method: Method) -> list[Polynomial]:
    """The way over the prime field costs the more, the higher the degree and the more parameters there are."""
    from bezout.groebner.extensions import basis_over_extension, basis_with_parameters
    from bezout.polynomials.parameters import RationalFunctions

    K = ring.base
    if isinstance(K, ExtensionField) and _suits_f4(K.base):
        units, route = _SMALL * K.degree**2 // 4, basis_over_extension
    elif isinstance(K, RationalFunctions) and _suits_f4(K.prime_field) and len(K.names) <= _MOST_PARAMETERS:
        units, route = _SMALL // 10, basis_with_parameters  # An operation on fractions takes ten times as long.
    else:
        return buchberger(ring, given)
    with suppress(OverBudget):
        return buchberger(ring, given, Budget(units))
    return route(ring, given, method)


def _suits_f4(field: Any) -> bool:
    return field is QQ or (isinstance(field, PrimeField) and field.characteristic < 2**31)


def _choose(
    ring: PolynomialRing,
    plain: Callable[[Budget | None], list[Polynomial]],
    fast: Callable[[], list[Polynomial]],
    small: Callable[[Budget], list[Polynomial]] | None = None,
) -> list[Polynomial]:
    if _suits_f4(coefficient_field(ring)):
        with suppress(OverBudget):
            return (small or plain)(Budget(_TINY if "bezout.groebner.routes" in sys.modules else _SMALL))
        from bezout.native import is_compiled

        if not is_compiled():
            with suppress(OverBudget):
                return plain(Budget(_CHEAPER_THAN_COMPILING, within=_spent_for_want_of_compiling))
        with suppress(TooWide):
            return fast()
    return plain(None)
