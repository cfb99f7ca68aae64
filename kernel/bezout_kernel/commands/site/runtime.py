"""What a kernel in the browser loads: Pyodide, FLINT, and one archive with Bezout, SymPy and mpmath."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import bezout
import bezout_kernel
from bezout_kernel.commands.site.downloads import FLINT, MPMATH, PYODIDE, SYMPY, fetched

_OF_PYODIDE = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json", "python_stdlib.zip")
_UNUSED = {"tests", "benchmarks", "__pycache__", "notebooks", "extension"}


def write_runtime(folder: Path, cache: Path, given: Path | None) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with tarfile.open(fetched(PYODIDE, cache, given)) as archive:
        for name in _OF_PYODIDE:
            file = archive.extractfile(f"package/{name}")
            assert file
            (folder / name).write_bytes(file.read())
    shutil.copyfile(fetched(FLINT, cache, given), folder / FLINT.file)
    with ZipFile(folder / "packages.zip", "w") as packages:
        for name, data in _sources([fetched(wheel, cache, given) for wheel in (SYMPY, MPMATH)]):
            packages.writestr(ZipInfo(name), data, ZIP_DEFLATED)  # With no dates, equal builds have equal bytes.
    _compile(folder)


def _sources(wheels: list[Path]) -> Iterator[tuple[str, bytes]]:
    for package in (Path(module.__path__[0]) for module in (bezout, bezout_kernel)):
        for path in sorted(package.rglob("*")):
            if path.is_file() and not _UNUSED & set((name := path.relative_to(package.parent)).parts):
                yield name.as_posix(), path.read_bytes()
    for wheel in wheels:
        with ZipFile(wheel) as archive:
            yield from ((name, archive.read(name)) for name in archive.namelist() if not _UNUSED & {*name.split("/")})


def _compile(folder: Path) -> None:
    """Replace sources by bytecode. Only the Python that will run it can write it, so Pyodide does that, under Node."""
    if node := shutil.which("node"):
        script = Path(__file__).with_name("compile.mjs")
        run = subprocess.run([node, script, folder, FLINT.file], capture_output=True, text=True, errors="replace")
        if not run.returncode:
            return
    cause = f"Node.js could not run Pyodide ({run.stderr.strip()[-300:]})" if node else "Node.js is not installed"
    print(f"{cause}, so the site has no bytecode, and its kernels will take longer to start.", file=sys.stderr)
