"""Practice with division by several polynomials."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import islice, permutations, product
from typing import Any

from bezout.categories import Element, Ring
from bezout.domains import QQ
from bezout.groebner.division import Divisors, Reduction, multiplier
from bezout.polynomials import Ordering, Polynomial, PolynomialRing, monomials, polynomial_ring
from bezout.teaching.checks.division import check_division
from bezout.teaching.checks.slips import SIGN, as_clause
from bezout.teaching.checks.verdicts import Mistake, Piece, Right, numbered
from bezout.teaching.practice.dice import Dice
from bezout.teaching.practice.pages import Sentence
from bezout.teaching.practice.problem import Answer, Problem, counted, integer, items
from bezout.teaching.practice.tutor import Tutor
from bezout.teaching.record import Part, Record, elements
from bezout.teaching.sizes import height
from bezout.teaching.workings.bases.division import division_steps

_ORDERINGS = {"lp": "lexicographic", "dp": "degree reverse lexicographic"}


def rational_ring(names: str, kind: str) -> PolynomialRing:
    return polynomial_ring(QQ, tuple(names), Ordering.simple(kind, len(names)))


def ordering_in_words(ring: PolynomialRing) -> str:
    return f"the {_ORDERINGS[ring.ordering.blocks[0].kind]} order with {' > '.join(ring.names)}"


def sparse(dice: Dice, ring: PolynomialRing, terms: int, degree: int, bound: int) -> Polynomial:
    """It leads with the coefficient 1, and the others are at most the bound."""
    exponents = [a for a in product(range(degree + 1), repeat=len(ring.names)) if sum(a) <= degree]
    lead, *others = sorted(dice.sample(exponents, terms), key=ring.ordering.key, reverse=True)
    return ring.sum([ring.monomial(lead), *(ring.from_int(dice.nonzero(bound)) * ring.monomial(a) for a in others)])


def are_interesting(generators: Sequence[Polynomial]) -> bool:
    """No generator is linear or divides another's lead, and all variables occur."""
    leads = [g.leading_monomial for g in generators]
    is_minimal = not any(monomials.divides(a, b) for a, b in permutations(leads, 2))
    return (
        is_minimal and min(map(sum, leads)) > 1 and len({i for g in generators for i in g.variables()}) == len(leads[0])
    )


def leading_terms(generators: Sequence[Polynomial]) -> Sentence:
    listed: list[Piece] = [piece for g in generators for piece in (", ", g.leading_term)]
    return ("The leading terms are ", *listed[1:], ".")


class Division(Problem):
    """Two divisors in two variables under lp at level 1 and under dp at level 2, and three in three at level 3."""

    topic, form, needs_ordering = "division", "[q1, q2, ...], r", True

    @classmethod
    def drawn(cls, dice: Dice, level: int) -> tuple[Ring[Any], dict[str, Any]] | None:
        ring = rational_ring("xyz" if level == 3 else "xy", "lp" if level == 1 else "dp")
        G = tuple(sparse(dice, ring, 2 + (level > 1 and k == 0), 2, 3) for k in range(len(ring.names)))
        if not are_interesting(G):
            return None
        f = sparse(dice, ring, 3 + (level > 1), 4, 3)
        steps = list(islice(Divisors(ring, G).steps(f), 10))
        if not level + 2 <= len(steps) <= level + 4 or len({step.divisor for step in steps}) < len(G):
            return None
        is_small = all(height(ring, step.rest) <= 12 and len(step.rest) <= 4 + level for step in steps)
        return (ring, {"f": f, "G": G}) if is_small and steps[-1].rest else None

    def task(self) -> Sentence:
        return (f"Divide f by the polynomials of G, in {ordering_in_words(self.domain)}.",)

    def _next(self, h: Polynomial) -> Reduction | None:
        return next(Divisors(self.domain, self.data["G"]).steps(h), None)

    def hints(self) -> list[Sentence]:
        (k, m, rest), *others = Divisors(self.domain, self.data["G"]).steps(self.data["f"])
        return [
            (*leading_terms(self.data["G"]), " Cancel each term that one of them divides, the greatest first."),
            ("First subtract ", m, f" times {numbered('g', k)}. That leaves ", rest, "."),
            (f"With the first divisor that fits, {len(others) + 1} steps leave ", others[-1].rest, "."),
        ]

    def solution(self) -> Record:
        return division_steps(self.data["f"], self.data["G"])

    def answer(self) -> Part:
        quotients, r = Divisors(self.domain, self.data["G"]).divide(self.data["f"])
        return [elements(self.domain, quotients), self.element(r)]

    def check(self, answer: Answer) -> Right:
        quotients, r = items(answer, "a list of quotients, and then the remainder,", 2)
        given = list(map(self.read, items(quotients, "a list of quotients")))
        return check_division(given, self.read(r), self.data["f"], self.data["G"])

    def _judge_divisor(self, h: Polynomial, reply: list[Element]) -> None:
        G, k = self.data["G"], integer(items(reply, "one number", 1)[0])
        if not 0 <= k <= len(G):
            raise Mistake(f"the divisors have the numbers 1 to {len(G)}")
        if k == 0 and self._next(h):
            raise Mistake("what is left can still be divided")
        if k and not _multipliers(h, G[k - 1]):
            raise Mistake(f"the leading term of {numbered('g', k - 1)} divides no term of what is left")

    def lesson(self, tutor: Tutor) -> Sentence:
        h, G = self.data["f"], self.data["G"]
        tutor.heading, tutor.rows = ("left to divide", "divisor", "multiplier"), [[h]]
        while True:
            usual = self._next(h)
            prompt, right = "Number of a divisor that fits, or 0 if none does:", counted(usual[0] + 1 if usual else 0)
            hints = [("The leading term of a divisor must divide a term of what is left.",), leading_terms(G)]
            k = integer(tutor.entry(prompt, partial(self._judge_divisor, h), [right], *hints)[0])
            if not k:
                return ("The remainder is ", h, ". Each quotient is the sum of the multipliers of its divisor.")
            g, name = G[k - 1], numbered("g", k - 1)
            tutor.rows[-1].append(name)
            fitting = _multipliers(h, g)
            hint = ("Divide the term ", (fitting[0] * g).leading_term, " by ", g.leading_term, ".")
            m = self.asked(tutor, f"Multiply {name} by", partial(_judge_multiplier, fitting), fitting[0], hint)
            tutor.rows[-1].append(m)
            h = self.asked_for(tutor, "what is left", h - m * g, ("Subtract ", m * g, " from ", h, "."))
            tutor.rows.append([h])


def _multipliers(h: Polynomial, g: Polynomial) -> list[Polynomial]:
    return [multiplier(g, term) for term in h.terms() if monomials.divides(g.leading_monomial, term[0])]


def _judge_multiplier(fitting: list[Polynomial], m: Polynomial) -> None:
    if m not in fitting:
        found = SIGN if -m in fitting else "a single term is wanted" * (len(m) > 1)
        raise Mistake("subtracting that multiple cancels no term", as_clause(found))
