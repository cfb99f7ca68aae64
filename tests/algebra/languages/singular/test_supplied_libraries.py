"""The rarer procedures of the supplied libraries, held to the laws that define their results."""

from math import comb
from random import Random

import pytest

from bezout.errors import BadValue, NotSupported
from tests.support.oracles import needs, singular_prints
from tests.support.running import singular


def words(script):
    return singular(f'LIB "all.lib"; printlevel = -1; {script}').split()


def holds(script):
    return set(words(script)) == {"1"}


@pytest.mark.parametrize("seed", range(12))
def test_roots_are_counted_and_bounded(seed):
    rng = Random(seed)
    roots = [rng.randint(-4, 4) for _ in range(rng.randint(1, 5))]
    a, b, pairs = rng.randint(-4, 0), rng.randint(1, 4), rng.randint(0, 1)
    f = "*".join([f"1/{rng.randint(1, 500)}*(y2+y+3)^{pairs}", *(f"(y-({c}))" for c in roots)])
    *counts, real, positive, between = map(
        int,
        words(f"""ring r = 0,(x,y),ds; poly f = {f}; nrroots(f), sturm(f,{a},{b}), sturmha(f,{a},{b}), allreal(f),
            maxabs(f) > {max(map(abs, roots))}, boundDes(f), boundposDes(f), boundBuFou(f,{a},{b});"""),
    )
    distinct = set(roots)
    assert counts == [len(distinct), sum(a < c <= b for c in distinct), sum(a < c < b for c in distinct), 1 - pairs, 1]
    for excess in (real - len(roots), positive - sum(c > 0 for c in roots), between - sum(a < c <= b for c in roots)):
        assert excess in range(0, 8, 2)


@pytest.mark.parametrize(
    ("f", "count"), [("3", 0), ("-x/2+y", 1), ("(x2+y2)*(x3-2)^2*(2x+1)/7", 9), ("y2-x3", 1), ("x4-10x2y2+y4", 4)]
)
@pytest.mark.parametrize("ring", ["0,(x,y),lp", "(0,t),(x,y),ds"])
def test_the_absolute_factors_and_their_conjugates_multiply_to_the_polynomial(ring, f, count):
    assert holds(f"""ring r = {ring}; def s = absFactorize({f}); setring s; def l = absolute_factors;
        ring p = 0,(x,y,a),dp; list l = imap(s, l); poly g = l[1][1];
        for (int i = 2; i <= size(l[2]); i++) {{ g = g * resultant(l[3][i]/leadcoef(l[3][i]), l[1][i], a)^l[2][i]; }}
        g == {f}, l[4] == {count};""")


@pytest.mark.parametrize(
    ("ring", "ideal"),
    [
        ("0,(x,y,z),dp", "x2-2, y2-3, z2-x"),
        ("2,(x,y),lp", "x2+x+1, y3+y+1"),
        ("(0,t),(x,y),dp", "x2-t, y2-t-1"),
        ("(4,a),(x,y),dp", "x2+x+a, y-1"),
    ],
)
def test_a_primitive_element_generates_the_field(ring, ideal):
    assert holds(f"""ring r = {ring}; ideal I = {ideal}; ideal J = primitive(I); map phi = r, J[2..ncols(J)];
        size(reduce(phi(I), std(J[1]))) == 0, deg(J[1]) == vdim(std(I));""")


@pytest.mark.parametrize(("p", "first", "second"), [(0, "2x2-3", "y3-a"), (0, "x2+1", "y2-2"), (2, "x2+x+1", "y3+y+1")])
def test_splitring_adjoins_a_root(p, first, second):
    assert holds(f"""ring r = {p},(x,y),dp; def s = splitring({first}); setring s;
        def t = splitring({second}, list({second}, a)); setring t;
        subst(erg[1], y, erg[3]) == 0, subst({first}, x, erg[2]) == 0;""")


