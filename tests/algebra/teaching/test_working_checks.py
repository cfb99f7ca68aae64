"""The checks of working follow a student's choices, find the first wrong step, and charge a slip only once."""

from fractions import Fraction
from itertools import combinations
from random import Random

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from bezout.domains import QQ, ZZ, univariate_polynomials
from bezout.errors import BadValue, NotSupported
from bezout.groebner.buchberger.textbook import s_polynomial
from bezout.groebner.division import Divisors
from bezout.ideals import Ideal
from bezout.languages.axiom.values import constructors as c
from bezout.layout.verdicts import WrongAnswer
from bezout.polynomials import Ordering, polynomial_ring
from bezout.teaching.checks.buchberger import check_buchberger
from bezout.teaching.checks.division import check_division
from bezout.teaching.checks.euclid import check_eea
from bezout.teaching.checks.sequences import check_remainders
from bezout.teaching.checks.verdicts import Mistake, passes
from bezout.teaching.workings.bases.buchberger import buchberger_trace
from bezout.teaching.workings.euclid.eea_table import eea_table
from bezout.teaching.workings.euclid.remainder_sequences import KINDS, prs
from tests.support.running import axiom, singular

F7, F9 = c.PrimeField(7).domain, c.FiniteField(3, 2).domain
EUCLIDEAN = [ZZ, c.GAUSSIAN.domain, *(univariate_polynomials(k, "x") for k in (QQ, F7, F9))]
SEEDS = st.integers(0, 10**6).map(Random)


def mistake_of(check, *arguments):
    with pytest.raises(Mistake) as caught:
        check(*arguments)
    return caught.value


def element(domain, rng):
    return domain.random(rng) * domain.random(rng) + domain.random(rng)


@given(st.sampled_from(EUCLIDEAN), st.sampled_from(["traditional", "monic"]), SEEDS)
def test_a_table_passes_and_any_changed_cofactor_is_found_in_its_row(domain, variant, rng):
    f, g = element(domain, rng), element(domain, rng)
    rows = [[row.r, row.s, row.t] for row in eea_table(domain, f, g, variant).rows]
    assert passes(check_eea, domain, rows, f, g, variant)
    assert passes(check_eea, domain, rows[:-1], f, g)
    assume(len(rows) > 3)
    assert not passes(check_eea, domain, rows[:-2], f, g)
    i, n = rng.randrange(2, len(rows) - 1), len(rows) - 3
    rows[i][rng.choice([1, 2])] += domain.one
    mistake = mistake_of(check_eea, domain, rows, f, g)
    assert mistake.sentence[0].startswith(f"row {i} is wrong")
    assert variant == "monic" or mistake.credit == Fraction(n - 1, n)


@given(st.sampled_from([*KINDS]), SEEDS)
def test_a_sequence_passes_and_one_with_a_changed_remainder_does_not(kind, rng):
    ring = EUCLIDEAN[2]
    f, g = element(ring, rng), element(ring, rng)
    assume(f and g)
    sequence = [row.r for row in prs(ring, f, g, kind).rows]
    assert passes(check_remainders, ring, sequence, f, g, kind)
    assert passes(check_remainders, ring, [*sequence, ring.zero], f, g)
    assume(len(sequence) > 2)
    assert not passes(check_remainders, ring, sequence[:-1], f, g)
    sequence[-1] *= ring.from_int(2)
    assert not passes(check_remainders, ring, sequence, f, g, kind)


@st.composite
def systems(draw):
    rng = draw(SEEDS)
    field, kind = rng.choice([QQ, F7, F9]), rng.choice(["lp", "dp", "Dp"])
    ring = polynomial_ring(field, ("x", "y"), Ordering.simple(kind, 2))

    def term():
        return ring.monomial((rng.randrange(3), rng.randrange(3))).scaled(field.random(rng))

    generators = [term() + term() + term() for _ in range(rng.choice([2, 3]))]
    assume(all(generators))
    return ring, generators, rng


def shuffled_division(f, divisors, rng):
    """A new order of the divisors for each step."""
    quotients, order = [f.ring.zero] * len(divisors), list(range(len(divisors)))
    while rng.shuffle(order) or (step := next(Divisors(f.ring, [divisors[k] for k in order]).steps(f), None)):
        quotients[order[step.divisor]] += step.multiplier
        f = step.rest
    return quotients, f


