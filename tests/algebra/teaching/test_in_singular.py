"""The worked examples of the course texts, the parts of each result, and the errors, as a user meets them."""

import pytest

from bezout.errors import BadValue, DivisionByZero, LimitExceeded, NotSupported, UnknownName, WrongType
from tests.support.running import Notebook, singular

LINE = "ring r = 0,x,dp; "
PLANE = "ring r = 0,(x,y),dp; "
LOCAL = "ring r = 0,(x,y),ds; "
KIFLE = LINE + "poly f = 18x3-42x2+30x-6; poly g = -12x2+10x-2; "
KNUTH = LINE + "poly f = x8+x6-3x4-3x3+8x2+2x-5; poly g = 3x6+5x4-4x2-9x+21; "


def parts(code, *names):
    """The named parts of the value of the last statement."""
    *setup, last = code.split("; ")
    notebook = Notebook()
    notebook("; ".join([*setup, f"def w = {last};"]))
    return [notebook(f"string(w.{name});").strip() for name in names]


def test_kifle_example_1_4_10():
    assert singular("euclid(36, 15);").split("\n") == [
        "36  =  2*15 + 6",
        "15  =  2*6 + 3   <- gcd",
        " 6  =  2*3 + 0",
        "Backwards:",
        "3  =  15 - 2*6",
        "   =  15 - 2*(36 - 2*15)",
        "   =  -2*36 + 5*15",
        "Bézout's identity:",
        "gcd(36, 15) = 3 = (-2)*36 + 5*15",
    ]


def test_kifle_examples_1_4_15_and_1_4_17():
    assert parts("sieve(21)", "primes", "struckBy") == [
        "2,3,5,7,11,13,17,19",
        "0,0,0,2,0,2,0,2,3,2,0,2,0,2,3,2,0,2,0,2,3",
    ]
    assert "[11]  12_2  [13]  14_2  15_3" in singular("sieve(21);")
    assert singular("primePi(21);") == "8"


def test_kifle_example_2_1_2_a_with_its_matrices():
    assert parts("eea(126, 35)", "matrices.Q[1]", "matrices.R[5]", "invariants.v") == ["0,1,1,-3", "2,-7,-5,18", "1"]
    assert singular('eea(126, 35, "half");').split("\n") == [
        "i | q_i  r_i  s_i",
        "--+----------------------",
        "0 |      126    1",
        "1 |   3   35    0",
        "2 |   1   21    1",
        "3 |   1   14   -1",
        "4 |   2    7    2  <- gcd",
        "5 |        0   -5",
        "2*126 == 7  (mod 35)",
    ]


def test_kifle_examples_2_1_2_b_and_2_1_4():
    assert parts(KIFLE + "eea(f, g)", "gcd", "s", "t") == ["9/2x-3/2", "1", "3/2x-9/4"]
    assert parts(KIFLE + 'eea(f, g, "monic")', "gcd", "s", "t") == ["x-1/3", "2/9", "1/3x-1/2"]
    assert parts(KIFLE + "euclid(f, g)", "gcd", "s", "t") == ["x-1/3", "2/9", "1/3x-1/2"]


def test_long_division_keeps_its_places():
    assert [line.rstrip() for line in singular("longDivision(1234, 5);").split("\n") if "--" not in line] == [
        "  |  246  <- quotient",
        "5 | 1234",
        "- | 10    <- 2*5",
        "  |  23",
        "- |  20   <- 4*5",
        "  |   34",
        "- |   30  <- 6*5",
        "  |    4  <- remainder",
        "1234 = 246*5 + 4",
    ]


@pytest.mark.parametrize(
    ("kind", "remainders", "digits"),
    [
        (
            "euclidean",
            "-5/9x4+1/9x2-1/3,-117/25x2-9x+441/25,233150/19773x-102500/6591,-1288744821/543589225",
            "1,2,1,3,6,10",
        ),
        (
            "pseudo",
            "-15x4+3x2-9,15795x2+30375x-59535,1254542875143750x-1654608338437500,12593338795500743100931141992187500",
            "1,2,2,5,16,35",
        ),
        ("primitive", "-5x4+x2-3,13x2+25x-49,4663x-6150,1", "1,2,1,2,4,1"),
        ("subresultant", "15x4-3x2+9,65x2+125x-245,9326x-12300,260708", "1,2,2,3,5,6"),
    ],
)
def test_the_four_sequences_of_knuths_pair(kind, remainders, digits):
    found = parts(KNUTH + f'prs(f, g, "{kind}")', "remainders", "digits")
    assert [found[0].split(",", 2)[2], found[1]] == [remainders, digits]
    assert parts(KNUTH + "prs(f, g)", f"{kind}.last") == remainders.split(",")[-1:]