@pytest.mark.parametrize("field", ["0", "2", "(0,t)"])
def test_a_jordan_basis_gives_the_jordan_form(field):
    assert holds(f"""ring r = {field},x,dp; matrix J = jordanmatrix(list(ideal(0,0,1), intvec(1,3,2), intvec(2,1,1)));
        matrix T = sparsetriag(7,7,0,3); T = T*transpose(T); matrix M = T*J*inverse(T); matrix B = jordanbasis(M)[1];
        det(B) != 0, M*B == B*jordannf(M); matrix H = hessenberg(M);
        charpoly(H) == charpoly(M), H[7,1..5] == (0,0,0,0,0);
        """)


def test_symmetric_powers_keep_products():
    assert holds("""ring r = 0,(x,y),dp; matrix A = randommat(2,3,maxideal(1),5); matrix B = sparsematrix(3,2,1,0,0);
        matrix(symmetricPower(A*B, 3)) == matrix(symmetricPower(A, 3)) * matrix(symmetricPower(B, 3));""")


@pytest.mark.parametrize("ring", ["0,(x,y,z),dp", "5,(x,y,z),ds"])
def test_ext_of_the_residue_field_is_an_exterior_algebra(ring):
    script = f"""ring r = {ring}; module K = [x],[y],[z]; matrix m = cupproduct(K,K,K,1,2);
        nrows(cup(K)), ncols(cup(K)), rank(cup(K)), size(ideal(cup(K,1))), rank(matrix(ideal(m),3,3));"""
    assert words(script) == list(map(str, [comb(3, 2), 9, 3, 0, 3]))


def test_units_of_a_local_ring_do_not_change_the_cup_product():
    script = "ring r = 0,(x,y),ds; module M = {}; rank(cup(M)), rank(cup(M,1));"
    assert words(script.format("[x2+x3],[xy-y4],[y2+xy2]")) == words(script.format("[x2],[xy],[y2]")) == ["1", "0"]


@pytest.mark.parametrize(("n", "squares"), [(2, 1), (3, 0)])
def test_ext_over_a_truncated_line_is_generated_in_degree_one_only_for_a_quadric(n, squares):
    assert words(f"ring r = 0,x,dp; qring q = std(x^{n}); rank(cup(module([x])));") == [str(squares)]


@pytest.mark.parametrize("ring", ["0,(x,y,z),dp", "3,(x,y,z),ds"])
@pytest.mark.parametrize("ideal", ["x2*(1+z), xy", "xz, yz", "x2, y2, z2, xyz", "(x+x2)*y, y2z, yz2"])
def test_the_kernel_of_the_map_to_the_double_ext_is_the_equidimensional_hull(ring, ideal):
    assert holds(f"ring r = {ring}; ideal I = {ideal}; idealsEqual(ideal(canonMap(I)[1]), equidimMax(I));")


@pytest.mark.parametrize(("ring", "f"), [("0,(x,y),dp", "x*(y2-x3)"), ("7,(x,y),lp", "y3-x7"), ("0,(x,y),ds", "x4-y4")])
def test_the_conductor_of_a_plane_curve_has_the_colength_delta(ring, f):
    """Plane curves are Gorenstein."""
    assert holds(f"""ring r = {ring}; int delta = normalC({f})[2][2]; vdim(normalConductor({f})) == delta,
        deltaLoc({f}, maxideal(1))[1] == delta, deltaLoc({f}, maxideal(1))[2] == tjurina({f}), not isNormal({f});""")


@pytest.mark.parametrize(
    ("ideal", "is_normal"), [("xy-z2", 1), ("x2-x", 1), ("0", 1), ("1", 1), ("xy", 0), ("x2", 0), ("x2-y2z", 0)]
)
def test_normal_rings_are_known(ideal, is_normal):
    assert words(f"ring r = 0,(x,y,z),dp; isNormal({ideal});") == [str(is_normal)]


def test_the_fractions_of_a_normalization_satisfy_its_relations():
    assert holds("""ring r = 0,(x,y),dp; ideal I = y3-x5; list l = normalC(I, "withGens"); def s = l[1][1];
        ideal U = l[2][1]; setring s; ring t = 0,(x,y,w),dp; ideal U = imap(r, U); ideal V = U[1..ncols(U)-1]*w;
        map phi = s, V; size(reduce(phi(norid), std(ideal(y3-x5, w*U[ncols(U)]-1)))) == 0;
        setring r; norTest(I, l) == intvec(1,1,1); U = normal(I, "var2")[2][1]; variables(U[ncols(U)])[1] == y;
        ideal W = normal(I)[2][1]; idealsEqual(changeDenominator(U, U[ncols(U)], W[ncols(W)], I) + I, W + I);""")


