"""The working behind common points, intersection numbers and parametrisations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.curves.multiplicity import Step
from bezout.curves.points import order
from bezout.domains import QQ, univariate_polynomials
from bezout.layout.describing import Notation, describe
from bezout.layout.formulas import integer, polynomial, raised
from bezout.layout.nodes import (
    BLANK,
    ONE,
    Fenced,
    Fraction,
    Marked,
    Name,
    Node,
    Sign,
    Subscript,
    Words,
    as_factor,
    indexed,
    lines,
    row,
    sentence,
    separated,
    table,
)
from bezout.layout.structures import shared_among
from bezout.layout.workings.curve_formulas import Pen, in_general, is_zero
from bezout.layout.workings.curves import common_points, shared_component
from bezout.layout.workings.traces import ROWS, boxed, times, trace, writer
from bezout.polynomials import Polynomial
from bezout.teaching.workings.curves.parametrisation import Parametrisation
from bezout.teaching.workings.curves.steps import IntersectionSteps, MultiplicitySteps

_F, _G = Name("f"), Name("g")

_LONGEST_PAIR = 8
"""If two curves of a derivation have more terms than this together, all go by names."""


@describe.register
def _(steps: IntersectionSteps, notation: Notation) -> Node:
    plane = steps.result.plane
    ring, (x, y, z) = plane.ring, map(Name, plane.projective_names)
    write, shown = writer(ring, notation), shared_component(steps.result, notation)
    if plane.z is not None:
        shown.append(sentence("The finite points are those of the chart ", row(z, "=", ONE), "."))
    if steps.first:
        shown.append(describe(steps.first, notation))
    else:
        shown.append(sentence("The leading coefficients in ", y, " have a common root, so the resultant may mislead."))
    if steps.second:
        image = write(ring.generators[plane.x] + ring.generators[plane.y].scaled(steps.shear))
        curves = ([name, Sign("="), write(h)] for name, h in zip((_F, _G), steps.curves, strict=True))
        shown += [BLANK, sentence("Change coordinates: ", row(x, "↦", image)), table(curves, "rcl")]
        shown.append(describe(steps.second, notation))
        shown.append(
            sentence(
                "A point ", Fenced(separated([x, y])), " here is ", Fenced(separated([image, y])), " before the change."
            )
        )
    if steps.lacks_shear:
        shown.append(sentence("This field is too small for a shear into good position, so each gcd is factored."))
    elif steps.result.finite:
        shown.append(Words("The exponent of a factor is the multiplicity of its points."))
    return lines(*in_general(plane), *shown, BLANK, *common_points(steps.result, notation))


@describe.register
def _(steps: MultiplicitySteps, notation: Notation) -> Node:
    pen = Pen(steps.plane, steps.point.extension, shared_among(notation, min(len(steps.steps), ROWS)))
    names = pen.local_names(steps.point)
    x, y = map(Name, names)

    def write(f: Polynomial) -> Node:
        return pen.polynomial(f, names)

    pairs = [steps.germs, *((f, g) for step in steps.steps for _, f, g in step.open)]
    is_named = any(len(f) + len(g) > _LONGEST_PAIR for f, g in pairs)
    labels: dict[Polynomial, Node] = dict(zip(steps.germs, (_F, _G), strict=True))
    labels[steps.germs[0].ring.generators[1]] = y
    new = [h for h in dict.fromkeys(h for pair in pairs for h in pair) if h not in labels]
    labels |= {h: indexed("h", k) for k, h in enumerate(new, 1)}
    label = labels.__getitem__ if is_named else write

    def number(f: Polynomial, g: Polynomial) -> Node:
        return row(Name("I"), Fenced(separated([label(f), label(g)])))

    def value(step: Step) -> Node:
        rest = [times(*[integer(c)] * (c > 1), number(f, g)) for c, f, g in step.open]
        return separated([integer(step.known)] * bool(step.known) + rest, "+") if rest else boxed(integer(step.known))

    def reason(step: Step) -> Node:
        match step.rule, step.detail, step.open:
            case "combination", (q, g), ((_, f, h),) if is_named:
                return sentence("a multiple is dropped: ", row(label(h), "=", label(g), "−", times(write(q), label(f))))
            case "combination", (q, _), _:
                return sentence("the second less ", as_factor(write(q)), " times the first")
            case "product", (f,), ((k, _, _), (_, h, _)) if is_named:
                return sentence("a product gives a sum: ", row(label(f), "=", times(raised(y, k), label(h))))
            case "axis", (rest,), _:
                return sentence("on ", is_zero(y), ", ", write(rest), f" has order {order(rest)} in ", x)
            case "tangents", (f, g), _:
                return sentence("no common tangent: ", times(integer(order(f)), integer(order(g))))
            case "outside", _, _:
                return Words("a curve misses the point")
        return Words("symmetry" if step.rule == "symmetry" else "a product gives a sum")

    def definitions(curves: Sequence[Polynomial]) -> list[Node]:
        return [trace(curves, lambda h: [label(h), Sign("="), write(h)], "rcl", "steps")] if is_named and curves else []

    point = pen.point(steps.point)
    result = row(Subscript(Name("I"), Name("P")), Fenced(separated([_F, _G])), "=", integer(steps.multiplicity))
    return lines(
        *in_general(steps.plane),
        *pen.move(steps.point),
        *definitions(steps.germs),
        number(*steps.germs),
        trace(steps.steps, lambda step: [Sign("="), value(step), reason(step)], "cll", "steps", (), [2]),
        *definitions(new),
        sentence(result, " at ", row(Name("P"), "=", point)),
    )


_FINDINGS = {
    "Legendre": "Legendre's method finds a rational point.",
    "none exists": "Legendre's method shows that no point is rational, so a root is adjoined.",
    "none found": "A short search finds no point over this field, so a root is adjoined.",
}


@describe.register
def _(found: Parametrisation, notation: Notation) -> Node:
    plane, point, (axes, lower, upper, image) = found.plane, found.point, found.pencil
    pen, t = Pen(plane, point.extension, notation, plane.unused_name("abc")), plane.unused_name("tsr")
    K, names = point.extension.field, plane.projective_names
    u, v = (pen.shifted(names[i], -point.coordinates[i]) for i in axes)
    centre = pen.point(point) if point.extension.degree == 1 else row(pen.point(point), " ", pen.condition())
    K_t = univariate_polynomials(K, "x")
    last = polynomial(K_t, [([as_factor(u)], upper), ([], lower)], list, notation, lambda h: pen.univariate(h, t))
    restricted = times(raised(u, found.degree - 1), last) if found.degree > 1 else last
    X, Y, Z = (pen.univariate(h, t) for h in image)
    if plane.z is None:
        x, y = (
            row(Name(name), "=", _quotient(pen, h, image[2], t)) for name, h in zip(plane.names, image, strict=False)
        )
        result: Node = row(x, ",", " ", y)
    else:
        result = row(Fenced(separated(map(Name, plane.projective_names), "∶")), "=", Fenced(separated([X, Y, Z], "∶")))
    return lines(
        *in_general(plane),
        *[Words(_FINDINGS[key]) for key in _FINDINGS if key == found.finding],
        sentence(
            f"A point of multiplicity {found.degree - 1}: " if found.degree > 1 else "A point off the line: ", centre
        ),
        *pen.chart(point),
        sentence("The lines through it: ", row(v, "=", times(Name(t), u))),
        sentence("On such a line the curve is ", is_zero(restricted)),
        sentence("The remaining point: ", boxed(Marked(result, "display"))),
    )


def _quotient(pen: Pen, above: Any, below: Any, name: str) -> Node:
    """In lowest terms, and without fractions inside if the numbers are rational."""
    K_t: Any = univariate_polynomials(pen.extension.field, "x")
    common = K_t.gcd(above, below)
    common *= K_t.constant(K_t.leading_coefficient(below))
    above, below = K_t.quotient(above, common), K_t.quotient(below, common)
    if below == K_t.one or not above:
        return pen.univariate(above, name)
    scale = 1 / QQ.content([*above.coeffs(), *below.coeffs()]) if K_t.base is QQ else K_t.base.one
    return Fraction(*(pen.univariate(h * K_t.constant(scale), name) for h in (above, below)))
