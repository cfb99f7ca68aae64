"""`bezout lab` in Chromium."""

from contextlib import suppress

import pytest
from nbformat.v4 import new_output
from playwright.sync_api import TimeoutError as BrowserTimeout

from bezout.languages.catalogue import LANGUAGES
from bezout_kernel.render import displays
from tests.support.browser import chromium_page, command, lab_server, open_worksheet
from tests.support.oracles import needs
from tests.support.running import Notebook
from tests.support.sheets import cell, write_sheet

CODE = {"singular": "int myOwnName = 6; // remark", "axiom": "myOwnName : Integer := 6 -- remark"}


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    with lab_server(folder) as address, chromium_page() as page:
        yield folder, address, page


def press_until(page, key, selector):
    """JupyterLab waits only a second for the kernel, which a busy machine can exceed."""
    for _ in range(12):
        page.keyboard.press(key)
        with suppress(BrowserTimeout):
            return page.wait_for_selector(selector, timeout=5000)
    pytest.fail(f"{key} never shows {selector}")


@needs("chromium")
def test_saved_mathml_that_is_not_trusted_is_shown_as_text(lab, monkeypatch):
    folder, address, page = lab
    monkeypatch.setenv("BEZOUT_OUTPUT", "mathml")
    [third] = displays(Notebook().run("ring r = 0,x,dp; 1/3;").result)
    write_sheet(folder / "foreign.ipynb", [cell("1/3;", new_output("display_data", **third))])
    open_worksheet(page, address("foreign.ipynb"))
    assert page.locator(".jp-Notebook:visible .jp-RenderedHTML").inner_text().strip() == "1/3"


@needs("chromium")
def test_highlighting_tab_and_shift_tab_in_jupyterlab(lab):
    folder, address, page = lab
    for language in LANGUAGES:
        write_sheet(folder / f"{language}.ipynb", [cell(CODE[language]), cell("")], language)
        open_worksheet(page, address(f"{language}.ipynb"))
        command(page, "notebook:run-all-cells")
        first, second = page.locator(".jp-Notebook:visible .cm-content").all()
        page.wait_for_selector(f".jp-Notebook:visible .cm-content[data-language={language}]")
        styled = first.locator("span[class]").all_inner_texts()
        assert {"int" if language == "singular" else "Integer", "6", CODE[language][-9:]} <= set(styled)
        second.click()
        page.keyboard.type("checkGcd(myO")
        press_until(page, "Tab", ".jp-Completer-item:has-text('myOwnName'), .cm-line:has-text('(myOwnName')")
        page.keyboard.press("Escape")
        second.click(position={"x": 20, "y": 10})
        press_until(page, "Shift+Tab", ".jp-Tooltip:has-text('greatest common divisor')")


@needs("chromium")
def test_a_result_is_copied_as_input_and_as_latex(lab):
    folder, address, page = lab
    outputs = displays(Notebook("axiom").run("x^3 + y^2/2").result)
    write_sheet(folder / "copy.ipynb", [cell("", *(new_output("display_data", **o) for o in outputs))], "axiom")
    open_worksheet(page, address("copy.ipynb"))
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    result = page.locator(".jp-Notebook:visible .jp-OutputArea-output")
    result.hover()
    page.get_by_role("button", name="Copy as LaTeX").click()
    assert page.evaluate("navigator.clipboard.readText()") == r"\frac{1}{2} y^{2} + x^{3}"
    result.click(button="right", position={"x": 300, "y": 20})
    page.get_by_text("Copy Output to Clipboard").click()
    assert page.evaluate("navigator.clipboard.readText()") == "1/2*y^2+x^3"
