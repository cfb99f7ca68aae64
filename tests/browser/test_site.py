"""The site in Chromium. The tests of a file share one visit, and go on where the one before them stopped."""

import subprocess
import sys

import nbformat
import pytest

from bezout_kernel.commands.check.values import value_lines
from bezout_kernel.commands.lab import shipped_worksheets
from tests.support.browser import command

SHEETS = sorted(path.name for path in shipped_worksheets().glob("*.ipynb") if path.name != "python.ipynb")
CYCLIC_5 = "a+b+c+d+e, ab+bc+cd+de+ea, abc+bcd+cde+dea+eab, abcd+bcde+cdea+deab+eabc, abcde-1"


def test_a_link_runs_its_code_and_typesets_the_answer(visit):
    visit.go("repl/index.html", kernel="bezout-axiom", code="factor(x^2 - 1)", execute=1)
    visit.page.wait_for_selector(".jp-OutputArea-output mjx-container")
    assert not visit.page.evaluate("crossOriginIsolated")


def test_the_site_opens_on_the_tour_with_both_kernels(visit):
    visit.go()
    assert visit.page.evaluate("window.jupyterapp.shell.currentWidget.context.path") == "tour.ipynb"
    specs = visit.page.evaluate("window.jupyterapp.serviceManager.kernelspecs.specs.kernelspecs")
    names = {name: spec["display_name"] for name, spec in specs.items()}
    assert names == {"bezout-singular": "Bezout (Singular)", "bezout-axiom": "Bezout (Axiom)"}


@pytest.mark.parametrize("name", SHEETS)
def test_a_worksheet_has_the_text_that_it_has_on_the_desktop(visit, name, tmp_path):
    visit.open(f"solved/{name}")
    ran, saved = nbformat.reads(visit.run_all(), 4), nbformat.read(shipped_worksheets() / name, 4)
    for cell, original in zip(ran.cells, saved.cells, strict=True):
        outputs = [each.get("outputs", []) for each in (cell, original)]
        assert value_lines(outputs[0]) == value_lines(outputs[1]), cell.source
        pictures = [sum(kind.startswith("image/") for out in each for kind in out.get("data", ())) for each in outputs]
        assert pictures[0] == pictures[1], cell.source
    if name == "tour.ipynb":
        nbformat.write(ran, tmp_path / name)
        subprocess.run([sys.executable, "-c", _CHECK, str(tmp_path)], check=True)


_CHECK = "import sys; from bezout_kernel.commands.cli import main; sys.exit(main(['check', sys.argv[1]]))"


def test_completion_help_and_errors(visit):
    visit.open(f"solved/{SHEETS[0]}")
    assert "intersectCurves" in visit.ask("requestComplete", code="intersectC", cursor_pos=10)["matches"]
    assert "Euclid" in visit.ask("requestInspect", code="eea(", cursor_pos=4, detail_level=0)["data"]["text/plain"]
    visit.start("1;\npoly f = x;")
    kind, error = visit.outputs()[-1]
    assert (kind, error["ename"]) == ("error", "NoRing")
    assert "line 2" in error["traceback"][0]


def test_files_beside_the_sheet_are_read_as_they_are_now(visit):
    assert visit.text('LIB "mine.lib"; greet(2);').endswith("Grüße 2")
    assert "42" in visit.text("%%axiom\n)read mine.input\ntwice 21")
    visit.page.evaluate(
        "content => window.jupyterapp.serviceManager.contents"
        ".save('solved/new.lib', {type: 'file', format: 'text', content}).then(() => 0)",
        'proc fresh() { return("né"); }',
    )
    assert visit.text('LIB "new.lib"; fresh();').endswith("né")


def test_an_endless_loop_is_stopped_and_the_definitions_are_kept(visit):
    visit.start('ring r = 0,(a,b,c,d,e),dp; poly f = a2-1; "looping"; while (1) {}')
    visit.page.wait_for_function("outputs.some(([, content]) => content.text?.includes('looping'))")
    visit.interrupt()
    assert visit.outputs()[-1][1]["ename"] == "Interrupted"
    assert visit.text("f*(a2+1);") == "a4-1"


def test_a_basis_that_would_go_to_compiled_code(visit):
    assert visit.text(f"vdim(std(ideal({CYCLIC_5})));") == "70"


def test_a_long_basis_shows_progress(visit):
    visit.start('LIB "polylib.lib"; ring s = 0,x(1..8),dp; std(cyclic(8));')
    visit.page.wait_for_function("outputs.some(([, content]) => content.transient?.display_id)")
    visit.interrupt()
    assert visit.outputs()[-1][1]["ename"] == "Interrupted"
    assert visit.text("nvars(s);") == "8"


def test_the_tutor_asks_and_can_be_interrupted(visit):
    command(visit.page, "notebook:insert-cell-above")
    visit.page.evaluate(
        "code => window.jupyterapp.shell.currentWidget.content.activeCell.model.sharedModel.setSource(code)",
        'tutor(practice("eea", 1));',
    )
    visit.page.evaluate("void window.jupyterapp.commands.execute('notebook:run-cell')")
    visit.page.fill(".jp-Stdin-input", "5")
    first = visit.page.text_content(".jp-Stdin-prompt")
    visit.page.press(".jp-Stdin-input", "Enter")
    visit.page.wait_for_function(
        "first => ![first, undefined].includes(document.querySelector('.jp-Stdin-prompt')?.textContent)", arg=first
    )
    visit.interrupt()
    visit.page.wait_for_selector(".jp-OutputArea-output:has-text('Interrupted')")
    assert visit.text("gcd(450, 85);") == "5"


def test_work_survives_a_reload_and_the_site_goes_on_without_its_server(visit):
    model = "window.jupyterapp.shell.currentWidget.model"
    visit.page.evaluate(f"{model}.cells.get(0).sharedModel.setSource('my own work')")
    visit.page.wait_for_function(f"!{model}.dirty && document.body.dataset.bezoutOffline")
    visit.server.shutdown()
    visit.server.server_close()
    visit.page.context.new_cdp_session(visit.page).send("Network.clearBrowserCache")
    visit.go("lab/index.html", path=f"solved/{SHEETS[0]}")
    assert visit.page.evaluate(f"{model}.cells.get(0).sharedModel.getSource()") == "my own work"
    assert visit.text("gcd(126, 35);") == "7"
    visit.go("repl/", kernel="bezout-singular", code="ring r = 0,x,dp; x2/3;", execute=1)
    visit.page.wait_for_selector(".jp-OutputArea-output mjx-container")