def test_kalorkoti_figure_1():
    elements = "0,1,2,x,x+1,x+2,2x,2x+1,2x+2".split(",")
    sums = "012345678 120453786 201534867 345678012 453786120 534867201 678012345 786120453 867201534"
    products = "000000000 012345678 021687354 036258147 048561723 057813462 063174285 075426831 084732516"
    shown = singular("ring r = 3,x,dp; operationTables(x2+1);")
    rows = [line.split("|")[1].split() for line in shown.split("\n") if "|" in line]
    figure = f"012345678 {sums} 012345678 {products}".split()
    assert rows == [[elements[int(k)] for k in row] for row in figure]
    assert shown.endswith("this is a field.")


def test_kalorkoti_the_inverse_of_x_and_the_field_of_four_elements():
    assert singular("ring r = 3,x,dp; inverseSteps(x, x2+1).inverse == 2x;") == "1"
    assert parts("ring r = 2,x,dp; operationTables(x2+x+1)", "products", "isField") == [
        "0,0,0,0,0,1,x,x+1,0,x,x+1,1,0,x+1,1,x",
        "1",
    ]


def test_kalorkoti_the_working_of_common():
    names = "resultant", "factors[1].P", "factors[1].exponent", "factors[1].gcd", "inGoodPosition"
    assert parts(PLANE + 'common(x2+y2-1, x-y, x, y, "steps")', *names) == ["2x2-1", "2x2-1", "1", "-x+y", "1"]
    bad = PLANE + 'common(x2+y2-1, x2-y2, x, y, "steps")'
    assert parts(bad, *names) == ["4x4-4x2+1", "2x2-1", "2", "y2-1/2", "0"]
    assert "Curves in bad position" in singular(bad + ";")


def test_kalorkoti_the_square_free_part_over_an_extension():
    assert parts(PLANE + 'common((x2y+y2-1)^3, 2x2-1, x, y, "steps")', "factors[1].squareFree") == ["y2+1/2y-1"]


def test_pfister_definitions_1_2_and_1_8():
    assert singular("ring A = 0,(x,y,z),lp; ecart(y4z3+2x2y2z2+3x5+4z4+5y2);") == "2"
    assert singular(PLANE + "spoly(2x2+y, 3xy+1);") == "y2-2/3x"
    assert singular(LOCAL + "ecart(x+y3), spoly(x+x2, y-x3);") == "2 x2y+x4"


def test_pfister_example_2_by_steps():
    setup = PLANE + "ideal J = buchberger(ideal(x10+x9y2, y8-x2y7)).reduced; "
    assert parts(setup + "divisionSteps(xy13+y12, J)", "remainder") == ["0"]
    assert singular(setup + "divisionSteps(x2y7+y14, J).remainder;") == "-xy12+y8"


def test_the_division_and_the_basis_of_cox_little_and_oshea():
    division = "ring r = 0,(x,y),lp; divisionSteps(x2y+xy2+y2, ideal(xy-1, y2-1))"
    assert parts(division, "quotients", "remainder", "unit") == ["x+y,1", "x+y+1", "1"]
    run = "ring r = 0,(x,y),Dp; buchberger(ideal(x3-2xy, x2y-2y2+x))"
    assert parts(run, "reduced", "pairs[1].spoly", "pairs[1].added") == ["2y2-x,xy,x2", "-x2", "3"]


def test_moras_normal_form_ends_where_division_would_not():
    division = LOCAL + "divisionSteps(x, ideal(x-x2))"
    names = "unit", "quotients", "remainder", "divisors", "steps[1].divisorEcart", "steps[1].kept", "steps[2].divisor"
    assert parts(division, *names) == ["1-x", "1", "0", "x-x2,x", "1", "1", "2"]
    assert "1 > 0, so h_0 joins T" in singular(division + ";")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (PLANE + "staircase(ideal(x3, xy, y2))", ["y2,xy,x3", "4"]),
        (PLANE + "staircase(ideal(x2-x3, y))", ["y,x3", "3"]),
        (LOCAL + "staircase(ideal(x2-x3, y))", ["y,x2", "2"]),
        (PLANE + "qring q = std(x2); staircase(ideal(y3))", ["y3,x2", "6"]),
    ],
)
def test_staircases(code, expected):
    assert parts(code, "corners", "count") == expected


