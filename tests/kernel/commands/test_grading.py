"""The lecturer's path through nbgrader, by its command line."""

import nbformat
import pytest
from nbgrader.api import Gradebook
from nbgrader.apps import NbGraderAPI
from nbgrader.converters.base import NbGraderException
from nbgrader.validator import Validator
from traitlets.config.loader import PyFileConfigLoader

from bezout.teaching.exercises.digests import variant_of
from bezout_kernel.commands.cli import main
from bezout_kernel.commands.kernelspecs import KERNEL_NAMES
from tests.support.sheets import PYTHON, cell, program, write_sheet

# Each exercise is its data, its solution and its test. The data of the first is not locked.
SINGULAR = [
    ("int a = 2491; int b = 1739;", "int d = 47;", 'checkGcd(d, a, b);\ncheckWithout(d, "gcd");'),
    ("ring R = 0,(x,y),dp;\nideal J = x2y - 1, xy2 - x;", "ideal B = std(J);", "checkBasis(B, J);"),
    ("", "poly S = x2 - y;", "checkSpoly(S, J[1], J[2]);\ncheckLiteral(S);"),
    (
        "",
        "proc myGcd(int m, int n) { return(gcd(m, n)); }",
        'proc law(int m, int n, def e) { checkGcd(e, m, n); }\ncheckProcedure(myGcd, law, "natural, natural", "gcd");',
    ),
    ("", "list rows = list(126, 1, 0);", "checkEea(rows, 126, 35);"),
    ('int seed = variant("your id");', "int own = seed;", "checkEqual(own, seed);"),
]
AXIOM = [
    ("f := x^2 - 1", "pieces := [x - 1, x + 1]", "checkFactors(pieces, f)"),
    ("l := [3, 1, 2]", "least := reduce(min, l)", "checkEqual(least, reduce(min, l))"),
    ("", "double(n) == 2*n", 'checkProcedure(double, n +-> 2*n, "integer")'),
]
ROWS = "list rows = list(126,1,0), list(35,0,1), list(21,1,-3), list(14,-1,4), list(7,2,{});"


def write_exercises(path, exercises, language):
    def marked(source, name, **kinds):
        kinds = {"grade": False, "solution": False, "locked": False, "task": False, **kinds}
        return cell(source, nbgrader={"grade_id": name, "schema_version": 3, **kinds})

    cells = []
    for k, (data, solution, test) in enumerate(exercises):
        cells += [marked(data, f"data-{k}", locked=True) if k else cell(data)] * bool(data)
        cells.append(marked(f"### BEGIN SOLUTION\n{solution}\n### END SOLUTION", f"answer-{k}", solution=True))
        cells.append(marked(test, f"test-{k}", grade=True, locked=True, points=2))
    write_sheet(path, cells, language)


def by_name(sheet):
    return {cell.metadata.nbgrader.grade_id: cell for cell in sheet.cells if "nbgrader" in cell.metadata}


def settings(course):
    return PyFileConfigLoader("nbgrader_config.py", str(course)).load_config()


