"""The lecturer's path through nbgrader, by its command line."""

import nbformat
import pytest
from nbgrader.api import Gradebook
from nbgrader.apps import NbGraderAPI
from nbgrader.converters.base import NbGraderException
from nbgrader.validator import Validator
from traitlets.config.loader import PyFileConfigLoader

from bezout_kernel.commands.cli import main
from bezout_kernel.commands.kernelspecs import KERNEL_NAMES
from tests.support.sheets import PYTHON, cell, program, write_sheet

# For a worksheet in each language: a cell, a right answer that is not the lecturer's, and a wrong one.
ANSWERS = {
    "02-extended-euclid": ("answer-1", "int s1 = 10; int t1 = -13;", "int s1 = 1; int t1 = -1;"),
    "05-categories-domains": ("answer-2", "d := 4 + 9*%i", "d := 9 + 4*%i"),
}


def by_name(sheet):
    return {cell.metadata.nbgrader.grade_id: cell for cell in sheet.cells if "nbgrader" in cell.metadata}


def test_a_worksheet_in_each_language_from_the_source_to_the_grades(tmp_path):
    course, points = tmp_path / "Algèbre I", 0

    def path(step, name):
        (course / step / "week").mkdir(parents=True, exist_ok=True)
        return course / step / "week" / f"{name}.ipynb"

    assert main(["course", str(course)]) == 0
    for name in ANSWERS:
        (course / "source" / name / f"{name}.ipynb").rename(path("source", name))
    program("nbgrader", "generate_assignment", "week", cwd=course)

    for name, (varied, right, wrong) in ANSWERS.items():
        sheet = nbformat.read(path("release", name), 4)
        solutions, cells = by_name(nbformat.read(path("source", name), 4)), by_name(sheet)
        answers = [key for key in cells if key.startswith("answer")]
        assert all("YOUR ANSWER HERE" in cells[key].source and "SOLUTION" not in cells[key].source for key in answers)
        cells[varied].source = wrong  # The other exercises stay unanswered.
        nbformat.write(sheet, path("submitted/wrong", name))
        for key in answers:
            cells[key].source = right if key == varied else solutions[key].source
        nbformat.write(sheet, path("submitted/right", name))
        points += sum(cell.metadata.nbgrader.points for key, cell in cells.items() if key.startswith("test"))
    assert "without encryption" not in program("nbgrader", "autograde", "week", cwd=course).stderr

    with Gradebook(f"sqlite:///{course}/gradebook.db") as grades:
        assert [grades.find_submission("week", student).score for student in ("right", "wrong")] == [points, 0]
    for name, (varied, *_) in ANSWERS.items():
        graded = by_name(nbformat.read(path("autograded/wrong", name), 4))
        assert graded[varied.replace("answer", "test")].outputs[0].ename == "WrongAnswer"
        assert "no answer yet" in graded["answer-3"].outputs[0].evalue


def test_a_course_folder_is_never_overwritten(tmp_path, capsys):
    main(["course", str(tmp_path)])
    files = [path for path in tmp_path.rglob("*") if path.is_file() and path.name != "bezout_guard.py"]
    for path in files:
        path.write_text("my own work")
    main(["course", str(tmp_path)])
    assert {path.read_text() for path in files} == {"my own work"}
    assert capsys.readouterr().out.endswith('add at its end:\n    load_subconfig("bezout_guard.py")\n')


def test_a_course_of_the_release_gains_the_guard_once(tmp_path, capsys):
    settings = tmp_path / "nbgrader_config.py"
    before = "# nbgrader's settings for worksheets in Bezout's languages. Run nbgrader in this folder.\nc.A.b = 1"
    settings.write_text(before)
    for _ in range(2):
        main(["course", str(tmp_path)])
    assert capsys.readouterr().out.endswith("Nothing was missing.\n")
    assert settings.read_text().startswith(before + "\n")
    assert settings.read_text().count('load_subconfig("bezout_guard.py")') == 1
    assert all(f'"{name}"' in (tmp_path / "bezout_guard.py").read_text() for name in KERNEL_NAMES)


def test_a_submission_has_no_way_out(tmp_path, monkeypatch):
    """Most steps go through nbgrader's classes, as in JupyterLab, since its command takes seconds to start."""
    monkeypatch.chdir(tmp_path)
    ran, key = tmp_path / "ran", tmp_path / "key.lib"

    def settings():
        return PyFileConfigLoader("nbgrader_config.py", str(tmp_path)).load_config()

    def submit(student, code, kernel=None):
        path = write_sheet(tmp_path / student / "week" / "a.ipynb", [cell(code)])
        if kernel:
            nbformat.write(nbformat.v4.new_notebook(cells=[cell(code)], metadata={"kernelspec": kernel}), path)
        return path

    main(["course", str(tmp_path)])
    key.write_text("the lecturer's secret")
    submit("source", "1;")
    assert NbGraderAPI(config=settings()).generate_assignment("week")["success"]
    python = submit("submitted/python", f"open({str(ran)!r}, 'w').close()", kernel=PYTHON)
    submit("submitted/path", f'LIB "{key}";')
    submit("submitted/link", 'LIB "mine.lib";').with_name("mine.lib").symlink_to(key)

    assert "mine.lib is a link" in program("nbgrader", "autograde", "week", cwd=tmp_path, check=False).stderr
    graded = {path.parts[-3]: path.read_text() for path in tmp_path.glob("autograded/*/week/*.ipynb")}
    assert graded.keys() == {"python", "path"}
    assert "ForbiddenFile" in graded["path"]
    assert "secret" not in graded["path"]
    with pytest.raises(NbGraderException, match="is not Bezout's"):
        Validator(config=settings()).validate(str(python))
    assert not ran.exists()

    main(["course", "--any-kernel", str(tmp_path)])
    Validator(config=settings()).validate(str(python))
    assert ran.exists()
