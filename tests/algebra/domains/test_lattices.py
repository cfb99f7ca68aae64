"""The lattice reduction that stands in for FLINT's."""

from random import Random

import pytest
from flint import fmpq_mat, fmpz_mat

from bezout.domains import QQ
from bezout.domains.numbers.lattices import integral_lll
from bezout.linear.elimination import orthogonalised


@pytest.mark.parametrize("n", [1, 2, 5])
def test_the_basis_spans_the_same_lattice_and_is_reduced(n):
    rng = Random(n)
    rows = [[2**200 + 1] + [0] * (n - 1)] + [
        [rng.getrandbits(200), *(int(j == i) for j in range(1, n))] for i in range(1, n)
    ]
    b = integral_lll([*rows])
    assert fmpz_mat(b).hnf() == fmpz_mat(rows).hnf()
    star = fmpq_mat(orthogonalised(QQ, fmpq_mat(b).tolist()))
    mu, norms = fmpq_mat(b) * star.inv(), star * star.transpose()
    assert all(2 * abs(mu[k, j]) <= 1 for k in range(n) for j in range(k))
    assert all(4 * norms[k, k] >= (3 - 4 * mu[k, k - 1] ** 2) * norms[k - 1, k - 1] for k in range(1, n))
