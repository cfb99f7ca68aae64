"""Text as it is pasted from a PDF, a slide or a terminal.

A language cuts up the plain text that was meant, and then maps its tokens back, so that an error points at what the
user sees. Strings and comments keep their characters.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from bezout.errors import BadSyntax, Place

OPENING_QUOTES, CLOSING_QUOTES = "“”„‟″«＂", "“”‟″»＂"
"""What may stand for `"`. Word processors and LaTeX curl them either way."""

_LOOKALIKES = {
    "-": "−‐‑‒–﹣",
    "*": "·×⋅∙∗⨯",
    "/": "÷∕⁄",
    "^": "ˆ∧",
    "'": "‘’′",
    "~": "˜∼",
    "|": "∣",
    ":": "∶",
    ";": "\N{GREEK QUESTION MARK}",
    "<=": "≤⩽",
    ">=": "≥⩾",
    ":=": "≔",
    "->": "→",
    "+->": "↦",
    "=>": "⇒",
    "\n": "\r\x85\u2028\u2029",
    "": "\xad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff",
}
_MEANT = {character: meant for meant, characters in _LOOKALIKES.items() for character in characters}
_MEANT["\N{INVISIBLE TIMES}"] = "*"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(SUPERSCRIPTS, "0123456789-")
_ODD = rf"(?P<power>⁻?[{SUPERSCRIPTS[:-1]}]+)|(?P<odd>\r(?!\n)|[^\x00-\x7f])"

# A formula that is copied off the page has italic letters, and has lost its exponents, indices and fraction bars.
_ITALIC = "[𝐴-𝑧ℎ𝛢-𝜛]"
_FORMULA = re.compile(rf"(?:{_ITALIC}|[0-9{SUPERSCRIPTS}+−()^*/.\-\s\u2061\u2062])++")
_STRUCTURE = re.compile(f"[{SUPERSCRIPTS}^*/]")
_FLATTENED = re.compile(rf"(?:{_ITALIC}|\))\s*[0-9]|[0-9]\s*[0-9]")
_JOINED_LETTERS = re.compile(rf"{_ITALIC}{{2,}}+(?![(\u2061])")
_AMBIGUOUS = "\ufdd0"
"""What is read in place of such a formula. Unicode leaves this code point to programs."""

_PROMPT = r"(?:>>>|>|\.|\(\d+\)[^\S\n]*[-−–]>|In ?\[[\d *]*\]:)(?=\s|\Z)|>(?!=)|\(\d+\)[^\S\n]*->"


class Spelling(NamedTuple):
    """How a language writes what the cleaning must know of. The patterns have no groups."""

    comment: str
    """And whatever else is to be left as it is."""

    in_string: str
    """One character or escape inside a string."""

    unequal: str

    joins_letters: bool = True
    """Whether xy can be a product."""


class PlainText(NamedTuple):
    text: str
    starts: Sequence[int]
    """For each character, and for the end, where it comes from in the source."""

    ends: Sequence[int]

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The source of some characters. That of a `*` which was only implied is empty."""
        return self.starts[start], self.ends[end - 1]


def plain_text(place: Place, spelling: Spelling) -> PlainText:
    text, start, end = place.text, place.start, place.end
    if text.isascii() and "\r" not in text:
        return PlainText(text, range(start, end + 1), range(start + 1, end + 1))
    parts: list[str] = []
    starts: list[int] = []
    ends: list[int] = []
    done = 0
    for first, last, meant in (*_replacements(text, spelling), (len(text), len(text), "")):
        parts += text[done:first], meant
        starts += *range(start + done, start + first), *[start + first] * len(meant)
        ends += *range(start + done + 1, start + first + 1), *[start + last] * len(meant)
        done = last
    return PlainText("".join(parts), [*starts, end], ends)


@cache
def _pattern(spelling: Spelling) -> re.Pattern[str]:
    straight = f'"(?:{spelling.in_string})*+"?'
    curly = f'[{OPENING_QUOTES}](?:(?![{CLOSING_QUOTES}])(?:{spelling.in_string}))*+(?P<closed>["{CLOSING_QUOTES}])?'
    return re.compile(f"{spelling.comment}|{straight}|(?P<curly>{curly})|{_ODD}", re.MULTILINE)


