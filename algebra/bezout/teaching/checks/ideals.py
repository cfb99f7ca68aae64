"""Checks of generating sets and standard bases, for ideals and modules, under any ordering and in quotient rings."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from itertools import combinations, permutations

from bezout.categories import Field
from bezout.errors import NotSupported
from bezout.groebner.buchberger.textbook import s_polynomial
from bezout.groebner.division import Divisors
from bezout.ideals.module import Column, Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import Ordering, Polynomial, monomials
from bezout.teaching.checks.division import still_divisible
from bezout.teaching.checks.slips import as_hint, slip_of_ordering, with_one_sign_changed
from bezout.teaching.checks.verdicts import Mistake, Piece, Right, check_exact, hinting, numbered, passes
from bezout.teaching.record import check_variant

_MOST_TERMS = 60


def check_ideal(R: QuotientRing, answer: Module, given: Module, name: str = "") -> Right:
    """Each contains the generators of the other. A mistake calls the given one by this name, if it has one."""
    R, answer, given = _prepared(R, answer, given)
    _check_inside(R, answer, R.basis(given), name or _kind(given))
    _check_generates(R, answer, given, name or _kind(given))
    return Right(f"Right: the same {_kind(given)}.")


def check_basis(R: QuotientRing, answer: Module, given: Module, variant: str | None = None) -> Right:
    """A standard basis. The variant may ask for a "minimal" one, or for the "reduced" one, which is monic."""
    if variant is not None:
        check_variant("checkBasis", variant, ["minimal", "reduced"])
        if R.relations or max(answer.rank, given.rank) > 1 or not isinstance(R.ring.base, Field):
            raise NotSupported(f"a {variant} basis is checked only for an ideal of a polynomial ring over a field.")
        if variant == "reduced" and not R.ring.ordering.is_global:
            raise NotSupported("a reduced basis is checked only under a global ordering.")
    with hinting(lambda: as_hint(_slip_of_ordering(R, answer, given))):
        right = _check_standard(R, answer, given)
    if variant is None:
        return right
    _check_least([v.entry(0) for v in answer.vectors], variant)
    return Right(f"Right: {'the' if variant == 'reduced' else 'a'} {variant} basis.")


def _check_least(basis: list[Polynomial], variant: str) -> None:
    """A basis that is not yet as small as was asked has done half of the work."""

    def mistake(*reason: Piece) -> Mistake:
        return Mistake(f"a basis, but not a {variant} one: ", *reason, credit=Fraction(1, 2))

    elements = [(numbered("g", k), g) for k, g in enumerate(basis) if g]
    for (first, f), (second, g) in permutations(elements, 2):
        if monomials.divides(f.leading_monomial, g.leading_monomial):
            raise mistake(f"the leading monomial of {first} divides that of {second}")
    for name, g in elements if variant == "reduced" else ():
        if words := still_divisible(g - g.leading_term, basis):
            raise mistake(f"{name} ", *words)
        if g.leading_coefficient != g.ring.base.one:
            raise mistake(f"{name} is not monic, and so is off by a constant factor")


def _slip_of_ordering(R: QuotientRing, answer: Module, given: Module) -> str:
    """It is looked for only in what a class does by hand. A basis of something else is no such slip."""
    G, ring = [v.entry(0) for v in answer.vectors if v], R.ring
    is_plain = isinstance(ring.base, Field) and not R.relations and max(answer.rank, given.rank) == 1
    if not (is_plain and 0 < sum(map(len, G)) <= _MOST_TERMS and passes(check_ideal, R, answer, given)):
        return ""
    return slip_of_ordering(G, lambda H: passes(_check_pairs, QuotientRing(H[0].ring), Module.of(H[0].ring, zip(H))))


def _check_standard(R: QuotientRing, answer: Module, given: Module) -> Right:
    """The answer lies in the ideal, and its leading terms generate all of the ideal's."""
    R, answer, given = _prepared(R, answer, given)
    name = "Gröbner basis" if R.ring.ordering.is_global else "standard basis"
    basis = R.basis(given)
    _check_inside(R, answer, basis, _kind(given))
    plain = QuotientRing(R.ring.with_ordering(Ordering.simple("dp", len(R.ring.names))), proof=True)
    needed, offered = (_leading_terms(R.with_relations(m)).in_ring(plain.ring) for m in (basis, answer))
    missing = _first_outside(plain, needed, plain.basis(offered))
    if missing is None:
        return Right(f"Right: a {name}.")
    _check_pairs(R, answer)
    _check_generates(R, answer, given, _kind(given))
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


def _check_inside(R: QuotientRing, answer: Module, basis: Module, name: str) -> None:
    if (j := _first_outside(R, answer, basis)) is not None:
        column = answer.columns[j]
        near = [
            [*column[:k], other, *column[k + 1 :]]
            for k, f in enumerate(column)
            for other in with_one_sign_changed(R.ring, f)
        ]
        is_near = not all(R.normal_forms(Module.of(R.ring, near, basis.rank), basis, tail=False).vectors)
        hint = "Look at the signs of its terms." * is_near
        raise Mistake(f"{numbered('g', j)} = ", *_written(column), f" is not in the {name}", hint=hint)


def _check_generates(R: QuotientRing, answer: Module, given: Module, name: str) -> None:
    if _first_outside(R, given, R.basis(answer)) is not None:
        raise Mistake(f"these lie in the {name}, but generate only a part of it")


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
