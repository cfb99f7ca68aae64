"""Declaring built-ins. Dispatch, the message for wrong arguments, completion and help all come from the declaration."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any, TypeVar

from flint import fmpz

from bezout.errors import BadValue, NotSupported, WrongType
from bezout.languages.axiom.runtime.evaluation import Evaluation
from bezout.languages.axiom.runtime.mismatches import mismatch
from bezout.languages.axiom.runtime.overloads import DECLINED, Builtin, Overload
from bezout.languages.axiom.runtime.signatures import UNCONVERTED, Pattern, candidates
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import (
    Converter,
    Inconvertible,
    convert,
    converter,
    in_chosen_ordering,
    loses_ordering,
    same,
    try_convert,
)
from bezout.languages.axiom.values.inference import as_ring, contains, fractions_of, join, with_new_variable
from bezout.languages.axiom.values.shared import shared
from bezout.languages.axiom.values.types import CONSTRUCTORS, Type, Value
from bezout.polynomials.named_terms import variables_in

F = TypeVar("F", bound=Callable[..., Any])

_RING_OPERATIONS = frozenset("+-*/")


class InCoefficients(BadValue):
    """A built-in was asked about a variable that the type keeps in its coefficients. It is tried on a Polynomial."""

    @property
    def name(self) -> str:
        return "BadValue"


BUILTINS: dict[str, Builtin] = {}


def builtin(
    names: str,
    signature: str,
    category: str = "",
    example: str = "",
    when: Callable[..., bool] = lambda *types: True,
    special: bool = False,
) -> Callable[[F], F]:
    """Declare a function or an operator. The first signature that the arguments fit is taken.

    `when` is a further condition on the types of the arguments. A `special` case is tried before the others.
    """

    def register(function: F) -> F:
        for name in names.split():
            entry = BUILTINS.setdefault(name, Builtin(name))
            entry.example = entry.example or example
            entry.overloads.append(Overload(function, signature, category, when, special))
        return function

    return register


@dataclass(frozen=True)
class _Plan:
    """An overload with its types filled in. One that `retracts` fits only some values of the arguments' types."""

    overload: Overload
    D: Type
    converters: tuple[Converter | str, ...]
    result: Type | None
    pack: Converter
    retracts: bool


def apply(
    run: Evaluation, name: str, arguments: Sequence[Value], package: Type | None = None, target: Type | None = None
) -> Value:
    """Call an operation. `package` is the type after `$`, and `target` the one that the result is wanted in."""
    if run.sees_domains:
        return run.selected(name, arguments, package, target)
    return apply_builtin(run, name, arguments, package, target)


def apply_builtin(
    run: Evaluation, name: str, arguments: Sequence[Value], package: Type | None, target: Type | None
) -> Value:
    if (value := apply_as_given(run, name, arguments, package, target)) is not None:
        return value
    arguments = _looked_at(arguments)
    if package and c.is_ring(package) and arguments:
        return _in_package(run, name, arguments, package)
    if not package and (plainer := as_constants(arguments) or _as_univariate(arguments) or _as_matrix(name, arguments)):
        with suppress(WrongType):
            return apply(run, name, plainer, None, target)
    raise mismatch(BUILTINS[name], [argument.type for argument in arguments], package)


def _looked_at(arguments: Sequence[Value]) -> list[Value]:
    return in_chosen_ordering([c.unwrapped(argument) for argument in arguments])


def apply_as_given(
    run: Evaluation, name: str, arguments: Sequence[Value], package: Type | None, target: Type | None
) -> Value | None:
    """The result of the first signature that fits, without taking a polynomial for one of a plainer type."""
    run.uses.add(name)
    if name in _RING_OPERATIONS and len(arguments) == 2:
        a, b = arguments
        if (operation := _ring_operation(name, a.type, b.type, package, target)) and (value := operation(a.raw, b.raw)):
            return value
    plans = _plans(name, tuple([argument.type for argument in arguments]), package, target)
    if plans is None:
        arguments = _looked_at(arguments)
        plans = _plans_as_given(name, tuple([argument.type for argument in arguments]), package, target)
    for plan in plans:
        try:
            raws = [
                argument
                if way == "Value"
                else partial(run.call_value, argument)
                if isinstance(way, str)
                else way(argument.raw)
                for way, argument in zip(plan.converters, arguments, strict=True)
            ]
        except Inconvertible:
            continue
        if wanted := plan.overload.supplied:
            supplies = {"run": run, "target": target or package, "T": plan.D, "D": plan.D.domain}
            raws[:0] = [supplies[name] for name in wanted]
        try:
            result = plan.overload.function(*raws)
            if result is not DECLINED:
                return result if plan.result is None else Value(plan.result, plan.pack(result))
        except InCoefficients:
            if package or (flat := _flattened(arguments)) is None:
                raise
            return apply(run, name, flat, None, target)
    return None


