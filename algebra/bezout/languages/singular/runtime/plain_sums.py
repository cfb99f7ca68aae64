"""Long sums such as `3*x^2*y - 1/2z`, as pasted polynomials have them.

If all names in one are the ring's, it is read straight into a polynomial. Otherwise it is parsed like any expression.
"""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache, partial
from typing import Any

from flint import fmpz

from bezout.errors import BezoutError
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.terms import ring_term
from bezout.languages.singular.runtime.expressions import expression
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax import PlainSum
from bezout.languages.singular.syntax.expression_parser import ExpressionParser
from bezout.languages.singular.values.types import Code, Number, Value
from bezout.polynomials import Monomial, Polynomial, PolynomialRing, monomials

_SIGNED = re.compile(r"(-?)([^-+]+)")


class _NotPlain(Exception):
    pass


@expression.register
def _(node: PlainSum, state: State) -> Code:
    ordinary = cache(lambda: expression(ExpressionParser(node.place).expression(), state))

    def run() -> Value:
        if state.ring and kind_of(state.ring.algebra.base).is_exact:
            with suppress(_NotPlain, BezoutError):  # The ordinary way finds the place of an error.
                return _polynomial(state, state.ring.algebra, node.text)
        return ordinary()()

    return run


def _polynomial(state: State, ring: PolynomialRing, text: str) -> Polynomial:
    factor = cache(partial(_factor, state, ring))
    terms: dict[Monomial, Any] = {}
    for minus, product in _SIGNED.findall("".join(text.split())):
        a, c = ring.unit_monomial, ring.base.one
        for b, d in map(factor, product.split("*")):
            a, c = monomials.product(a, b), c * d
        terms[a] = terms.get(a, ring.base.zero) + (-c if minus else c)
    if not any(map(any, terms)):  # Its type is then that of an integer or a number.
        raise _NotPlain
    return ring.from_terms((a, c) for a, c in terms.items() if c)


def _factor(state: State, ring: PolynomialRing, text: str) -> tuple[Monomial, Any]:
    if text.isdigit():
        return ring.unit_monomial, ring.base.from_int(int(fmpz(text)))
    name, _, exponent = text.partition("^")
    is_taken = state.find(name) or state.find(name.partition("(")[0])
    term = None if is_taken or (exponent and name not in ring.names) else ring_term(ring, name)
    if term is None:
        raise _NotPlain
    if isinstance(term, Number):
        return ring.unit_monomial, term.value
    a, c = term.term(0)
    return tuple(e * int(exponent.strip("()") or 1) for e in a), c
