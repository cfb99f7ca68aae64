"""SymPy's expressions, read and built tree by tree. SymPy parses nothing here, and computes no result."""

from __future__ import annotations

import numbers
from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from typing import Any

import sympy

from bezout.api.arguments import kind_of
from bezout.api.towers import IntoRing, Target
from bezout.domains import QQ
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import IMAGINARY_UNIT, complexes
from bezout.domains.extensions.finite_fields import prime_field
from bezout.errors import BadValue, WrongType
from bezout.polynomials import Polynomial, PolynomialRing

_LONGEST_QUOTATION = 60


class IntoSympy(Target[Any]):
    """A name becomes the symbol that it was given as, and otherwise a plain one."""

    def __init__(self, symbols: Mapping[str, object]) -> None:
        self._symbols = {IMAGINARY_UNIT: sympy.I, **symbols}

    def integer(self, n: int) -> Any:
        return sympy.Integer(n)

    def decimal(self, a: Decimal) -> Any:
        return sympy.Float(a, max(15, len(a.as_tuple().digits))) if a else sympy.S.Zero

    def name(self, name: str) -> Any:
        return sympy.Symbol(name) if self._symbols.get(name) is None else self._symbols[name]

    def sum(self, summands: Iterable[Any]) -> Any:
        return sympy.Add(*summands)

    def product(self, factors: Iterable[Any]) -> Any:
        return sympy.Mul(*factors)

    def power(self, a: Any, n: int) -> Any:
        return a**n

    def quotient(self, a: Any, b: Any) -> Any:
        return a / b

    def radical(self, a: Any, n: int) -> Any:
        return a ** sympy.Rational(1, n)


class Reader:
    """Reads expressions into a ring. The `symbols` stand for their keys, and any other symbol for its own name.

    If it is `exact`, a float is taken as the decimal fraction that is printed for it.
    """

    def __init__(self, ring: PolynomialRing, symbols: Mapping[str, object], exact: bool = False) -> None:
        self._into, self._exact = IntoRing(ring), exact
        self._atoms = {atom: name for name, atom in symbols.items() if atom is not None}

    def read(self, node: Any) -> Polynomial:
        into = self._into
        if isinstance(node, numbers.Rational) and not isinstance(node, sympy.Basic):
            node = sympy.Rational(int(node.numerator), int(node.denominator))
        elif isinstance(node, float):
            node = sympy.Float(node)
        elif not isinstance(node, sympy.Basic) or node.is_Matrix:
            remedy = "Text is never evaluated: build it from symbols." if isinstance(node, str) else ""
            raise WrongType(f"a polynomial is wanted, and this is {kind_of(node)}.", remedy)
        if isinstance(node, sympy.Poly):
            return self._read_poly(node)
        if node.is_Rational:
            return into.integer(node.p) if node.q == 1 else into.quotient(into.integer(node.p), into.integer(node.q))
        if node in self._atoms or (is_variable(node) and self._admit(node)):
            return into.name(self._atoms[node])
        if node.is_Add:
            return into.sum(map(self.read, node.args))
        if node.is_Mul:
            return into.product(map(self.read, node.args))
        if node.is_Pow and node.exp.is_Rational:
            return self._read_power(node)
        if node.is_Float:
            a = Decimal(str(node))
            return into.quotient(*map(into.integer, a.as_integer_ratio())) if self._exact else into.decimal(a)
        if node is sympy.I:
            return into.name(IMAGINARY_UNIT)
        if isinstance(node, sympy.Eq):
            return self.read(node.lhs) - self.read(node.rhs)
        raise not_polynomial(node)

    def _admit(self, symbol: Any) -> bool:
        if str(symbol) in self._atoms.values():
            raise BadValue(
                f"two different symbols are named `{symbol}`.",
                "SymPy tells symbols apart by their assumptions, such as real=True. Use one of them throughout.",
            )
        self._atoms[symbol] = str(symbol)
        return True

    def _read_power(self, node: Any) -> Polynomial:
        into, base, n = self._into, self.read(node.base), node.exp
        if not base.is_constant and (n.p < 0 or n.q > 1):
            raise not_polynomial(node)
        found = into.power(base if n.q == 1 else into.radical(base, n.q), abs(n.p))
        return found if n.p >= 0 else into.quotient(into.ring.one, found)

    def _read_poly(self, poly: Any) -> Polynomial:
        into = self._into
        if (p := characteristic_of(poly.domain)) and into.ring.from_int(p):
            raise BadValue(f"this Poly is one modulo {p}, and the ring has another characteristic.")
        return into.sum(
            into.product([self.read(c), *(into.power(self.read(x), e) for x, e in zip(poly.gens, a, strict=True) if e)])
            for a, c in poly.terms()
        )


class Survey:
    """What the expressions are made of, apart from the `known` atoms."""

    def __init__(self, expressions: Iterable[Any], known: Collection[Any] = ()) -> None:
        self.has_floats = self.has_i = self.has_radicals = False
        self.characteristic = 0
        found, waiting = set(), list(expressions)
        while waiting:
            node = waiting.pop()
            if not isinstance(node, sympy.Basic) or node.is_Rational or node in known:
                continue
            if isinstance(node, sympy.Poly):
                waiting += [*node.gens, *node.coeffs()]
                self.characteristic = self.characteristic or characteristic_of(node.domain)
            elif is_variable(node):
                found.add(node)
            elif node.is_Add or node.is_Mul or node.is_Pow or isinstance(node, sympy.Eq):
                waiting += node.args
            self.has_floats |= bool(node.is_Float)
            self.has_i |= node is sympy.I
            self.has_radicals |= bool(node.is_Pow and not node.exp.is_Integer)
        self.symbols = sorted(found, key=_rank)

    def numbers(self, p: int) -> Any:
        """The least exact field of this characteristic for the numbers that occur."""
        return prime_field(p) if p else AN if self.has_radicals else complexes(QQ) if self.has_i else QQ


def _rank(symbol: Any) -> tuple[int, str, int]:
    """SymPy's order of generators: x, y, z, then p to w, a to o, and all other names. Numbers at the end count up."""
    name = str(symbol).rstrip("0123456789")
    letters = "xyzpqrstuvwabcdefghijklmno"
    place = letters.index(name) if len(name) == 1 and name in letters else len(letters)
    return place, name, int(str(symbol)[len(name) :] or 0)


def characteristic_of(domain: Any) -> int:
    """The characteristic of one of SymPy's domains."""
    return characteristic_of(domain.dom) if domain.is_Composite else int(domain.mod) if domain.is_FiniteField else 0


def is_variable(node: Any) -> bool:
    """A symbol that commutes, such as x or x[1]. So is π, which satisfies no polynomial."""
    return bool(node.is_symbol and node.is_commutative) or node is sympy.pi


def not_polynomial(node: Any) -> BadValue:
    text = str(node)
    text = text if len(text) <= _LONGEST_QUOTATION else text[:_LONGEST_QUOTATION] + "..."
    if node.is_symbol:
        return BadValue(f"`{text}` does not commute, so it is no variable of a polynomial.")
    return BadValue(
        f"`{text}` is not a polynomial.",
        "A polynomial is made of symbols and numbers by +, -, * and powers with exponents 0, 1, 2, ...",
    )


def to_matrix(rows: Iterable[Iterable[Any]], height: int, width: int) -> Any:
    return sympy.ImmutableMatrix(height, width, [entry._sympy_() for row in rows for entry in row])


def to_tuple(items: Iterable[Any]) -> Any:
    return sympy.Tuple(*(item._sympy_() for item in items))
