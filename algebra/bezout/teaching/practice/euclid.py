"""Practice with the extended Euclidean algorithm, and with inverses by means of it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.categories import Element, EuclideanDomain, Ring
from bezout.domains import QQ, ZZ, integers_modulo, univariate_polynomials
from bezout.euclid.eea import Row, euclidean_rows
from bezout.teaching.checks.euclid import check_eea, check_inverse, check_quotient
from bezout.teaching.checks.verdicts import Right
from bezout.teaching.practice.dice import Dice
from bezout.teaching.practice.pages import Sentence
from bezout.teaching.practice.problem import Answer, Problem, items, lines
from bezout.teaching.practice.tutor import Tutor
from bezout.teaching.record import Part, Record, elements
from bezout.teaching.sizes import height
from bezout.teaching.workings.euclid.eea_table import eea_table
from bezout.teaching.workings.residues.inverse import inverse_steps


def _backwards(domain: Ring[Any], gcd: Any, quotients: Sequence[Any]) -> tuple[Any, Any]:
    """The pair on which Euclid's algorithm has these quotients, the last first, and ends with this gcd."""
    a, b = gcd, domain.zero
    for q in quotients:
        a, b = q * a + b, a
    return a, b


def _integers(dice: Dice, gcd: int, divisions: int) -> tuple[Any, Any]:
    quotients = [dice.between(2, 5), *(dice.between(1, 5) for _ in range(divisions - 1))]
    return _backwards(ZZ, ZZ.from_int(gcd), list(map(ZZ.from_int, quotients)))


def _linear(dice: Dice, ring: Any, leads: Sequence[int]) -> Any:
    return ring.from_int(dice.choice(leads)) * ring.x + ring.from_int(dice.between(-3, 3))


class _WithTable(Problem):
    def rows(self) -> list[Row[Any]]:
        return list(euclidean_rows(self.domain, *sorted(self.data.values(), key=self.domain.euclidean_size)[::-1]))

    def first_division(self) -> Sentence:
        a, b, r, *_ = self.rows()
        f, q, g, rest = map(self.element, (a.r, b.q, b.r, r.r))
        return ("Dividing ", f, " by ", g, " gives the quotient ", q, " and the remainder ", rest, ".")

    def table(self, answer: Answer, form: str) -> list[list[Any]]:
        return [list(map(self.read, row)) for row in lines(answer, form)]

    def filled(self, tutor: Tutor, names: str, above: Sequence[Any], row: Sequence[Any]) -> Sequence[Any]:
        """Ask for the table that starts with these two rows, and give the row of the gcd."""
        domain: EuclideanDomain[Any] = self.domain
        tutor.heading = ("i", "q", *names)
        tutor.rows = [[str(i), "", *map(self.element, each)] for i, each in enumerate((above, row))]
        while True:
            i, a, b = len(tutor.rows) - 1, above[0], row[0]
            q = self.asked(
                tutor,
                f"q{i} =",
                lambda q, a=a, b=b: check_quotient(domain, q, a - q * b, a, b),  # type: ignore[misc]
                domain.quotient(a, b),
                (f"Divide r{i - 1} by r{i}, with remainder.",),
                ("Divide ", self.element(a), " by ", self.element(b), ". What is left must be smaller than that."),
            )
            tutor.rows[i][1] = self.element(q)
            tutor.rows.append([str(i + 1), ""])
            below = [u - q * v for u, v in zip(above, row, strict=True)]
            for name, u, v, w in zip(names, above, row, below, strict=True):
                rule = f"{name}{i + 1} = {name}{i - 1} - q{i}·{name}{i}."
                in_numbers = ("From ", self.element(u), " subtract ", self.element(q), " times ", self.element(v), ".")
                tutor.rows[-1].append(self.element(self.asked_for(tutor, f"{name}{i + 1}", w, (rule,), in_numbers)))
                if not below[0]:
                    return row
            above, row = row, below


