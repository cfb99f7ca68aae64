"""Each worked step and each check, once. The mathematics has its own tests."""

from fractions import Fraction

import pytest

from bezout.api import QQ, ZZ, BezoutError, Ideal, Matrix, Ring, WrongAnswer, check, intersect_curves, practice, steps

x, y = Ring("x, y").variables
[w] = Ring("w", characteristic=3).variables
[i] = ZZ.gaussian().parameters
G, J = [x**2 - y, x * y - 1], Ideal(x**2, x * y)
CIRCLE = x**2 + y**2 - 1

STEPS = {
    "berlekamp": ([w**3 - w], lambda s: set(s.factors) == {w, w + 1, w + 2}),
    "buchberger": ([G], lambda s: Ideal(*s.reduced) == Ideal(*G)),
    "chinese_remainder": ([[2, 3, 2], [3, 5, 7]], lambda s: (s.solution, s.modulus) == (23, 105)),
    "common_points": ([CIRCLE, x - y, x, y], lambda s: s.resultant == 2 * x**2 - 1 and s.in_good_position),
    "distinct_degree": ([w**4 - 1], lambda s: s.products == (w**2 - 1, w**2 + 1)),
    "division": ([x * y**2 + 1, [x * y + 1, y + 1]], lambda s: (s.quotients, s.remainder) == ((y, -1), 2)),
    "eea": ([126, 35], lambda s: s.matrices.Q[0] == Matrix([[0, 1], [1, -3]])),
    "euclid": ([11 + 3 * i, 1 + 8 * i], lambda s: s.s * (11 + 3 * i) + s.t * (1 + 8 * i) == s.gcd),
    "hensel": ([x**2 - 1 - y, x + 1, x - 1, y, 3], lambda s: s.g == x + 1 + y / 2 - y**2 / 8),
    "hermite": ([1, (x**2 + 1) ** 2], lambda s: s.rational == (x / 2, x**2 + 1)),
    "intersection": ([CIRCLE, x - y], lambda s: s.total == 2),
    "inverse": ([7, 26], lambda s: s.inverse == 15),
    "is_fibonacci": ([144], lambda s: s and s.index == 12),
    "long_division": ([x**3, x - 1], lambda s: (s.quotient, s.remainder) == (x**2 + x + 1, 1)),
    "multiplicity": ([y - x**2, y, (0, 0)], lambda s: s.multiplicity == 2),
    "operation_tables": ([w**2 + 1], lambda s: s.is_field),
    "parametrise": ([CIRCLE], lambda s: s.X**2 + s.Y**2 == s.Z**2 != 0),
    "partial_fractions": ([x**4 + 2, x**3 - x**2], lambda s: s.whole == x + 1),
    "plot_curves": ([CIRCLE, x], lambda s: len(s.points) == 2),
    "puiseux_branches": ([y**2 - x**2 - x**3, (0, 0)], lambda s: s.count == 2),
    "reconstruction": ([68, 101], lambda s: Fraction(s.numerator, s.denominator) == Fraction(2, 3)),
    "remainder_sequence": ([x**2 - 1, x - 1, "primitive"], lambda s: s.last == x - 1),
    "s_polynomial": (G, lambda s: s == x - y**2),
    "sieve": ([12], lambda s: s.primes == (2, 3, 5, 7, 11)),
    "singular_points": ([y**2 - x**3], lambda s: (s.count, s.genus) == (1, 0)),
    "square_free": ([w**3 * (w + 1)], lambda s: s.square_free_part == w**2 + w),
    "staircase": ([Ideal(x**3, y**2)], lambda s: s.count == 6),
    "sturm": ([x**3 - 3 * x + 1, (0, 2)], lambda s: s.count == 2),
    "sylvester": ([x**2 + y, x * y - 1, x], lambda s: s.matrix.determinant() == s.determinant == y**3 + 1),
    "trial_division": ([28], lambda s: s.factors == (2, 2, 7)),
}

