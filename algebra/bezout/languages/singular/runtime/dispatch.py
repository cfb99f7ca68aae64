"""Declaring built-ins. Dispatch, the message for wrong arguments, completion and help all come from the declaration."""

from __future__ import annotations

import builtins
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from itertools import product
from typing import Any, NamedTuple, TypeVar

from bezout.errors import BezoutError, WrongType
from bezout.languages.catalogue import help_text
from bezout.languages.singular.runtime.state import NoRing, State
from bezout.languages.singular.syntax import Call
from bezout.languages.singular.values.conversions import Step, follow, route
from bezout.languages.singular.values.marks import MARKABLE, as_promised
from bezout.languages.singular.values.types import (
    RING_TYPES,
    SCALARS,
    TYPE_NAMES,
    BigInt,
    Code,
    IntVec,
    Number,
    Proc,
    Reference,
    Struct,
    Value,
    a_type,
    as_saturated,
    bare,
    type_name,
)
from bezout.polynomials import Polynomial

F = TypeVar("F", bound=Callable[..., Any])

ANY_NUMBER = 4
"""As the number of arguments of an operation that is installed for a `newstruct`, it stands for any."""

_PLAIN = {"int": int, "BigInt": BigInt, "Number": Number, "Polynomial": Polynomial, "IntVec": IntVec}


class Overload:
    """One way to call a built-in, read from the annotations of a function.

    A first parameter `state` is supplied by the evaluator. `Value` takes anything, and `*rest` any number.
    """

    def __init__(self, function: Callable[..., Any], types: dict[str, list[type]] | None = None) -> None:
        self.function = function
        if types:
            self.types = types
        code = function.__code__
        names = code.co_varnames[: code.co_argcount]
        self.takes_state = names[:1] == ("state",)
        self.names = names[self.takes_state :]
        self.required = len(self.names) - len(function.__defaults__ or ())
        self.rest = next((name for name in function.__annotations__ if name not in (*names, "return")), None)

    @cached_property
    def types(self) -> dict[str, list[type]]:
        def resolved(name: str) -> type:
            name = name.partition("[")[0]
            found: type = object if name == "Value" else self.function.__globals__.get(name) or vars(builtins)[name]
            return found

        annotations = {name: text for name, text in self.function.__annotations__.items() if name != "return"}
        return {
            name: [resolved(part) for part in text.split(" | ") if part != "None"] for name, text in annotations.items()
        }

    @cached_property
    def plain_result(self) -> type | None:
        """The type of its result, if that is known to be a scalar or an `intvec`. These have no attributes to drop."""
        if result := self.function.__annotations__.get("return"):
            return _PLAIN.get(result)
        [kind] = self.types["a"]  # It is one of `python_operators`.
        return kind if kind in SCALARS else None

    def signatures(self, count: int) -> list[tuple[type, ...]]:
        if count < self.required or (count > len(self.names) and not self.rest):
            return []
        fixed = product(*(self.types[name] for name in self.names[:count]))
        rest = (self.types[self.rest][0],) * (count - len(self.names)) if self.rest else ()
        return [(*signature, *rest) for signature in fixed]

    def usage(self, name: str) -> str:
        kinds = ["|".join(TYPE_NAMES.get(kind, "any") for kind in self.types[parameter]) for parameter in self.names]
        shown = [f"{kind} {parameter}" for kind, parameter in zip(kinds, self.names, strict=True)]
        shown = shown[: self.required] + [f"[{text}]" for text in shown[self.required :]] + ["..."] * bool(self.rest)
        return f"{name}({', '.join(shown)})"


@dataclass
class Builtin:
    name: str
    example: str = ""
    library: str = ""
    overloads: list[Overload] = field(default_factory=list)

    def usages(self) -> list[str]:
        return [overload.usage(self.name) for overload in self.overloads]

    def forms(self) -> list[tuple[str, str]]:
        return [(overload.usage(self.name), overload.function.__doc__ or "") for overload in self.overloads]

    def help(self) -> str:
        return help_text(self.forms(), self.example)


