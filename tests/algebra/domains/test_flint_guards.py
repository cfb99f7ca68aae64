"""With the thresholds lowered, small polynomials take the ways of huge ones, and FLINT's own results can judge them."""

from random import Random

import pytest
from flint import fmpq_mpoly_ctx, fmpz_mpoly_ctx, nmod_mpoly_ctx
from flint.utils.flint_exceptions import DomainError

from bezout.domains import QQ, integers_modulo
from bezout.domains.flint_support import guards as flint_guards
from bezout.errors import LimitExceeded
from bezout.groebner import groebner_basis, high_powers, normal_forms
from bezout.groebner.remainders import remainder_modulo
from bezout.polynomials import Ordering, polynomial_ring

NAMES = ("x", "y", "z")
CONTEXTS = [fmpz_mpoly_ctx.get(NAMES), fmpq_mpoly_ctx.get(NAMES, "degrevlex"), nmod_mpoly_ctx.get(NAMES, modulus=5)]
over_each_ring = pytest.mark.parametrize("context", CONTEXTS, ids=["Z", "Q", "Z/5"])


def triples(context):
    rng = Random(0)

    def polynomial(strides):
        used = [rng.random() < 0.6 for _ in NAMES]
        exponents = [tuple(s * u * rng.randint(0, 2) for s, u in zip(strides, used, strict=True)) for _ in range(3)]
        f = context.from_dict({a: rng.choice([-6, -2, -1, 1, 3, 4]) for a in exponents})
        f *= rng.choice(context.gens()) ** rng.choice([0, 0, 9])
        return f / rng.randint(1, 3) if isinstance(context, fmpq_mpoly_ctx) else f

    for _ in range(400):
        strides = [rng.choice([1, 1, 7]) for _ in NAMES]
        yield polynomial(strides), polynomial(strides), polynomial(strides)


@over_each_ring
def test_a_sparse_gcd_is_flints(context, monkeypatch):
    monkeypatch.setattr("bezout.limits.DEGREE", 4)
    for f, g, h in triples(context):
        assert flint_guards.gcd(f * h, g * h) == (f * h).gcd(g * h)
        assert flint_guards.gcd(-2 * f, 4 * f) == (2 * f).gcd(4 * f)
    x, _, _ = context.gens()
    with pytest.raises(LimitExceeded):
        flint_guards.gcd(x**5 + 1, x + 1)


@over_each_ring
def test_a_trial_on_a_line_changes_no_quotient(context, monkeypatch):
    monkeypatch.setattr(flint_guards, "_LONG_QUOTIENT", 0)
    for f, g, h in triples(context):
        assert flint_guards.quotient(f * g, g) == f
        try:
            expected = (f * g + h) / g
        except DomainError:
            expected = None
        assert flint_guards.quotient(f * g + h, g) == expected


@over_each_ring
def test_resultants_and_factors_are_flints(context):
    for f, g, _ in triples(context):
        assert flint_guards.resultant(f, g, 0) == f.resultant(g, 0)
        assert sorted(map(str, flint_guards.prime_powers(f))) == sorted(str((p, int(e))) for p, e in f.factor()[1])


@over_each_ring
def test_a_sparse_resultant_is_flints(context, monkeypatch):
    monkeypatch.setattr("bezout.limits.DEGREE", 2)
    x, y, z = context.gens()
    f, g, h = x**2 * y + 3 * x + z, 2 * x + y, x**5 * y - x + z
    spread = [k.compose(x**3, y, z) for k in (f, g)]
    for a, b in [(x**3 * g, f), (g, x**3 * f), (g, x**3), (x**3, x * g), spread, (h, h + y), (h, h + x), (h, h)]:
        assert flint_guards.resultant(a, b, 0) == a.resultant(b, 0)
    with pytest.raises(LimitExceeded):
        flint_guards.resultant(h, g, 0)


@pytest.mark.parametrize("field", [QQ, integers_modulo(7)])
@pytest.mark.parametrize("ordering", ["dp", "lp", "rp"])
def test_squaring_gives_the_normal_form(field, ordering, monkeypatch):
    for name in ("_HIGH_DEGREE", "_DEGREES_FOR_A_TERM"):
        monkeypatch.setattr(high_powers, name, 0)
    monkeypatch.setattr(high_powers, "_TRIAL", -(10**9))
    ring, rng = polynomial_ring(field, NAMES[:2], Ordering.simple(ordering, 2)), Random(0)
    x, y = ring.generators
    for _ in range(20):
        basis = groebner_basis(ring, [x**3 + ring.random(rng), y * ring.random(rng)])
        f = x**11 * ring.random(rng) + y**9
        assert [remainder_modulo(ring, basis)(f)] == normal_forms([f], basis, proof=True)
