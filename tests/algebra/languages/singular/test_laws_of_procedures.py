"""Results that are not unique, checked by what defines them."""

from random import Random

import pytest

from bezout.errors import BadValue, NotSupported, UnknownName, WrongType
from bezout.layout import to_text
from tests.support.oracles import needs, singular_prints
from tests.support.running import Notebook, singular


def all_hold(script):
    assert set(singular(f'LIB "all.lib"; printlevel = -1; {script}').split()) == {"1"}


@pytest.mark.parametrize("seed", range(12))
def test_factorisations_of_matrices_multiply_back(seed):
    rng = Random(seed)
    n, width = rng.randint(1, 4), rng.randint(1, 4)
    entries = ",".join(str(rng.choice([0, 0, 1, -2, 3])) for _ in range(n * width))
    all_hold(f"""ring r = {rng.choice([0, 5])},x,dp; matrix A[{n}][{width}] = {entries};
        list l = ludecomp(A); l[1]*A == l[2]*l[3];
        matrix b = A*random(3, {width}, 1); l = lusolve(l[1], l[2], l[3], b); l[1]; A*l[2] == b;
        rank(l[3]) == {width} - rank(A); if (rank(l[3]) > 0) {{ size(module(A*l[3])) == 0; }}
        l = gaussred_pivot(A); l[1]*A == l[2]*l[3]; l[4] == rank(A);
        l = rowred(A, 1); l[2]*A == l[1]; det(l[2]) != 0; l = colred(A, 1); A*l[2] == l[1];
        matrix S = A*transpose(A) - 1; rank(sym_gauss(S)) == rank(S); det(sym_gauss(S)) == det(S);""")


def test_gram_and_schmidt():
    all_hold("""ring r = 0,x,dp; matrix A[3][3] = 1,1,2,1,0,1,0,1,1; matrix B = orthogonalize(A);
        ncols(B) == 2; (transpose(B)*B)[1,2] == 0; rank(concat(A, B)) == 2;""")


def test_the_second_exterior_power_is_a_functor():
    all_hold("""ring r = 0,(x,y),dp; matrix A[3][3] = x,1,0,2,y,1,x,y,3; matrix B[3][2] = 1,x,y,0,2,2;
        matrix(exteriorPower(A*B, 2)) == matrix(exteriorPower(A, 2))*matrix(exteriorPower(B, 2));""")


def test_the_columns_of_a_basis_of_hom_are_homomorphisms():
    all_hold("""ring r = 0,(x,y),dp; module M = [x,y], [y2,0], [0,x2], [0,y2]; module N = [x,0], [y2,x], [0,y], [0,x2];
        list H = Hom(M, N, 1); ncols(H[3]) == vdim(H[2]); module basis = H[3]; matrix f;
        for (int j = 1; j <= ncols(basis); j++) {
            f = matrix(ideal(matrix(basis[j])), 2, 2); size(reduce(module(f*M), std(N))) == 0;
            size(reduce(module(f), std(N))) > 0;
        }""")


def test_ext_and_tor_of_the_residue_field_have_binomial_dimensions():
    all_hold("""ring r = 0,(x,y,z),dp; ideal m = maxideal(1); list E = Ext(0..3, m, m, 1); list T = Tor(2, m, m, 1);
        for (int i = 0; i <= 3; i++) { ncols(E[3][i+1]) == binomial(3, i); } ncols(T[3]) == 3;""")


def test_modulo_hands_back_the_matrix():
    all_hold("""ring r = 0,(x,y),dp; ideal I = x, y; ideal J = x2, y3; matrix T;
        matrix K = modulo(I, J, T); matrix(I)*K == matrix(J)*T;""")


@needs("Singular")
@pytest.mark.parametrize("equations", ["xy, z2+x3+y3", "x2, xy, y2, z", "maxideal(2)", "y2-xz, x3-yz, z2-x2y"])
def test_dimensions_of_the_cotangent_modules(equations):
    script = f'LIB "sing.lib"; ring r = 0,(x,y,z),ds; ideal I = {equations}; list T = T_12(I); ncols(deform(I));'
    assert Notebook().run(script).text == singular_prints(script)


def test_weights_of_an_ideal_that_has_no_grading_follow_its_newton_polygon():
    assert singular("ring r = 0,(x,y),dp; weight(ideal(x2+y5+xy+1));") == "5,2"


def test_the_solving_procedures_agree():
    all_hold("""ring r = 0,(x,y),lp; ideal I = x2-1, y2-x; def A = triangL_solve(I, 10);
        def B = triang_solve(triangL(std(I)), 10); setring A; string s = string(rlist); size(rlist) == 4;
        setring B; s == string(rlist); rlist[4][2]^2 == -1;""")


