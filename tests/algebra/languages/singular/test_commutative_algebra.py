"""Generated ideals and modules, global and local: invariants agree with Singular's, and the laws hold."""

from random import Random

import pytest

from bezout.groebner.local import bases as local_bases
from tests.support.oracles import needs, singular_prints
from tests.support.running import Notebook

ORDERINGS = ["dp", "(c,dp)", "lp", "ds", "Ds", "(c,ds)", "ws(2,1,1)", "ls", "(dp(1),ds(2))"]
SAME = """proc same(module a, module b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a))) == 0); }"""


def polynomial(rng, degree=None):
    """Not zero in any characteristic that is used: Singular forgets the rank of the syzygies of a zero."""
    terms = {"".join(sorted(rng.choices("xyz", k=degree or rng.randint(1, 3)))) for _ in range(rng.randint(1, 3))}
    return "0" + "".join(f"{rng.choice('+-')}{rng.choice('135')}{term}" for term in sorted(terms))


def ideal(rng, count, graded=False):
    return ", ".join(polynomial(rng, rng.randint(1, 3) if graded else None) for _ in range(count))


def module(rng, count, graded=False):
    return ", ".join(
        f"[{polynomial(rng, 1 if graded else None)}, {polynomial(rng, 2 if graded else None)}]" for _ in range(count)
    )


def ring(rng, orderings):
    return f"ring r = {rng.choice([0, 2, 32003])},(x,y,z),{rng.choice(orderings)}; option(redSB); option(redTail);"


def agrees(script):
    def lines(text):
        return [line for line in text.splitlines() if not line.startswith("// **")]

    assert lines(Notebook().run(script).text) == lines(singular_prints(script))


@needs("Singular")
@pytest.mark.parametrize("seed", range(40))
def test_leading_ideals_and_dimensions(seed):
    rng = Random(seed)
    agrees(f"""LIB "general.lib"; {ring(rng, ORDERINGS)}
        proc report(def given) {{
            def G = std(given); sort(simplify(lead(G), 1+2))[1]; dim(G), vdim(G); if (dim(G) >= 0) {{ mult(G); }}
        }}
        ideal I = {ideal(rng, rng.randint(2, 3))}; ideal J = {ideal(rng, 2)}; module M = {module(rng, 2)};
        report(I); report(M); report(intersect(I, J)); report(quotient(I, J)); report(syz(J));
        qring q = std(J); report(imap(r, I));""")


@needs("Singular")
@pytest.mark.parametrize("seed", range(25))
def test_hilbert_series_and_betti_numbers(seed):
    rng = Random(seed)
    agrees(f"""{ring(rng, ["dp", "Dp", "(c,dp)", "ds"])}
        ideal I = {ideal(rng, rng.randint(2, 5), graded=True)}, x4; hilb(std(I), 1); hilb(std(I), 2);
        print(betti(mres(I, 0)), "betti"); betti(minres(nres(I, 0))); size(minbase(I));
        module M = {module(rng, 3, graded=True)}, [x, yz]; if (attrib(r, "global")) {{ betti(mres(M, 0)); }}""")


@needs("Singular")
@pytest.mark.parametrize("seed", range(15))
def test_milnor_and_tjurina_numbers(seed):
    rng = Random(seed)
    pure = "+".join(f"{v}{rng.randint(3, 8)}" for v in "xyz")
    agrees(f"""LIB "sing.lib"; ring r = {rng.choice([0, 32003])},(x,y,z),ds;
        poly f = {pure} + xy*({polynomial(rng)}); milnor(f), tjurina(f); highcorner(std(jacob(f)));""")


@pytest.mark.parametrize("seed", range(30))
def test_syzygies_lifts_and_resolutions(seed):
    rng = Random(seed)
    generators = module(rng, 2) if seed % 2 else ideal(rng, 3)
    printed = Notebook()(f"""{SAME} {ring(rng, ORDERINGS)} module M = {generators};
        size(module(matrix(M) * matrix(syz(M)))) == 0;
        module N = x*M[1] + (1+y)*M[2], M[1] + x2*gen(1); list d = division(N, M);
        matrix(N) * d[3] == matrix(M) * d[1] + matrix(d[2], nrows(M), 2); d[2][1] == 0;
        (d[2][2] == 0) == (reduce(N[2], std(M)) == 0);
        matrix T; module G = liftstd(M, T); matrix(G) == matrix(M) * T; same(G, M);
        list F = mres(M, 3); same(F[1], M);
        for (int i = 1; i < 3; i++) {{ if (size(F[i])) {{ same(syz(F[i]), F[i+1]); }} }}""")
    assert set(printed.split()) == {"1"}


@pytest.mark.parametrize("seed", range(12))
def test_graded_syzygies_are_minimal_generators(seed):
    rng = Random(seed)
    generators = module(rng, 4, graded=True) if seed % 2 else ideal(rng, 4, graded=True)
    quotient = "qring q = std(x2-yz);" * (seed % 3 == 0)
    printed = Notebook()(f"""{SAME} ring r = 32003,(x,y,z),{rng.choice(["dp", "lp", "(c,dp)"])}; {quotient}
        module M = {generators}; module S = syz(M); size(S) == size(minbase(S)); option(returnSB); same(S, syz(M));""")
    assert printed.split() == ["1", "1"]


