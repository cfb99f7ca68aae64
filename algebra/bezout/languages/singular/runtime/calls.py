"""Calls, and the indexed names that look like them."""

from __future__ import annotations

from collections.abc import Callable

from bezout.errors import BezoutError, WrongType
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime import names
from bezout.languages.singular.runtime.dispatch import (
    BUILTINS,
    SPECIAL_FORMS,
    accepts,
    builtin_named,
    followed,
    installed,
    needs_state,
    specialised,
)
from bezout.languages.singular.runtime.expressions import expression, handed_on, located, several, unary
from bezout.languages.singular.runtime.loading import fetch_missing
from bezout.languages.singular.runtime.procedures import call, call_builtin
from bezout.languages.singular.runtime.spelling import is_spelling, spelt, with_indices
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import RESERVED
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.marks import OF_MONOMIALS, as_monomial_basis
from bezout.languages.singular.values.transfer import carried, evaluated_in, source_of
from bezout.languages.singular.values.types import (
    REFERENCES,
    TYPES,
    Attributed,
    BigInt,
    Code,
    IntVec,
    Map,
    Proc,
    Reference,
    Struct,
    Value,
    Variable,
    a_type,
    attributed,
    bare,
    gathered,
    inherited,
    ring_of,
    spread,
    type_name,
)

Compiler = Callable[[syntax.Call, State], Code]


def special_form(*form_names: str) -> Callable[[Compiler], Compiler]:
    """Declare a built-in that is given the expressions of its arguments."""

    def register(compiler: Compiler) -> Compiler:
        SPECIAL_FORMS.update(dict.fromkeys(form_names, compiler))
        return compiler

    return register


def counted_arguments(node: syntax.Call, *counts: int) -> list[syntax.Expression]:
    if len(node.arguments) not in counts:
        wanted = " or ".join(map(str, counts))
        raise WrongType(f"`{node.callee.place.text}` takes {wanted} argument{'s' * (wanted != '1')}.", place=node.place)
    return node.arguments


@expression.register
def _(node: syntax.Indirect, state: State) -> Code:
    spelling = spelt(node, state)
    return located(node.place, lambda: bare(read_with_attributes(state, spelling()[0])))


@expression.register
def _(node: syntax.Call, state: State) -> Code:
    return _call(node, state, with_attributes=False)


@handed_on.register
def _(node: syntax.Call, state: State) -> Code:
    return _call(node, state, with_attributes=True)


@handed_on.register
def _(node: syntax.Indirect, state: State) -> Code:
    spelling = spelt(node, state)
    return located(node.place, lambda: read_with_attributes(state, spelling()[0]))


def read_with_attributes(state: State, name: str) -> Value:
    state.note_reading(name)
    variable = state.find(name)
    return attributed(names.read(state, name), variable.attributes if variable else None)


