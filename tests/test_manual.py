"""Every example in the manual runs. A `text` block straight after one is what it prints.

The examples of a page in one language share their variables, except on a reference page. An example may end in an
error only if its `text` shows that.
"""

import html
import io
import re
from contextlib import redirect_stdout
from pathlib import Path
from urllib.parse import parse_qs

import pytest

from bezout.errors import BezoutError, Source
from bezout.languages.catalogue import LANGUAGES
from docs.generate import NAMES_PAGE, names_page, page, path_of
from docs.manual.building import build_manual
from docs.manual.examples import Page
from tests.support.running import Recorder

pytestmark = pytest.mark.filterwarnings("ignore:.myst_parser")

ROOT = Path(__file__).parents[1]
_EXAMPLE = re.compile(r"^```(singular|axiom|python|ipython)\n(.*?)^```\n(?:\s*^```text\n(.*?)^```$)?", re.M | re.S)
PAGES = [path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] if _EXAMPLE.search(path.read_text())]


class Reader:
    def __init__(self):
        self.sessions, self.names = {}, {}

    def printed(self, language, code):
        """What the example prints, and its error if it has one."""
        if language in LANGUAGES:
            if language not in self.sessions:
                self.sessions[language] = LANGUAGES[language].start()
            output = Recorder()
            try:
                self.sessions[language].run(Source(code), output)
            except BezoutError as error:
                return output.text + "\n".join(error.report()), error
            return output.text, None
        with redirect_stdout(io.StringIO()) as text:
            if language == "python":
                exec(code, self.names)
            else:
                from IPython import InteractiveShell

                InteractiveShell.instance(config=_without_history()).run_cell(code).raise_error()
        return text.getvalue(), None


def _without_history():
    from traitlets.config import Config

    return Config({"HistoryManager": {"enabled": False}})


def _lines(text):
    return [line.rstrip() for line in text.strip("\n").split("\n")]


def check_page(text):
    reader = Reader()
    for language, code, expected in _EXAMPLE.findall(text):
        if text.startswith("# Reference"):
            reader = Reader()
        printed, error = reader.printed(language, code)
        assert _lines(printed) == _lines(expected) if expected else not error, f"{code}\nprints\n{printed}"


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_the_examples_of_a_page(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    check_page(path.read_text())


@pytest.mark.parametrize("text", ["```singular\n1+1;\n```\n\n```text\n3\n```", "```singular\nnothing;\n```\n"])
def test_a_wrong_example_is_found(text):
    with pytest.raises(AssertionError):
        check_page(text)


@pytest.mark.parametrize("language", LANGUAGES.values(), ids=LANGUAGES)
def test_the_reference_is_current(language):
    assert path_of(language).read_text() == page(language), "Run: python docs/generate.py"


def test_the_page_of_reserved_names_is_current():
    assert NAMES_PAGE.read_text() == names_page(), "Run: python docs/generate.py"


@pytest.mark.parametrize(
    ("language", "earlier", "example", "needed"),
    [
        ("singular", ["ring r = 0,x,dp;\nx;"], "gcd(4, 6);", ""),
        ("singular", ["ring r = 0,x,dp;", "ring r = 3,x,dp;\nint n;\nx;"], "(x+1)^3;", "ring r = 3,x,dp;\n"),
        ("singular", ["int n = 1;\nint m;\nn++;\nnothing;"], "n;", "int n = 1;\nn++;\n"),
        ("singular", ["ring r = 0,x,dp;"], "x/0;", "ring r = 0,x,dp;\n"),
        ("axiom", ["f(n) ==\n  n = 0 => 1\n  2\nb := 5"], "f 0", "f(n) ==\n  n = 0 => 1\n  2\n"),
        ("axiom", ["a := 2\n(a + 1)^2"], "% + 1", "a := 2\n(a + 1)^2\n"),
    ],
)
def test_a_link_carries_just_what_its_example_needs(language, earlier, example, needed):
    examples = Page(LANGUAGES[language])
    for code in earlier:
        examples.run(code)
    assert examples.run(example)[1] == needed + example


def _build(folder, **pages):
    (folder / "docs").mkdir()
    (folder / "README.md").write_text("# Start\n\n| Part | Page |\n|---|---|\n| **All** | [One](docs/one.md) |\n")
    for name, text in pages.items():
        (folder / "docs" / f"{name}.md").write_text(f"# Page\n\n{text}\n")
    return build_manual(folder, folder / "out", "run")


def test_the_site_has_typeset_outputs_and_links_that_run(tmp_path):
    code = 'ring r = 0,(x,y),dp; x/2+y; "<b>&"; staircase(ideal(x2, y));'
    assert _build(tmp_path, one=f"[Back](../README.md#start)\n\n```singular\n{code}\n```")
    built = (tmp_path / "out" / "docs" / "one.html").read_text()
    assert all(part in built for part in ["<mfrac>", "&lt;b&gt;&amp;", '<img src="data:image/svg+xml'])
    [query] = re.findall(r'href="\.\./run/repl/index\.html\?(.*?)"', built)
    assert parse_qs(html.unescape(query)) == {"kernel": ["bezout-singular"], "code": [code], "execute": ["1"]}


def test_the_build_names_each_fault(tmp_path, capsys):
    links = "[a](absent.md) [b](../README.md#elsewhere) [c](#nowhere) [d](../lost.ipynb)"
    assert not _build(tmp_path, one=f"{links}\n\n```axiom\n{'1 + ' * 400}1\n```", unlisted="")
    warnings = capsys.readouterr().err
    assert all(word in warnings for word in ["absent", "elsewhere", "nowhere", "lost", "unlisted", "fit a link"])
