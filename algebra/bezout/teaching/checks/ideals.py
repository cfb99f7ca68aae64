"""Checks of generating sets and standard bases, for ideals and modules, under any ordering and in quotient rings."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from bezout.categories import Field
from bezout.groebner.buchberger.textbook import s_polynomial
from bezout.groebner.division import Divisors
from bezout.ideals.module import Column, Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Ordering, Polynomial
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact, numbered


def check_ideal(R: QuotientRing, answer: Module, given: Module) -> Right:
    """Each contains the generators of the other."""
    R, answer, given = _prepared(R, answer, given)
    _check_inside(R, answer, R.basis(given))
    _check_generates(R, answer, given)
    return Right(f"Right: the same {_kind(given)}.")


def check_basis(R: QuotientRing, answer: Module, given: Module) -> Right:
    """The answer lies in the ideal, and its leading terms generate all of the ideal's. It need not be reduced."""
    R, answer, given = _prepared(R, answer, given)
    name = "Gröbner basis" if R.ring.ordering.is_global else "standard basis"
    basis = R.basis(given)
    _check_inside(R, answer, basis)
    plain = QuotientRing(R.ring.with_ordering(Ordering.simple("dp", len(R.ring.names))), proof=True)
    needed, offered = (_leading_terms(R.with_relations(m)).in_ring(plain.ring) for m in (basis, answer))
    missing = _first_outside(plain, needed, plain.basis(offered))
    if missing is None:
        return Right(f"Right: a {name}.")
    _check_pairs(R, answer)
    _check_generates(R, answer, given)
    lead = _written(needed.columns[missing])
    raise Mistake(f"not a {name}: an element of the {_kind(given)} leads with ", *lead, ", which none of these reduces")


def congruent(R: QuotientRing, f: Polynomial, g: Polynomial) -> bool:
    """Whether they are equal modulo the relations."""
    if f == g or not R.relations:
        return f == g
    zero = Module(R.ring, 1, (), is_basis=True)
    return _first_outside(replace(R, proof=True), Module.of(R.ring, [[f - g]]), zero) is None


def _prepared(R: QuotientRing, answer: Module, given: Module) -> tuple[QuotientRing, Module, Module]:
    """Both get one rank, and lose any claim to be a basis already. No verdict rests on a probabilistic check."""
    check_exact(R.ring)
    rank = max(answer.rank, given.rank, 1)
    answer, given = (m.widened(rank) for m in (answer, given))
    return replace(R, proof=True), answer, given


def _kind(m: Module) -> str:
    return "ideal" if m.rank == 1 else "module"


def _first_outside(R: QuotientRing, m: Module, basis: Module) -> int | None:
    """The index of a column that the basis does not reduce to zero. Plain division leaves nothing to chance."""
    remainders = R.normal_forms(m, replace(basis, is_basis=False), tail=False).vectors
    return next((j for j, v in enumerate(remainders) if v), None)


def _check_inside(R: QuotientRing, answer: Module, basis: Module) -> None:
    if (j := _first_outside(R, answer, basis)) is not None:
        raise Mistake(f"{numbered('g', j)} = ", *_written(answer.columns[j]), f" is not in the {_kind(answer)}")


def _check_generates(R: QuotientRing, answer: Module, given: Module) -> None:
    if _first_outside(R, given, R.basis(answer)) is not None:
        raise Mistake(f"these lie in the {_kind(given)}, but generate only a part of it")


def _check_pairs(R: QuotientRing, answer: Module) -> None:
    """Buchberger's criterion, where it has the form that a class learns."""
    ring = R.ring
    if answer.rank > 1 or not (ring.ordering.is_global and isinstance(ring.base, Field)):
        return
    generators = [v.entry(0) for v in answer.vectors]
    divisors = Divisors(ring, [*generators, *R.relations])
    for (i, f), (j, g) in combinations(enumerate(generators), 2):
        if f and g and (remainder := divisors.remainder(s_polynomial(f, g))):
            pair = f"S({numbered('g', i)}, {numbered('g', j)})"
            raise Mistake(f"not a Gröbner basis: {pair} leaves the remainder ", remainder)


def _leading_terms(m: Module) -> Module:
    return Module(m.ring, m.rank, tuple(v.leading_term for v in m.vectors if v))


def _written(column: Column) -> list[str | Polynomial]:
    if len(column) == 1:
        return [column[0]]
    entries: list[str | Polynomial] = [piece for f in column for piece in (", ", f)]
    return ["[", *entries[1:], "]"]
