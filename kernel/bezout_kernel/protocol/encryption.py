"""Encrypting the messages of the kernels that Bezout starts.

CurveZMQ works over TCP on every system. Unix sockets would need no keys, but Windows lacks them and their paths must
be short.
"""

from __future__ import annotations

import zmq
from jupyter_client.manager import KernelManager


def encrypt_by_default() -> None:
    """Give keys to each kernel that this process starts, if its kernelspec says that it takes them.

    Jupyter's default is changed, because nbval passes no settings on, and because a user's own settings should win.
    """
    if zmq.has("curve"):
        KernelManager.class_traits()["transport_encryption"].default_value = "auto"