def _call(node: syntax.Call, state: State, with_attributes: bool) -> Code:
    callee = node.callee
    word = callee.text if isinstance(callee, syntax.Name) else ""
    is_reserved = word in BUILTINS and word in RESERVED
    is_conversion = is_reserved and word in TYPES and word not in ("list", "string") and len(node.arguments) == 1
    if is_conversion and with_attributes:
        return _conversion(word, node, state)
    if word == "preimage" and with_attributes and len(node.arguments) == 1:
        return _ring_with_attributes(builtin_call(word, node, state), state)
    if word in SPECIAL_FORMS:
        return located(node.place, SPECIAL_FORMS[word](node, state))
    if is_reserved:
        code = builtin_call(word, node, state)
        return (lambda: as_monomial_basis(state, code())) if with_attributes and word in OF_MONOMIALS else code
    arguments = several(node.arguments, state, handed_on)
    function = None if is_spelling(callee) else expression(callee, state)
    stems = spelt(callee, state) if function is None else list

    def plain_arguments() -> list[Value]:
        return list(map(bare, arguments()))

    def by_value(called: Value) -> Value:
        if not isinstance(called, Map):
            return _call_value(state, called, arguments(), node)
        source, name = source_of(state, called), "".join(each.place.text for each in node.arguments).partition("[")[0]
        given = evaluated_in(state, source, lambda: gathered(plain_arguments()), name)
        return carried(given, source.algebra, called.ring, called.images.generators)

    def by_name(spelling: list[str], variable: Variable | None) -> Value:
        if variable and isinstance(variable.value, Map | Struct | Reference):
            return by_value(followed(state, variable.value))
        if not variable and (entry := builtin_named(state, spelling[0])):
            given = plain_arguments()
            if _is_indexed_name(state, spelling[0], given):
                return _read_indexed(state, spelling, given, node)
            return call_builtin(state, entry.name, given, node)
        if not variable and spelling[0] in state.struct_types:
            return coerced(state, spelling[0], arguments())
        if spelling[0] in RESERVED:
            raise names.unknown(state, spelling[0]).at(callee.place)
        return _read_indexed(state, spelling, arguments(), node)

    def run() -> Value:
        if function:
            result = by_value(function())
        elif (variable := state.find((spelling := stems())[0])) and isinstance(variable.value, Proc):
            result = _call_procedure(state, variable.value, arguments(), node)
        else:
            result = by_name(spelling, variable)
        if with_attributes or type(result) not in (tuple, Attributed):
            return result
        return gathered(list(map(bare, spread(result))))

    return located(node.place, run)


def _conversion(name: str, node: syntax.Call, state: State) -> Code:
    """A value that has the type already keeps its attributes."""
    arguments = several(node.arguments, state, handed_on)

    def run() -> Value:
        given = arguments()
        result = call_builtin(state, name, list(map(bare, given)), node)
        return attributed(result, inherited(result, given))

    return located(node.place, run)


def _ring_with_attributes(code: Code, state: State) -> Code:
    def run() -> Value:
        variable = state.variable_of_ring(ring := code())
        return attributed(ring, variable.attributes if variable else None)

    return run


def _call_value(state: State, function: Value, arguments: list[Value], node: syntax.Call) -> Value:
    if isinstance(function, Proc):
        return _call_procedure(state, function, arguments, node)
    if proc := installed(state, "(", [function, *arguments]):
        return call(state, proc, [function, *arguments], node.place)
    raise WrongType(f"{a_type(type_name(function))} cannot be called.", "A product needs its `*`.")


def _call_procedure(state: State, proc: Proc, arguments: list[Value], node: syntax.Call) -> Value:
    """An `alias` parameter is the caller's own variable, if the argument is one."""
    if not proc.has_aliases:
        return call(state, proc, arguments, node.place)
    shared = {}
    for k, parameter in enumerate(proc.parameters[: len(arguments)] if len(node.arguments) == len(arguments) else ()):
        name = name_shown(node.arguments[k], state)
        if not (variable := state.find(name)) or parameter.name == "#":
            continue
        if parameter.type_name == "reference" not in state.struct_types and variable.type_name not in REFERENCES:
            arguments[k], shared[name] = Reference("reference", variable, name), variable
        elif parameter.is_alias and parameter.type_name in (variable.type_name, "def"):
            arguments[k] = shared[name] = variable
    try:
        return call(state, proc, arguments, node.place)
    finally:
        for name, variable in shared.items():
            if variable.type_name == "list" and state.find(name) is variable:
                state.rehome(name, needs_ring=ring_of(variable.value) is not None)


def call_by_name(state: State, name: str, arguments: list[Value], node: syntax.Call) -> Value:
    """Call the procedure or the built-in that has this name."""
    if not state.find(name) and not builtin_named(state, name):
        fetch_missing(state, name)
    if not state.find(name) and (entry := builtin_named(state, name)):
        return call_builtin(state, entry.name, list(map(bare, arguments)), node)
    return call(state, coerced(state, "proc", [names.read(state, name)]), arguments, node.place)


def _is_indexed_name(state: State, stem: str, arguments: list[Value]) -> bool:
    """Whether a user's name such as variant(1) takes the place of a call of the built-in `variant`."""
    firsts = [each.items[0] if type(each) is IntVec and each.items else each for each in arguments]
    return all(type(each) is int for each in firsts) and is_defined(state, f"{stem}({','.join(map(str, firsts))})")


