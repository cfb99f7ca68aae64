"""Telling the answers from the data in a lecturer's solution, by the places that its names have in the checks."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from bezout.languages.grading.regions import regions
from bezout.languages.grading.states import Statement, States
from bezout.languages.singular.runtime.dispatch import BUILTINS

_CHECK = re.compile(r"\b(check[A-Z]\w*)\s*\(")
_NAMES_ALONE = re.compile(r"(?:\b(?:list|ideal)\s*\(|[\w\s,\[\])])*")
_END_OF_ANSWER: dict[str, int | None] = {
    **dict.fromkeys(("checkBezout", "checkQuotient", "checkDivision", "checkLifting", "checkHermite"), 2),
    "checkInverse": -2,
    "checkAnswer": -1,
    "checkLiteral": None,
}
"""Where a check's arguments are sliced into the answer and the data, unless that is after the first."""


class _Check(NamedTuple):
    name: str
    judged: set[str]
    """The names in the arguments that hold the answer, less those of the data."""
    answers: set[str]
    """Those of them that stand alone or in a list, and not in a formula."""
    data: set[str]


def _arguments(text: str) -> Iterator[str]:
    """Those of the call whose opening bracket came just before the text."""
    depth = start = 0
    for k, sign in enumerate(text):
        if not depth and sign in ",)":
            yield text[start:k]
            start = k + 1
        depth += (sign in "([") - (sign in ")]")
        if depth < 0:
            return


def _checks(states: States[Any], test: str) -> Iterator[_Check]:
    code = states.code(test)
    for found in _CHECK.finditer(code):
        if found[1] in BUILTINS:
            arguments = list(_arguments(code[found.end() :]))
            judged = arguments[: _END_OF_ANSWER.get(found[1], 1)]
            data = set(states.words(" ".join(arguments[len(judged) :])))
            names, alone = (states.words(" ".join(part)) for part in (judged, filter(_NAMES_ALONE.fullmatch, judged)))
            yield _Check(found[1], set(names) - data, set(alone) - data, data)


class Solution:
    """The lecturer's version of an answer's cell, beside the tests of its exercise."""

    def __init__(
        self,
        states: States[Any],
        text: str,
        statements: list[Statement],
        tests: Sequence[str],
        has_value: Callable[[str], bool],
    ) -> None:
        spans = [found.span() for found in regions("SOLUTION").finditer(text)] or [(0, len(text))]
        self.solving = [s for s in statements if any(s.place.start < b and a < s.place.end for a, b in spans)]
        """The statements that the student has to write."""
        self.tested = {word for test in tests for word in states.words(test)}
        self._sets = {name for each in self.solving for name in each.sets}
        self._checks = [check for test in tests for check in _checks(states, test)]
        self._judged = {name for check in self._checks for name in check.judged} & self._sets
        self._answers = {name for check in self._checks for name in check.answers} & self._sets
        outside = {name for each in statements if each not in self.solving for name in each.sets}
        self.used_up = self._used_up(lambda name: name in outside or has_value(name))
        """The data that the solution works on in place, as in `a = a mod b`, on its way to another answer."""
        self.stated = self._stated() - self.used_up
        """The data that the solution itself sets."""
        self.stating = self._stating()
        """The statements that do so."""

    def wanted(self) -> set[str]:
        """The answers that the checks judge."""
        return self._judged - self.stated - self.used_up

    def _used_up(self, is_given: Callable[[str], bool]) -> set[str]:
        read, known = set[str](), set[str]()
        for statement in self.solving:
            read.update(name for name in statement.reads if name not in known and is_given(name))
            known.update(statement.sets)
        alone = (names for check in self._checks if len(names := check.judged & self._sets) == 1)
        read -= self._answers.union(*alone)
        return read if (self.tested & self._sets) - read else set()

    def _stated(self) -> set[str]:
        """Either side of `checkEqual` may be the answer, so there only what the solution works from counts as data."""
        read = {name for each in self.solving for name in each.reads}
        checks = [check for check in self._checks if check.judged & self._sets]
        data = {name for check in checks for name in check.data if check.name != "checkEqual" or name in read}
        rings = {name for each in self.solving if each.is_ring for name in each.sets}
        asks_for_ring = not self._answers or "basering" in self.tested or self._judged & rings
        return ((data - rings if asks_for_ring else data | rings) & self._sets) - self._answers

    def _stating(self) -> list[Statement]:
        """What the data are made from joins them. What is made from an answer is no longer among them."""
        judged = self.wanted()

        def sets_data(statement: Statement) -> bool:
            sets = set(statement.sets)
            return bool(sets & self.stated) and (sets <= self.stated or sets.isdisjoint(statement.reads))

        for statement in filter(sets_data, reversed(self.solving)):
            self.stated |= self._sets.intersection(statement.reads) - judged - self.used_up
        stating = []
        for statement in filter(sets_data, self.solving):
            if self._sets.intersection(statement.reads) <= self.stated | self.used_up:
                stating.append(statement)
            else:
                self.stated -= set(statement.sets)
        return stating
