import json
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_notebook, new_output

from bezout.languages.catalogue import LANGUAGES
from bezout_kernel.commands.check.values import value_lines
from bezout_kernel.commands.cli import main
from tests.support.running import Notebook
from tests.support.sheets import PYTHON, cell, program, write_sheet


def stream(name, text):
    return new_output("stream", name=name, text=text)


def error(name, words):
    return new_output("error", ename=name, evalue=words, traceback=[words])


def same(first, second):
    tokens = ([line.tokens for line in value_lines(cell("", *outputs).outputs)] for outputs in (first, second))
    return next(tokens) == next(tokens)


@pytest.mark.parametrize(
    ("saved", "now"),
    [
        (["x2+1"], [new_output("execute_result", {"text/plain": "x2 + 1", "text/latex": "$x^2+1$"})]),
        (["i | q\n--+---\n1 | 23"], ["i  q\n1  23"]),
        (["1", "2"], [stream("stdout", "1\n2\n")]),
        (["1"], [stream("stderr", "advice\n"), stream("stdout", "// ** a remark\n"), "1"]),
        ([error("WrongAnswer", "no")], [error("WrongAnswer", "no, and here is why")]),
        (["1"], [new_output("display_data", {"text/plain": "a plot"}, metadata={"illustration": True}), "1"]),
    ],
)
def test_what_a_release_may_change(saved, now):
    assert same(saved, now)


@pytest.mark.parametrize(
    ("saved", "now"),
    [
        (["x2+1"], ["x2-1"]),
        (["1 2"], ["12"]),
        (["-1"], ["1"]),
        (["1,2\n3"], ["1,\n2 3"]),
        (["1"], ["1", "1"]),
        (["1"], []),
        ([error("WrongAnswer", "no")], [error("UnknownName", "no")]),
    ],
)
def test_what_it_may_not(saved, now):
    assert not same(saved, now)


def marked_cells(language):
    end = ";" * (language == "singular")
    return [
        cell(f"# NBVAL_IGNORE_OUTPUT\n1+1{end}", "3"),
        cell(f"1+1{end}", "3", tags=["nbval-ignore-output"]),
        cell(f"#NBVAL_SKIP\n1 quo 0{end}"),
        cell(f"1 quo 0{end}", tags=["nbval-skip"]),
        cell(f"# NBVAL_RAISES_EXCEPTION\n# NBVAL_IGNORE_OUTPUT\ncheckGcd(5, 12, 18){end}"),
        cell(f"checkGcd(5, 12, 18){end}", tags=["raises-exception", "nbval-ignore-output"]),
        cell(f"1+1{end}\n  # NBVAL_CHECK_OUTPUT", "3"),
    ]


@pytest.mark.parametrize("language", LANGUAGES)
def test_nbvals_markers_and_tags(language, tmp_path):
    write_sheet(tmp_path / "marked.ipynb", marked_cells(language), language)
    report = program("pytest", "--nbval-lax", "-q", cwd=tmp_path, check=False).stdout
    assert "1 failed, 4 passed, 2 skipped" in report
    assert "Cell 6: Cell outputs differ" in report


def test_a_class_is_reported_by_sheet_and_by_cell(tmp_path):
    folder = tmp_path / "Algèbre à 2"
    old_latex = new_output("execute_result", {"text/plain": "4", "text/latex": "$four$"})
    write_sheet(folder / "ada" / "sheet [1].ipynb", [cell("2+2;", old_latex), *marked_cells("singular")[:-1]])
    write_sheet(folder / "bob.ipynb", [cell("1;", "1"), cell("6*7;", "41"), cell("checkGcd(3, 12, 18);")])
    write_sheet(folder / "loop.ipynb", [cell("while (1) { }", tags=["raises-exception"]), cell("1;", "1")])
    write_sheet(folder / "other.ipynb", [cell("1")], "cobol")
    write_sheet(folder / ".ipynb_checkpoints" / "bob.ipynb", [cell("1;", "2")])
    (folder / "cut.ipynb").write_text('{"cells": [')
    for name in ("random.py", "conftest.py"):
        (folder / name).write_text("raise SystemExit('imported')")
    done = program("bezout", "check", ".", "--timeout=10", "--jobs=3", cwd=folder, check=False)
    lines = done.stdout.splitlines()
    assert done.returncode == 1
    assert lines[:7] == [
        "ok     ada/sheet [1].ipynb: 7 cells, 2 skipped",
        "FAILED bob.ipynb: 2 of 3 cells",
        "  code cell 2, [1]: 6*7;",
        "    saved: 41",
        "    now:   42",
        "  code cell 3, [1]: checkGcd(3, 12, 18);",
        "    WrongAnswer: line 1: a common divisor, but not a greatest one: the quotients 4 and 6 are not coprime.",
    ]
    assert "FAILED cut.ipynb: it cannot be read as a notebook" in done.stdout
    assert lines[-4:] == [
        "  code cell 1, [1]: while (1) { }",
        "    stopped after 10 seconds",
        "FAILED other.ipynb: its kernel bezout-cobol is not installed",
        "1 of 5 worksheets passed.",
    ]


def test_lax_counts_only_errors_and_keeps_a_sheet_in_its_folder(tmp_path, capsys):
    (tmp_path / "key.lib").write_text("the lecturer's secret")
    sheet = write_sheet(tmp_path / "bob/a.ipynb", [cell("6*7;", "41"), cell('LIB "../key.lib";')])
    assert main(["check", "--lax", str(sheet)]) == 1
    report = capsys.readouterr().out
    assert ("1 of 2 cells" in report, "ForbiddenFile" in report, "secret" in report) == (True, True, False)


def test_lax_runs_another_kernel_only_when_asked(tmp_path, capsys):
    code = "import ipykernel, shutil; shutil.copy(ipykernel.get_connection_file(), 'ran')"
    for name, metadata in {"named": {"kernelspec": PYTHON}, "none": {}, "odd": {"kernelspec": {"name": [1]}}}.items():
        sheet = new_notebook(cells=[cell(code)])
        (tmp_path / f"{name}.ipynb").write_text(json.dumps(sheet | {"metadata": metadata}))
    assert main(["check", "--lax", str(tmp_path)]) == 1
    assert capsys.readouterr().out.count("so it was not run") == 3
    assert not (tmp_path / "ran").exists()
    assert main(["check", "--lax", "--any-kernel", str(tmp_path / "named.ipynb")]) == 0
    assert "curve_publickey" in (tmp_path / "ran").read_text()


@pytest.mark.parametrize("name", ["absent.ipynb", "notes.txt", "."])
def test_a_path_without_a_sheet_is_no_pass(name, tmp_path, capsys):
    (tmp_path / "notes.txt").touch()
    assert main(["check", str(tmp_path / name)]) == 1
    assert str(tmp_path) in capsys.readouterr().err


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("saved").glob("*.json")), ids=lambda path: path.stem)
def test_sheets_saved_by_earlier_releases_still_pass(path):
    """Lecturers hold sheets like these. Add one for a new release, and never save an old one again."""
    sheet = nbformat.read(path, 4)
    notebook = Notebook(sheet.metadata.kernelspec.language)
    for saved in sheet.cells:
        assert same(saved.outputs, [notebook(saved.source)]), saved.source
