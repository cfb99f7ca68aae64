"""The test run that ends Kalorkoti's exercise, with the built-in `common` and with two that a student might write."""

import pytest

from bezout.errors import BezoutError
from tests.support.running import Notebook

WITH_ROOTS = """
-- Above each root of the resultant there must be exactly one common point.
common(f, g, x, y) ==
  top := gcd(leadingCoefficient univariate(f, y), leadingCoefficient univariate(g, y))
  totalDegree(top) > 0 => error "Leading coefficients have a common root"
  totalDegree(gcd(f, g)) > 0 => error "The curves have infinitely many common points"
  found : List List POLY AN := []
  for item in factors factor resultant(f, g, y) repeat
    root := rootOf item.factor
    fibre := squareFreePart gcd(eval(f, x = root), eval(g, x = root))
    if degree(fibre, y) ~= 1 then
      error "Curves in bad position"
    found := concat(found, [x, -reductum(fibre)/leadingCoefficient(fibre), item.factor])
  found
"""
WITH_EXTENSIONS = """
Q ==> FRAC INT
common : (POLY Q, POLY Q, Symbol, Symbol) -> List List POLY Q
above(f, g, x, y, p) ==
    K := SAE(Q, UP(x, Q), p)
    lifted(h) == map(c +-> reduce(c)$K, h :: UP(y, UP(x, Q)))
    d := squareFreePart gcd(lifted f, lifted g)
    degree d > 1 => error "Curves in bad position"
    lift(-coefficient(d, 0)) :: POLY Q
common(f, g, x, y) ==
    if not ground? gcd(coefficient(f, y, degree(f, y)), coefficient(g, y, degree(g, y)))
        then error "Leading coefficients have a common root"
    if not ground? gcd(f, g) then error "The curves have infinitely many common points"
    r := numer resultant(f, g, y)
    [[x, above(f, g, x, y, e.factor), e.factor] for e in factors factor r]
"""
RUN = [
    ("x^2+y^2-1", "x*y-1", "[[x, -x^3+x, x^4-x^2+1]]"),
    ("x^2+y^2-1", "x-y", "[[x, x, 2*x^2-1]]"),
    ("x^2+y^2-1", "x^2-y^2", "Curves in bad position"),
    (
        "y^3-2*x*y+3*x-1",
        "x*y^2+x^2+y+1",
        "[[x, (-18*x^5-54*x^4-81*x^3-75*x^2-7*x-23)/25, 9*x^6+9*x^5+24*x^4-6*x^3+16*x^2-8*x+2]]",
    ),
    ("y^2-x", "y+1", "[[x, -1, x-1]]"),
    ("x*y-x-y+1", "y-1", "The curves have infinitely many common points"),
    ("x+y+1", "x-y-1", "[[x, -1, x]]"),
    ("x*y-1", "x*y^2+1", "Leading coefficients have a common root"),
    ("y-x", "y-x-1", "[]"),
]


@pytest.mark.parametrize("definitions", ["", WITH_ROOTS, WITH_EXTENSIONS], ids=["built-in", "roots", "extensions"])
@pytest.mark.parametrize(("f", "g", "expected"), RUN)
def test_the_run(definitions, f, g, expected):
    cell = Notebook("axiom")
    assert cell(f"{definitions}\nf := {f};\ng := {g};") == ""
    if not expected.startswith("["):
        with pytest.raises(BezoutError, match=expected):
            cell("common(f,g,x,y)")
        return
    text = cell("points := common(f,g,x,y)").split("\n")[0]
    if definitions == WITH_ROOTS or "/" not in expected:
        assert text == expected
    else:
        assert cell(f"test(points = {expected})").startswith("true")
    assert "Right" in cell("checkPoints(points, f, g)")


def test_the_tables_of_the_field_of_nine_elements():
    cell = Notebook("axiom")
    cell("p : UP(x, PF 3) := x^2 + 1; K := SAE(PF 3, UP(x, PF 3), p); a : K := x;")
    assert cell("inv a").startswith("2*x\n")
    assert cell("factor((y^2 + 1) :: UP(y, K))").startswith("(y+x)*(y+2*x)\n")
    assert cell("row(operationTables(p).products, 5)").startswith("[0, x+1, 2*x+2, x+2, 2*x, 1, 2*x+1, 2, x]\n")