@given(systems())
def test_every_way_to_divide_passes(system):
    ring, (f, *divisors), rng = system
    f = f * f
    quotients, r = shuffled_division(f, divisors, rng)
    assert passes(check_division, quotients, r, f, divisors)
    assert not passes(check_division, quotients, r + ring.one, f, divisors)
    assert not passes(check_division, [quotients[0] - ring.one, *quotients[1:]], r + divisors[0], f, divisors)


@given(systems())
def test_every_choice_of_pairs_divisors_and_scalars_passes(system):
    ring, generators, rng = system
    basis, steps, pairs = list(generators), [], list(combinations(range(len(generators)), 2))
    while pairs:
        i, j = pairs.pop(rng.randrange(len(pairs)))
        h = shuffled_division(s_polynomial(basis[i], basis[j]), basis, rng)[1] * ring.from_int(-2)
        steps.append((j + 1, i + 1, h))
        if h:
            pairs += [(k, len(basis)) for k in range(len(basis))]
            basis.append(h)
        assume(len(basis) < 8)
    assert passes(check_buchberger, ring, steps, generators)


@given(systems())
def test_the_criteria_are_allowed_and_whatever_passes_ends_in_a_basis(system):
    ring, generators, _ = system
    steps = [(p.i, p.j, p.remainder) for p in buchberger_trace(ring, generators).pairs if not p.criterion]
    assert passes(check_buchberger, ring, steps, generators)
    leads = Ideal.of(ring, generators).basis().generators
    for n in range(len(steps)):
        if passes(check_buchberger, ring, steps[:n], generators):
            found = Divisors(ring, [g.leading_term for g in (*generators, *(h for _, _, h in steps[:n])) if g])
            assert not any(found.remainder(g.leading_term) for g in leads)


START = "proc L { return(#); } ring r = 0,(x,y,z),dp; ideal J = x2y-1, xy2-x;"
TABLE = "L(126,1,0), L(35,0,1)"
LEX = "ring s = 0,(x,y),lp; poly f = x2y+xy2+y2; ideal G = xy-1, y2-1;"


