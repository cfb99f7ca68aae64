"""Lifting from residues to integers and fractions."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from flint import fmpq

from bezout.domains import QQ, ZZ
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.dispatch import apply, builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import integer_entries
from bezout.languages.singular.values.entries import as_matrix
from bezout.languages.singular.values.types import BigInt, IntVec, List, Number, Value, a_type, type_name
from bezout.linear import Matrix
from bezout.polynomials import Monomial, Polynomial, PolynomialRing


@builtin("chinrem", example="chinrem(intvec(2,3), intvec(5,7));")
def chinrem(residues: IntVec, moduli: IntVec) -> BigInt:
    """The least integer that has these residues and is not negative."""
    from bezout.domains.numbers.reconstruction import chinese_remainder

    return BigInt(chinese_remainder(residues.items, moduli.items))


@builtin("chinrem")
def chinrem_of_list(residues: List, moduli: List | IntVec) -> Value:
    """For integers, polynomials, ideals or matrices. Each coefficient is the one nearest to zero. Of a list of lists,
    each is lifted by itself."""
    if residues.items and all(isinstance(item, List) for item in residues.items):
        return List([chinrem_of_list(item, moduli) for item in residues.items])
    return _lifted(residues.items, integer_entries(moduli.items))


def _lifted(residues: Sequence[Value], moduli: list[int]) -> Value:
    from bezout.domains.numbers.reconstruction import chinese_remainder

    if all(isinstance(r, int | BigInt) for r in residues):
        return BigInt(chinese_remainder(integer_entries(residues), moduli, balanced=True))
    first = residues[0]
    if any(type(r) is not type(first) for r in residues):
        raise WrongType("the residues must all have one type.")

    def entrywise(sequences: list[Sequence[Value]]) -> list[Value]:
        if len(set(map(len, sequences))) > 1:
            raise BadValue("the residues must all have one size.")
        return [_lifted(entries, moduli) for entries in zip(*sequences, strict=True)]

    match first:
        case Polynomial(ring=ring):
            tables = [_integer_terms(f) for f in residues]
            lifts = ((a, _lifted([table.get(a, 0) for table in tables], moduli)) for a in set().union(*tables))
            return _from_rational_terms(ring, ((a, fmpq(c)) for a, c in lifts))
        case Ideal(ring=ring):
            count = max(len(i.generators) for i in residues)
            return Ideal.of(ring, entrywise([(*i.generators, *[ring.zero] * count)[:count] for i in residues]))
        case Matrix(ring=ring):
            if any(m.height != first.height for m in residues):
                raise BadValue("the residues must all have one size.")
            return Matrix.of(ring, (entrywise([m.rows[i] for m in residues]) for i in range(first.height)))
        case Module(ring):
            return Module.of_matrix(ring, _lifted([as_matrix(m) for m in residues], moduli))
    raise NotSupported(f"`chinrem` is not supported for {a_type(type_name(first))}.")


def _integer_terms(f: Polynomial) -> dict[Monomial, int]:
    """The exponents of the parameters, if there are any, follow those of the variables."""
    base: Any = f.ring.base
    terms, is_plain = f.terms(), base is ZZ or base is QQ
    if not is_plain and not base.characteristic and kind_of(base).is_exact:
        from bezout.polynomials.parameters import as_quotient

        parts = {a: as_quotient(base, c) for a, c in terms}
        is_plain = all(below == below.ring.one for _, below in parts.values())
        terms = [((*a, *b), c) for a, (above, _) in parts.items() for b, c in above.terms()]
    if not is_plain or any(c.denominator != 1 for _, c in terms):
        raise BadValue("residues must have integer coefficients, in a ring of characteristic 0.")
    return {a: int(c) for a, c in terms}


def _from_rational_terms(ring: PolynomialRing, terms: Iterable[tuple[Monomial, fmpq]]) -> Polynomial:
    base, n, kind = ring.base, len(ring.names), kind_of(ring.base)
    if base is QQ:
        return ring.from_terms(terms)
    found: dict[Monomial, Any] = {}
    for a, c in terms:
        scalar = kind.exact_quotient(base.from_int(int(c.p)), base.from_int(int(c.q)))
        found[a[:n]] = found.get(a[:n], base.zero) + scalar * base.product(map(base.power, kind.parameters, a[n:]))
    return ring.from_terms(found.items())


@builtin("farey", example="ring r = 0,x,dp; farey(34, 101);")
def farey(state: State, residue: BigInt, modulus: BigInt) -> Number:
    """The fraction that has this residue and whose parts are below the square root of half the modulus, if any."""
    ring = state.algebra("`farey`")
    return Number(ring, _fractions(ring.from_int(int(residue)), modulus).leading_coefficient)


@builtin("farey")
def farey_of_entries(residues: Ideal | Module | Matrix[Polynomial], modulus: BigInt) -> Value:
    """Rational reconstruction of each coefficient from its residue."""
    return residues.map(lambda f: _fractions(f, modulus))


@builtin("farey")
def farey_of_list(state: State, residues: List, modulus: BigInt) -> List:
    return List([apply(state, "farey", [item, modulus]) for item in residues.items])


def _fractions(f: Polynomial, modulus: BigInt) -> Polynomial:
    from bezout.domains.numbers.reconstruction import farey_fraction

    if f.ring.characteristic or f.ring.base is ZZ or not kind_of(f.ring.base).is_exact:
        raise NotSupported("`farey` is supported only in a ring over the rationals, with parameters or without.")
    return _from_rational_terms(f.ring, ((a, farey_fraction(c, int(modulus))) for a, c in _integer_terms(f).items()))
