"""A state that is thrown away and read from its records before every statement behaves like one that is left alone."""

import pickle
import re
from pathlib import Path
from random import Random

import flint
import pytest

from bezout.errors import Place, Source
from bezout.languages import axiom
from bezout.languages.axiom.runtime.dispatch import BUILTINS as AXIOM_BUILTINS
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.holders import Cells
from bezout.languages.singular import syntax
from bezout.languages.singular.runtime.dispatch import BUILTINS
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from bezout.languages.singular.syntax.parser import Parser
from bezout.languages.singular.values.types import List
from bezout_kernel.render import page_layout
from bezout_kernel.worker.journal import contents
from bezout_kernel.worker.journal.contents import attributes_of
from bezout_kernel.worker.journal.reading import restore
from bezout_kernel.worker.journal.records import UNSAVED, apply_changes
from tests.support.running import Recorder

TESTS = Path(__file__).parents[2]
import_supplied(*SUPPLIED["all"])
axiom.start()
EXAMPLES = sorted({entry.example for entry in BUILTINS.values()} - {""})
AXIOM_EXAMPLES = sorted({entry.example for entry in AXIOM_BUILTINS.values()} - {""})


class Transcript(Recorder):
    def __init__(self, before_statement=lambda: None):
        super().__init__()
        self.before_statement, self.layouts = before_statement, []

    def starting(self, statement):
        self.before_statement()

    def show(self, value, last):
        super().show(value, last)
        self.layouts.append(page_layout(value))

    def fail(self, error):
        self.text += error.summary


class Saved:
    """A session with its journal."""

    def __init__(self, language="singular"):
        self.session, self.records, self.written = LANGUAGES[language].start(), {}, 0
        self.journal, self.lost = restore(self.session.state, self.records)

    def save(self):
        changes = self.journal.changes()
        self.written += sum(len(record or b"") for _, record in changes)
        apply_changes(self.records, changes)

    def reload(self):
        self.save()
        for name in attributes_of(self.session.state):
            delattr(self.session.state, name)
        self.journal, self.lost = restore(self.session.state, self.records)

    def __call__(self, code):
        self.written = 0
        output = Transcript(self.save)
        self.session.run(Source(code), output)
        self.save()
        return output.text.strip()


def assert_reloading_changes_nothing(language, source, every=1):
    plain, saved, count = Transcript(), Saved(language), [0]
    LANGUAGES[language].start().run(source, plain)

    def before_statement():
        count[0] += 1
        saved.save() if count[0] % every else saved.reload()
        assert UNSAVED not in saved.records.values()
        assert not saved.lost

    reloaded = Transcript(before_statement)
    saved.session.run(source, reloaded)
    assert count[0]
    assert (reloaded.text, reloaded.warnings) == (plain.text, plain.warnings)
    assert reloaded.layouts == plain.layouts


SCRIPTS = [(known.name, path) for known in LANGUAGES.values() for path in sorted(TESTS.rglob(f"*{known.suffix}"))]


@pytest.mark.parametrize(("language", "path"), SCRIPTS, ids=[path.name for _, path in SCRIPTS])
def test_every_test_script(language, path):
    assert_reloading_changes_nothing(language, Source(path.read_text(), path.name, path.parent), every=5)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda e: e[-30:])
def test_every_value_of_every_singular_example(example):
    """`_` shows each value again, after it has been read back."""
    statements = Parser(Place(Source(example), 0, len(example)))
    text = "".join(s.place.text + ("; _;" if isinstance(s, syntax.Show) else ";") for s in statements)
    assert_reloading_changes_nothing("singular", Source(text + " 0;"))


@pytest.mark.parametrize("example", AXIOM_EXAMPLES, ids=lambda e: e[-30:])
def test_every_value_of_every_axiom_example(example):
    assert_reloading_changes_nothing("axiom", Source(example + "\n%\n0"))


