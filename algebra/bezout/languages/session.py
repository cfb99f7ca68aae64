"""What a language offers to the kernel and the command line, and what it gets from them."""

from __future__ import annotations

import gc
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeAlias

from bezout.errors import BezoutError, LimitExceeded, Place, Source
from bezout.languages.holders import Holder
from bezout.layout import Notation
from bezout.layout.nodes import Node

Completeness = Literal["complete", "incomplete", "invalid"]

KEPT = "What was defined before it is still there."

_MANY_OBJECTS = 20_000


@dataclass(frozen=True)
class Shown:
    """A value on its way to the user. The layout is made only if it is to be typeset."""

    text: str
    layout: Callable[[Notation], Node]
    notation: Notation
    in_full: str = "print it as text."
    """What the user can do if the typeset form leaves something out."""
    as_input: Callable[[], str | None] = lambda: None
    """Writes an expression of the language that has this value, if there is one."""


Bundle: TypeAlias = tuple[dict[str, Any], dict[str, Any]]
"""The data and the metadata of one output of a notebook."""


@cache
def typesetter() -> Callable[[Shown], Bundle]:
    """The algebra knows nothing of notebooks, so the writers are found through the package's metadata."""
    from importlib.metadata import entry_points

    found = entry_points(group="bezout.typesetting")
    return next((entry.load() for entry in found), lambda value: ({"text/plain": value.text}, {}))


class Output(ABC):
    """Where a running program's output goes, as it appears."""

    def starting(self, statement: Place) -> None:  # noqa: B027
        """A statement at the top level is about to run. Those before it are done, so the state can be saved."""

    @abstractmethod
    def write(self, text: str) -> None:
        """Plain text, with its own line ends."""

    @abstractmethod
    def warn(self, text: str) -> None:
        """One line that the original system prints too, but that is not part of the results."""

    def advise(self, text: str) -> None:
        """One line of Bezout's own, about input that probably does not mean what the user thinks."""
        self.warn(text)

    @abstractmethod
    def show(self, value: Shown, last: bool) -> None:
        """A value. `last` says that it is that of the source's last statement."""

    def show_anew(self, page: Shown) -> None:
        """A page that takes the place of the one that was last shown in this way, where that is possible."""
        self.show(page, last=False)

    @abstractmethod
    def clear(self) -> None:
        """Take back what has been shown, where that is possible."""

    @property
    def can_ask(self) -> bool:
        """Whether somebody is there to answer `ask`."""
        return False

    def ask(self, prompt: str) -> str:
        """Wait for a line from the user. The waiting can be interrupted, and does not count against a limit of time."""
        raise NoInput

    @abstractmethod
    def fail(self, error: BezoutError) -> None:
        """A statement went wrong. Raise the error to stop the program, or return to go on with the next statement."""


class Muted(Output):
    """It shows nothing, and stops at an error."""

    def write(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass

    def show(self, value: Shown, last: bool) -> None:
        pass

    def clear(self) -> None:
        pass

    def fail(self, error: BezoutError) -> None:
        raise error


class Session(ABC):
    """The variables of one user in one language."""

    state: Holder
    """All that the user has defined. The kernel keeps a copy of it."""

    delicate: frozenset[str] = frozenset()
    """The modules that would leave the state half changed if they were interrupted."""

    def restored(self) -> None:  # noqa: B027
        """The state has been filled from the copy that another process made."""

    @abstractmethod
    def run(self, source: Source, output: Output) -> None:
        """Run the statements one by one, so that those before a faulty one have their effect."""

    @abstractmethod
    def names(self) -> list[str]:
        """Every name that has a meaning now, for completion."""

    @abstractmethod
    def explain(self, name: str) -> str | None:
        """A function's signatures and example, or a variable's type and value."""

    @abstractmethod
    def completeness(self, text: str) -> Completeness:
        """Whether a console should run this text, or ask for another line."""


class Interrupted(BezoutError):
    """The user stopped the computation."""

    def __init__(self, place: Place | None = None) -> None:
        super().__init__("the computation was stopped.", KEPT, place)


class NoInput(BezoutError):
    """A program asks for input where nobody can give any."""

    def __init__(self) -> None:
        super().__init__("this asks for input, and none can be given here.", "Run it in JupyterLab or in a terminal.")


class OutOfMemory(BezoutError):
    """A statement needs more memory than the worker may have."""


class InternalError(BezoutError):
    """A fault in Bezout, and not in the user's program."""


@contextmanager
def reported_at(place: Place) -> Iterator[None]:
    """Let whatever goes wrong in a statement come out as a BezoutError that has a place."""
    try:
        yield
    except BezoutError as error:
        error.at(place)
        raise
    except KeyboardInterrupt:
        raise Interrupted(place) from None
    except RecursionError:
        raise LimitExceeded("this statement is nested too deeply.", place=place) from None
    except (MemoryError, OverflowError):
        raise LimitExceeded("this statement needs more memory than there is.", place=place) from None
    except BrokenPipeError:
        raise
    except Exception as error:
        message = f"Bezout failed on this statement ({type(error).__name__}: {error})."
        raise InternalError(message, "The fault is not yours. Please report it, with this input.", place) from error


def collect_garbage_seldom() -> None:
    """For a process of Bezout's own. Algebra makes few cycles, and the search for them can take a tenth of its time."""
    gc.set_threshold(_MANY_OBJECTS)


@contextmanager
def making_no_garbage() -> Iterator[None]:
    """Python's collector rests. It would go over a growing structure again and again, and so double the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if gc.get_count()[0] > _MANY_OBJECTS:
            gc.freeze()  # These two calls make them old at once, without a visit to each.
            gc.unfreeze()
        if was_enabled:
            gc.enable()
