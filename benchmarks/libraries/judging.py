"""Sorting an example into one of five outcomes, and naming its first cause."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from pathlib import Path
from typing import NamedTuple

from benchmarks.libraries.running import Recorder, Run
from bezout.errors import BezoutError, Source
from bezout.languages.singular.session import SingularSession
from bezout.languages.singular.values.types import Ring
from bezout.polynomials import PolynomialRing

SAME, VALID, REFUSED, SLOW, WRONG = OUTCOMES = (
    "the same",
    "another valid answer",
    "refused by name",
    "too slow",
    "wrong",
)

OTHER_TEXT = "it prints something else"
STALE = "it no longer prints what was judged valid"

_GENERATOR = re.compile(r"\s*([\w@()]+)\[(\d+)\]=(.*)")
_TIME = re.compile(r"(?i)\btime\b.*|\d+ ?(?:milli)?sec.*")
_REFUSAL = re.compile("NotSupported|NoInput|BadValue: a minimal polynomial must be irreducible")


class Outcome(NamedTuple):
    kind: str
    cause: str = ""
    detail: str = ""


def lines_of(text: str) -> list[str]:
    return [line.rstrip() for line in text.splitlines() if line.strip() and not line.startswith("// **")]


class Label(NamedTuple):
    """Why one output of an example, the one with this digest, is valid."""

    digest: str
    reason: str


def labels() -> dict[str, Label]:
    lines = Path(__file__).with_name("valid.txt").read_text().splitlines()
    rows = (line.split(maxsplit=2) for line in lines if line and not line.startswith("#"))
    return {name: Label(digest, reason) for name, digest, reason in rows}


def digest_of(text: str) -> str:
    return hashlib.sha256(_bare(lines_of(text)).encode()).hexdigest()[:8]


def judged(name: str, theirs: str, ours: Run | None) -> Outcome:
    """Whatever differs and is not shown to be valid counts as wrong, and so does an error that is no refusal."""
    if ours is None:
        return Outcome(SLOW)
    if ours.error:
        cause = re.sub(r"\S+, line \d+: ", "", ours.error[0])
        return Outcome(REFUSED if _REFUSAL.match(cause) else WRONG, cause, "\n".join(ours.error[:6]))
    expected, printed = lines_of(theirs), lines_of(ours.text)
    if expected == printed:
        return Outcome(SAME)
    if _bare(expected) == _bare(printed):
        return Outcome(VALID, "other spaces, or other times")
    rings = [ring for text, ring in ours.pieces for _ in _blocks(lines_of(text), only_generators=True)]
    if _essence(expected, rings) == _essence(printed, rings):
        return Outcome(VALID, "other generators, another order in a list, or other remarks")
    if label := labels().get(name):
        return Outcome(VALID, label.reason) if digest_of(ours.text) == label.digest else Outcome(WRONG, STALE)
    a, b = next(pair for pair in zip_longest(expected, printed) if pair[0] != pair[1])
    return Outcome(WRONG, OTHER_TEXT, f"Singular: {a}\nBezout:   {b}")


def _bare(lines: Sequence[str]) -> str:
    return "".join(word for line in lines for word in _TIME.sub("", line).split())


def _blocks(lines: Sequence[str], only_generators: bool = False) -> Iterator[list[str] | str]:
    """The lines, with the generators of each ideal or module as one list."""
    for is_generator, group in groupby(lines, lambda line: bool(_GENERATOR.match(line))):
        if is_generator:
            found = [match for line in group if (match := _GENERATOR.match(line))]
            starts = [k for k, match in enumerate(found) if k == 0 or match[2] == "1"]
            yield from ([match[3] for match in found[i:j]] for i, j in zip_longest(starts, starts[1:]))
        elif not only_generators:
            yield from group


def _essence(lines: Sequence[str], rings: Sequence[PolynomialRing | None]) -> list[list[str]]:
    """Each ideal as its basis, the items of each list in a fixed order, and no remarks that are without a digit."""
    waiting = iter(rings)
    lines = [line for line in lines if not re.fullmatch(r"\s*//\D*", line)]
    items: list[tuple[bool, str]] = []
    for block in _blocks(lines):
        is_text = isinstance(block, str)
        text = block if isinstance(block, str) else _basis(block, next(waiting, None))
        if is_text and re.fullmatch(r"\[\d+\]:", text):
            items += [(False, "")] * (text == "[1]:") + [(True, "")]
        elif items and items[-1][0] and (not is_text or text.startswith(" ")):
            items[-1] = True, f"{items[-1][1]}\n{text}"
        else:
            items.append((False, text))
    groups = ((is_item, [text for _, text in group]) for is_item, group in groupby(items, lambda item: item[0]))
    return [sorted(texts) if is_item and all("basis" in text for text in texts) else texts for is_item, texts in groups]


def _basis(generators: list[str], ring: PolynomialRing | None) -> str:
    text, session = ",".join(generators), SingularSession()
    if ring is None or len(text) > 3000:
        return text
    session.state.set_ring(Ring(ring, 0))
    output = Recorder(session.state)
    try:
        session.run(Source(f"module M = {text}; string(simplify(std(M), 1));"), output)
    except BezoutError:
        return text
    return f"basis {output.run.text}"
