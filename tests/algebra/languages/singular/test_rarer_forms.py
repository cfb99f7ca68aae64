"""Built-ins whose results are not Singular's to the character, held to what defines them."""

import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bezout.errors import BadValue
from bezout.linear.simplex import vertices
from tests.support.running import Notebook

RING = "ring r = 0,(x,y,z),dp; "


def printed(script):
    return Notebook().run(script).text.split()


@settings(max_examples=15)
@given(st.sets(st.tuples(st.integers(0, 5), st.integers(0, 5)), min_size=1, max_size=9))
def test_a_vertex_is_the_only_maximum_of_some_linear_form(points):
    forms = [(a, b) for a in range(-11, 12) for b in range(-11, 12)]
    values = [{p: a * p[0] + b * p[1] for p in points} for a, b in forms]
    tops = [[p for p in points if each[p] == max(each.values())] for each in values]
    assert set(vertices(sorted(points))) == {top[0] for top in tops if len(top) == 1}


@pytest.mark.parametrize(("rows", "columns", "steps"), [(0, 0, 3), (1, 0, 2), (2, 0, 1), (0, 2, 2), (1, 3, 1)])
def test_bareiss_stops_with_bordered_minors(rows, columns, steps):
    script = f"""{RING} matrix m[3][4] = 1,x,y,z, x,y,0,2, z,1,y,z;
        list l = bareiss(m, {rows}, {columns}); matrix t = l[1]; int k = min({steps}, 2);
        intvec v = 1..k, 3; size(l[2]); t[3, k+1] == det(matrix(ideal(m[v, 1..k+1]), k+1, k+1)); t[k, k+1];"""
    assert printed(script) == [str(3 - rows), "1", "0"]


@pytest.mark.parametrize(
    ("field", "entries", "expected"),
    [
        ("real,9", "2,1,0, 0,2,0, 0,0,1", "1,2,1,2"),
        ("real,9", "0,1,0, -1,0,0, 0,0,2", "2,-I,I,1,1,1"),
        ("complex,9,j", "j,1,0, 0,j,0, 0,0,-j", "-j,j,1,2"),
        ("real,9", "1,0,0, 0,1.0000001,0, 0,0,5", "1,5,2,1"),
    ],
)
def test_qrds_gives_eigenvalues_and_multiplicities(field, entries, expected):
    script = f"ring r = ({field}),x,dp; matrix A[3][3] = {entries}; string(qrds(A, 0, 0, 0.00001));"
    assert printed(script) == [expected]


def test_the_maps_of_prune_and_mres():
    script = f"""{RING} smatrix T; ideal I = x, y, x+y, z2; resolution F = mres_map(I, 0, T);
        matrix(I)*matrix(T) == matrix(F[1]);
        module M = [x,1,0], [y,x,z], [0,1,x]; matrix N = prune_map(M, T); matrix P = matrix(M)*matrix(T);
        matrix(ideal(P[intvec(1,3), 1..2]), 2, 2) == N; size(ideal(P[2, 1..2]));"""
    assert printed(script) == ["1", "1", "0"]


def test_weights_count_in_jet_and_homog():
    script = RING + "jet(1, 1-x-y, 2, 1..3); homog(x2+y, 1..3); homog(x3+y, z, intvec(1,2,1));"
    assert printed(script) == ["x2+x+y+1", "1", "x3+yz"]


def test_the_ordering_by_degree_and_then_inverse_lexicographic():
    assert printed("ring r = 0,(x,y,z),Ip; (x+y+z)^2 + x3;") == ["x3+z2+2yz+2xz+y2+2xy+x2"]


def test_lattice_reduction_refuses_dependent_rows():
    with pytest.raises(BadValue, match="independent"):
        printed('intmat m[2][2] = 1,2,2,4; system("LLL", m);')


def test_new_types_survive_pickling():
    notebook = Notebook()
    notebook.run(RING + "smatrix s = module([x,1]); cring k = ZZ/8;")
    values = [notebook.session.state.find(name).value for name in "sk"]
    assert pickle.loads(pickle.dumps(values)) == values


def test_outdated_names():
    assert printed("GCD(4, 6); test(1, 40, -36); verbose();") == "2 //options: redSB loadProc usage prompt".split()


def test_a_list_of_a_ring_may_repeat_a_name():
    script = 'ring r = (0,a),(x,y,z),dp; list l = ringlist(r); l[2] = list("x", "x", "a"); varstr(ring(l));'
    assert printed(script)[-1] == "x,@x,@@(3)"


def test_a_tiny_entry_is_no_pivot():
    script = """ring r = (real,10),x,dp; number e = 1/number(10)^30; matrix A[3][3] = e,1,2, 1,1,1, 3,e,7;
        list l = ludecomp(A); string(lusolve(l[1], l[2], l[3], matrix([3,3,10]))[2]);"""
    assert printed(script) == ["1,1,1"]


def test_lusolve_takes_polynomials_on_the_right():
    code = """ring r = 0,(x,y),dp; matrix A[3][2] = 1,2,3,4,4,6; list l = ludecomp(A);
        matrix u[2][1] = x2+1, xy-x2; lusolve(l[1], l[2], l[3], A*u)[2] == u;
        lusolve(l[1], l[2], l[3], matrix([x,y,x]))[1];"""
    assert printed(code) == ["1", "0"]


def test_create_ring_takes_the_last_name_for_the_imaginary_unit():
    assert Notebook()('def s = create_ring("(complex,prec,I)", "x", "dp"); setring s; par(1);') == "I"
    in_procedure = 'proc p() { int n = 9; def s = create_ring("(complex,n,I)", "x", "dp"); return(parstr(s)); } p();'
    assert Notebook()(in_procedure) == "I"


def test_lll_gives_a_basis_as_short_as_singulars():
    script = """intmat b[3][3] = 1,1,1, -1,0,2, 3,5,6; list l = system("LLL_Flint", b, 1);
        l[2]*b == l[1]; det(l[2])^2; intmat g = l[1]*transpose(l[1]); g[1,1], g[2,2], g[3,3];"""
    assert printed(script) == ["1", "1", "1", "2", "5"]
