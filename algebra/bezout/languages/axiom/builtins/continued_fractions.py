"""Continued fractions, which may be endless."""

from __future__ import annotations

from collections.abc import Callable
from itertools import product
from operator import add, mul, sub, truediv
from typing import Any

from flint import fmpq

from bezout.errors import BadValue, DivisionByZero, NotSupported
from bezout.euclid.continued_fractions import Convergent, partial_quotients, shared_quotients
from bezout.languages.axiom.builtins.delegation import delegate
from bezout.languages.axiom.printing.layouts import layout, one_line
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, convert, converter
from bezout.languages.axiom.values.inference import contains, join
from bezout.languages.axiom.values.stream_types import shown_part
from bezout.languages.axiom.values.streams import Stepped, Stream, chaining, picking, zipping
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.describing import omitted
from bezout.layout.nodes import Fraction, Node, Sign, Spelt, Sum, Summand, row

_OPERATIONS = {"+": add, "-": sub, "*": mul, "/": truediv}
_PATIENCE = 400
"""So many more terms of the operands are read before a result is given up that does not show its next quotient."""

_NESTED = 12


class Continued:
    """`quotients` has b0, b1, ..., and `numerators` has a1, a2, ... The shorter of the two ends the fraction."""

    def __init__(self, ring: Type, quotients: Stream, numerators: Stream | None = None) -> None:
        self.ring, self.quotients = ring, quotients
        self.numerators = numerators or Stream.repeating([], [ring.domain.one])
        self.terms = Stream.computed(zipping, (self.numerators, Stream((), (quotients, 1))))
        self.convergents = Stream.computed(_converging, self.terms, quotients, ring, None, 0)

    def is_finite(self) -> bool:
        return not all(any(s.known()[1:]) for s in (self.quotients, self.numerators)) or not self.terms.at(_NESTED)

    def value(self) -> Any:
        """That of a finite one, among the fractions."""
        return _quotient(self.ring, self.convergents.whole()[-1])

    def __eq__(self, other: object) -> bool:
        if self is other or not isinstance(other, Continued):
            return self is other
        if self.is_finite() and other.is_finite():
            return bool(self.value() == other.value())
        return _reduced(self).quotients == _reduced(other).quotients


def _quotient(R: Type, convergent: Convergent[Any]) -> Any:
    if not convergent.q:
        raise DivisionByZero("a convergent of this continued fraction has the denominator zero.")
    return c.Fraction(R).domain.fraction(convergent.p, convergent.q)


def _converging(terms: Stream, quotients: Stream, R: Type, last: Convergent[Any] | None, i: int) -> Stepped:
    if last is None:
        last = Convergent(quotients[0], R.domain.one, R.domain.one, R.domain.zero)
    elif found := terms.at(i - 1):
        last = last.following(*found[0])
    else:
        return None
    return [last], (terms, quotients, R, last, i + 1)


def _of_fraction(R: Type, a: Any) -> Continued:
    return Continued(R, Stream(partial_quotients(R.domain, *c.Fraction(R).domain.parts(a))))


class _ContinuedFractions(Constructor):
    is_container = True

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(c.Fraction(T.base), S) if T.constructor is self and S.constructor is not self else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        def of_finite(a: Continued) -> Any:
            if not a.is_finite():
                raise Inconvertible
            return converter(c.Fraction(S.base), T)(a.value())

        if S.constructor is self:
            return of_finite
        return lambda a: _of_fraction(T.base, converter(S, c.Fraction(T.base))(a))

    def layout(self, T: Type, a: Continued, notation: Notation) -> Node:
        """The first terms are typeset inside each other. Text has zag(a, b) for each."""
        terms, _, is_open = shown_part(a.terms)
        is_open = is_open and not (a.is_finite() and len(terms) == len(a.terms.whole()))
        whole = layout(T.base, a.quotients[0], notation)
        if not terms:
            return whole
        pairs = [[layout(T.base, part, notation) for part in term] for term in terms]
        tail: Node | None = (
            omitted(len(pairs) - _NESTED, "terms") if pairs[_NESTED:] else Sign("⋯") if is_open else None
        )
        for above, below in reversed(pairs[:_NESTED]):
            tail = Fraction(above, row(below, "+", tail) if tail else below)
        text = "+".join([f"zag({one_line(above)}, {one_line(below)})" for above, below in pairs] + ["..."] * is_open)
        front = () if not a.quotients[0] else whole.terms if isinstance(whole, Sum) else (Summand(False, whole),)
        return Sum((*front, Summand(False, Spelt((tail,) if tail else (), text))))

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return "" if value.raw.terms.known().is_open else typed(Value(c.Fraction(value.type.base), value.raw.value()))