@pytest.mark.parametrize(
    "code",
    [
        "a := [1, 2]\nb := a\nb.1 := 5\na\nconcat!(a, 7)\nb\nc := cons(0, a)\nd := cons(9, a)\na.2 := 0\n[a, c, d]",
        "r : Record(u : INT, v : List INT) := [1, [2]]\nl := [r, r]\nr.u := 3\nl\nw := r.v\nw.1 := 4\nl",
        "m := matrix [[1, 2], [3, 4]]\nk := m\nm(1, 1) := 7\nk\nswapRows!(m, 1, 2)\n[m, k]",
        "l := [1, 2, 3]\nt := rest l\nu := append([7, 8], t)\nt.1 := 5\nconcat!(t, 4)\n[l, u]\n"
        "delete!(l, 3)\nu.1 := 6\nu",
        "m := matrix [[1, 2]]\ns := set [1]\nr : Record(a : Matrix INT, b : Set INT) := [m, s]\nl := [m, m]\n"
        "m(1, 1) := 7\nl.2.(1, 2) := 8\ninsert!(3, s)\nr\ninsert!(4, r.b)\ns\nm = copy m",
        "p := [n for n in 2.. | prime? n];\nq := map(n +-> n/2, rest p);\nq.80\np.90 := 0\nq.89\n"
        "r := cons(0, repeating [1, 2])\nc := 1/reducedContinuedFraction(1, rest r)\n(convergents c).30\n%%(-2)",
        't := table()$Table(INT, String)\nu := t\nt.1 := "a"\nu.2 := "b"\nremove!(1, t)\n[t.2, u.2]\n'
        "m := multiset [1]\nl := [m]\ninsert!(1, m)\nl\na := new(1, 2, 0)$ARRAY2(INT)\nb := a\na(1, 2) := 5\nb",
        's := "hat"\ns.1 := char "c"\nt := s\ns.2 := char "o"\nt\ndigits 30\noutputFixed 25\nsqrt 2.0',
        "h : Complex ?\nh := x + %i\nimag h\nf := gcd$FRAC(INT)\nf(4, 6)",
        "v := vector [1, 2]\nw := v\nv.1 := 8\nw",
        "counter() == (c := 0; () +-> (free c; c := c + 1))\nf := counter()\nf()\nf()\nf()",
        "random 1000000\nrandom 1000000\nfib 0 == 0\nfib 1 == 1\nfib n == fib(n-1) + fib(n-2)\nfib 20\n)clear all\nfib",
    ],
)
@pytest.mark.parametrize("every", [1, 2, 3])
def test_axioms_changes_in_place_and_its_aliases(code, every):
    assert_reloading_changes_nothing("axiom", Source(code), every)


def test_a_large_axiom_value_that_is_only_read_is_not_written_again():
    cell = Saved("axiom")
    cell("l := [[i, i] for i in 1..2000]; v := [i^9 for i in 1..5000]; f := (x+y+z+1)^20;")
    for code in ("#l", "k := l;", "l.7.1 := 0", "g := f;", "v.3", "first v", "reduce(+, v)"):
        cell(code)
        assert cell.written < 3000, code


def test_a_name_is_dropped_if_something_deep_in_its_value_cannot_be_saved():
    cell = Saved("axiom")
    cell("l := [[1], [2]]; b := 2")
    cell.session.state.bindings["l"].value.raw[1][0] = lambda: None
    cell.reload()
    assert cell.lost == ["l"]
    assert cell("b + 1").split()[0] == "3"


def test_only_what_changed_is_written():
    cell = Saved()
    cell("ring r = 0,(x,y,z),dp; poly f = (x+y+z+1)^20; ideal I = maxideal(20); int v(1..500);")
    assert cell.written > 50_000
    for code in ("f - f;", "def g = f; list L = f, f, I;", "L[4] = 1;", "v(7) = 1; int w;", "I[3] = x;", "kill v(2);"):
        cell(code)
        assert cell.written < 3000, code


def test_what_is_shared_stays_shared_and_nothing_is_written_again():
    cell = Saved()
    cell("ring r = 0,(x,y,z),dp; poly f = (x+y+z+1)^20; list L = f, r; def s = r;")
    cell.reload()
    state = cell.session.state
    assert state.find("L").value.items[0] is state.find("f").value
    assert state.find("L").value.items[1] is state.find("s").value is state.ring
    assert state.ring.algebra is state.find("f").value.ring
    assert cell("size(f);") == "1771"
    assert cell.written < 3000


def test_a_long_polynomial_works_before_and_after_it_is_unpacked():
    cell = Saved()
    cell("ring r = 0,(x,y,z),wp(1,1,2); poly f = (x+y+z+1/2)^20;")
    cell.reload()
    f = cell.session.state.find("f").value
    dormant = pickle.dumps(f)
    assert cell("lead(f); f[1771] * 2^20; deg(f); f == (x+y+z+1/2)^20;").split() == ["z20", "1", "40", "1"]
    assert pickle.loads(dormant) == pickle.loads(pickle.dumps(f)) == f


def test_what_is_killed_is_let_go():
    cell = Saved()
    cell("int i;")
    before = len(cell.records)
    cell("ring r = 0,(x,y),dp; poly f = x; list L = r, f; def s = r; kill r, s;")
    cell.journal.sweep()
    cell.save()
    assert len(cell.records) == before


def test_variables_keep_their_order_and_random_numbers_go_on():
    code = "int a, b, c; kill a; int a; b = random(1, 10^9);"
    one, other = Saved(), Saved()
    one(code), other(code)
    other.reload()
    assert one("listvar(); random(1, 10^9);") == other("listvar(); random(1, 10^9);")


def test_a_value_that_cannot_be_saved_is_named_and_costs_no_other():
    cell = Saved()
    cell("int a = 1; list odd, deep; int b = 2;")
    cell.session.state.find("odd").value = lambda: None
    for _ in range(990):
        cell.session.state.find("deep").value = List([cell.session.state.find("deep").value])
    cell.reload()
    assert cell.lost == ["odd"]
    assert cell("a + b + size(deep);") == "4"


