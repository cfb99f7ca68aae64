import pytest

from bezout_kernel.commands.status_line import StatusLine
from bezout_kernel.protocol.cell_outputs import CellOutputs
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
    [(_, warning), (_, kept)] = singular.run("kept")
    assert "`kept` still has its old meaning" in warning["text"]
    assert kept["data"]["text/plain"] == "5"


def test_empty_and_silent_cells_show_nothing(singular):
    assert singular.run("") == singular.run("// remark") == singular.run("1;", silent=True) == []


def test_completion_and_inspection_know_the_users_names(singular):
    singular.run("ring r = 0,x,dp; poly myown = x2+1;")
    assert singular.client.complete("deg(myo", reply=True, timeout=PATIENCE)["content"]["matches"] == ["myown"]

    def inspect(code):
        return singular.client.inspect(code, reply=True, timeout=PATIENCE)["content"]["data"]["text/plain"]

    assert inspect("myown") == "poly myown\nx2+1"
    assert inspect("resultant(x, ").startswith("resultant(poly f, poly g, poly x)")


def test_the_messages_are_encrypted(singular):
    assert "curve_publickey" in singular.manager.get_connection_info()
    assert singular.text("1+1") == "2"


def test_a_debugger_and_subshells_are_neither_offered_nor_left_unanswered(singular):
    client = singular.client

    def ask(kind, **content):
        client.control_channel.send(client.session.msg(kind, content))
        return client.get_control_msg(timeout=PATIENCE)["content"]

    assert ask("kernel_info_request")["supported_features"] == []
    reply = ask("debug_request", type="request", seq=7, command="debugInfo")
    assert (reply["success"], reply["request_seq"]) == (False, 7)
    assert ask("create_subshell_request")["ename"] == "NotSupported"


def test_user_expressions_in_both_languages_leave_the_history_alone(singular):
    client = singular.client

    def history():
        return client.history(hist_access_type="tail", n=1, reply=True, timeout=PATIENCE)["content"]["history"]

    singular.run("%%axiom\n3/4")
    expressions = {"a": "2*n", "b": '"text"; n', "c": "%%axiom\n2 * %", "d": "nothing"}
    assert singular.run("int n = 5;", user_expressions=expressions) == []
    singular.run("n+1;")
    before = history()
    reply = client.execute("", silent=True, user_expressions=expressions, reply=True, timeout=PATIENCE)["content"]
    a, b, c, d = reply["user_expressions"].values()
    assert [value["data"]["text/plain"] for value in (a, b, c)] == ["10", "text\n5", "3/2\nType: Fraction(Integer)"]
    assert (a["data"].keys(), d["ename"]) == (FORMS, "UnknownName")
    assert (history(), reply["execution_count"]) == (before, before[0][1])
    assert (singular.text("_"), singular.text("%%axiom\n%").split()[0]) == ("6", "3/4")


def test_progress_waits_two_seconds_and_is_erased():
    now, drawn = [0.0], []
    status = StatusLine(drawn.append, clock=lambda: now[0])
    for now[0] in (1.9, 2.1, 2.2, 2.5):
        status.report(f"at {now[0]}")
    status.erase()
    assert drawn == ["at 2.1", "at 2.5", ""]


@pytest.mark.parametrize(
    ("attended", "can_clear", "expected"),
    [
        (True, True, ["stream", "display_data", "update_display_data", "clear_output", "stream", "error"]),
        (True, False, ["stream", "display_data", "update_display_data", "update_display_data", "error"]),
        (False, True, ["stream", "error"]),
    ],
)
def test_progress_leaves_only_the_real_outputs(attended, can_clear, expected):
    sent = []
    outputs = CellOutputs(lambda kind, content: sent.append(kind), 1, attended, can_clear)
    for kind in ("stream", "progress", "progress", "error"):
        outputs.publish(kind, {"name": "stdout", "text": "something"})
    assert sent == expected