ContinuedFraction = _ContinuedFractions(
    "ContinuedFraction CONTFRAC", "EuclideanDomain", doc="b0 + a1/(b1 + a2/(b2 + ...)), with or without an end."
)
_EXAMPLE = "continuedFraction(89/34)"


@builtin(
    "continuedFraction", "Fraction D -> ContinuedFraction D", "EuclideanDomain", _EXAMPLE, lambda T: T is not c.FLOAT
)
def of_fraction(T: Type, a: Any) -> Continued:
    """The one whose numerators are 1, and whose denominators are the quotients of Euclid's algorithm."""
    return _of_fraction(T, a)


@builtin("continuedFraction", "Float -> ContinuedFraction Integer", when=lambda T: T is c.FLOAT)
def of_float(a: Any) -> Continued:
    """That of the fraction which the float is converted to."""
    return _of_fraction(c.INTEGER, a.field.simplest_fraction(a))


@builtin("continuedFraction", "(D, Stream D, Stream D) -> ContinuedFraction D", "EuclideanDomain")
def of_terms(T: Type, whole: Any, numerators: Stream, denominators: Stream) -> Continued:
    """From b0, the numerators a1, a2, ... and the denominators b1, b2, ..."""
    return Continued(T, Stream([whole], (denominators, 0)), numerators)


@builtin(
    "reducedContinuedFraction",
    "(D, Stream D) -> ContinuedFraction D",
    "EuclideanDomain",
    "reducedContinuedFraction(1, repeating [2])",
)
def of_quotients(T: Type, whole: Any, denominators: Stream) -> Continued:
    """From b0 and the denominators, with the numerators 1."""
    return Continued(T, Stream([whole], (denominators, 0)))


@builtin("wholePart", "ContinuedFraction D -> D")
def whole_part(a: Continued) -> Any:
    return a.quotients[0]


def _stream(name: str, doc: str, members: Callable[[Continued], Stream], result: str = "D") -> None:
    def part(a: Continued) -> Stream:
        stream = members(a)
        if a.is_finite():
            stream.at(len(a.terms.whole()) + 1)
        return stream

    part.__doc__ = doc
    builtin(name, f"ContinuedFraction D -> Stream {result}", example=f"{name} {_EXAMPLE}")(part)


def _dividing(a: Continued, i: int = 0) -> Stepped:
    return ([_quotient(a.ring, found[0])], (a, i + 1)) if (found := a.convergents.at(i)) else None


def _approximants(a: Continued) -> Stream:
    convergents = Stream.computed(_dividing, a)
    return Stream.repeating(convergents.whole()[:-1], convergents.whole()[-1:]) if a.is_finite() else convergents


def _quotients(a: Continued) -> Stream:
    return Stream.computed(chaining, (Stream([a.quotients[0]]), Stream.computed(picking, a.terms, 1)))


_stream("partialNumerators", "a1, a2, ...", lambda a: Stream.computed(picking, a.terms, 0))
_stream("partialDenominators", "b1, b2, ...", lambda a: Stream.computed(picking, a.terms, 1))
_stream("partialQuotients", "b0, b1, b2, ...", _quotients)
_stream("numerators", "The numerators of the convergents.", lambda a: Stream.computed(picking, a.convergents, 0))
_stream("denominators", "The denominators of the convergents.", lambda a: Stream.computed(picking, a.convergents, 1))
_stream("convergents", "The values of its beginnings.", lambda a: Stream.computed(_dividing, a), "Fraction D")
_stream("approximants", "The convergents, of which a last one is repeated for ever.", _approximants, "Fraction D")


