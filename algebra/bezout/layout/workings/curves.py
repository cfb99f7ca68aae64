"""Intersections of curves."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from itertools import zip_longest

from bezout.categories import Element
from bezout.curves.common import CommonPoints, ConjugatePoints, Fibre
from bezout.curves.decimals import ComplexDecimal, DecimalPoint
from bezout.curves.plane import Plane
from bezout.domains import QQ, univariate_polynomials
from bezout.domains.numbers.modular import PrimeField
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer, raised
from bezout.layout.nodes import (
    BLANK,
    GAP,
    Digits,
    Fenced,
    Name,
    Node,
    Power,
    Product,
    Sign,
    Sum,
    Summand,
    Words,
    lines,
    on_its_side,
    row,
    sentence,
    separated,
    table,
)
from bezout.layout.text import to_text
from bezout.layout.workings.curve_formulas import counted, in_general, is_zero
from bezout.layout.workings.traces import (
    ROWS,
    applied,
    boxed,
    ends,
    left_out,
    resultant_of_f_and_g,
    times,
    trace,
    writer,
)
from bezout.teaching.workings.curves.common import CommonSteps
from bezout.teaching.workings.curves.intersection import CurveIntersection, Points, SpecialValues

_LONGEST_EXACT = 400
"""In characters. A longer description of conjugate points is left to the parts of the result."""

_LONGEST_LINE = 70
_DECIMALS, _COMPLEX_DIGITS = 12, 6


@describe.register
def _(points: ConjugatePoints, notation: Notation) -> Node:
    y, Y, P = (describe(f, notation) for f in (points.y, points.Y, points.P))
    return row(row(y, "=", Y), " ", row(Words("where"), " ", P, "=", Digits("0")))


@describe.register
def _(common: CommonPoints, notation: Notation) -> Node:
    return (
        lines(*(describe(points, notation) for points in common.points)) if common.points else Words("no common points")
    )


@describe.register
def _(steps: CommonSteps, notation: Notation) -> Node:
    ring, (x, y) = steps.plane.ring, steps.plane.names
    write = writer(ring, notation)
    resultant = [resultant_of_f_and_g(y), write(steps.resultant)]
    if not steps.fibres:
        return lines(separated(resultant, "="), Words("It has no roots, so there are no common points."))
    if [fibre.P for fibre in steps.fibres] == [steps.resultant]:
        shown: list[Node] = [sentence(separated(resultant, "="), ", which is irreducible")]
    elif len(steps.fibres) == len(steps.resultant) == 1:
        shown = [separated(resultant, "=")]
    else:
        powers = [raised(write(fibre.P), fibre.exponent) for fibre in steps.fibres]
        factored = separated([write(steps.unit)] * (steps.unit != ring.one) + powers, "·")
        shown = [table([[resultant[0], Sign("="), resultant[1]], [BLANK, Sign("="), factored]], "rcl")]

    has_squares = any(fibre.square_free != fibre.gcd for fibre in steps.fibres)

    def above(fibre: Fibre) -> list[Node]:
        over_extension, count = writer(fibre.ring, notation), fibre.ring.degree(fibre.square_free)
        found = boxed(row(Name(y), "=", write(fibre.points.Y))) if fibre.points else Words(f"{count} points")
        return [write(fibre.P), over_extension(fibre.gcd), *[over_extension(fibre.square_free)] * has_squares, found]

    P = Name("P" if "P" not in ring.names else "factor")
    k = steps.plane.field
    below = describe(k, notation) if k is QQ or isinstance(k, PrimeField) else Name(steps.plane.unused_name("KL"))
    field = row(below, "[", Name(x), "]", "/", "(", P, ")")
    header = [
        sentence("factor ", P),
        sentence(applied("gcd", Name("f"), Name("g")), " over ", field),
        *[Words("square-free")] * has_squares,
        sentence("above a root of ", P),
    ]
    blocks = [above(fibre) for fibre in steps.fibres[: ROWS // 4]]
    if all(len(to_text(row(*cells), Notation())) <= _LONGEST_LINE for cells in blocks):
        shown.append(trace(steps.fibres, above, "l" * len(header), "factors", header, range(1, len(header))))
    else:
        shown.append(on_its_side(table([header, *blocks], "l" * len(header))))
        if len(blocks) < len(steps.fibres):
            shown.append(left_out(len(steps.fibres) - len(blocks), "factors", "factors"))
    if not steps.is_in_good_position:
        shown.append(sentence("Curves in bad position: some common points have the same ", Name(x), "."))
    return lines(*shown)


def _decimal(value: Decimal) -> Node:
    digits, _, exponent = f"{value.copy_abs():g}".partition("e")
    digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
    return row(Digits(digits), "·", Power(Digits("10"), integer(int(exponent)))) if exponent else Digits(digits)


def _complex(z: ComplexDecimal) -> Node:
    real, imaginary = _decimal(z.real), _decimal(z.imaginary)
    imaginary = Name("i") if imaginary == Digits("1") else Product((imaginary, Name("i")))
    terms = tuple(Summand(part < 0, body) for part, body in zip(z, (real, imaginary), strict=True) if part)
    return Sum(terms) if terms else Digits("0")


def _point(x: Node, y: Node, at_infinity: bool, is_projective: bool) -> Node:
    z = Digits("0" if at_infinity else "1")
    return Fenced(separated([x, y, z], "∶") if at_infinity or is_projective else separated([x, y]))


def approximately(point: DecimalPoint, at_infinity: bool = False, is_projective: bool = False) -> Node:
    """The four parts of a point that is not real get fewer digits, to fit on a line."""
    x, y = (_complex(z if point.is_real else z.shortened(_COMPLEX_DIGITS)) for z in (point.x, point.y))
    return row("≈", _point(Digits("1") if at_infinity else x, y, at_infinity, is_projective))


def root_name(plane: Plane) -> str:
    """That of the root by which conjugate points are written."""
    return plane.unused_name("tuv")


def exactly(points: Points, notation: Notation) -> list[Node]:
    """The point, and if it has conjugates, the equation of the root in its coordinates."""
    plane, ring = points.plane, points.plane.ring
    write = writer(univariate_polynomials(ring.base, root_name(plane)), notation)
    X, Y, P = (write(ring.to_univariate(h, plane.x)) for h in (points.X, points.Y, points.P))
    point = _point(X, Y, points.at_infinity, plane.z is not None)
    return [point] if points.count == 1 else [point, row(Words("where "), P, "=", Digits("0"))]


def _on_one_line(points: Points, notation: Notation) -> Node:
    point, *condition = exactly(points, notation)
    return row(point, " ", *condition) if condition else point


def is_long(points: Points, characters: int = _LONGEST_EXACT) -> bool:
    return len(to_text(_on_one_line(points, Notation()), Notation())) > characters


def _rows(points: Points, notation: Notation, part: str | None = None) -> list[list[Node]]:
    """The exact description, and under it the decimals of each point. `part` is where a script finds them."""
    exact, multiplicity = _on_one_line(points, notation), integer(points.multiplicity)
    if part and is_long(points):
        exact = Words(
            f"conjugate points, given exactly in {part}" if points.count > 1 else f"a point, given exactly in {part}"
        )
    elif points.count == 1:
        return [[exact, Words("real") if points.decimals else BLANK, multiplicity]]
    real = sum(point.is_real for point in points.decimals)
    kind = (
        f"{real} of {points.count} real"
        if len(points.decimals) > _DECIMALS
        else f"{points.count} point{'s' * (points.count > 1)}"
    )

    def line(point: DecimalPoint) -> list[Node]:
        return [
            row(GAP, approximately(point, points.at_infinity, points.plane.z is not None)),
            Words("real" if point.is_real else "not real"),
            BLANK,
        ]

    def gap(count: int) -> list[Node]:
        return [row(GAP, Words(f"{count} more: all are in its part .decimals")), BLANK, BLANK]

    return [[exact, Words(kind), sentence(multiplicity, " each")], *ends(points.decimals, line, gap, _DECIMALS)]


@describe.register
def _(points: Points, notation: Notation) -> Node:
    return table([[Words("points"), BLANK, Words("multiplicity")], *_rows(points, notation)], "lll", [1], [2])


def common_points(found: CurveIntersection, notation: Notation) -> list[Node]:
    """The table of the points, and Bézout's count."""
    rows: list[list[Node]] = []
    rules = []
    sections = (("finite points", "points", found.finite), ("points at infinity", "atInfinity", found.infinite))
    for title, part, orbits in sections:
        rules += [len(rows), len(rows) + 1] if orbits else [len(rows)]
        heading = Words("multiplicity") if orbits and not (found.finite and rows) else BLANK
        rows.append([Words(title if orbits else f"no {title}"), BLANK, heading])
        for item in ends(range(len(orbits)), lambda i: i, lambda count: f"{count} more", ROWS // 2):
            if isinstance(item, str):
                rows.append([Words(f"{item}: all are in the part .{part}"), BLANK, BLANK])
            else:
                rows += _rows(orbits[item], notation, f"item {item + 1} of .{part}")
    finite, infinite, m, n = map(integer, (*found.totals, *found.degrees))
    total = row(finite, "+", infinite, "=", integer(sum(found.totals)), "=", times(m, n))
    theorem = sentence("Bézout's theorem: ", total, ", the product of the degrees ", Sign("✓"))
    is_empty = not (found.finite or found.infinite)
    return [
        Words("There are no common points, not even at infinity.")
        if is_empty
        else table(rows, "lll", filter(None, rules), [2]),
        theorem,
    ]


def shared_component(found: CurveIntersection, notation: Notation) -> list[Node]:
    if found.component.is_constant:
        return []
    component = is_zero(writer(found.component.ring, notation)(found.component))
    return [sentence("The curves share the component ", boxed(component)), Words("With that divided out of both:")]


@describe.register
def _(found: CurveIntersection, notation: Notation) -> Node:
    shown = [*shared_component(found, notation), *common_points(found, notation)]
    parameters = found.plane.coefficients.parameters
    if not parameters:
        return lines(*shown)
    special = _special_values(found.special, notation) if found.special else Words("No value is special.")
    if len(parameters) > 1:
        special = lines(
            *[special] * bool(found.special), Words("Special values that take two or more equations are not sought.")
        )
    return lines(*in_general(found.plane), *shown, BLANK, special)


@describe.register
def _(values: SpecialValues, notation: Notation) -> Node:
    return _special_values([values], notation)


def _special_values(special: Sequence[SpecialValues], notation: Notation) -> Node:
    rows: list[list[Node]] = [[*map(Words, ("special values", "what changes", "points", "multiplicity"))]]
    rules = []
    for item, values in enumerate(special, 1):
        plane, found = values.plane, values.intersection
        write = writer(plane.ring.base, notation)
        if values.value is None:
            condition = is_zero(write(values.condition))
        else:
            condition = row(Name(plane.coefficients.parameters[0]), "=", write(values.value))
        points: list[list[Node]] = []
        if found and not found.component.is_constant:
            points.append([is_zero(describe(found.component, notation)), BLANK])
        for p in (*found.finite, *found.infinite) if found else ():
            place = Words(counted(p.count, "point")) if is_long(p, _LONGEST_LINE) else _on_one_line(p, notation)
            points.append([place, sentence(integer(p.multiplicity), *[" each"] * (p.count > 1))])
        if len(to_text(describe(Element(plane.ring.base, values.condition), Notation()), Notation())) > _LONGEST_EXACT:
            condition = Words(f"item {item} of .special")
        rules.append(len(rows))
        for k, (change, cells) in enumerate(zip_longest(values.changes, points)):
            rows.append([BLANK if k else condition, Words(change) if change else BLANK, *(cells or [BLANK, BLANK])])
    return table(rows, "llll", rules, [1, 2, 3])
