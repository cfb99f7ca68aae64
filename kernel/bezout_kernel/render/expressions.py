"""The formulas of a layout as SymPy's expressions, for its printers to write.

A formula is converted one level at a time, and its operands are held in atoms until a printer reaches them. So SymPy
sees nothing that it could evaluate, reorder or move into a numerator, and it parses no text.
"""

from __future__ import annotations

from functools import cache
from typing import Any

from sympy import Add, Basic, Eq, Expr, Ge, Gt, ImmutableMatrix, Integer, Le, Lt, Mul, Ne, Pow, Rational, S, Symbol
from sympy.core.expr import AtomicExpr
from sympy.printing.precedence import PRECEDENCE

from bezout.layout import nodes
from bezout.layout.nodes import Digits, Fenced, Name, Node, Row, Sign, Subscript, Table, Words, separated
from bezout_kernel.render.measuring import is_word
from bezout_kernel.render.names import spelling

THIN_SPACE = Sign("\N{THIN SPACE}")

_RELATIONS = {"=": Eq, "≠": Ne, "<": Lt, "≤": Le, ">": Gt, "≥": Ge}
_LONGEST_SMALL = 20
_LONGEST_INTEGER = 600
"""In digits. Python can be set to convert none that is much longer."""


class Held(AtomicExpr):  # type: ignore[misc]
    """A part of a layout as an atom. It does not commute, and so it keeps its place in a product."""

    __slots__ = ("node",)
    is_commutative = False
    precedence = PRECEDENCE["Atom"]

    def __new__(cls, node: Node) -> Held:
        held: Held = Expr.__new__(cls)
        held.node = node
        return held

    def _hashable_content(self) -> tuple[int]:
        return (id(self.node),)


class HeldScalar(Held):
    """SymPy sets only what commutes in a fraction or under a root."""

    __slots__ = ()
    is_commutative = True
    is_negative = False


class Term(Mul):  # type: ignore[misc]
    """A product whose sign is a first factor of -1. `Mul` would find the sign by arithmetic, which is slow."""

    __slots__ = ()

    def could_extract_minus_sign(self) -> bool:
        return self.args[0] is S.NegativeOne

    def __neg__(self) -> Expr:
        return _product(*self.args[1:]) if self.could_extract_minus_sign() else _product(S.NegativeOne, *self.args)


def is_small(node: Node) -> bool:
    """Whether it is like x, x²y or 3/2. Such factors recur, so what is written for them is worth keeping."""
    match node:
        case Name(text) | Digits(text):
            return len(text) < _LONGEST_SMALL
        case nodes.Power(first, second) | nodes.Fraction(first, second):
            return is_small(first) and is_small(second)
        case nodes.Product((Name() | nodes.Power(), *_) as factors):
            return all(map(is_small, factors))
    return False


class FormulaPrinter:
    """What the three printers share. SymPy finds a method by the name of an object's class, for nodes as for its own.

    Each printer adds what SymPy has no notion of: rows, tables, marks and words.
    """

    def _print(self, expr: object) -> Any:
        """As SymPy's own, which searches the class's ancestors anew for each object."""
        printer: type = type(self)
        kind: type = type(expr)
        return _method(printer, kind)(self, expr)

    def _print_Digits(self, digits: Digits) -> Any:
        """A decimal, or a piece of a number that starts with a zero, has to keep its digits as they are."""
        text = digits.text
        is_integer = text.isdecimal() and len(text) <= _LONGEST_INTEGER and (text == "0" or text[0] != "0")
        return self._print(Integer(int(text))) if is_integer else self.numeral(text)

    def _print_Name(self, name: Name) -> Any:
        letter, indices = spelling(name.text)
        if indices:
            index = separated(map(_index, indices)) if indices[1:] else _index(indices[0])
            return self._print(Subscript(Name(letter), index))
        return self._print(self.symbol(letter))

    def _print_Sum(self, total: nodes.Sum) -> Any:
        terms = (_product(S.NegativeOne, *_factors(body)) if minus else Held(body) for minus, body in total.terms)
        return self._print(Expr.__new__(Add, *terms))  # `Add` itself would unwrap a single term.

    def _print_Product(self, product: nodes.Product) -> Any:
        return self._print(_product(*_factors(product)))

    def _print_Fraction(self, fraction: nodes.Fraction) -> Any:
        reciprocal = Pow(HeldScalar(fraction.denominator), S.NegativeOne, evaluate=False)
        return self._print(_product(HeldScalar(fraction.numerator), reciprocal))

    def _print_Power(self, power: nodes.Power) -> Any:
        return self._print(Pow(Held(power.base), Held(power.exponent), evaluate=False))

    def _print_Radical(self, radical: nodes.Radical) -> Any:
        return self._print(Pow(HeldScalar(radical.body), Rational(1, radical.index), evaluate=False))

    def _print_Row(self, row: Row) -> Any:
        items = row.items
        inner = enumerate(items[1:-1], 1)
        if places := [i for i, item in inner if isinstance(item, Sign) and item.text in _RELATIONS]:
            i = places[len(places) // 2]
            sides = Held(Row(items[:i])), Held(Row(items[i + 1 :]))
            return self._print(Basic.__new__(_RELATIONS[items[i].text], *sides))  # type: ignore[attr-defined]
        return self.side_by_side(items)

    def _print_Fenced(self, fenced: Fenced) -> Any:
        match fenced:
            case Fenced(Table(rows, align, (), ()), "(", ")") if set(align) == {"c"}:
                return self._print(ImmutableMatrix([[Held(self.entry(cell)) for cell in row] for row in rows]))
        return self.bracketed(Held(fenced.body), fenced.opening, fenced.closing)

    def _print_Picture(self, picture: nodes.Picture) -> Any:
        return self._print(picture.in_words())

    def symbol(self, letter: str) -> Symbol:
        """The symbol that this printer writes as the letter. SymPy would read an ending such as `hat` as an accent."""
        raise NotImplementedError

    def numeral(self, text: str) -> Any:
        raise NotImplementedError

    def side_by_side(self, items: tuple[Node, ...]) -> Any:
        raise NotImplementedError

    def bracketed(self, body: Held, opening: str, closing: str) -> Any:
        raise NotImplementedError

    def entry(self, cell: Node) -> Node:
        """What stands for the cell in a matrix."""
        return cell


@cache
def _method(printer: type, kind: type) -> Any:
    return next(method for c in kind.__mro__ if (method := getattr(printer, f"_print_{c.__name__}", None)))


def _factors(node: Node) -> list[Held]:
    factors = (node.factors or (nodes.BLANK,)) if isinstance(node, nodes.Product) else (node,)
    if any(map(is_word, factors)):
        factors = (*(Row((factor, THIN_SPACE)) for factor in factors[:-1]), factors[-1])
    elif len(factors) > 2 and isinstance(factors[0], Digits | nodes.Fraction):
        factors = (factors[0], nodes.Product(factors[1:]))  # The monomial recurs, with other coefficients.
    return list(map(Held, factors))


def _product(*factors: Expr) -> Expr:
    return Term._from_args(factors, is_commutative=False)


def _index(text: str) -> Node:
    magnitude = text.removeprefix("-")
    body = Digits(magnitude) if magnitude.isdigit() else Name(magnitude) if magnitude.isalpha() else Words(magnitude)
    return body if magnitude == text else Row((Sign("−"), body))
