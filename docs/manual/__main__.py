"""Build the manual as a site. It fails on a broken link or anchor, and on a page that the README does not list."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from bezout.errors import BezoutError
from bezout_kernel.commands.site import build_site
from docs.manual.building import build_manual

parser = argparse.ArgumentParser(prog="python -m docs.manual", description=__doc__)
parser.add_argument("folder", type=Path)
parser.add_argument(
    "--site",
    metavar="URL",
    help="run the examples on this site of `bezout site`, whose address may be relative to the manual's first page "
    "(default: build one in FOLDER/run)",
)
options = parser.parse_args()

if not build_manual(Path(__file__).parents[2], options.folder, options.site or "run"):
    sys.exit(1)
if not options.site:
    try:
        build_site(options.folder / "run", None, None)
    except BezoutError as error:
        sys.exit("\n".join(error.report()))
print(f"To read the manual: python -m http.server --bind 127.0.0.1 --directory {options.folder}")
