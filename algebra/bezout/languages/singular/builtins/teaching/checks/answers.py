"""Reading a student's answer, in each form that is natural in this language. One of the wrong kind is a mistake."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext, suppress
from typing import Any

from bezout.domains import QQ, ZZ
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import NotSupported
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.conversions import converted
from bezout.languages.singular.values.entries import as_module
from bezout.languages.singular.values.records import parts_of
from bezout.languages.singular.values.types import (
    BigInt,
    IntMat,
    IntVec,
    List,
    Number,
    Value,
    Working,
    a_type,
    type_name,
)
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial
from bezout.teaching.checks.divisibility import check_factors
from bezout.teaching.checks.ideals import check_ideal, congruent
from bezout.teaching.checks.points import FORMS
from bezout.teaching.checks.slips import as_hint, slip, slip_of_order
from bezout.teaching.checks.verdicts import EQUAL, Mistake, Right, hinting, passes

_Integer = int | BigInt
_Scalar = int | BigInt | Number | Polynomial


def wrong_kind(value: Value, wanted: str, hint: str = "") -> Mistake:
    return Mistake(f"{wanted} is wanted, and this is {a_type(type_name(value))}", hint=hint)


def items_of(value: Value, wanted: str, hint: str = "") -> list[Value]:
    match value:
        case List(items) | IntVec(items) | Ideal(generators=items):
            return list(items)
    raise wrong_kind(value, wanted, hint)


def as_polynomial(state: State, value: Value) -> Polynomial:
    if not isinstance(value, _Scalar):
        raise wrong_kind(value, "a number or a polynomial")
    f: Polynomial = coerced(state, "poly", [value])
    return f


def as_integer(state: State, value: Value) -> BigInt:
    if isinstance(value, _Integer):
        return BigInt(value)
    if isinstance(value, Number | Polynomial) and value.ring.base in (ZZ, QQ):
        f = as_polynomial(state, value)
        if not f.is_constant or f.leading_coefficient.denominator != 1:
            raise Mistake(f, " is not an integer")
        return BigInt(f.leading_coefficient.numerator)
    raise wrong_kind(value, "an integer")


def is_whole(value: Value) -> bool:
    """In a ring over Q, 12/2 is a `number`."""
    is_rational = isinstance(value, Number) and value.ring.base is QQ
    return value.value.denominator == 1 if is_rational else isinstance(value, _Integer)


def in_domain_of(state: State, answers: Sequence[Value], data: Sequence[Value]) -> list[Any]:
    """A domain, and then all values in it. The exercise's data alone choose it: in Q[x], 5 is a gcd of 4 and 6."""
    if all(map(is_whole, data)):
        return [ZZ, *(as_integer(state, value) for value in (*answers, *data))]
    check_no_relations(state)
    ring, found = state.algebra(), [as_polynomial(state, value) for value in (*answers, *data)]
    occurring = {i for f in found for i in f.variables()}
    if len(occurring) == 1 and (
        ring.base is QQ or isinstance(ring.base, PrimeField)
    ):  # Here a failed division has a remainder to show.
        [i] = occurring
        return [ring.univariate_ring(i), *(ring.to_univariate(f, i) for f in found)]
    return [ring, *found]


def check_no_relations(state: State) -> None:
    if state.basering().relations:
        raise NotSupported("this answer cannot be checked in a quotient ring.")


def check_factor_list(state: State, answer: Value, f: Value) -> Right:
    def check(bases: list[Value], exponents: list[Value]) -> Right:
        if len(bases) != len(exponents) or not all(isinstance(e, _Integer) for e in exponents):
            raise Mistake("each factor needs one integer as its exponent")
        domain, *found, product = in_domain_of(state, bases, [f])
        return check_factors(domain, zip(found, map(int, exponents), strict=True), product)

    items = [answer] if isinstance(answer, _Scalar) else items_of(answer, "a list of factors")
    match items:
        case [Ideal() | List() | IntVec() as column, IntVec(exponents)]:
            return check(items_of(column, "a list of factors"), exponents)
        case [List(primes), List(exponents), rest] if isinstance(rest, _Integer):
            # This is what `primefactors` gives. With two primes it looks just like two pairs and a factor.
            with suppress(Mistake) if len(primes) == len(exponents) == 2 else nullcontext():
                return check([*primes, rest], [*exponents, 1])
    pairs = [item.items if isinstance(item, List) else [item, 1] for item in items]
    if any(len(pair) != 2 for pair in pairs):
        raise Mistake("a factor with an exponent is given as list(factor, exponent)")
    return check([p for p, _ in pairs], [e for _, e in pairs])