@pytest.mark.parametrize(
    ("call", "lesson", "credit"),
    [
        (f"checkEea(L({TABLE}, L(21,1,3), L(14,-1,-2), L(7,2,5)), 126, 35)", "but t is not: the sign", "2/3"),
        (f"checkEea(L({TABLE}, L(22,1,-3), L(13,-1,4), L(9,2,-7), L(4,-3,11), L(1,8,-29)), 126, 35)", "row 2", "2/3"),
        ("checkEea(L(L(126,0,1), L(35,1,0), L(21,-3,1), L(14,4,-1), L(7,-7,2)), 126, 35)", "swapped", "2/3"),
        (f"checkEea(L({TABLE}, L(56,1,-2)), 126, 35)", "can still be divided", "0"),
        (f"checkEea(L({TABLE}, L(7,2,-7), L(0,-5,18)), 126, 35)", "row 2 is wrong", "0"),
        (f"checkEea(L({TABLE}, {TABLE}, {TABLE}), 126, 35)", "row 2 is wrong", "0"),
        (f"checkEea(L({TABLE}), 126, 35)", "row 2 is missing", "0"),
        (f"checkEea(L({TABLE}, L(21,1)), 126, 35)", "row 2 has 2 entries", "0"),
        ("checkEea(L(L(21,1,0), L(15,0,1), L(6,1,-1), L(3,-2,3)), 126, 35)", "row 0 is wrong", "0"),
        ("checkEea(list(), 126, 35)", "no rows", "0"),
        ('checkEea(L(L(x2,1,0), L(2x,0,1)), x2, 2x, "monic")', "is not monic", "0"),
        ("checkInverse(L(L(26,0), L(7,1), L(5,3), L(2,-2), L(1,7)), 7, 7, 26)", "row 2", "3/4"),
        ("checkInverse(L(L(26,0), L(7,1)), 15, 7, 26)", "row 2 is missing", "0"),
        ("checkInverse(11, 7, 26)", "the sign", "0"),
        ("checkInverse(x+1, x-1, x2+1)", "constant factor", "0"),
        ("checkRemainders(L(126, 35, 22, 13, 9, 4, 1), 126, 35)", "remainder 2 is wrong", "2/3"),
        ("checkRemainders(L(126, 35, 7), 126, 35)", "remainder 2 is wrong", "0"),
        ("checkQuotient(2, 56, 126, 35)", "can still be divided", "0"),
        (LEX + "checkDivision(L(x+y, 0), x+y+y2, f, G)", "g₂ divides y²", "1/2"),
        (LEX + "checkDivision(L(x+y, 1), x+y-1, f, G)", "the sign of one term", "3/4"),
        (LEX + "checkDivision(L(1, x+y), x+y+1, f, G)", "swapped", "0"),
        (LEX + "checkDivision(L(0, 0), f, f, G)", "can still be divided", "0"),
        (LEX + "checkDivision(L(1), x, y2, ideal(y2-x))", "another ordering", "0"),
        (LEX + "checkDivision(L(x+y), 0, f, G)", "one quotient is needed for each", "0"),
        ("checkBuchberger(L(L(1,2,x2+y), L(1,3,y2+1), L(2,4,x), L(3,5,y), L(4,6,1)), J)", "sign of one term", "2/3"),
        ("checkBuchberger(L(L(1,2,y2-1), L(1,3,x2-y), L(2,3,0), L(1,4,0)), J)", "does not come from this pair", "0"),
        ("checkBuchberger(L(L(1,2,x2-y), L(1,3,y2-1)), J)", "(g₂, g₄) is missing", "2/3"),
        ("checkBuchberger(L(L(1,2,x2-y), L(2,1,0), L(1,2,0), L(1,2,0)), J)", "repeats", "0"),
        ("checkBuchberger(L(L(1,2,x2-y), L(1,4,0)), J)", "names element 4", "1/3"),
        ("checkBuchberger(list(L(1,2,0)), J)", "leaves 0", "0"),
        ("checkBuchberger(list(L(1,2,1)), J)", "step 1 is wrong", "0"),
        ("checkBuchberger(list(L(1,2)), J)", "step 1 has 2 entries", "0"),
        # Each of these pairs has a chain through the third element, but only one of them may use it.
        ("checkBuchberger(list(L(1,2,0)), ideal(xy, xz, yz))", "is missing", "0"),
        ("checkMultiplicities(L(L(0,0,1), L(1,0,1)), y, y-x3+x2)", "item 1", "3/4"),
        ('checkBasis(ideal(x, x+y, y), ideal(x, y), "minimal")', "divides that of g₂", "1/2"),
        ('checkBasis(ideal(x+y, y), ideal(x, y), "reduced")', "can still be divided", "1/2"),
        ('checkBasis(ideal(2x, y), ideal(x, y), "reduced")', "not monic", "1/2"),
        ("checkBasis(ideal(x-y2, y3-1), ideal(x2-y, xy-1))", "another ordering", "0"),
        ("checkBezout(-7, 2, 126, 35)", "swapped", "0"),
        ("checkGcd(14, 126, 35)", "can go on", "0"),
        ("checkEqual(2x+2, x+1)", "constant factor", "0"),
        ("checkFactors((x-y)*(x+y), x2-y2)", "as a list", "0"),
        ("checkPoints(L(2, 1), x-1, y-2)", "swapped", "0"),
        ("checkSpoly(x2+y, J[1], J[2])", "sign of one term", "0"),
        ("checkCombination(L(-x, y), x-y2, ideal(x2-y, xy-1))", "swapped", "0"),
        ("checkResultant(x3-1, y2-x, xy-1, y)", "the sign", "0"),
        ("checkPseudoRemainder(5/4, x2+1, 2x+1)", "constant factor", "0"),
        ("checkMinimalPolynomial(z4-4, x+y, ideal(x2-2, y2-3))", "not a root", "0"),
        ("checkMinimalPolynomial(z4-4, x, ideal(x2-2, y2-3))", "lower degree", "0"),
        ("checkElimination(ideal(x-z2, y-z3), ideal(x-z2, y-z3), z)", "still has the variable z", "0"),
        ("checkElimination(xy2-x4, ideal(x-z2, y-z3), z)", "only a part", "0"),
        ("checkIntersection(x2y, L(ideal(x2), ideal(xy), ideal(y2)))", "not in the intersection", "0"),
        ("checkColon(x, ideal(x2, xy), ideal(x))", "only a part", "0"),
        ("checkRadical(ideal(x2, xy), ideal(x2, xy))", "only a part", "0"),
        ("checkDecomposition(list(ideal(x2, xy)), ideal(x2, xy))", "not primary", "0"),
        ("checkDecomposition(L(ideal(x), ideal(x, y)), ideal(x2, xy))", "meet in more", "0"),
        ("checkDecomposition(L(ideal(x), ideal(x2, y), ideal(x, y)), ideal(x2, xy))", "3 can be left out", "0"),
        ("checkDecomposition(L(ideal(x2, y), ideal(x, y2)), ideal(x2, xy, y2))", "same radical", "0"),
        ("checkSyzygies([y, -x2], ideal(x3, xy, y2))", "only a part", "0"),
        ("checkHilbert(L(1, 0, -2), ideal(x2, xy))", "t^3", "0"),
    ],
)
def test_a_mistake_is_named_and_earns_its_share(call, lesson, credit):
    with pytest.raises(WrongAnswer) as caught:
        singular(f"{START} {call};")
    assert lesson in caught.value.message + caught.value.remedy
    assert caught.value.credit == Fraction(credit)