def test_the_chain_of_closures_ends_in_a_normal_ring():
    assert holds("""ring r = 0,(x,y),dp; ideal ker = y2-x7; list l = primeClosure(r); l[5] == 3;
        def s = l[3]; def t = l[4]; setring t; map psi = s, phi; size(reduce(psi(ker), std(ker))) == 0, isNormal(ker);
        poly f = T(2); closureFrac(l); def first = l[1]; map chi = first, X(1), X(2); list q = chi(fraction);
        reduce(q[1] - f*q[2], std(ker)) == 0, reduce(q[2], std(ker)) != 0;""")


def test_a_module_over_a_subalgebra_is_not_the_algebra_that_it_generates():
    script = """ring r = 0,(x,y),dp; ideal P = x3,y; module_containment(x4y+1, P, ideal(1,x)),
        module_containment(x2, P, ideal(1,x)), module_containment(x3, P, ideal(x));"""
    assert words(script) == ["1", "0", "0"]


def test_a_blow_up_resolves_the_cusp():
    assert holds("""ring r = 0,(x,y),dp; def s = blowup0(y2-x3, maxideal(1)); setring s;
        dim(sT) == 2, dim_slocus(sT + (y(1)-1)) == -1, idealsEqual(bR, x(1)*y(2)-x(2)*y(1));""")


def test_the_roots_of_the_separable_part_are_powers_of_the_roots():
    assert holds("""ring r = (3,t),x,dp; list l = sep((x9-t)*(x-t)^2*(x3-t-1), 1);
        l[1] == (x-t)*(x-t9)*(x-t3-1), l[2] == 2;""")


def test_free_modules_are_known():
    script = """ring r = 0,(x,y),dp; freerank(module([x,x+1])), freerank(module([x,y])), freerank(ideal(x+1));
        ring s = 0,(x,y),ds; freerank(ideal(x+1)); qring q = std(x); freerank(module([0,x]));"""
    assert words(script) == ["1", "-1", "-1", "0", "2"]


def test_a_local_preimage_ignores_what_misses_the_origin():
    assert holds("""ring r = 0,(x,y),dp; ring s = 0,t,ds; map f = r, t2, t3; ideal I = t4-t5; setring r;
        idealsEqual(preimageLoc("s", "f", "I"), ideal(x2, xy, y2));""")


def test_the_generic_form_starts_with_an_isolated_singularity():
    assert holds("""ring r = 0,(x,y,z),ds; ideal I = xy, x2+y2+z2; ideal J = nf_icis(I);
        idealsEqual(I, J), milnor(J[1]) > 0;""")


def test_a_walk_is_marked_only_under_the_ordering_of_its_ring():
    script = 'ring r = 0,(x,y),{}; ideal G = gwalk(ideal(x2+y2-1, xy-2)); attrib(G, "isSB");'
    assert [words(script.format(ordering)) for ordering in ("lp", "dp")] == [["1"], ["0"]]


def test_random_matrices_and_binomials_have_their_shape():
    assert holds("""ring r = 0,(x,y,z),dp; det(triagmatrix(4,4,2)) == 1; ideal I = randomBinomial(3,2,4);
        homog(I), size(I[1]) == 2, mindeg1(I) >= 2, maxdeg1(I) <= 4; matrix m = sparsematrix(3,3,2,2,0);
        size(ideal(m)) == 9, mindeg1(m) == 2; module M = [x,y],[z,0]; isSubModule(M, genericid(M, 0, 9));""")


def test_a_sparse_polynomial_has_a_term_unless_all_are_left_out():
    assert holds("ring r; size(sparseid(20,1,1,99)) == 20, sparsepoly(1,1,100) == 0;")


def test_work_with_a_time_limit_gives_its_result():
    assert holds("""ring r = 0,(x,y),dp; ideal I = x2+y, xy; string(timeStd(I, 1)) == string(std(I)),
        size(timeFactorize(x2-y2, 1)[1]) == 3, watchdog(1, "vdim(std(I))") == 3;""")


