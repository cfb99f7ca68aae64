"""A student's variant and a value's fingerprint. Saved sheets rest on both, so neither ever changes."""

from __future__ import annotations

import os
import re
import unicodedata
from contextvars import ContextVar
from hashlib import sha256

from bezout.errors import BadValue
from bezout.teaching.checks.verdicts import EQUAL, Mistake, Right

graded_student: ContextVar[str] = ContextVar("graded_student")
"""The id of the student whose sheet is being graded."""

_DIGITS = 12


def variant_of(student: str) -> int:
    """A seed below 2^31. Case, outer spaces and leading zeros do not count, and in grading neither does the name."""
    student = graded_student.get("") or _ungraded(student)
    plain = unicodedata.normalize("NFC", student).strip().casefold()
    return int.from_bytes(sha256(re.sub(r"^0+(?=\d+$)", "", plain).encode()).digest()[:4]) >> 1


def _ungraded(student: str) -> str:
    if os.environ.get("NBGRADER_EXECUTION") == "autograde":
        remedy = "Bring the course up to date with: bezout course FOLDER"
        raise BadValue("this course does not tell Bezout whose sheet it grades.", remedy)
    if not (student := student.strip() or os.environ.get("JUPYTERHUB_USER", "")):
        raise BadValue("a variant needs your student id.", 'Give it first, as in: variant("ada")')
    return student


def fingerprint(normal_form: str) -> str:
    return sha256(normal_form.encode()).hexdigest()[:_DIGITS]


def check_fingerprint(normal_form: str, expected: str) -> Right:
    if not re.fullmatch(f"[0-9a-f]{{{_DIGITS}}}", expected):
        raise BadValue("this string is no fingerprint.", "`fingerprint` of the expected value gives one.")
    if fingerprint(normal_form) != expected:
        raise Mistake("the answer is not the expected value")
    return EQUAL
