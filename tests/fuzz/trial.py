"""Running one program, and telling a refusal from a fault."""

import signal
import traceback
from contextlib import contextmanager, suppress
from pathlib import Path
from xml.etree import ElementTree

from bezout.errors import BezoutError, LimitExceeded, Source
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.session import InternalError, Interrupted, Output
from bezout_kernel.render import MATHML, displays
from bezout_kernel.render.pictures import png, subjects  # noqa: F401  (not to be imported against the clock)


class Overdue(Exception):
    """The program was stopped when its time was up."""


class Stopped(Exception):
    """The cell has ended in an error."""


class Judge(Output):
    """Typesets every value. After an error that is the user's it goes on as a script does, or stops as a cell does."""

    def __init__(self, goes_on):
        self.errors, self.goes_on = [], goes_on

    def write(self, text):
        assert isinstance(text, str)

    warn = write

    def show(self, value, last):
        for display in displays(value):
            if MATHML in display["data"]:
                ElementTree.fromstring(display["data"][MATHML])

    def clear(self):
        pass

    def fail(self, error):
        """Running out of memory or stack is a fault too: a limit should have been named first."""
        cause = error.__context__
        if isinstance(error, Interrupted):
            raise Overdue(f"in {innermost(cause)}")
        if isinstance(error, InternalError) or isinstance(cause, MemoryError | OverflowError | RecursionError):
            raise cause
        assert error.place, f"{error.name} has no place"
        "\n".join(error.report()).encode()
        self.errors.append(error)
        if not self.goes_on:
            raise Stopped


def innermost(error):
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if "bezout" in Path(frame.filename).parts]
    return " < ".join(f"{Path(frame.filename).stem}:{frame.lineno}" for frame in frames[:-4:-1])


@contextmanager
def processor_time(seconds):
    """Interrupts as the stop button does."""
    before = signal.signal(signal.SIGPROF, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_PROF, seconds, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, before)


def errors_of(language, program):
    """Those that are the user's."""
    if language == "python":
        try:
            exec(program, {})
        except BezoutError as error:
            return [error]
        return []
    session, judge = LANGUAGES[language].start(), Judge(goes_on=len(program) % 5 == 0)
    with suppress(Stopped):
        session.run(Source(program), judge)
        if judge.errors:
            session.completeness(program)
    return judge.errors


def verdict(language, program, seconds):
    """One of "ran", "limited", "refused", "overdue" and "fault", with the place in Bezout for the last two."""
    try:
        with processor_time(seconds):
            errors = errors_of(language, program)
    except (Overdue, KeyboardInterrupt) as error:
        return "overdue", str(error)
    except Exception as error:
        return "fault", f"{type(error).__name__} in {innermost(error)}"
    return ("limited" if isinstance(errors[0], LimitExceeded) else "refused") if errors else "ran", ""
