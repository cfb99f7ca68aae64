"""Running programs in both systems."""

import re
import subprocess
from typing import NamedTuple

from bezout.errors import BezoutError, Source
from bezout.languages.singular.runtime.dispatch import BUILTINS
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from tests.differential.singular.programs import PRELUDE
from tests.support.running import Notebook, Recorder

import_supplied(*SUPPLIED["all"])

CRASH = "Singular crashes"

_LIBRARIES = "".join(f'LIB "{name}.lib";' for name in ("grwalk", "linalg", "normal", "solve"))
_NAMES = "A B C D L p q r r0".split()
_CLEARING = "".join(f"if (defined({name})) {{ kill {name}; }}\n" for name in _NAMES) + "option(noreturnSB);"
_END = "end of program"


class Outcome(NamedTuple):
    """What a program prints before its first error, without remarks, and that error."""

    text: str
    error: str = ""

    def __str__(self):
        return " | ".join([*self.text.splitlines(), *filter(None, [self.error])])


def _without_remarks(text):
    return re.sub(r"(?m)^// ?\*\*.*\n", "", text)


def _calls_a_library(program):
    return any(BUILTINS[name].library for name in re.findall(r"(\w+)\(", program) if name in BUILTINS)


def _prelude(programs):
    return _LIBRARIES * any(map(_calls_a_library, programs)) + PRELUDE


def in_bezout(programs):
    notebook, outcomes = Notebook(), []
    notebook.run(_prelude(programs))
    for program in programs:
        output = Recorder()
        try:
            notebook.session.run(Source(program), output)
            outcomes.append(Outcome(output.text))
        except BezoutError as error:
            outcomes.append(Outcome(output.text, f"{error.name}: {error.message}"))
        notebook.run("".join(f"kill {name};" for name in _NAMES if name in notebook.session.state.globals))
        notebook.session.state.set_option("returnSB", False)
    return outcomes


def in_singular(programs):
    """One process runs them all, unless it crashes: then another goes on with the rest."""
    outcomes = []
    while waiting := programs[len(outcomes) :]:
        script = _prelude(waiting)
        script += "".join(f'{program}\n;\n{_CLEARING}"{_END}";\n' for program in waiting)
        command = ["Singular", "-q", "--no-rc", "--no-tty"]
        try:
            printed = subprocess.run(command, input=script.encode(), capture_output=True, timeout=30).stdout
        except subprocess.TimeoutExpired as late:
            printed = late.stdout or b""
        *finished, _ = printed.decode(errors="replace").partition("Singular : signal")[0].split(f"{_END}\n")
        outcomes += map(_outcome, finished)
        if len(finished) < len(waiting):
            outcomes.append(Outcome("", CRASH))
    return outcomes


def _outcome(printed):
    text, _, error = _without_remarks(printed).partition("   ? ")
    return Outcome(text, error.partition("\n")[0])
