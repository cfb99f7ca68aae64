"""The site is built once, and served from below a path on the loopback address. `pytest tests/browser` runs these."""

import json

import pytest

from bezout_kernel.commands.lab import shipped_worksheets
from bezout_kernel.commands.site import build_site
from tests.browser.visiting import LIBRARY, SCRIPT, Visit, serving
from tests.support.browser import chromium_page


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """Bezout's worksheets, a library and a script. Each sheet is also there solved, as plain cells."""
    sheets = tmp_path_factory.mktemp("sheets")
    (sheets / "solved").mkdir()
    for path in shipped_worksheets().glob("*.ipynb"):
        sheet = json.loads(path.read_bytes())
        (sheets / path.name).write_text(json.dumps(sheet))
        for cell in sheet["cells"]:
            cell["metadata"].pop("nbgrader", None)
            cell["source"] = "".join(cell["source"]).replace(" SOLUTION", " solution").replace(" HIDDEN", " hidden")
        (sheets / "solved" / path.name).write_text(json.dumps(sheet))
    (sheets / "solved" / "mine.lib").write_text(LIBRARY, encoding="utf-8")
    (sheets / "solved" / "mine.input").write_text(SCRIPT)
    folder = tmp_path_factory.mktemp("host") / "algebra 1"
    build_site(folder, sheets, None)
    return folder


@pytest.fixture(scope="module")
def visit(site):
    with serving(site) as server, chromium_page() as page:
        visit = Visit(page, server)
        yield visit
        assert not visit.strays
