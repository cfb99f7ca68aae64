"""Statements that start with a keyword, and the statement that shows a value."""

from __future__ import annotations

from collections.abc import Callable

from bezout import limits
from bezout.errors import BadSyntax, BezoutError, Place, Source, UnknownName, WrongType
from bezout.languages.singular import syntax
from bezout.languages.singular.printing.display import show
from bezout.languages.singular.printing.help import TOPICS, explain, overview
from bezout.languages.singular.printing.listing import typed_text
from bezout.languages.singular.runtime.calls import name_shown
from bezout.languages.singular.runtime.dispatch import builtin_named
from bezout.languages.singular.runtime.expressions import expression, handed_on, several, with_names_last
from bezout.languages.singular.runtime.loading import load
from bezout.languages.singular.runtime.procedures import call
from bezout.languages.singular.runtime.spelling import spelt
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements.blocks import Jump, statement, text_as_block
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.quotient_rings import simplified
from bezout.languages.singular.values.types import (
    Attributed,
    Code,
    Proc,
    Value,
    attributed,
    bare,
    gathered,
    spread,
    type_name,
)


class Quit(BaseException):
    """Ends the script, or the cell."""


def showing(node: syntax.Show, state: State, last: bool) -> Code:
    items = node.value.items if isinstance(node.value, syntax.Several) else [node.value]
    codes = [(handed_on if isinstance(item, syntax.Call) else expression)(item, state) for item in items]
    results = with_names_last(items, codes, state) or (lambda: [code() for code in codes])

    def run() -> None:
        found = zip(items, results(), strict=True)
        given = [(v, name_shown(item, state)) for item, result in found for v in spread(result) if v is not None]
        if named := [(name, simplified(state, bare(value))) for value, name in given]:
            first, name = given[0]
            variable = state.find(name)
            first = attributed(first, variable.attributes) if variable else first
            state.last, state.last_attributed = named[0][1], first if type(first) is Attributed else None
            show(state, named, last)

    return run


@statement.register
def _(node: syntax.Show, state: State) -> Code:
    return showing(node, state, last=False)


@statement.register
def _(node: syntax.Command, state: State) -> Code:
    if node.keyword == "kill":
        return _on_names(node, state, state.kill)
    if node.keyword == "export":
        return _on_names(node, state, lambda name: state.export(name, state.package))
    if node.keyword == "type":
        return _type(node, state)
    arguments = several(node.arguments, state, handed_on if node.keyword == "return" else expression)
    command = _COMMANDS[node.keyword]
    return lambda: command(state, arguments(), node.place)


def _on_names(node: syntax.Command, state: State, action: Callable[[str], None]) -> Code:
    spelling = spelt(syntax.Several(node.place, node.arguments), state)

    def run() -> None:
        for name in spelling():
            action(state.name_of_ring(state.basering("`basering`")) if name == "basering" else name)

    return run


def _return(state: State, values: list[Value], place: Place) -> Jump:
    if not state.depth:
        raise BadSyntax("`return` stands outside any procedure.")
    state.frames[-1].result = gathered(values)
    return Jump.RETURN


def _branch_to(state: State, values: list[Value], place: Place) -> Jump | None:
    """Hand the running call over to a procedure, if its arguments have the types that are named before that."""
    *kinds, proc = values or [None]
    if not state.depth or not isinstance(proc, Proc) or not all(isinstance(kind, str) for kind in kinds):
        raise WrongType("`branchTo` stands in a procedure, and takes the names of types and then a procedure.")
    frame, rest = state.frames[-1], state.find("#")
    given = frame.arguments or (rest.value.attributed_items if rest else [])
    if kinds != [type_name(bare(value)) for value in given]:
        return None
    frame.result, frame.arguments = call(state, proc, list(given), place), []
    return Jump.RETURN


def _setring(state: State, values: list[Value], place: Place) -> None:
    state.set_ring(coerced(state, "ring", values))


def _execute(state: State, values: list[Value], place: Place) -> Jump | None:
    text = coerced(state, "string", values)
    source = Source(text, "execute" if place.source.name else "")
    limits.check(state.executing + 1, limits.CALL_DEPTH, "calls of `execute` inside each other")
    state.note_text(text)
    state.executing += 1
    try:
        jump: Jump | None = text_as_block(Place(source, 0, len(text)), state)()
    except BezoutError as error:
        error.callers.append(place)
        raise
    finally:
        state.executing -= 1
    return jump


def _quit(state: State, values: list[Value], place: Place) -> None:
    raise Quit


def _lib(state: State, values: list[Value], place: Place) -> None:
    load(state, coerced(state, "string", values), place)


def _keepring(state: State, values: list[Value], place: Place) -> None:
    _setring(state, values, place)
    state.frames[-1].keeps_ring = True


def _type(node: syntax.Command, state: State) -> Code:
    codes = [(item, expression(item, state)) for item in node.arguments]
    return lambda: state.output.write(
        "".join(typed_text(state, name_shown(item, state), code()) + "\n" for item, code in codes)
    )


def _help(state: State, values: list[Value], place: Place) -> None:
    text = explain(state, values[0]) if values[0] else overview(state)
    if text is None:
        raise UnknownName(f"there is no help on `{values[0]}`.", "`help;` lists the topics.")
    state.output.write(text + "\n")


def _example(state: State, values: list[Value], place: Place) -> None:
    """It runs as a procedure would, and so leaves no names behind."""
    name = values[0]
    variable, entry = state.find(name), builtin_named(state, name)
    if variable and isinstance(proc := variable.value, Proc) and proc.example:
        state.output.write(f"// proc {name}" + (f" from lib {proc.package.library}\n" if proc.package else "\n"))
        example = Proc(name, [], proc.example, package=proc.package, echoes=True)
    elif entry or name in TOPICS:
        text = entry.example if entry else TOPICS[name][1]
        state.output.write(text + "\n")
        example = Proc(name, [], Place(Source(text, "example"), 0, len(text)))
    else:
        raise UnknownName(f"there is no example for `{name}`.", "`help;` lists the functions.")
    echo = state.echo
    try:
        call(state, example, [], place)
    finally:
        state.echo = echo


_COMMANDS: dict[str, Callable[[State, list[Value], Place], Jump | None]] = {
    "branchTo": _branch_to,
    "break": lambda *_: Jump.BREAK,
    "continue": lambda *_: Jump.CONTINUE,
    "return": _return,
    "setring": _setring,
    "execute": _execute,
    "quit": _quit,
    "LIB": _lib,
    "keepring": _keepring,
    "help": _help,
    "example": _example,
}
