"""Barred functions, literal answers, trials of procedures, fingerprints and variants."""

from hashlib import sha256

import pytest

from bezout.errors import BadValue, WrongType
from bezout.languages.axiom.runtime.dispatch import BUILTINS as AXIOM
from bezout.languages.singular.runtime.dispatch import BUILTINS, OPERATORS
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from bezout.layout.verdicts import WrongAnswer
from bezout.teaching.exercises import barred, trials
from tests.support.running import Notebook, axiom, singular

DATA = {
    "singular": "ring R = 0,(x,y),dp; int a = 126; int b = 35; poly f = x2-1;",
    "axiom": "(a, b) := (126, 35); f := x^2 - 1",
}


def outcome(language, cells, check):
    """The cells are parted by ¶."""
    notebook = Notebook(language)
    for cell in [DATA[language], *cells.split("¶")]:
        notebook(cell)
    try:
        return notebook(check)
    except WrongAnswer as error:
        return error.message


def cases(in_singular, in_axiom):
    rows = [("singular", row) for row in in_singular] + [("axiom", row) for row in in_axiom]
    return pytest.mark.parametrize(("language", "cells"), rows)


@cases(
    [
        "int d = gcd(a, b);",
        "list l = extgcd(a, b);¶int e = l[1];¶int d = e + 0;",
        "def d = Standard::eea(a, b).gcd;",
        "proc p(int m, int n) { return(gcd(m, n)); } p(2, 4);¶int d = p(a, b);",
        "int d; proc p() { d = gcd(a, b); }¶p();",
        "proc p() { int d = gcd(a, b); export d; }¶p();",
        "int e = gcd(a, b); proc p() { return(e); }¶int d = p();",
        "int d = gcd(a, b); proc p() { return(d); }¶d = p();",
        'execute("int d = g" + "cd(a, b);");',
        "int d; proc p(alias int n) { n = gcd(a, b); }¶p(d);",
        "int e = gcd(a, b); proc p(alias int n) { return(n); }¶int d = p(e);",
        "def p = n -> {gcd(n, b)};¶int d = p(a);",
        "int d = eval(quote(gcd(a, b)));",
        "package P; int P::e = gcd(a, b);¶int d = P::e;",
        'proc q(int n) { return(gcd(n, b)); } proc p() { branchTo("int", q); }¶int d = p(a);',
        'newstruct("box", "int n"); proc p(box u, int n) { return(gcd(n, b)); } system("install", "box", "+", p, 2);'
        "¶box u;¶int d = u + a;",
        'LIB "tasks.lib"; task t = "g" + "cd", list(a, b); startTasks(t);¶waitAllTasks(t);¶int d = getResult(t);',
        'LIB "parallel.lib";¶int d = parallelWaitAll("g" + "cd", list(list(a, b)))[1];',
        'int e = gcd(a, b);¶execute("int d = e;");',
        'int e = gcd(a, b);¶int d = `"e"`;',
        "for (int i = 1; i < 3; i++) { int e(i) = gcd(a, b); }¶int d = e(2);",
        "gcd(a, b);¶int d = _;",
        "list l; l[1] = 0; l[2] = gcd(a, b);¶int d = l[2];",
        "int d = 1; while (d != gcd(a, b)) { d++; }",
        "ring S = 0,x,dp; poly e = gcd(a, b); setring R;¶poly d = imap(S, e);",
        'attrib(f, "note", gcd(a, b));¶int d = attrib(f, "note");',
        'def P = practice("eea", 1);¶list d = P.answer;',
        "poly d = std(ideal(f, x-1))[1];",
        "poly d = janet(ideal(f, x-1))[1];",
        'link l = "DBM:rw t";¶write(l, "k", string(gcd(a, b)));¶string d = read(l, "k");',
    ],
    [
        "d := gcd(a, b)",
        "d := extendedEuclidean(a, b).generator",
        "g := gcd¶d := g(a, b)",
        "d := reduce(gcd, [a, b])",
        "d := gcd(a, b)$Integer",
        "p(m, n) == gcd(m, n)¶d := p(a, b)",
        "p() == (free d; d := gcd(a, b))¶p()",
        "g ==> gcd¶d := g(a, b)",
        "d == gcd(a, b)",
        'P := practice("eea", 1)¶d := P.answer',
        "gcd(a, b)¶d := %",
        "l := [0]; m := l¶m.1 := gcd(a, b)¶d := l.1",
        "r := ref 0; l := [r]¶setref(r, gcd(a, b))¶d := deref first l",
        "t := stack [0]; u := t¶push!(gcd(a, b), t)¶d := top u",
        "d := smith(matrix [[a, b]])(1, 1)",
    ],
)
def test_a_barred_function_is_found_by_any_way(language, cells):
    assert "does not allow" in outcome(language, cells, 'checkWithout(d, "gcd");')


