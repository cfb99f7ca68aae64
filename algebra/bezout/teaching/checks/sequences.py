"""Checks of remainder sequences, pseudo-remainders and resultants."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.categories import E, Field, GcdDomain, Ring, UnivariatePolynomials
from bezout.errors import BadValue, DivisionByZero, NotSupported
from bezout.euclid.remainder_sequences import Polynomials, pseudo_remainder
from bezout.polynomials import Polynomial
from bezout.teaching.checks.euclid import count_remainders, euclidean, is_smaller
from bezout.teaching.checks.marking import Marking
from bezout.teaching.checks.slips import FACTOR, are_proportional, as_clause, resembles, slip
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact
from bezout.teaching.record import check_variant
from bezout.teaching.workings.euclid.remainder_sequences import KINDS

_UNFINISHED = "it can still be divided"


class _Numbers:
    """The rules of Euclid's chain of numbers, in which any remainder that is small enough will do."""

    def __init__(self, ring: Ring[Any], f: Any, g: Any, kind: str | None) -> None:
        if kind not in (None, "euclidean"):
            raise BadValue(f"numbers have no {kind} sequence.", "That is a sequence of polynomials.")
        self.domain = euclidean(ring)
        self.length = count_remainders(self.domain, f, g)

    def is_start(self, given: Any, datum: Any) -> bool:
        return self.domain.are_associates(given, datum)

    def is_smaller(self, r: Any, b: Any) -> bool:
        return is_smaller(self.domain, r, b)

    def remainder(self, i: int, a: Any, b: Any) -> Any:
        return self.domain.remainder(a, b)

    def fault(self, i: int, a: Any, b: Any, r: Any) -> str | None:
        if self.domain.divides(b, a - r):
            return None if self.is_smaller(r, b) else _UNFINISHED
        return slip(self.domain, r, self.remainder(i, a, b))


class _Polynomials:
    """The rules of a sequence of polynomials. Its kind says which multiple of each remainder is wanted."""

    def __init__(self, ring: Polynomials, f: Any, g: Any, kind: str | None) -> None:
        check_exact(ring)
        if not isinstance(ring.base, Field if kind == "euclidean" else GcdDomain):
            raise NotSupported(f"the {kind or 'remainder'} sequence cannot be checked over these coefficients.")
        self.domain, self.kind = ring, kind
        f, g = sorted((f, g), key=ring.degree, reverse=True)
        self.subresultants = [f, g, *(step.r for step in KINDS["subresultant"](ring, f, g))]
        self.length = len(self.subresultants) - 2

    def is_start(self, given: Any, datum: Any) -> bool:
        return given == datum or (self.kind in (None, "primitive") and are_proportional(self.domain, given, datum))

    def is_smaller(self, r: Any, b: Any) -> bool:
        return self.domain.degree(r) < self.domain.degree(b)

    def remainder(self, i: int, a: Any, b: Any) -> Any:
        if self.kind != "subresultant":
            kind = self.kind or ("euclidean" if isinstance(self.domain.base, Field) else "pseudo")
            return next((step.r for step in KINDS[kind](self.domain, a, b)), self.domain.zero)
        r = pseudo_remainder(self.domain, a, b)[1]
        return next((s for s in self.subresultants[i : i + 1] if are_proportional(self.domain, r, s)), r)

    def fault(self, i: int, a: Any, b: Any, r: Any) -> str | None:
        right = self.remainder(i, a, b)
        # The books differ on the signs of primitive parts and of subresultants.
        if r == right or (r == -right and self.kind in ("primitive", "subresultant")):
            return None
        if are_proportional(self.domain, r, right):
            # A slip that is carried on leaves no subresultants, and so no scale to insist on.
            if self.kind is None or (self.kind == "subresultant" and right not in self.subresultants):
                return None
            return slip(self.domain, r, right) or FACTOR
        return slip(self.domain, r, right) if self.is_smaller(r, b) else _UNFINISHED


def check_remainders(ring: Ring[E], sequence: Sequence[E], f: E, g: E, kind: str | None = None) -> Right:
    """f, g and then the remainders, with or without the last 0. Without a kind, a polynomial may have any scale."""
    if kind is not None:
        check_variant("checkRemainders", kind, list(KINDS))
    rules = _Polynomials(ring, f, g, kind) if isinstance(ring, UnivariatePolynomials) else _Numbers(ring, f, g, kind)
    if not f or not g:
        raise BadValue("a remainder sequence starts with two elements that are not zero.")
    given = list(sequence)
    if len(given) < 2 or not any(all(map(rules.is_start, given, start)) for start in ((f, g), (g, f))):
        raise Mistake("the sequence must start with f and g, as remainders 0 and 1")
    if rules.is_smaller(given[0], given[1]) and not any(rules.is_start(r, given[0]) for r in given[2:3]):
        given[:2] = given[1::-1]
    first = 1 if rules.is_smaller(given[0], given[1]) else 0  # A first division that only changes the order.
    marking, mended = Marking(), given[: first + 2]
    for i, r in enumerate(given[first + 2 :], first + 2):
        earlier = [(a, b) for a, b in (given[i - 2 : i], mended[-2:]) if b]
        if not given[i - 1]:
            marking.fault(Mistake(f"remainder {i} is one too many: the sequence ends with 0"), is_slip=False)
            break
        faults = [rules.fault(i - first, a, b, r) for a, b in earlier]
        mended.append(r if None in faults else rules.remainder(i - first, *earlier[0]))
        if None not in faults:
            is_slip = resembles(ring, r, mended[i])
            marking.fault(Mistake(f"remainder {i} is wrong", as_clause(faults[0] or "")), is_slip)
        elif r:
            marking.reward()
    if all(b and rules.remainder(0, a, b) for a, b in (given[-2:], mended[-2:])):
        marking.unfinished(f"the sequence is right as far as it goes, but remainder {len(given)} is missing")
    marking.conclude(lambda: rules.length)
    return Right("Right: a remainder sequence.")


def check_pseudo_remainder(ring: Ring[E], r: E, f: E, g: E) -> Right:
    """The remainder of LC(g)^(deg f - deg g + 1) * f by g."""
    check_exact(ring)
    if not isinstance(ring, UnivariatePolynomials):
        raise NotSupported("a pseudo-remainder is checked only for polynomials in one variable.")
    if not g:
        raise DivisionByZero
    right = pseudo_remainder(ring, f, g)[1]
    if r != right:
        found = slip(ring, r, right) if ring.degree(r) < ring.degree(g) else _UNFINISHED
        found = found or FACTOR * are_proportional(ring, r, right)
        hint = "Multiply f by the leading coefficient of g, to the power deg f - deg g + 1." * (found == FACTOR)
        raise Mistake("not the pseudo-remainder", as_clause(found), hint=hint)
    return Right("Right: the pseudo-remainder.")


def check_resultant(answer: Polynomial, f: Polynomial, g: Polynomial, x: int) -> Right:
    """The determinant of Sylvester's matrix for the variable with the index x."""
    ring = f.ring
    check_exact(ring)
    right = ring.resultant(f, g, x)
    if answer != right:
        found = f"{ring.names[x]} must not occur in it" if x in answer.variables() else slip(ring, answer, right)
        hint = "The rows of f come first in Sylvester's matrix." * (answer == -right)
        raise Mistake("not the resultant", as_clause(found), hint=hint)
    return Right("Right: the resultant.")
