"""What FriCAS cannot be asked about wanted types and floats. `scripts/declared_types.input` has the rest."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bezout.errors import BezoutError
from tests.support.running import Notebook, axiom


def value(code):
    return axiom(code).rpartition("\nType")[0].rpartition("\n")[2]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("d : UP(t, FRAC INT) := gcd(t/2 + 1, t + 2)", "t+2"),
        ("b : PF 5 := binomial(7, 2)", "1"),
        ("a : PF 101 := 2^(10^12)", str(pow(2, 10**12, 101))),
        ("n := 0;\nnext() == (free n; n := n + 1; 12)\nd : ZMOD 9 := gcd(next(), 8); n", "1"),
        ("q : UP(s, INT) := s^3 + 2; [degree(q*t, s), degree(coefficient(q*t, s, 3), t)]", "[3, 1]"),
        ("a : SQMATRIX(1, INT) := 1; p : UP(x, SQMATRIX(1, INT)) := a; l := [a]; a(1,1) := 5; l.1 - p", "matrix[[4]]"),
        ("s := set [1]; (k := [s]; concat!(s, set [5]); k)", "[set[1, 5]]"),
        ('reverse! "abc"', '"cba"'),
        ("l := [1, 2]; (k := l; remove!(1, l); k)", "[2]"),
    ],
)
def test_values(code, expected):
    assert value(code) == expected


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("d : UP(x, ZMOD 26) := gcd(x^2 + 1, x + 5)", "does not have GcdDomain"),
        ("twice(a) == 2*a\ntwice(1)$Integer", "Integer has no operation `twice`"),
        ("l := [1, 2]; concat!(l, l)", "circle"),
        ("a := 10.0; for i in 1..100 repeat a := a*a", "exponent of this float"),
        ("a := 0.1; for i in 1..100 repeat a := a*a", "exponent of this float"),
        ("floor 1.0e99999999", "digits"),
        ("matrix([[(x + 3) :: UP(x, PF 7), 1], [1, 0]])^(10^12)", "bits"),
        ("(1/2)@FRAC(?)", "`?` may stand"),
    ],
)
def test_errors(code, words):
    with pytest.raises(BezoutError) as caught:
        axiom(code)
    assert words in caught.value.message


@pytest.mark.parametrize(
    ("code", "is_advised"),
    [
        ("f(k : INT) : UP(t, PF 13) == if k > 0 then gcd(t^2 + 1, t + k) else 1\nf 5", True),
        ("p := t^2 + 1; q := t + 5; d : UP(t, PF 13) := gcd(p, q)", True),
        ("k : List Vector PF 5 := nullSpace matrix [[1, 2], [3, 1]]", True),
        ("degree(gcd(t^2 + 1, t + 5))$UP(t, PF 13)", True),
        ("d : UP(t, PF 13) := gcd(t^2 + 1, t + 5)", False),
        ("gcd(t^2 + 1, t + 5) :: UP(t, PF 13)", False),
        ("f(k : INT) : PF 5 == k quo 2\nf 7", False),
    ],
)
def test_a_result_that_is_reduced_only_afterwards_says_so(code, is_advised):
    assert any("does not reach" in line for line in Notebook("axiom").run(code).warnings) == is_advised


@given(st.integers(-(10**6), 10**6), st.integers(1, 10**6), st.integers(-6, 6))
def test_a_float_is_the_number_that_is_printed(a, b, error):
    cell = Notebook("axiom")
    cell(f"h := ({a}*1.0)/{b}*{b}*(1 + ({error})*1.0e-20)")
    is_whole = cell("h") == cell(f"({a}) :: Float")
    questions = ["h = a", "not (h < a or h > a)", "floor h = ceiling h", "zero? fractionPart h", "(h :: FRAC INT) = a"]
    for question in questions:
        assert cell(f"a := {a}; if {question} then 1 else 0")[0] == str(int(is_whole)), question
    assert cell(f"(({a}*1.0)/{b}) :: FRAC INT") == cell(f"({a})/{b}")
