"""The tour in `bezout lab`, in a window that is tall enough for all of it."""

import json

from tests.support.browser import chromium_page, lab_server, run_worksheet
from tests.support.oracles import needs


@needs("chromium")
def test_the_tour_is_typeset_in_jupyterlab(tmp_path):
    with lab_server(tmp_path) as address, chromium_page(width=1280, height=6000) as page:
        run_worksheet(page, address("tour.ipynb"))
        cells = json.loads((tmp_path / "tour.ipynb").read_text())["cells"]
        saved = [output for cell in cells for output in cell.get("outputs", [])]
        formulas = page.locator(".jp-RenderedLatex mjx-container")
        assert formulas.count() == sum("text/latex" in output.get("data", {}) for output in saved) > 10
        assert page.locator(".jp-RenderedLatex mjx-mtable").count() > 4
        assert page.locator("mjx-merror, .jp-RenderedLatex [style*='color: red']").count() == 0
        assert formulas.evaluate_all("all => all.every(f => f.offsetWidth <= f.parentElement.clientWidth)")
        [connection] = tmp_path.glob(".jupyter/runtime/kernel-*.json")
        assert "curve_publickey" in connection.read_text()
