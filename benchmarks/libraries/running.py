"""Finding the examples, and running one in each system, in a scratch folder and under a cap of processor time."""

from __future__ import annotations

import hashlib
import os
import pickle
import re
import resource
import subprocess
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from bezout import groebner
from bezout.errors import BezoutError, Place, Source
from bezout.languages.files import read_source
from bezout.languages.session import Output, Shown
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.session import SingularSession
from bezout.languages.singular.syntax.library import contents_of
from bezout.polynomials import PolynomialRing

T = TypeVar("T")

INSTALLED = Path("/usr/share/singular/LIB")

_REACHING_OUT = re.compile(
    r"""\blink\b|\b(?:open|dump|getdump|monitor|status|waitfirst|waitall|python_\w+)\s*\(
    |\b(?:read|write)\s*\((?!\s*"")|\bsystem\s*\(\s*"(?:sh|executable|browsers|setenv|semaphore)" """,
    re.VERBOSE,
)
_NON_COMMUTATIVE = re.compile(r"\b(?:nc_algebra|ncalgebra|freeAlgebra|twostd|opposite|envelope)\s*\(")


@dataclass(frozen=True)
class Example:
    name: str
    script: str
    skipped: str = ""
    """Why it is not run, if it is not."""


def _code(place: Place) -> str:
    return re.sub(r"//[^\n]*", "", place.text)


@cache
def _bodies(folder: Path) -> dict[str, str]:
    """For each name, the code of all procedures that have it. standard.lib only writes where its caller says."""
    bodies: dict[str, str] = {}
    for path in sorted(folder.glob("*.lib")):
        for name, node in contents_of(read_source(path)).procedures.items() if path.stem != "standard" else ():
            bodies[name] = bodies.get(name, "") + _code(node.body)
    return bodies


@cache
def _reaching_out(folder: Path) -> set[str]:
    """The procedures that use a file, a link or a program, or that call one that does, at any depth."""
    bodies = _bodies(folder)
    calls = {name: set(re.findall(r"(\w+)\s*\(", body)) for name, body in bodies.items()}
    found = {name for name, body in bodies.items() if _REACHING_OUT.search(body)}
    while more := {name for name, called in calls.items() if name not in found and not found.isdisjoint(called)}:
        found |= more
    return found


def examples_of(path: Path) -> Iterator[Example]:
    for name, node in contents_of(read_source(path)).procedures.items():
        if node.example and not node.static:
            code, skipped = _code(node.example), ""
            words = set(re.findall(r'(\w+)\s*[("]', code))
            if _REACHING_OUT.search(code) or words & _reaching_out(path.parent):
                skipped = "may use files, links or programs"
            elif _NON_COMMUTATIVE.search(code):
                skipped = "non-commutative"
            elif words & {"memory", "kmemory"}:
                skipped = "prints the memory in use"
            text = re.sub(r"\becho\s*=\s*\d+\s*;", "", node.example.text)
            yield Example(f"{path.stem}::{name}", f'LIB "{path.name}";\n{text}\n', skipped)


def _capped(seconds: int) -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def in_singular(script: str, cap: int, store: Path) -> str | None:
    """What Singular prints, or None if it reports an error or takes too long. The answers are kept in the store.

    `--no-shell` does not keep a script from files and programs, so an example that is `skipped` must never come here.
    """
    saved = store / hashlib.sha256(f"{cap} {script}".encode()).hexdigest()[:24]
    if not saved.exists():
        command = ["Singular", "-q", "--no-rc", "--no-tty", "--no-shell", "--random=1", "example"]
        with TemporaryDirectory() as scratch:
            Path(scratch, "example").write_text(f"{script};quit;")
            try:
                run = subprocess.run(
                    command,
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    cwd=scratch,
                    timeout=30 * cap,
                    preexec_fn=lambda: _capped(cap),
                )
                printed = run.stdout if run.returncode == 0 else b"   ? stopped"
            except subprocess.TimeoutExpired:
                printed = b"   ? stopped"
        store.mkdir(parents=True, exist_ok=True)
        saved.write_bytes(printed)
    text = saved.read_text(errors="replace")
    return None if re.search(r"(?m)^ +\? ", text) else text


@dataclass
class Run:
    """What Bezout printed, in pieces, each with the ring that was active; and its first error."""

    pieces: list[tuple[str, PolynomialRing | None]] = field(default_factory=list)
    error: list[str] = field(default_factory=list)
    advice: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(text for text, _ in self.pieces)


class Recorder(Output):
    def __init__(self, state: State) -> None:
        self.state, self.run = state, Run()

    def write(self, text: str) -> None:
        self.run.pieces.append((text, self.state.ring and self.state.ring.algebra))

    def warn(self, text: str) -> None:
        pass

    def advise(self, text: str) -> None:
        self.run.advice.append(text)

    def show(self, value: Shown, last: bool) -> None:
        self.write(value.text + "\n")

    def clear(self) -> None:
        pass

    def fail(self, error: BezoutError) -> None:
        raise error


def in_bezout(script: str, folder: Path) -> Run:
    """It sets SINGULARPATH, and so belongs in a fork."""
    os.environ["SINGULARPATH"] = str(folder)
    session = SingularSession()
    session.state.ticks = 0  # The timers stand still, so that an output has the same digest in each run.
    output = Recorder(session.state)
    try:
        session.run(Source(script, "example"), output)
    except BezoutError as error:
        output.run.error = error.report()
    return output.run


def warm_up() -> None:
    """Do the imports that each fork would otherwise repeat, and any compiling."""
    groebner.warm_up()
    import_supplied(*SUPPLIED["all"])
    session = SingularSession()
    session.run(Source("ring r = 0,(x,y),dp; std(ideal(x2+y, xy+1)); res(maxideal(1), 0);"), Recorder(session.state))


def forked(job: Callable[[], T], cap: int) -> T | None:
    """Its result in a copy of this process, or None if it takes too long."""
    with TemporaryDirectory() as scratch:
        result = Path(scratch, "result")
        if (child := os.fork()) == 0:
            try:
                _capped(cap)
                os.chdir(scratch)
                result.write_bytes(pickle.dumps(job()))
            except Exception:
                traceback.print_exc()
            finally:
                os._exit(0)
        os.waitpid(child, 0)
        return pickle.loads(result.read_bytes()) if result.exists() else None
