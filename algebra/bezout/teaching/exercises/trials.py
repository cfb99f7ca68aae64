"""Trying a student's procedure on seeded inputs, and shrinking one that fails (Claessen and Hughes 2000)."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice, product
from random import Random
from time import process_time
from types import FrameType
from typing import Any, Generic, TypeVar

from flint import fmpz

from bezout.errors import BadValue, BezoutError
from bezout.teaching.checks.verdicts import Mistake, Right
from bezout.teaching.exercises.barred import check_without

V = TypeVar("V")

Plain = int | tuple[int, ...]
"""An integer, or the coefficients of a polynomial from the constant one up, without zeros at the end."""

SECONDS = 3.0
"""Of the processor's time, for one call."""

_SIZES, _DRAWS = range(1, 11), 8
_MOST_SMALL_INPUTS, _MOST_SHRINKINGS = 50, 200

KINDS: dict[str, Callable[[Any], bool]] = {
    "integer": lambda n: True,
    "nonzero integer": bool,
    "natural": lambda n: n >= 0,
    "positive": lambda n: n > 0,
    "prime": lambda n: n > 0 and bool(fmpz(n).is_prime()),
    "polynomial": lambda f: True,
    "nonzero polynomial": bool,
}


class _Overdue(KeyboardInterrupt):
    """It passes through a language as an interrupt does."""


class Trial(ABC, Generic[V]):
    """The language supplies its values, of type V, and its calls."""

    evaluating: tuple[str, ...]
    """The endings of the names of the modules in which a running program can be stopped without harm."""

    @abstractmethod
    def value(self, plain: Plain) -> V: ...

    @abstractmethod
    def text(self, value: V) -> str: ...

    @abstractmethod
    def parameter_count(self, procedure: V) -> int | None:
        """It is 0 for one that takes any number of arguments, and None for what is no procedure."""

    @abstractmethod
    def attempt(self, answer: V, arguments: Sequence[V]) -> tuple[V, set[str]]:
        """The result of the student's procedure, and the built-ins that it was computed with."""

    @abstractmethod
    def drawn(self, procedure: V, size: int) -> list[V]:
        """The arguments that the lecturer's procedure draws for this size."""

    @abstractmethod
    def holds(self, law: V, arguments: Sequence[V]) -> bool:
        """A law gives a truth value, or else it consists of checks."""

    @abstractmethod
    def agrees(self, result: V, reference: V, arguments: Sequence[V]) -> bool: ...

    def is_zero(self, value: V) -> bool:
        """Whether a polynomial has vanished in the characteristic of its ring."""
        return self.text(value) == "0"

    def check(self, answer: V, judge: V, inputs: str | V, barred: set[str]) -> Right:
        """The judge is a law if it takes the inputs and the result, and a reference if it takes only the inputs."""
        if self.parameter_count(judge) is None or (
            not isinstance(inputs, str) and self.parameter_count(inputs) is None
        ):
            raise BadValue("`checkProcedure` takes the answer, a law or a reference, and the inputs.")
        if self.parameter_count(answer) is None:
            raise Mistake("a procedure is wanted, and the answer is none")

        def fault(arguments: Sequence[V]) -> str:
            return self._fault(answer, judge, arguments, barred)

        if isinstance(inputs, str):
            self._try_kinds(_kinds_in(inputs), fault)
        else:
            drawn = [self.drawn(inputs, size) for size in _SIZES for _ in range(_DRAWS)]
            for arguments in sorted(drawn, key=lambda each: (len(text := self._listed(each)), text)):
                if found := fault(arguments):
                    raise Mistake(found)
        return Right("Right: the procedure passes every trial.")

    def _try_kinds(self, kinds: list[str], fault: Callable[[Sequence[V]], str]) -> None:
        def fault_at(case: tuple[Plain, ...]) -> str:
            arguments = [self.value(plain) for plain in case]
            is_void = any("nonzero" in kind and self.is_zero(a) for kind, a in zip(kinds, arguments, strict=True))
            return "" if is_void else fault(arguments)

        for case in _cases(kinds):
            if found := fault_at(case):
                for _ in range(0 if found.endswith(_ENDLESS) else _MOST_SHRINKINGS):
                    smaller = next(((c, why) for c in _shrunk(kinds, case) if (why := fault_at(c))), None)
                    if smaller is None:
                        break
                    case, found = smaller
                    if found.endswith(_ENDLESS):
                        break
                raise Mistake(found)

    def _listed(self, arguments: Sequence[V]) -> str:
        return ", ".join(map(self.text, arguments))

    def _fault(self, answer: V, judge: V, arguments: Sequence[V], barred: set[str]) -> str:
        """What is wrong at this input, or nothing."""
        if self.parameter_count(judge) not in (0, len(arguments), len(arguments) + 1):
            raise BadValue(f"the law or the reference does not fit the input ({self._listed(arguments)}).")
        start = f"for the input ({self._listed(arguments)}), the procedure"
        try:
            with _stopped_in_time(self.evaluating):
                result, uses = self.attempt(answer, arguments)
        except _Overdue:
            return f"{start} {_ENDLESS}"
        except BezoutError as error:
            return f"{start} fails: {error.message.removesuffix('.')}"
        check_without(uses, barred)
        gives = f"{start} gives {self.text(result) or 'nothing'}"
        if self.parameter_count(judge) != len(arguments) + 1:
            return "" if self.agrees(result, judge, arguments) else f"{gives}, which is wrong"
        try:
            return "" if self.holds(judge, [*arguments, result]) else f"{gives}, which is wrong"
        except BezoutError as error:
            return f"{gives}: {error.message.removesuffix('.')}"


