"""primdec.lib, solve.lib and triang.lib as scripts use them, over every kind of field."""

from random import Random

import pytest

from bezout.errors import WrongType
from tests.support.oracles import needs, singular_prints
from tests.support.running import singular

FIELDS = [("(0,a)", ""), ("(0,a)", "a2+1"), ("(3,a)", ""), ("(2,a)", "a2+a+1"), ("(3,a)", "a2+1"), ("(2,a)", "")]
START = """LIB "solve.lib"; printlevel = -1; int k; list L;
    proc shown(ideal J) { option(redSB); option(redTail); return(string(simplify(std(J), 1))); }"""


def generators(rng):
    def term():
        return "*".join([rng.choice(["1", "(-1)", "a", "(a+1)"]), *rng.choices("xyz", k=rng.randint(0, 2))])

    pool = [f"({term()}+{rng.choice('xyz')}{rng.randint(1, 2)})" for _ in range(4)] + ["x", "y"]
    return ", ".join("*".join(rng.choices(pool, k=2)) for _ in range(rng.randint(2, 3)))


def assert_same_lines(script):
    theirs = [line for line in singular_prints(script).splitlines() if not line.startswith("//")]
    assert sorted(singular(script).splitlines()) == sorted(theirs)


@needs("Singular")
@pytest.mark.parametrize("seed", range(12))
def test_decomposition_over_parameters_and_extensions_agrees_with_singular(seed):
    field, minpoly = FIELDS[seed % len(FIELDS)]
    assert_same_lines(f"""{START} ring r = {field},(x,y,z),dp; {minpoly and f"minpoly = {minpoly};"}
        ideal I = {generators(Random(seed))};
        "radical " + shown(radical(I)); "hull " + shown(equidimMax(I));
        L = primdecGTZ(I); for (k = 1; k <= size(L); k++) {{ "associated " + shown(L[k][2]); }}
        L = minAssGTZ(I); for (k = 1; k <= size(L); k++) {{ "minimal " + shown(L[k]); }}
    """)


@needs("Singular")
@pytest.mark.parametrize("seed", range(4))
def test_solutions_and_triangular_sets_agree_with_singular(seed):
    c = Random(seed).sample(range(1, 9), 4)
    assert_same_lines(f"""{START} ring r = 0,(x,y),lp; option(redSB);
        ideal I = std(ideal((x2+{c[0]}y-1)*(x-{c[1]}), (y2-{c[2]}x)*(y+{c[3]})));
        L = triangMH(I, 2); ideal J = 1; for (k = 1; k <= size(L); k++) {{ J = intersect(J, L[k]); }} shown(radical(J));
        def C = solve(I, 12, 0, "nodisplay"); setring C; for (k = 1; k <= size(SOL); k++) {{ string(SOL[k]); }}
    """)


def test_an_inseparable_radical_over_a_field_that_is_not_perfect():
    """x^p - a is irreducible, and (x - y)^p lies in the ideal."""
    script = f"{START} ring r = (3,a),(x,y),dp; shown(radical(ideal(x3-a, y3-a))); shown(radical(x3-a));"
    assert singular(script).split() == ["x-y,y3+(-a)", "x3+(-a)"]


def test_components_split_over_a_field_given_by_its_size():
    script = f"{START} ring r = (9,a),(x,y),dp; size(minAssGTZ(x2+y2)); size(primdecGTZ(ideal(x9-x, y2)));"
    assert singular(script).split() == ["2", "9"]


def test_solving_over_floats():
    """The square roots of 2i are ±(1 + i)."""
    script = f"""{START} ring c = (complex,10,j),x,dp; L = laguerre_solve(x2-2*j); string(L); typeof(L[1]);
        def C = solve(x*(x-j)^2, 6, 1, "nodisplay"); setring C; string(SOL);
        ring r = (real,20),x,dp; string(laguerre_solve(x2-2.25));"""
    assert singular(script).split() == ["(-1-j*1),(1+j*1)", "number", "0,1,i,2", "-1.5,1.5"]


def test_facstd_with_constraints_and_without_zeros():
    assert singular("ring r = 0,(x,y),dp; string(facstd(xy, x)); string(facstd(ideal(x, x-1)));") == "y\n1"


def test_fat_points_over_the_rationals():
    """Greuel and Pfister's ideal of length 16*3*4. The points with p = 0 have 4*3*4 of that."""
    script = f"""{START} ring r = 0,(x,y,z),lp; poly p = z2+1; poly q = z4+2;
        L = primdecGTZ(ideal(p^2*q^3, (y-z3)^3, (x-yz+z4)^4));
        for (k = 1; k <= size(L); k++) {{ vdim(std(L[k][1])); string(L[k][2]); }}"""
    assert singular(script).split() == ["48", "z2+1,y+z,x", "144", "z4+2,y-z3,x"]


def test_the_local_equidimensional_hull_ignores_what_misses_the_origin():
    script = f"{START} ring r = 0,(x,y,z),ds; string(lead(equidimMax(ideal((1+z)*x, (1+z)*y))));"
    assert singular(script) == "x,y"


def test_the_points_of_a_boolean_system():
    """Three free values, and a fourth that they determine."""
    script = f"{START} ring r = 2,(a,b,c,d),dp; size(minAssGTZ(ideal(a2+a, b2+b, c2+c, d2+d, ab+c+d)));"
    assert singular(script) == "8"


def test_ures_solve_gives_numbers_of_a_complex_basering():
    script = f"{START} ring c = (complex,10,j),(x,y),lp; L = ures_solve(ideal(x2+1, y-2)); L[1][1]^2 + L[2][2];"
    assert singular(script) == "1"


def test_only_ideals_are_tested_as_a_decomposition():
    with pytest.raises(WrongType, match="list of ideals"):
        singular(f"{START} ring r = 0,(x,y),dp; testPrimary(list([0,x], 1), ideal(x));")
