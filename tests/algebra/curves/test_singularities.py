import pickle
from math import gcd
from random import Random

import pytest

from bezout.curves.genus import genus_of_ideal
from bezout.curves.points import order
from bezout.curves.singularities import resolved
from bezout.domains import QQ
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.teaching.workings.curves.branches import puiseux_branches
from bezout.teaching.workings.curves.parametrisation import parametrise
from bezout.teaching.workings.curves.singularities import singular_points
from tests.support.curves import FIELDS, SEEDS, form, plane, projective_image, singular_curve, text
from tests.support.oracles import needs, singular_prints

R = plane(QQ)
x, y = R.generators
one, two, four = map(R.from_int, (1, 2, 4))


def invariants(found):
    """Those of each point over the algebraic closure, and those of the curve."""
    each = [(p.points.multiplicity, p.delta, p.branches, p.type) for p in found.points for _ in range(p.points.count)]
    return sorted(each, key=str), found.genus, found.components


@pytest.mark.parametrize(
    ("f", "name", "milnor", "delta", "branches"),
    [
        (x * y, "A1", 1, 1, 2),
        (y**2 - x**7, "A6", 6, 3, 1),
        ((y - x**2) ** 2 + x**8, "A7", 7, 4, 2),
        (x**3 + y**3, "D4", 4, 3, 3),
        (x**2 * y + y**6, "D7", 7, 4, 2),
        (x**3 + y**4, "E6", 6, 3, 1),
        (x**3 + x * y**3, "E7", 7, 4, 2),
        (x**3 + y**5, "E8", 8, 4, 1),
        (x**3 + y**6, "", 10, 6, 3),
        ((y**2 - x**3) ** 2 - four * x**5 * y - x**7, "", 16, 8, 1),
        ((y**2 - two * x**2) ** 2 - x**5, "", 11, 6, 2),
    ],
)
def test_the_numbers_of_known_singularities(f, name, milnor, delta, branches):
    [origin] = [p.parts() for p in singular_points(f).points if not p.points.X and not p.points.Y]
    assert [origin[key] for key in ("name", "milnor", "delta", "branches")] == [name, milnor, delta, branches]