def test_random_changes_of_generators_keep_the_ideal():
    all_hold("""ring r = 0,(x,y,z),dp; ideal I = x2, y, z3; idealsEqual(I, genericid(I, 0, 9));
        det(sparsetriag(4, 4, 0, 9)) == 1; homog(sparseHomogIdeal(3, 1, 4, 0, 9));
        sparsemat(2, 2, 100) == 0*sparsemat(2, 2);""")


def test_the_digits_of_e():
    assert singular('LIB "general.lib"; number_e(20);') == "2.7182818284590452353"


def test_a_list_of_factors_is_not_typeset_as_an_ideal():
    [shown] = Notebook().run("ring r = 0,(x,y),dp; factorize(x2-y2, 1);").values
    assert to_text(shown.layout(shown.notation), shown.notation).replace(" ", "") == "[x-y,x+y]"


def test_a_shifted_module_has_the_shifted_hilbert_polynomial():
    [shown] = Notebook().run('ring r = 0,(x,y),dp; module F; attrib(F, "isHomog", intvec(3)); hilb(std(F));').values
    assert "P(n)=n-2" in to_text(shown.layout(shown.notation), shown.notation).replace(" ", "")


def test_a_library_declares_its_types_when_it_is_loaded(tmp_path, monkeypatch):
    (tmp_path / "points.lib").write_text("""static proc mod_init() { newstruct("point", "int x"); }
        proc moved(point p) { p.x = p.x + 1; return(p); }""")
    monkeypatch.chdir(tmp_path)
    cell = Notebook()
    assert cell('load("points.lib"); defined(moved);') == "0"
    assert cell("point p; importfrom(Points, moved); moved(p);") == "x=1"


@pytest.mark.parametrize(
    ("script", "error"),
    [
        ('newstruct("pp", "int a"); pp p; p.b = 1;', UnknownName),
        ('newstruct("pp", "int a"); pp p; p.a = "s";', WrongType),
        ('newstruct("pp", "int a"); pp p = 1;', WrongType),
        ('newstruct("pp", "int a"); newstruct("pp", "pp a");', BadValue),
        ('newstruct("pp", "int a, int a");', BadValue),
        ('newstruct("pp", "poly f"); ring r; pp p; p.f = x; ring s = 0,t,dp; p.f;', BadValue),
        ("ring r = 0,(x,y),ls; noether = x2; std(x);", NotSupported),
        ('LIB "linalg.lib"; ring r = 0,x,ds; inverse(matrix(1+x));', BadValue),
        ("ring r = 0,x,dp; ludecomp(matrix(x));", BadValue),
        ("ring r = 0,x,dp; vandermonde(ideal(1), ideal(1,1), 1);", BadValue),
    ],
)
def test_refusals(script, error):
    with pytest.raises(error):
        singular(script)


@pytest.mark.parametrize(
    ("generators", "conjugates"),
    [
        ("(x2+y2)*z", "1 2"),
        ("x2+y2+1", "1"),
        ("x3-2y3", "3"),
        ("(x3+y)^4-2*(xy+1)^4", "4"),
        ("x2-2, y2-3, z", "4"),
        ("(x2+y)^2-2z2", "2"),
        ("x2+1, y2-xz3", "2"),
        ("y-x2, z-x3", "1"),
        ("0", "1"),
    ],
)
def test_absolute_primes_lie_over_the_rational_ones(generators, conjugates):
    cell = Notebook()
    cell(f'LIB "primdec.lib"; ring r = 0,(x,y,z),dp; def s = absPrimdecGTZ(ideal({generators})); setring s; int i;')
    each = "for (i = 1; i <= size(absolute_primes); i++) {{ list P = absolute_primes[i]; {}; kill P; }}"
    assert cell(each.format("P[2]")).split() == cell(each.format("deg(P[1][1])")).split() == conjugates.split()
    assert set(cell(each.format("idealsEqual(eliminate(P[1], a), primary_decomp[i][2])")).split()) == {"1"}
    assert set(cell(each.format("size(minAssGTZ(P[1]))")).split()) == {"1"}


def test_characteristic_sets_of_a_plane_and_a_line():
    assert singular("ring r = 0,(x,y,z),dp; string(char_series(ideal(xy, xz)));") == "x,0,y,z"


def test_a_binomial_splits_into_lines_over_its_cyclotomic_field():
    all_hold("""ring r = (0,a),(x,y),dp; minpoly = a8+1; ideal F = factorize(x8+y8, 1);
        size(F) == 8; product(F) == x8+y8;""")
