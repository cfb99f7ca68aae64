"""After a failed assignment or definition, each use of the name says that it has its old meaning."""

import pytest

from bezout.errors import Source
from tests.support.running import Notebook, Recorder


class Script(Recorder):
    def fail(self, error):
        self.text += f"{error.name}\n"


def warned_of(*cells):
    """The names that the last cell warns of."""
    session = Notebook("axiom").session
    for cell in cells:
        session.run(Source(cell), output := Script())
    return [warning.split("`")[1] for warning in output.warnings if "old meaning" in warning]


@pytest.mark.parametrize(
    ("failing", "use", "names"),
    [
        ("common(f, g, x, y) ==\n  r := resultant(f, g, y))\n  [r]", "common(x - y, x + y, x, y)", ["common"]),
        ("common(f, g, x, y)\n  r := 1\n  [r]", "common(x - y, x + y, x, y); r", ["common"]),
        ("a := 1\na := 1/0", "a + a\nb := a", ["a", "a"]),
        ("a := 1\na := 2x", "f(k) == k + a\nf 1", ["a"]),
        ("a := 1\na : PF 4 := 2", "a", ["a"]),
        ("a : Integr", "a", ["a"]),
        ("(a, b) := (1, 1/0)", "[a, b]", ["a", "b"]),
        ("(a, b) := (1, 2x)", "[a, b]", ["a", "b"]),
        ("(a := 1; b := 1/0; d := 3)", "[a, b, d]", ["b", "d"]),
        ("s := 0\nfor i in -1..1 repeat s := s + 1/i", "s", ["s"]),
        ("s := 0\nfor i in 1..2 repeat\n  s := s + 2i", "s", ["s"]),
        ("l := [1]\nl.2 := 5", "l", ["l"]),
        ("m ==> 1\nm ==> 2x", "m + 1", ["m"]),
        ("gcd(a, b) == a +* b", "reduce(gcd, [4, 6])\nd : PF 5 := gcd(4, 6)", ["gcd", "gcd"]),
        ("p := 1/0", "1" + " + p" * 20, ["p"]),
        ("a := 1/0", "f(a) == a + 1\nf 2\n[a for a in 1..2]", []),
        ("gcd(a, b) == a +* b", "gcd(4, 6)$INT", []),
        ("f(k) == (a := 1/k; a)\nf 0", "a\nf 1", []),
    ],
)
def test_each_later_use_is_warned_of(failing, use, names):
    assert warned_of(failing, use) == names


@pytest.mark.parametrize("remedy", ["a := 2", "a == 2", "a(k) == k", "a ==> 2", ")clear properties a", ")clear all"])
def test_the_warning_ends_when_the_name_is_set_again(remedy):
    assert warned_of("a := 1/0", "a") == ["a"]
    assert warned_of("a := 1/0", remedy, "a") == []