_ENDLESS = "does not come to an end"


@contextmanager
def _stopped_in_time(modules: tuple[str, ...]) -> Iterator[None]:
    """Python's tracing needs neither signals nor threads. Only translated loops are followed line by line."""
    deadline = process_time() + SECONDS

    def trace(frame: FrameType, event: str, _: object) -> Any:
        is_loop = frame.f_code.co_filename == "<loop>"
        if (is_loop or frame.f_globals.get("__name__", "").endswith(modules)) and process_time() > deadline:
            raise _Overdue
        return trace if is_loop else None

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        yield
    finally:
        sys.settrace(before)


def _kinds_in(text: str) -> list[str]:
    kinds = [" ".join(kind.split()) for kind in text.split(",")]
    if unknown := [kind for kind in kinds if kind not in KINDS]:
        raise BadValue(f'there are no inputs of the kind "{unknown[0]}".', f"The kinds are: {', '.join(KINDS)}.")
    return kinds


def _size(plain: Plain) -> tuple[int, int, int]:
    entries = plain if isinstance(plain, tuple) else (plain,)
    return len(entries), sum(map(abs, entries)), sum(a < 0 for a in entries)


def _cases(kinds: list[str]) -> list[tuple[Plain, ...]]:
    """The smallest values together, and then random ones. Half of these share a factor, as few would by chance."""
    random = Random(0)
    small = ([a for a in _SMALL["polynomial" in kind] if KINDS[kind](a)] for kind in kinds)
    cases = list(islice(product(*small), _MOST_SMALL_INPUTS))
    for size, draw in product(_SIZES, range(_DRAWS)):
        factor = random.randint(2, 2 + size) if draw % 2 else 0
        cases.append(tuple(_drawn(kind, size, factor, random) for kind in kinds))
    return sorted(dict.fromkeys(cases), key=lambda case: list(map(sum, zip(*map(_size, case), strict=True))))


_SMALL: dict[bool, list[Plain]] = {False: [0, 1, -1, 2, 3, -2], True: [(), (1,), (2,), (0, 1), (1, 2), (1, 0, 1)]}


def _drawn(kind: str, size: int, factor: int, random: Random) -> Plain:
    while True:
        plain: Plain = random.randint(-(2**size), 2**size) * (1 if kind == "prime" else factor or 1)
        if "polynomial" in kind:
            f = [random.randint(-size, size) for _ in range(random.randint(1, 2 + size // 3))]
            plain = _trimmed([a - factor * b for a, b in zip([0, *f], [*f, 0], strict=True)] if factor else f)
        if KINDS[kind](plain):
            return plain


def _trimmed(coefficients: Sequence[int]) -> tuple[int, ...]:
    return tuple(coefficients[: max((i + 1 for i, a in enumerate(coefficients) if a), default=0)])


def _shrunk(kinds: list[str], case: tuple[Plain, ...]) -> Iterator[tuple[Plain, ...]]:
    for i, (kind, plain) in enumerate(zip(kinds, case, strict=True)):
        yield from ((*case[:i], smaller, *case[i + 1 :]) for smaller in _smaller(plain) if KINDS[kind](smaller))


def _smaller(plain: Plain) -> Iterator[Any]:
    if isinstance(plain, tuple):
        for i in reversed(range(len(plain))):
            yield from (_trimmed([*plain[:i], a, *plain[i + 1 :]]) for a in _smaller(plain[i]))
    elif plain:
        sign, n = (1 if plain > 0 else -1), abs(plain)
        steps = {*range(min(n, 10)), *(n - (n >> k) for k in range(n.bit_length()))}
        yield from (sign * m for m in sorted(steps))
        yield from [n] * (plain < 0)
