"""The tutor in a real kernel, through Jupyter's input requests."""

from tests.support.kernels import kernel


def test_a_lesson_asks_grows_its_table_and_does_not_wait_where_it_may_not():
    with kernel() as running:
        replies, prompts = iter(["4", "5", "hint", "25", "stop"]), []

        def reply(request):
            prompts.append(request["content"]["prompt"])
            running.client.input(next(replies))

        outputs = running.run('tutor("eea", 1);', allow_stdin=True, stdin_hook=reply)
        shown = [content["data"]["text/plain"] for kind, content in outputs if kind == "display_data"]
        assert prompts == ["q1 = ", "q1 = ", "r2 = ", "r2 = ", "s2 = "]
        assert "can still be divided" in shown[1]
        assert "2 |   |  25 |" in shown[-1]
        pages = [(kind, content["transient"]["display_id"]) for kind, content in outputs if content.get("transient")]
        standing = {page for _, page in pages} - {page for kind, page in pages if kind == "update_display_data"}
        assert standing == {pages[-1][1]}
        assert "clear_output" not in dict(outputs)
        [(_, content)] = running.run('tutor("eea", 1);', allow_stdin=False)
        assert "needs input" in content["text"]
