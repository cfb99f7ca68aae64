"""The entries to Gröbner bases and normal forms under a global ordering, and the choice of their algorithm.

The cost model counts units of about a microsecond, and never reads a clock. Buchberger's algorithm and plain division
begin at no cost, and then pay for each term. F4 is far cheaper for a term, but has an overhead: its arrays and primes
for each call, the loading of NumPy and the machine code once in a process, and compiling once in an installation.

The cost of a basis cannot be foreseen. So the plain algorithm runs until it has spent F4's overhead, and F4 then starts
afresh. The plain algorithm is skipped if merely going through the terms of the input would cost that much. Many
middling inputs, none of which is worth the loading alone, pay for it together.

| Coefficients                            | Plain algorithm              | Beyond the budget              |
| Q, Z/p below 2^31                       | Buchberger's, in FLINT       | F4                             |
| Their extensions up to degree 64        | Buchberger's, in FLINT       | F4                             |
| k(a, b, ...), with at most two in use   | Buchberger's, fraction-free  | The parameters as variables    |
| k(a, b, ...), with more                 | Buchberger's, fraction-free  | No budget                      |
| Other fields; Z and Z/n                 | Buchberger's; strong bases   | No budget                      |

With parameters and an ordering that is not graded, a short trial is followed by degrevlex and, if the solutions are
finitely many, by FGLM. How F4 reaches such an ordering depends on the degrevlex basis, so `routes`
settles that on the way. Every algorithm gives the same result, so the choice shows only in the time and
in the protocol.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from math import prod
from types import ModuleType
from typing import Any

from bezout.categories import Field, Ring
from bezout.domains import QQ
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import OutOfRange
from bezout.groebner.buchberger.textbook import buchberger
from bezout.groebner.budget import MOST_TABLED, Budget, DegreeBound, OverBudget, TooWide
from bezout.groebner.certainty import is_proof_demanded
from bezout.groebner.division import check_global, coefficient_field, divisors_in
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing
from bezout.progress import milestone

_CALL_MODULO_P, _CALL_OVER_Q = 4_000, 12_000  # F4's overhead for each call.
_LOADING = 30_000  # What one input may spend to spare the loading. It is a fifth of what the loading costs.
_COMPILING = 2_000_000  # What one input may spend to spare the compiling.
_TERM, _TERM_OVER_EXTENSION = 30, 150  # The least that a plain algorithm spends for a term of its input.
_NEAR_A_BASIS = 6  # So many times more is spent on generators that are likely to be nearly a basis.
_spent_for_want_of_loading = Budget(3 * _LOADING)
_spent_for_want_of_compiling = Budget(10 * _COMPILING)

_HIGHEST_DEGREE = 64  # Of an extension for F4, whose work over the prime field grows with the cube of the degree.
_HIGHEST_IN_FLINT = 8  # Of an extension whose generator becomes a variable in Buchberger's algorithm.
_MOST_PARAMETERS = 2  # With more of them as variables, F4 drowns in the special cases of their values.
_WITH_PARAMETERS = 300_000  # What may be spent before the parameters become variables, which often costs more.
_BEFORE_FGLM = 20_000  # What may be spent with parameters before the way through degrevlex is tried.
_MOST_SOLUTIONS = 20_000  # For FGLM with parameters.
_HIGH_POWER = 4096  # Above this degree a division needs the guard that only plain division has.
_MOST_MONOMIALS = 20_000  # Thinning them out takes a bit of memory for each pair.


def groebner_basis(ring: PolynomialRing, generators: Iterable[Polynomial], proof: bool = False) -> list[Polynomial]:
    """The reduced Gröbner basis of an ideal or a submodule, by increasing leading monomial, in conventional form.

    It is unique, so it does not depend on the algorithm that finds it. With `proof`, nothing is left to chance.
    Over Z and Z/n it is a strong basis.
    """
    return _basis(ring, generators, proof, ())


def truncated_basis(
    ring: PolynomialRing, generators: Iterable[Polynomial], bound: DegreeBound, proof: bool = False
) -> list[Polynomial]:
    """The elements of a homogeneous ideal's reduced basis up to the bound, and a higher one if there are more."""
    from bezout.polynomials.parameters import RationalFunctions

    given, K, proof = list(filter(None, generators)), ring.base, proof or is_proof_demanded()
    if not given or not isinstance(K, Field):
        return groebner_basis(ring, given, proof)
    if isinstance(K, RationalFunctions) and not K.polynomials.is_sparse:
        from bezout.groebner.fraction_free import fraction_free_basis

        return fraction_free_basis(ring, given, proof, bound=bound)
    plain = partial(buchberger, ring, given, bound=bound)
    if proof and not ring.characteristic:
        return plain()
    return _cheapest(
        ring, _least_cost(ring, given), plain, lambda routes: routes.truncated_basis(ring, given, proof, bound)
    )


