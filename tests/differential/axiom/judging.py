"""The verdict on a program, from what each of its statements gave in Bezout and in FriCAS."""

import re
from typing import NamedTuple

from bezout.errors import BezoutError
from tests.differential.verdicts import BOTH_REFUSE, DIFFERENT, DOCUMENTED, REFUSED, SAME, Comparison
from tests.support.running import axiom

ANSWERS_MORE = "A statement for which FriCAS finds no types"
HOLE = "The type for `?`"
SAME_VARIABLES = "A `DMP` with a `POLY` in the same variables"
UNIT = "`gcd` over `AlgebraicNumber`, or in a `DMP`"
FLOAT = "`Float`"
CONTENT = "`primitivePart` wanted in polynomials over `ZMOD 6`"
REASONS = (ANSWERS_MORE, HOLE, SAME_VARIABLES, UNIT, FLOAT, CONTENT)
ORACLE_FAULT = "FriCAS prints a polynomial with zero terms, and otherwise agrees"
ORACLE_LAZY = "FriCAS has not yet found that a continued fraction ends after the ten terms that are shown"
UNCONFIRMED = "answered by Bezout alone, as documented, with no other way to ask FriCAS"


class Refusal(NamedTuple):
    name: str
    message: str


def judged(outcome, stand_in_values):
    """A refusal ends the program, since the states differ from then on. A documented difference does not."""
    verdict, reason, shown = SAME, "", ("", "")
    for count, (statement, ours, theirs) in enumerate(outcome, 1):
        if ours != theirs:
            program = "\n".join(statement for statement, _, _ in outcome[:count])
            if reason == HOLE and statement.startswith(("numer", "denom")) and not isinstance(ours, Refusal):
                continue  # They depend on which ring the fractions are of.
            verdict, reason = _difference(program, ours, theirs, outcome[-1][1], stand_in_values)
            shown = ours, theirs
            if verdict != DOCUMENTED or theirs is None:
                break
    return Comparison("\n".join(statement for statement, _, _ in outcome[:count]), count, *shown, verdict, reason)


def _difference(program, ours, theirs, our_last, stand_in_values):
    if isinstance(ours, Refusal):
        if ours.name == "InternalError":
            return DIFFERENT, ""
        return (BOTH_REFUSE, "") if theirs is None else (REFUSED, ours.name)
    is_confirmed = (ours or our_last) in stand_in_values
    if theirs is None:
        last_way = stand_in_values[-1] if stand_in_values else None
        if is_confirmed or (last_way and "?)" in program and are_equal(ours, last_way)):
            return DOCUMENTED, ANSWERS_MORE
        return DIFFERENT if last_way and not _has_zero_terms(last_way) else UNCONFIRMED, ""
    if ours.count("zag") == 10 and theirs == ours.replace("Type:", "+...Type:"):
        return ORACLE_LAZY, ""
    if ".0" in program and stand_in_values and stand_in_values[0] and are_equal(ours, stand_in_values[0]):
        return DOCUMENTED, FLOAT
    if "ZMOD 6" in program and "primitivePart" in program and is_confirmed:
        return DOCUMENTED, CONTENT
    if "?)" in program and (are_equal(ours, theirs) or ("UP(y, Complex(?))" in program and "\n" in program)):
        return DOCUMENTED, HOLE
    if re.search("DMP|MPOLY", program):
        if (is_confirmed or are_equal(ours, theirs)) and _has_zero_terms(theirs):
            return ORACLE_FAULT, ""
        if (tidy := _without_empty_terms(theirs)) != theirs and _are_alike(ours, tidy):
            return ORACLE_FAULT, ""
        if are_equal(ours, theirs) if "::DMP" in program else is_confirmed and re.search("gcd|lcm|resultant", program):
            return DOCUMENTED, SAME_VARIABLES
    is_open = re.search(r"DMP|MPOLY|POLY.*(\(.+\)) - \1", program)  # The last of these has a zero in it.
    if is_open and "gcd" in program and _are_associates(ours, theirs):
        return DOCUMENTED, UNIT
    return DIFFERENT, ""


def _has_zero_terms(text):
    return bool(re.search(r"(^|[-+\[])[+*]|\+0(Type|[\])])", text))


def _without_empty_terms(text):
    return re.sub(r"\++(?=[-+),\]]|Type:)|(?<=[(\[,])\+", "", text)


def _are_alike(one, other):
    return one.partition("Type:")[2] == other.partition("Type:")[2] and are_equal(one, other)


def are_equal(one, other):
    """Whether the texts of two values, without their types, stand for the same element."""
    a, b = (text.partition("Type:")[0] for text in (one, other))
    try:
        return a == b or axiom(f"zero?(({a}) - ({b}))").startswith("true")
    except BezoutError:
        return False


def _are_associates(one, other):
    (a, _, S), (b, _, T) = (text.partition("Type:") for text in (one, other))
    if S.startswith("List("):
        a, b = (f"first({text}::{S})" for text in (a, b))
    else:
        a, b = (f"({text})::{S}" for text in (a, b))
    return S == T and "IntegerMod" not in S and axiom(f"associates?({a}, {b})").startswith("true")
