"""The download of a site, and the time from following a link to the first typeset answer, in Chromium.

The server is on the loopback address, so the times hold no waiting for a network. Its argument is the site.
"""

from __future__ import annotations

import gzip
import shutil
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from threading import Thread
from time import perf_counter
from urllib.parse import urlencode

from playwright.sync_api import sync_playwright

LINK = "repl/index.html?" + urlencode({"kernel": "bezout-singular", "code": "ring r = 0,x,dp; x2/3;", "execute": 1})
served: set[Path] = set()


class Handler(SimpleHTTPRequestHandler):
    def log_message(self, *arguments: object) -> None:
        served.add(Path(self.translate_path(self.path)))


def megabytes(paths: set[Path]) -> float:
    return sum(len(gzip.compress(path.read_bytes(), 6)) for path in paths if path.is_file()) / 1e6


def visits(address: str) -> tuple[float, float, float]:
    """With a new profile: the seconds of the first visit and of the second, and the megabytes for the first answer."""
    with sync_playwright() as playwright, TemporaryDirectory() as profile:
        browser = playwright.chromium.launch_persistent_context(profile, executable_path=shutil.which("chromium"))
        page, seconds, needed = browser.new_page(), [], set()
        for _ in range(2):
            served.clear()
            start = perf_counter()
            page.goto(address + LINK)
            page.wait_for_selector(".jp-OutputArea-output mjx-container")
            seconds.append(perf_counter() - start)
            needed = needed or set(served)
            page.wait_for_function("document.body.dataset.bezoutOffline")
            page.goto("about:blank")
        browser.close()
    return seconds[0], seconds[1], megabytes(needed)


if __name__ == "__main__":
    site = Path(sys.argv[1])
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=str(site))) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        runs = [visits(f"http://127.0.0.1:{server.server_port}/") for _ in range(3)]
    first, second, size = map(median, zip(*runs, strict=True))
    print(f"First visit {first:.1f} s, second {second:.1f} s")
    print(f"With gzip: {size:.1f} MB for the first answer, {megabytes(set(site.rglob('*'))):.1f} MB in all")
