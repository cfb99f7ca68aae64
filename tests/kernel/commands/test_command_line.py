import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jupyter_client.kernelspec import get_kernel_spec

from bezout.errors import BadValue
from bezout.languages.catalogue import LANGUAGES
from bezout_kernel.commands.cli import main
from bezout_kernel.commands.kernelspecs import kernelspec
from bezout_kernel.commands.lab import blanked, worksheet_folder


@pytest.fixture
def run(tmp_path, capsys):
    def run(content, *options):
        script = tmp_path / "script.sing"
        script.write_bytes(content if isinstance(content, bytes) else content.encode())
        return main(["run", *options, str(script)]), *capsys.readouterr()

    return run


def test_a_script_goes_on_after_an_error_and_fails_at_the_end(run):
    status, out, err = run("1;\nnothing;\n2 +* 3; 4;\nif (1) { 5 +; 6; }\n7;")
    assert (status, out) == (1, "1\n4\n7\n")
    assert [line.split(":")[:2] for line in err.splitlines() if "line" in line] == [
        ["UnknownName", " script.sing, line 2"],
        ["BadSyntax", " script.sing, line 3"],
        ["BadSyntax", " script.sing, line 4"],
    ]


def test_singulars_warnings_are_output_and_bezouts_advice_is_not(run):
    status, out, err = run("ring r = 0,x,dp;\nint a; int a;\n2x^2;")
    assert (status, out) == (0, "// ** redefining a (int a; int a;) script.sing:2\n4x2\n")
    assert "2*x^2" in err


def test_the_typeset_formats(run):
    assert run("ring r = 0,x,dp; x2/2;", "--format", "latex") == (0, "\\[ \\frac{1}{2} x^{2} \\]\n", "")
    _, out, _ = run("ring r = 0,x,dp; x2;", "--format", "mathml")
    assert "".join(ElementTree.fromstring(out).itertext()) == "x2"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_file_as_people_save_it(run, encoding, line_end):
    assert run(f'// remark{line_end}"Gröbner";{line_end}1+1;'.encode(encoding)) == (0, "Gröbner\n2\n", "")


def test_a_missing_file_is_named(capsys):
    assert main(["run", "absent.sing"]) == 1
    assert "absent.sing" in capsys.readouterr().err


def test_a_small_script_imports_no_large_library(tmp_path):
    (tmp_path / "a.sing").write_text("ring r = 0,(x,y),dp; std(ideal(x2+y, xy-1));")
    program = "import sys; from bezout_kernel.commands.cli import main; main(['run', 'a.sing']); print(*sys.modules)"
    printed = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "bezout.groebner" in printed.stdout.split()
    assert not {"numba", "numpy", "matplotlib", "ipykernel", "jupyter_client"} & set(printed.stdout.split())


@pytest.mark.parametrize("language", LANGUAGES.values(), ids=LANGUAGES)
def test_installing_the_package_installs_the_kernel(language):
    installed = Path(get_kernel_spec(f"bezout-{language.name}").resource_dir, "kernel.json")
    assert json.loads(installed.read_text()) == kernelspec(language, "python")


def test_install_registers_this_interpreter_elsewhere(tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "user"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path / "own"))
    for options in (["--prefix", str(tmp_path / "other")], ["--user"], ["--sys-prefix"]):
        assert main(["install", *options]) == 0
    for folder in ("other/share/jupyter", "user", "own/share/jupyter"):
        spec = json.loads((tmp_path / folder / "kernels/bezout-singular/kernel.json").read_text())
        assert (spec["argv"][:2], spec["display_name"]) == ([sys.executable, "-P"], "Bezout (Singular)")
        assert (tmp_path / folder / "labextensions/bezout/static/remoteEntry.js").is_file()


def test_worksheets_are_copied_but_never_overwritten(tmp_path):
    tour = worksheet_folder(tmp_path) / "tour.ipynb"
    assert "A tour of Bezout" in tour.read_text()
    tour.write_text("my own work")
    worksheet_folder(tmp_path)
    assert tour.read_text() == "my own work"


def test_students_get_blank_sheets_and_lecturers_the_solved_ones(tmp_path):
    def texts(folder):
        return "".join(path.read_text() for path in folder.glob("0*.ipynb"))

    blank, solved = (texts(worksheet_folder(tmp_path / str(flag), flag)) for flag in (False, True))
    assert blank.count("YOUR ANSWER HERE") >= solved.count("BEGIN SOLUTION") > 0
    assert not any(word in blank for word in ("SOLUTION", "HIDDEN TESTS"))
    assert blank.count("✓") < solved.count("✓")


def test_a_solution_is_never_left_in_a_blank_sheet():
    def blank(text):
        return "".join(blanked({"cells": [{"cell_type": "code", "source": text}]})["cells"][0]["source"])

    assert blank("%%axiom\nf(n) ==\n  -- BEGIN SOLUTION\n  n\n  -- END SOLUTION").endswith('\n  error "no answer yet"')
    with pytest.raises(BadValue, match="no END SOLUTION"):
        blank("// BEGIN SOLUTION\nint d = 7;")


@pytest.mark.parametrize("form", ["latex", "mathml"])
def test_a_string_cannot_pass_for_markup(run, form):
    _, out, _ = run(r'"<script>\\input{a}";', "--format", form)
    assert "script" in out
    assert "<script>" not in out
    assert form == "mathml" or "\\input" not in out
