"""inout.lib: showing values."""

from __future__ import annotations

import re
from itertools import zip_longest

from bezout import limits
from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.operations import variables_in
from bezout.languages.singular.builtins.rings import create_ring
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.minpoly import get_minpoly
from bezout.languages.singular.printing.listing import names_inside
from bezout.languages.singular.printing.texts import display_text, print_text, string_text
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.names import read
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.transfer import carried, evaluated_in
from bezout.languages.singular.values.types import IntMat, IntVec, List, Map, Resolution, Ring, Value, type_name
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

procedure = Library("inout.lib")
_PAGE_WIDTH = 80


@procedure("tab", example='tab(4) + "indented";')
def tab(n: int) -> str:
    """n spaces."""
    limits.check_entries(n)
    return " " * n


def _cut(text: str, width: int) -> str:
    return text if width < 3 or len(text) <= width else text[: width - 2] + ".."


@procedure("pmat", example="ring r = 0,(x,y),dp; matrix m[2][2] = x2,y,0,1; pmat(m);")
def pmat(state: State, m: Matrix[Polynomial], width: int = 0) -> None:
    """Print the matrix in columns, with each entry in full or cut to the width."""
    cells = [[_cut(string_text(state, f), width) + "," for f in row] for row in m.rows]
    widths = [max(map(len, column)) + 1 for column in zip(*cells, strict=True)]
    cells[-1][-1] = cells[-1][-1][:-1]
    lines = ["".join(map(str.ljust, row, widths)) for row in cells]
    state.output.write("\n".join(lines).rstrip() + "\n")


def _shown(state: State, value: Value) -> str:
    heading, body = f"// {type_name(value)}", print_text
    match value:
        case int() | str() | IntVec():
            heading, body = (
                f"{heading}, size {1 if isinstance(value, int) else apply(state, 'size', [value])}",
                display_text,
            )
        case Polynomial():
            heading += f", {len(value)} monomial(s)"
        case Ideal(generators=generators):
            heading += f", {len(generators)} generator(s)"
        case Module(vectors=given):
            vectors = (print_text(state, "_", v) for v in given)
            return "\n".join([f"{heading}, {len(given)} generator(s)", *vectors])
        case Matrix():
            heading += f", {value.height}x{value.width}"
        case IntMat(matrix):
            heading, body = f"{heading}, {matrix.height} rows, {matrix.width} columns", display_text
        case List(items):
            entries = (f"[{i}]:\n   {_shown(state, item)}" for i, item in enumerate(items, 1))
            return "\n".join([f"{heading}, {len(items)} element(s):", *entries])
        case Map(source):
            heading = f"// i-th variable of preimage ring is mapped to @map[i]\n// @map map  from {source}"
            return f"{heading}\n{display_text(state, '@map', value)}"
        case Resolution():
            body = display_text
        case Ring():
            return evaluated_in(state, value, lambda: _shown_basering(state))  # type: ignore[no-any-return]
    return f"{heading}\n{body(state, '_', value)}"


def _shown_basering(state: State) -> str:
    ring = state.basering()
    lines = [f"// ring: {string_text(state, ring)};", f"// minpoly = {string_text(state, get_minpoly(state))}"]
    if ring.relations:
        lines += ["// quotient ring from ideal:", display_text(state, "_", Ideal(ring.algebra, ring.relations))]
    return "\n".join([*lines, "// objects belonging to this ring:", *names_inside(state, "", ring).splitlines()[1:]])


@procedure("show", example="ring r = 0,(x,y),dp; show(ideal(x, y2));")
def show(state: State, value: Value, indent: int = 0) -> None:
    """Print the value compactly, under a line with its type and size, which may be indented."""
    state.output.write(tab(0 if isinstance(value, List) else indent) + _shown(state, value) + "\n")


@procedure("pause", example='pause("Next: the radical");')
def pause(state: State, prompt: str = "") -> None:
    """Print the prompt. It does not wait: in a notebook, the end of a cell is the pause."""
    state.output.write(f"{prompt or 'pause>'}\n")


@procedure("show")
def show_in_ring(state: State, ring: Ring, name: str) -> None:
    """Show the value that has this name in the ring."""
    evaluated_in(state, ring, lambda: show(state, read(state, name)))


@procedure("showrecursive", example="ring r = 0,(x,y),dp; showrecursive((x+y+1)^2, x);")
def show_recursively(state: State, value: Value, product: Polynomial, ordering: str = "dp") -> None:
    """`show` the value in the variables of the product, with the other variables as parameters."""
    old, kind = product.ring, kind_of(product.ring.base)
    if kind.minpoly or not (kind.is_exact and isinstance(old.base, Field)):
        raise NotSupported("`showrecursive` is supported only over Q and Z/p, with or without free parameters.")
    main = [old.names[i] for i in variables_in(product, len(old.names))]
    parameters = [str(old.characteristic), *kind.names, *(name for name in old.names if name not in main)]
    ring = create_ring(state, f"({','.join(parameters)})", List(list(main)), f"({ordering})")
    evaluated_in(state, ring, lambda: show(state, carried(value, old, ring.algebra, None)))


@procedure("allprint", example='int ALLprint; allprint("so far", 2);')
def print_if_wanted(state: State, *values: Value) -> None:
    """Print the values, if there is a variable `ALLprint`. If that is positive, `pause` follows."""
    if switch := state.find("ALLprint"):
        for value in values:
            state.output.write(print_text(state, "_", value) + "\n")
        if apply(state, ">", (switch.value, 0)):
            pause(state)


def _wrapped(text: str, width: int) -> str:
    """Lines are broken only before the sign of a term."""
    first, *terms = re.split(r"(?<=.)(?=[+-])", text)
    lines = ["  " + first]
    for term in terms:
        if len(lines[-1]) + len(term) > width - (2 if lines[-1].startswith("+") else 3):
            lines.append("")
        lines[-1] += term
    return "\n".join(lines)


@procedure("lprint", example="ring r = 0,(x,y),dp; lprint((x+y)^7, 30);")
def in_lines(state: State, m: Matrix[Polynomial], width: int = _PAGE_WIDTH) -> str:
    """The entries as text in lines of this width, column by column, with an empty line between the columns."""
    columns = (",\n".join(_wrapped(string_text(state, f), width) for f in column) for column in m.transpose().rows)
    return ",\n\n".join(columns)


@procedure("split", example='split("1234567890", 6);')
def split_lines(text: str, width: int = _PAGE_WIDTH) -> str:
    """The text in lines that are shorter than the width, with a backslash at the end of each but the last."""
    if width < 3:
        raise BadValue("the width must be at least 3.")
    lines = text.removesuffix("\n").split("\n")
    return "\\\n".join(line[i : i + width - 2] for line in lines for i in range(0, len(line) or 1, width - 2))


def _from_macaulay(entry: str) -> str:
    entry = re.sub(r"(?<=[\w\]])(?=[A-Za-z]\[)", "*", entry)
    return re.sub(r"\](?=\d)", "]^", entry).replace("[", "(").replace("]", ")")


@procedure("rMacaulay", example='rMacaulay("2x[1]3x[2]-1 x[2]");')
def from_macaulay(text: str, skipped: int = 0) -> str:
    """Text that Macaulay Classic has printed, after so many lines, as entries that Singular can read."""
    lines = re.sub(r"\s*\\\s*", "", "\n".join(text.split("\n")[max(skipped, 0) :])).split("\n")
    rows = [[_from_macaulay(entry) + "," for entry in line.split()] for line in lines if line.strip()]
    widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
    return "\n".join("".join(map(str.ljust, row, widths)).rstrip() for row in rows).removesuffix(",")
