import pytest

from bezout_kernel.cell_outputs import CellOutputs
from bezout_kernel.status_line import StatusLine
from tests.support.kernels import PATIENCE, kernel

FORMS = {"text/plain", "text/latex", "application/mathml+xml"}


@pytest.fixture(scope="module")
def singular(tmp_path_factory):
    folder = tmp_path_factory.mktemp("übung 1")
    (folder / "random.py").write_text("raise SystemExit('a student file was imported')")
    with kernel(cwd=folder) as running:
        yield running


def test_outputs_come_in_order_and_values_in_three_forms(singular):
    outputs = singular.run('ring r = 0,x,dp; x; "text"; print(x+1); for (int i = 0; i < 2; i++) { i; } x2')
    assert [kind for kind, _ in outputs] == ["display_data", *["stream"] * 2, *["display_data"] * 2, "execute_result"]
    assert [content.get("text") or content["data"]["text/plain"] for _, content in outputs] == [
        *("x", "text\n", "x+1\n", "0", "1", "x2")
    ]
    assert all(content["data"].keys() == FORMS for kind, content in outputs if kind != "stream")


def test_an_error_follows_the_earlier_outputs_and_leaks_nowhere(singular):
    [(_, shown), (kind, error)] = singular.run("int kept = 5; kept;\nif (kept) { kept = 6;")
    assert (shown["data"]["text/plain"], kind, error["ename"]) == ("5", "error", "BadSyntax")
    assert error["evalue"].startswith("line 2")
    assert error["traceback"][1:3] == ["    if (kept) { kept = 6;", "              ^"]
    assert singular.text("kept") == "5"


def test_empty_and_silent_cells_show_nothing(singular):
    assert singular.run("") == singular.run("// remark") == singular.run("1;", silent=True) == []


def test_completion_and_inspection_know_the_users_names(singular):
    singular.run("ring r = 0,x,dp; poly myown = x2+1;")
    assert singular.client.complete("deg(myo", reply=True, timeout=PATIENCE)["content"]["matches"] == ["myown"]

    def inspect(code):
        return singular.client.inspect(code, reply=True, timeout=PATIENCE)["content"]["data"]["text/plain"]

    assert inspect("myown") == "poly myown\nx2+1"
    assert inspect("resultant(x, ").startswith("resultant(poly f, poly g, poly x)")


def test_progress_waits_two_seconds_and_is_erased():
    now, drawn = [0.0], []
    status = StatusLine(drawn.append, clock=lambda: now[0])
    for now[0] in (1.9, 2.1, 2.2, 2.5):
        status.report(f"at {now[0]}")
    status.erase()
    assert drawn == ["at 2.1", "at 2.5", ""]


@pytest.mark.parametrize(
    ("attended", "expected"),
    [
        (True, ["stream", "display_data", "update_display_data", "clear_output", "stream", "error"]),
        (False, ["stream", "error"]),
    ],
)
def test_progress_leaves_only_the_real_outputs(attended, expected):
    sent = []
    outputs = CellOutputs(lambda kind, content: sent.append(kind), 1, attended)
    for kind in ("stream", "progress", "progress", "error"):
        outputs.publish(kind, {"name": "stdout", "text": "something"})
    assert sent == expected