@pytest.mark.parametrize(
    ("ring", "square"),
    [
        ("(0,a),x,dp; minpoly = a2-2", "2"),
        ("(9,a),x,dp", "a2"),
        ("(2,a),x,dp; minpoly = a2+a+1", "(a+1)"),
        ("(0,a),x,dp", "a2"),
    ],
)
def test_euclid_over_extensions(ring, square):
    notebook = Notebook()
    notebook(f"ring r = {ring}; poly f = x2-{square}; poly g = (x-a)*(x2+1);")
    for fact in (
        "euclid(f, g).gcd == x-a",
        'eea(f, g, "monic").gcd == x-a',
        "eea(f, g).invariants.vii",
        "longDivision(f, x-a).quotient == x+a",
        "longDivision(inverseSteps(x+1, f).inverse*(x+1), f).remainder == 1",
        "deg(prs(f, g).primitive.last) == 1",
        "sylvester(f, g, x).determinant == 0",
    ):
        assert notebook(fact + ";") == "1", fact


def test_the_parts_of_an_intersection():
    names = "total", "points[2].P", "points[2].multiplicity", "points[2].decimals[2].x", "points[2].decimals[2].isReal"
    assert parts(PLANE + "intersectCurves(x2+y2-1, x2-y2)", *names) == ["4", "2x2-1", "1", "0.7071067812", "1"]


def test_the_fibonacci_test_is_a_condition():
    assert singular("for (int n = 1; n < 22; n++) { if (isFibonacci(n)) { n; } }").split() == "1 2 3 5 8 13 21".split()
    assert (
        singular("!isFibonacci(4), isFibonacci(4) or isFibonacci(5), isFibonacci(5) and 0, isFibonacci(5) == 1;")
        == "1 1 0 1"
    )


def test_a_long_trace_shows_its_ends_and_keeps_the_rest():
    code = "eea(927372692193078999176, 573147844013817084101)"  # F_102 and F_101 take 100 divisions.
    assert "62 more lines are left out. All are in the part .rows" in singular(code + ";")
    assert singular(f"size({code}.rows);") == "102"


@pytest.mark.parametrize(
    ("code", "error", "words"),
    [
        ("longDivision(1, 0)", DivisionByZero, "zero"),
        ('eea(1, 2, "whole")', BadValue, "no variant"),
        ('eea(1, 2, "half").t', UnknownName, "no part `t`"),
        ("!eea(1, 2)", WrongType, "neither true nor false"),
        ("inverseSteps(3, 1)", BadValue, "a unit"),
        ("operationTables(0)", BadValue, "zero"),
        ("operationTables(1000)", LimitExceeded, "256"),
        ("sieve(1)", BadValue, "starts at 2"),
        ("trialDivision(0)", BadValue, "no factorisation"),
        (LINE + "operationTables(x2+1)", BadValue, "infinite field"),
        (LINE + "sylvester(x, 0, x)", BadValue, "no Sylvester matrix"),
        (LINE + "intersectCurves(x, x+1)", BadValue, "two variables"),
        (LINE + "staircase(ideal(x))", BadValue, "two variables"),
        ("ring r = integer,x,dp; euclid(x, 2)", WrongType, "no division with remainder"),
        ("ring r = real,x,dp; euclid(x2, x-0.1)", NotSupported, "floats"),
        ("ring r = (7,a),(x,y),dp; plotCurves(x)", BadValue, "rational coefficients"),
        ("ring r = integer,(x,y),dp; intersectCurves(x, y)", NotSupported, "number field"),
        ("ring r = 0,(x,y,z),dp; intersectCurves(x, y+z2)", BadValue, "`z`"),
        (PLANE + "euclid(x, y)", BadValue, "one variable"),
        (PLANE + "spoly(x, 0)", BadValue, "no leading term"),
        (PLANE + "intersectCurves(0, x)", BadValue, "whole plane"),
        (PLANE + "plotCurves(x, 1, 0, 0, 1)", BadValue, "not a window"),
        (PLANE + "qring q = std(x2); buchberger(ideal(y))", NotSupported, "quotient ring"),
    ],
)
def test_errors(code, error, words):
    with pytest.raises(error, match=words):
        singular(code + ";")


def test_the_steps_of_a_division_need_a_field():
    with pytest.raises(NotSupported, match="steps of a division"):
        singular("ring r = integer,x,dp; divisionSteps(x, ideal(2x));")
