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
    assert notebook("kill hidden; ring r; poly hidden = x; twice(3);") == "6"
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


@pytest.mark.parametrize(
    "text",
    [
        'proc f(int n)\n"says "f" twice, {f}"\n{ return(n); }',
        'proc f(int n)\n"never closed\n{ return(n); }\n// next\nproc g()\n"closed"\n{ }',
        "proc f(int n); // a remark\n{ return(n); }",
        "proc f(int n)\nhelp without quotes\n{ return(n); }",
        'proc g(cring c, odd odd odd) { ( " }" ] }\nproc f(int n /* the one */) { /* } */ return(n); }',
        'LIB "compiled.so";\nproc mod_init() { LIB "other.so"; }\nproc f(int n) { return(n); }',
    ],
)
def test_the_loader_forgives(notebook, folder, text):
    (folder / "odd.lib").write_text(text)
    assert notebook('LIB "odd.lib"; f(7);') == "7"


@pytest.mark.parametrize("use", ["cone c;", "absent(1);", "only_help(1);"])
def test_what_a_compiled_module_would_bring_is_refused(notebook, folder, use):
    (folder / "odd.lib").write_text('LIB "compiled.so";\nproc only_help(int n) "Help." { }')
    with pytest.raises(NotSupported, match="compiled module"):
        notebook(f'LIB "odd.lib"; {use}')


def test_an_export_does_not_replace_the_users_name(notebook, folder):
    (folder / "odd.lib").write_text("proc put() { int a, b = 1, 2; export a, b; } proc get() { return(a); }")
    assert notebook('LIB "odd.lib"; int a = 9; put(); a, get(), Odd::a, b;') == "9 1 1 2"
    assert notebook("kill b; defined(Odd::b);") == "0"


def test_what_a_supplied_library_lacks_comes_from_the_path(tmp_path, monkeypatch):
    (tmp_path / "general.lib").write_text(
        'LIB "further.lib";\nstatic proc inner(int n) { return(factorial(n)); }\n'
        'proc lacking(int n) { return(inner(n)); }\nproc factorial(def n) { return("from the file"); }'
    )
    (tmp_path / "further.lib").write_text("proc beyond() { return(5); } proc taken() { }")
    monkeypatch.setenv("SINGULARPATH", str(tmp_path))
    assert Notebook()('LIB "general.lib"; int taken = 1; beyond(), taken;') == "5 1"
    assert (
        Notebook()('LIB "general.lib"; lacking(4), factorial(3), factorial("a"), beyond();') == "24 6 from the file 5"
    )


def test_a_library_of_ones_own_comes_before_a_newly_supplied_one(notebook, folder):
    (folder / "tasks.lib").write_text("proc homework() { return(1); }")
    assert notebook('LIB "tasks.lib"; homework(), defined(createTask);') == "1 0"


def test_a_library_may_hand_on_an_entry_beyond_the_end_of_a_list(notebook, folder):
    (folder / "odd.lib").write_text("proc kind(def a) { return(typeof(a)); } proc next(list l) { return(kind(l[2])); }")
    assert notebook('LIB "odd.lib"; next(list(1));') == "none"