def completed_basis(ring: PolynomialRing, generators: Iterable[Polynomial], eliminated: int = 0) -> list[Polynomial]:
    """The reduced Gröbner basis of generators that are mostly near a basis, as in the operations on ideals.

    Only its elements that are free of the first `eliminated` variables are given. The ordering must eliminate those.
    """
    found = _basis(ring, generators, False, tuple(range(eliminated)), is_near=True)
    return [g for g in found if not any(g.leading_monomial[:eliminated])] if eliminated else found


def colon_by_f4(
    ring: PolynomialRing, parts: Sequence[tuple[Sequence[Polynomial], Polynomial]]
) -> list[Polynomial] | None:
    """The reduced basis of the intersection of the I : g for the parts (I, g), or None if the input is not one for F4.

    The ordering must be dp.
    """
    parts = [(list(filter(None, ideal)), g) for ideal, g in parts if g]
    given = [f for ideal, g in parts for f in (*ideal, g)]
    if not (parts and all(ideal for ideal, _ in parts) and _suits_f4(ring.base)) or all(len(f) == 1 for f in given):
        return None
    # Elimination takes several bases, in more variables.
    if not _allowance(ring, _NEAR_A_BASIS // 2 * _least_cost(ring, given)) and (routes := _routes(may_compile=False)):
        with suppress(TooWide):
            return list(routes.colon(ring, parts, is_proof_demanded()))
    return None


def eliminate(
    ring: PolynomialRing, generators: Iterable[Polynomial], variable_indices: Iterable[int], proof: bool = False
) -> list[Polynomial]:
    """The reduced Gröbner basis of the polynomials in the ideal that are free of these variables."""
    check_global(ring)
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
        from bezout.groebner.remainders import remainders

        return remainders(ring, given, divisors, budget)

    def in_one_matrix(routes: ModuleType) -> list[Polynomial]:
        forms = iter(routes.normal_forms(ring, list(filter(None, given)), divisors))
        return [next(forms) if f else f for f in given]

    if not divisors or not any(given) or (not ring.characteristic and (proof or is_proof_demanded())):
        return by_division(None)
    return _cheapest(ring, _least_cost(ring, [*given, *divisors]) // 8, by_division, in_one_matrix)


def warm_up() -> None:
    """Compile the machine code, or load it from the cache. Any number of processes may do so at once."""
    from bezout.native import load

    load()


def _basis(
    ring: PolynomialRing, generators: Iterable[Polynomial], proof: bool, without: tuple[int, ...], is_near: bool = False
) -> list[Polynomial]:
    given = list(filter(None, generators))
    if not isinstance(ring.base, Field):
        from bezout.groebner.buchberger.strong import strong_basis

        return strong_basis(ring, given)
    if ring.ordering.is_global and len(given) <= _MOST_MONOMIALS and all(len(f) == 1 for f in given):
        return list(map(ring.monomial, ring.ordering.corners(f.leading_monomial for f in given)))
    proof = proof or is_proof_demanded()

    def by_buchberger(budget: Budget | None) -> list[Polynomial]:
        return buchberger(ring, given, budget)

    def in_flint(budget: Budget) -> list[Polynomial]:
        from bezout.groebner.buchberger.small import small_basis

        # Near a basis over Q, sugar makes the coefficients swell.
        found = small_basis(ring, given, budget, by_sugar=ring.characteristic > 0 or not is_near)
        if not is_near:
            milestone(f"Buchberger: basis of {len(found)}")
        return found

    def by_f4(routes: ModuleType) -> list[Polynomial]:
        return list(routes.basis(ring, given, proof, without))

    if not _suits_f4(ring.base):
        return _over_other_field(ring, given, proof, without)
    quick = in_flint if _suits_flint(ring, given) else None
    is_binomial = all(len(f) < 3 for f in given)  # Then so is every remainder, and F4's matrices are nearly empty.
    patience = _NEAR_A_BASIS if is_near or is_binomial else 1
    return _cheapest(ring, _least_cost(ring, given), by_buchberger, by_f4, quick, patience)


def _over_other_field(
    ring: PolynomialRing, given: list[Polynomial], proof: bool, without: tuple[int, ...]
) -> list[Polynomial]:
    from bezout.polynomials.parameters import RationalFunctions

    K = ring.base
    if not isinstance(K, RationalFunctions) or K.polynomials.is_sparse or any(f.degree() > _HIGH_POWER for f in given):
        return buchberger(ring, given)
    from bezout.groebner.fraction_free import fraction_free_basis, fraction_free_fglm
    from bezout.groebner.parameters import basis_with_parameters, parameters_in

    coefficient_field(ring)
    count = len(parameters_in(given))
    n = len(ring.names)
    if count and ring.ordering.component is None and 0 in ring.ordering.matrix[0] and len(given) >= n:
        with suppress(OverBudget):
            return fraction_free_basis(ring, given, proof, Budget(_BEFORE_FGLM), is_trial=True)
        dp = ring.with_ordering(Ordering.simple("dp", n))
        with suppress(OverBudget):
            graded = fraction_free_basis(dp, list(map(dp.adopt, given)), proof, Budget(_WITH_PARAMETERS), is_trial=True)
            powers = [sum(a) for g in graded if (a := g.leading_monomial).count(0) >= n - 1]
            if powers == [0] or (len(powers) == n and prod(powers) <= _MOST_SOLUTIONS):
                return fraction_free_fglm(ring, graded)
    if count > _MOST_PARAMETERS or not _suits_f4(K.prime_field):
        return fraction_free_basis(ring, given, proof)
    with suppress(OverBudget):
        return fraction_free_basis(ring, given, proof, Budget(_WITH_PARAMETERS if count else _LOADING))
    return basis_with_parameters(ring, given, partial(_basis, proof=proof, without=without))


def _suits_f4(field: Ring[Any]) -> bool:
    """Q, Z/p for p below 2^31, and their simple extensions."""
    k = field.base if isinstance(field, ExtensionField) and field.degree <= _HIGHEST_DEGREE else field
    return k is QQ or (isinstance(k, PrimeField) and k.characteristic < 2**31)


def _suits_flint(ring: PolynomialRing, given: Sequence[Polynomial]) -> bool:
    """Over an extension, one whole division, which no budget can stop, is brief only if it cannot raise the degree."""
    if not isinstance(ring.base, ExtensionField):
        return True
    is_bounded = ring.ordering.starts_with_degree or all(len({sum(a) for a, _ in f.terms()}) == 1 for f in given)
    return is_bounded and ring.base.degree <= _HIGHEST_IN_FLINT


def _least_cost(ring: PolynomialRing, given: Sequence[Polynomial]) -> int:
    return sum(map(len, given)) * (_TERM_OVER_EXTENSION if isinstance(ring.base, ExtensionField) else _TERM)


def _allowance(ring: PolynomialRing, least_cost: int) -> int:
    """The units that a plain algorithm may spend before F4 takes over. It is 0 if they cannot suffice."""
    call = _CALL_MODULO_P if ring.characteristic else _CALL_OVER_Q
    if isinstance(K := ring.base, ExtensionField) and not (K.size and K.size <= MOST_TABLED):
        call += call * K.degree**3 // 200
    if "bezout.groebner.routes" not in sys.modules:
        with suppress(OverBudget):
            if least_cost > call:
                _spent_for_want_of_loading.spend(least_cost - call)
            call = max(call, _LOADING)
    return call if least_cost <= call else 0


def _routes(may_compile: bool) -> ModuleType | None:
    """The module of F4's routes, unless NumPy or LLVM is missing or the machine code would have to be compiled."""
    try:
        from bezout.native import is_compiled, load

        if not (may_compile or is_compiled()):
            return None
        load()
    except ImportError:
        return None
    from bezout.groebner import routes

    return routes


def _cheapest(
    ring: PolynomialRing,
    least_cost: int,
    plain: Callable[[Budget | None], list[Polynomial]],
    by_f4: Callable[[ModuleType], list[Polynomial]],
    quick: Callable[[Budget], list[Polynomial]] | None = None,
    patience: int = 1,
) -> list[Polynomial]:
    """Run the algorithms as the cost model says. `quick` is a faster form of `plain` that needs a budget."""
    if _suits_f4(coefficient_field(ring)):
        if units := _allowance(ring, least_cost):
            with suppress(OverBudget):
                return (quick or plain)(Budget(units * patience))
        if not _routes(may_compile=False):
            with suppress(OverBudget):
                return plain(Budget(_COMPILING, within=_spent_for_want_of_compiling))
        if routes := _routes(may_compile=True):
            with suppress(TooWide):
                return by_f4(routes)
    return plain(None)