def generated(state: State, answer: Value) -> Module:
    """The ideal or the module that the answer lists."""
    if isinstance(answer, Ideal | Module):
        return as_module(answer)
    if isinstance(answer, Matrix):
        return Module.of_matrix(state.algebra(), answer)
    items = [answer] if isinstance(answer, _Scalar | Vector) else items_of(answer, "an ideal, or a list of generators,")
    columns = (item.entries if isinstance(item, Vector) else [as_polynomial(state, item)] for item in items)
    return Module.of(state.algebra(), columns, 1)


def point_items(answer: Value, names: Sequence[str] = ("X", "Y", "P")) -> list[list[Value]]:
    """The entries of each item. Those of an item of `intersectCurves` are the parts with these names."""
    if isinstance(answer, Working):
        answer = parts_of(answer).get("points", answer)
    items = answer.items if isinstance(answer, List) else [answer]
    if items and all(isinstance(item, _Scalar) for item in items):
        items = [List(items)]
    return [_entries(item, names) for item in items]


def _entries(item: Value, names: Sequence[str]) -> list[Value]:
    match item:
        case Working() if set(names) <= (parts := parts_of(item)).keys():
            return [parts[name] for name in names]
        case Vector(ring, entries=entries):
            return [*entries, *[ring.zero] * (2 - len(entries))]
        case List(items) | IntVec(items):
            return list(items)
    raise wrong_kind(item, "a list of points", FORMS)


def check_equal(state: State, answer: Value, expected: Value, what: str = "the answer") -> Right:
    """The type of what is expected says in which sense."""
    if isinstance(answer, _Integer) and isinstance(expected, Working):
        expected = _as_truth(expected)
    elif isinstance(expected, _Integer) and isinstance(answer, Working):
        answer = _as_truth(answer)
    if isinstance(expected, Ideal | Module):
        check_ideal(state.quotient_ring(), generated(state, answer), as_module(expected))
    elif isinstance(expected, _Scalar | str):
        _check_single(state, answer, expected, what)
    else:
        shape, wanted = _taken_apart(expected)
        found_shape, found = _taken_apart(_as_kind_of(state, answer, expected))
        if isinstance(expected, Vector):
            found, wanted = ([*v, *[0] * (max(len(found), len(wanted)) - len(v))] for v in (found, wanted))
        elif found_shape != shape:
            raise Mistake(f"{what} has {found_shape}, which is not as expected")
        with hinting(lambda: as_hint(slip_of_order(found, wanted, lambda a, b: passes(check_equal, state, a, b)))):
            for i, (a, b) in enumerate(zip(found, wanted, strict=True), 1):
                check_equal(state, a, b, f"entry {i} of {what}")
    return EQUAL


def _as_truth(working: Working) -> Value:
    """1 or 0, if it answers a question, as that of `isFibonacci` does."""
    verdict = working.record.verdict()
    return working if verdict is None else int(verdict)


def _check_single(state: State, answer: Value, expected: Value, what: str) -> None:
    if isinstance(expected, str) and not isinstance(answer, str):
        raise wrong_kind(answer, "a string")
    if isinstance(expected, _Integer) and not isinstance(answer, _Scalar):
        raise wrong_kind(answer, "an integer")
    if isinstance(expected, _Integer | str) and isinstance(answer, _Integer | str):
        if answer != expected:
            shown = repr(answer[:60]) if isinstance(answer, str) else str(BigInt(answer))
            found = "" if isinstance(answer, str) else slip(ZZ, answer, expected)
            raise Mistake(f"{what} is {shown}, which is not the expected value", hint=as_hint(found))
    elif not congruent(state.quotient_ring(), f := as_polynomial(state, answer), g := as_polynomial(state, expected)):
        raise Mistake(f"{what} is ", f, ", which is not the expected value", hint=as_hint(slip(f.ring, f, g)))


def _as_kind_of(state: State, answer: Value, expected: Value) -> Value:
    for kinds in (List | IntVec, Matrix | IntMat, Working):
        if isinstance(expected, kinds) and isinstance(answer, kinds):
            return answer
    if isinstance(expected, Vector) and isinstance(answer, List | IntVec):
        return Vector.of(expected.ring, (as_polynomial(state, item) for item in answer.items))
    if isinstance(expected, List | IntVec) and isinstance(answer, Ideal):
        return List(list(answer.generators))
    if (found := converted(state, answer, type(expected))) is None:
        raise wrong_kind(answer, a_type(type_name(expected)))
    return found


def _taken_apart(value: Value) -> tuple[str, list[Value]]:
    """Its shape, in words, and its entries."""
    match value:
        case List(items) | IntVec(items) | Vector(entries=items):
            return f"the length {len(items)}", list(items)
        case (Matrix() as matrix) | IntMat(matrix):
            return f"the shape {matrix.height} x {matrix.width}", matrix.entries
        case Working():
            parts = {name: part for name, part in parts_of(value).items() if part is not None}
            return f"the parts {', '.join(parts)}", list(parts.values())
    raise NotSupported(f"`checkEqual` cannot compare with {a_type(type_name(value))}.")
