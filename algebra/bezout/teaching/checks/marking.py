"""Marking a working step by step: its form, its first wrong step, and the credit that is left."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence, Sized
from fractions import Fraction

from bezout.teaching.checks.verdicts import Mistake, Piece


def check_widths(lines: Sequence[Sized], widths: Collection[int], noun: str, form: str, first: int = 1) -> None:
    """Each line has as many entries as its form, which is given in words, asks for."""
    for n, line in enumerate(lines, first):
        if len(line) not in widths:
            raise Mistake(f"{noun} {n} has {len(line)} {'entry' if len(line) == 1 else 'entries'}, and must be {form}")


class Marking:
    """The tally of a working. Each step is judged from the student's own earlier ones, so a slip costs only once."""

    def __init__(self) -> None:
        self.right, self.wrong = 0, 0
        self._first: Mistake | None = None
        self._is_earning = self._is_finished = True

    def reward(self) -> None:
        self.right += self._is_earning

    def fault(self, mistake: Mistake, is_slip: bool = True) -> None:
        """A step that is no slip is made up. What follows it solves another problem, and earns nothing."""
        self.wrong += 1
        self._first = self._first or mistake
        self._is_earning &= is_slip

    def unfinished(self, *sentence: Piece, hint: str = "") -> None:
        self.fault(Mistake(*sentence, hint=hint))
        self._is_finished = False

    def conclude(self, steps_needed: Callable[[], int]) -> None:
        """Raise the first mistake, if there is one, with the share of the needed steps that is earned.

        Each wrong step costs one. Steps that a slip has saved are not missed, if at least half of the work is left.
        """
        if self._first is None:
            return
        n = max(steps_needed(), 1)
        is_whole = self._is_finished and self._is_earning and self.right >= max(n // 2, 1)
        earned = max(0, min(n if is_whole else self.right, n - self.wrong))
        self._first.credit = Fraction(earned, n)
        raise self._first
