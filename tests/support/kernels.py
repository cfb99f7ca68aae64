"""Driving a real kernel through jupyter_client."""

from contextlib import contextmanager, suppress

import psutil
from jupyter_client.manager import start_new_kernel

from bezout_kernel.protocol.encryption import encrypt_by_default

PATIENCE = 120


class RunningKernel:
    def __init__(self, manager, client):
        self.manager, self.client = manager, client

    def run(self, code, on_output=lambda kind, content: None, **options):
        """The cell's outputs, as pairs of the message type and its content."""
        outputs = []

        def collect(message):
            if message["msg_type"] not in ("status", "execute_input"):
                outputs.append((message["msg_type"], message["content"]))
                on_output(*outputs[-1])

        self.client.execute_interactive(code, output_hook=collect, timeout=PATIENCE, stop_on_error=False, **options)
        return outputs

    def child(self, module):
        """The kernel's live process that runs this module, or None."""
        for child in psutil.Process(self.manager.provisioner.pid).children():
            with suppress(psutil.NoSuchProcess):
                if module in child.cmdline():
                    return child
        return None

    def worker(self):
        return self.child("bezout_kernel.worker.serving")

    def text(self, code):
        [(kind, content)] = self.run(code)
        assert kind == "execute_result", content
        return content["data"]["text/plain"]


@contextmanager
def kernel(name="bezout-singular", **options):
    encrypt_by_default()
    manager, client = start_new_kernel(kernel_name=name, startup_timeout=PATIENCE, **options)
    try:
        yield RunningKernel(manager, client)
    finally:
        client.stop_channels()
        manager.shutdown_kernel()