BUILTINS: dict[str, Builtin] = {}
OPERATORS: dict[str, Builtin] = {}
SPECIAL_FORMS: dict[str, Callable[[Call, State], Code]] = {}
"""The built-ins that are given the expressions of their arguments, and compile them."""


def _declare(table: dict[str, Builtin], names: Sequence[str], example: str, library: str = "") -> Callable[[F], F]:
    def register(function: F) -> F:
        for name in names:
            entry = table.setdefault(name, Builtin(name, library=library))
            entry.example = entry.example or example
            entry.overloads.append(Overload(function))
        return function

    return register


def builtin(*names: str, example: str = "") -> Callable[[F], F]:
    """Declare a function. A call takes the overload that needs the fewest conversions, and of those the first."""
    return _declare(BUILTINS, names, example)


class Library:
    """Declares the procedures of one of the libraries that Bezout supplies. Their examples load it first."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(self, *names: str, example: str = "") -> Callable[[F], F]:
        return _declare(BUILTINS, names, example and f'LIB "{self.name}"; {example}', self.name)


def builtin_named(state: State, name: str) -> Builtin | None:
    """The function of this name, if it is there from the start or its library has been loaded."""
    package, _, name = name.rpartition("::")
    entry = BUILTINS.get(name)
    if entry is None or (package and package not in state.packages):
        return None
    return entry if not entry.library or entry.library in state.libraries else None


def operator(*signs: str) -> Callable[[F], F]:
    """Declare an operator. Its overloads are chosen as those of a function are."""
    return _declare(OPERATORS, signs, "")


def python_operators(kind: type) -> None:
    """Declare +, - and * for a type whose values have them in Python."""
    functions: list[tuple[str, Callable[..., Any]]] = [
        ("+", lambda a, b: a + b),
        ("-", lambda a, b: a - b),
        ("*", lambda a, b: a * b),
        ("-", lambda a: -a),
    ]
    for sign, function in functions:
        OPERATORS.setdefault(sign, Builtin(sign)).overloads.append(Overload(function, {"a": [kind], "b": [kind]}))


class Resolved(NamedTuple):
    """An overload, the types that it takes, and the conversions of the arguments, if any of them needs one."""

    overload: Overload
    signature: tuple[type, ...]
    routes: list[tuple[Step, ...]]


@cache
def resolve(name: str, kinds: tuple[type, ...], has_ring: bool) -> Resolved | None:
    candidates = []
    for overload in (OPERATORS.get(name) or BUILTINS[name]).overloads:
        for signature in overload.signatures(len(kinds)):
            routes = [route(kind, wanted) for kind, wanted in zip(kinds, signature, strict=True)]
            steps = [steps for steps in routes if steps is not None]
            if len(steps) == len(kinds) and (has_ring or not any(wanted in RING_TYPES for wanted in signature)):
                candidates.append(Resolved(overload, signature, steps if any(steps) else []))
    return min(candidates, key=lambda candidate: sum(map(len, candidate.routes)), default=None)


def installed(state: State, name: str, arguments: Sequence[Value]) -> Proc | None:
    """The procedure that a type of `newstruct` has for this operation. The first such argument decides."""
    for kind in (value.kind for value in arguments if type(value) is Struct):
        for owner, count in product((kind.name, *kind.ancestors), (len(arguments), ANY_NUMBER)):
            if proc := state.installed.get((owner, name, count)):
                return proc
    return None


def apply(state: State, name: str, arguments: Sequence[Value]) -> Value:
    """Call a built-in or an operator."""
    if state.installed and (proc := installed(state, name, arguments)):
        return bare(invoke(state, proc, arguments))
    resolved = resolve(name, tuple(map(type, arguments)), state.ring is not None)
    if resolved is None:
        meant = [as_saturated(followed(state, value)) for value in arguments]
        if any(new is not old for new, old in zip(meant, arguments, strict=True)):
            return apply(state, name, meant)
        if any(type(value) is tuple for value in arguments):
            return _one_by_one(state, name, arguments)
        raise _mismatch(name, arguments)
    overload, _, routes = resolved
    if state.trail:
        state.trail.uses.add(name)
    if routes:
        arguments = [follow(state, steps, value) for steps, value in zip(routes, arguments, strict=True)]
    result = overload.function(state, *arguments) if overload.takes_state else overload.function(*arguments)
    return as_promised(name, result) if type(result) in MARKABLE else result


def followed(state: State, value: Value) -> Value:
    """What a `reference` or a `shared` stands for. Any other value stands for itself."""
    while type(value) is Reference:
        value = apply(state, "link", [value])
    return value


def invoke(state: State, proc: Proc, arguments: Sequence[Value]) -> Value:
    """Run a procedure. A call is the operator `()`, so that the code which procedures are made of can make one too."""
    return OPERATORS["()"].overloads[0].function(state, proc, *arguments)


def specialised(state: State, name: str, *arguments: Value) -> Callable[..., Value]:
    """A function that does what `apply` does, for arguments of these types and while the basering stays.

    A place in a loop keeps it from round to round: an inline cache (Deutsch and Schiffman 1984).
    """
    resolved = resolve(name, tuple(map(type, arguments)), state.ring is not None)
    if resolved is None or not resolved.overload.plain_result or Struct in map(type, arguments):
        return lambda *given: apply(state, name, given)
    overload, _, routes = resolved
    function = partial(overload.function, state) if overload.takes_state else overload.function
    match routes:
        case []:
            return function
        case [steps]:
            return lambda a: function(follow(state, steps, a))
        case [(), steps]:
            return lambda a, b: function(a, follow(state, steps, b))
        case [steps, ()]:
            return lambda a, b: function(follow(state, steps, a), b)
    return lambda *given: apply(state, name, given)


def needs_state(state: State, name: str, *arguments: Value) -> bool:
    """Whether the overload for these arguments takes the state, in which it may look for the running call."""
    resolved = resolve(name, tuple(map(type, arguments)), state.ring is not None)
    return resolved is not None and resolved.overload.takes_state


def accepts(state: State, name: str, arguments: Sequence[Value]) -> bool:
    return resolve(name, tuple(map(type, arguments)), state.ring is not None) is not None


def _one_by_one(state: State, name: str, arguments: Sequence[Value]) -> Value:
    """Several values, as in x*I[1..2] or (a, b) == (c, d), take an operation each in turn."""
    match name, arguments:
        case "-", [tuple(values)]:
            return tuple(apply(state, name, [a]) for a in values)
        case (("+" | "-" | "==" | "!="), [tuple(left), tuple(right)]) if len(left) == len(right):
            results = tuple(apply(state, name, pair) for pair in zip(left, right, strict=True))
            return results if name in "+-" else int(all(results) if name == "==" else any(results))
        case "+", [str(a), (first, *rest)]:  # As in t + s[1..3]. An assignment joins the results.
            return apply(state, name, (a, first)), *rest
        case (("*" | "^"), [tuple(values), b]) if type(b) is not tuple:
            return tuple(apply(state, name, (a, b)) for a in values)
        case "*", [a, tuple(values)] if type(a) is not tuple:
            return tuple(apply(state, name, (a, b)) for b in values)
    raise _mismatch(name, arguments)


def _mismatch(name: str, arguments: Sequence[Value]) -> BezoutError:
    if resolve(name, tuple(map(type, arguments)), True):
        return NoRing(f"`{name}`")
    given = " and ".join(a_type(type_name(value)) for value in arguments[:6]) or "no arguments"
    remedy = "It takes:\n" + "\n".join(f"    {usage}" for usage in BUILTINS[name].usages()) if name in BUILTINS else ""
    return WrongType(f"`{name}` does not apply to {given}.", _ADVICE.get((name, *map(type_name, arguments)), remedy))


_ADVICE: dict[tuple[str, ...], str] = {
    ("^", "poly", "number"): "An exponent is an integer, and `x^4/2` is read as x^(4/2). Write (x^4)/2.",
    ("^", "int", "number"): "An exponent is an integer, and `2^4/2` is read as 2^(4/2). Write (2^4)/2.",
    ("^", "poly", "poly"): "An exponent is an integer, and `x^2y` is read as x^(2y). Write x^2*y or x2y.",
    ("+", "string", "int"): "Convert the number first: string(n)",
}
