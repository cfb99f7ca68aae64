import re
from dataclasses import replace
from itertools import combinations
from random import Random

import pytest

from bezout.domains import QQ, ZZ, integers_modulo
from bezout.errors import NotSupported
from bezout.groebner import normal_form
from bezout.ideals import Ideal
from bezout.ideals.decomposition import (
    equidimensional_hull,
    equidimensional_parts,
    factorizing_bases,
    minimal_primes,
    noether_normalization,
    primary_decomposition,
    radical,
)
from bezout.ideals.decomposition.splitting import pieces
from bezout.ideals.operations import (
    contains,
    dimension,
    intersection,
    is_unit,
    quotient,
    saturation,
)
from bezout.ideals.staircase import free_variables
from bezout.polynomials import Block, Ordering, polynomial_ring
from tests.support.oracles import needs, singular_prints


def ring_of(field, names, ordering="dp"):
    base = field if not isinstance(field, int) else integers_modulo(field) if field else QQ
    return polynomial_ring(base, tuple(names), Ordering.simple(ordering, len(names)))


def parse(ring, text, **constants):
    """An ideal from Singular's long notation, with integer coefficients."""
    names = dict(zip(ring.names, ring.generators, strict=True), number=ring.from_int)
    names.update({name: ring.constant(c) for name, c in constants.items()})
    code = re.sub(r"(?<![\^\w])(\d+)", r"number(\1)", text).replace("^", "**")
    return Ideal.of(ring, eval(f"[{code}]", names))


def bases(ring, *texts, **constants):
    return [parse(ring, text, **constants).basis() for text in texts]


def random_text(rng, names):
    """Sparse generators with common and repeated factors, so that there are embedded components."""

    def term():
        return "*".join([str(rng.choice((1, 1, -1, 2, 3))), *rng.choices(names, k=rng.randint(0, 2))])

    def factor():
        return "(" + "+".join(f"({term()})" for _ in range(rng.randint(0, 2))) + f"+{rng.choice(names)})"

    pool = [factor().replace("(+", "(") for _ in range(4)] + list(names)
    return ",".join("*".join(rng.choices(pool, k=rng.randint(2, 3))) for _ in range(rng.randint(2, 3)))


def random_cases(characteristic, count):
    rng = Random(characteristic)
    return [random_text(rng, "xyz") for _ in range(count)]


def check_decomposition(ideal):
    components = primary_decomposition(ideal)
    primaries, one = [c.primary for c in components], Ideal.of(ideal.ring, [ideal.ring.one]).basis()
    assert intersection(one, *primaries) == ideal.basis()
    assert len({c.prime for c in components}) == len(components)
    for i, c in enumerate(components):
        assert (c.primary.basis(), c.prime.basis()) == (c.primary, c.prime)
        # An unmixed ideal with a prime radical is primary.
        assert equidimensional_hull(c.primary) == c.primary
        assert contains(c.prime, c.primary.generators)
        assert saturation(c.primary, c.prime) == one
        assert intersection(one, *primaries[:i], *primaries[i + 1 :]) != ideal.basis()
    return components


def test_the_zero_dimensional_example_of_greuel_and_pfister():
    ring = ring_of(0, "xy", "lp")
    components = check_decomposition(parse(ring, "(y^2-1)^2, x^2-(y+1)^3"))
    assert [c.prime for c in components] == bases(ring, "y-1, x^2-8", "y+1, x")
    assert [c.primary for c in components] == bases(ring, "(y-1)^2, x^2-12*y+4", "(y+1)^2, x^2")


def test_a_line_with_an_embedded_point():
    ring = ring_of(0, "xy")
    assert [c.primary for c in check_decomposition(parse(ring, "x^2, x*y"))] == bases(ring, "x", "x^2, y")
    moved = parse(ring, "(x-y^2)^2, (x-y^2)*(y-1)^7")
    assert [c.prime for c in check_decomposition(moved)] == bases(ring, "x-y^2", "x-1, y-1")


def test_the_square_of_a_prime_need_not_be_primary():
    """Northcott's example, the curve (t^3, t^4, t^5)."""
    ring = ring_of(0, "xyz")
    prime = parse(ring, "y^2-x*z, y*z-x^3, z^2-x^2*y")
    assert [c.prime for c in check_decomposition(prime**2)] == [prime.basis(), *bases(ring, "x, y, z")]


def test_a_chain_of_embedded_primes():
    ring = ring_of(0, "xyz", "lp")
    parts = bases(ring, "x+y^3", "(x+y^3)^2, (y-z)^2", "(x+y^3)^3, (y-z)^3, z^2+1")
    ideal = intersection(*parts)
    assert [c.prime for c in check_decomposition(ideal)] == bases(ring, "x+y^3", "x+y^3, y-z", "x+y^3, y-z, z^2+1")
    found = equidimensional_parts(ideal)
    assert [dimension(part) for part in found] == [0, 1, 2]
    assert intersection(*found) == ideal
    assert equidimensional_hull(ideal) == parts[0]


