"""The table of the extended Euclidean algorithm, its matrices and invariants, and inverses by means of it."""

from __future__ import annotations

from typing import Any

from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer, raised
from bezout.layout.nodes import (
    BLANK,
    Digits,
    Fenced,
    Name,
    Node,
    Power,
    Product,
    Sign,
    Subscript,
    Sum,
    Summand,
    Words,
    headed,
    indexed,
    lines,
    row,
    sentence,
    separated,
    table,
)
from bezout.layout.workings.traces import (
    Writer,
    applied,
    boxed,
    congruence,
    listed,
    plus,
    pointer,
    times,
    trace,
    writer,
)
from bezout.linear import Matrix
from bezout.teaching.workings.euclid.eea_invariants import EeaInvariants, EeaMatrices
from bezout.teaching.workings.euclid.eea_table import EeaRow, EeaTable
from bezout.teaching.workings.residues.inverse import InverseSteps


def _header(columns: tuple[str, ...]) -> list[Node]:
    return [Name("i"), *(indexed(name, "i") for name in columns)]


def _cells(line: EeaRow[Any], write: Writer) -> dict[str, Node]:
    entries = {name: getattr(line.row, name) for name in line.columns}
    return {"i": integer(line.i)} | {name: BLANK if a is None else write(a) for name, a in entries.items()}


@describe.register(EeaRow)
def _(line: EeaRow[Any], notation: Notation) -> Node:
    header = _header(line.columns)
    return headed(header, [_cells(line, writer(line.domain, notation)).values()], "r" * len(header), [1])


def _table(eea: EeaTable[Any], notation: Notation) -> Node:
    write, header = writer(eea.domain, notation, len(eea.rows)), _header(eea.columns)

    def line(i: int) -> list[Node]:
        cells = _cells(EeaRow(eea.domain, i, eea.rows[i], eea.columns), write)
        if i != eea.l:
            return [*cells.values(), BLANK]
        cells["r"] = boxed(cells["r"])
        return [*cells.values(), pointer("gcd")]

    return trace(range(len(eea.rows)), line, "r" * len(header) + "l", "rows", [*header, BLANK], [1])


def _identity(eea: EeaTable[Any], write: Writer) -> Node:
    last = eea.rows[eea.l]
    if eea.variant == "half":
        return congruence(times(write(last.s), write(eea.f)), write(last.r), write(eea.g))
    return row(write(last.r), "=", times(write(last.s), write(eea.f)), "+", times(write(last.t), write(eea.g)))


@describe.register(EeaTable)
def _(eea: EeaTable[Any], notation: Notation) -> Node:
    return lines(_table(eea, notation), _identity(eea, writer(eea.domain, notation)))


@describe.register
def _(steps: InverseSteps, notation: Notation) -> Node:
    eea = steps.table
    write = writer(eea.domain, notation)
    a, m = write(eea.f), write(eea.g)
    if steps.inverse is None:
        verdict = sentence("There is no inverse: ", a, " and ", m, " have the common factor ", boxed(write(steps.gcd)))
        return lines(_table(eea, notation), verdict)
    return lines(
        _table(eea, notation), _identity(eea, write), congruence(raised(a, -1), boxed(write(steps.inverse)), m)
    )


@describe.register
def _(matrices: EeaMatrices, notation: Notation) -> Node:
    Q, R = matrices.Q(), matrices.R()
    write = writer(matrices.domain, notation, 4 * len(R))

    def shown(matrix: Matrix[Any]) -> Node:
        return _matrix(*([write(a) for a in entries] for entries in matrix.rows))

    def line(i: int) -> list[Node]:
        return [integer(i), shown(Q[i - 1]) if i else BLANK, shown(R[i])]

    product = row(indexed("R", "i"), "=", Product((indexed("Q", "i"), Subscript(Name("R"), _near_i("−")))))
    return trace(range(len(R)), line, "rcc", "R", [Name("i"), indexed("Q", "i"), product], [1])


def _matrix(*rows: list[Node]) -> Node:
    return Fenced(table(rows, "c" * len(rows[0])))


def _near_i(sign: str) -> Node:
    return Sum((Summand(False, Name("i")), Summand(sign == "−", Digits("1"))))


def _statements(is_monic: bool) -> list[Node]:
    """With normalised rows, the fifth and the seventh gain the product of the units."""
    f, g, R = Name("f"), Name("g"), indexed("R", "i")
    r, s, t = (indexed(letter, "i") for letter in "rst")
    r1, s1, t1, rho1 = (Subscript(Name(letter), _near_i("+")) for letter in ("r", "s", "t", "rho"))
    minus_one, units = Fenced(integer(-1)), [row(indexed("rho", 0), "⋯", rho1)] * is_monic
    sign, other_sign = Power(minus_one, Name("i")), Power(minus_one, _near_i("+"))

    def cross(a: Node, b: Node, c: Node, d: Node) -> Node:
        return row(Product((a, b)), "−", Product((c, d)))

    determinant = cross(s, t1, t, s1)
    return [
        row(R, "·", _matrix([f], [g]), "=", _matrix([r], [r1])),
        row(R, "=", _matrix([s, t], [s1, t1])),
        separated([applied("gcd", f, g), applied("gcd", r, r1), indexed("r", "l")], "∼"),
        row(plus(Product((s, f)), Product((t, g))), "=", r),
        row(Product((*units, Fenced(determinant))) if is_monic else determinant, "=", sign),
        row(applied("gcd", r, t), "∼", applied("gcd", f, t)),
        lines(
            row(f, "=", Product((sign, *units, Fenced(cross(t1, r, t, r1))))),
            row(g, "=", Product((other_sign, *units, Fenced(cross(s1, r, s, r1))))),
        ),
    ]


@describe.register
def _(invariants: EeaInvariants, notation: Notation) -> Node:
    def verdict(failed: list[int]) -> Node:
        return sentence("false for ", row(Name("i"), "="), listed(failed, integer, "rows", 8)) if failed else Sign("✓")

    statements = zip(invariants.failures().items(), _statements(invariants.is_monic), strict=True)
    rows = [[Words(f"({numeral})"), statement, verdict(failed)] for (numeral, failed), statement in statements]
    bounds = row(Digits("0"), "≤", Name("i"), "≤", Name("l"), "=", integer(len(invariants.rows) - 2))
    return table([[BLANK, sentence("For ", bounds), BLANK], *rows], "rll", [1])
