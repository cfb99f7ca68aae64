"""Other systems, run as black boxes. CI installs them, and fails rather than skips if one is missing."""

import os
import shutil
import subprocess

import pytest


def needs(program):
    missing = shutil.which(program) is None and not os.environ.get("CI")
    return pytest.mark.skipif(missing, reason=f"{program} is not installed")


def singular_prints(script):
    command = ["Singular", "-q", "--no-rc", "--no-tty"]
    return subprocess.run(command, input=script, capture_output=True, text=True, timeout=120, check=True).stdout
