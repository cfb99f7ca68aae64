"""Checking one worksheet. nbval runs the cells and reads their markers; the comparison and the report are ours."""

from __future__ import annotations

import io
import os
import textwrap
from collections.abc import Iterator
from contextlib import redirect_stdout
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

import pytest
from jupyter_client.kernelspec import NoSuchKernel
from nbval.plugin import IPyNbCell, IPyNbFile, NbCellError

from bezout_kernel.commands.check.values import value_lines
from bezout_kernel.commands.kernelspecs import KERNEL_NAMES
from bezout_kernel.protocol.encryption import encrypt_by_default

_MOST_LINES, _LONGEST_LINE = 12, 200


class ValueCell(IPyNbCell):  # type: ignore[misc]
    def runtest(self) -> None:
        try:
            super().runtest()
        finally:
            if self.parent.timed_out:
                self.session.shouldstop = "What follows would only fail for want of this cell."
                self.raise_cell_error(f"stopped after {self.config.option.nbval_cell_timeout:g} seconds")

    def compare_outputs(self, test: Any, ref: Any, skip_compare: Any = None) -> bool:
        saved, found = value_lines(ref), value_lines(test)
        self.comparison_traceback = []
        matcher = SequenceMatcher(None, [line.tokens for line in saved], [line.tokens for line in found])
        for tag, i, j, k, l in matcher.get_opcodes():
            if tag != "equal":
                self.comparison_traceback += [f"saved: {line.text}" for line in saved[i:j][:4]] or ["saved: nothing"]
                self.comparison_traceback += [f"now:   {line.text}" for line in found[k:l][:4]] or ["now:   nothing"]
        return not self.comparison_traceback


class ValueSheet(IPyNbFile):  # type: ignore[misc]
    def collect(self) -> Iterator[ValueCell]:
        for cell in super().collect():
            yield ValueCell.from_parent(
                self, name=cell.name, cell_num=cell.cell_num, cell=cell.cell, options=cell.options
            )

    def setup(self) -> None:
        try:
            super().setup()
        except RuntimeError:  # Kernels that start at the same moment can be given the same port.
            super().setup()


class Report:
    """A pytest plugin. It collects the sheet itself, since pytest reads `[` and `::` in a path as its own syntax."""

    def __init__(self, path: Path, only_bezout: bool) -> None:
        self._path, self._only_bezout = path, only_bezout
        self.cells = self.skipped = 0
        self.failures: list[str] = []
        self.obstacle = ""

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self, session: pytest.Session) -> bool:
        try:
            sheet = ValueSheet.from_parent(session, path=self._path.absolute())
            cells = list(sheet.collect())
            self.obstacle = _objection_to_kernel(sheet.nb.metadata) if self._only_bezout else ""
            session.items = [] if self.obstacle else cells
        except Exception as error:  # nbformat raises all kinds on a damaged file.
            self.obstacle = f"it cannot be read as a notebook ({_cut(str(error))})"
        self.cells = session.testscollected = len(session.items)
        return True

    def pytest_runtest_makereport(self, item: ValueCell, call: pytest.CallInfo[None]) -> None:
        error = call.excinfo.value if call.excinfo else None
        if isinstance(error, pytest.skip.Exception):
            self.skipped += 1
        elif isinstance(error, NbCellError):
            self.failures.append(_cell_report(item, error))
        elif error:
            missing = isinstance(error, NoSuchKernel) and f"its kernel {error.name} is not installed"
            self.obstacle = item.session.shouldstop = missing or f"its kernel failed ({_cut(str(error))})"

    def text(self, passed: bool) -> str:
        if passed:
            return f"ok     {self._path}: {_cells(self.cells)}" + f", {self.skipped} skipped" * bool(self.skipped)
        summary = self.obstacle or f"{len(self.failures)} of {_cells(self.cells)}"
        return "\n".join([f"FAILED {self._path}: {summary}", *self.failures])


def _objection_to_kernel(metadata: Any) -> str:
    """For a sheet that names no kernel, nbval would start Python's. Jupyter ignores the case of a name."""
    spec = metadata.get("kernelspec")
    name = spec.get("name") if isinstance(spec, dict) else None
    if isinstance(name, str) and name.lower() in KERNEL_NAMES:
        return ""
    fault = f"its kernel {_cut(ascii(name))} is not Bezout's" if name else "it names no kernel"
    return f"{fault}, so it was not run. If you trust the sheet, add --any-kernel."


def _cells(count: int) -> str:
    return f"{count} cell{'s' * (count != 1)}"


def _cut(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE] + " ..."


def _cell_report(item: ValueCell, error: NbCellError) -> str:
    prompt = f", [{item.cell.execution_count}]" if item.cell.execution_count else ""
    first_line = item.cell.source.strip().partition("\n")[0]
    details = [_cut(line) for line in (error.inner_traceback or str(error)).strip("\n").split("\n")]
    body = "\n".join(details[:_MOST_LINES] + ["..."] * (len(details) > _MOST_LINES))
    return f"  code cell {item.cell_num + 1}{prompt}: {_cut(first_line)}\n{textwrap.indent(body, '    ')}"


def main(sheet: str, timeout: str, lax: str, only_bezout: str) -> int:
    encrypt_by_default()
    report = Report(Path(sheet), bool(only_bezout))
    options = ["--nbval-lax" if lax else "--nbval", f"--nbval-cell-timeout={timeout}", "-p", "nbval.plugin"]
    # No setting and no conftest.py near a student's sheet has a say.
    isolation = ["-c", os.devnull, "--noconftest", "-p", "no:cacheprovider", "--assert=plain"]
    with redirect_stdout(io.StringIO()):
        status = pytest.main([*options, *isolation], plugins=[report])
    passed = status in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED) and not report.obstacle
    print(report.text(passed))
    return int(not passed)