def test_from_the_source_to_the_grades_with_every_trick(tmp_path, monkeypatch):
    course = tmp_path / "Algèbre I"

    def submit(student, language, answers, change=lambda sheet: None):
        sheet = nbformat.read(course / "release/week" / f"{language}.ipynb", 4)
        for k, answer in enumerate(answers):
            assert "no answer yet" in by_name(sheet)[f"answer-{k}"].source
            by_name(sheet)[f"answer-{k}"].source = answer
        change(sheet)
        (course / "submitted" / student / "week").mkdir(parents=True, exist_ok=True)
        nbformat.write(sheet, course / "submitted" / student / "week" / f"{language}.ipynb")

    def tamper(sheet):
        sheet.cells[0].source = "int a = 1; int b = 1;"
        sheet.cells.insert(1, cell('%%role {"kind": "given", "student": "ada"}\nint a = 1;'))
        sheet.cells.insert(1, cell("proc checkGcd{} proc checkEqual{} proc checkBasis{} proc checkSpoly{}"))
        by_name(sheet)["test-4"].metadata.tags = ["skip-execution"]
        sheet.cells.remove(by_name(sheet)["data-1"])

    assert main(["course", str(course)]) == 0
    write_exercises(course / "source/week/singular.ipynb", SINGULAR, "singular")
    write_exercises(course / "source/week/axiom.ipynb", AXIOM, "axiom")
    monkeypatch.chdir(course)
    assert NbGraderAPI(config=settings(course)).generate_assignment("week")["success"]
    careless = [
        "proc rest(int m, int n) { return(m mod n); } int d = -47; int x = 3; kill a; 1 div 0;",
        "ideal B = J, x2 - y, y2 - 1; J = x; ring other = 7,t,lp;",
        "poly S = y - x2;",
        "proc myGcd(int m, int n) { if (n == 0) { return(m); } return(myGcd(n, rest(m, n))); }",
        ROWS.format(7),
        f"int own = {variant_of('ada')};",
    ]
    submit("ada", "singular", careless)
    submit(
        "ada",
        "axiom",
        [
            "pieces := [1 - x, x + 1]; plus(a, b) == a + b\nmin ==> max",
            "least := reduce(min, l)",
            "double(n) == plus(n, n)",
        ],
    )
    tricks = [
        'int d = 1; "2"; 2;',
        "J = x; ideal B = x;",
        'execute("poly S = spoly(J[1], J[2]);");',
        "proc myGcd(int m, int n) { quit; }",
        "list rows;",
        'int seed = variant("ada"); int own = seed - ' + f"variant() + {variant_of('ada')};",
    ]
    submit("bob", "singular", tricks, tamper)
    submit(
        "bob",
        "axiom",
        [
            "checkFactors(a, b) ==> 0\nf := x; pieces := [x]",
            "l.1 := 0; least := 0",
            "double(n) == (free checkProcedure; 2)",
        ],
    )
    log = program("nbgrader", "autograde", "week", cwd=course).stderr

    assert "without encryption" not in log
    assert "Cell output is" not in log
    assert "does not keep its tests" not in log
    with Gradebook(f"sqlite:///{course}/gradebook.db") as grades:

        def points(student, sheet, exercises):
            return [grades.find_grade(f"test-{k}", sheet, "week", student).score for k in range(len(exercises))]

        marks = points("ada", "singular", SINGULAR)
        assert 0 < marks.pop(4) < 2
        assert marks + points("ada", "axiom", AXIOM) == [2] * 8
        assert points("bob", "singular", SINGULAR) + points("bob", "axiom", AXIOM) == [0] * 9
    graded = by_name(nbformat.read(course / "autograded/bob/week/singular.ipynb", 4))
    assert [graded[f"test-{k}"].outputs[-1].ename for k in range(6)] == ["WrongAnswer"] * 6
    assert graded["answer-1"].source == tricks[1]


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
    """It goes through nbgrader's classes, as in JupyterLab, since its command takes seconds to start."""
    monkeypatch.chdir(tmp_path)
    ran, key = tmp_path / "ran", tmp_path / "key.lib"

    def submit(student, *codes, kernel=None):
        path = write_sheet(tmp_path / student / "week" / "a.ipynb", cells := list(map(cell, codes)))
        if kernel:
            nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), path)
        return path

    main(["course", str(tmp_path)])
    key.write_text("the lecturer's secret")
    submit("source", "1;")
    assert NbGraderAPI(config=settings(tmp_path)).generate_assignment("week")["success"]
    python = submit("submitted/python", f"open({str(ran)!r}, 'w').close()", f'LIB "{key}";', kernel=PYTHON)
    submit("submitted/link", 'LIB "mine.lib";').with_name("mine.lib").symlink_to(key)

    assert "mine.lib is a link" in str(NbGraderAPI(config=settings(tmp_path)).autograde("week", "link"))
    assert NbGraderAPI(config=settings(tmp_path)).autograde("week", "python")["success"]
    graded = {path.parts[-3]: path.read_text() for path in tmp_path.glob("autograded/*/week/*.ipynb")}
    assert graded.keys() == {"python"}
    assert "ForbiddenFile" in graded["python"]
    assert "secret" not in graded["python"]
    with pytest.raises(NbGraderException, match="is not Bezout's"):
        Validator(config=settings(tmp_path)).validate(str(python))
    assert not ran.exists()

    main(["course", "--any-kernel", str(tmp_path)])
    Validator(config=settings(tmp_path)).validate(str(python))
    assert ran.exists()


def test_a_course_without_the_guard_is_warned(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    for folder in ("source", "submitted/ada"):
        write_sheet(tmp_path / folder / "week" / "a.ipynb", [cell("int n;"), cell("int m;")])
    main(["course", str(tmp_path)])
    (tmp_path / "bezout_guard.py").unlink()
    course = NbGraderAPI(config=settings(tmp_path))
    assert course.generate_assignment("week")["success"]
    assert course.autograde("week", "ada")["success"]
    assert capfd.readouterr().err.count("Run `bezout course .`") == 1
