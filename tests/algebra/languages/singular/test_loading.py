"""A user's own library."""

import pytest

from bezout.errors import BadSyntax, NotSupported, UnknownName
from bezout.languages.singular.libraries import UNSUPPORTED_PROCEDURES
from bezout_kernel.commands.cli import main
from tests.support.running import Notebook

LIBRARY = """// For the tests.
version = "1.0"; category = "Teaching";
info = "LIBRARY: mine.lib  Doubling";
LIB "general.lib";
LIB "mine.lib";
static proc hidden(int n) { return(2*n); }
proc twice(int n)
"USAGE: twice(n)"
{ return(hidden(n)); }
example
{ "EXAMPLE:"; echo = 2;
  twice(4);
}
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "mine.lib").write_text(LIBRARY)
    return tmp_path


@pytest.fixture
def notebook(folder, monkeypatch):
    monkeypatch.chdir(folder)
    notebook = Notebook()
    notebook('LIB "mine.lib";')
    return notebook


def test_its_procedures_are_global_unless_they_are_static(notebook):
    assert notebook("twice(3), Mine::twice(1), defined(hidden), factorial(3), General::factorial(4)") == "6 2 0 6 24"
    assert notebook("proc hidden(int n) { return(0); } twice(3);") == "6"
    with pytest.raises(UnknownName, match="static"):
        notebook("Mine::hidden(1);")


def test_help_examples_and_packages(notebook):
    assert notebook("help twice;") == "proc twice(int n)\nUSAGE: twice(n)"
    assert notebook("help mine.lib;") == "LIBRARY: mine.lib  Doubling"
    assert notebook("example twice; echo;").splitlines() == [
        "// proc twice from lib mine.lib",
        "EXAMPLE:",
        "  twice(4);",
        "8",
        "0",
    ]
    assert "// Mine                           [0]  package Mine (S,mine.lib)" in notebook("listvar(package);")
    assert "milnor(ideal i)" in notebook("help sing.lib;")


def test_loading_it_again_sees_a_change(notebook, folder):
    (folder / "mine.lib").write_text(LIBRARY.replace("2*n", "3*n"))
    assert notebook('LIB "mine.lib"; twice(1);') == "3"


def test_it_is_found_beside_the_script_and_on_the_path(folder, monkeypatch, capsys):
    (folder / "use.sing").write_text('LIB "mine.lib"; twice(5);')
    assert (main(["run", str(folder / "use.sing")]), capsys.readouterr().out) == (0, "10\n")
    monkeypatch.setenv("SINGULARPATH", str(folder))
    assert Notebook()('LIB "mine.lib"; twice(6);') == "12"


def test_a_fault_in_it_names_the_file(notebook, folder):
    (folder / "bad.lib").write_text("// A library\nproc f() { 1; }\nint stray;")
    with pytest.raises(BadSyntax) as caught:
        notebook('LIB "bad.lib";')
    assert str(caught.value.place) == "bad.lib, line 3"


def test_procedures_that_a_supplied_library_lacks_are_refused_by_name():
    for name, library in UNSUPPORTED_PROCEDURES.items():
        with pytest.raises(NotSupported, match=f"`{name}` of {library}"):
            Notebook()(f'LIB "{library}"; {name}(1);')