CHECKS = {
    "basis": ([[*G, y**2 - x]], [G], [G]),
    "bezout": ([2, -7], [1, 1], [126, 35]),
    "buchberger": ([[(1, 2, y**2 - x), (2, 3, 0)]], [[(1, 2, 0)]], [G]),
    "colon": ([[x, y]], [[x]], [J, [x]]),
    "combination": ([[y, -x]], [[y, x]], [x - y**2, Ideal(*G)]),
    "decomposition": ([[Ideal(x), [x**2, y]]], [[J]], [J]),
    "division": ([[y, -1], 2], [[y, 0], 1 - y], [x * y**2 + 1, [x * y + 1, y + 1]]),
    "eea": ([[(21, 1, 0), (15, 0, 1), (6, 1, -1), (3, -2, 3)]], [[(21, 1, 0), (15, 0, 1), (6, 1, 1)]], [21, 15]),
    "elimination": ([y**3 - 1], [y - 1], [G, x]),
    "equal": ([[2, (x + y, x - y)]], [[2, (x, x)]], [[2, Ideal(x, y)]]),
    "factors": ([(2 * x**2 - 2).factor()], [[x**2 - 1]], [2 * x**2 - 2]),
    "gcd": ([-7], [Fraction(7, 2)], [126, 35]),
    "hilbert": ([1 - 2 * x**2 + x**3], [[1, 0, -2]], [J]),
    "ideal": ([[x**2 + x * y, x * y]], [x], [J]),
    "intersection": ([x * y], [x**2 * y], [[x], [y]]),
    "inverse": ([15], [14], [7, 26]),
    "minimal_polynomial": ([x**4 - 10 * x**2 + 1], [x**2 - 5], [x + y, [x**2 - 2, y**2 - 3]]),
    "multiplicities": ([[(0, 0, 2)]], [[(0, 0, 1)]], [y - x**2, y]),
    "points": ([[(0, 0), (x, 1, x**2 - 1)]], [[(0, 0)]], [y - x**2, y**2 - y]),
    "pseudo_remainder": ([5], [Fraction(5, 4)], [x**2 + 1, 2 * x + 1]),
    "quotient": ([3, 21], [2, 56], [126, 35]),
    "radical": ([x], [J], [J]),
    "remainders": ([[126, 35, 21, 14, 7]], [[126, 35, 21, 7]], [126, 35]),
    "resultant": ([1 - x**3], [x**3], [y**2 - x, x * y - 1, y]),
    "s_polynomial": ([x - y**2], [x + y**2], G),
    "hermite": ([(-1, x), (1, x)], [(1, x), (1, x)], [x + 1, x**2]),
    "isolation": ([[(-2, 0), (1, Fraction(3, 2))]], [[(-2, 2)]], [x**2 - 2]),
    "lifting": ([x - 7, x + 7], [x - 2, x + 2], [x**2 + 1, 25]),
    "partial_fractions": ([[(1, x), (-1, x + 1)]], [[(1, x**2 + x)]], [1, x**2 + x]),
    "square_free": ([[(x**2 - 1, 1), (x, 2)]], [[(x**4 - x**2, 1)]], [x**4 - x**2]),
    "triangular": ([Ideal(x**2 - x, y**2 - y, x * y).triangular_sets()], [[[x, y]]], [[x**2 - x, y**2 - y, x * y]]),
    "syzygies": ([[y, -x]], [[x * y, -(x**2)]], [[x, y]]),
}


@pytest.mark.parametrize("name", dir(steps))
def test_each_working(name):
    arguments, holds = STEPS[name]
    assert holds(getattr(steps, name)(*arguments))


@pytest.mark.parametrize("name", dir(check))
def test_each_check_tells_right_from_wrong_and_from_nonsense(name):
    right, wrong, data = CHECKS[name]
    assert repr(getattr(check, name)(*right, *data)).startswith("✓ Right")
    for answer in (wrong, *([junk] * len(right) for junk in (None, "x", ..., [[[]]]))):
        with pytest.raises(WrongAnswer):
            getattr(check, name)(*answer, *data)


@pytest.mark.parametrize("topic", ["eea", "inverse", "division", "buchberger", "elimination", "curves"])
@pytest.mark.parametrize("level", [1, 3])
def test_a_practice_problem_takes_its_own_answer(topic, level):
    problem = practice(topic, "Ada", level)
    assert "P.check(" in repr(problem)
    assert repr(problem.check(problem.answer)).startswith("✓ Right")
    with pytest.raises(WrongAnswer):
        problem.check([[1]])


def test_a_fault_of_the_exercise_is_no_wrong_answer():
    for action in (lambda: check.gcd(1, x, "y"), lambda: check.equal(0.5, 0.5), lambda: bool(steps.euclid(6, 4))):
        with pytest.raises(BezoutError) as caught:
            action()
        assert not isinstance(caught.value, WrongAnswer)


def test_a_missing_part_names_those_that_there_are():
    with pytest.raises(AttributeError, match="The parts are gcd, s, t"):
        _ = steps.euclid(6, 4).lcm


def test_a_line_of_a_table_is_written_on_one_line():
    assert repr(steps.partial_fractions(3, x + 1).terms) == "(Working(numerator=3, factor=x + 1, power=1),)"


def test_the_tangents_of_a_family_of_lines():
    ring = Ring("x, y", coefficients=QQ.with_parameters("t"))
    (u, v), (t,) = ring.variables, ring.parameters
    special = intersect_curves(v - u**2, v - t * u + 1).special
    assert [(s.value, s.multiplicities) for s in special] == [(-2, (2,)), (2, (2,))]
    assert intersect_curves(x, y).special == ()
