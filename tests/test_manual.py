"""Every example in the manual runs. A `text` block straight after one is what it prints.

The examples of a page in one language share their variables, except on a reference page. An example may end in an
error only if its `text` shows that.
"""

import io
import re
from contextlib import redirect_stdout
from pathlib import Path

import pytest

from bezout.errors import BezoutError, Source
from bezout.languages.catalogue import LANGUAGES
from docs.generate import NAMES_PAGE, names_page, page, path_of
from tests.support.running import Recorder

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
