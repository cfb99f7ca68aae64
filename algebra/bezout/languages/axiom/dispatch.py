"""Declaring built-ins. Dispatch, the message for wrong arguments, completion and help all come from the declaration."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING, Any, TypeVar

from flint import fmpz

from bezout.errors import BezoutError, NotSupported, WrongType
from bezout.languages.axiom import constructors as c
from bezout.languages.axiom.categories import Category, has
from bezout.languages.axiom.chains import Chain
from bezout.languages.axiom.conversion import Converter, Inconvertible, converter, same
from bezout.languages.axiom.inference import as_ring, contains, join_all
from bezout.languages.axiom.signatures import UNCONVERTED, Pattern, candidates, parse_signature
from bezout.languages.axiom.types import Type, Value

if TYPE_CHECKING:
    from bezout.languages.axiom.evaluator import Evaluator

F = TypeVar("F", bound=Callable[..., Any])

_SUPPLIED = ("run", "target", "T", "D")


class Overload:
    """One way to call a built-in. The function gets raw values, and gives one; None stands for "failed".

    Before them it may ask for the evaluator `run`, the `target` type if one is known, and D as a type `T` or a domain.
    """

    def __init__(self, function: Callable[..., Any], signature: str, category: str) -> None:
        self.function, self.signature, self.category = function, signature, category
        code = function.__code__
        self.supplied = [name for name in code.co_varnames[: code.co_argcount] if name in _SUPPLIED]

    @cached_property
    def patterns(self) -> tuple[tuple[Pattern, ...], Pattern]:
        return parse_signature(self.signature)

    def parameters(self, count: int) -> tuple[Pattern, ...] | None:
        """The patterns for so many arguments. A last one `Values` stands for one or more."""
        patterns = self.patterns[0]
        if patterns and patterns[-1].name == "Values" and count >= len(patterns):
            return patterns[:-1] + (Pattern("Value"),) * (count - len(patterns) + 1)
        return patterns if len(patterns) == count else None

    @property
    def is_generic(self) -> bool:
        parameters, result = self.patterns
        return bool(self.category) or any(pattern.is_generic for pattern in (*parameters, result))

    def admits(self, T: Type) -> bool:
        return not self.category or has(T, Category(self.category))

    def usage(self, name: str) -> str:
        return f"{name} : {self.signature}" + (f"  if D has {self.category}" if self.category else "")


@dataclass
class Builtin:
    name: str
    example: str = ""
    overloads: list[Overload] = field(default_factory=list)

    def help(self) -> str:
        entries = [(o.usage(self.name), " ".join((o.function.__doc__ or "").split())) for o in self.overloads]
        lines = [f"{usage}\n    {text}" if text else usage for usage, text in entries]
        return "\n".join([*lines, f"Example: {self.example}"])


BUILTINS: dict[str, Builtin] = {}


def builtin(names: str, signature: str, category: str = "", example: str = "") -> Callable[[F], F]:
    """Declare a function or an operator. The first signature that the arguments fit is taken."""

    def register(function: F) -> F:
        for name in names.split():
            entry = BUILTINS.setdefault(name, Builtin(name))
            entry.example = entry.example or example
            entry.overloads.append(Overload(function, signature, category))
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
    run: Evaluator, name: str, arguments: Sequence[Value], package: Type | None = None, target: Type | None = None
) -> Value:
    """Call a built-in. `package` is the type after `$`, and `target` the one that the result is wanted in."""
    types = tuple([argument.type for argument in arguments])
    plans = _plans(name, types, package, target)
    if plans is None:
        return apply(run, name, [c.unwrapped(argument) for argument in arguments], package, target)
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
        result = plan.overload.function(*raws)
        if result is not NotImplemented:
            return result if plan.result is None else Value(plan.result, plan.pack(result))
    raise mismatch(name, types, package)


@lru_cache(maxsize=4096)
def _plans(name: str, types: tuple[Type, ...], package: Type | None, target: Type | None) -> list[_Plan] | None:
    """None says that a value of a union, or of type Any, must be unwrapped first."""
    if any(T is c.ANY or T.constructor is c.Union for T in types):
        return None
    plans: list[_Plan] = []
    for overload in BUILTINS[name].overloads:
        if overload.parameters(len(types)) is not None:
            for D in _choices(overload, types, package, target):
                with suppress(WrongType):  # D does not suit a constructor in the signature.
                    plans += filter(None, [_plan(name, overload, D, types)])
    return sorted(plans, key=lambda plan: plan.retracts)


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
        inside = (pattern.suggestions(package) for pattern in (result, *parameters) if pattern.name in _CONTAINERS)
        chains = [[next((found[0] for found in inside if found), package), as_ring(package)]]
        if package.constructor in c.COLLECTIONS and result.name == "Value":
            chains.insert(0, [package.base])
    else:
        chains = list(candidates(parameters, types, overload.category))
    yield from dict.fromkeys(filter(None, (next(filter(overload.admits, chain), None) for chain in chains)))


_CONTAINERS = ("Collection", "List", "Vector", "Set", "Matrix", "Polynomial", "Complex", "Fraction", "Factored")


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
        is_count = pattern.name in ("NonNegativeInteger", "PositiveInteger")
        converters.append(partial(_count, way) if is_count else way)
    if result.name == "Value":
        return _Plan(overload, D, tuple(converters), None, same, retracts)
    if D is c.NONE and result.name == "D" and not any(pattern.is_generic for pattern in parameters):
        return None
    T = result.instance(D, collection)
    return _Plan(overload, D, tuple(converters), T, _packer(T), retracts)


def _changes_meaning(S: Type, T: Type) -> bool:
    """Such a conversion is made only when the user asks for it: 3 modulo 7 is not the integer 3."""

    def is_modular(U: Type) -> bool:
        return any(
            getattr(level.domain, "characteristic", 0) or level.constructor is c.Extension for level in U.tower()
        )

    is_inexact = c.FLOAT in S.tower() and c.FLOAT not in T.tower()
    if c.OUTPUT_FORM in T.tower():
        return False
    is_arithmetic = S.constructor is c.List and T.constructor is c.Matrix
    return (is_modular(S) and not is_modular(T)) or (S is c.STRING) != (T is c.STRING) or is_inexact or is_arithmetic


def _count(way: Converter, a: Any) -> int:
    return int(way(a))


def _packer(T: Type) -> Converter:
    """From what a function returns to a raw value of T, so that it may use Python's integers, iterators and None."""
    if T in c.INTEGERS:
        return fmpz
    if T is c.BOOLEAN:
        return bool
    if T.constructor in c.COLLECTIONS:
        member = _packer(T.base)
        return lambda items: c.collected(T, items if isinstance(items, Chain) else map(member, items))
    if T.constructor is c.Record:
        fields = [_packer(field.type) for field in T.arguments]
        return lambda items: Chain(pack(a) for pack, a in zip(fields, items, strict=True))
    if T.constructor is c.Union and T.arguments[-1] == c.FAILED:
        success = _packer(T.arguments[0])
        return lambda a: (1, c.FAILED.raw) if a is None else (0, success(a))
    return same


