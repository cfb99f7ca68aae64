"""Each trace of Euclid's algorithm is true line by line, in every kind of Euclidean domain."""

from dataclasses import replace
from itertools import pairwise

import pytest
from flint import fmpz
from hypothesis import assume, given

from bezout.domains import QQ, ZZ, integers_modulo, residue_ring, univariate_polynomials
from bezout.domains.extensions.complexes import ZI
from bezout.domains.extensions.finite_fields import finite_field
from bezout.euclid.remainder_sequences import pseudo_remainder
from bezout.layout import Notation, describe, to_text
from bezout.linear import Matrix
from bezout.teaching.workings.euclid.chain import euclid_chain
from bezout.teaching.workings.euclid.eea_invariants import EeaInvariants
from bezout.teaching.workings.euclid.eea_table import COLUMNS, eea_table
from bezout.teaching.workings.euclid.long_division import long_division
from bezout.teaching.workings.euclid.remainder_sequences import KINDS, prs
from bezout.teaching.workings.euclid.sylvester import sylvester
from bezout.teaching.workings.residues.inverse import inverse_steps
from bezout.teaching.workings.residues.operation_tables import operation_tables
from tests.support.randomness import rngs

Q_A = univariate_polynomials(QQ, "a")
FIELDS = {
    "Q": QQ,
    "F2": integers_modulo(2),
    "F7": integers_modulo(7),
    "F9": finite_field(3, 2),
    "Q(a)": residue_ring(Q_A, Q_A.x**2 - 2),
}
POLYNOMIALS = {f"{name}[x]": univariate_polynomials(field, "x") for name, field in FIELDS.items()}
DOMAINS = {"Z": ZZ, "Z[i]": ZI, **POLYNOMIALS}
Z_X = univariate_polynomials(ZZ, "x")

in_each_domain = pytest.mark.parametrize("domain", DOMAINS.values(), ids=DOMAINS)
in_each_ring = pytest.mark.parametrize("ring", POLYNOMIALS.values(), ids=POLYNOMIALS)


def pair(domain, rng):
    """Often with a common factor, and now and then zero, a unit or equal."""
    a, b, c, d, e = (domain.random(rng) for _ in range(5))
    special = [(domain.zero, b), (a, domain.zero), (domain.zero, domain.zero), (a, a), (a, -domain.one), (b, a * b)]
    return rng.choice(special) if rng.random() < 0.3 else rng.choice([(a * c, b * c), (a * d + c, b * e + d)])


def is_smaller(domain, r, b):
    return not r or domain.euclidean_size(r) < domain.euclidean_size(b)


def text(record):
    return to_text(describe(record, Notation()), Notation())


@in_each_domain
@given(rngs)
def test_long_division(domain, rng):
    a, b = pair(domain, rng)
    assume(b)
    division = long_division(domain, a, b)
    assert a == division.quotient * b + division.remainder
    assert is_smaller(domain, division.remainder, b)
    assert domain is not ZZ or division.remainder >= 0
    left, b = (abs(a), abs(b)) if domain is ZZ else (a, b)
    for term, product, rest, _ in division.steps:
        assert (product, rest) == (term * b, left - term * b)
        left = rest
    assert "<- quotient" in text(division)


@in_each_domain
@given(rngs)
def test_the_chain_and_the_way_back(domain, rng):
    f, g = pair(domain, rng)
    chain = euclid_chain(domain, f, g)
    assert all(a == q * b + r and is_smaller(domain, r, b) for a, q, b, r in chain.links)
    assert all((above.b, above.r) == (below.a, below.b) for above, below in pairwise(chain.links))
    assert all(s * a + t * b == chain.last for s, a, t, b in chain.combinations)
    assert chain.identity.s * f + chain.identity.t * g == chain.gcd == domain.gcd(f, g)
    assert "Bézout" in text(chain)


@given(rngs)
def test_the_printed_lines_are_true_as_they_stand(rng):
    a, b = (fmpz(rng.randint(-9999, 9999)) for _ in range(2))
    shown = text(euclid_chain(ZZ, a, b)).replace("<- gcd", "").split("\n")[:-1]
    value = None
    for line in (line for line in shown if "=" in line):
        left, right = (side.strip() for side in line.split("="))
        value = int(left) if left else value
        assert eval(right) == value


@in_each_domain
@given(rngs)
def test_the_seven_invariants(domain, rng):
    f, g = pair(domain, rng)
    table = eea_table(domain, f, g, rng.choice(list(COLUMNS)))
    assert all(row.s * f + row.t * g == row.r for row in table.rows)
    assert domain.normal(table.rows[table.l].r) == domain.gcd(f, g)
    assert list(table.parts()["invariants"].parts().values()) == [True] * 7