@lru_cache(maxsize=4096)
def _ring_operation(
    name: str, S: Type, T: Type, package: Type | None, target: Type | None
) -> Callable[[Any, Any], Value | None] | None:
    """The first plan for + - * or / as one function of the raw values, if it needs nothing else."""
    if not (plans := _plans(name, (S, T), package, target)):
        return None
    plan = plans[0]
    (left, right), result, pack, supplied = plan.converters, plan.result, plan.pack, plan.overload.supplied
    if isinstance(left, str) or isinstance(right, str) or result is None or supplied not in ([], ["D"]):
        return None
    function = partial(plan.overload.function, plan.D.domain) if supplied else plan.overload.function

    def operation(a: Any, b: Any) -> Value | None:
        try:
            a, b = left(a), right(b)
        except Inconvertible:
            return None
        raw = function(a, b)
        return None if raw is DECLINED else Value(result, pack(raw))

    return operation


@lru_cache(maxsize=1024)
def parameter_types(name: str, count: int, package: Type) -> tuple[Type | None, ...]:
    """The types of the parameters in the first signature that the package has. It is empty if none is generic."""
    for overload in BUILTINS[name].overloads:
        patterns = overload.parameters(count) or ()
        for D in _choices(overload, (), package, None) if any(p.is_generic for p in patterns) else ():
            with suppress(WrongType):
                kind = package.constructor if package.constructor in c.COLLECTIONS else c.List
                return tuple(p.instance(D, kind) if p.is_generic else None for p in patterns)
    return ()


def may_take(name: str, types: tuple[Type, ...]) -> list[Type | None] | None:
    """The types of the results of the built-ins that take just these types. None stands for one that values decide."""
    plans = _plans_as_given(name, types, None, None) if name in BUILTINS else []
    ways = [(plan, [way.way if isinstance(way, _AsPython) else way for way in plan.converters]) for plan in plans]
    return [plan.result for plan, each in ways if all(way is same or isinstance(way, str) for way in each)] or None


def _in_package(run: Evaluation, name: str, arguments: Sequence[Value], package: Type) -> Value:
    """A signature without D learns of the ring after `$` from its first argument, as in (1/2)$PF(7)."""
    first = try_convert(arguments[0], package)
    has_own = len(arguments) > 1 and parameter_types(name, len(arguments), package) == (package,) * len(arguments)
    if first is None or has_own or all(overload.knows_package for overload in BUILTINS[name].overloads):
        raise mismatch(BUILTINS[name], [argument.type for argument in arguments], package)
    return apply(run, name, [first, *arguments[1:]])


def as_constants(arguments: Sequence[Value]) -> list[Value] | None:
    """The arguments, with polynomials and rational functions as numbers if none of them has a variable."""
    functions = [a for a in arguments if c.is_ring(a.type) and c.has_variables(a.type)]
    constants = {}
    for f in functions:
        R = next(T for T in f.type.tower() if not c.has_variables(T))
        if constant := try_convert(f, fractions_of(R) if f.type.constructor is c.Fraction else R):
            constants[f] = constant
    return [constants.get(a, a) for a in arguments] if len(constants) == len(functions) > 0 else None


def _as_univariate(arguments: Sequence[Value]) -> list[Value] | None:
    """The arguments, with polynomials that all have the same single variable as polynomials in that."""
    polynomials = {a: convert(a, as_ring(a.type)) for a in arguments if as_ring(a.type).constructor is c.Polynomial}
    names = {x for f in polynomials.values() for x in variables_in(f.type.domain, f.raw)}
    if len(names) != 1 or any(c.has_variables(f.type.base) for f in polynomials.values()):
        return None
    (x,) = names
    return [convert(f, c.Univariate(x, f.type.base)) if (f := polynomials.get(a)) else a for a in arguments]


