"""Sums and products over ranges."""

from __future__ import annotations

from typing import Any

from bezout import limits
from bezout.errors import NotSupported
from bezout.languages.axiom.builtins.substitution import evaluate_at
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import integers_in
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert, try_convert
from bezout.languages.axiom.values.expressions import expression_type, is_symbolic
from bezout.languages.axiom.values.types import Value

_F = c.Fraction(c.POLYNOMIAL)


def _expression(a: Value) -> Any:
    if not is_symbolic((a := try_convert(a, _F) or a).type):
        raise NotSupported(f"values of type {a.type} are summed only between integers.")
    return convert(a, expression_type()).raw


def _typed(total: Any, f: Value, is_polynomial: bool) -> Value:
    E = expression_type(f.type)
    plain = try_convert(Value(E, total), _F)
    return convert(plain, _F if is_polynomial else c.Union(_F, E)) if plain else Value(E, total)


def _closed_sum(f: Value, binding: Value) -> Value:
    from bezout.calculus.summation import definite_sum

    x, (*ends, step) = binding.raw
    if step != 1 or ends[1] is None:
        raise NotSupported("between bounds that are not integers, a sum runs over a range x = a..b.")
    g, bounds = _expression(f), (_expression(Value(binding.type.base, end)) for end in ends)
    return _typed(definite_sum(g, x, *bounds), f, x not in g.denominator.variables())


def _over_range(name: str, sign: str, neutral: int) -> None:
    def fold(run: Evaluator, f: Value, binding: Value) -> Value | Declined:
        if binding.type.constructor is not c.SegmentBinding:
            return DECLINED
        if binding.type.base not in c.INTEGERS:
            if name == "sum":
                return _closed_sum(f, binding)
            raise NotSupported(f"`{name}` is supported only between bounds that are integers.")
        x, segment = binding.raw
        limits.check_entries(abs(int(segment[1] - segment[0])))
        total = Value(_F, _F.domain.from_int(neutral))
        for k in integers_in(segment):
            total = run.builtin(sign, total, evaluate_at(run, f, x, c.integer(k)))
        return total

    fold.__doc__ = f"The {name} of a rational function over a range of integers."
    fold.__doc__ += " A bound may be a variable if the sum is a rational function." * (name == "sum")
    builtin(name, "(Value, Value) -> Value", example=f"{name}(i^2, i = 1..5)")(fold)


_over_range("sum", "+", 0)
_over_range("product", "*", 1)


@builtin("sum", "(Value, Symbol) -> Value")
def antidifference(f: Value, x: str) -> Value:
    """A rational function F with F(x + 1) - F(x) = f(x)."""
    from bezout.calculus.summation import indefinite_sum

    return _typed(indefinite_sum(_expression(f), x), f, f.type.constructor is not c.Fraction)
