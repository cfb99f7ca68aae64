"""Making worksheets, and running the commands that a lecturer runs on them."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_notebook, new_output

WORKSHEETS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))
PYTHON = {"name": "python3", "display_name": "Python", "language": "python"}


def cell(source, *outputs, **metadata):
    """A cell that has been run. A string among the outputs is the text of a value."""
    saved = [new_output("display_data", {"text/plain": o}) if isinstance(o, str) else o for o in outputs]
    return new_code_cell(source, execution_count=1, outputs=saved, metadata=metadata)


def write_sheet(path, cells, language="singular"):
    kernel = {"name": f"bezout-{language}", "display_name": language, "language": language}
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(cells=cells, metadata={"kernelspec": kernel}), path)
    return path


def program(name, *arguments, cwd, check=True, **environment):
    """Run a command of this environment."""
    command = [shutil.which(name, path=Path(sys.executable).parent), *map(str, arguments)]
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True, timeout=600)
    assert not (check and done.returncode), done.stdout + done.stderr
    return done
