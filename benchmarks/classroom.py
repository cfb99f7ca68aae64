"""A class runs one worksheet at once: `uv run python benchmarks/classroom.py [NOTEBOOK]`. The memory needs Linux."""

from __future__ import annotations

import argparse
import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from threading import Barrier
from time import perf_counter

import psutil
from jupyter_client.manager import start_new_kernel

from bezout_kernel.protocol.encryption import encrypt_by_default


def student(notebook: dict, folder: str, everyone: Barrier) -> tuple[list[str | None], float, float]:
    """Each cell's error, and the megabytes of the kernel's processes while all kernels are there."""
    name = notebook["metadata"]["kernelspec"]["name"]
    encrypt_by_default()
    manager, client = start_new_kernel(kernel_name=name, startup_timeout=600, cwd=folder)
    try:
        errors = []
        for cell in notebook["cells"]:
            if cell["cell_type"] == "code":
                code = "".join(cell["source"])
                reply = client.execute_interactive(code, output_hook=lambda _: None, stop_on_error=False, timeout=600)
                errors.append(reply["content"].get("ename"))
        everyone.wait(600)
        kernel = psutil.Process(manager.provisioner.pid)
        memory = [process.memory_full_info() for process in (kernel, *kernel.children(recursive=True))]
        everyone.wait(600)
        return errors, sum(each.pss for each in memory) / 2**20, sum(each.rss for each in memory) / 2**20
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebook", nargs="?", type=Path, default=Path(__file__).parent.parent / "notebooks/tour.ipynb")
    parser.add_argument("--kernels", type=int, default=30)
    options = parser.parse_args()
    notebook = json.loads(options.notebook.read_text(encoding="utf-8"))
    cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    saved = [next((output["ename"] for output in cell["outputs"] if "ename" in output), None) for cell in cells]
    moments = [perf_counter()]
    everyone = Barrier(options.kernels, lambda: moments.append(perf_counter()))
    with TemporaryDirectory() as folder, ThreadPoolExecutor(options.kernels) as pool:
        results = list(pool.map(lambda _: student(notebook, folder, everyone), range(options.kernels)))
    errors, shares, resident = zip(*results, strict=True)
    assert all(each == saved for each in errors), errors
    print(f"{options.kernels} kernels started and ran {len(cells)} cells each in {moments[1] - moments[0]:.0f} s")
    print(f"each, with shared pages divided among them: median {median(shares):.0f} MB, most {max(shares):.0f} MB")
    print(f"each, resident: median {median(resident):.0f} MB")


if __name__ == "__main__":
    main()
