"""The workings of factoring, residues, real roots and rational functions are true line by line."""

import pickle
from itertools import combinations, pairwise

import pytest
from flint import fmpq, fmpz
from hypothesis import assume, given, settings

from bezout.domains import QQ, ZZ, integers_modulo, residue_ring, univariate_polynomials
from bezout.domains.extensions.complexes import ZI
from bezout.domains.extensions.finite_fields import finite_field
from bezout.domains.fractions import fraction_field
from bezout.domains.numbers.reconstruction import chinese_remainder
from bezout.errors import BadValue
from bezout.euclid.square_free import Round, square_free_factors, square_free_part
from bezout.layout import Notation, describe, to_text
from bezout.teaching.workings.factoring.finite_fields import berlekamp_steps, distinct_degree_steps
from bezout.teaching.workings.factoring.hensel import hensel_steps
from bezout.teaching.workings.factoring.square_free import square_free_steps
from bezout.teaching.workings.rational_functions.hermite import hermite_steps
from bezout.teaching.workings.rational_functions.partial_fractions import partial_fraction_steps
from bezout.teaching.workings.residues.chinese_remainder import chinese_remainder_steps
from bezout.teaching.workings.residues.reconstruction import reconstruction_steps
from bezout.teaching.workings.sturm import Isolation, sturm_steps
from tests.support.randomness import rngs

Q_A = univariate_polynomials(QQ, "a")
FIELDS = {
    "Q": QQ,
    "Q(a)": residue_ring(Q_A, Q_A.x**2 - 2),
    "F2": integers_modulo(2),
    "F3": integers_modulo(3),
    "F4": finite_field(2, 2),
    "F9": finite_field(3, 2),
    "F32003": integers_modulo(32003),
}
RINGS = {name: univariate_polynomials(field, "x") for name, field in FIELDS.items()}
DOMAINS = {"Z": ZZ, "Z[i]": ZI, **RINGS}
few = settings(max_examples=12)


def among(names):
    return pytest.mark.parametrize("ring", [DOMAINS[name] for name in names.split()], ids=names.split())


def proper(ring, rng):
    """Neither zero nor a unit."""
    while not (a := ring.random(rng)) or ring.is_unit(a):
        pass
    return a


def with_powers(ring, rng, exponents=(1, 2, 3)):
    return ring.product(ring.power(proper(ring, rng), rng.choice(exponents)) for _ in range(2))


def shown(record):
    """The record, after it has been laid out, taken apart and saved."""
    copy = pickle.loads(pickle.dumps(record))
    assert to_text(describe(copy, Notation()), Notation()) == to_text(describe(record, Notation()), Notation())
    assert list(copy.parts()) == list(record.parts())
    return record


@among("Q Q(a) F2 F3 F4 F9")
@few
@given(rngs)
def test_square_free_factorisation(ring, rng):
    f = with_powers(ring, rng, (1, 2, 3, 4) if ring.characteristic else (1, 2))
    run = shown(square_free_steps(ring, f))
    factors = square_free_factors(run.steps)
    assert f == run.constant * ring.product(ring.power(g, e) for g, e in factors)
    assert all(ring.gcd(g, ring.derivative(g)) == ring.one for g, _ in factors)
    assert all(ring.gcd(g, h) == ring.one and e < k for (g, e), (h, k) in combinations(factors, 2))
    for step in run.steps:
        if isinstance(step, Round):
            assert step.y == ring.gcd(step.w, step.c)
            assert step.w == step.y * (step.factor or ring.one)


@among("F2 F3 F4 F9 F32003")
@few
@given(rngs)
def test_both_methods_find_the_primes_over_a_finite_field(ring, rng):
    f, q = square_free_part(ring, ring.product(proper(ring, rng) for _ in range(3))), ring.base.size
    berlekamp, by_degrees = shown(berlekamp_steps(ring, f)), shown(distinct_degree_steps(ring, f))
    assert berlekamp.factors == by_degrees.factors
    assert ring.product(berlekamp.factors) == f
    assert len(berlekamp.basis) == len(berlekamp.factors) == len(ring.factor(f).factors)
    assert all(ring.degree(ring.remainder(v, p)) < 1 for v in berlekamp.basis for p in berlekamp.factors)
    assert all(ring.product(g for _, g in gcds) == u for u, _, gcds in berlekamp.splits)
    if q < 10:
        assert all(ring.divides(f, ring.power(ring.x, q * i) - h) for i, h in enumerate(berlekamp.powers))
    for d, _, _, g in by_degrees.rounds:
        assert g == ring.product(p for p in by_degrees.factors if ring.degree(p) == d)


@pytest.mark.parametrize(("R", "p"), [(ZZ, fmpz(2)), (ZZ, fmpz(7)), (ZI, ZI.from_int(3)), (Q_A, Q_A.x)], ids=str)
@few
@given(rngs)
def test_hensel_lifting(R, p, rng):
    ring = univariate_polynomials(R, "x")
    g, h, e = (ring.from_terms((k, c) for k in range(2) if (c := R.random(rng))) for _ in range(3))
    lead = ring.constant(rng.choice([R.one, R.one + p + p]))
    g, h = g + ring.power(ring.x, 2), h + lead * ring.power(ring.x, 2)
    f = g * h + ring.constant(p) * e * ring.from_int(is_disturbed := rng.randrange(2))
    try:
        run = shown(hensel_steps(ring, f, g, h, p, precision := 5 if is_disturbed or R is Q_A else 24))
    except BadValue as error:
        assume("not coprime" not in str(error))
        raise
    assert ring.divides(ring.constant(p), run.lifts[0].s * g + run.lifts[0].t * h - ring.one)
    for k, G, H, s, t, *_ in shown(hensel_steps(ring, f, g, h, p, precision, "quadratic")).lifts:
        assert run.lifts[k - 1][:3] == (k, G, H)
        assert ring.divides(ring.constant(R.power(p, k)), s * G + t * H - ring.one)
    assert k == precision
    for k, G, H, *_ in run.lifts:
        assert ring.divides(ring.constant(R.power(p, k)), f - G * H)
        assert ring.divides(ring.constant(p), G - g)
        assert ring.is_unit(ring.constant(ring.leading_coefficient(H)))
        assert ring.degree(G) == ring.degree(H) == 2
    if not is_disturbed and R is not Q_A:
        assert ring.degree(run.true_factor()) == 2
        assert ring.divides(run.true_factor(), h)


