"""Tab, Shift-Tab and the console."""

import sys
from pathlib import Path

import pytest

from bezout.languages.catalogue import LANGUAGES
from bezout_kernel.protocol.cursor import completions, names_around
from tests.support.running import Notebook


@pytest.mark.parametrize(
    ("before", "typed", "matches"),
    [
        ("1 + my", "my", ["my_own'"]),
        ("2*checkB", "checkB", ["checkBasis", "checkBezout", "checkBuchberger"]),
        ("primdecG", "primdecG", ["primdecGTZ", "primdecGTZE"]),
        ('LIB "prim', "prim", ["primdec.lib", "primitiv.lib"]),
        ('LIB "primdec.l', "primdec.l", ["primdec.lib"]),
    ],
)
def test_tab_in_singular(before, typed, matches):
    notebook = Notebook()
    notebook("int my_own';")
    assert completions("singular", before, notebook.session.names()) == (typed, matches)


@pytest.mark.parametrize(
    ("language", "code", "names"),
    [
        ("singular", "red|uce(f, I)", ["reduce"]),
        ("singular", 'size(reduce(lead(f), ")", (|', ["reduce", "size"]),
        ("singular", 'LIB "gen|eral.lib";', ["general.lib"]),
        ("axiom", "prime?|", ["prime?"]),
        ("axiom", "gcd (f|, g)", ["f", "gcd"]),
    ],
)
def test_what_shift_tab_looks_up(language, code, names):
    assert list(names_around(language, code.replace("|", ""), code.index("|"))) == names


CONSOLE = {
    "singular": ["proc twice(int n) {", "return(2*n); }", "twice(1234);"],
    "axiom": ["twice(n) ==", "  2*n", "", "twice 1234"],
}


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_console_waits_for_the_end_of_a_definition(language, tmp_path, monkeypatch):
    pexpect = pytest.importorskip("pexpect")
    monkeypatch.setenv("PROMPT_TOOLKIT_NO_CPR", "1")
    program = str(Path(sys.executable).with_name("jupyter-console"))
    options = [
        f"--kernel=bezout-{language}",
        "--no-confirm-exit",
        "--KernelManager.transport_encryption=auto",
        "--ZMQTerminalInteractiveShell.kernel_is_complete_timeout=60",
    ]
    with pexpect.spawn(program, options, cwd=tmp_path, timeout=120, encoding="utf-8") as console:
        console.expect("In ")
        *definition, call = CONSOLE[language]
        console.send("\r".join(definition) + "\r")
        console.expect(r"In \[\S*2")
        console.send(call + "\r")
        console.expect("2468")
        console.expect(r"In \[\S*3")
        console.sendeof()
        console.expect(pexpect.EOF)
