"""Asking the user for a line. ipykernel's own way waits for a signal, and an interrupt comes here as a message."""

from __future__ import annotations

from collections.abc import Callable

from ipykernel.kernelbase import Kernel

_TICK_IN_MILLISECONDS = 20
_END_OF_INPUT = "\x04"


def request_input(kernel: Kernel, prompt: str, is_cancelled: Callable[[], bool]) -> str | None:
    """The line that the user types, or None if the waiting is cancelled or a console's input has ended."""
    socket, session = kernel.stdin_socket, kernel.session
    assert session
    while socket.poll(0):  # These are replies to requests that were interrupted.
        socket.recv_multipart()
    client = kernel._get_shell_context_var(kernel._shell_parent_ident)
    content = {"prompt": prompt, "password": False}
    session.send(socket, "input_request", content, kernel.get_parent("shell"), ident=client)
    while not is_cancelled():
        if socket.poll(_TICK_IN_MILLISECONDS) and (reply := session.recv(socket)[1]):
            line = str(reply["content"].get("value", ""))
            return None if line == _END_OF_INPUT else line
    return None
