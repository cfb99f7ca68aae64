"""Settings that keep a submission from changing its checks, running another kernel, or linking to others' files.

`bezout course` copies this file into a course, and replaces the copy each time, so do not edit it there.
nbgrader_config.py loads it. It imports nothing of Bezout, because nbgrader may live in another environment.
"""

import json
import os
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path
from typing import Any

import nbformat
import zmq
from jupyter_client import version_info  # type: ignore[attr-defined]
from nbgrader import utils
from nbgrader.api import Gradebook
from nbgrader.converters.base import NbGraderException
from nbgrader.preprocessors import ClearSolutions, Execute, IncludeHeaderFooter, NbGraderPreprocessor
from nbgrader.validator import Validator
from traitlets import Bool

KERNELS = ("bezout-singular", "bezout-axiom")


class BezoutKernels(NbGraderPreprocessor):  # type: ignore[misc]
    """Refuses a sheet before its kernel starts. For a sheet that names none, Jupyter would start Python's."""

    any_kernel = Bool(False, help="Run whatever kernel a sheet names.").tag(config=True)

    def preprocess(self, nb: Any, resources: Any) -> tuple[Any, Any]:
        spec = nb.metadata.get("kernelspec")
        name = spec.get("name") if isinstance(spec, dict) else None
        if not (self.any_kernel or (isinstance(name, str) and name.lower() in KERNELS)):
            fault = f"The sheet's kernel {name!a} is not Bezout's" if name else "The sheet names no kernel"
            raise NbGraderException(f"{fault}, so it was not run. To allow that: bezout course --any-kernel FOLDER")
        return nb, resources


class BezoutLinks(NbGraderPreprocessor):  # type: ignore[misc]
    """Refuses a submission with a link that leads out of it. nbgrader copies the link's target beside the sheet."""

    def preprocess(self, nb: Any, resources: Any) -> tuple[Any, Any]:
        folder = Path(resources["metadata"]["path"]).resolve()
        for parent, _, files in os.walk(folder):
            for path in (Path(parent, name) for name in files):
                if not path.resolve().is_relative_to(folder):
                    raise NbGraderException(f"{path} is a link that leads out of the submission, which was not run.")
        return nb, resources


def _name(cell: Any) -> Any:
    """The id of a cell that nbgrader keeps track of."""
    facts = cell.metadata.get("nbgrader", {})
    return facts.get("grade_id") if any(map(facts.get, ("grade", "solution", "locked", "task"))) else None


def _kind(cell: Any) -> str:
    """What one of the lecturer's cells is to Bezout."""
    return "student" if utils.is_solution(cell) else "test" if utils.is_grade(cell) else "given"


def _exercise_from(cells: list[Any]) -> Iterator[str]:
    """The solutions up to the next tests, and those tests."""
    has_tests = False
    for cell in cells:
        if cell.cell_type == "code" and _kind(cell) != "given":
            if has_tests and _kind(cell) == "student":
                return
            has_tests = _kind(cell) == "test"
            yield cell.source


def _matched(originals: list[Any], submitted: list[Any]) -> tuple[dict[int, Any], dict[int, list[Any]]]:
    """The submitted cells by their places among the lecturer's, and the other ones by the place that they follow."""
    places = {_name(cell): k for k, cell in enumerate(originals) if _name(cell)}
    found: dict[int, Any] = {}
    added: dict[int, list[Any]] = defaultdict(list)
    at = -1
    for cell in submitted:
        unnamed = takewhile(lambda k: not _name(originals[k]), range(at + 1, len(originals)))
        alike = (k for k in unnamed if (originals[k].cell_type, originals[k].source) == (cell.cell_type, cell.source))
        place = places.get(_name(cell), next(alike, None))
        if place is None or place in found:
            cell.metadata.pop("nbgrader", None)
            added[at].append(cell)
        else:
            found[at := place] = cell
    return found, added


def _answered(original: Any, submitted: Any) -> Any:
    """The student's answer, under the lecturer's settings for its cell."""
    blank = nbformat.v4.new_code_cell() if original.cell_type == "code" else nbformat.v4.new_markdown_cell()
    cell = submitted or blank
    checksum = cell.metadata.get("nbgrader", {}).get("checksum")
    cell.metadata = nbformat.from_dict(original.metadata)
    if checksum:  # By it nbgrader knows an answer that was left as it was handed out.
        cell.metadata.nbgrader.checksum = checksum
    return cell