def mismatch(name: str, types: Sequence[Type], package: Type | None = None) -> BezoutError:
    given = " and ".join(map(str, types[:6])) or "no arguments"
    message = f"`{name}` does not apply to {given}{f' in {package}' if package else ''}"
    overloads = BUILTINS[name].overloads
    if name in ("sqrt", "^") and types and c.has_variables(types[-1]):
        return NotSupported(f"{message}: that needs the type Expression, which is out of Bezout's scope.")
    for overload in overloads:
        parameters = overload.patterns[0]
        if len(parameters) != len(types) or not overload.category:
            continue
        suggested = [pattern.suggestions(T) for pattern, T in zip(parameters, types, strict=True)]
        D = package or join_all(T for group in suggested for T in group or ())
        if D is c.NONE and not parameters:
            return WrongType(f"`{name}` needs to be told its type.", f"Example: {BUILTINS[name].example}")
        if None not in suggested and D and D is not c.NONE and not overload.admits(as_ring(D)):
            remedy = _REMEDIES.get(overload.category, "") if c.has_variables(D) else ""
            return WrongType(f"{message}: {as_ring(D)} does not have {overload.category}.", remedy)
    usages = "\n".join(f"    {overload.usage(name)}" for overload in overloads)
    return WrongType(f"{message}.", f"It takes:\n{usages}")


_REMEDIES = {
    "EuclideanDomain": "Polynomials are Euclidean in one variable over a field. Convert them: p :: UP(x, FRAC INT)",
    "UnivariatePolynomialCategory": "Name the variable, or convert the polynomial: p :: UP(x, INT)",
}