def test_the_cofactors_of_a_larger_basis():
    printed = Notebook()("""LIB "polylib.lib"; ring r = 32003,x(1..5),dp; ideal I = cyclic(5); matrix T;
        ideal G = liftstd(I, T); vdim(G); matrix(G) == matrix(I) * T;""")
    assert printed.split() == ["70", "1"]


@pytest.mark.parametrize("seed", range(30))
def test_graded_resolutions_are_exact_and_have_the_ranks_that_they_announce(seed):
    rng = Random(seed)
    field = rng.choice(["0", "2", "32003", "(0,a)", "(9,a)"])
    ordering = rng.choice(["dp", "Dp", "(c,dp)", "lp", "ds", "(c,lp)"])
    generators = module(rng, 2 if "a" in field else 4, graded=True) if seed % 2 else ideal(rng, 5, graded=True)
    printed = Notebook()(f"""{SAME} ring r = {field},(x,y,z),{ordering}; module M = {generators}, x3*gen(1);
        list all = mres(M, 0), nres(M, 0), sres(std(M), 0), minres(sres(std(M), 0));
        for (int k = 1; k <= size(all); k++) {{
            list F = all[k]; same(F[1], M); betti(all[k], 0) == betti(F, 0); ncols(betti(all[k])) <= 4;
            for (int i = 1; i < size(F); i++) {{ if (size(F[i])) {{ same(syz(F[i]), F[i+1]); }} }}
            kill F, i;
        }}""")
    assert set(printed.split()) == {"1"}


@pytest.mark.parametrize("seed", range(20))
def test_lazards_method_finds_the_basis_that_moras_does(seed, monkeypatch):
    rng = Random(seed)
    pure = ", ".join(f"{v}{rng.randint(4, 5)}+{polynomial(rng, rng.randint(2, 6))}" for v in "xyz")
    script = f"""{ring(rng, ["ds", "Ds", "ws(2,1,1)"])} ideal I = {pure}, {ideal(rng, 1)}; ideal G = std(I);
        simplify(lead(G), 1); if (dim(G) == 0) {{ G; }} simplify(lead(std(module({module(rng, 2)}))), 1);"""
    monkeypatch.setattr(local_bases, "_PATIENCE", 10**7)
    by_mora = Notebook()(script)
    monkeypatch.setattr(local_bases, "_PATIENCE", -1)
    assert Notebook()(script) == by_mora


def test_a_milnor_number_of_greuel_and_pfister():
    f = "x37+y27+z18+x8y5+x5y5z3+x4y6*(y2+x)^2"
    assert Notebook()(f'LIB "sing.lib"; ring r = 32003,(x,y,z),ds; milnor({f});') == "4834"


def test_the_examples_of_pfisters_lectures():
    """The inputs of examples 2 to 7 and 10 to 13, and the results that the text gives for them."""
    notebook = Notebook()
    notebook(f'LIB "homolog.lib"; {SAME}')
    assert notebook("""ring A = 0,(t,x,y,z),dp; ideal I = t2+x2+y2+z2, t2+2x2-xy-z2, t+y3-z3;
        same(eliminate(I, t), ideal(x2-xy-y2-2z2, y6-2y3z3+z6+2x2-xy-z2));
        hilb(std(ideal(x5y2, x3, y3, xy4, xy7)), 1);""").split() == ["1", "1,0,0,-2,0,0,1,0"]
    assert notebook("""ring B = 0,(x,y,z),dp; string(radical(ideal(x5, xy3, y7, z3+xyz)));
        string(intersect(ideal(x,y), ideal(y2,z))); string(quotient(ideal(x,y), ideal(y2,z)));
        ring C = 0,(a,b),dp; map phi = B, a2, ab, b2; ideal zero; setring B; string(preimage(C, phi, zero));
        """).split() == ["z,y,x", "yz,xz,y2", "y,x", "y2-xz"]
    ideals = ["xz,yz,z2", "x2+y2,z7", "xz,yz", "x2-y3", "xz,yz,xy"]
    assert [notebook(f"ring R = 0,(x,y,z),ds; isCM(ideal({i})*freemodule(1));") for i in ideals] == list("01011")


def test_the_milnor_number_does_not_depend_on_the_order_of_the_equations():
    """Four lines through the origin, Giusti's S5."""
    assert Notebook()('LIB "sing.lib"; ring r = 0,(x,y,z),ds; milnor(ideal(xy, x2+y2+z2));') == "5"


def test_solve_as_pfisters_example_8_calls_it():
    notebook = Notebook()
    notebook('LIB "solve.lib"; ring A = 0,(x,y,z),lp; ideal I = x2+y+z-1, x+y2+z-1, x+y+z2-1; list s = solve(I, 6);')
    points = {notebook(f"string(s[{k}]);") for k in range(1, int(notebook("size(s);")) + 1)}
    assert points == {"1,0,0", "0,1,0", "0,0,1", ",".join(["0.414214"] * 3), ",".join(["-2.41421"] * 3)}
    assert (
        notebook('setring A; list m = solve(I, 6, 1, "nodisplay"); size(m[1][1]), m[1][2], size(m[2][1]), m[2][2]')
        == "2 1 3 2"
    )