@pytest.mark.parametrize(
    "context",
    [
        flint.fmpz_mpoly_ctx.get(("x", "y"), ordering="lex"),
        flint.fmpq_mpoly_ctx.get(("x", "y"), ordering="degrevlex"),
        flint.nmod_mpoly_ctx.get(("x", "y"), modulus=32003, ordering="deglex"),
        flint.fmpz_mod_mpoly_ctx.get(("x", "y"), modulus=2**89 - 1, ordering="lex"),
    ],
    ids=lambda context: type(context).__name__,
)
def test_flints_polynomials_in_several_variables_pickle(context):
    x, y = context.gens()
    long = context.from_dict({(i, j): i - j for i in range(200) for j in range(200)})
    for f in (x - x, x**2**70 - 3**50 * y, long, x / 3 if isinstance(x, flint.fmpq_mpoly) else x):
        assert pickle.loads(pickle.dumps(f)) == f


GROWING = [
    ("singular", "ring r = 0,x,dp; matrix m[N][N];", "m[K, 3] = K*x;"),
    ("singular", "intmat m[N][N];", "m[3, K] = m[3, 1] + nrows(m);"),
    ("singular", "list l; l[N*N] = 0;", "l[K] = K;"),
    ("singular", "list l; l[N*N] = 0;", "l = insert(l, K);"),
    ("singular", "list l; for (int i = 1; i <= N*N; i++) { l[i] = i; }", "l = delete(l, 1); l = l + list(K);"),
    ("singular", "intvec v = 1..N*N;", "v = v, K;"),
    ("singular", "ring r = 0,(x,y,z),dp; ideal I = maxideal(N div 2);", "I = I + (x^K + y);"),
    ("singular", "ring r = 0,(x,y),dp; poly f = (x+y+1)^N;", "f = f + K*x^(200 + K);"),
    ("singular", "string s = string(1..N*N);", 's = s + "K";'),
    ("axiom", "l := [i for i in 1..N*N];", "l.K := 0;"),
    ("axiom", "l := [i for i in 1..N*N];", "l := cons(K, l);"),
    ("axiom", "l := [i for i in 1..N*N];", "l := append(l, [K]);"),
    ("axiom", "l := [i for i in 1..N*N];", "concat!(l, K);"),
    ("axiom", "m := matrix [[i*j for i in 1..N] for j in 1..N];", "m(K, 3) := 0;"),
]


@pytest.mark.parametrize(("language", "start", "step"), GROWING)
def test_a_change_to_one_entry_does_not_write_the_others(language, start, step):
    cell = Saved(language)
    assert not cell(start.replace("N", "80")).count("rror")
    for k in range(1, 9):
        cell(step.replace("K", str(k)))
        assert k < 3 or cell.written < 3500, k


@pytest.mark.parametrize("every", [1, 3])
@pytest.mark.parametrize(("language", "start", "step"), GROWING)
def test_changes_to_single_entries_are_all_kept(language, start, step, every):
    name = re.search(r"\b[lmvIfs]\b", step)[0]
    shown = f"string({name});" if language == "singular" else f"[a for a in members {name}]"
    lines = [start.replace("N", "12"), *(step.replace("K", str(k)) for k in range(1, 13)), shown]
    assert_reloading_changes_nothing(language, Source("\n".join(lines)), every)


def test_cells_come_back_after_any_changes():
    rng, cell = Random(1), Saved()
    cell("def a;")
    cell.session.state.find("a").value, model = Cells(range(200)), list(range(200))
    for step in range(300):
        i, more = rng.randrange(-len(model), len(model)), [step] * rng.randrange(100)
        changes = [("__setitem__", i, step), ("insert", i, step), ("__delitem__", i), ("extend", more), ("pop",)]
        name, *arguments = rng.choice([*changes, ("__delitem__", slice(128, None)), ("append", step), ("reverse",)])
        for each in (cell.session.state.find("a").value, model):
            getattr(each, name)(*arguments)
        rng.choice([cell.save, cell.reload, lambda: None])()
        assert cell.session.state.find("a").value == model


def test_a_long_list_is_dropped_if_one_page_cannot_be_saved():
    cell = Saved("axiom")
    cell("l := [i for i in 1..200]; b := 2")
    cell.session.state.bindings["l"].value.raw[100] = lambda: None
    cell.reload()
    assert cell.lost == ["l"]


@pytest.mark.parametrize(
    ("language", "definition", "statement"),
    [("singular", "ring rK = 0,x,dp; poly f;", "int i = 1;"), ("axiom", "fK := (y +-> (x +-> x + y))(K);", "i := 1")],
)
def test_a_statement_does_not_look_at_what_was_defined_before(language, definition, statement, monkeypatch):
    looked_at, counts, cell = [], [], Saved(language)
    monkeypatch.setattr(contents, "attributes_of", lambda holder: looked_at.append(holder) or attributes_of(holder))
    for numbers in (range(2), range(2, 30)):
        cell("\n".join(definition.replace("K", str(k)) for k in numbers))
        looked_at.clear()
        cell(statement)
        counts.append(len(looked_at))
    assert counts[0] == counts[1] > 0


def test_the_settings_of_a_ring_are_kept():
    code = "ring r = 0,(x,y),ds; ring s; setring r; short = 0; option(redTail); noether = x3; setring s; setring r;"
    assert_reloading_changes_nothing("singular", Source(code + "x2y; option(); noether;"), every=7)