@pytest.mark.parametrize("p", [0, 2])
def test_the_zero_ideal_is_prime_and_the_unit_ideal_has_no_components(p):
    ring = ring_of(p, "xy")
    zero, one = bases(ring, "0", "1")
    assert [(c.primary, c.prime) for c in primary_decomposition(zero)] == [(zero, zero)]
    assert minimal_primes(zero) == equidimensional_parts(zero) == factorizing_bases(zero) == [zero]
    hidden = parse(ring, "x*y-1, x^2")
    for function in (primary_decomposition, minimal_primes, equidimensional_parts, factorizing_bases):
        assert function(hidden) == []
    for function in (radical, equidimensional_hull):
        assert (function(zero), function(hidden)) == (zero, one)


def test_conjugates_that_no_variable_separates():
    ring = ring_of(0, "xyuv")
    assert set(minimal_primes(parse(ring, "x^2-u, y^2-u*v^2"))) == set(bases(ring, "x^2-u, y-x*v", "x^2-u, y+x*v"))
    biquadratic = parse(ring, "x^2-2, y^2-3, u^2-6, v")
    assert set(minimal_primes(biquadratic)) == set(bases(ring, "x^2-2,y^2-3,u-x*y,v", "x^2-2,y^2-3,u+x*y,v"))


@pytest.mark.parametrize("p", [2, 3, 5])
def test_inseparable_extensions(p):
    ring = ring_of(p, "xyuv")
    (field,) = bases(ring, f"x^{p}-u*v^{p + 1}-1, y^{p}-v^{p + 1}-v^{2 * p}")
    assert minimal_primes(field) == [field]
    hidden = parse(ring, f"x^{p}-u^{p + 1}-v^{p + 1}, y^{p}-u^{p + 1}-v^{p + 1}")
    (prime,) = bases(ring, f"x-y, y^{p}-u^{p + 1}-v^{p + 1}")
    assert radical(hidden) == prime
    twisted = parse(ring, f"x^{p}-u^{p + 1}-v^{p + 1}, y^{p}-u^{p}*(u^{p + 1}+v^{p + 1})-v^{p}")
    assert [c.prime for c in check_decomposition(twisted)] == bases(ring, f"y-u*x-v, x^{p}-u^{p + 1}-v^{p + 1}")


def test_a_field_with_fewer_elements_than_the_ideal_has_points():
    """The 64 points of GF(4)^3 are 8 rational ones and 28 conjugate pairs."""
    ring = ring_of(2, "xyz")
    primes = minimal_primes(parse(ring, "x^4-x, y^4-y, z^4-z"))
    assert sorted(max(g.degree() for g in prime.generators) for prime in primes) == [1] * 8 + [2] * 28


@pytest.mark.parametrize("p", [0, 2, 3, 32003])
def test_the_laws_of_decomposition(p):
    for k, text in enumerate(random_cases(p, 8)):
        ideal = parse(ring_of(p, "xyz", "Dp" if k % 4 else "lp"), text)
        components = check_decomposition(ideal)
        primes = [c.prime for c in components]
        isolated = [a for a in primes if not any(b != a and contains(a, b.generators) for b in primes)]
        assert minimal_primes(ideal) == isolated
        if components:
            assert radical(ideal) == intersection(*isolated)
            top = [c.primary for c in components if dimension(c.prime) == dimension(ideal)]
            assert equidimensional_hull(ideal) == equidimensional_parts(ideal)[-1] == intersection(*top)
            parts = factorizing_bases(ideal)
            assert radical(intersection(*parts)) == radical(ideal)
            assert all(ideal.ring.is_prime(g) for part in parts for g in part.generators if g)


def singular_decomposes(p, names, texts):
    """For each ideal, the generators of its radical and then those of each associated prime."""
    script = f'LIB "primdec.lib"; ring r = {p},({",".join(names)}),dp; short = 0; option(redSB); int k; list L;'
    for text in texts:
        script += f"""L = primdecGTZ(ideal({text})); "@" + string(std(radical(ideal({text}))));
            for (k = 1; k <= size(L); k++) {{ string(std(L[k][2])); }}"""
    return [answer.split() for answer in singular_prints(script).split("@")[1:]]


@needs("Singular")
@pytest.mark.parametrize("p", [0, 2, 3, 32003])
def test_radicals_and_associated_primes_agree_with_singular(p):
    ring, texts = ring_of(p, "xyz"), random_cases(p, 30)[8:]
    for text, (root, *primes) in zip(texts, singular_decomposes(p, "xyz", texts), strict=True):
        ideal = parse(ring, text)
        assert [radical(ideal)] == bases(ring, root), text
        assert {c.prime for c in primary_decomposition(ideal)} == set(bases(ring, *primes)) - set(bases(ring, "1"))


