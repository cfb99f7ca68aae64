"""inout.lib: showing values."""

from __future__ import annotations

from bezout import limits
from bezout.domains.matrices import Matrix
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.dispatch import Library, apply
from bezout.languages.singular.printing import display_text, print_text, string_text
from bezout.languages.singular.state import State
from bezout.languages.singular.values import IntVec, List, Value, type_name
from bezout.polynomials import Polynomial

procedure = Library("inout.lib")


@procedure("tab", example='tab(4) + "indented";')
def tab(n: int) -> str:
    """n spaces."""
    limits.check_entries(n)
    return " " * n


@procedure("pmat", example="ring r = 0,(x,y),dp; matrix m[2][2] = x2,y,0,1; pmat(m);")
def pmat(state: State, m: Matrix[Polynomial], width: int = 0) -> None:
    """Print the matrix in columns, with each entry in full or cut to the width."""
    cells = [[string_text(state, f)[: width or None] + "," for f in row] for row in m.rows]
    cells[-1][-1] = cells[-1][-1][:-1]
    widths = [max(map(len, column)) + 1 for column in zip(*cells, strict=True)]
    lines = ["".join(map(str.ljust, row, widths)) for row in cells]
    state.output.write("\n".join(lines).rstrip() + "\n")


@procedure("show", example="ring r = 0,(x,y),dp; show(ideal(x, y2));")
def show(state: State, value: Value) -> None:
    """Print the value compactly, under a line with its type and size."""
    sizes: dict[type, str] = {
        Polynomial: "{} monomial(s)",
        Ideal: "{} generator(s)",
        Module: "{} generator(s)",
        IntVec: "size {}",
        List: "{} element(s):",
    }
    heading = f"// {type_name(value)}"
    if type(value) in sizes:
        heading += ", " + sizes[type(value)].format(
            apply(state, "ncols" if isinstance(value, Ideal | Module) else "size", [value])
        )
    elif isinstance(value, Matrix):
        heading += f", {value.height}x{value.width}"
    state.output.write(f"{heading}\n{(display_text if isinstance(value, IntVec) else print_text)(state, '_', value)}\n")


@procedure("pause", example='pause("Next: the radical");')
def pause(state: State, prompt: str = "") -> None:
    """Print the prompt. It does not wait: in a notebook, the end of a cell is the pause."""
    state.output.write(f"{prompt or 'pause>'}\n")
