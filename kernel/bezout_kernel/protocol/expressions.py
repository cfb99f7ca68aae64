"""The `user_expressions` that a client sends with a cell. Their values go into the reply, and are not published."""

from __future__ import annotations

from bezout.errors import BadValue, BezoutError
from bezout_kernel.protocol.cell_outputs import CellOutputs
from bezout_kernel.worker.channel import Ask, Message, error_content


def evaluate(ask: Ask, code: object) -> Message:
    """A single value comes in all its forms. Anything else, such as a Singular string, comes as the text it prints."""
    shown: list[Message] = []

    def keep(message_type: str, content: Message) -> None:
        if message_type == "clear_output":
            shown.clear()
        elif content.get("name") != "stderr" and not content.get("metadata", {}).get("illustration"):
            shown.append(content)

    outputs = CellOutputs(keep, 0, attended=False, can_clear=False)
    try:
        if not isinstance(code, str):
            raise BadValue("an expression must be sent as a string.")
        error = ask({"ask": "evaluate", "code": code}, outputs.publish)
    except BezoutError as fault:
        error = error_content(fault)
    if error:
        return {"status": "error", **error}
    outputs.streams.finish()
    match shown:
        case [{"data": data, "metadata": metadata}]:
            return {"status": "ok", "data": data, "metadata": metadata}
    text = "".join(part["data"]["text/plain"] + "\n" if "data" in part else part["text"] for part in shown)
    return {"status": "ok", "data": {"text/plain": text.removesuffix("\n")}, "metadata": {}}