@pytest.mark.parametrize(
    ("column", "broken"),
    [("q", {"i", "ii"}), ("r", {"i", "iii", "iv", "vi", "vii"}), ("s", {"ii", "iv", "v", "vii"})],
)
def test_the_invariants_find_a_slip(column, broken):
    rows = list(eea_table(ZZ, fmpz(126), fmpz(35)).rows)
    rows[2] = replace(rows[2], **{column: getattr(rows[2], column) + 1})
    invariants = EeaInvariants(ZZ, fmpz(126), fmpz(35), tuple(rows))
    assert {numeral for numeral, holds in invariants.parts().items() if not holds} == broken
    assert "false for i = " in text(invariants)


@in_each_domain
@given(rngs)
def test_an_inverse_or_the_factor_that_prevents_it(domain, rng):
    a, m = pair(domain, rng)
    assume(m and not domain.is_unit(m))
    steps = inverse_steps(domain, a, m)
    assert not any(domain.remainder(row.s * a - row.r, m) for row in steps.table.rows)
    assert steps.gcd == domain.gcd(a, m)
    assert (steps.inverse is not None) == (steps.gcd == domain.one)
    assert steps.inverse is None or not domain.remainder(steps.inverse * a - domain.one, m)


@in_each_ring
@given(rngs)
def test_each_remainder_follows_from_the_two_before(ring, rng):
    f, g = pair(ring, rng)
    assume(f or g)
    rows = prs(ring, f, g, rng.choice(list(KINDS))).rows
    for above, middle, (r, alpha, beta, _) in zip(rows, rows[1:], rows[2:], strict=False):
        assert ring.constant(beta) * r == ring.remainder(ring.constant(alpha) * above.r, middle.r)
    assert ring.normal(rows[-1].r) == ring.gcd(f, g)


@given(rngs)
def test_the_subresultants_are_determinants(rng):
    """The remainder after one of degree j+1 leads with a minor of Sylvester's matrix."""

    def sparse(n):
        return Z_X.from_terms(
            [(n, fmpz(rng.randint(1, 5))), *((k, fmpz(rng.choice([0, 0, 0, 1, -2, 3]))) for k in range(n))]
        )

    n = rng.randint(2, 6)
    m = n + rng.randint(0, 2)
    f, g = sparse(m), sparse(n)
    remainders = [row.r for row in prs(Z_X, f, g, "subresultant").rows]
    rows = sylvester(Z_X, f, g).matrix.rows
    for above, r in pairwise(remainders[1:]):
        j = Z_X.degree(above) - 1
        columns = [*range(j, m + n - j - 1), m + n - 1 - Z_X.degree(r)]
        minor = Matrix.of(ZZ, ([row[k] for k in columns] for row in [*rows[j:n], *rows[n + j :]]))
        assert abs(Z_X.leading_coefficient(r)) == abs(minor.determinant())
    assert not pseudo_remainder(Z_X, *remainders[-2:])[1]


@in_each_ring
@given(rngs)
def test_sylvesters_determinant_is_the_product_of_the_values_at_the_roots(ring, rng):
    roots, g = [ring.base.random(rng) for _ in range(rng.randint(1, 3))], ring.random(rng)
    assume(g)
    factors = [ring.x - ring.constant(a) for a in roots]
    values = ring.product(ring.remainder(g, factor) for factor in factors)
    assert ring.constant(sylvester(ring, ring.product(factors), g).determinant) == values


@pytest.mark.parametrize(
    ("domain", "m", "size", "units"),
    [
        (ZZ, fmpz(12), 12, 4),
        (ZZ, fmpz(-7), 7, 6),
        (ZI, ZI.complex(fmpz(3), fmpz(0)), 9, 8),
        (ZI, ZI.complex(fmpz(2), fmpz(1)), 5, 4),
        (ZI, ZI.complex(fmpz(2), fmpz(4)), 20, 8),
        (POLYNOMIALS["F2[x]"], POLYNOMIALS["F2[x]"].x ** 3, 8, 4),
        (POLYNOMIALS["F9[x]"], POLYNOMIALS["F9[x]"].x, 9, 8),
    ],
)
def test_the_tables_of_a_finite_ring(domain, m, size, units):
    tables = operation_tables(domain, m)
    residues = tables.residues
    assert len(residues) == size
    assert len(tables.zero_divisors) == size - units - 1
    for i, a in enumerate(residues):
        assert sorted(tables.sums[i]) == list(range(size))
        for j, b in enumerate(residues):
            assert not domain.remainder(residues[tables.sums[i][j]] - a - b, m)
            assert not domain.remainder(residues[tables.products[i][j]] - a * b, m)
