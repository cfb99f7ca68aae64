"""A real JupyterLab, started by `bezout lab` on the loopback address, in a headless Chromium."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from bezout_kernel.syntax import LAB_EXTENSION

_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
_PATIENCE = 120


@contextmanager
def chromium_page(width=1100, height=900, **options):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=_QUIET)
        page = browser.new_page(viewport={"width": width, "height": height}, **options)
        page.set_default_timeout(_PATIENCE * 1000)
        yield page
        browser.close()


@contextmanager
def lab_server(folder: Path):
    """Yield a function from the name of a worksheet in the folder to its address."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token, home = secrets.token_hex(8), folder / ".jupyter"
    options = [
        *("--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}", f"--IdentityProvider.token={token}"),
        *("--LabApp.expose_app_in_browser=True", "--LabApp.news_url=None", "--LabApp.extension_manager=readonly"),
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    bezout = shutil.which("bezout", path=Path(sys.executable).parent)
    shutil.copytree(LAB_EXTENSION, home / "labextensions" / "bezout")  # An editable install keeps an old copy.
    environment = os.environ | dict.fromkeys(["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_PATH"], str(home))
    server = subprocess.Popen([bezout, "lab", "--folder", str(folder), *options], env=environment)
    try:
        _wait_for(port, server)
        yield lambda name: f"http://127.0.0.1:{port}/lab/tree/{name}?token={token}"
    finally:
        server.terminate()
        server.wait(_PATIENCE)


def _wait_for(port, server):
    for _ in range(_PATIENCE * 5):
        assert server.poll() is None, "JupyterLab did not start"
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.2)
    raise TimeoutError("JupyterLab did not start")


def command(page, name, **arguments):
    page.evaluate("([name, args]) => window.jupyterapp.commands.execute(name, args).then(() => 0)", [name, arguments])


def open_worksheet(page, address):
    """In a workspace of its own, so that no sheet that was open before comes to the front."""
    page.goto(address.replace("/lab/tree/", f"/lab/workspaces/{secrets.token_hex(4)}/tree/"))
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.connectionStatus === 'connected'"
    )


def run_worksheet(page, address):
    """Open it, remove its saved outputs, run all cells, and wait until each LaTeX output is typeset."""
    open_worksheet(page, address)
    command(page, "notebook:clear-all-cell-outputs")
    page.wait_for_function("!document.querySelector('.jp-OutputArea-output')")
    command(page, "notebook:run-all-cells")
    page.wait_for_function(
        """() => {
            const outputs = [...document.querySelectorAll('.jp-RenderedLatex')];
            const cells = window.jupyterapp.shell.currentWidget.model.toJSON().cells.filter(cell => cell.outputs);
            const sent = cells.flatMap(cell => cell.outputs).filter(output => output.data?.['text/latex']);
            return cells.every(cell => cell.execution_count) && outputs.length === sent.length
                && outputs.every(output => output.querySelector('mjx-container'));
        }"""
    )
    page.evaluate("document.fonts.ready.then(() => 0)")
