"""`isSB` is true wherever it is given, and the manual says where that is."""

from pathlib import Path

import pytest

from bezout.errors import BadValue, WrongType
from bezout.languages.singular.values import marks
from tests.support.running import singular

RINGS = [
    *(
        f"ring r = {field},(p,q,s,t),{order};"
        for field in ("0", "7")
        for order in ("ds", "dp", "(c,ls)", "(dp(2),ds(2))")
    ),
    "ring r0 = 0,(p,q,s,t),ds; qring r = std(t2-p3);",
    "ring r0 = (0,a),(p,q,s,t),dp; qring r = std(t2-a*p);",
]
GIVEN = "ideal T = p+q, q*(p2+st), qs*(p+t); ideal J = p2-q3, st; module M = [p+q2,s], [pq,t], [q,p], [0,st];"


@pytest.mark.parametrize("ring", RINGS)
@pytest.mark.parametrize(
    "call", ["syz(T)", "syz(M)", "modulo(T, J)", "intersect(T, J)", "quotient(T, J)", "quotient(M, J)"]
)
def test_under_return_sb_the_result_is_a_standard_basis_of_the_same_module(ring, call):
    script = f"""{ring} {GIVEN} module plain = {call}; option(returnSB); module E = {call};
        module F = std(module(matrix(E)));
        attrib(E, "isSB"), size(reduce(lead(F), std(lead(E)))), size(reduce(plain, F)), size(reduce(E, std(plain)));"""
    assert singular(script) == "1 0 0 0"


@pytest.mark.parametrize(
    "script",
    [
        "ring r = 0,(x,y),dp; qring q = std(x2-y); def I = maxideal(1)[1]; ideal J = lead(ideal(x, x3));",
        "ring r = 0,(x,y),dp; qring q = std(x2-y); ideal J = x;",
        "ring r = (integer,4),x,dp; ideal J = 2x+1;",
        "ring r = integer,x,dp; ideal J = lead(ideal(2x, 3x));",
        'ring r = 0,(x,y),dp; ideal J = maxideal(1); attrib(J, "isSB", 0);',
    ],
)
def test_what_is_no_standard_basis_is_not_marked(script):
    assert singular(f'{script} attrib(J, "isSB");') == "0"


def test_the_manual_names_every_function_that_gives_attributes():
    section = (Path(__file__).parents[4] / "docs/singular.md").read_text().split("## Attributes")[1].split("\n## ")[0]
    names = marks.HANDING_ON - {"ideal", "module"} | marks.MARKING_BASES | marks.KEEPING_WEIGHTS | marks.OF_MONOMIALS
    assert [name for name in names if f"`{name}`" not in section] == []


@pytest.mark.parametrize(
    ("script", "error"),
    [
        ('ideal I = x; attrib(I[1], "own", 1);', WrongType),
        ('attrib(x, "own", 1);', WrongType),
        ('int i; attrib(i, "own", x); ring s = 0,t,dp; attrib(i, "own");', BadValue),
    ],
)
def test_an_attribute_is_never_lost_or_carried_to_another_ring_in_silence(script, error):
    with pytest.raises(error):
        singular(f"ring r = 0,x,dp; {script}")