@among("Z Z[i] Q F3 F4")
@few
@given(rngs)
def test_congruences_are_solvable_exactly_if_each_two_agree(ring, rng):
    common, x = rng.choice([ring.one, proper(ring, rng)]), ring.random(rng) * ring.random(rng)
    moduli = [proper(ring, rng) * common for _ in range(3)]
    residues = [ring.remainder(x, m) + ring.from_int(rng.random() < 0.2) for m in moduli]
    solution = shown(chinese_remainder_steps(ring, residues, moduli)).solution
    pairs = list(zip(residues, moduli, strict=True))
    assert bool(solution) == all(ring.divides(ring.gcd(m, n), a - b) for (a, m), (b, n) in combinations(pairs, 2))
    if solution:
        assert all(ring.divides(m, solution[0] - a) for a, m in pairs)
        assert solution[1] == ring.lcm(ring.lcm(*moduli[:2]), moduli[2])
        if ring is ZZ:
            assert solution[0] == chinese_remainder([*map(int, residues)], [abs(int(m)) for m in moduli])


@pytest.mark.parametrize("bound", [None, 0, 1, 5])
def test_reconstruction_finds_just_the_fractions_that_a_search_finds(bound):
    for m in (12, 13, 50, 51):
        for a in range(m):
            run = reconstruction_steps(ZZ, fmpz(a), fmpz(m), bound)
            pairs = [(r, t) for r in range(-run.N, run.N + 1) for t in range(1, run.D + 1) if fmpz(t).gcd(m) == 1]
            found = {fmpq(r, t) for r, t in pairs if (r - a * t) % m == 0}
            assert found == ({fmpq(*run.fraction)} if run.fraction else set())


@among("Q Q(a) F3 F4")
@few
@given(rngs)
def test_a_rational_function_is_recovered_from_its_series(ring, rng):
    n, d = proper(ring, rng), ring.one + ring.x * ring.random(rng)
    m = ring.power(ring.x, ring.degree(n) + ring.degree(d) + 1)
    series = n * ring.sum(ring.power(ring.one - d, k) for k in range(ring.degree(m)))
    r, t = shown(reconstruction_steps(ring, series, m, ring.degree(n))).fraction
    assert r * d == n * t


@given(rngs)
def test_sturm_counts_known_roots_also_at_the_ends(rng):
    ring, grid = RINGS["Q"], [fmpq(k, 2) for k in range(-5, 6)]
    roots = rng.choices(grid, k=rng.randrange(6))
    f = ring.product(ring.x - r for r in roots) * (ring.x**2 + rng.randint(1, 3)) * rng.choice([1, -3])
    a, b = sorted(rng.sample(grid, 2))
    assert shown(sturm_steps(ring, f, ring.constant(a), ring.constant(b))).count == len(
        {r for r in roots if a < r <= b}
    )
    run = sturm_steps(ring, f)
    pieces = [(a.x, b.x) for a, b in pairwise(shown(Isolation(run)).steps().points) if a.changes > b.changes]
    assert run.count == len(pieces)
    assert all(a < r <= b for (a, b), r in zip(pieces, sorted(set(roots)), strict=True))


@among("Z Z[i] Q Q(a) F3 F4")
@few
@given(rngs)
def test_partial_fractions(ring, rng):
    n, d, K = ring.random(rng) * ring.random(rng), with_powers(ring, rng, (1, 2)), fraction_field(ring)
    run = shown(partial_fraction_steps(ring, n, d))
    assert run.result.total(K) == K.fraction(n, d)
    assert all(ring.is_prime(p) and ring.euclidean_size(a) < ring.euclidean_size(p) for a, p, _ in run.result.terms)
    for n, p, e, d, a, b, expansion in run.steps:
        assert n == a * d + b * ring.power(p, e)
        assert expansion.total(K) == K.fraction(a, ring.power(p, e))


@among("Q Q(a)")
@settings(max_examples=8)
@given(rngs)
def test_hermite_reduction(ring, rng):
    n, d, K = ring.random(rng) * ring.random(rng), with_powers(ring, rng), fraction_field(ring)

    def derivative(a, b):
        return K.fraction(ring.derivative(a) * b - a * ring.derivative(b), b * b)

    run = shown(hermite_steps(ring, n, d))
    assert derivative(*K.parts(run.rational.total(K))) + run.integrand.total(K) == K.fraction(n, d)
    above, below = K.parts(run.integrand.total(K))
    assert ring.degree(above) < ring.degree(below)
    assert ring.gcd(below, ring.derivative(below)) == ring.one
    for a, v, k, s, t, u, b in run.steps:
        assert a == s * ring.derivative(v) + t * v
        lower = ring.power(v, k - 1)
        assert K.fraction(a, lower * v) == derivative(u, lower) + K.fraction(b, lower)
