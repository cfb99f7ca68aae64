"""Practice problems."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bezout.api.answers import Verdict, element, is_scalar, items, verdict
from bezout.api.arguments import whole
from bezout.api.polynomials import Polynomial, Ring
from bezout.api.records import Working
from bezout.categories import Element

if TYPE_CHECKING:
    from bezout.teaching.practice import problem


class Problem(Working):
    """A problem that is fit for hand work. Its parts are its data, `hints`, `solution` and `answer`."""

    _inner: problem.Problem

    @property
    def ring(self) -> Ring:
        """The ring in which an answer can be written."""
        return Ring._over(self._inner.ring)

    def check(self, answer: object, *more: object) -> Verdict:
        """Whether the answer is right. The problem says which form it must have."""
        return verdict(lambda: self._inner.check(self._read([answer, *more] if more else answer)))

    def _read(self, answer: object) -> problem.Answer:
        if not is_scalar(answer):
            return [self._read(item) for item in items(answer, "a number, a polynomial or a list")]
        ring = answer.ring if isinstance(answer, Polynomial) else self.ring
        return Element(ring._algebra, element(ring, answer))

    def _subject(self) -> object:
        from bezout.teaching.practice.pages import Page

        usage = f"With this problem as P: P.check({self._inner.form})", "For help: P.ring, P.hints and P.solution"
        return Page((*self._inner.statement(), *((line,) for line in usage)))

    def __dir__(self) -> list[str]:
        return ["check", "ring", *super().__dir__()]


def practice(
    topic: Literal["eea", "inverse", "division", "buchberger", "elimination", "curves"],
    seed: int | str | None = None,
    level: int = 1,
) -> Problem:
    """A problem of level 1, 2 or 3. The same seed always gives the same one, here and in the two languages."""
    from bezout.teaching.practice import topics

    chosen = seed if seed is None or isinstance(seed, str) else whole(seed, "a seed")
    found = Problem._of(topics.practice(topic, chosen, whole(level, "a level")))
    found._ring = found.ring
    return found
