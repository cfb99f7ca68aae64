"""A value as it would be typed, so that it can be copied back into a cell under the same basering."""

from __future__ import annotations

from collections.abc import Iterable

from flint import fmpz

from bezout.domains.extensions.conway import ConwayField
from bezout.domains.numbers.floats import Float, RealFloats
from bezout.domains.numbers.integer_residues import IntegerResidues
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.text import characteristic_text, number_text, polynomial_text
from bezout.languages.singular.values.entries import as_matrix
from bezout.languages.singular.values.types import (
    BigInt,
    BigIntMat,
    IntMat,
    IntVec,
    List,
    Map,
    Number,
    Resolution,
    Ring,
    SparseMatrix,
    Value,
)
from bezout.layout.coefficients import exact_decimal
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Monomial, Polynomial, PolynomialRing


class _NoInput(Exception):
    """No expression has the value, as none has a worked table."""


def input_text(named: Iterable[tuple[str, Value]]) -> str | None:
    """An expression for each value, or a declaration for one of a type that has no expressions."""
    match list(named):
        case [(name, Ring() | Map() | BigIntMat() as value)]:
            return _declaration(name if name.isalnum() and name != "basering" else "copied", value)
        case values:
            try:
                return _listed(value for _, value in values)
            except _NoInput:
                return None


def _declaration(name: str, value: Ring | Map | BigIntMat) -> str:
    if isinstance(value, Map):
        return f"map {name} = {value.source}, {_expression(value.images)};"
    if isinstance(value, BigIntMat):
        matrix = value.matrix
        return f"bigintmat {name}[{matrix.height}][{matrix.width}] = {', '.join(map(str, matrix.entries))};"
    ring = value.algebra
    text = f"ring {name} = ({_coefficients(ring)}),({','.join(ring.names)}),({ring.ordering});"
    kind = kind_of(ring.base)
    if kind.minpoly and kind.is_exact and not isinstance(ring.base, ConwayField):
        text += f" minpoly = {number_text(ring, kind.minpoly, short=False)};"
    if value.relations:
        text += f" qring {name} = std({_expression(Ideal.of(ring, value.relations))});"
    return text


def _coefficients(ring: PolynomialRing) -> str:
    match ring.base:
        case RealFloats(digits=digits, guard=guard):
            return f"real,{digits},{guard}"
        case IntegerResidues(radix=radix, exponent=exponent):
            return f"integer,{fmpz(radix)},{exponent}"
    return characteristic_text(ring)


def _expression(value: Value) -> str:
    match value:
        case str():
            return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'
        case BigInt():
            return str(fmpz(value)) if abs(value) >= 2**63 else f"bigint({fmpz(value)})"
        case int():
            return str(value)
        case Number(ring, c):
            return f"number({_sum(ring.embed(c))})"
        case Polynomial():
            return f"poly({_sum(value)})" if value.is_constant else _sum(value)
        case IntVec(items):
            return f"intvec({_listed(items)})"
        case IntMat(matrix) if not isinstance(value, BigIntMat):
            return f"intmat(intvec({_listed(value.entries)}), {matrix.height}, {matrix.width})"
        case Ideal(generators=generators):
            return f"ideal({_sums(generators)})"
        case Vector(entries=entries):
            return f"[{_sums(entries)}]"
        case SparseMatrix():
            return f"smatrix({_expression(as_matrix(value))})"
        case Module(vectors=vectors):
            if value.rank == max((len(v.entries) for v in vectors), default=0):
                return f"module({_listed(vectors)})"
            return f"module({_expression(as_matrix(value))})"  # Only a matrix keeps last rows that are zero.
        case Matrix():
            return f"matrix(ideal({_sums(value.entries)}), {value.height}, {value.width})"
        case Resolution():
            text = f"resolution({_expression(value.as_list())})"
            return f"minres({text})" if value.is_minimal else text
        case List(items):
            return f"list({_listed(items)})"
    raise _NoInput


def _listed(values: Iterable[Value]) -> str:
    return ", ".join(map(_expression, values))


def _sums(polynomials: Iterable[Polynomial]) -> str:
    return ", ".join(map(_sum, polynomials)) or "0"


def _sum(f: Polynomial) -> str:
    """In the long form, since x2 may be the name of a variable."""
    kind = kind_of(f.ring.base)
    if kind.is_exact or not f:
        return polynomial_text(f, short=False)

    def term(a: Monomial, c: Float) -> str:
        number = exact_decimal(c.real)
        if c.imaginary:
            number = f"({number}+{exact_decimal(c.imaginary)}*{kind.names[0]})"
        return number + "".join(f"*{x}^{e}" for x, e in zip(f.ring.names, a, strict=True) if e)

    return "+".join(term(a, c) for a, c in f.terms()).replace("+-", "-")
