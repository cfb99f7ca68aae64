"""Singular's three text forms of a value: as a statement shows it, as `print` does, and as `string` does."""

from __future__ import annotations

from collections.abc import Sequence

from flint import fmpz

from bezout.categories import Field, IntegralDomain
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.session import Muted, Shown
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.text import (
    characteristic_text,
    coefficient_lines,
    number_text,
    polynomial_text,
)
from bezout.languages.singular.runtime.dispatch import followed, installed, invoke
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.conversions import converted
from bezout.languages.singular.values.structs import is_foreign
from bezout.languages.singular.values.types import (
    TYPES,
    BigInt,
    BigIntMat,
    BigIntVec,
    Coefficients,
    Database,
    IntMat,
    IntVec,
    List,
    Map,
    Number,
    Package,
    Proc,
    Reference,
    Resolution,
    Ring,
    Screen,
    SparseMatrix,
    Struct,
    Value,
    Working,
    bare,
    type_name,
)
from bezout.layout import Notation, describe, to_text
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial, PolynomialRing

_LONGEST_MEMBER = 80

SCREEN_STATUS = {"type": "ASCII", "mode": "", "name": "", "open": "no", "read": "not ready", "write": "not ready"}


class _Captured(Muted):
    text = ""

    def write(self, text: str) -> None:
        self.text += text

    def show(self, value: Shown, last: bool) -> None:
        self.text += value.text + "\n"


def _printed_by(state: State, proc: Proc, value: Value) -> str:
    output, captured = state.output, _Captured()
    state.output = captured
    try:
        invoke(state, proc, [value])
    finally:
        state.output = output
    return captured.text


def notation(state: State) -> Notation:
    return Notation(balanced=True, short=state.ring is not None and state.ring.short)


def string_text(state: State, value: Value, comma: str = ",") -> str:
    """`comma` stands between the items of a list, generators, the entries of a matrix and the rows of an `intmat`."""
    match value:
        case None | Screen() | Reference(variable=None):
            return ""
        case Reference():
            return string_text(state, followed(state, value), comma)
        case str():
            return value
        case int() | BigInt():
            return str(fmpz(value))
        case Number(ring, c):
            return number_text(ring, c, notation(state).short)
        case Polynomial():
            return polynomial_text(value, notation(state).short)
        case Struct() if proc := installed(state, "string", [value]):
            return string_text(state, bare(invoke(state, proc, [value])))
        case Struct(kind, members):
            named = (f"{key}={_member_text(state, of, bare(members[key]))}" for key, of in reversed(kind.members))
            return "\n".join(named)
        case IntVec(items):
            return ",".join(string_text(state, n) for n in items)
        case List(items) | Ideal(generators=items):
            return comma.join(
                string_text(state, item, comma) for item in items if item is not None and not _is_empty(item)
            )
        case Vector():
            return _vector_text(state, value)
        case Module(vectors=vectors):
            return comma.join(_vector_text(state, v) for v in vectors)
        case Map(images=images):
            return string_text(state, images)
        case Resolution():
            return string_text(state, value.as_list())
        case Matrix():
            return string_text(state, List(value.entries), comma)
        case BigIntMat(matrix):
            return "[ " + ", ".join(f"[ {', '.join(map(str, row))} ]" for row in matrix.rows) + " ] "
        case Coefficients(base):
            return kind_of(base).declaration
        case Package(name):
            return f" {name} ({value.origin})"
        case IntMat(matrix):
            return comma.join(",".join(map(str, row)) for row in matrix.rows) + " " * (matrix.width > 1)
        case Ring(algebra=ring):
            return f"({characteristic_text(ring)}),({','.join(ring.names)}),({ring.ordering})"
        case Proc():
            header = "".join(f"parameter {parameter.place.text}; " for parameter in value.parameters)
            return f"{header}\n{value.body.text}\n\n;return();\n\n" if value.name else value.body.text
    return display_text(state, "_", value)


def _is_empty(value: Value) -> bool:
    return type(value) is List and not value.items