class BezoutExecute(Execute):  # type: ignore[misc]
    """Runs the lecturer's sheet with the student's cells in it, and tells the kernel which cell is whose.

    The order, the kinds and the tags of the cells are the lecturer's, whatever the submission says.
    """

    def preprocess(self, nb: Any, resources: Any, km: Any = None) -> Any:
        if resources.get("is_executed"):  # nbgrader may read its settings twice, and then lists this step twice.
            return nb, resources
        resources["is_executed"] = True
        self._roles: dict[int, dict[str, Any]] = {}
        if nb.metadata.get("kernelspec", {}).get("name", "").lower() not in KERNELS:
            return super().preprocess(nb, resources, km)
        self._student, self._unseen = resources["nbgrader"]["student"], set[int]()
        nb.cells = list(self._merged(self._lecturers_cells(resources), nb.cells))
        nb, resources = super().preprocess(nb, resources, km)
        nb.cells = [cell for cell in nb.cells if id(cell) not in self._unseen]
        return nb, resources

    def _lecturers_cells(self, resources: Any) -> list[Any]:
        """The source, which has the solutions. It must still be the one that was handed out."""
        about, course = resources["nbgrader"], self.parent.parent.coursedir
        folder = course.format_path(course.source_directory, ".", about["assignment"])
        path = Path(course.root, folder, about["notebook"] + ".ipynb")
        if not path.is_file():
            raise NbGraderException(f"Grading needs the sheet's source, {path}.")
        source, _ = IncludeHeaderFooter(parent=self.parent.parent).preprocess(nbformat.read(path, 4), {})
        with Gradebook(about["db_url"]) as grades:
            sheet = grades.find_notebook(about["notebook"], about["assignment"])
            stored, points = sheet.source_cells, {cell.name: cell.max_score for cell in sheet.grade_cells}
            handed_out = {cell.name: cell.source if cell.locked and cell.cell_type == "code" else "" for cell in stored}
        cells = [cell for cell in source.cells if _name(cell) in (None, *handed_out)]
        named = {_name(cell): cell for cell in cells}
        for name, text in handed_out.items():
            if name not in named or text not in ("", named[name].source):
                raise NbGraderException(
                    f"The cell {name} of {path} is not as it was handed out. Put it back, or run: "
                    f"nbgrader generate_assignment --force {about['assignment']}"
                )
            if name in points:
                named[name].metadata.nbgrader.points = points[name]
        return cells

    def _merged(self, originals: list[Any], submitted: list[Any]) -> Iterator[Any]:
        found, added = _matched(originals, submitted)
        marks = ClearSolutions(parent=self.parent.parent)
        for k, original in enumerate(originals):
            cell, own, kind = found.get(k), added[k - 1], _kind(original)
            exercise = [
                text.replace(marks.begin_solution_delimeter, "BEGIN SOLUTION").replace(
                    marks.end_solution_delimeter, "END SOLUTION"
                )
                for text in _exercise_from(originals[k:])
            ]
            if cell is None and not _name(original):  # It runs unseen, before what the student has made of it.
                self._unseen.add(id(original))
                added[k][:0], own = own, []
            yield from (self._cast(each, "student", exercise=exercise) for each in own)
            if kind == "student" and original.cell_type == "code":
                facts = {"solution": exercise[0], "exercise": exercise, "follows_added": bool(own)}
                yield self._cast(_answered(original, cell), kind, **facts)
            else:
                yield self._cast(_answered(original, cell) if kind == "student" else original, kind)
        yield from (self._cast(each, "student") for each in added[len(originals) - 1])

    def _cast(self, cell: Any, kind: str, **facts: Any) -> Any:
        self._roles[id(cell)] = {"kind": kind, "student": self._student, **facts}
        return cell

    def preprocess_cell(self, cell: Any, resources: Any, index: int) -> Any:
        role, source, self._credit = self._roles.get(id(cell)), cell.source, 0.0
        if role and cell.cell_type == "code":
            cell.source = f"%%role {json.dumps(role)}\n{source}"
        super().preprocess_cell(cell, resources, index)
        cell.source = source
        if role and role["kind"] == "test" and cell.cell_type == "code":
            _mark(cell, self._credit)
        return cell, resources

    def on_cell_executed(self, **facts: Any) -> None:
        super().on_cell_executed(**facts)
        self._credit = facts["execute_reply"]["content"].get("credit", 0.0)


def _mark(test: Any, credit: float) -> None:
    """nbgrader takes a test's first result as its points, if no error comes before it."""
    points = float(test.metadata.nbgrader.points)
    has_failed = any(output.output_type == "error" for output in test.outputs)
    for output in test.outputs:
        if output.output_type == "execute_result":
            text = output.data["text/plain"]
            if has_failed or not re.fullmatch(r"\d+(\.\d+)?", text) or float(text) > points:
                output.output_type = "display_data"
                del output["execution_count"]
    if credit:
        earned = f"{credit * points:.2f}"
        data = {"text/plain": str(min(float(earned), points)), "text/html": f"Partial credit: {earned} of {points:g}"}
        test.outputs.insert(0, nbformat.v4.new_output("execute_result", data, execution_count=test.execution_count))


c = get_config()  # type: ignore[name-defined]  # noqa: F821

# The links are seen in the submitted folder, and the kernel after nbgrader has restored that of the source.
c.Autograde.sanitize_preprocessors.prepend([BezoutLinks])
c.Autograde.autograde_preprocessors.prepend([BezoutKernels, BezoutExecute])
c.Autograde.Exporter.Execute.enabled = False
c.Autograde.Exporter.BezoutExecute.enabled = True

# nbgrader does not offer this list as a setting. Making it one leaves the other courses of a server as they are.
Validator.preprocessors.tag(config=True)
c.Validator.preprocessors.prepend([BezoutKernels])

if zmq.has("curve") and version_info >= (8, 10):  # Earlier releases of jupyter_client fail to pass the keys on.
    c.KernelManager.transport_encryption = "auto"
