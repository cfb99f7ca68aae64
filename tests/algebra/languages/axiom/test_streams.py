import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bezout.errors import BezoutError
from bezout.languages.axiom.values.streams import Stream
from tests.support.running import Notebook, axiom


def value(code):
    return axiom(code).split("\n")[-2]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("[a + b for a in 4.. for b in 9..].100", "211"),
        ("p := [n for n in 2.. | prime? n]; p.100", "541"),
        ("p := [n for n in 2.. | prime? n]; first([a for a in p for b in rest p | b = a + 2], 4)", "[3, 5, 11, 17]"),
        ("k := 2; s := [k*i*x for i in 1..]; k := 3; x := 0; s.20", "40*x"),
        ("s := [1/(12 - i) for i in 1..]; s.11", "1"),
        ("s := [i for i in 1..]; t := rest s; u := cons(9, s); t.1 := 7; [s.2, u.3]", "[7, 7]"),
        ("(repeating [1, 2, 3]).(10^20)", "1"),
        ("test(cons(1, repeating [2, 1]) = repeating [1, 2])", "true"),
        ("[i for i in 1.. while i < 3]", "[1, 2]"),
        ("for n in [i^2 for i in 1..] repeat (m := n; n > 50 => break); m", "64"),
        ("(convergents reducedContinuedFraction(1, repeating [2])).5", "41/29"),
        ("first(partialQuotients continuedFraction(%pi :: Float), 5)", "[3, 7, 15, 1, 292]"),
        # Euler's fraction for (e - 1)/2 gives that of e.
        (
            "c := reducedContinuedFraction(0, cons(1, [4*i + 2 for i in 1..])); first(partialQuotients(2*c + 1), 9)",
            "[2, 1, 2, 1, 1, 4, 1, 1, 6]",
        ),
    ],
)
def test_values(code, expected):
    assert value(code) == expected


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("[1/(12 - i) for i in 1..].12", "zero"),
        ("[if i < 20 then i else 1/2 for i in 1..].20", "wider"),
        ("#repeating [1]", "no end"),
        ("test([i for i in 1..] = [i for i in 1..])", "does not tell"),
        ("r := reducedContinuedFraction(1, repeating [2]); r*r", "rational"),
        ("first([i for i in 1..], 2).3", "no member"),
    ],
)
def test_refusals(code, words):
    with pytest.raises(BezoutError) as caught:
        axiom(code)
    assert words in caught.value.message + caught.value.remedy


def test_settings_belong_to_their_session():
    one, other = Notebook("axiom"), Notebook("axiom")
    one(")set streams calculate 2\ndigits 5;")
    assert other("1/3.0").startswith("0.33333333333333333333\n")
    assert one("[i/3.0 for i in 1..]").startswith("[0.33333, 0.66667, ...]")


def test_an_interrupted_step_is_taken_again():
    steps = []

    def squares(n):
        steps.append(n)
        if steps.count(5) == 1 and n == 5:
            raise KeyboardInterrupt
        return [n * n], (n + 1,)

    stream = Stream.computed(squares, 0)
    with pytest.raises(KeyboardInterrupt):
        stream[9]
    assert [stream[i] for i in range(8)] == [i * i for i in range(8)]
    assert steps == [0, 1, 2, 3, 4, 5, 5, 6, 7]


@given(st.lists(st.integers(), max_size=3), st.lists(st.integers(), min_size=1, max_size=3), st.integers(0, 9))
def test_the_rest_of_a_cycle_knows_its_members(front, cycle, skipped):
    stream, unrolled = Stream.repeating(front, cycle).rest(skipped), (front + cycle * 20)[skipped:]
    members, repeated, _ = stream.known()
    assert (members + repeated * 9)[:9] == [stream[i] for i in range(9)] == unrolled[:9]


CELL = Notebook("axiom")


@settings(max_examples=20)
@given(st.fractions(max_denominator=50), st.fractions(max_denominator=50).filter(bool), st.sampled_from("+-*/"))
def test_continued_fractions_compute_as_their_values(a, b, sign):
    left = f"(continuedFraction({a}) {sign} continuedFraction({b}))"
    assert CELL(f"test(last(convergents{left}) = (({a}) {sign} ({b})))").startswith("true")
