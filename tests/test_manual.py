"""Every example in the manual runs. A `text` block straight after one is what it prints.

The examples of a page in one language share their variables. One whose `text` names an error must end in that error.
"""

import io
import re
from contextlib import redirect_stdout
from pathlib import Path

import pytest

from bezout.errors import BezoutError, Source
from bezout.languages.catalogue import LANGUAGES
from tests.support.running import Recorder

ROOT = Path(__file__).parents[1]
_EXAMPLE = re.compile(r"^```(singular|axiom|python|ipython)\n(.*?)^```\n(?:\s*^```text\n(.*?)^```$)?", re.M | re.S)
PAGES = [page for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] if _EXAMPLE.search(page.read_text())]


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
        printed, error = reader.printed(language, code)
        assert _lines(printed) == _lines(expected) if expected else not error, f"{code}\nprints\n{printed}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    check_page(page.read_text())


@pytest.mark.parametrize("text", ["```singular\n1+1;\n```\n\n```text\n3\n```", "```singular\nnothing;\n```\n"])
def test_a_wrong_example_is_found(text):
    with pytest.raises(AssertionError):
        check_page(text)
