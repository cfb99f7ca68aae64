"""The lecturer's path through nbgrader, by its command line."""

import nbformat
from nbgrader.api import Gradebook

from bezout_kernel.cli import main
from tests.support.sheets import program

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
    program("nbgrader", "autograde", "week", cwd=course)

    with Gradebook(f"sqlite:///{course}/gradebook.db") as grades:
        assert [grades.find_submission("week", student).score for student in ("right", "wrong")] == [points, 0]
    for name, (varied, *_) in ANSWERS.items():
        graded = by_name(nbformat.read(path("autograded/wrong", name), 4))
        assert graded[varied.replace("answer", "test")].outputs[0].ename == "WrongAnswer"
        assert "no answer yet" in graded["answer-3"].outputs[0].evalue


def test_a_course_folder_is_never_overwritten(tmp_path, capsys):
    main(["course", str(tmp_path)])
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    for path in files:
        path.write_text("my own work")
    main(["course", str(tmp_path)])
    assert {path.read_text() for path in files} == {"my own work"}
    assert capsys.readouterr().out.endswith("Nothing was missing.\n")