def _as_matrix(name: str, arguments: Sequence[Value]) -> list[Value] | None:
    """The arguments of a function, with a list of rows in the first place as a matrix."""
    if not (arguments and name[0].isalpha()):
        return None
    T = arguments[0].type
    is_table = T.constructor is T.base.constructor is c.List and c.is_ring(as_ring(T.base.base))
    m = try_convert(arguments[0], c.Matrix(as_ring(T.base.base))) if is_table else None
    return [m, *arguments[1:]] if m else None


def _flattened(arguments: Sequence[Value]) -> list[Value] | None:
    """The arguments, with each polynomial whose coefficients are polynomials as one Polynomial in all variables."""
    flat = {
        a: convert(a, T)
        for a in arguments
        if a.type.constructor in c.POLYNOMIALS and c.has_variables(a.type.base)
        if (T := join(a.type, c.POLYNOMIAL)) and T.constructor is c.Polynomial and T is not a.type
    }
    return [flat.get(a, a) for a in arguments] if flat else None


@lru_cache(maxsize=4096)
def _plans(name: str, types: tuple[Type, ...], package: Type | None, target: Type | None) -> list[_Plan] | None:
    """None says that the values must be looked at first, as those of a union or of type Any must."""
    if loses_ordering(types) or any(T is c.ANY or T.constructor is c.Union for T in types):
        return None
    return _plans_as_given(name, types, package, target)


@lru_cache(maxsize=4096)
def _plans_as_given(name: str, types: tuple[Type, ...], package: Type | None, target: Type | None) -> list[_Plan]:
    plans: list[_Plan] = []
    is_in_ring = bool(package and types and c.is_ring(package))
    for overload in BUILTINS[name].overloads:
        patterns = overload.parameters(len(types))
        if patterns is not None and (overload.knows_package or not is_in_ring) and overload.when(*types):
            is_pair = patterns == (Pattern("D"),) * 2 and name not in "+-"
            seen = (T, T) if is_pair and (T := with_new_variable(*types)) else types
            for D in _choices(overload, seen, package, target):
                # D may not suit a constructor in the signature, least of all if it is only the type after `$`.
                with suppress(WrongType, NotSupported) if package else suppress(WrongType):
                    plans += filter(None, [_plan(name, overload, D, types)])
    return sorted(plans, key=lambda plan: (plan.retracts, not plan.overload.is_special))


def _choices(overload: Overload, types: tuple[Type, ...], package: Type | None, target: Type | None) -> Iterator[Type]:
    parameters, result = overload.patterns
    if not overload.is_generic:
        yield c.NONE
        return
    if (
        package is None
        and target
        and all(pattern.suggestions(T) == [] for pattern, T in zip(parameters, types, strict=True))
    ):
        package = target  # Only the result can tell.
    if package:
        inside = (pattern.suggestions(package) for pattern in (result, *parameters) if _is_container(pattern.name))
        member = next((found[0] for found in inside if found), None)
        if member is None and any(map(_would_wrap, parameters, types or [package] * len(parameters))):
            return
        chains = [[member or package, as_ring(package)]]
        if package.constructor in c.COLLECTIONS and result.name == "Value":
            chains.insert(0, [package.base])
    else:
        chains = list(candidates(parameters, types, overload.category))
    yield from dict.fromkeys(filter(None, (next(filter(overload.admits, chain), None) for chain in chains)))


_CONTAINERS = """Collection List Vector Set Matrix Polynomial Complex Fraction Factored Segment UniversalSegment
    OneDimensionalArray FlexibleArray Equation""".split()


def _is_container(name: str) -> bool:
    return name in _CONTAINERS or (name in CONSTRUCTORS and CONSTRUCTORS[name].is_container)


def _would_wrap(pattern: Pattern, T: Type) -> bool:
    """Whether the value would first be put into another type: wholePart(q)$FRAC(INT) is no partial fraction's."""
    kind = CONSTRUCTORS.get(pattern.name)
    is_special = pattern.is_generic and kind not in (None, *c.POLYNOMIALS) and pattern.name not in _CONTAINERS
    return is_special and pattern.suggestions(T) is None


