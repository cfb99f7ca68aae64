"""Reading a student's answer as polynomials or fractions in the one variable of an exercise."""

from __future__ import annotations

from typing import Any

from bezout.domains.fractions import fraction_field
from bezout.languages.singular.builtins.teaching.checks.answers import as_polynomial, check_no_relations, items_of
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import List, Value
from bezout.polynomials import Polynomial
from bezout.polynomials.guards import only_variable
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.checks.verdicts import Mistake


class Line:
    """k[x] for the variable of the exercise's data."""

    def __init__(self, state: State, *data: Polynomial) -> None:
        check_no_relations(state)
        self._state, self._i = state, only_variable(*data)
        self.ring: Any = state.algebra().univariate_ring(self._i)

    @property
    def fractions(self) -> Any:
        check_euclidean(self.ring)
        return fraction_field(self.ring)

    def polynomial(self, answer: Value) -> Any:
        f = as_polynomial(self._state, answer)
        if set(f.variables()) - {self._i}:
            raise Mistake(f, f" is not a polynomial in {self.ring.variable} alone")
        return f.ring.to_univariate(f, self._i)

    def fraction(self, answer: Value) -> Any:
        [(n, d)] = pairs(List([answer]), "list(numerator, denominator)") if isinstance(answer, List) else [(answer, 1)]
        if not self.polynomial(d):
            raise Mistake("a denominator is zero")
        return self.fractions.fraction(self.polynomial(n), self.polynomial(d))


def pairs(answer: Value, form: str) -> list[list[Value]]:
    found = [items_of(item, form) for item in items_of(answer, f"a list of items {form}")]
    if any(len(pair) != 2 for pair in found):
        raise Mistake(f"each item must have the form {form}")
    return found
