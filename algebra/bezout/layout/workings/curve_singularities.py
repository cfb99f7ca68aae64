"""Singular points with the genus formula, and branches with their Newton polygon."""

from __future__ import annotations

from fractions import Fraction as Ratio
from typing import Any

from bezout.curves.puiseux import Branch
from bezout.curves.singularities import Tangents
from bezout.domains import QQ
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer, raised
from bezout.layout.nodes import (
    GAP,
    Digits,
    Fenced,
    Fraction,
    Marked,
    Name,
    Node,
    Picture,
    Power,
    Sign,
    Words,
    headed,
    indexed,
    lines,
    row,
    sentence,
    separated,
    table,
)
from bezout.layout.text import to_text
from bezout.layout.workings.curve_formulas import Pen, counted, in_general, is_zero
from bezout.layout.workings.curves import approximately, exactly, is_long, root_name
from bezout.layout.workings.traces import ROWS, applied, boxed, left_out, listed, times
from bezout.teaching.workings.curves.branches import Branches
from bezout.teaching.workings.curves.intersection import Points
from bezout.teaching.workings.curves.singularities import SingularPoint, SingularPoints

_DECIMALS, _DIGITS = 4, 6
_MOST_DELTAS = 4
"""With more sets of points, the genus formula takes equal deltas together."""

_LONGEST_PLACE, _LONGEST_TANGENTS = 100, 80
"""In characters. Longer equations are left to the parts of the result."""


def _tangents(found: SingularPoint, notation: Notation) -> list[Node]:
    plane = found.points.plane
    names = plane.names if plane.z is None else plane.projective_names

    def line(tangents: Tangents, notation: Notation) -> Node:
        form = found.point.cone(tangents.form)
        if plane.z is None and form.variables() == [2]:
            shown: Node = Words("line at infinity")
        elif form.degree() == 1 or found.point.chart != 2:
            shown = is_zero(Pen(plane, found.point.extension, notation, root_name(plane)).polynomial(form, names))
        else:
            shown = is_zero(_about_the_point(found, tangents, notation))
        remarks = [f"{form.degree()} lines"] * (form.degree() > 1)
        remarks += [{2: "twice"}.get(e := tangents.multiplicity, f"{e} times")] * (tangents.multiplicity > 1)
        return sentence(shown, f" ({', '.join(remarks)})") if remarks else shown

    if is_long(found.points, _LONGEST_PLACE) or any(
        len(to_text(line(tangents, Notation()), Notation())) > _LONGEST_TANGENTS for tangents in found.tangents
    ):
        return [Words(f"{sum(tangents.form.degree() for tangents in found.tangents)} in its part .tangents")]
    return [line(tangents, notation) for tangents in found.tangents]


def _about_the_point(found: SingularPoint, tangents: Tangents, notation: Notation) -> Node:
    """Several lines through the finite point (a, b), in powers of x - a and y - b."""
    plane, point = found.points.plane, found.point
    pen = Pen(plane, point.extension, notation, root_name(plane))
    z: list[Node] = [Name(plane.projective_names[2])] * (plane.z is not None)
    u, v = (
        pen.sum([([Name(name)], point.extension.field.one), *[([*z], -c)] * bool(c)])
        for name, c in zip(plane.names, point.coordinates, strict=False)
    )
    return pen.sum([([raised(w, e) for w, e in ((u, i), (v, j)) if e], c) for (i, j), c in tangents.form.terms()])


def _place(points: Points, notation: Notation) -> list[Node]:
    """The exact description if it is short, and the first real points among conjugate ones."""
    is_left_out = is_long(points, _LONGEST_PLACE)
    place: list[Node] = [Words("in its parts .X, .Y, .P")] if is_left_out else exactly(points, notation)
    real = [point for point in points.decimals if point.is_real] if points.count > 1 or is_left_out else []
    if points.count > 1:
        place.append(Words(f"{points.count} points" + f", {len(real)} real" * bool(points.decimals)))
    rounded = (point._replace(x=point.x.shortened(_DIGITS), y=point.y.shortened(_DIGITS)) for point in real[:_DECIMALS])
    place += [approximately(point, points.at_infinity, points.plane.z is not None) for point in rounded]
    return place + [Sign("⋮")] * (len(real) > _DECIMALS)


def _table(points: tuple[SingularPoint, ...], notation: Notation) -> Node:
    rows: list[list[Node]] = [[Words("point"), Words("type"), *map(Name, ("m", "mu", "delta", "r")), Words("tangents")]]
    for found in points:
        milnor = Words("infinite") if found.milnor is None else integer(found.milnor)
        name = indexed(*found.type) if found.type else Words("other")
        numbers = [name, integer(found.points.multiplicity), milnor, integer(found.delta), integer(found.branches)]
        rows.append([lines(*_place(found.points, notation)), *numbers, lines(*_tangents(found, notation))])
    return table(rows, "llccccl", range(1, len(rows)), [1, 6])