@pytest.mark.parametrize(
    "code",
    [
        "checkEea(L(L(126,1,0), L(35,0,1), L(-14,1,-4), L(7,2,-7)), 126, 35);",
        "checkBuchberger(L(L(1,2,0), L(1,3,0)), ideal(xy, xz, yz));",
        "checkMultiplicities(intersectCurves(y2-x3, x2+y2-2x), y2-x3, x2+y2-2x);",
        "ring K = (0,a),x,dp; minpoly = a2-2; checkInverse(x+a, x-a, x2-3);",
        "ring K = 2,(x,y),dp; checkMultiplicities(list(L(x, 0, x2+x+1, 2)), y, y+x4+x2+1);",
    ],
)
def test_right_working(code):
    assert singular(START + code).startswith("✓ Right")


@pytest.mark.parametrize(
    "code",
    [
        "ring r = 0,(x,y),ds; checkBuchberger(list(), ideal(x));",
        "ring r = integer,x,dp; checkDivision(list(1), 0, x, ideal(x));",
        "ring r = integer,x,dp; checkEea(list(), x, 2x);",
        "ring r = real,x,dp; checkRemainders(list(x, x), x, x);",
        "ring r = 0,(x,y),dp; checkEea(list(), x, y);",
        "ring r = 0,x,dp; qring q = std(x2); checkBuchberger(list(), ideal(x));",
        'ring r = 0,x,dp; checkBasis(x, ideal(x), "small");',
        "checkInverse(1, 2, 4);",
    ],
)
def test_what_cannot_be_decided_is_refused(code):
    with pytest.raises((BadValue, NotSupported)):
        singular(code)


def test_an_index_that_a_list_has_made_a_residue_is_read_back_or_refused():
    call = "P := HDMP([x, y], PF {}); checkBuchberger([[1, 2, (x^2 - y) :: P], [1, 3, y^2 - 1], [2, 4, 0]], {})"
    data = "[x^2*y - 1, x*y^2 - x] :: List P"
    assert "✓ Right" in axiom(call.format(7, data))
    with pytest.raises(NotSupported, match="residue modulo 3"):
        axiom(call.format(3, data))


def test_the_row_that_only_exchanges_f_and_g_may_be_left_out():
    table = "checkEea([[35, 1, 0], [126, 0, 1], [21, -3, 1], [14, 4, -1], [7, -7, {}]], 35, 126)"
    assert axiom(table.format(2)).startswith("✓")
    with pytest.raises(WrongAnswer, match="row 4 is wrong: r is right, but t is not"):
        axiom(table.format(3))
