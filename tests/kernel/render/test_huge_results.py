"""No result freezes the browser, and what is left out is counted."""

import json
import re

import pytest

from bezout_kernel.protocol.streams import CHARACTERS, Streams
from bezout_kernel.render import LATEX, eliding, mime_bundle
from tests.support.kernels import kernel
from tests.support.running import Notebook


@pytest.fixture(scope="module")
def singular():
    with kernel() as running:
        running.run("int kept = 5;")
        yield running
        assert running.text("kept") == "5"


def streamed(outputs):
    return "".join(content["text"] for kind, content in outputs if kind == "stream")


def test_a_hundred_thousand_values_fall_back_to_batched_text(singular):
    outputs = singular.run("for (int i = 1; i <= 100000; i++) { i; } kept;")
    assert [content["data"]["text/plain"] for _, content in outputs[:200]] == [str(i) for i in range(1, 201)]
    notice, *lines = streamed(outputs).splitlines()
    assert "as text" in notice
    assert lines == [str(i) for i in range(201, 100_001)]
    assert {kind for kind, _ in outputs[200:-1]} == {"stream"}
    assert len(outputs) < 2000
    assert outputs[-1][0] == "execute_result"
    assert LATEX in outputs[-1][1]["data"]


def test_large_values_fall_back_sooner(singular):
    outputs = singular.run("ring r = 0,(x,y),dp; for (int i = 0; i < 100; i++) { (x+y+1)^18; }")
    assert sum(len(content["data"][LATEX]) for kind, content in outputs if kind != "stream") < 250_000
    assert "as text" in streamed(outputs)


def test_an_endless_printing_loop_stops_without_a_new_worker(singular):
    worker, seen = singular.worker(), []

    def interrupt(kind, content):
        seen.append(kind)
        if len(seen) == 25:
            singular.manager.interrupt_kernel()

    assert singular.run('while (1) { "again"; }', interrupt)[-1][1]["ename"] == "Interrupted"
    assert singular.worker() == worker


def test_text_is_shown_even_if_the_worker_hangs_right_after_it(singular):
    def interrupt(kind, content):
        if "last" in content.get("text", ""):
            singular.manager.interrupt_kernel()

    code = (
        'if (1) { for (int i = 0; i < 50; i++) { "line"; } "last"; primefactors((bigint(2)^521-1)*(bigint(2)^607-1)); }'
    )
    assert streamed(singular.run(code, interrupt)) == "line\n" * 50 + "last\n"


def test_a_million_digits_are_whole_as_text_and_short_when_typeset(singular):
    [(_, content)] = singular.run("bigint b = 12 * bigint(10)^999998 + 34; b;")
    text, latex = content["data"].pop("text/plain"), content["data"][LATEX]
    assert text == "12" + "0" * 999_996 + "34"
    assert len(json.dumps(content)) < 20_000
    assert "999400 more digits" in latex
    assert re.search(r"1200.*0034.*string\(b\)", latex)


def test_more_than_two_million_digits_are_cut_as_text_too(singular):
    [(_, content)] = singular.run("bigint(10)^(2*10^6) + 1;")
    beginning, notice, end = content["data"]["text/plain"].split("\n")
    assert (beginning[:2], end[-2:]) == ("10", "01")
    assert f"{2_000_001 - len(beginning) - len(end):,} characters" in notice
    assert "bezout run" in notice


@pytest.mark.parametrize("piece", [7, 1000, 10**7])
def test_long_text_keeps_its_beginning_and_end_however_it_arrives(piece):
    text, sent = "".join(map(str, range(400_000))), []
    streams = Streams(lambda kind, content: sent.append(content["text"]))
    for start in range(0, len(text), piece):
        streams.write("stdout", text[start : start + piece])
    streams.finish()
    beginning, notice, end = "".join(sent).split("\n")
    assert (beginning, end) == (text[:CHARACTERS], text[-10_000:])
    assert f"{len(text) - CHARACTERS - 10_000:,} characters" in notice


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("poly f = (x+y+1)^30; f;", ["296 more terms", "string(f)"]),
        ("maxideal(999);", ["800 more generators", "print(_)"]),
        ("matrix m[50][60]; m;", ["50 rows and 60 columns", "string(m)"]),
        ('string s = "ab"; for (int i = 0; i < 15; i++) { s = s + s; } list L = s; L;', ["characters", "print(L)"]),
    ],
)
def test_a_typeset_form_counts_what_it_leaves_out_and_says_how_to_see_it(code, words):
    latex = mime_bundle(Notebook().run("ring r = 0,(x,y),dp;" + code).result)[LATEX]
    assert len(latex) < 50_000
    assert all(word in latex.replace(r"}{\_}\text{", "_").replace(r"}\_\text{", "_") for word in words), latex[-300:]


def test_a_value_that_is_large_at_many_levels_shows_fewer_items_or_none(monkeypatch):
    monkeypatch.setattr(eliding, "_SYMBOLS", 50)
    assert "52 more entries" in mime_bundle(Notebook().run("1..100;").result)[LATEX]
    assert "too large to typeset" in mime_bundle(Notebook().run("intmat m[8][8]; list(m, m, m, m);").result)[LATEX]


def test_a_value_that_is_shown_whole_has_no_advice():
    assert "To see" not in mime_bundle(Notebook().run("bigint(10)^5000;").result)[LATEX]