def display_text(state: State, name: str, value: Value) -> str:
    match value:
        case Reference(variable=None):
            return "<unassigned reference or shared memory>"
        case Reference():
            return display_text(state, "_" if value.path else value.name, followed(state, value)) + "\n"
        case Ideal(generators=generators):
            return "\n".join(f"{name}[{i}]={string_text(state, g)}" for i, g in enumerate(generators, 1))
        case Matrix(rows=rows):
            cells = ((i, j, a) for i, row in enumerate(rows, 1) for j, a in enumerate(row, 1))
            return "\n".join(f"{name}[{i},{j}]={string_text(state, a)}" for i, j, a in cells)
        case SparseMatrix():
            return print_text(state, name, value)
        case Module(vectors=vectors):
            return "\n".join(f"{name}[{i}]={_vector_text(state, v)}" for i, v in enumerate(vectors, 1))
        case Map(images=images):
            return display_text(state, name, images)
        case Resolution():
            return _resolution_text(state, value)
        case BigIntMat(matrix):
            texts = [list(map(str, row)) for row in matrix.rows]
            widths = _column_widths(texts)
            return ",\n".join(",".join(map(str.rjust, row, widths)) for row in texts)
        case IntMat(matrix) if matrix.width > 1:
            return _integer_rows(matrix)
        case List(items):
            return _list_text(state, items, "")
        case Ring(algebra=ring, relations=relations):
            lines = (f"\n_[{i}]={polynomial_text(f, value.short)}" for i, f in enumerate(relations, 1))
            return _ring_text(ring, value.short) + "\n// quotient ring from ideal" * bool(relations) + "".join(lines)
        case Proc():
            library = value.package.library if value.package else ""
            return f"// libname  : {library}\n// procname : {value.name}\n// type     : singular"
        case Struct() if proc := installed(state, "print", [value]):
            return _printed_by(state, proc, value)
        case Database(table, mode):
            return f"// type : DBM\n// mode : {mode}\n// name : {table}"
        case Screen():
            return "\n".join(f"// {key:5}: {text}" for key, text in SCREEN_STATUS.items())
        case Working(record):
            return to_text(describe(record, notation(state)), notation(state))
    return string_text(state, value)


def _member_text(state: State, kind: str, value: Value) -> str:
    if value is None:
        return "" if kind == "def" else "undefined" if TYPES.get(kind) is Ring else "??"
    if is_foreign(state, value):
        return "??"
    text = string_text(state, value)
    is_brief = not (isinstance(value, List) or len(text) > _LONGEST_MEMBER or "\n" in text)
    return text if is_brief else f"<{type_name(value)}>"


def print_text(state: State, name: str, value: Value) -> str:
    match value:
        case Reference():
            return print_text(state, value.name, followed(state, value))
        case Ideal(generators=generators):
            return ",\n".join(string_text(state, g) for g in generators)
        case Matrix() if not (value.width and value.height):
            return f"{value.height} x {value.width} zero matrix"
        case Matrix():
            return _aligned(state, name, value)
        case Module():
            return print_text(state, name, converted(state, value, Matrix))
        case Vector(entries=entries):
            return f"[{string_text(state, List(list(entries))) or 0}]"
        case Resolution():
            return display_text(state, name, value.as_list())
        case BigIntMat() | BigIntVec():
            pass
        case IntVec(items):
            return ",\n".join(string_text(state, n) for n in items) + " "
        case IntMat(matrix):
            return "\n".join("".join(f" {a!s:>5}" for a in row) for row in matrix.rows)
        case Coefficients(base):
            return f"{_structure(base)}: {string_text(state, value)}"
        case Ring(algebra=ring):
            heading = f"polynomial ring, over a {_structure(ring.base)}, {locality(ring)} ordering"
            return f"{heading}\n{display_text(state, name, value)}"
    return display_text(state, name, value)


def _structure(base: object) -> str:
    return (
        "field"
        if isinstance(base, Field)
        else "domain"
        if isinstance(base, IntegralDomain)
        else "ring (with zero-divisors)"
    )


