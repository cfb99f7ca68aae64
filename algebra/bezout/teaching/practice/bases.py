"""Practice with Buchberger's algorithm, and with elimination by means of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from typing import Any

from bezout.categories import Element, Ring
from bezout.groebner.buchberger.textbook import s_polynomial
from bezout.groebner.division import Divisors
from bezout.ideals import Ideal
from bezout.polynomials import Polynomial, monomials
from bezout.teaching.checks.buchberger import Step, check_buchberger, diagnosis, is_remainder, open_pairs
from bezout.teaching.checks.division import check_spoly
from bezout.teaching.checks.marking import check_widths
from bezout.teaching.checks.operations import check_elimination
from bezout.teaching.checks.verdicts import Mistake, Right, numbered
from bezout.teaching.practice.dice import Dice
from bezout.teaching.practice.division import are_interesting, leading_terms, ordering_in_words, rational_ring, sparse
from bezout.teaching.practice.pages import Page, Sentence
from bezout.teaching.practice.problem import Answer, Problem, counted, integer, items, lines
from bezout.teaching.practice.tutor import Tutor
from bezout.teaching.record import Part, Record
from bezout.teaching.sizes import height
from bezout.teaching.workings.bases.buchberger import buchberger_trace

_CRITERIA = "A pair may be left out if its leading monomials are coprime, or by the chain criterion."


def _run(generators: Sequence[Polynomial]) -> Iterator[Step]:
    """The least pair that no criterion spares, and the first divisor that fits. Seeds rely on this very order."""
    ring, basis = generators[0].ring, list(generators)
    treated: list[tuple[int, int]] = []
    while left := open_pairs(basis, treated):
        i, j = left[0]
        h = ring.conventional(Divisors(ring, basis).remainder(s_polynomial(basis[i], basis[j])))
        treated.append((i, j))
        basis += [h] if h else []
        yield i + 1, j + 1, h


def _new_elements(generators: Sequence[Polynomial], most_steps: int, bound: int, terms: int) -> list[Polynomial]:
    """What the algorithm adds, or nothing if it is too long for hand work or has large numbers."""
    added = []
    for n, (_, _, h) in enumerate(islice(_run(generators), most_steps + 1)):
        if n == most_steps or len(h) > terms or height(h.ring, h) > bound or (h and h.is_constant):
            return []
        added += [h] if h else []
    return added


class Buchberger(Problem):
    """Two binomials that need one new element at level 1, and two at level 2. Level 3 has three in three variables."""

    topic, form, needs_ordering = "buchberger", "[[i, j, remainder], ...]", True

    @classmethod
    def drawn(cls, dice: Dice, level: int) -> tuple[Ring[Any], dict[str, Any]] | None:
        ring = rational_ring("xyz" if level == 3 else "xy", "lp" if level == 2 else "dp")
        I = tuple(sparse(dice, ring, 2, 2 if level == 3 else 3, 3) for _ in ring.names)
        added = _new_elements(I, 2 * level + 1, 9, 2) if are_interesting(I) else []
        is_fit = len(added) == min(level, 2) and all(len(h) == 2 and h.degree() <= 4 for h in added)
        return (ring, {"I": I}) if is_fit else None

    def task(self) -> Sentence:
        return (f"Run Buchberger's algorithm on I, in {ordering_in_words(self.domain)}.",)

    def hints(self) -> list[Sentence]:
        I = self.data["I"]
        steps = list(_run(I))
        (i, j, _), basis = steps[0], [*I, *(h for _, _, h in steps if h)]
        name = f"S({numbered('g', i - 1)}, {numbered('g', j - 1)})"
        return [
            (*leading_terms(I), " Divide each S-polynomial by the basis so far, and add the remainder unless it is 0."),
            (f"{name} = ", s_polynomial(I[i - 1], I[j - 1]), f". {_CRITERIA}"),
            (f"It can be done with {len(steps)} pairs, and {len(basis)} elements in all. ", *leading_terms(basis)),
        ]

    def solution(self) -> Record:
        return buchberger_trace(self.domain, self.data["I"])

    def answer(self) -> Part:
        return [[counted(i), counted(j), self.element(h)] for i, j, h in _run(self.data["I"])]

    def check(self, answer: Answer) -> Right:
        rows = lines(answer, "i, j, remainder")
        check_widths(rows, [3], "step", "i, j, remainder")
        return check_buchberger(
            self.domain, [(integer(i), integer(j), self.read(h)) for i, j, h in rows], self.data["I"]
        )

    def lesson(self, tutor: Tutor) -> Sentence:
        return (f"The {len(self.completed(tutor))} elements are a Gröbner basis.",)

    def completed(self, tutor: Tutor) -> list[Polynomial]:
        """Ask for pairs, S-polynomials and remainders until the basis is complete."""
        ring, basis = self.domain, list(self.data["I"])
        treated: list[tuple[int, int]] = []
        tutor.heading = ("pair", "S-polynomial", "remainder", "element")
        tutor.rows = [["", "", g, numbered("g", k)] for k, g in enumerate(basis)]
        while True:
            left = open_pairs(basis, treated)
            right = [counted(k + 1) for k in left[0]] if left else [counted(0)]
            hints = (_CRITERIA,), leading_terms(basis), (f"The number of pairs still needed is at most {len(left)}.",)
            judge = partial(_pair_in, basis, treated)
            if not (pair := judge(tutor.entry("Next pair i, j, or 0 if none is needed:", judge, right, *hints))):
                return basis
            i, j = pair
            f, g, name = basis[i], basis[j], f"{numbered('g', i)}, {numbered('g', j)}"
            tutor.rows.append([name])
            lcm = ring.monomial(monomials.lcm(f.leading_monomial, g.leading_monomial))
            advice: list[Sentence] = [leading_terms([f, g]), ("Make both lead with ", lcm, ", and subtract.")]
            S = self.asked(tutor, f"S({name}) =", partial(check_spoly, f=f, g=g), s_polynomial(f, g), *advice)
            tutor.rows[-1].append(S)
            advice = [("Cancel each term that a leading term of the basis divides.",), leading_terms(basis)]
            usual = ring.conventional(Divisors(ring, basis).remainder(S))
            h = self.asked(tutor, "Its remainder is", partial(_judge_remainder, i, j, basis), usual, *advice)
            tutor.rows[-1] += [h, numbered("g", len(basis)) if h else ""]
            treated.append(pair)
            basis += [h] if h else []


def _pair_in(basis: list[Polynomial], treated: list[tuple[int, int]], reply: list[Element]) -> tuple[int, int] | None:
    numbers = sorted(map(integer, reply))
    if numbers == [0]:
        if open_pairs(basis, treated):
            raise Mistake("a pair is left that no criterion spares")
        return None
    if len(numbers) != 2 or not 1 <= numbers[0] < numbers[1] <= len(basis):
        raise Mistake(f"two different numbers from 1 to {len(basis)} are wanted, with a comma between them")
    if (pair := (numbers[0] - 1, numbers[1] - 1)) in treated:
        raise Mistake("that pair has been treated")
    return pair


def _judge_remainder(i: int, j: int, basis: list[Polynomial], h: Polynomial) -> None:
    if not is_remainder(h, i, j, basis):
        raise diagnosis(h, i, j, basis)[0]


class Elimination(Buchberger):
    """The equation of a curve with a parameter t: a parabola at level 1, and cubics at the others."""

    topic, form = "elimination", "h"

    @classmethod
    def drawn(cls, dice: Dice, level: int) -> tuple[Ring[Any], dict[str, Any]] | None:
        ring = rational_ring("txy", "lp")
        t, x, y = ring.generators
        a, b, c, d = (ring.from_int(dice.between(-3, 3)) for _ in range(4))
        I = {
            1: (t * t + a * t + b - x, t * t + c * t + d - y),
            2: (t * x + a * t + b, t * t + c * t + d - y),
            3: (t * t + a * t + b - x, t * t * t + c * t + d - y),
        }[level]
        added = _new_elements(I, 2 * level + 2, 20, 5 + level)
        is_fit = any(0 not in h.variables() and h.degree() == min(level + 1, 3) and len(h) > 2 for h in added)
        return (ring, {"I": I}) if is_fit and (level != 2 or b) else None

    def task(self) -> Sentence:
        return ("Eliminate t: find a generator h of the polynomials in the ideal I that have only x and y.",)

    def _equation(self) -> Polynomial:
        return min((h for _, _, h in _run(self.data["I"]) if h), key=lambda h: h.leading_monomial)

    def hints(self) -> list[Sentence]:
        first = next(_run(self.data["I"]))[2]
        return [
            (f"Find a Gröbner basis in {ordering_in_words(self.domain)}. Its elements without t are the answer.",),
            ("The first S-polynomial leaves a multiple of ", first, "."),
            ("The generator leads with ", self.domain.monomial(self._equation().leading_monomial), "."),
        ]

    def solution(self) -> Record:
        return Page((super().solution(), ("The element of the reduced basis without t is ", self._equation(), ".")))

    def answer(self) -> Part:
        return self.element(self._equation())

    def check(self, answer: Answer) -> Right:
        generators = map(self.read, [answer] if isinstance(answer, Element) else items(answer, "a polynomial"))
        return check_elimination(Ideal.of(self.domain, generators), Ideal.of(self.domain, self.data["I"]), [0])

    def lesson(self, tutor: Tutor) -> Sentence:
        self.completed(tutor)
        hint = ("Of the elements without t, take the one with the least leading term.",)
        h = self.asked(tutor, "h =", lambda h: self.check(self.element(h)), self._equation(), hint)
        return ("The curve has the equation ", h, " = 0.")
