"""What all practice problems have in common."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple, TypeAlias

from bezout.categories import Element, Ring, UnivariatePolynomials
from bezout.domains import QQ, ZZ
from bezout.polynomials import Ordering, PolynomialRing, polynomial_ring
from bezout.polynomials.named_terms import from_named_terms, is_polynomial_ring, named_terms
from bezout.teaching.checks.slips import as_clause, slip
from bezout.teaching.checks.verdicts import Mistake, Piece, Right, numbered
from bezout.teaching.exercises import is_students_code
from bezout.teaching.practice.dice import Dice
from bezout.teaching.practice.pages import Page, Sentence
from bezout.teaching.practice.tutor import Dialogue, Tutor
from bezout.teaching.record import Part, Record

Answer: TypeAlias = "Element | Sequence[Answer]"
"""Numbers and polynomials of any ring, in lists. Variables are known by their names."""


class Dialect(NamedTuple):
    """How a language writes a list, and what it must be told before an answer can be typed."""

    opening: str = "["
    closing: str = "]"
    setting: str = ""


class Generators(list[Part]):
    """Those of an ideal, which need not be a basis."""


@dataclass(frozen=True)
class Problem(Record):
    """The data are elements of the domain, or tuples of them, under the names that the statement uses."""

    topic: ClassVar[str]
    form: ClassVar[str]
    """The arguments of the check that hold the answer, with lists in square brackets."""
    needs_ordering: ClassVar[bool] = False

    seed: int | str
    level: int
    domain: Any
    data: dict[str, Any] = field(hash=False)
    dialect: Dialect = field(default=Dialect(), compare=False)

    @classmethod
    @abstractmethod
    def drawn(cls, dice: Dice, level: int) -> tuple[Ring[Any], dict[str, Any]] | None:
        """A domain and data, or None if this draw is not fit for hand work."""

    @abstractmethod
    def task(self) -> Sentence: ...

    @abstractmethod
    def hints(self) -> list[Sentence]:
        """From the method, to the first step, to what tells whether one is on the way."""

    @abstractmethod
    def solution(self) -> Record: ...

    @abstractmethod
    def answer(self) -> Part:
        """One that passes the check."""

    @abstractmethod
    def check(self, answer: Answer) -> Right: ...

    @abstractmethod
    def lesson(self, tutor: Tutor) -> Sentence:
        """Ask for each entry of the working, and give the result."""

    @property
    def ring(self) -> PolynomialRing:
        """A ring in which all entries of an answer can be written."""
        if isinstance(self.domain, PolynomialRing):
            return self.domain
        base: Any = self.domain.base if isinstance(self.domain, UnivariatePolynomials) else QQ
        return polynomial_ring(base, ("x",), Ordering.simple("dp", 1))

    def statement(self) -> list[Sentence]:
        seed = f'"{self.seed}"' if isinstance(self.seed, str) else self.seed
        data: list[Sentence] = []
        for name, value in self.data.items():
            if isinstance(value, tuple):
                listed: list[Piece] = [p for k, g in enumerate(value) for p in (",  ", f"{numbered('g', k)} = ", g)]
                data.append((f"{name}:  ", *listed[1:]))
            else:
                data.append((f"{name} = ", self.element(value)))
        return [(f'Practice "{self.topic}", seed {seed}, level {self.level}',), self.task(), *data]

    def usage(self) -> list[Sentence]:
        form = self.form.replace("[", self.dialect.opening).replace("]", self.dialect.closing)
        lines = [self.dialect.setting, f"With this problem as P: checkAnswer({form}, P)"]
        return [(line,) for line in (*lines, "For help: the parts .hints and .solution, or tutor(P)") if line]

    def parts(self) -> dict[str, Part]:
        data: dict[str, Part] = {
            name: Generators(map(self.element, value)) if isinstance(value, tuple) else self.element(value)
            for name, value in self.data.items()
        }
        withheld = "In grading, a student's cell cannot read the solution." if is_students_code.get() else None
        return data | {
            "hints": [Page((hint,)) for hint in self.hints()],
            "solution": withheld or self.solution(),
            "answer": withheld or self.answer(),
            "topic": self.topic,
            "seed": self.seed,
            "level": self.level,
        }

    def teach(self, dialogue: Dialogue) -> None:
        Tutor(dialogue, self.statement()).run(self.lesson)

    def element(self, a: Any) -> Element:
        return Element(self.domain, a)

    def read(self, given: Answer) -> Any:
        """A part of an answer, as an element of the problem's domain."""
        return _moved(given, self.domain)

    def only(self, reply: Sequence[Answer]) -> Any:
        if len(reply) != 1:
            raise Mistake("one entry is wanted")
        return self.read(reply[0])

    def asked(self, tutor: Tutor, prompt: str, judge: Callable[[Any], object], right: Any, *hints: Sentence) -> Any:
        """An entry that is one element."""
        return self.only(tutor.entry(prompt, lambda reply: judge(self.only(reply)), [self.element(right)], *hints))

    def asked_for(self, tutor: Tutor, name: str, right: Any, *hints: Sentence) -> Any:
        """An entry that has only one right value."""

        def judge(a: Any) -> None:
            if a != right:
                raise Mistake(f"that is not {name}", as_clause(slip(self.domain, a, right)))

        return self.asked(tutor, f"{name} =", judge, right, *hints)


def _moved(given: Answer, target: Any) -> Any:
    if not isinstance(given, Element):
        raise Mistake("a number or a polynomial is wanted, and this is a list")
    source: Any = given.domain
    terms = named_terms(source, given.value) if is_polynomial_ring(source) else [((), given.value)]
    base, field = (D.base if is_polynomial_ring(D) else D for D in (source, target))
    names = () if target is ZZ else getattr(target, "names", None) or (target.variable,)
    if strangers := sorted({x for powers, _ in terms for x, _ in powers} - set(names)):
        raise Mistake(f"this problem has no variable {strangers[0]}")
    if base is not field:
        if base not in (ZZ, QQ):
            raise Mistake(given, " has other coefficients than the problem")
        parts = [[field.from_int(int(n)) for n in (c.numerator, c.denominator)] for _, c in terms]
        if not all(field.is_unit(d) for _, d in parts):
            raise Mistake(given, " has a denominator that is not allowed here")
        terms = [(powers, field.exact_quotient(n, d)) for (powers, _), (n, d) in zip(terms, parts, strict=True)]
    terms = [(powers, c) for powers, c in terms if c]
    return ZZ.sum(c for _, c in terms) if target is ZZ else from_named_terms(target, terms)


def integer(given: Answer) -> int:
    return int(_moved(given, ZZ))


def counted(n: int) -> Element:
    return Element(ZZ, ZZ.from_int(n))


def items(given: Answer, what: str, count: int | None = None) -> Sequence[Answer]:
    if isinstance(given, Element) or count not in (None, len(given)):
        raise Mistake(f"{what} is wanted")
    return given


def lines(given: Answer, form: str) -> list[Sequence[Answer]]:
    return [items(line, f"a list of {form}") for line in items(given, "a list of lists")]