class Eea(_WithTable):
    """Integers at level 1, and polynomials over Q with two and three remainders at the others. No fraction turns up."""

    topic, form = "eea", "[[r, s, t], ...]"

    @classmethod
    def drawn(cls, dice: Dice, level: int) -> tuple[Ring[Any], dict[str, Any]] | None:
        if level == 1:
            f, g = _integers(dice, dice.between(2, 13), dice.between(4, 5))
            return (ZZ, {"f": f, "g": g}) if 100 <= f < 1000 else None
        ring = univariate_polynomials(QQ, "x")
        f, g = _backwards(ring, _linear(dice, ring, [1]), [_linear(dice, ring, [1, 1, 2]) for _ in range(level + 1)])
        return (ring, {"f": f, "g": g}) if max(height(ring, f), height(ring, g)) <= 12 else None

    def task(self) -> Sentence:
        return ("Make the table of the extended Euclidean algorithm for f and g, from row 0.",)

    def hints(self) -> list[Sentence]:
        last = self.rows()[-2]
        return [
            ("Rows 0 and 1 are f, 1, 0 and g, 0, 1. From the row above, subtract q times the last row.",),
            self.first_division(),
            ("In every row r = s·f + t·g. The last remainder that is not 0 is ", self.element(last.r), "."),
        ]

    def solution(self) -> Record:
        return eea_table(self.domain, self.data["f"], self.data["g"])

    def answer(self) -> Part:
        return [elements(self.domain, (row.r, row.s, row.t)) for row in self.rows()]

    def check(self, answer: Answer) -> Right:
        return check_eea(self.domain, self.table(answer, "r, s, t"), self.data["f"], self.data["g"])

    def lesson(self, tutor: Tutor) -> Sentence:
        one, zero = self.domain.one, self.domain.zero
        d, s, t = map(self.element, self.filled(tutor, "rst", (self.data["f"], one, zero), (self.data["g"], zero, one)))
        return ("A gcd is ", d, ", with the cofactors ", s, " and ", t, ".")


class Inverse(_WithTable):
    """Integers at the levels 1 and 2, and polynomials over the field of 5 elements at level 3."""

    topic, form = "inverse", "[[r, s], ...], b"

    @classmethod
    def drawn(cls, dice: Dice, level: int) -> tuple[Ring[Any], dict[str, Any]] | None:
        if level < 3:
            m, a = _integers(dice, 1, dice.between(3, 4) + 2 * (level - 1))
            return (ZZ, {"a": a, "m": m}) if 2 * 10**level <= m < 10 ** (level + 1) else None
        ring: Any = univariate_polynomials(integers_modulo(5), "x")
        m, a = _backwards(ring, ring.from_int(dice.between(1, 4)), [_linear(dice, ring, [1, 2, 3, 4]) for _ in "123"])
        return (ring, {"a": a, "m": m}) if m == ring.normal(m) and ring.is_prime(m) else None

    def task(self) -> Sentence:
        field = "" if self.domain is ZZ else " The coefficients are taken modulo 5."
        return (f"Find the inverse b of a modulo m, from the rows r, s with s·a = r modulo m.{field}",)

    def hints(self) -> list[Sentence]:
        last = self.rows()[-2]
        return [
            ("Rows 0 and 1 are m, 0 and a, 1. From the row above, subtract q times the last row.",),
            self.first_division(),
            ("The last remainder that is not 0 is ", self.element(last.r), ". Divide the s of its row by it."),
        ]

    def solution(self) -> Record:
        return inverse_steps(self.domain, self.data["a"], self.data["m"])

    def _inverse(self) -> Any:
        return inverse_steps(self.domain, self.data["a"], self.data["m"]).inverse

    def answer(self) -> Part:
        return [[elements(self.domain, (row.r, row.t)) for row in self.rows()], self.element(self._inverse())]

    def check(self, answer: Answer) -> Right:
        """The inverse may also come without its working."""
        if isinstance(answer, Element):
            return check_inverse(self.domain, self.read(answer), self.data["a"], self.data["m"])
        rows, b = items(answer, "a list of rows, and then the inverse,", 2)
        return check_inverse(self.domain, self.read(b), self.data["a"], self.data["m"], self.table(rows, "r, s"))

    def lesson(self, tutor: Tutor) -> Sentence:
        domain, a, m = self.domain, self.data["a"], self.data["m"]
        r, s = map(self.element, self.filled(tutor, "rs", (m, domain.zero), (a, domain.one)))
        hints = [("Look at the last row whose r is not 0.",), ("Divide ", s, " by ", r, ".")]
        b = self.asked(tutor, "The inverse is", lambda b: check_inverse(domain, b, a, m), self._inverse(), *hints)
        return ("The inverse is ", self.element(b), ".")
