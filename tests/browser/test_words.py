"""A slice of the engine's tests in WebAssembly, whose words have 32 bits."""

import subprocess
import sys
from pathlib import Path

from bezout_kernel.commands.site.downloads import FOR_PYODIDE

SLICE = [
    "curves/test_intersection.py",
    "linear",
    "modules",
    "polynomials",
    "teaching/test_euclid_laws.py",
    "teaching/test_primes.py",
    "ideals/test_hilbert.py",
    "languages/singular/test_against_singular.py",
]


def test_the_engine_in_pyodide(site, tmp_path):
    download = [sys.executable, "-m", "pip", "download", "--quiet", *FOR_PYODIDE, "pytest", "hypothesis"]
    subprocess.run(download, cwd=tmp_path, check=True)
    runner = Path(__file__).with_name("pytest_in_pyodide.mjs")
    tests = [f"tests/algebra/{name}" for name in SLICE]
    subprocess.run(["node", runner, site / "bezout", tmp_path, "-q", "--tb=short", *tests], check=True)
