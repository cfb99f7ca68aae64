"""A plain static server, which sets no header for shared memory, and a student in front of its site."""

from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import quote, urlencode

from tests.support.browser import command

LIBRARY = 'proc greet(int n) { return("Grüße " + string(n)); }\n'
SCRIPT = "twice(n) == 2*n\n"

_KERNEL = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"


class _Handler(SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


class _Server(ThreadingHTTPServer):
    def handle_error(self, request, address):
        """A browser drops the connections that it no longer needs."""


@contextmanager
def serving(site):
    with _Server(("127.0.0.1", 0), partial(_Handler, directory=site.parent)) as server:
        server.address = f"http://127.0.0.1:{server.server_port}/{quote(site.name)}/"
        Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


class Visit:
    def __init__(self, page, server):
        self.page, self.server, self.strays = page, server, []
        page.context.on("request", self._note)
        page.on("dialog", lambda dialog: dialog.accept())

    def _note(self, request):
        if not request.url.startswith((self.server.address, "data:", "blob:")):
            self.strays.append(request.url)

    def go(self, page="", **query):
        self.page.goto(f"{self.server.address}{page}?{urlencode(query)}")
        self.page.wait_for_function(f"{_KERNEL}?.connectionStatus === 'connected'")

    def open(self, sheet):
        """In the JupyterLab that is open, in the place of the sheets before it."""
        self.page.evaluate("window.jupyterapp.shell.currentWidget.dispose()")
        self.page.evaluate("window.jupyterapp.serviceManager.sessions.shutdownAll()")
        command(self.page, "docmanager:open", path=sheet)
        self.page.wait_for_function(
            f"path => window.jupyterapp.shell.currentWidget.context?.path === path"
            f" && {_KERNEL}?.connectionStatus === 'connected'",
            arg=sheet,
        )

    def ask(self, method, **content):
        return self.page.evaluate(f"content => {_KERNEL}.{method}(content).then(reply => reply.content)", content)

    def start(self, code):
        self.page.evaluate(
            f"""code => {{
                const outputs = window.outputs = [], future = {_KERNEL}.requestExecute({{code, allow_stdin: true}});
                future.onIOPub = ({{header, content}}) => outputs.push([header.msg_type, content]);
                future.done.then(() => outputs.isDone = true);
            }}""",
            code,
        )

    def outputs(self):
        """Of the cell that was started, once it has ended."""
        self.page.wait_for_function("outputs.isDone")
        return [pair for pair in self.page.evaluate("outputs") if pair[0] not in ("status", "execute_input")]

    def text(self, code):
        self.start(code)
        parts = (c.get("text") or c.get("evalue") or c.get("data", {}).get("text/plain", "") for _, c in self.outputs())
        return "".join(parts).strip()

    def interrupt(self):
        self.page.evaluate(f"{_KERNEL}.interrupt()")

    def run_all(self):
        """The open sheet, as a download would have it after all its cells have run."""
        command(self.page, "notebook:clear-all-cell-outputs")
        command(self.page, "notebook:run-all-cells")
        model = "window.jupyterapp.shell.currentWidget.model"
        self.page.wait_for_function(  # The command returns at the first error, also one that is meant.
            f"[...{model}.cells].every(cell => cell.type !== 'code' || cell.executionCount)"
        )
        return self.page.evaluate(f"{model}.toString()")