def _ambiguous_formulas(text: str, spelling: Spelling) -> Iterator[tuple[int, int]]:
    """𝑥2 may have been x² or x₂, and 12 may have been ½. A formula that still has a power or a `*` lost nothing."""
    if not re.search(_ITALIC, text):
        return
    code = _pattern(spelling).sub(lambda m: m[0] if m["power"] or m["odd"] else ";" * len(m[0]), text)
    for formula in _FORMULA.finditer(code):
        found = formula[0]
        if re.search(_ITALIC, found) and not _STRUCTURE.search(found):
            doubt = _FLATTENED.search(found) or (not spelling.joins_letters and _JOINED_LETTERS.search(found))
            if doubt:
                yield formula.end() - len(found.lstrip("()\n\r\t ")), formula.start() + len(found.rstrip())


def _replacements(text: str, spelling: Spelling) -> list[tuple[int, int, str]]:
    formulas = [(start, end, _AMBIGUOUS) for start, end in _ambiguous_formulas(text, spelling)]
    others = (r for r in _characters(text, spelling) if not any(start <= r[0] < end for start, end, _ in formulas))
    return sorted([*formulas, *others], key=lambda replacement: replacement[0])


def _characters(text: str, spelling: Spelling) -> Iterator[tuple[int, int, str]]:
    for match in _pattern(spelling).finditer(text):
        start, end = match.span()
        if match["curly"]:
            yield start, start + 1, '"'
            if match["closed"]:
                yield end - 1, end, '"'
        elif match["power"]:
            yield start, end, f"^({match[0].translate(_LOWERED)})"
            following = _meant(text[end : end + 1] or " ")[:1]
            if following.isalpha() or following == "(":
                yield end, end, "*"
        elif match["odd"]:
            yield start, end, spelling.unequal if match[0] == "≠" else _meant(match[0])


def _meant(character: str) -> str:
    """Ligatures, wide forms and the letters of an equation editor stand for plain ones, as do all kinds of space."""
    if character in _MEANT:
        return _MEANT[character]
    if unicodedata.category(character) == "Zs":
        return " "
    form, plain = unicodedata.decomposition(character).partition(" ")[0], unicodedata.normalize("NFKC", character)
    if form == "<fraction>":
        return f"({plain.replace('⁄', '/')})"
    is_ligature = "ﬀ" <= character <= "ﬆ"
    is_variant = form == "<wide>" or (form == "<font>" and (character > "\uffff" or character == "ℎ"))
    return plain if is_ligature or is_variant else character


def refuse_prompt(first: Place) -> None:
    """Given a statement's first token, fail if that is a prompt which was copied along with the input."""
    text = first.source.text
    if not text.startswith((">", ".", "(", "In"), first.start):
        return
    prompt = re.compile(_PROMPT).match(text, first.start)
    if prompt and not text[text.rfind("\n", 0, first.start) + 1 : first.start].strip(_LOOKALIKES[""]).strip():
        raise BadSyntax(
            f"`{prompt[0]}` is a prompt, copied along with the input.",
            "Delete the prompt from the start of each line, and any output between the lines.",
            Place(first.source, *prompt.span()),
        )


def unreadable_character(character: str) -> BadSyntax:
    """Named, because it may be invisible or look like another."""
    if character == _AMBIGUOUS:
        return BadSyntax(
            "this was copied from a typeset formula, and is ambiguous: its exponents, indices and fractions are lost.",
            "Point at the result and press “Copy as input”, or type the formula with ^, * and /.",
        )
    name = unicodedata.name(character, "") or ("a control character" if character <= "\x9f" else "without a name")
    if name.startswith(("SUBSCRIPT", "SUPERSCRIPT", "LATIN SUBSCRIPT")):
        remedy = "Write an index on the line, as in x1, and an exponent as in x^n."
    elif character == "\N{REPLACEMENT CHARACTER}":
        remedy = "It stands for a character that was lost in copying. Type that one again."
    elif character.isalpha():
        remedy = "Spell names with the letters a to z."
    else:
        remedy = "Delete it, or type the sign that it stands for."
    return BadSyntax(f"the character U+{ord(character):04X} ({name.lower()}) has no meaning here.", remedy)
