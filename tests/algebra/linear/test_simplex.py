"""Linear programs."""

from flint import fmpq
from hypothesis import given

from bezout.linear.simplex import Outcome, Tableau
from tests.support.randomness import rngs


@given(rngs)
def test_a_program_and_its_dual_agree(rng):
    """max c*x with A*x <= b, against min b*y with y*A >= c. The last row is an equation, so its y has two parts."""
    m, n = rng.randint(1, 4), rng.randint(1, 4)
    c, b, *A = ([fmpq(rng.randint(-2, 3)) for _ in range(size)] for size in (n, m, *[n] * m))
    rows = [[bound, *(-a for a in row)] for bound, row in zip(b, A, strict=True)]
    primal = Tableau([fmpq(), *c], rows[:-1], rows[-1:])
    columns = [[-cost, *column, -column[-1]] for cost, column in zip(c, zip(*A, strict=True), strict=True)]
    dual = Tableau([fmpq(), *(-bound for bound in b), b[-1]], columns, [])
    outcomes = primal.maximise(), dual.maximise()
    if Outcome.OPTIMAL not in outcomes:
        assert Outcome.INFEASIBLE in outcomes
        return
    assert outcomes == (Outcome.OPTIMAL, Outcome.OPTIMAL)
    x = [1, *map(primal.value, range(1, n + 1))]
    *slack, equation, value = (sum(a * b for a, b in zip(row, x, strict=True)) for row in (*rows, [0, *c]))
    assert min(*x, *slack) >= 0 == equation
    assert value == primal.rows[0][0] == -dual.rows[0][0]
