"""Calling a procedure."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice, product

from bezout import limits
from bezout.errors import BadSyntax, BezoutError, LimitExceeded, NotSupported, Place, WrongType
from bezout.ideals.module import Module
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime import names
from bezout.languages.singular.runtime.dispatch import BUILTINS, accepts, apply, operator
from bezout.languages.singular.runtime.expressions import expression
from bezout.languages.singular.runtime.loading import borrowed
from bezout.languages.singular.runtime.state import Frame, State
from bezout.languages.singular.runtime.trail import words_in
from bezout.languages.singular.statements.blocks import Echo, Jump, block, statement, text_as_block
from bezout.languages.singular.syntax.parser import Parser
from bezout.languages.singular.syntax.reserved import RESERVED, UNSUPPORTED_TYPES
from bezout.languages.singular.values.coercion import coerced, default
from bezout.languages.singular.values.types import (
    TYPES,
    Code,
    List,
    Proc,
    Ring,
    Value,
    Variable,
    as_saturated,
    bare,
    gathered,
    ring_of,
)
from bezout.linear import Matrix
from bezout.modules import Vector


class RingChanged(BezoutError):
    """A procedure returns a value that has no meaning in its caller's ring."""


def call(state: State, proc: Proc, arguments: list[Value], place: Place) -> Value:
    """Run the body in a frame of its own. The caller's basering is the basering again afterwards.

    The arguments and the result may be `Attributed`. An argument for an `alias` may be the `Variable` itself.
    """
    if proc.is_supplied:
        node = syntax.Call(place, syntax.Name(place, proc.name), [])
        return call_builtin(state, proc.name, list(map(bare, arguments)), node)
    if proc.home and state.call_at_home:
        return state.call_at_home(place, proc, arguments)
    if state.depth >= limits.CALL_DEPTH:
        raise LimitExceeded(
            f"calls are nested beyond the limit of {limits.CALL_DEPTH:,}.", "Does the recursion have an end?"
        )
    ring, frame = state.ring, Frame(proc, arguments)
    state.frames.append(frame)
    try:
        state.set_ring(ring)
        if state.trail and proc not in state.trail.procs:
            state.trail.procs.add(proc)
            state.note_text(proc.body.text)
        if state.traces_calls:
            _trace(state, "entering", proc)
        for parameter in proc.parameters:
            _take_argument(state, parameter)
        _run_body(state, proc, place)
        if state.traces_calls:
            _trace(state, "leaving ", proc)
        if frame.arguments:
            state.output.warn(f"// ** too many arguments for {proc.name}")
        if frame.keeps_ring and state.ring:
            ring = _kept(state, state.ring)
        if ring is None and state.ring and not state.ring.depth and not proc.echoes:
            ring = state.ring  # A caller without a ring gets the global one that the procedure has chosen.
        if state.ring is not ring and ring_of(frame.result) and not (ring and ring.algebra is ring_of(frame.result)):
            raise RingChanged(
                f"`{proc.name}` returns a value of another ring than its caller's.",
                "Export the value and return the ring instead.",
            )
        return frame.result
    finally:
        state.frames.pop()
        state.set_ring(ring)


def _trace(state: State, event: str, proc: Proc) -> None:
    level = state.depth - 1
    state.output.write(f"{event} {'  ' * level}{proc.name} (level {level})\n")


def call_builtin(state: State, name: str, arguments: list[Value], node: syntax.Call) -> Value:
    state.call = node
    is_list = len(node.arguments) == 1 < len(arguments)  # As in deg(I[1..2]).
    if is_list and name in RESERVED and not accepts(state, name, arguments) and accepts(state, name, arguments[:1]):
        return gathered([apply(state, name, [value]) for value in arguments])
    count, last = len(node.arguments), node.arguments[-1] if node.arguments else None
    has_surplus = (
        count > 1 and isinstance(last, syntax.Several) and len(arguments) == count + len(last.items) - 1 > count
    )
    if (
        has_surplus
        and name in RESERVED
        and not accepts(state, name, arguments)
        and accepts(state, name, arguments[:count])
    ):
        state.advise(node.place, "of the values in the last pair of brackets, only the first counts.")
        del arguments[count:]
    if name not in RESERVED and (given := next((a for a in arguments if type(a) is Proc and a.is_supplied), None)):
        raise names.unknown(state, given.name)  # Otherwise a check would take it for a student's missing procedure.
    if arguments and type(arguments[-1]) is List and _stands_for_its_items(state, name, arguments):
        arguments = [*arguments[:-1], *arguments[-1].items]
    if not accepts(state, name, arguments):
        arguments = list(map(as_saturated, arguments))
    if name not in RESERVED and not accepts(state, name, arguments):
        readings = product(*(_as_parameter(state, value) for value in arguments))
        arguments = list(next((each for each in islice(readings, 64) if accepts(state, name, each)), arguments))
        library = "" if accepts(state, name, arguments) else BUILTINS[name].library or "standard.lib"
        if library and (proc := borrowed(state, library, name)):
            return call(state, proc, arguments, node.place)
    return apply(state, name, arguments)


