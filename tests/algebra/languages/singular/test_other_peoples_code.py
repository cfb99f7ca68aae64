"""Aliases, packages, tasks, bounds and units, and the spellings of Singular 4.4."""

import pytest

from bezout.errors import BadSyntax, BadValue, NotSupported, OutOfRange, UnknownName, WrongType
from tests.support.running import Notebook, singular

PLANE = "ring r = 0,(x,y),dp; "
TASK = 'LIB "tasks.lib"; task t = "gcd", list(12, 18); '


@pytest.mark.parametrize(
    ("code", "printed"),
    [
        (PLANE + "proc put(alias list l) { l[2] = x; } list l; put(l); size(l); ring s; defined(l);", "2\n0"),
        ("proc up(alias int a, alias int b) { while (a < 200) { a++; b++; } } int n = 1; up(n, n); n;", "201"),
        ("proc up(alias int a) { a++; return(a); } int n; up(n + 1), n;", "2 0"),
        ("package P; int P::n = 3; P::n++; proc P::f() { return(n); } P::f(), defined(n);", "4 0"),
        ("package P; int P::n; size(names(P)); kill P::n; defined(P::n);", "1\n0"),
        ('newstruct("reference", "int year"); reference r; r.year = 5; proc f(reference a) { a; } f(r);', "year=5"),
        ("int n; reference r = n; int s; for (int i = 0; i < 99; i++) { r = i; s = s + n; } s;", "4851"),
        ("package P; int P::n = 3; package Q = P; Q::n;", "3"),
        (TASK + "task u = t; startTasks(t); getState(u); waitAllTasks(t); getResult(u);", "started\n6"),
        ('LIB "modstd.lib"; task t = "gcd", 12, 18; startTasks(t); waitAllTasks(t); getResult(t);', "6"),
        (TASK + "task u = copyTask(t); startTasks(t, u); waitTasks(list(t, u), 1)[1], getState(u);", "1 started"),
        ('LIB "parallel.lib"; proc f(int n) { option(redSB); return(-n); } intvec o = option(get);'
         'string(parallelWaitAll("f", list(list(1), list(2)))), o == option(get);', "-1,-2 1"),
        ("ring r = 0,(x,y,z),ip; x+y2+z; ring s = 0,(x,y,z),is; x+y2+z+1;", "z+y2+x\n1+x+y2+z"),
        ("bigintvec v = 1, 2^70; v[1] = 3; typeof(v), typeof(v[1]), typeof(-v);", "bigintvec bigint bigintvec"),
        ("bigintvec v = 1, 2^70; 3*v - v;", f"2,{2**71}"),
        ("int bigintvec = 2; bigintvec = bigintvec + 1; int cone = 4; cone + bigintvec;", "7"),
        (PLANE + 'LIB "elim.lib"; ideal J = sat(x2y, x); J; dim(sat(x2y, x)), sat(x2y, x)[2];', "J[1]=y\n1 2"),
        ("ring r = 0,(x,y),ds; reduce(x, 1+y, std(ideal(x2, y3)));", "x-xy+xy2"),
        (PLANE + 'LIB "elim.lib"; ideal J = sat(x2y, x), x; string(J), string(sat(x2y, x)*J);', "y,x y2,xy"),
        (PLANE + 'string(system("Mrwalk", ideal(x-y2, y3), system("Mivdp", 2), system("Mivlp", 2), 1));', "y3,-y2+x"),
        ('link l = "DBM:rw t"; write(l, "a", "1"); write(l, "b", "2"); write(l, "a"); link k = "DBM:r t";'
         'read(k, "b"), size(read(k, "a")), read(k), size(read(k));', "2 0 b 0"),
        (PLANE + 'LIB "primdec.lib"; string(radical(sat(x2y2, x))), string(radical(ideal(x2), list()));', "y x"),
        ("ring r = 7,x,ds; matrix U[2][2] = 1-x,0,0,2; string(reduce(ideal(1, x), U, std(x3)));", "1+x+x2,-3x"),
    ],
)  # fmt: skip
def test_rule(code, printed):
    assert singular(code) == printed


@pytest.mark.parametrize(
    ("code", "error"),
    [
        ('link l = ":w notes";', NotSupported),
        ('link l = "ssi:fork";', NotSupported),
        ('read("notes");', NotSupported),
        ("def d = quote(1);", NotSupported),
        ("proc f() { int n; reference r = n; return(r); } int n; def r = f(); r + 1;", UnknownName),
        ("ring r; shared p = x; ring s = 0,t,dp; p + 1;", BadValue),
        ("reference r = 1 + 2;", WrongType),
        ('link l = "DBM:r t"; write(l, "a", "1");', BadValue),
        ("intmat m[2][1]; m[1,1..2] = intvec(2);", OutOfRange),
        ('LIB "general.lib"; proc own(int n) { return(n); } checkProcedure(factorial, own, "int");', UnknownName),
        ("if (1) { 1 +; }", BadSyntax),
        (TASK + "getResult(t);", BadValue),
        (PLANE + "reduce(x, 1+y, std(ideal(x2, y3)));", BadValue),
        ("ring r = 0,(x,y),ds; reduce(x, 1+y, std(x2));", BadValue),
        ("ring r = 0,(x,y),ds; reduce(x, y, std(ideal(x2, y3)));", BadValue),
    ],
)
def test_refusal(code, error):
    with pytest.raises(error):
        singular(code)


def test_a_script_sees_no_environment(monkeypatch):
    monkeypatch.setenv("SEEN", "yes")
    assert singular('size(system("getenv", "SEEN"));') == "0"


@pytest.mark.parametrize("ring", ["0,(x,y,z),dp", "7,(x,y,z),ds", "(0,a),(x,y,z),(c,wp(1,2,1))"])
@pytest.mark.parametrize("given", ["ideal(x3+y, x2y+z, y4+x2)", "module([x2,y], [xy,z], [y3,x])"])
def test_a_degree_bound_keeps_the_module_and_a_high_one_changes_nothing(ring, given):
    notebook = Notebook()
    notebook(f"ring r = {ring}; def M = {given}; def G = std(M); degBound = 2; def low = std(M);")
    notebook("degBound = 40; def high = std(M); degBound = 0;")
    assert notebook('attrib(low, "isSB"), size(reduce(low, G)), size(reduce(M, std(low)))') == "0 0 0"
    assert notebook("string(lead(high)) == string(lead(G))") == "1"