def test_a_sequence_that_leaves_nothing_of_the_module_is_not_regular():
    script = "ring r = 0,(x,y),{}; module M = 0; isReg(ideal(x-1, y), M), isReg(ideal(1), M);"
    assert [words(script.format(ordering)) for ordering in ("dp", "ds")] == [["1", "0"], ["0", "0"]]


def test_a_cohen_macaulay_module_over_a_gorenstein_ring_is_its_double_ext():
    assert holds("""ring r = 0,(x,y,z),dp; qring q = std(xy-z2); list l = canonMap(ideal(x, z));
        idealsEqual(ideal(l[1]), ideal(x, z)), is_zero(l[3]);""")


def test_the_flat_decomposition_leaves_out_what_is_known():
    script = "ring r = 0,(x,y),lp; string(zero_decomp(std(ideal(x2-x, y2)), {}));"
    found = [words(script.format(rest))[0] for rest in ("0, 0", "0, 1", "x, 0")]
    assert found == ["y2,x,y,x,y2,x-1,y,x-1", "y,x,y,x,y,x-1,y,x-1", "1,1,y2,x-1,y,x-1"]


def test_a_last_list_stands_for_the_options():
    assert holds("""ring r = 0,(x,y),dp; matrix A[2][2] = 1,x,y,2; ncols(concat(list(A, A))) == 4,
        lcm(list(4, 6)) == 12, typeof(Hom(A, A, list())) == "module", charpoly(jet(A, 0), list("x")) == x2-3x+2;
        def s = splitring(x2-2, list(x, y)); setring s; size(erg) == 2;""")


@needs("Singular")
def test_small_conventions_are_singulars():
    script = """LIB "linalg.lib"; ring r = 0,(x,y,z),dp; matrix m[2][2] = 1,x,y,2; string(eigenvals(m), jordan(m));
        flatten(smatrix(m)); hilbRing(ideal(x+y2), intvec(2,1,1))[2];
        exteriorPower(m, 0), exteriorPower(m, 1), exteriorPower(m, 3), symmetricPower(m, 1);
        lcm(ideal(x, 0, y)); newMaxIndependSetDp(std(xyz));
        minAssChar_i(1, 1), quotient1([xy], [x]), qhweight(xz-y2);
        string(extendring(4, "T(", "lp(1),dp(2)", 0, r)), string(extendring(3, "T(", "dp", intvec(2), 0, r));"""
    ours = [line for line in singular(script).splitlines() if not line.startswith("// **")]
    assert ours == singular_prints(script).splitlines()


@pytest.mark.parametrize(
    ("script", "error"),
    [
        ("ring r = 7,x,dp; nrroots(x2-2);", NotSupported),
        ("ring r = (0,t),x,dp; absFactorize(x2-t);", NotSupported),
        ("ring r = 0,(x,y),dp; nrroots(xy);", BadValue),
        ("ring r = 0,x,dp; nrroots(0);", BadValue),
        ("ring r = 0,x,dp; sturm(x, 1, 0);", BadValue),
        ("ring r = 0,x,dp; splitring(x2-1);", BadValue),
        ("ring r = 0,(x,y),dp; primitive(x2-2);", BadValue),
        ("ring r = 0,(x,y),dp; primitive(maxideal(2));", BadValue),
        ("ring r = 0,(x,y),dp; deltaLoc(x2y, maxideal(1));", BadValue),
        ("ring r = 0,(x,y),dp; cup(module([x]));", BadValue),
        ("ring r = 0,(x,y),dp; locNormal(xy);", BadValue),
        ('ring r = 0,(x,y),dp; normal(xy, "inputJ");', BadValue),
        ("ring r = 0,(x,y),dp; qring q = std(ideal(x2, xy)); canonMap(maxideal(1));", NotSupported),
        ("ring r = 0,(x,y),dp; norTest(x, list());", BadValue),
        ("ring r = 0,(x,y),dp; HomJJ(list(xy, xy, maxideal(1), x));", BadValue),
    ],
)
def test_what_has_no_answer_is_refused(script, error):
    with pytest.raises(error):
        words(script)