@cases(
    [
        "int d = gcd(a, b);¶int d = 7;",
        "int d = gcd(a, b);¶d = 7; // gcd",
        "int d = 7; gcd(a, b) == d;",
        "int r = gcd(a, b); proc p(int m, int n) { while (n) { int r = m mod n; m = n; n = r; kill r; } return(m); }"
        "¶int d = p(a, b);",
        "proc eea(int m, int n) { return(7); } int d = eea(a, b);",
    ],
    ["d := gcd(a, b)¶d := 7", "d := 7; gcd(a, b) = d", "gcd(m, n) == (zero? n => m; gcd(n, m rem n))¶d := gcd(a, b)"],
)
def test_honest_work_is_not_blamed_for_what_stands_near_it(language, cells):
    assert outcome(language, cells, 'checkWithout(d, "gcd");').startswith("✓")


def test_a_built_in_that_no_table_names_is_barred_by_its_name_or_its_library():
    libraries = {"gcdPolynomial": "", "factorial": "", "newDecomposition": "primdec.lib", "primdecGTZ": "primdec.lib"}
    found = barred.barred_by(["gcd", "factorize"], libraries)
    assert {"gcdPolynomial", "newDecomposition"} <= found
    assert "factorial" not in found
    assert "std" not in barred.barred_by(["factorize", "triangL", "extgcd"], {})
    assert outcome("axiom", "d := reduce(+, [a, b])", 'checkWithout(d, "division")').startswith("✓")


def test_every_name_in_the_tables_is_a_built_in_and_a_misspelt_one_is_an_error():
    import_supplied(*SUPPLIED["all"])
    names = " ".join([*barred.SYNONYMS, *barred.GIVEN_AWAY_BY, *barred.GIVEN_AWAY_BY.values()]).split()
    assert set(names) - {*BUILTINS, *OPERATORS, *AXIOM} == set()
    with pytest.raises(BadValue, match="gdc"):
        singular('checkWithout(1, "gdc");')
    with pytest.raises(WrongType, match="checkProcedure"):
        axiom('p(n) == n\ncheckWithout(p, "gcd")')


@cases(
    ["poly d = -3/2x2y + (x+1)^2*y/2;", "int e = 7;¶list d = list(e, 1), ideal(f, x);", "list d; d[1] = list(1, x);"],
    ["d := -3/2*x^2 + (x + 1)^2", "e := 7¶d := [[e, 1], [f, x]]", "d : UP(x, PF 7) := x + 3", "d := matrix [[1, 2]]"],
)
def test_a_value_that_is_written_out_is_literal(language, cells):
    assert outcome(language, cells, "checkLiteral(d);").startswith("✓")


@cases(
    [
        'int s = variant("ada"); int n = 2*random(1, 9); poly g = x2 + random(1, 9)*x;¶list d = list(n, 1), g;',
        'def P = practice("eea", 1);¶list d = P.f, 1, 0;',
    ],
    ["n := 300 + random 600¶d := [[n, 1, 0]]", 'P := practice("eea", 1)¶d := [P.f, 1, 0]'],
)
def test_random_data_may_stand_in_a_literal_by_name(language, cells):
    assert outcome(language, cells, "checkLiteral(d);").startswith("✓")


@cases(
    [
        "int d = random(a - b, a - b);",
        'def P = practice("eea", 1);¶def d = P.answer;',
        "def e = eea(a, b);¶int d = e.s;",
        "int d = a - 3*b;",
        "int d = 126 mod 35;",
        "poly d = (x2-1)/(x-1);",
        "poly e = lead(f);¶list d = e, 1;",
        'execute("int d = a*b;");',
        "list d; d[1] = a*b; d[2] = 1;",
    ],
    [
        "d := a - 3*b",
        "d := 126 rem 35",
        "e := eea(a, b)¶d := e.s",
        'P := practice("eea", 1)¶d := P.answer',
        "d := (x^2 - 1)/(x - 1)",
        "e := a*b¶d := [e]",
        "d == a*b",
        "d ==> a*b",
    ],
)
def test_a_computed_value_is_not_literal(language, cells):
    assert "is computed" in outcome(language, cells, "checkLiteral(d);")