def _plan(name: str, overload: Overload, D: Type, types: tuple[Type, ...]) -> _Plan | None:
    parameters, result = overload.parameters(len(types)) or (), overload.patterns[1]
    kinds = (T.constructor for pattern, T in zip(parameters, types, strict=True) if pattern.name == "Collection")
    collection = next((kind for kind in kinds if kind in c.COLLECTIONS and kind is not c.Tuple), c.List)
    converters: list[Converter | str] = []
    retracts = False
    for pattern, S in zip(parameters, types, strict=True):
        if pattern.name in UNCONVERTED:
            is_builtin = S.constructor is c.Variable and S.arguments[0] in BUILTINS
            if pattern.name == "Function" and not (is_builtin or S.constructor in c.FUNCTIONS):
                return None
            converters.append(pattern.name)
            continue
        T = pattern.instance(D, collection)
        if (
            name in "+-*/"
            and S.constructor is c.List
            and T.constructor is c.Vector
            and c.Matrix not in (U.constructor for U in types)
        ):
            return None  # Lists are not added as vectors are.
        if not contains(T, S) and T is not c.OUTPUT_FORM:
            if _changes_meaning(S, T):
                return None
            retracts = retracts or not (S in c.INTEGERS and T in c.INTEGERS)
        way = converter(S, T)
        converters.append(_AsPython(_PYTHON_TYPES[pattern.name], way) if pattern.name in _PYTHON_TYPES else way)
    if result.name == "Value":
        return _Plan(overload, D, tuple(converters), None, same, retracts)
    if D is c.NONE and result.name == "D" and not any(pattern.is_generic for pattern in parameters):
        return None
    T = result.instance(D, collection)
    return _Plan(overload, D, tuple(converters), T, _packer(result, T), retracts)


def _changes_meaning(S: Type, T: Type) -> bool:
    """Such a conversion is made only when the user asks for it: 3 modulo 7 is not the integer 3."""

    def is_modular(U: Type) -> bool:
        return any(
            getattr(level.domain, "characteristic", 0) or level.constructor is c.Extension for level in U.tower()
        )

    if (S.constructor in c.SEGMENTS) != (T.constructor in c.SEGMENTS):
        return True
    is_inexact = c.FLOAT in S.tower() and c.FLOAT not in T.tower()
    if c.OUTPUT_FORM in T.tower() or (S.constructor is c.Equation and T is c.BOOLEAN):
        return False
    is_arithmetic = S.constructor is c.List and T.constructor is c.Matrix
    return (is_modular(S) and not is_modular(T)) or (S is c.STRING) != (T is c.STRING) or is_inexact or is_arithmetic


_PYTHON_TYPES = {"NonNegativeInteger": int, "PositiveInteger": int, "String": str}


@dataclass(frozen=True, slots=True)
class _AsPython:
    kind: type
    way: Converter

    def __call__(self, a: Any) -> Any:
        return self.kind(self.way(a))


def _packer(result: Pattern, T: Type) -> Converter:
    """From what a function returns to a raw value of T, so that it may use Python's integers, iterators and None.

    A container that the signature knows only as D is passed on as the very same object.
    """
    if T.constructor in c.MATRICES:
        return shared
    if result.name in ("D", "R") and T not in c.INTEGERS:
        return same
    if T in c.INTEGERS:
        return fmpz
    if T is c.BOOLEAN:
        return bool
    if T.constructor in c.COLLECTIONS:
        member = _packer(result.arguments[0], T.base)
        return lambda items: c.collected(T, items if isinstance(items, Chain) else map(member, items))
    if T.constructor is c.Record:
        fields = [_packer(a.arguments[0], field.type) for a, field in zip(result.arguments, T.arguments, strict=True)]
        return lambda items: Chain(pack(a) for pack, a in zip(fields, items, strict=True))
    if T.constructor is c.Union and T.arguments[-1] == c.FAILED:
        success = _packer(result.arguments[0], T.arguments[0])
        return lambda a: (1, c.FAILED.raw) if a is None else (0, success(a))
    return same
