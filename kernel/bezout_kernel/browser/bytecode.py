"""Compiling the archives that a kernel imports from. This runs in Pyodide, while a site is built."""

from __future__ import annotations

import json
import marshal
import sys
from importlib.util import MAGIC_NUMBER
from io import BytesIO
from unittest.mock import Mock
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from bezout_kernel.browser.serving import BrowserKernel

_FIRST_CELLS = {"singular": "ring r = 0,x,dp; matrix m[1][2] = x2/3, 1; m;", "axiom": "matrix [[x^2/3, 1]]"}
_HEADER = MAGIC_NUMBER + bytes(12)
"""Of a .pyc file. Its source is left out, so nothing is compared with the date and the size."""


def compiled_archives() -> list[tuple[str, bytes]]:
    """Bezout is compiled whole. Of the rest only what a kernel imports at its start is, since bytecode is larger."""
    for language, code in _FIRST_CELLS.items():
        request = {"type": "execute_request", "content": {"code": code}, "count": 1}
        BrowserKernel(language, [], Mock()).reply(json.dumps(request))
    loaded = {getattr(module, "__file__", None) for module in sys.modules.values()}
    library = next(path for path in sys.path if path.endswith(".zip") and "python3" in path)
    return [("packages.zip", _compiled("/packages.zip", loaded)), ("python_stdlib.zip", _compiled(library, loaded))]


def _compiled(path: str, loaded: set[str | None]) -> bytes:
    result = BytesIO()
    with ZipFile(path) as sources, ZipFile(result, "w") as archive:
        for name in sources.namelist():
            data, is_own = sources.read(name), name.startswith("bezout")
            if name.endswith(".py") and (is_own or f"{path}/{name}" in loaded):
                drops_docstrings = name.startswith(("sympy/", "mpmath/"))
                code = compile(data, f"{path}/{name}", "exec", dont_inherit=True, optimize=2 * drops_docstrings)
                name, data = name + "c", _HEADER + marshal.dumps(code)
            archive.writestr(ZipInfo(name), data, ZIP_DEFLATED)
    return result.getvalue()
