"""Worksheets as HTML, slides and PDF, and every formula in KaTeX and XeLaTeX."""

import re
import subprocess
from functools import cache
from pathlib import Path

import nbformat
import pytest
from nbconvert import HTMLExporter, LatexExporter, SlidesExporter
from nbformat.v4 import new_markdown_cell, new_notebook, new_output
from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, Keyword, Name, String
from traitlets.config.loader import PyFileConfigLoader

from bezout.errors import BadValue
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.singular.syntax.reserved import KEYWORDS
from bezout.languages.singular.values.types import TYPES
from bezout.layout.nodes import Digits, table
from bezout_kernel.render import LATEX, PAGE_HEIGHT, displays
from bezout_kernel.render.paging import pages
from tests.support.browser import chromium_page
from tests.support.oracles import needs
from tests.support.running import Notebook
from tests.support.sheets import WORKSHEETS, cell
from tests.support.typeset import assert_same_expression

KATEX = Path("/usr/share/javascript/katex/katex.min.js")
NBCONVERT_SETTINGS = Path(__file__).parents[3] / "kernel" / "etc" / "jupyter_nbconvert_config.py"
OF_BEZOUT = {"kernelspec": {"name": "bezout-axiom", "display_name": "Bezout (Axiom)"}}
RING = "ring r = 0,(x,y,z),dp; "
LARGE = [
    "(x+y+z+1)^9;",
    "3^1000;",
    "matrix m[3][12] = maxideal(7); m;",
    "eea((x+2)^6+1, (3x-1)^5);",
    "eea(bigint(2)^130+1, bigint(3)^80);",
    "buchberger(ideal(x3-2xy+z, x2y-2y2+x, z2x-y));",
    "std(maxideal(10));",
    r'list("$ \\input{x} _ % & # ^ ~ { é");',
]


def shown(code, language="singular"):
    return [output for value in Notebook(language).run(code).values for output in displays(value)]


def as_latex(sheet):
    settings = PyFileConfigLoader(str(NBCONVERT_SETTINGS)).load_config()
    return LatexExporter(config=settings).from_notebook_node(sheet)[0]


@cache
def formulas():
    """Those that the worksheets hold, those of the examples of all built-ins, and some that strain the page."""
    outputs = [o for path in WORKSHEETS for c in nbformat.read(path, 4).cells for o in c.get("outputs", [])]
    outputs += [output for code in LARGE for output in shown(RING + code)]
    for name, language in LANGUAGES.items():
        outputs += [output for entry in language.reference() for output in shown(entry.example, name)]
    return list(dict.fromkeys(o["data"][LATEX] for o in outputs if LATEX in o.get("data", {})))


@needs("chromium")
@needs(KATEX)
def test_katex_takes_every_formula():
    faults = """formulas => formulas.flatMap(formula => {
        try { katex.renderToString(formula.slice(1, -1)); return []; } catch (error) { return [error.message]; }
    })"""
    with chromium_page() as page:
        page.set_content("<!DOCTYPE html>")
        page.add_script_tag(path=KATEX)
        assert page.evaluate(faults, [r"$\nothing$"])
        assert page.evaluate(faults, formulas()) == []


@needs("pandoc")
@needs("xelatex")
def test_xelatex_keeps_every_formula_on_nbconverts_page(tmp_path):
    """With the worksheets' prose and errors too, whose signs the fonts may lack."""
    cells = [c for path in WORKSHEETS for c in nbformat.read(path, 4).cells]
    prose = new_markdown_cell("\n\n".join(c.source for c in cells if c.cell_type == "markdown"))
    outputs = [new_output("display_data", {LATEX: formula}) for formula in formulas()]
    outputs += [o for c in cells for o in c.get("outputs", []) if "data" not in o]
    (tmp_path / "all.tex").write_text(as_latex(new_notebook(cells=[prose, cell("", *outputs)], metadata=OF_BEZOUT)))
    subprocess.run(["xelatex", "-interaction=batchmode", "-no-pdf", "all.tex"], cwd=tmp_path, timeout=600, check=False)
    log = (tmp_path / "all.log").read_text(errors="replace")
    assert "Output written" in log
    assert re.findall(r"^(?:!|Missing character|Overfull \\vbox).*", log, re.M) == []
    assert [
        excess for excess in re.findall(r"Overfull \\hbox \((\d+)", log) if int(excess) > 36
    ] == []  # Half a margin.