def test_a_declaration_does_not_hide_the_value_that_it_fetches():
    assert (
        Notebook()(
            "ring a = 0,x,dp; poly f = x2; list l = f;"
            "ring b = 0,x,lp; poly f = imap(a, f); list l = fetch(a, l); f, l[1]"
        )
        == "x2 x2"
    )


def test_a_local_resolution_of_three_branches():
    """A reduced space curve is Cohen-Macaulay, so its resolution is that of Hilbert and Burch."""
    script = f"""{SAME} ring r = 0,(x,y,z),ds;
        ideal K = intersect(ideal(x-y2, z+x3), ideal(y+z2+x2, x+xz), ideal(z-xy, y-x2));
        list L = mres(K, 0); ncols(L[1]), ncols(L[2]), size(L[3]); size(module(matrix(L[1])*matrix(L[2])));"""
    assert Notebook()(script).split() == ["3", "2", "0", "0"]


@pytest.mark.parametrize("coefficients", ["0", "7", "integer"])
def test_long_products_do_not_depend_on_the_ordering(coefficients):
    script = f"""ring r = {coefficients},(x,y),dp; poly f = (1+2x-y)^9; ring s = {coefficients},(x,y),ds;
        (1+2x-y)^4 * (1+2x-y)^5 == imap(r, f);"""
    assert Notebook()(script) == "1"


@pytest.mark.parametrize("seed", range(5))
def test_terms_stay_sorted_while_a_long_local_sum_changes(seed):
    rng = Random(seed)
    steps = "".join(f"f = f - lead(f) + ({polynomial(rng)}); string(f) == string(f*1);" for _ in range(10))
    assert set(Notebook()(f"ring r = 7,(x,y,z),ds; poly f = (1+x+y+z)^6; {steps}").split()) == {"1"}


def test_a_needless_generator_among_many():
    assert Notebook()("ring r = 0,x(1..7),dp; size(interred(maxideal(4) + x(1)^5));") == "210"


def test_a_degree_bound_keeps_the_generators_above_it():
    """As Singular 4.3.1 gives it."""
    script = "ring r = 0,(x,y,z),dp; degBound = 3; string(std(ideal(x2+yz, xy+z2, z5+x2y3)));"
    assert Notebook()(script) == "xy+z2,x2+yz,y2z-xz2,yz4+z5"


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ("ring r = 0,(x,y,z),wp(1,0,2); (y+z+1)^2;", "z2+2yz+2z+y2+2y+1"),
        ("ring r = (2,a),y,ls; minpoly = a2+a+1; string(diff(factorize(y2+y+1, 1), y));", "1,1"),
        ("ring r = 0,(x,y),ds; string(reduce(ideal(x+y), std(ideal(x2,y2)), matrix(1+x)));", "x+y-xy"),
        ("ring r = 0,(x,y),ds; size(facstd(ideal(xy*(1+x))));", "2"),
        ('ring r = 0,(x,y),dp; matrix T; string(liftstd(ideal(x2-y), T, "std", ideal(x))), string(T);', "y,x -1,0"),
        ('ring s = 0,t,dp; ring r; hilb(std(ideal(x2y,xy2)), s, "h"); setring s; h;', "t4-2t3+1"),
        ("ring r = 0,x,dp; sortvec(ideal(0, x2, 0, x));", "4,2,0,0"),
        ("ring r = 0,(x,y),dp; koszul(3, 2);", "_[1,1]=0"),
        ("ring r = 0,(x,y),dp; size(res(maxideal(1), -1));", "3"),
        ("ring r = 0,(x,y),dp; homog(module([x2-y]), intvec(1,2));", "1"),
        (
            "ring r = integer,x,dp; string(simplify(module([2x], [4x2], [3x2]), 34));",
            "2x*gen(1),3x2*gen(1)",
        ),
        ('ring r = 0,(x,y,z),dp; string(fres(std(ideal(x2-yz, xy-z2)), 0, "frame")[1]);', "xy,x2,y2z"),
    ],
)
def test_rarer_arguments(script, expected):
    """As Singular 4.3.1 or 4.4 gives them."""
    assert Notebook()(script) == expected


@needs("Singular")
@pytest.mark.parametrize("ring", ["0,(x,y,z),dp", "7,(x,y,z),ds", "0,(x,y,z),lp"])
def test_depths_and_minimal_generators_of_graded_modules_agree_with_singular(ring):
    modules = ["[x2],[xy]", "[xz],[yz],[xyz]", "[x],[y],[z]", "[x,y],[y,z],[x+y,y+z]", "[1,x],[0,y2]", "[0,1],[0,x]"]
    script = f'LIB "homolog.lib"; ring r = {ring}; module M;'
    script += "".join(f"M = {m}; depth(M); size(minbase(M)); size(minbase(syz(minbase(M))));\n" for m in modules)
    assert Notebook()(script) + "\n" == singular_prints(script)
