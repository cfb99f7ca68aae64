from random import Random

import pytest

from bezout.curves.extensions import mapped
from bezout.curves.fields import value_at
from bezout.curves.multiplicity import multiplicity_at
from bezout.domains import QQ
from bezout.errors import BadValue, NotSupported
from bezout.polynomials.parameters import rational_functions
from bezout.teaching.workings.curves.intersection import intersect_curves
from bezout.teaching.workings.curves.steps import intersection_steps, multiplicity_steps
from tests.support.curves import FIELDS, SEEDS, form, plane, projective_image


def coprime_pair(ring, rng, low):
    pairs = iter(lambda: (form(ring, rng, low, 3), form(ring, rng, low, 1), form(ring, rng, low, 2)), None)
    tangent = ((f, f + h**2 if rng.random() < 0.5 else g) for f, h, g in pairs)
    return next((f, g) for f, g in tangent if min(f.degree(), g.degree()) > 0 and ring.gcd(f, g).is_constant)


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize("seed", SEEDS)
def test_the_multiplicities_survive_a_projective_map_and_the_working_has_them(field, seed):
    f, g = coprime_pair(plane(FIELDS[field]), Random(seed), 0)
    steps = intersection_steps(f, g)
    finite, infinite = steps.result.multiplicities
    moved = intersect_curves(*(projective_image(h, Random(seed)) for h in (f, g)), (0, 1, 2)).multiplicities
    assert sorted(finite + infinite) == sorted(moved[0] + moved[1])
    assert sum(finite + infinite) == f.degree() * g.degree()
    if not steps.lacks_shear:
        fibres = (steps.second or steps.first).fibres
        assert sorted((fibre.exponent for fibre in fibres for _ in range(fibre.P.degree())), reverse=True) == finite


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize("seed", SEEDS)
def test_each_line_of_fultons_derivation_has_the_same_value(field, seed):
    k = FIELDS[field]
    f, g = coprime_pair(plane(k), Random(seed), 1)
    [origin] = [p for p in intersect_curves(f, g).finite if not p.X and not p.Y]
    for step in multiplicity_steps(f, g, [k.zero, k.zero]).steps:
        assert (
            step.known + sum(c * multiplicity_at(a, b, k.zero, k.zero) for c, a, b in step.open) == origin.multiplicity
        )


def test_a_shared_component_matters_only_through_the_point():
    ring = plane(QQ)
    x, y = ring.generators
    assert multiplicity_steps(y * (x - ring.one), (y - x**3) * (x - ring.one), [QQ.zero] * 2).multiplicity == 3
    with pytest.raises(BadValue, match="infinite"):
        multiplicity_steps(x * y, x * (y - x), [QQ.zero] * 2)


@pytest.mark.parametrize("field", ["Q", "F3", "F101"])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_value_is_special_exactly_if_the_answer_changes_there(field, seed):
    k, rng = FIELDS[field], Random(seed)
    K = rational_functions(k, ("t",))
    ring, t = plane(K), K.generators[0]
    d = rng.randint(1, 2)
    pencils = iter(
        lambda: [form(ring, rng, 0, e) + form(ring, rng, 0, rng.randint(0, e)).scaled(t) for e in (2, d)], None
    )
    f, g = next(pair for pair in pencils if all(pair))
    generic = intersect_curves(f, g)
    reported = [value_at(K, s.value, k, {}) for s in generic.special if s.value is not None]
    for c in [*reported, *map(k.from_int, range(-3, 4))]:
        curves = [mapped(h, k, lambda a, c=c: value_at(K, a, k, {"t": c})) for h in (f, g)]
        there = all(curves) and intersect_curves(*curves)
        is_same = there and (there.degrees, there.multiplicities) == (generic.degrees, generic.multiplicities)
        assert (c in reported) != is_same


def test_the_tangents_of_a_circle_and_those_of_the_dual_conic():
    K = rational_functions(QQ, ("a", "b"))
    ring, (a, b) = plane(K), K.generators
    x, y = ring.generators
    found = intersect_curves(x**2 + y**2 - ring.one, y - x.scaled(a) - ring.constant(b))
    assert {s.condition: s.changes for s in found.special} == {
        a * a + K.one: ("points go to infinity",),
        a * a - b * b + K.one: ("points come together",),
    }


def test_an_inseparable_point_is_refused():
    K = rational_functions(FIELDS["F2"], ("t",))
    x, y = plane(K).generators
    with pytest.raises(NotSupported, match="inseparable"):
        intersect_curves(x**2 - x.ring.constant(K.generators[0]), y)