def _stands_for_its_items(state: State, name: str, arguments: list[Value]) -> bool:
    """Whether the last argument is in the place of `list #`, where a library's procedure gathers its options."""
    entry, k = BUILTINS[name], len(arguments) - 1
    if arguments[k].is_saturation:
        return False
    if not entry.library or any(List in each.types[each.names[k]] for each in entry.overloads if k < len(each.names)):
        return False
    is_option = k >= min(each.required for each in entry.overloads) or not accepts(state, name, arguments)
    return is_option and accepts(state, name, [*arguments[:k], *arguments[k].items])


def _as_parameter(state: State, value: Value) -> list[Value]:
    """A library's procedure takes its arguments by assignment, which can make an ideal where a call cannot."""
    match value:
        case Matrix() | Module(rank=1) | Vector(entries=[] | [_]):
            return [value, coerced(state, "ideal", [value])]
    return [value]


@operator("()")
def _invoke(state: State, proc: Proc, *arguments: Value) -> Value:
    return call(state, proc, list(arguments), proc.body)


def _kept(state: State, ring: Ring) -> Ring:
    """After `keepring` the basering, with its name and its local variables, passes to the caller."""
    frame, caller = state.frames[-1], state.frames[-2]
    ring.depth = min(ring.depth, state.depth - 1)
    caller.variables.update({name: v for name, v in frame.variables.items() if v.value is ring})
    (caller.by_ring.setdefault(ring, {}) if caller.proc else ring.variables).update(state.local_of_ring)
    return ring


def _run_body(state: State, proc: Proc, place: Place) -> None:
    try:
        if proc.echoes:
            echo = Echo(state, proc.body)
            for node in Parser(proc.body, state.struct_types):
                echo.before(node.place)
                block([node], state)()
            return
        if proc not in state.bodies:
            if proc.package and not words_in(proc.body.text):  # It only holds the help of a compiled function.
                state.refuse_if_compiled(proc.name)
            state.bodies[proc] = text_as_block(proc.body, state, proc.is_arrow)
        Jump.check_outside_loop(state.bodies[proc]())
    except BezoutError as error:
        error.at(proc.body).callers.append(place)
        raise


def _take_argument(state: State, parameter: syntax.Parameter) -> None:
    frame = state.frames[-1]
    title = f"`{frame.proc.name}`" if frame.proc else "the call"
    if parameter.name == "#":
        taken, frame.arguments = frame.arguments, []
        if not taken and frame.proc and frame.proc.default_argument is not None:
            taken = [frame.proc.default_argument]
        elif not taken and parameter.type_name != "list" and parameter.type_name in TYPES:
            taken = [default(state, parameter.type_name)]
    elif frame.arguments:
        taken = [frame.arguments.pop(0)]
    else:
        raise WrongType(f"{title} is given no value for its parameter `{parameter.place.text}`.")
    if parameter.type_name in UNSUPPORTED_TYPES:
        raise NotSupported(f"the type `{parameter.type_name}` is not supported.", place=parameter.place)
    if " " in parameter.type_name:
        raise BadSyntax("a parameter is a type and a name.", "For example: int n", parameter.place)
    if parameter.is_alias and taken and isinstance(taken[0], Variable):
        state.declare(parameter.name, taken[0])
        return
    try:
        value = coerced(state, parameter.type_name, taken)
    except WrongType as error:
        raise WrongType(f"for the parameter `{parameter.name}` of {title}, {error.message}") from None
    state.declare(parameter.name, Variable.of(parameter.type_name, value, parameter.place, taken))


@statement.register
def _(node: syntax.Parameter, state: State) -> Code:
    return lambda: _take_argument(state, node)


@statement.register
def _(node: syntax.ProcDefinition, state: State) -> Code:
    own = Proc(node.name, node.parameters, node.body, node.help, node.example)

    def run() -> None:
        package = state.package_of(node.name) if "::" in node.name else state.package
        proc = replace(own, package=package) if package else own
        state.check_declarable(node.name, "proc", node.place)
        state.declare(node.name, Variable("proc", proc, node.place))

    return run


@expression.register
def _(node: syntax.Arrow, state: State) -> Code:
    proc = Proc(f"{node.parameter.name}->", [node.parameter], node.body, package=state.package, is_arrow=True)
    return lambda: proc