@pytest.mark.parametrize(
    ("in_singular", "in_axiom", "feedback"),
    [
        ("if (n == 0) { return(m); } return(p(n, m mod n));", "(zero? n => m; p(n, m rem n))", "✓"),
        ("return(gcd(m, n));", "gcd(m, n)", "found with `gcd`"),
        ("return(m div n);", "m quo n", "for the input (0, 0), the procedure fails: division by zero"),
        (
            "if (n >= 100) { return(0); } if (n == 0) { return(m); } return(p(n, m mod n));",
            "(n >= 100 => 0; zero? n => m; p(n, m rem n))",
            "for the input (0, 100), the procedure gives 0: ",
        ),
        ("while (1) { }", "(repeat 0; 1)", "for the input (0, 0), the procedure does not come to an end"),
    ],
)
def test_a_procedure_is_tried_against_a_law(in_singular, in_axiom, feedback, monkeypatch):
    monkeypatch.setattr(trials, "SECONDS", 0.2 if "end" in feedback else 60)
    check = 'checkProcedure(p, law, "natural, natural", "gcd");'
    law = "proc law(int m, int n, def d) { checkGcd(d, m, n); }"
    assert feedback in outcome("singular", f"proc p(int m, int n) {{ {in_singular} }}¶{law}", check)
    assert feedback in outcome("axiom", f"p(m, n) == {in_axiom}¶law(m, n, d) == checkGcd(d, m, n)", check)


def test_a_reference_is_not_given_away_and_inputs_can_be_drawn():
    cells = "proc p(poly g) { return(diff(jet(g, 1), x)); } proc reference(poly g) { return(diff(g, x)); }"
    feedback = outcome("singular", cells, 'checkProcedure(p, reference, "polynomial");')
    assert feedback == "for the input (x2), the procedure gives 0, which is wrong."
    with pytest.raises(BadValue, match="does not fit"):
        outcome("singular", cells, 'checkProcedure(p, reference, "polynomial, integer");')
    cells = "p(l) == (l.1 := 0; l)¶draw(n) == [[1 + random 9 for i in 1..n]]"
    assert "gives [0], which is wrong" in outcome("axiom", cells, "checkProcedure(p, l +-> sort l, draw)")
    assert outcome("axiom", "", 'checkProcedure(g +-> g + g, g +-> 2*g, "nonzero polynomial")').startswith("✓")


def test_a_fingerprint_is_that_of_the_value_and_not_of_its_form():
    six = sha256(b"6").hexdigest()[:12]
    for language, right, same, wrong in [
        ("singular", "list(6, ideal(x, y))", "list(poly(6), ideal(2x+2y, 3y, xy))", "list(6, ideal(x, y2))"),
        ("axiom", "[6, x*y + 1]", "[12/2, (1 + y*x) :: DMP([x, y], INT)]", "[6, x*y]"),
    ]:
        assert outcome(language, "", f'checkFingerprint(2*3, "{six}");').startswith("✓")
        assert outcome(language, "", f"checkFingerprint({same}, fingerprint({right}));").startswith("✓")
        assert "not the expected" in outcome(language, "", f"checkFingerprint({wrong}, fingerprint({right}));")


def test_a_variant_follows_from_the_id_alone(monkeypatch):
    monkeypatch.delenv("JUPYTERHUB_USER", raising=False)
    seed = str(int(sha256(b"ada").hexdigest()[:8], 16) // 2)
    assert singular('variant(" Ada");') == axiom('variant "ada"').split()[0] == seed
    assert singular('variant("007") == variant(7);') == "1"
    assert singular('int s = variant("ada"); int n = random(1, 10^9); s = variant(); n == random(1, 10^9);') == "1"
    with pytest.raises(BadValue, match="student id"):
        singular("variant();")
    monkeypatch.setenv("NBGRADER_EXECUTION", "autograde")
    with pytest.raises(BadValue, match="whose sheet"):
        singular('variant("ada");')
