"""The lecturer's path through nbgrader, by its command line."""

import csv
import shutil

import nbformat
from nbformat.v4 import new_code_cell

from bezout.languages.catalogue import LANGUAGES
from bezout_kernel.cli import main
from tests.support.sheets import program, write_sheet

ANSWERS = {
    "singular": ("// BEGIN SOLUTION\nint d = 6;\n// END SOLUTION", "int d = -6;", "int d = 3;", ";"),
    "axiom": ("### BEGIN SOLUTION\nd := 6\n### END SOLUTION", "d := -6", "d := 3", ""),
}


def graded(source, name, points=0):
    role = {"grade": True, "locked": True, "points": points} if points else {"solution": True}
    plain = {"grade": False, "solution": False, "locked": False, "task": False, "schema_version": 3, "grade_id": name}
    return new_code_cell(source, metadata={"nbgrader": plain | role})


def test_both_languages_from_the_source_to_the_grades(tmp_path):
    course = tmp_path / "Algèbre I"
    assert main(["course", str(course)]) == 0
    for language in LANGUAGES:
        solution, *_, end = ANSWERS[language]
        hidden = f"checkEqual(12 - 2*6, 0){end}\n### BEGIN HIDDEN TESTS\ncheckGcd(d, 12, 18){end}\n### END HIDDEN TESTS"
        cells = [graded(solution, "answer"), graded(hidden, "test", points=2)]
        write_sheet(course / "source" / "gcd" / f"{language}.ipynb", cells, language)
    program("nbgrader", "generate_assignment", "gcd", cwd=course)

    shutil.copytree(course / "release" / "gcd", course / "submitted" / "blank" / "gcd")
    for language in LANGUAGES:
        sheet = nbformat.read(course / "release" / "gcd" / f"{language}.ipynb", 4)
        assert "YOUR ANSWER HERE" in sheet.cells[0].source
        assert "6" not in sheet.cells[0].source
        assert "checkGcd" not in sheet.cells[1].source
        for student, answer in zip(["right", "wrong"], ANSWERS[language][1:3], strict=True):
            sheet.cells[0].source = answer
            (course / "submitted" / student / "gcd").mkdir(parents=True, exist_ok=True)
            nbformat.write(sheet, course / "submitted" / student / "gcd" / f"{language}.ipynb")
    program("nbgrader", "autograde", "gcd", cwd=course)
    program("nbgrader", "export", cwd=course)

    with (course / "grades.csv").open() as grades:
        scores = {line["student_id"]: float(line["score"]) for line in csv.DictReader(grades)}
    assert scores == {"right": 2 * len(LANGUAGES), "wrong": 0, "blank": 0}
    for language in LANGUAGES:
        unanswered = nbformat.read(course / "autograded" / "blank" / "gcd" / f"{language}.ipynb", 4).cells[0]
        assert "no answer yet" in unanswered.outputs[0].evalue


def test_a_course_folder_is_never_overwritten(tmp_path, capsys):
    main(["course", str(tmp_path)])
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    for path in files:
        path.write_text("my own work")
    main(["course", str(tmp_path)])
    assert {path.read_text() for path in files} == {"my own work"}
    assert capsys.readouterr().out.endswith("Nothing was missing.\n")