def test_the_order_does_not_depend_on_the_generators():
    ring = ring_of(0, "xyz")
    expected = bases(ring, "z", "y, x-1", "y, x+1", "z-1, y-2, x-3")
    for first, second in combinations(range(4), 2):
        parts = [expected[second], expected[first], *expected]
        assert minimal_primes(intersection(*parts) ** 2) == expected


def test_a_factorizing_basis_leaves_out_what_must_not_vanish():
    ring = ring_of(0, "xyz")
    ideal = parse(ring, "x^2*y, z^3-x^2*z")
    assert set(factorizing_bases(ideal)) == set(bases(ring, "z, x", "z, y", "y, x-z", "y, x+z"))
    assert set(factorizing_bases(ideal, parse(ring, "z").generators)) == set(bases(ring, "y, x-z", "y, x+z"))


@pytest.mark.parametrize("p", [0, 2])
def test_the_laws_of_quotients_and_saturations(p):
    ring, texts = ring_of(p, "xyz"), random_cases(p, 6)
    for text, by in zip(texts, ["x, y", "x*z", "x+y, z^2", "0", "1", "x-1, y*z"], strict=True):
        i, j = parse(ring, text).basis(), parse(ring, by)
        assert contains(i, (quotient(i, j) * j).generators)
        assert contains(quotient(i * j, j), i.generators)
        limit = i
        while (larger := quotient(limit, j)) != limit:
            limit = larger
        assert saturation(i, j) == limit


def test_independent_sets():
    leads = [(1, 0, 1), (0, 2, 1)]
    assert list(free_variables(leads, 3)) == [(0, 1)]
    assert sorted(free_variables(leads, 3, largest=False)) == [(0, 1), (2,)]
    assert list(free_variables([(0, 0)], 2)) == []


@pytest.mark.parametrize(
    ("p", "ordering", "text", "d"),
    [
        (0, "ds", "x*z, y*z", 2),
        (0, "ds", "x^2-y^3", 2),
        (0, "lp", "x*y-1, z", 1),
        (0, "dp", "0", 3),
        (0, "dp", "x, y^2, z-1", 0),
        (2, "dp", "x*y*z*(x+y)*(y+z)*(x+z)", 2),
        (2, "dp", "x*y*(x+y), z*(x+z)*(y+z)*(x+y+z)*x*y, z*x*(x+z), y*z*(y+z)", 1),
        (3, "dp", "x^3*y-x*y^3, z", 1),
    ],
)
def test_noether_normalization_is_finite_and_injective(p, ordering, text, d):
    if ordering == "ds":
        ring = ring_of(p, "xyz").with_ordering(Ordering((Block("M", 3, (-1, -1, -1, 0, 0, -1, 0, -1, 0)),)))
    else:
        ring = ring_of(p, "xyz", ordering)
    found = noether_normalization(parse(ring, text))
    assert found.independent == tuple(range(3 - d, 3))
    assert all(j < i for i, f in enumerate(found.images) for j in (f - ring.generators[i]).variables())
    lex = ring_of(p, "xyz", "lp")
    image = parse(lex, text).map(lambda f: f.substitute(dict(enumerate(map(lex.adopt, found.images))))).basis()
    leads = image.leading_monomials()
    assert all(any(a[i] == sum(a) for a in leads) for i in range(3 - d))
    assert all(any(a[: 3 - d]) for a in leads)
    assert normal_form(lex.one, image.generators)


def test_what_is_not_implemented_is_refused():
    local = ring_of(0, "xy").with_ordering(Ordering((Block("M", 2, (-1, 0, 0, -1)),)))
    for function in (radical, minimal_primes, primary_decomposition, equidimensional_hull, factorizing_bases):
        with pytest.raises(NotSupported, match="local"):
            function(parse(local, "x*y"))
        with pytest.raises(NotSupported, match="not a field"):
            function(parse(ring_of(ZZ, "xy"), "2*x"))


@pytest.mark.parametrize("p", [0, 2, 32003])
def test_the_pieces_of_a_finite_algebra_are_coprime_and_meet_in_the_ideal(p):
    ring = ring_of(p, "xyz")
    ideal = intersection(parse(ring, "x, y, z") ** 3, *bases(ring, "x-1, y^2+y+1, z^2", "x^3+x+1, y-x, z-1"))
    found = [piece.ideal for piece in pieces(ideal)]
    assert len(found) == 3 or p  # Modulo p the polynomials may split, and a linear form may fail to separate.
    assert [replace(piece, is_basis=False).basis() for piece in found] == found
    assert all(is_unit(a + b) for a, b in combinations(found, 2))
    assert intersection(*found) == ideal


def test_adjacent_minors():
    """Those of a 2 x n matrix are radical, with a Fibonacci number of primes (Diaconis, Eisenbud and Sturmfels)."""
    components = primary_decomposition(parse(ring_of(0, "abcdeABCDE"), "a*B-b*A, b*C-c*B, c*D-d*C, d*E-e*D"))
    assert [c.primary == c.prime for c in components] == [True] * 5
