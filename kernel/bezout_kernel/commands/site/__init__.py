"""Building a static JupyterLite site with Bezout's kernels and a course's worksheets."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import bezout_kernel
from bezout.errors import BezoutError
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.session import KEPT, Interrupted
from bezout_kernel.commands.kernelspecs import kernelspec, logo
from bezout_kernel.commands.site.contents import copy_sheets
from bezout_kernel.commands.site.downloads import FLINT, SiteError
from bezout_kernel.commands.site.runtime import write_runtime
from bezout_kernel.protocol.replies import kernel_info
from bezout_kernel.syntax import LAB_EXTENSION
from bezout_kernel.worker.channel import Message, error_content
from bezout_kernel.worker.supervisor import WorkerLost

_BROWSER = Path(bezout_kernel.__path__[0], "browser")
_INDEX = "bezout/site.json"
"""What the page needs to know of the kernels, and the list of the site's files."""

_SETTINGS = {
    "appName": "Bezout",
    "defaultKernelName": "bezout-singular",
    "exposeAppInBrowser": True,
    "disabledExtensions": ["@jupyterlite/application-extension:service-worker-manager"],  # Bezout brings its own.
    "settingsOverrides": {"@jupyterlab/docmanager-extension:plugin": {"autosaveInterval": 1}},
}

_ERRORS: dict[str, BezoutError] = {
    "interrupted": Interrupted(),
    "lost": WorkerLost("the computation aborted, most likely because it needs more memory than a browser gives.", KEPT),
    "failed": WorkerLost(
        "Bezout could not be loaded.", "Check the connection, and run the cell again. An old browser cannot run Bezout."
    ),
}


def build_site(folder: Path, sheets: Path | None, packages: Path | None) -> str:
    """Build it aside, and then put it in the place of an earlier build. Returns a line for the user."""
    if not (find_spec("jupyterlite_core") and find_spec("pip")):
        raise SiteError("`bezout site` needs JupyterLite.", 'Install Bezout with its extra: pip install ".[site]"')
    if packages and not packages.is_dir():
        raise SiteError(f"there is no folder {packages}.")
    from platformdirs import user_cache_path

    earlier = _files_of_earlier_site(folder)
    with TemporaryDirectory() as scratch:
        project, site = Path(scratch, "project"), Path(scratch, "site")
        first = copy_sheets(sheets, project / "files", folder)
        write_runtime(Path(scratch, "bezout"), user_cache_path("bezout", appauthor=False) / "site", packages)
        _build_jupyterlite(project, site)
        shutil.move(Path(scratch, "bezout"), site / "bezout")
        shutil.copyfile(_BROWSER / "service-worker.js", site / "service-worker.js")
        _write_index(site, first)
        (site / ".nojekyll").touch()  # Without it, GitHub Pages leaves out the files whose names begin with _.
        for path in earlier:
            path.unlink(missing_ok=True)
        shutil.copytree(site, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    return f"The site is in {folder}. To try it: python -m http.server --bind 127.0.0.1 --directory {folder}"


def _files_of_earlier_site(folder: Path) -> list[Path]:
    """What a build may delete. Anything else in the folder stays, such as .git or CNAME."""
    if (folder / _INDEX).is_file():
        listed = (folder / name for name in json.loads((folder / _INDEX).read_bytes())["files"])
        return [path for path in listed if path.resolve().is_relative_to(folder.resolve())]
    if folder.exists() and any(not path.name.startswith(".") and path.name != "CNAME" for path in folder.iterdir()):
        raise SiteError(
            f"{folder} holds other files than a site.", "Name a new folder. Your own sheets are named with --sheets."
        )
    return []


def _build_jupyterlite(project: Path, site: Path) -> None:
    extensions = [str(LAB_EXTENSION), str(_BROWSER / "extension")]
    (project / "jupyter_lite_config.json").write_text(
        json.dumps({"LiteBuildConfig": {"federated_extensions": extensions}})
    )
    (project / "jupyter-lite.json").write_text(
        json.dumps({"jupyter-lite-schema-version": 0, "jupyter-config-data": _SETTINGS})
    )
    options = ["--apps=lab", "--apps=repl", "--no-sourcemaps", "--no-unused-shared-packages", "--ignore-sys-prefix"]
    command = [sys.executable, "-P", "-m", "jupyterlite_core", "build", *options, f"--output-dir={site}"]
    run = subprocess.run(command, cwd=project, capture_output=True, text=True, errors="replace")
    if run.returncode:
        raise SiteError("JupyterLite could not build the site.", (run.stdout + run.stderr).strip()[-2000:])


def _write_index(site: Path, first: str | None) -> None:
    kernels: Message = {}
    for language in LANGUAGES.values():
        icon = f"bezout/{language.name}.svg"
        shutil.copyfile(logo(language), site / icon)
        about = {"status": "ok", **kernel_info(language)}
        kernels[f"bezout-{language.name}"] = {"spec": kernelspec(language, "python"), "info": about, "logo": icon}
    paths = sorted(path for path in site.rglob("*") if path.is_file())
    index = {
        "build": sha256(b"".join(sha256(path.read_bytes()).digest() for path in paths)).hexdigest()[:16],
        "wheel": FLINT.file,
        "first": first,
        "kernels": kernels,
        "errors": {name: error_content(error) for name, error in _ERRORS.items()},
        "files": [_INDEX, *(path.relative_to(site).as_posix() for path in paths)],
    }
    (site / _INDEX).write_text(json.dumps(index))
