"""The tables of Kifle's lecture note."""

from flint import fmpq, fmpq_poly, fmpz

from bezout.domains import QQ, ZZ, univariate_polynomials
from bezout.teaching.workings.euclid.eea_table import eea_table

Q_X = univariate_polynomials(QQ, "x")
x = fmpq_poly([0, 1])
f, g = 18 * x**3 - 42 * x**2 + 30 * x - 6, -12 * x**2 + 10 * x - 2


def test_example_2_1_2_a():
    assert [(row.q, row.r, row.s, row.t) for row in eea_table(ZZ, fmpz(126), fmpz(35)).rows] == [
        (None, 126, 1, 0),
        (3, 35, 0, 1),
        (1, 21, 1, -3),
        (1, 14, -1, 4),
        (2, 7, 2, -7),
        (None, 0, -5, 18),
    ]


def test_example_2_1_2_b():
    assert [(row.q, row.r, row.s, row.t) for row in eea_table(Q_X, f, g).rows] == [
        (None, f, 1, 0),
        ((-6 * x + 9) / 4, g, 0, 1),
        ((-8 * x + 4) / 3, (9 * x - 3) / 2, 1, (6 * x - 9) / 4),
        (None, 0, (8 * x - 4) / 3, 4 * x**2 - 8 * x + 4),
    ]


def test_example_2_1_4():
    assert [(row.q, row.rho, row.r, row.s, row.t) for row in eea_table(Q_X, f, g, "monic").rows] == [
        (None, 18, f / 18, fmpq(1, 18), 0),
        (x - fmpq(3, 2), -12, g / -12, 0, fmpq(-1, 12)),
        (x - fmpq(1, 2), fmpq(1, 4), x - fmpq(1, 3), fmpq(2, 9), (2 * x - 3) / 6),
        (None, 1, 0, (-2 * x + 1) / 9, -((x - 1) ** 2) / 3),
    ]