@needs("pandoc")
@needs("xelatex")
def test_no_character_vanishes_from_the_pdf(tmp_path):
    code = '[(α + ж)^2, "≤ Привет 漢"]::List Any'
    outputs = [new_output("display_data", **output) for output in shown(code, "axiom")]
    outputs.append(new_output("stream", text="g₁ = x⁴ ∈ ⟨x⟩"))
    sheet = new_notebook(cells=[new_markdown_cell("# Лист $x² ≤ ж$"), cell(code, *outputs)])
    sheet.cells.append(new_markdown_cell(r"∫ ∑ ′ $\int_0^1 f' + \sum_i g′ + ∫_0^1 x₁²$"))
    sheet.metadata.title = "Алгебра"
    assert "Bezout" not in as_latex(sheet)
    sheet.metadata.update(OF_BEZOUT)
    (tmp_path / "all.tex").write_text(as_latex(sheet))
    shipped_out = r"\showboxdepth=99 \showboxbreadth=9999 \tracingoutput=1 \input{all}"
    subprocess.run(
        ["xelatex", "-interaction=batchmode", "-no-pdf", "-jobname=all", shipped_out],
        cwd=tmp_path,
        timeout=600,
        check=True,
    )
    log = (tmp_path / "all.log").read_text(errors="replace")
    assert "Missing character" not in log
    assert [part for part in ("U+6F22", "А", "Л", "П", "₁", "⁴") if part not in log] == []
    assert "numberline" not in (tmp_path / "all.aux").read_text()


def test_each_page_of_a_table_repeats_its_heading():
    heading, *rows = [(Digits(str(i)), Digits("0")) for i in range(100)]
    parts = pages(table([heading, *rows], "rr", row_rules=[1]), PAGE_HEIGHT)
    assert [(part.rows[0], part.row_rules) for part in parts] == [(heading, (1,))] * 3
    assert [row for part in parts for row in part.rows[1:]] == rows


def test_a_tall_value_loses_no_line_and_has_its_text_once():
    parts = [output["data"] for output in shown(RING + "std(maxideal(10));")]
    assert [bool(part["text/plain"]) for part in parts] == [False, True]
    assert re.findall(r"g_\{(\d+)", parts[0][LATEX] + parts[1][LATEX]) == [str(i) for i in range(1, 67)]
    for part in parts:
        assert_same_expression(part)


@pytest.mark.parametrize("exporter", [HTMLExporter, SlidesExporter])
def test_the_worksheets_are_exported_with_highlighted_code(exporter):
    export = exporter()
    for sheet in WORKSHEETS:
        page, _ = export.from_filename(sheet)
        language = nbformat.read(sheet, 4).metadata.kernelspec.language
        assert re.search(f"hl-i?{language}", page), sheet
        assert ('<span class="kn">' if language == "python" else '<span class="nf">') in page, sheet


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        (
            "singular",
            "# NBVAL_SKIP\nsize(#); /* if\n*/",
            {"# NBVAL_SKIP": Comment, "size": Name.Function, "/* if\n*/": Comment},
        ),
        (
            "singular",
            'poly iffy = "a\\"\n//b"; // c',
            {"poly": Name.Builtin, "iffy": Name, '"a\\"\n//b"': String, "// c": Comment},
        ),
        (
            "axiom",
            ')clear all\nif prime?(n) then "a_"b" -- c',
            {")clear all": Comment.Preproc, "if": Keyword, "prime?": Name.Function, '"a_"b"': String, "-- c": Comment},
        ),
        ("axiom", "#list\nn : Integer", {"list": Name, "Integer": Name.Builtin}),
    ],
)
def test_the_lexers(language, code, expected):
    tokens = {text: kind for kind, text in get_lexer_by_name(language).get_tokens(code)}
    assert {text: tokens.get(text) for text in expected} == expected


def test_the_lexer_knows_the_words_of_singular():
    lexer = get_lexer_by_name("singular")
    assert [word for word in {*KEYWORDS, *TYPES} if next(lexer.get_tokens(word))[0] is Name] == []


@needs("chromium")
def test_a_page_without_javascript_shows_mathml(monkeypatch):
    monkeypatch.setenv("BEZOUT_OUTPUT", "mathml")
    [output] = shown(RING + "x/2;")
    html, _ = HTMLExporter().from_notebook_node(new_notebook(cells=[cell("", new_output("display_data", **output))]))
    with chromium_page(java_script_enabled=False) as page:
        page.set_content(html)
        above, below = (part.bounding_box() for part in page.locator("math mfrac > mn").all())
        assert above["y"] + above["height"] <= below["y"]
        assert not page.locator("pre.bezout-text").is_visible()


def test_text_only(monkeypatch):
    monkeypatch.setenv("BEZOUT_OUTPUT", "text")
    assert [list(output["data"]) for output in shown(RING + "x/2; plotCurves(x2-y);")] == [["text/plain"]] * 2
    monkeypatch.setenv("BEZOUT_OUTPUT", "html")
    with pytest.raises(BadValue, match="latex, mathml, pretty or text"):
        shown("1;")