@builtin("extend", "(ContinuedFraction D, NonNegativeInteger) -> ContinuedFraction D")
def computed_up_to(a: Continued, n: int) -> Continued:
    a.terms.at(max(n - 1, 0))
    return a


@builtin("complete", "ContinuedFraction D -> ContinuedFraction D")
def completed(a: Continued) -> Continued:
    a.terms.whole()
    return a


def _bounds(a: Continued, depth: int) -> list[fmpq]:
    """If all terms are positive, the value lies between any two convergents that follow each other."""
    if a.is_finite() or not a.convergents.at(depth):
        return [a.value()]
    if not all(part > 0 for i in range(depth + _NESTED) for term in a.terms.at(i) for part in term):
        raise NotSupported("arithmetic on an endless continued fraction needs its terms to be positive.")
    p, q, p_before, q_before = a.convergents[depth]
    return [fmpq(p, q), fmpq(p_before, q_before)]


def _operating(sign: str, a: Continued, b: Continued, done: int, depth: int, waited: int) -> Stepped:
    """The quotients that are certain after so many terms. Each operation is monotone in both operands."""
    if waited > _PATIENCE:
        raise NotSupported("the next quotient cannot be told from the operands' terms. The result may be rational.")
    left, right = _bounds(a, depth), _bounds(b, depth)
    if sign == "/" and right == [0]:
        raise DivisionByZero
    corners = (
        [] if sign == "/" and min(right) <= 0 <= max(right) else [_OPERATIONS[sign](*xy) for xy in product(left, right)]
    )
    new = shared_quotients(corners)[done:] if corners else []
    if not new and len(set(corners)) == 1:
        return None
    return new, (sign, a, b, done + len(new), depth + 4, 0 if new else waited + 4)


def _combined(sign: str, a: Continued, b: Continued) -> Continued:
    if a.is_finite() and b.is_finite():
        fractions, x, y = c.Fraction(a.ring).domain, a.value(), b.value()
        return _of_fraction(a.ring, fractions.exact_quotient(x, y) if sign == "/" else _OPERATIONS[sign](x, y))
    if a.ring is not c.INTEGER:
        raise NotSupported("arithmetic on an endless continued fraction is supported only over the integers.")
    if a is b and sign in "-/":
        return Continued(a.ring, Stream([a.ring.domain.from_int(sign == "/")]))
    quotients = Stream.computed(_operating, sign, a, b, 0, 1, 0)
    quotients.at(0)
    return Continued(a.ring, quotients)


@builtin("reducedForm", "ContinuedFraction D -> ContinuedFraction D", example=f"reducedForm {_EXAMPLE}")
def _reduced(a: Continued) -> Continued:
    """The one of the same value whose numerators are 1."""
    return _combined("+", a, Continued(a.ring, Stream([a.ring.domain.zero])))


def _takes_part(*types: Type) -> bool:
    return any(T.constructor is ContinuedFraction for T in types)


def _operation(sign: str) -> None:
    @builtin(sign, "(Value, Value) -> Value", when=_takes_part, special=True)
    def operate(a: Value, b: Value) -> Value | Declined:
        """With a continued fraction, the result is one."""
        T = join(a.type, b.type)
        return Value(T, _combined(sign, convert(a, T).raw, convert(b, T).raw)) if T and _takes_part(T) else DECLINED


for _sign in _OPERATIONS:
    _operation(_sign)


@builtin("-", "Value -> Value", when=_takes_part, special=True)
def negated(run: Evaluator, a: Value) -> Value:
    return run.builtin("-", c.integer(0), a)


@builtin("inv", "Value -> Value", when=_takes_part, special=True)
def inverse(run: Evaluator, a: Value) -> Value:
    return run.builtin("/", c.integer(1), a)


@builtin("^", "(Value, Integer) -> Value", when=lambda T, _: _takes_part(T), special=True)
def power(run: Evaluator, a: Value, n: Any) -> Value:
    if not a.raw.is_finite():
        raise BadValue("only a finite continued fraction has powers here.", "Write the product.")
    return convert(run.builtin("^", convert(a, c.Fraction(a.type.base)), c.integer(n)), a.type)


delegate("zero? one? quo rem gcd lcm unit? unitCanonical", [ContinuedFraction], lambda T: c.Fraction(T.base))
