"""The functions on curves as a user meets them: their parts, their coefficients and their errors."""

import pytest

from bezout.errors import BadValue, LimitExceeded, NotSupported, WrongType
from tests.support.running import axiom, singular

PLANE = "ring r = 0,(x,y),dp; "
SPACE = "ring r = 0,(x,y,z),dp; "
FAMILY = "ring r = (0,t),(x,y),dp; "


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (SPACE + "intersectCurves(x2+y2-z2, y-z).points[1].multiplicity", "2"),
        (SPACE + "intersectCurves(x, z, x, y, z).atInfinity[1].Y", "1"),
        (SPACE + "intersectCurves(xz, z*(y-z)).component", "z"),
        ("ring r = (0,a),(x,y),dp; minpoly = a2-2; size(intersectCurves(x2-2, y).points)", "2"),
        ("ring r = (4,a),(x,y),dp; size(intersectCurves(x2+x+1, y).points)", "2"),
        (FAMILY + "intersectCurves(x2+y2-1, y-x-t).special[1].condition", "(t2-2)"),
        (FAMILY + "intersectCurves(y-x2, t*y-x).special[1].change", "points go to infinity"),
        (FAMILY + "intersectCurves(x2+y2-1, t*x2-y).special[1].change", "a degree falls"),
        (FAMILY + "singularPoints(y2-x*(x-1)*(x-t)).genus", "1"),
        (PLANE + "intersectionSteps(x2+y2-1, x2-y2).shear", "2"),
        (PLANE + "multiplicitySteps((x2+y2)^2+3x2y-y3, (x2+y2)^3-4x2y2, list(0, 0)).multiplicity", "14"),
        (PLANE + "multiplicitySteps(xy-1, y, list(1, 0, 0)).multiplicity", "2"),
        (PLANE + "singularPoints((y-1)^2-(x-2)^3).points[1].tangents[1].equation", "y-1"),
        ("ring r = 0,(x,y),ds; singularPoints(y2-x5).points[2].name", "E8"),
        ("ring r = 2,(x,y),dp; singularPoints(y2+x3).points[1].milnor", "-1"),
        (PLANE + "puiseuxBranches(x2+y2-1, list(0, 1)).branches[1].Y", "-1/16x6-1/8x4-1/2x2+1"),
        (PLANE + "parametrise(y2-x2-x3).Y / parametrise(y2-x2-x3).Z", "x3-x"),
        (PLANE + 'plotCurves(y-x3, "infinity", "singular").singular[1].y', "0"),
        ("ring r = 5,(x,y),dp; size(plotCurves(y2-x3-x-1).onCurves[1])", "8"),
        ('LIB "normal.lib"; ring r = 0,(x,y,z,w),dp; genus(ideal(x2+y2+z2+w2, x3+2y3+3z3+4w3), "nor")', "4"),
    ],
)
def test_parts_in_singular(code, expected):
    assert singular(code + ";").strip() == expected


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("intersectCurves(x^2 + y^2 - z^2, y - z).points.1.multiplicity", "2"),
        ("intersectCurves(x^2 - 2, y - sqrt(2)).points.2.X", "sqrt(2)"),
        ("intersectCurves(x^2 + y^2 = t^2, y = 1).special.2.value", "1"),
        ("intersectCurves(u^2 + v^2 - 1, v - u/t, u, v).special.1.change", '"a denominator vanishes"'),
        ("intersectionSteps(x^2 + y^2 - sqrt(2), x*y)", "Res_y(f, g)"),
        ("multiplicitySteps(y - x^2, y - 2*t*x + t^2, [t, t^2]).multiplicity", "2"),
        ("singularPoints(y^2 + generator()$FF(2, 2)*x*y + x^3).points.1.name", '"A1"'),
        ("singularPoints((y^2 - x^3*(x - 1)^2) :: POLY PF(2^89 - 1)).count", "3"),
        ("puiseuxBranches(y^2 - x^3 - x^4, [0, 0], 2).branches.1.Y", "1/2*x^5+x^3"),
        ("parametrise(x^2 + y^2 + 1).needsRoot", "true"),
        ("parametrise(x^2 + y^2 + 1, [%i, 0]).needsRoot", "false"),
        ('plotCurves((y^2 - x^3) :: POLY PF 7, "singular").singular', "[[0, 0]]"),
    ],
)
def test_parts_in_axiom(code, expected):
    assert expected in axiom(code).split("\n")[0].split("  ")


@pytest.mark.parametrize(
    ("code", "error", "words"),
    [
        (SPACE + "singularPoints(x2+y-z, x, y, z)", BadValue, "homogeneous"),
        (PLANE + "multiplicitySteps(x, y, list(0))", BadValue, "two coordinates"),
        (PLANE + "multiplicitySteps(x, y, list(x, 0))", BadValue, "numbers"),
        (PLANE + "puiseuxBranches(x, list(0, 0, 0))", BadValue, "not a point"),
        (PLANE + "puiseuxBranches(y-x, list(0, 0), 0)", BadValue, "positive"),
        (PLANE + 'plotCurves(x, "tangent")', BadValue, '"tangents"'),
        (PLANE + 'plotCurves(y, "y=1")', BadValue, "no point in the chart"),
        ("ring r = 32003,(x,y),dp; plotCurves(x)", LimitExceeded, "prime"),
        ("ring r = 3,(x,y),dp; puiseuxBranches(y3-x2, list(0, 0))", NotSupported, "wild"),
        ("ring r = (3,t),(x,y),dp; singularPoints(y2-x3-t)", NotSupported, "not perfect"),
        ('LIB "normal.lib"; ring r = 0,(x,y),dp; genus(ideal(x, y))', BadValue, "dimension 0"),
    ],
)
def test_errors_in_singular(code, error, words):
    with pytest.raises(error, match=words):
        singular(code + ";")


def test_axiom_does_not_guess_the_coordinates():
    with pytest.raises(WrongType, match="which variables"):
        axiom("intersectCurves(u^2 - v, v - t)")
