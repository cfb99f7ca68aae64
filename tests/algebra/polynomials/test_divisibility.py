"""Gcds, exact division, factoring and resultants in several variables, over every kind of coefficient."""

import pickle
import sys
from collections import Counter
from random import Random

import pytest

from bezout.domains import QQ, ZZ, residue_ring, univariate_polynomials
from bezout.domains.extensions import modular
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import QI, ZI
from bezout.domains.extensions.finite_fields import extension_by, finite_field, first_irreducible, prime_field
from bezout.domains.fractions import fraction_field
from bezout.polynomials import Ordering, polynomial_ring
from bezout.polynomials.factoring.recursive import recursive_prime_powers
from bezout.polynomials.gcd.recursive import recursive_gcd
from bezout.polynomials.ring import PolynomialRing
from bezout.polynomials.storage import SparseMultivariate


def extension(base, *coefficients, name="a"):
    ring = univariate_polynomials(base, name)
    return residue_ring(ring, ring.from_terms(enumerate(map(base.from_int, coefficients))))


SEEDS = 2
GF4 = finite_field(2, 2)
BASES = {
    "Z": ZZ,
    "Q(i)": QI,
    "Z[i]": ZI,
    "cubic, not integral": extension(QQ, 1, 2, 0, 3),
    "quintic": extension(QQ, -1, -1, 0, 0, 0, 1),
    "Q(√2)(√3)": extension(extension(QQ, -2, 0, 1), -3, 0, 1, name="b"),
    "algebraic numbers": AN,
    "GF(4)": GF4,
    "GF(27)": finite_field(3, 3),
    "GF(32003^2)": finite_field(32003, 2),
    "GF(4)(b)": extension_by(GF4, first_irreducible(GF4, 3), "b"),
    "prime of a word": prime_field(2**61 - 1),
    "large prime": prime_field(2**89 - 1),
    "Z[t]": univariate_polynomials(ZZ, "t"),
    "Q(t)": fraction_field(univariate_polynomials(QQ, "t")),
}
every_base = pytest.mark.parametrize("base", BASES.values(), ids=BASES)


def space(base, ordering="dp"):
    return polynomial_ring(base, ("x", "y", "z"), Ordering.simple(ordering, 3))


def coefficient(base, rng):
    return base.element(rng.randrange(1, base.size)) if base.size else base.random(rng) or base.one


def prime(ring, rng, degree=2):
    """u + v*w for a variable w, where u and v are free of w and coprime, since v is a monomial and u has the term 1."""
    w = rng.randrange(3)

    def term():
        a = [rng.randint(0, degree) for _ in range(3)]
        a[w] = 0
        a[w - 1] += not any(a)
        return ring.monomial(tuple(a))

    u = ring.one + ring.sum(term().scaled(coefficient(ring.base, rng)) for _ in range(2))
    return ring.normal(u + term() * ring.generators[w])


@every_base
def test_a_product_of_known_primes_gives_them_back(base):
    for seed in range(SEEDS):
        rng, ring = Random(seed), space(base, ["dp", "ds"][seed % 2])
        primes = [prime(ring, rng, 1) for _ in range(3)]
        primes += [primes[0], ring.generators[1]]
        f = ring.product(primes)
        found = ring.factor(f)
        assert dict(found.factors) == Counter(primes)
        assert found.unit * ring.product(p**e for p, e in found.factors) == f


@every_base
def test_the_gcd_is_the_product_of_the_common_primes(base):
    for seed in range(SEEDS):
        rng, ring = Random(seed), space(base, ["lp", "ds"][seed % 2])
        p, q, r, s = (prime(ring, rng) for _ in range(4))
        common = ring.product((Counter([p, q, r]) & Counter([p, q, s])).elements())
        assert ring.gcd(p * q * r, p * q * s) == ring.normal(common)
        assert ring.try_divide(p * q * r, p * q) == r
        assert ring.try_divide(p * q + ring.one, p) is None


@every_base
def test_the_resultant_is_that_of_the_subresultant_sequence(base):
    rng, ring = Random(0), space(base)
    x = ring.generators[0]
    f, g = prime(ring, rng, 1) + x**3, prime(ring, rng, 1) * x + ring.one
    assert ring.resultant(f, g, 0) == PolynomialRing.resultant(ring, f, g, 0)


