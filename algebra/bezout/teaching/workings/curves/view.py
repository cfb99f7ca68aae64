"""The options of a picture of curves: the chart that it shows, and what it marks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bezout.curves.plane import Plane, chart, plane_of
from bezout.errors import BadValue
from bezout.polynomials import Ordering, Polynomial, polynomial_ring
from bezout.teaching.record import check_variant


@dataclass(frozen=True)
class View:
    """The `given` curves are drawn as `curves`, which lie in `plane`. `unit` names the coordinate that is put to 1.

    If the line at infinity is in the picture, it is where the plane's second coordinate is zero.
    """

    given: tuple[Polynomial, ...]
    plane: Plane
    curves: tuple[Polynomial, ...]
    unit: str | None
    shows_infinity: bool
    marks_singular: bool
    marks_tangents: bool


def view_of(curves: Sequence[Polynomial], options: Sequence[str]) -> View:
    plane = plane_of("plotCurves", curves)
    names, options = plane.projective_names, [option.replace(" ", "") for option in options]
    charts = {f"{name}=1": i for i, name in enumerate(names)}
    for option in options:
        check_variant("plotCurves", option, ["singular", "tangents", "infinity", *charts])
    marks = "singular" in options or "tangents" in options, "tangents" in options
    chosen = {charts[option] for option in options if option in charts}
    if len(chosen) > 1 or (2 in chosen and "infinity" in options):
        raise BadValue("these options ask for different charts, and a picture shows one.")
    if not chosen and "infinity" in options:  # The chart y = 1 lacks (1 : 0 : 0), and x = 1 lacks (0 : 1 : 0).
        met = [any(F.degree_in(i) < F.degree() for F in map(plane.form, curves)) for i in (0, 1)]
        chosen = {0 if met == [True, False] else 1}
    i = min(chosen, default=2)
    if i == 2 and plane.z is None:
        return View(tuple(curves), plane, tuple(curves), None, False, *marks)
    ring = polynomial_ring(plane.field, names[:i] + names[i + 1 :], Ordering.simple("dp", 2))
    drawn = tuple(ring.adopt(chart(plane.form(f), i)) for f in curves)
    if any(h.is_constant and not f.is_constant for f, h in zip(curves, drawn, strict=True)):
        raise BadValue(f"the line {names[i]} = 0 has no point in the chart {names[i]} = 1.", "Choose another chart.")
    return View(tuple(curves), plane_of("plotCurves", drawn, (0, 1)), drawn, names[i], i < 2, *marks)