def _vector_text(state: State, v: Vector) -> str:
    """In brackets if the ordering starts with `c`, and otherwise as a sum of terms in the unit vectors."""
    ring = v.ring
    if not v:
        return "0"
    if ring.ordering.blocks[0].kind == "c":
        return print_text(state, "_", v)
    text, one = "", string_text(state, ring.one)
    for i, a, c in v.terms():
        factor = string_text(state, ring.from_terms([(a, c)]))
        factor = factor.removesuffix(one) if factor.removeprefix("-") == one else factor + "*"
        text += f"{'' if factor.startswith('-') else '+'}{factor}gen({i + 1})"
    return text.removeprefix("+")


def _resolution_text(state: State, resolution: Resolution) -> str:
    name, ranks = state.name_of_ring(state.basering()), resolution.free.ranks
    steps = [len(name) + 5 + len(str(rank)) for rank in ranks]
    cells = (map(str, ranks), [f"{name} <--"] * (len(ranks) - 1) + [name], map(str, range(len(ranks))))
    above, chain, below = ("".join(map(str.ljust, row, steps)) for row in cells)
    lines = [" " * len(name) + above, chain.rstrip(), "", below]
    return "\n".join([*lines, *["resolution not minimized yet"] * (not resolution.is_minimal), ""])


def locality(ring: PolynomialRing) -> str:
    if ring.ordering.is_global:
        return "global"
    return "local" if ring.ordering.is_local else "mixed"


def _integer_rows(matrix: Matrix[fmpz]) -> str:
    return ",\n".join(",".join(map(str, row)) for row in matrix.rows) + " "


def _list_text(state: State, items: Sequence[Value], margin: str) -> str:
    """Singular indents numbers and the like not at all, and of strings, rings and structs only the first line."""

    def indented(item: Value, inner: str) -> str:
        if isinstance(item, List):
            return _list_text(state, item.items, inner)
        text = display_text(state, "_", item)
        if isinstance(item, Number | Resolution | BigIntMat | BigIntVec | Coefficients | SparseMatrix):
            return text
        return inner + (text if isinstance(item, str | Ring | Struct | Reference) else text.replace("\n", "\n" + inner))

    entries = (
        f"{margin}[{i}]:\n{indented(item, margin + '   ')}" for i, item in enumerate(items, 1) if item is not None
    )
    return "\n".join(entries) or margin + "empty list"


def _ring_text(ring: PolynomialRing, short: bool) -> str:
    lines = [*coefficient_lines(ring, short), f"// number of vars : {len(ring.names)}"]
    margin = "//                  :"
    for number, (start, block) in enumerate(ring.ordering.placed_blocks, 1):
        lines.append(f"//        block {number:3} : ordering {block.kind}")
        names = ring.names[start : start + block.size]
        if names:
            lines.append(f"{margin} names    {' '.join(names)}")
        for first in range(0, len(block.weights), block.size or 1):
            weights = (str(w).rjust(len(names[-1])) for w in block.weights[first : first + block.size])
            lines.append(f"{margin} weights  {' '.join(weights)}")
    return "\n".join(lines)


def _aligned(state: State, name: str, matrix: Matrix[Polynomial]) -> str:
    """Columns are padded. If they overflow the line, long entries give way to their names, and rows are folded."""
    cells = [[string_text(state, entry) + "," for entry in row] for row in matrix.rows]
    cells[-1][-1] = cells[-1][-1][:-1]
    if sum(_column_widths(cells)) > state.page_width:
        share = max(state.page_width // matrix.width, 8)
        for i, texts in enumerate(cells):
            for j, text in enumerate(texts):
                label = f"{name}[{i + 1},{j + 1}]" + "," * text.endswith(",")
                texts[j] = label if len(text) > share and len(label) <= len(text) else text
    widths = _column_widths(cells)
    lines = []
    for texts in cells:
        lines.append(texts[0].ljust(widths[0]))
        for text, width in zip(texts[1:], widths[1:], strict=True):
            if len(lines[-1]) + width > state.page_width:
                lines.append("  ")
            lines[-1] += text.ljust(width)
    return "\n".join(lines)


def _column_widths(cells: list[list[str]]) -> list[int]:
    return [max(map(len, column)) for column in zip(*cells, strict=True)]