@describe.register
def _(found: SingularPoint, notation: Notation) -> Node:
    return _table((found,), notation)


@describe.register
def _(found: SingularPoints, notation: Notation) -> Node:
    points, d, most = found.points, found.degree, ROWS // 2
    shown = in_general(found.plane)
    shown.append(_table(points[:most], notation) if points else Words("The curve is smooth, also at infinity."))
    shown += [left_out(len(points) - most, "sets of points", "points")] * (len(points) > most)
    if any(p.milnor != 2 * p.delta - p.branches + 1 for p in points):
        law = row(Name("mu"), "=", times(Digits("2"), Name("delta")), "−", Name("r"), "+", Digits("1"))
        shown.append(sentence(f"In characteristic {found.plane.field.characteristic}, ", law, " fails here."))
    counts = [(p.points.count, p.delta) for p in points]
    if len(counts) > _MOST_DELTAS:
        counts = [(sum(n for n, k in counts if k == delta), delta) for delta in sorted({k for _, k in counts})]
    deltas = [times(*[integer(n)] * (n > 1), integer(delta)) for n, delta in counts]
    above = times(*(row("(", integer(d), "−", integer(k), ")") for k in (1, 2)))
    arithmetic = Marked(Fraction(above, Digits("2")), "display")
    formula = separated([arithmetic, *deltas], "−")
    if found.components == 1:
        return lines(*shown, sentence("Genus: ", row(formula, "=", boxed(integer(found.genus)))))
    return lines(
        *shown,
        sentence("The genus formula: ", row(formula, "=", integer(found.genus))),
        Words(f"Over the algebraic closure the curve has {found.components} components,"),
        Words(f"so this is the sum of their genera less {found.components - 1}."),
    )


def _ratio(exponent: Ratio) -> Node:
    above, below = map(integer, exponent.as_integer_ratio())
    return above if exponent.denominator == 1 else row(above, "/", below)


def _series(found: Branches, branch: Branch, notation: Notation) -> list[Node]:
    """y in powers of (x - a)/scale, and which conjugate branches that stands for."""
    extension, K = branch.extension, branch.extension.field
    pen = Pen(found.plane, extension, notation, found.plane.unused_name("abc"))
    x, y = pen.local_names(found.point)
    a, b = (extension.embed(found.point.coordinates[i]) for i in found.point.axes)

    def power(k: int, scale: Any) -> Node:
        exponent, base = Ratio(k, branch.ramification), pen.shifted(x, -a)
        if exponent.denominator == 1:
            return raised(base, exponent.numerator)
        if scale == -K.one or (K is QQ and scale < 0):
            base, scale = pen.sum([*[([], a)] * bool(a), ([Name(x)], -K.one)]), -scale
        if scale != K.one:
            base = Fraction(base, pen.number(scale))
        return Power(base if isinstance(base, Name) else Fenced(base), _ratio(exponent))

    def term(k: int, c: Any) -> tuple[list[Node], Any]:
        whole, rest = divmod(k, branch.ramification)
        return [power(k, branch.scale)], c if rest else K.quotient(c, K.power(branch.scale, whole))

    terms: list[tuple[list[Node], Any]] = [([], b)] if b else []
    terms += [term(k, c) for k, c in branch.terms]
    if branch.error:
        order = power(branch.error, K.one)
        terms.append(([applied("O", order.body if isinstance(order, Fenced) else order)], K.one))
    series = row(Name(y), "=", pen.sum(terms))
    return [series, *[row(GAP, sentence(f"{extension.degree} branches, ", pen.condition()))] * (extension.degree > 1)]


@describe.register
def _(found: Branches, notation: Notation) -> Node:
    point = found.point
    pen = Pen(found.plane, point.extension, notation)
    names = pen.local_names(point)

    def corner(a: tuple[int, ...]) -> Node:
        return Fenced(separated(map(integer, a)))

    shown = pen.move(point)
    shown += [is_zero(pen.polynomial(found.germ, names))] * bool(shown)
    if found.edges:
        sides = (
            [row(corner(edge.start), "→", corner(edge.end)), pen.polynomial(edge.terms, names), _ratio(edge.exponent)]
            for edge in found.edges
        )
        shown.append(headed(map(Words, ("side", "its terms", "first exponent")), sides, "llc", [1, 2]))
    shown += in_general(found.plane)
    shown.append(sentence(f"{counted(found.count, 'branch', 'es')} at ", pen.point(point), ":"))
    series: list[Node] = [row(Name(names[0]), "=", pen.number(point.coordinates[point.axes[0]]))] * found.is_vertical
    series += [line for branch in found.series for line in _series(found, branch, notation)]
    polygon = sentence("Newton polygon with the corners ", listed(found.corners, corner, "corners"))
    return Picture(found, polygon, lines(*shown, *(row(GAP, line) for line in series)))
