"""Other systems, run as black boxes. CI installs them, and fails rather than skips if one is missing."""

import os
import re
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


_FRICAS_SETTINGS = """)set output algebra off
)set output formatted on
setFormats!([Formatter(Format1D) pretend OutputFormatterCategory])$FormattedOutput
)set message prompt none
)set output length 245
)set break resume
)set functions compile off
"""


def fricas_prints(statements, folder):
    """For each statement, its value and its type without spaces. That is None for an error, and "" for no value."""
    marked = "".join(f'output("@@");\n{statement}\n' for statement in statements)
    (folder / "oracle.input").write_text(marked + 'output("@@");\n')
    script = f"{_FRICAS_SETTINGS})read oracle.input )quiet\n)quit\n"
    run = subprocess.run(["fricas", "-nosman"], input=script, capture_output=True, text=True, timeout=120, cwd=folder)
    return [_last_result(part) for part in run.stdout.split("@@")[1:-1]]


def _last_result(text):
    """The first type in the text is that of the mark, and FriCAS's remarks are indented."""
    *values, kind = text.partition("Void")[2].rsplit("Type:", 1)
    if not values or re.search(r"rror|Cannot|not a valid", kind):
        return None
    shown = [line for line in values[0].split("\n") if line[:1].strip()]
    return "" if kind.strip() == "Void" else "".join(f"{shown[-1] if shown else ''}Type:{kind}".split())
