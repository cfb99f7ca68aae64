"""Other systems, run as black boxes. CI installs them, and fails rather than skips if one is missing."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest


def needs(program):
    """A program by its name, or a file by its Path."""
    found = program.exists() if isinstance(program, Path) else shutil.which(program)
    missing = not found and not os.environ.get("CI")
    return pytest.mark.skipif(missing, reason=f"{program} is not installed")


def singular_prints(script):
    command = ["Singular", "-q", "--no-rc", "--no-tty"]
    return subprocess.run(command, input=script, capture_output=True, text=True, timeout=120, check=True).stdout