@every_base
def test_long_products_are_those_term_by_term(base):
    rng, ring = Random(1), space(base, "ds")
    f = prime(ring, rng)
    plain = SparseMultivariate(f.terms())
    square = plain * plain
    found = f * (ring.one - f**4) + f**4 * ring.generators[0]
    x = SparseMultivariate(ring.generators[0].terms())
    expected = ring.from_terms((plain - plain * square * square + square * square * x).coefficients.items())
    assert len(found) == len(expected)
    assert pickle.loads(pickle.dumps(found)).terms() == expected.terms()


@every_base
def test_gcds_in_one_variable(base):
    rng, ring = Random(2), univariate_polynomials(base, "x")
    f, g = (ring.from_terms((k, coefficient(base, rng)) for k in range(4)) for _ in range(2))
    assert ring.gcd(f * g, f * (g * ring.x + ring.one)) == ring.normal(f)


@pytest.mark.parametrize("name", ["Q(i)", "GF(27)"])
def test_a_norm_from_a_larger_field_is_prime(name):
    """It splits modulo half of all primes, and on half of all lines. Neither field has a square root of 2."""
    ring = space(BASES[name])
    x, y, z = ring.generators
    a = ring.constant(ring.base.generator)
    primes = [(x + a * y + z**2) ** 2 - ring.from_int(2) * (y * z + a) ** 2, x**2 - y * z**3 + a]
    assert dict(ring.factor(ring.product(primes)).factors) == dict.fromkeys(map(ring.normal, primes), 1)


@pytest.mark.parametrize("name", ["Z", "Z[i]", "GF(4)"])
def test_the_fallbacks_for_any_domain(name):
    ring = space(BASES[name])
    x, y, z = ring.generators
    p, q = x * y + z + ring.one, x**2 + y
    assert {ring.normal(g): e for g, e in recursive_prime_powers(p * q**2)} == {p: 1, q: 2}
    assert ring.normal(recursive_gcd(p * q, p * (q + z))) == p


def test_a_field_with_no_good_point_and_inseparable_factors():
    ring = space(GF4)
    x, y, z = ring.generators
    a = ring.constant(GF4.generator)
    primes = {
        x + y**4 + y + a: 1,
        x + a: 1,
        x**2 + x * (y**4 + y) + a * (y**4 + y) ** 2: 1,
        x**2 + a * z: 3,
        y + a * z: 4,
    }
    f = ring.product(p**e for p, e in primes.items())
    assert dict(ring.factor(f).factors) == {ring.normal(p): e for p, e in primes.items()}
    assert ring.gcd((x**4 + x) * (x + a * y), (y**4 + y) * (x + a * y)) == x + a * y


def test_long_coefficients_in_a_field_of_high_degree():
    """A remainder sequence needs minutes for Trager's gcds here."""
    rng, ring = Random(0), space(extension(QQ, -1, -1, *[0] * 10, 1))
    x, a = ring.generators[0], ring.constant(ring.base.generator)
    f, g = (
        x**3 + ring.sum(ring.from_int(rng.getrandbits(40)) * a**j * x**k for j in (0, 5, 11) for k in range(3))
        for _ in range(2)
    )
    assert dict(ring.factor(f * g).factors) == {f: 1, g: 1}


@pytest.mark.parametrize("below", [2**31, (sys.maxsize + 1) // 2])
@pytest.mark.parametrize("name", ["Q(i)", "cubic, not integral"])
def test_unlucky_primes_are_passed_over(name, below):
    ring = space(BASES[name])
    x, y, z = ring.generators
    primes = modular.Reduction(ring.flint_form, ring.to_flint(x)).primes(below)
    p, q, r = (ring.from_int(next(primes).p) for _ in range(3))
    h = x * y + ring.constant(ring.base.generator) * z + r**3
    assert ring.gcd(h * (x + y), h * (x + y + p * r)) == h
    assert ring.gcd(h * (q * x + y), h * (x + z)) == h
    assert ring.gcd(h, h + p * q) == ring.one
    factors = [h, x**2 - y**2 + p * z**2, q * x**2 + y * z + ring.one]
    assert dict(ring.factor(ring.product(factors)).factors) == dict.fromkeys(map(ring.normal, factors), 1)