@pytest.mark.parametrize("field", ["F2", "F3"])
def test_delta_of_a_binomial_does_not_depend_on_the_characteristic(field):
    u, v = plane(FIELDS[field]).generators
    for a, b in [(a, b) for a in range(2, 7) for b in range(2, 10) if gcd(a, b) % FIELDS[field].characteristic]:
        assert resolved(u**a - v**b) == (((a - 1) * (b - 1) + gcd(a, b) - 1) // 2, gcd(a, b))


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize("seed", SEEDS)
def test_the_invariants_obey_milnor_and_survive_a_projective_map(field, seed):
    rng = Random(seed)
    f = singular_curve(plane(FIELDS[field]), rng)
    found = pickle.loads(pickle.dumps(singular_points(f)))
    for p in found.points:
        assert sum(lines.form.degree() * lines.multiplicity for lines in p.tangents) == p.points.multiplicity
        excess = 1 if p.milnor is None else p.milnor - (2 * p.delta - p.branches + 1)
        assert excess >= 0 if f.ring.characteristic else excess == 0
    assert found.genus + found.components >= 1
    assert invariants(singular_points(projective_image(f, rng), (0, 1, 2))) == invariants(found)


@pytest.mark.parametrize(
    ("field", "curve", "components", "genus"),
    [
        ("Q", lambda x, y, one: x**2 + y**2, 2, -1),
        ("Q", lambda x, y, one: x**3 - one - one, 3, -2),
        ("Q", lambda x, y, one: (y**2 - x**3) ** 2 + x**2, 2, 1),
        ("Q", lambda x, y, one: (y**2 - x**3 - one) * (x**2 + y**2), 3, -1),
        ("Q", lambda x, y, one: (x**2 + one) ** 2 - y**3, 1, 1),
        ("F2", lambda x, y, one: x**2 + x * y + y**2, 2, -1),
        ("F2", lambda x, y, one: y**2 + y + x**5, 1, 2),
        ("F3", lambda x, y, one: (y - x**2) ** 2 + one, 2, -1),
    ],
)
def test_components_are_counted_over_the_algebraic_closure(field, curve, components, genus):
    ring = plane(FIELDS[field])
    found = singular_points(curve(*ring.generators, ring.one))
    assert (found.components, found.genus) == (components, genus)


@needs("Singular")
@pytest.mark.parametrize("field", ["Q", "F101"])
def test_the_genus_agrees_with_singular(field):
    ring = plane(FIELDS[field])
    curves = [singular_curve(ring, Random(seed)) for seed in range(2 * len(SEEDS))]
    script = "".join(f"genus(ideal({text(f)}));" for f in curves)
    expected = singular_prints(f'LIB "normal.lib"; ring r = {ring.characteristic},(x,y),dp; {script} quit;').split()
    assert [str(genus_of_ideal(Ideal.of(ring, [f]))) for f in curves] == expected


@pytest.mark.parametrize("field", ["Q", "F2", "F101"])
def test_the_genus_of_curves_in_space(field):
    ring = plane(FIELDS[field], "xyz")
    u, v, w = ring.generators
    assert genus_of_ideal(Ideal.of(ring, [v - u**2, w - u**3])) == 0
    assert genus_of_ideal(Ideal.of(ring, [w - u * v, v**2 + v - u**5])) == 2
    assert genus_of_ideal(Ideal.of(ring, [u * v, u * w, v * w])) == -2
    assert genus_of_ideal(Ideal.of(ring, [(u**3 + v**3 + w**3) ** 2])) == 1
    with pytest.raises(BadValue, match="dimension 1 and 2"):
        genus_of_ideal(Ideal.of(ring, [u * v, u * w]))


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize("seed", SEEDS)
def test_the_series_solve_the_equation_and_are_as_many_as_the_branches(field, seed):
    ring = plane(FIELDS[field])
    f = singular_curve(ring, Random(seed))
    try:
        found = puiseux_branches(f, [ring.base.zero] * 2, 4)
    except NotSupported:
        assert 0 < ring.characteristic <= f.degree()
        return
    assert found.count == resolved(found.germ)[1]
    sheets = sum(branch.extension.degree * branch.ramification for branch in found.series)
    assert sheets == found.corners[0][1]
    for branch in found.series:
        h = branch.extension.extended(found.germ)
        X = h.ring.from_terms([((branch.ramification, 0), branch.scale)])
        at = {0: X, 1: h.ring.from_terms(((k, 0), c) for k, c in branch.terms)}
        if branch.error is None:
            assert not h.substitute(at)
        else:  # Newton's correction f/f_y is the first term that was left out.
            assert order(h.substitute(at)) - order(h.derivative(1).substitute(at)) == branch.error


@pytest.mark.parametrize("field", FIELDS)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_parametrisation_lies_on_its_curve_and_has_its_degree(field, seed):
    ring, rng = plane(FIELDS[field]), Random(seed)
    d = rng.randint(2, 4)
    pairs = iter(lambda: (form(ring, rng, d - 1, d - 1), form(ring, rng, d, d)), None)
    F = projective_image(next(a + b for a, b in pairs if a and b and ring.gcd(a, b).is_constant), rng)
    found = parametrise(F, None, (0, 1, 2))
    G = found.point.extension.extended(F)
    image = [G.ring.from_univariate(h, 0) for h in found.pencil.image]
    assert not G.substitute(dict(enumerate(image)))
    assert (max(h.degree() for h in image), G.ring.gcd_of(image).degree()) == (d, 0)
    assert found.point.extension.degree == 1 or field == "Q(sqrt2)"


def test_legendres_method_finds_the_sums_of_two_squares():
    squares = {a * a + b * b for a in range(13) for b in range(13)}
    for n in range(1, 150, 2):
        circle = (x + two * y) ** 2 + (R.from_int(7) * y - one) ** 2 - R.from_int(n)
        assert (parametrise(circle).point.extension.degree == 1) == (n in squares)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: singular_points(x * y**2), "not reduced"),
        (lambda: singular_points(one), "constant"),
        (lambda: puiseux_branches(x * y**2, [QQ.zero] * 2), "not reduced"),
        (lambda: puiseux_branches(x - one, [QQ.zero] * 2), "not on the curve"),
        (lambda: parametrise(x**2 + y**2), "reducible"),
        (lambda: parametrise(x * (y - x**2), [QQ.zero] * 2), "reducible"),
        (lambda: parametrise(y**2 - x**3 - one), "no point of multiplicity 2"),
        (lambda: parametrise(y**2 - x**3, [QQ.one] * 2), "multiplicity 1 at this point"),
    ],
)
def test_a_curve_that_does_not_fit_is_refused_with_the_cause(call, words):
    with pytest.raises(BadValue, match=words):
        call()
