"""Posing a problem on a topic."""

from __future__ import annotations

from secrets import randbelow

from bezout.errors import BadValue
from bezout.teaching.practice.bases import Buchberger, Elimination
from bezout.teaching.practice.curves import Curves
from bezout.teaching.practice.dice import Dice
from bezout.teaching.practice.division import Division
from bezout.teaching.practice.euclid import Eea, Inverse
from bezout.teaching.practice.problem import Problem

_KINDS: list[type[Problem]] = [Eea, Inverse, Division, Buchberger, Elimination, Curves]
TOPICS = {kind.topic: kind for kind in _KINDS}
LEVELS = (1, 2, 3)


def practice(topic: str, seed: int | str | None = None, level: int = 1) -> Problem:
    """Without a seed, a fresh one is drawn. A number and the string of its digits are the same seed."""
    if topic not in TOPICS:
        known = ", ".join(f'"{name}"' for name in TOPICS)
        raise BadValue(f'there is no topic "{topic[:30]}".', f"The topics are {known}.")
    if level not in LEVELS:
        raise BadValue("the level is 1, 2 or 3.", 'It comes after the seed, as in practice("eea", 2024, 2).')
    seed = randbelow(100_000) if seed is None else seed
    kind, dice = TOPICS[topic], Dice(f"{topic}/{level}/{seed}")
    while not (found := kind.drawn(dice, level)):
        pass
    return kind(seed, level, *found)
