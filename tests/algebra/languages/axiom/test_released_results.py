"""Results that FriCAS and the first release have in common."""

import pytest

from tests.support.running import axiom


@pytest.mark.parametrize(
    ("code", "start"),
    [
        ("sqrt(2::UP(x, INT))", "sqrt(2)\nType: AlgebraicNumber"),
        ("sqrt(2::FRAC UP(x, INT))", "sqrt(2)\nType: AlgebraicNumber"),
        ("wholePart(7/2)$FRAC(INT)", "3\nType: Integer"),
        ("wholePart(2.5)$Float", "2\nType: Integer"),
        ("unmakeSUP(x + 1)$UP(x, INT)", "x+1\n"),
        ("members([2, 1])$List(INT)", "[2, 1]\nType: List(Integer)"),
        ("concat! [[1, 2], [], [3]]", "[1, 2, 3]\n"),
        ("p : POLY ZMOD 6 := primitivePart(2*x + 4)", "x+2\n"),
        ("normalForm(x^3 - 2*x + 1, [(x - 1)^2, x^3 - 2*x + 1]::List UP(x, PF 5))", "x+4\n"),
    ],
)
def test_a_result_is_kept(code, start):
    assert axiom(code).startswith(start)
