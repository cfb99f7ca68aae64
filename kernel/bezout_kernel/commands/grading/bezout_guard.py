"""Settings that keep a submission from running another kernel, or from linking to files that are not its own.

`bezout course` copies this file into a course, and replaces the copy each time, so do not edit it there.
nbgrader_config.py loads it. It imports nothing of Bezout, because nbgrader may live in another environment.
"""

import os
from pathlib import Path
from typing import Any

import zmq
from jupyter_client import version_info  # type: ignore[attr-defined]
from nbgrader.converters.base import NbGraderException
from nbgrader.preprocessors import NbGraderPreprocessor
from nbgrader.validator import Validator
from traitlets import Bool

KERNELS = ("bezout-singular", "bezout-axiom")


class BezoutKernels(NbGraderPreprocessor):  # type: ignore[misc]
    """Refuses a sheet before its kernel starts. For a sheet that names none, Jupyter would start Python's."""

    any_kernel = Bool(False, help="Run whatever kernel a sheet names.").tag(config=True)

    def preprocess(self, nb: Any, resources: Any) -> tuple[Any, Any]:
        spec = nb.metadata.get("kernelspec")
        name = spec.get("name") if isinstance(spec, dict) else None
        if not (self.any_kernel or (isinstance(name, str) and name.lower() in KERNELS)):
            fault = f"The sheet's kernel {name!a} is not Bezout's" if name else "The sheet names no kernel"
            raise NbGraderException(f"{fault}, so it was not run. To allow that: bezout course --any-kernel FOLDER")
        return nb, resources


class BezoutLinks(NbGraderPreprocessor):  # type: ignore[misc]
    """Refuses a submission with a link that leads out of it. nbgrader copies the link's target beside the sheet."""

    def preprocess(self, nb: Any, resources: Any) -> tuple[Any, Any]:
        folder = Path(resources["metadata"]["path"]).resolve()
        for parent, _, files in os.walk(folder):
            for path in (Path(parent, name) for name in files):
                if not path.resolve().is_relative_to(folder):
                    raise NbGraderException(f"{path} is a link that leads out of the submission, which was not run.")
        return nb, resources


c = get_config()  # type: ignore[name-defined]  # noqa: F821

# The links are seen in the submitted folder, and the kernel after nbgrader has restored that of the source.
c.Autograde.sanitize_preprocessors.prepend([BezoutLinks])
c.Autograde.autograde_preprocessors.prepend([BezoutKernels])

# nbgrader does not offer this list as a setting. Making it one leaves the other courses of a server as they are.
Validator.preprocessors.tag(config=True)
c.Validator.preprocessors.prepend([BezoutKernels])

if zmq.has("curve") and version_info >= (8, 10):  # Earlier releases of jupyter_client fail to pass the keys on.
    c.KernelManager.transport_encryption = "auto"
