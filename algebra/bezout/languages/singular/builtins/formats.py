"""`print` with a format, `sprintf` and `printf`."""

from __future__ import annotations

import re

from bezout.errors import BadValue
from bezout.homology.resolutions import BettiTable
from bezout.languages.singular.builtins.surroundings import check_is_screen
from bezout.languages.singular.printing.listing import typed_text
from bezout.languages.singular.printing.texts import display_text, print_text, string_text
from bezout.languages.singular.runtime.calls import name_of_argument
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import (
    Captioned,
    Coefficients,
    IntMat,
    List,
    Map,
    Proc,
    Resolution,
    Ring,
    Screen,
    Value,
    type_name,
)
from bezout.linear import Matrix

_DIRECTIVE = re.compile(r"%(2?[sl]|[;tpbn2])")


def _constructor(state: State, value: Value, comma: str) -> str:
    """Text that gives the value back."""
    text = string_text(state, value, comma)
    match value:
        case str():
            return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'
        case Ring() | Proc():
            return f'"{text}"'
        case Coefficients():
            return text
        case Screen():
            text = '""'
        case Map(images=images):
            return _constructor(state, images, comma)
        case Resolution():
            return _constructor(state, value.as_list(), comma)
        case List(items):
            text = comma.join(_constructor(state, item, comma) for item in items)
        case Matrix():
            text = f"ideal({text}),{value.height},{value.width}"
        case IntMat(matrix):
            text = f"intvec({text}),{matrix.height},{matrix.width}"
    return f"{type_name(value)}({text})"


def _betti(value: Value) -> Captioned:
    if not isinstance(value, IntMat):
        raise BadValue('the format "betti" is for the `intmat` that `betti` gives.')
    table = value.meaning
    if not isinstance(table, BettiTable):
        table = BettiTable(0, tuple(tuple(map(int, row)) for row in value.matrix.rows))
    rule = "-" * 6 * (len(table.totals) + 1)
    body = [f"{r:5}:" + "".join(f"{n or '-':>6}" for n in row) for r, row in enumerate(table.rows, table.first_row)]
    head, foot = ("".join(f"{n:6}" for n in row) for row in (range(len(table.totals)), table.totals))
    return Captioned.of("\n".join([" " * 6 + head, rule, *body, rule, f"total:{foot}", ""]), table)


@builtin("print")
def formatted(state: State, value: Value, form: str) -> str:
    """In a format: "betti", or one of those of `sprintf`."""
    return _formatted(state, name_of_argument(state, 0), value, form)


def _formatted(state: State, name: str, value: Value, form: str) -> str:
    match form:
        case "betti" | "%b":
            return _betti(value)
        case "" | "%s" | "%l" | "%2s" | "%2l":
            end = "\n" * ("2" in form)
            return (_constructor if "l" in form else string_text)(state, value, "," + end) + end
        case "%;" | "%t" | "%p":
            return {"%;": display_text, "%t": typed_text, "%p": print_text}[form](state, name, value) + "\n" * (
                form == "%;"
            )
    raise BadValue(f'"{form}" is not a format.', "The formats are betti, %s, %2s, %l, %2l, %;, %t, %p and %b.")


@builtin("sprintf", example='sprintf("%s squared is %s", 3, 3^2);')
def sprintf(state: State, template: str, *values: Value) -> str:
    """The template, with each %s replaced by the next value. %l gives it as input, %; as shown, %p as printed, and
    %n is a new line. One list stands for its items. What follows the last value stays as it is."""
    waiting = list(values[0].items if len(values) == 1 and isinstance(values[0], List) else values)

    def filled(match: re.Match[str]) -> str:
        if not waiting:
            return match[0]
        return "\n" if match[0] in ("%n", "%2") else _formatted(state, "_", waiting.pop(0), match[0])

    return _DIRECTIVE.sub(filled, template)


@builtin("printf", example='printf("%s squared is %s", 3, 3^2);')
def printf(state: State, template: str, *values: Value) -> None:
    """Print what `sprintf` gives."""
    state.output.write(sprintf(state, template, *values) + "\n")


@builtin("fprintf", example='fprintf("", "%s squared is %s", 3, 3^2);')
def fprintf(state: State, link: Screen | str, template: str, *values: Value) -> None:
    """Prints as `printf` does, to the link "". Nothing here writes a file."""
    check_is_screen(state, "fprintf", link)
    printf(state, template, *values)
