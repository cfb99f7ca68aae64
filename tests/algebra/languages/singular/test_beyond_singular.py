"""Input that Singular refuses either has the sensible value, or is refused too."""

import pytest

from bezout.errors import OutOfRange, WrongType
from tests.support.running import Notebook, singular


@pytest.mark.parametrize(
    "script", ['string s = "ab"; s[1,-1];', "module M = [x]; M[0,1];", "resolution R = list(ideal(x), 2);"]
)
def test_what_singular_refuses_and_has_no_meaning_is_refused(script):
    with pytest.raises((OutOfRange, WrongType)):
        singular(f"ring r = 0,x,dp; {script}")


def test_an_integer_minus_a_matrix_is_the_negative_of_their_difference():
    for declaration in ("intmat v[2][2] = 1, 2, 3, 4", "bigintmat v[1][2] = 1, 2"):
        assert singular(f"{declaration}; 5 - v;") == singular(f"{declaration}; -(v - 5);")


def test_an_entry_that_becomes_a_list_is_advised_of():
    output = Notebook().run("ring r = 0,(x,y),dp; list L = ideal(x), 1; L[1] = x, y; L[2] = x, y; typeof(L[1]);")
    assert output.text == "list\n"
    [advice] = output.warnings
    assert "was an `ideal`, and becomes a list" in advice


def test_a_step_down_subtracts_one():
    start = "ring r = 0,(x,y),dp; list L = ideal(x, y);"
    assert singular(f"{start} L[1]--; L;") == singular(f"{start} L[1] = L[1] - 1; L;")
