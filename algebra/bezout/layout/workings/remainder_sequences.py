"""Remainder sequences, and Sylvester's matrix."""

from __future__ import annotations

from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer
from bezout.layout.nodes import (
    BLANK,
    Bar,
    Fenced,
    Name,
    Node,
    Picture,
    Table,
    Words,
    headed,
    indexed,
    lines,
    row,
    table,
)
from bezout.layout.workings.traces import boxed, resultant_of_f_and_g, trace, writer
from bezout.teaching.workings.euclid.remainder_sequences import GrowthPlot, RemainderSequence, SequenceComparison
from bezout.teaching.workings.euclid.sylvester import SylvesterMatrix

_LONGEST_BAR = 7.0
_TITLES = {
    "euclidean": "Euclidean sequence: remainders",
    "pseudo": "Pseudo-remainder sequence: no fractions, and nothing divided out",
    "primitive": "Primitive sequence: pseudo-remainders divided by their content",
    "subresultant": "Subresultant sequence: pseudo-remainders divided by a known factor",
}


@describe.register
def _(sequence: RemainderSequence, notation: Notation) -> Node:
    rows = sequence.rows
    write = writer(sequence.ring, notation, len(rows))
    header = [Name("i"), indexed("r", "i"), Words("digits")]
    shown = trace(
        range(len(rows)),
        lambda i: [integer(i), write(rows[i].r), integer(rows[i].digits)],
        "rlr",
        "rows",
        header,
        [1, 2],
    )
    unfinished = [] if sequence.is_complete else [Words("The next row is too large to keep.")]
    return lines(Words(_TITLES[sequence.kind]), shown, *unfinished)


def _growth(sequences: tuple[RemainderSequence, ...]) -> Node:
    """A bar chart, on one scale for all four."""
    most = max(line.digits for sequence in sequences for line in sequence.rows)

    def bar(sequence: RemainderSequence, i: int) -> Node:
        if i >= len(sequence.rows):
            return Words("too large")
        digits = sequence.rows[i].digits
        return row(Bar(max(_LONGEST_BAR * digits / max(most, 10), 0.05)), Words(" "), integer(digits))

    count = max(len(sequence.rows) for sequence in sequences)
    header = [Name("i"), *(Words(sequence.kind) for sequence in sequences)]
    chart = trace(range(count), lambda i: [integer(i), *(bar(s, i) for s in sequences)], "rllll", "plot", header, [1])
    return lines(row(Words("Digits in the largest coefficient of "), indexed("r", "i")), chart)


@describe.register
def _(comparison: SequenceComparison, notation: Notation) -> Node:
    def end(sequence: RemainderSequence) -> Node:
        return writer(sequence.ring, notation)(sequence.rows[-1].r) if sequence.is_complete else Words("too large")

    sequences = comparison.sequences
    rows = [[Words(s.kind), integer(max(line.digits for line in s.rows)), end(s)] for s in sequences]
    summary = headed(map(Words, ("sequence", "most digits", "last remainder")), rows, "lrl", [1, 2])
    return Picture(GrowthPlot(sequences), _growth(sequences), summary)


@describe.register
def _(plot: GrowthPlot, notation: Notation) -> Node:
    return Picture(plot, _growth(plot.sequences))


@describe.register
def _(sylvester: SylvesterMatrix, notation: Notation) -> Node:
    matrix = describe(sylvester.matrix, notation)
    if isinstance(matrix, Fenced) and isinstance(matrix.body, Table):
        matrix = Fenced(_banded(matrix.body, sylvester.rows_of_f))
    resultant = resultant_of_f_and_g(sylvester.variable)
    determinant = writer(sylvester.matrix.ring, notation)(sylvester.determinant)
    return lines(row(Name("S"), "=", matrix), row(resultant, "=", Words("det "), Name("S"), "=", boxed(determinant)))


def _banded(entries: Table, n: int) -> Table:
    """Leave the zeros outside the two bands blank, and rule the n rows of f off from those of g."""
    m = len(entries.rows) - n

    def band(i: int) -> range:
        return range(i, i + m + 1) if i < n else range(i - n, i + 1)

    rows = ((a if j in band(i) else BLANK for j, a in enumerate(line)) for i, line in enumerate(entries.rows))
    return table(rows, entries.align, [n] if m and n else [])