def _read_indexed(state: State, stems: list[str], arguments: list[Value], node: syntax.Call) -> Value:
    stem, indices = stems[0], list(map(bare, arguments))
    if indices and all(isinstance(index, int | BigInt | IntVec) for index in indices):
        spelling = with_indices(stems, indices)
        if is_defined(state, spelling[0]) or any(name.startswith(stem + "(") for name in names.known_names(state)):
            return gathered([read_with_attributes(state, name) for name in spelling])
    if (variable := state.find(stem)) and isinstance(variable.value, Proc):  # An argument has loaded its library.
        return call_by_name(state, stem, arguments, node)
    if is_defined(state, stem):
        value = names.read(state, stem)
        remedy = "A product needs its `*`, an index square brackets, and a value for a variable `subst`."
        raise WrongType(f"`{stem}` is {a_type(type_name(value))}, and cannot be called.", remedy)
    if fetch_missing(state, stem):
        return call_by_name(state, stem, arguments, node)
    state.refuse_if_compiled(stem)
    raise names.unknown(state, stem).at(node.callee.place)


def is_defined(state: State, name: str) -> bool:
    return bool(state.find(name)) or (state.ring is not None and name in state.ring.names)


def _arguments_of(name: str, nodes: list[syntax.Expression], state: State) -> Callable[[], list[Value]]:
    """The arguments of a built-in. Those that it puts into a list come with their attributes."""
    if name == "insert" and len(nodes) > 1:
        whole, item, place = several(nodes[:1], state), several(nodes[1:2], state, handed_on), several(nodes[2:], state)
        return lambda: [*whole(), *item(), *place()]
    return several(nodes, state, handed_on if name == "list" else expression)


def builtin_call(name: str, node: syntax.Call, state: State) -> Code:
    def chosen(value: Value) -> Callable[[Value], Value]:
        if not accepts(state, name, [value]) or needs_state(state, name, value):
            return lambda given: call_builtin(state, name, list(spread(given)), node)
        return specialised(state, name, value)

    if len(node.arguments) == 1 and name in RESERVED and name != "list":
        general = unary(expression(node.arguments[0], state), chosen, node.place, state)
    else:
        arguments = _arguments_of(name, node.arguments, state)
        general = located(node.place, lambda: call_builtin(state, name, arguments(), node))
    match name, node.arguments:
        case "size" | "nrows" | "ncols", [syntax.Name(text=text)]:
            return lambda: _measured(state.find(text), name) or general()
    return general


def _measured(variable: Variable | None, name: str) -> int | None:
    return variable.draft.measure(name) if variable and variable.draft else None


def name_shown(node: syntax.Expression, state: State) -> str:
    """The name of the variable that an expression is, or `_`. It must have no effects, so indices must be plain."""
    while isinstance(node, syntax.Several) and len(node.items) == 1:
        node = node.items[0]
    if isinstance(node, syntax.Name):
        return node.text if state.find(node.text) else "_"
    if is_spelling(node) and not _has_call_inside(node, state):
        try:
            spelling = spelt(node, state)()
        except BezoutError:
            return "_"
        return spelling[0] if len(spelling) == 1 and state.find(spelling[0]) else "_"
    return "_"


def name_of_argument(state: State, position: int) -> str:
    """The name under which the running built-in was given an argument."""
    arguments = state.call.arguments if state.call else []
    return name_shown(arguments[position], state) if position < len(arguments) else "_"


def _has_call_inside(node: syntax.Expression, state: State) -> bool:
    if isinstance(node, syntax.Call):
        if isinstance(node.callee, syntax.Name) and (node.callee.text in BUILTINS or state.find(node.callee.text)):
            return True
        return any("(" in argument.place.text for argument in node.arguments) or _has_call_inside(node.callee, state)
    return isinstance(node, syntax.Indirect) and "(" in node.inner.place.text
