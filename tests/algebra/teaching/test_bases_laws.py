"""Division, Mora's normal form and Buchberger's algorithm are true line by line."""

from itertools import combinations

import pytest
from hypothesis import given

from bezout.domains import QQ, integers_modulo
from bezout.groebner import groebner_basis, normal_form
from bezout.ideals import Ideal
from bezout.layout import Notation, describe, to_text
from bezout.polynomials import Block, Ordering, polynomial_ring
from bezout.polynomials.monomials import are_coprime, divides, lcm
from bezout.teaching.workings.bases.buchberger import Passage, buchberger_trace
from bezout.teaching.workings.bases.division import division_steps, ecart, spoly
from bezout.teaching.workings.bases.staircase import staircase
from tests.support.randomness import rngs

GLOBAL = [Ordering.simple(kind, 2) for kind in ("lp", "dp", "Dp")]
NOT_GLOBAL = [Ordering.simple("ds", 2), Ordering.simple("ls", 2), Ordering((Block("dp", 1), Block("ds", 1)))]


def sample(ordering, rng, count):
    """Polynomials through the origin, so that few are units."""
    ring = polynomial_ring(rng.choice([QQ, integers_modulo(7)]), ("x", "y"), ordering)
    exponents = [(i, j) for i in range(4) for j in range(4 - i) if i + j]

    def polynomial():
        return ring.from_terms(
            (a, ring.base.from_int(rng.choice([-2, -1, 1, 3]))) for a in rng.sample(exponents, rng.randint(2, 3))
        )

    return ring, [polynomial() for _ in range(count)]


def combination(ring, quotients, divisors):
    return ring.sum(q * g for q, g in zip(quotients, divisors, strict=True))


@pytest.mark.parametrize("ordering", GLOBAL, ids=str)
@given(rngs)
def test_division(ordering, rng):
    ring, (a, b, *G) = sample(ordering, rng, 4)
    division = division_steps(h := a * b, G)
    for i, multiplier, rest in division.steps:
        assert len(multiplier) == 1
        assert rest == h - multiplier * G[i]
        h = rest
    assert a * b == combination(ring, division.quotients, G) + division.remainder
    assert not any(divides(g.leading_monomial, m) for g in G for m, _ in division.remainder.terms())


@pytest.mark.parametrize("ordering", NOT_GLOBAL, ids=str)
@given(rngs)
def test_moras_normal_form_follows_algorithm_1_10(ordering, rng):
    ring, (f, *G) = sample(ordering, rng, 3)
    mora, h, T = division_steps(f, G), f, list(G)
    for k, _, rest, kept in mora.steps:
        T_h = [g for g in T if divides(g.leading_monomial, h.leading_monomial)]
        assert T[k] in T_h
        assert ecart(T[k]) == min(map(ecart, T_h))
        assert kept == (ecart(T[k]) > ecart(h))
        assert rest == spoly(h, T[k])
        T, h = T + [h] * kept, rest
    unit, *quotients = mora.cofactors
    assert unit.leading_term == ring.one
    assert unit * f == combination(ring, quotients, G) + h
    assert not h or not any(divides(g.leading_monomial, h.leading_monomial) for g in G)
    leads = [ordering.key((q * g).leading_monomial) for q, g in zip(quotients, G, strict=True) if q]
    assert all(lead <= ordering.key(f.leading_monomial) for lead in leads)


@pytest.mark.parametrize("ordering", GLOBAL + NOT_GLOBAL, ids=str)
@given(rngs)
def test_buchberger_accounts_for_every_pair(ordering, rng):
    ring, generators = sample(ordering, rng, rng.randint(2, 3))
    run = buchberger_trace(ring, generators)
    g = dict(enumerate(run.basis, 1))
    assert sorted((pair.i, pair.j) for pair in run.pairs) == list(combinations(g, 2))
    known = list(generators)
    for pair in run.pairs:
        a, b = g[pair.i].leading_monomial, g[pair.j].leading_monomial
        if pair.criterion == "product":
            assert are_coprime(a, b)
        elif pair.criterion == "chain":
            assert pair.via not in (pair.i, pair.j)
            assert divides(g[pair.via].leading_monomial, lcm(a, b))
        else:
            assert pair.spoly == spoly(g[pair.i], g[pair.j])
            if ordering.is_global:
                assert not normal_form(pair.spoly - pair.remainder, groebner_basis(ring, known))
            else:
                assert pair.remainder == division_steps(pair.spoly, known).h[-1]
            assert bool(pair.added) == bool(pair.remainder)
            if pair.added:
                assert not any(divides(h.leading_monomial, pair.remainder.leading_monomial) for h in known)
                known.append(ring.conventional(pair.remainder))
    assert known == list(run.basis)
    assert sorted(h.leading_monomial for h in run.minimal) == staircase(Ideal.of(ring, generators)).corners
    if ordering.is_global:
        assert not any(normal_form(spoly(f, h), run.reduced) for f, h in combinations(run.reduced, 2))
        assert not any(normal_form(f, run.reduced) for f in generators)


@pytest.mark.parametrize("ordering", [GLOBAL[0], GLOBAL[1], NOT_GLOBAL[0]], ids=str)
@given(rngs)
def test_the_variants_of_buchberger(ordering, rng):
    ring, generators = sample(ordering, rng, 2)
    variants = ["full", *rng.sample(["monic", "no criteria"], rng.randrange(3))]
    run, default = buchberger_trace(ring, generators, *variants), buchberger_trace(ring, generators)
    g = dict(enumerate(run.basis, 1))
    assert sorted((pair.i, pair.j) for pair in run.pairs) == list(combinations(g, 2))
    assert "no criteria" not in variants or not any(pair.criterion for pair in run.pairs)
    for pair in (pair for pair in run.pairs if not pair.criterion):
        u, v = pair.multipliers
        assert pair.spoly == u * g[pair.i] - v * g[pair.j] == pair.division.f
        assert pair.remainder == (pair.division.steps[-1].rest if pair.division.steps else pair.spoly)
    if "monic" in variants:
        assert all(f.leading_coefficient == ring.base.one for f in (*run.basis, *(run.reduced or ())))
    passage = Passage(run)
    assert sorted([*run.kept, *dict(passage.dropped())]) == list(g)
    assert all(divides(g[k].leading_monomial, g[i].leading_monomial) for i, k in passage.dropped())
    assert [f.leading_monomial for f in run.minimal] == [f.leading_monomial for f in default.minimal]
    if ordering.is_global:
        assert tuple(map(ring.conventional, run.reduced)) == default.reduced
        assert tuple(ring.conventional(division.remainder) for division in passage.divisions()) == default.reduced
    assert to_text(describe(run, Notation()), Notation()).count("Drop ") == len(g) - len(run.minimal)
