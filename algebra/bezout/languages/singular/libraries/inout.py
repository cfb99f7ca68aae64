"""inout.lib: showing values."""

from __future__ import annotations

from bezout import limits
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.coefficients.minpoly import get_minpoly
from bezout.languages.singular.printing.listing import names_inside
from bezout.languages.singular.printing.texts import display_text, print_text, string_text
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.transfer import evaluated_in
from bezout.languages.singular.values.types import IntMat, IntVec, List, Map, Resolution, Ring, Value, type_name
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

procedure = Library("inout.lib")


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
