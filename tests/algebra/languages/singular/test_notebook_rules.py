"""What Singular cannot settle: the deliberate differences, and Bezout's own functions."""

import pickle

import pytest

from bezout.errors import DivisionByZero
from bezout.languages.singular.printing.help import TOPICS
from bezout.languages.singular.runtime.dispatch import BUILTINS
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from tests.support.running import Notebook, singular

RING = "ring r = 0,(x,y),dp; "
import_supplied(*SUPPLIED["all"])
EXAMPLES = {name: entry.example for name, entry in BUILTINS.items()} | {name: t[1] for name, t in TOPICS.items()}


def test_integers_never_wrap():
    assert singular("int a = 2147483647; a + 1; a*a; 2^64; intvec v = a; v*4;").split() == [
        str(n) for n in (2**31, (2**31 - 1) ** 2, 2**64, 4 * (2**31 - 1))
    ]


def test_an_integer_of_many_digits_is_read_and_printed():
    assert singular(f"int a = 10^20000; a; a == 1{'0' * 20000};") == "1" + "0" * 20000 + "\n1"


def test_std_is_reduced_without_being_asked():
    assert singular("ring r = 0,(x,y),lp; std(ideal(x+y, y));") == "_[1]=y\n_[2]=x"


def test_the_last_semicolon_may_be_left_out():
    assert singular("int a = 2; a + 1") == singular("2 + 1 // a comment") == "3"


@pytest.mark.parametrize("cell", ["", " \n", "// only\n/* comments */", ";;", "# NBVAL_SKIP\n### BEGIN SOLUTION"])
def test_a_cell_may_hold_nothing(cell):
    assert singular(cell) == ""


def test_a_marker_line_is_told_from_the_list_of_arguments():
    assert singular("# NBVAL_IGNORE_OUTPUT\nproc f(list #) {\n#[1];\n# = list(5);\n#[1];\n}\nf(4);") == "4\n5"


def test_only_the_last_statement_gives_the_result():
    assert Notebook().run("1; 2; // done").result.text == "2"
    assert Notebook().run("1; int a;").result is None
    assert Notebook().run('1; "text";').result is None


def test_the_names_of_bezout_are_not_reserved():
    assert singular("proc eea(int a, int b) { return(a+b); } eea(1, 2); int common = 4; common;") == "3\n4"
    assert singular("int eea; kill eea; eea(4, 6).gcd;") == "2"


def test_a_cell_can_be_run_again_and_changed_without_warnings():
    notebook = Notebook()
    notebook("int a = 1;")
    again = notebook.run('string a = "b"; a;')
    assert (again.text, again.warnings) == ("b\n", [])


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("int a; int a;", "redefining a"),
        ("int a = 7; a / 2;", "use `div`"),
        ("ring r = 4,x,dp;", "4 is invalid"),
        ("proc f() { 1; } f(2);", "too many arguments"),
        (RING + "ideal I = x, y+x; dim(I);", "I is no standard basis"),
        (RING + "ideal G = std(ideal(x, y)); G[2] = x+y; reduce(x, G);", "G is no standard basis"),
        (RING + "18x^3;", "18*x^3"),
        (RING + "ideal I = x; ideal I = I + y;", "new, empty one"),
        ("int a, b = 1, 2; a, b = b, a;", "in turn"),
        ("intmat m[1][2] = 1, 2, 3;", "room for 2"),
        ("for (int i; i < 0; i++) { if (i) { continue; } }", "skips the step"),
        ("int x; " + RING, "kill x"),
    ],
)
def test_warning(code, words):
    assert any(words in warning for warning in Notebook().run(code).warnings)


def test_plain_input_draws_no_warning():
    assert Notebook().run(RING + "x^2 + 2*x^2 + (2x)^2 + x2^2; dim(std(ideal(x, y))); dim(x);").warnings == []


def test_the_remainder_goes_with_the_quotient_in_several_variables():
    assert singular(RING + "poly f = x3y+y3+x; poly g = xy+1; (f/g)*g + f%g == f; (f*g) % g;") == "1\n0"


def test_a_long_sum_and_a_deep_recursion_need_no_deep_stack():
    assert singular(RING + "size(" + "+".join(f"x{k}" for k in range(1, 20_001)) + "-x7);") == "19999"
    assert singular("proc f(int n) { if (n == 0) { return(0); } return(1 + f(n-1)); } f(3000);") == "3000"


@pytest.mark.parametrize(
    "body",
    [
        "s = s + (i - 90) div 7 + (90 - i) mod -4 + k mod 3 + k div 2; k--;",
        "if (i mod 3 == 0 or not (i < 70) and k) { i++; continue; } else { k = i > 80; } s = s + k;",
        "for (k = 0; 1; k++) { if (k * k > i) { break; } } s = -s + k;",
        "s = s * 3 - 1; k = s != 0;",
    ],
)
def test_a_compiled_loop_does_what_an_interpreted_one_does(body):
    def run(more):
        return singular(f"int i, k, s; for (i = 1; i < 200; i++) {{ {more} {body} }} i, k, s, typeof(k);")

    assert run("") == run('execute("");')


def test_an_error_in_a_compiled_loop_has_its_place_and_keeps_the_values():
    notebook = Notebook()
    with pytest.raises(DivisionByZero) as caught:
        notebook("int i, s; while (1) { i++; s = 1000 div (100 - i); }")
    assert (caught.value.place.text, notebook("i, s")) == ("div", "100 1000")


def test_an_eea_table_is_data():
    """Kifle, examples 2.1.2 and 2.1.4."""
    notebook = Notebook()
    assert notebook("def e = eea(126, 35); e.gcd, e.s, e.t, size(e.rows), e.rows[4].q, e.rows[4][3]") == "7 2 -7 6 1 14"
    notebook('ring r = 0,(t,x),dp; def m = eea(18x3-42x2+30x-6, -12x2+10x-2, "monic");')
    assert notebook("m.gcd, m.s, m.t, m.rows[3].rho, typeof(m.s)") == "x-1/3 2/9 1/3x-1/2 1/4 poly"


def test_common_is_a_list_of_triples():
    assert singular(RING + "list l = common(x2+y2-1, xy-1, x, y); size(l); string(l[1]);") == "1\nx,-x3+x,x4-x2+1"


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_runs_and_each_name_has_help(name):
    assert EXAMPLES[name]
    Notebook()(EXAMPLES[name])
    assert EXAMPLES[name] in singular(f"help {name};")


def test_every_kind_of_value_can_be_pickled():
    first, second = Notebook(), Notebook()
    first(
        "proc f(int n) { return(n+1); } f(1); ring p = 7,(x,y),wp(1,2); number n = 3; matrix m[1][2] = x, y;"
        "list l = 1, bigint(2), 1..2, intmat(1), x+y, std(ideal(x2,y)), eea(x2, x+1), common(x, y, x, y), n, m, f, p;"
    )
    state = second.session.state
    state.globals.update(pickle.loads(pickle.dumps(first.session.state.globals)))
    assert second("setring p; l; f(2);") == first("l; f(2);")


def test_a_bound_spares_the_factoring_of_what_is_left():
    """The cofactor is a product of two Mersenne primes."""
    script = "bigint n = (2^521-1)*(2^607-1); list l = primefactors(360*n, 100); string(l[1], l[2]); l[3] == n;"
    assert Notebook()(script).split() == ["2,3,53,2,1", "1"]
