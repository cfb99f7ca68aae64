"""Getting Pyodide and the wheels that run in it. Each file is known by its hash, wherever it comes from."""

from __future__ import annotations

import shutil
import subprocess
import sys
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from bezout.errors import BezoutError

FOR_PYODIDE = ("--only-binary=:all:", "--platform=pyemscripten_2026_0_wasm32", "--python-version=3.14")


class SiteError(BezoutError):
    """The site cannot be built."""


@dataclass(frozen=True)
class Download:
    file: str
    requirement: str
    """What pip or npm is asked for. They use the registries that the user has set for them."""
    digest: str

    def command(self) -> list[str]:
        """The command that writes the file into the current folder."""
        if self.file.endswith(".whl"):
            return [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", *FOR_PYODIDE, self.requirement]
        if npm := shutil.which("npm"):
            return [npm, "pack", "--silent", "--ignore-scripts", self.requirement]
        raise SiteError(
            f"{self.file} comes from npm, which is not installed.",
            f"Install Node.js. Or run `npm pack {self.requirement}` elsewhere, and name its folder with --packages.",
        )

    def is_intact(self, path: Path) -> bool:
        return path.is_file() and sha256(path.read_bytes()).hexdigest() == self.digest


PYODIDE = Download(
    "pyodide-314.0.8.tgz", "pyodide@314.0.8", "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
)
FLINT = Download(
    "python_flint-0.9.0-cp314-cp314-pyemscripten_2026_0_wasm32.whl",
    "python-flint==0.9.0",
    "b31f5c00e0e36040ab58d00b3025156e20869b990d776e4bf90f870b1ee11ad3",
)
SYMPY = Download(
    "sympy-1.14.0-py3-none-any.whl", "sympy==1.14.0", "e091cc3e99d2141a0ba2847328f5479b05d94a6635cb96148ccb3f34671bd8f5"
)
MPMATH = Download(
    "mpmath-1.3.0-py3-none-any.whl", "mpmath==1.3.0", "a0b2b9fe80bbcd81a6647ff13108738cfb482d481d826cc0e02f5b35e5c88d2c"
)


def fetched(download: Download, cache: Path, given: Path | None) -> Path:
    """The file in the cache. It is taken from the given folder if it is there, and else from its registry."""
    kept = cache / download.file
    if given and (given / download.file).exists():
        _keep(download, given / download.file, kept)
    elif not download.is_intact(kept):
        with TemporaryDirectory() as scratch:
            print(f"Downloading {download.file}", file=sys.stderr)
            run = subprocess.run(download.command(), cwd=scratch, capture_output=True, text=True, errors="replace")
            if run.returncode:
                cause = (run.stderr.strip().splitlines() or ["no cause was given"])[-1]
                raise SiteError(
                    f"{download.file} could not be downloaded: {cause}",
                    "Without a network, put the file into a folder, and name that with --packages.",
                )
            _keep(download, Path(scratch, download.file), kept)
    return kept


def _keep(download: Download, found: Path, kept: Path) -> None:
    if not download.is_intact(found):
        raise SiteError(f"{found} is not the file that is expected.", f"Its SHA-256 must be {download.digest}.")
    if not download.is_intact(kept):
        kept.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(found, kept)
