"""What users hold from a release goes on working. Its files are taken from the history, where nobody can edit them."""

import os
import shutil
import subprocess
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest

from tests.support.sheets import program

RELEASE = "1da77b3e9eb4c577534d20bff7b7d997e42cfedc"


def test_the_twelve_worksheets_as_they_were_saved(tmp_path):
    command = ["git", "archive", "--format=zip", RELEASE, "notebooks"]
    archive = shutil.which("git") and subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True).stdout
    if not archive and not os.environ.get("CI"):
        pytest.skip("this copy lacks the history of the repository")
    assert archive, f"the clone lacks the commit {RELEASE}"
    ZipFile(BytesIO(archive)).extractall(tmp_path)
    assert program("bezout", "check", "notebooks", cwd=tmp_path).stdout.endswith("12 of 12 worksheets passed.\n")
