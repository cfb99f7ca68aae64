"""Reading a student's answer, in each form that is natural in Python. One of the wrong kind is a mistake."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from bezout import ideals, limits
from bezout import polynomials as engine
from bezout.api.arguments import is_listing, is_sympy, items_of, kind_of
from bezout.api.domains import QQ
from bezout.api.ideals import Component, Ideal, Module
from bezout.api.matrices import Matrix
from bezout.api.polynomials import Polynomial, Ring, ring_among
from bezout.api.records import Working
from bezout.api.showing import Wrapper
from bezout.api.workings import Intersection, Points
from bezout.categories import Field
from bezout.domains import ZZ
from bezout.domains.fractions import fraction_field
from bezout.errors import BezoutError, NotSupported
from bezout.ideals import module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.layout import Notation
from bezout.layout.verdicts import mistakes_explained, tick
from bezout.teaching.arguments import check_euclidean
from bezout.teaching.checks.verdicts import EQUAL, Mistake, Right


class Verdict(Wrapper[Right]):
    """The tick for a right answer."""

    def __repr__(self) -> str:
        return tick(self._inner)


def verdict(check: Callable[[], Right]) -> Verdict:
    try:
        with mistakes_explained(Notation()):
            return Verdict._of(check())
    except BezoutError as error:
        vars(error)["_render_traceback_"] = error.report  # A notebook shows this instead of Python's frames.
        raise


def items(answer: Any, wanted: str) -> list[Any]:
    if not is_listing(answer) or is_scalar(answer):
        raise Mistake(f"{wanted} is wanted, and this is {kind_of(answer)}")
    return list(answer)


def element(ring: Ring, answer: object) -> engine.Polynomial:
    """An answer may come from a ring with another ordering, or with further variables that it does not use."""
    if isinstance(answer, numbers.Rational) and answer.denominator != 1 and ring._algebra.base is ZZ:
        raise Mistake(f"{answer} is not an integer")
    try:
        return ring(answer)._inner  # type: ignore[arg-type]
    except BezoutError as error:
        raise Mistake(error.message.removesuffix("."), hint=error.remedy) from None


def is_scalar(value: object) -> bool:
    return isinstance(value, Polynomial | numbers.Number) or (is_sympy(value) and not is_listing(value))


def in_domain_of(answers: Sequence[object], data: Sequence[object]) -> list[Any]:
    """A domain, and then all values in it. The exercise's data alone choose it: in Q[x], 5 is a gcd of 4 and 6."""
    read = Reader(*data)
    algebra, given = read.algebra, list(map(read.given, data))
    found = [*map(read.polynomial, answers), *given]
    if not algebra.names:
        return [algebra.base, *(f.leading_coefficient for f in found)]
    occurring = {i for f in found for i in f.variables()}
    if len(occurring) == 1 and isinstance(algebra.base, Field):  # Here a failed division has a remainder to show.
        [i] = occurring
        return [algebra.univariate_ring(i), *(algebra.to_univariate(f, i) for f in found)]
    return [algebra, *found]


def check_factor_list(answer: object, f: object) -> Right:
    from bezout.teaching.checks.divisibility import check_factors

    Reader(f).ring._check_irreducibility("checking factors")
    given = answer.items() if isinstance(answer, Mapping) else [answer] if is_scalar(answer) else answer
    match given := items(given, "a list of factors"):
        case [constant, list() as powers] if is_scalar(constant) and not any(map(is_scalar, powers)):
            given = [constant, *powers]
    pairs = [[item, 1] if is_scalar(item) else items(item, "a factor") for item in given]
    if not all(len(pair) == 2 and isinstance(pair[1], numbers.Integral) for pair in pairs):
        raise Mistake("a factor with an exponent is given as the pair (factor, exponent)")
    domain, *found, product = in_domain_of([p for p, _ in pairs], [f])
    return check_factors(domain, zip(found, (int(e) for _, e in pairs), strict=True), product)


def generated(answer: object, given: object) -> tuple[QuotientRing, module.Module, module.Module]:
    """The ring of the given ideal or module, what the answer generates there, and the given one."""
    span = given if isinstance(given, Ideal | Module) else Ideal(*items_of(given, "polynomials"))
    return span.ring._inner, vectors(span.ring, answer, span._inner.rank), span._inner


def vectors(ring: Ring, answer: object, rank: int) -> module.Module:
    """What the answer generates in the free module of this rank."""
    listed = [answer] if is_scalar(answer) else answer.columns if isinstance(answer, Matrix) else answer
    found = items(listed, "a list of generators")
    found = [found] if rank > 1 and found and all(map(is_scalar, found)) else found
    columns = [[a] if is_scalar(a) else items(a, "a generator") for a in found]
    if any(len(v) != rank for v in columns):
        raise Mistake("each generator must be a polynomial" if rank == 1 else f"each vector needs {rank} entries")
    return module.Module.of(ring._algebra, ([element(ring, a) for a in v] for v in columns), rank)


def coefficients(answer: object) -> list[int]:
    """Those of a polynomial in one variable from the constant one up, unless they are listed already."""
    if not is_scalar(answer):
        return list(map(integer, items(answer, "a list of integers")))
    ring = ring_among([answer], QQ)
    if len((f := element(ring, answer)).variables()) > 1:
        raise Mistake(f, " is not a polynomial in one variable")
    limits.check_entries(f.degree())
    found = {sum(a): integer(c) for a, c in ring._value(f).terms()}
    return [found.get(k, 0) for k in range(f.degree() + 1)]


class Reader:
    """Reads answers in the ring of an exercise's data, which must have no relations."""

    def __init__(self, *data: object) -> None:
        flat = [a for each in data for a in (each if isinstance(each, list) else [each])]
        is_whole = all(isinstance(a, numbers.Integral) for a in flat)
        self.ring = Ring._over(ZZ) if is_whole else ring_among(flat, QQ)
        self.algebra: engine.PolynomialRing = self.ring._plain("checking this answer")

    def given(self, value: object) -> engine.Polynomial:
        """One of the data. A fault in it is no mistake of the student."""
        return self.ring._element(value)

    def given_ideal(self, value: object) -> ideals.Ideal:
        generators = [value.ring(0), *value] if isinstance(value, Ideal) else items_of(value, "polynomials")
        return ideals.Ideal.of(self.algebra, list(map(self.given, generators))[isinstance(value, Ideal) :])

    def polynomial(self, answer: object) -> engine.Polynomial:
        return element(self.ring, answer)

    def polynomials(self, answer: object) -> list[Any]:
        return list(map(self.polynomial, items(answer, "a list of polynomials")))

    def ideal(self, answer: object) -> ideals.Ideal:
        generators = [answer] if is_scalar(answer) else answer.primary if isinstance(answer, Component) else answer
        return ideals.Ideal.of(self.algebra, self.polynomials(generators))

    def points(self, answer: object, counted: bool = False) -> list[list[Any]]:
        """The entries of each item, as they are given."""
        listed = items(answer.points if isinstance(answer, Intersection | Working) else answer, "a list of points")
        names = ("X", "Y", "P", "multiplicity")[: 3 + counted]
        return [
            [getattr(p, name) for name in names] if isinstance(p, Points | Working) else items(p, "a point")
            for p in ([listed] if listed and all(map(is_scalar, listed)) else listed)
        ]


class EuclideanReader(Reader):
    """Reads answers in the `domain` of the `data`: Z, another without variables, or k[x] for their one variable."""

    def __init__(self, *data: object) -> None:
        super().__init__(*data)
        self._variable, *others = sorted({i for a in data for i in self.given(a).variables()}) or [0]
        if others:
            raise NotSupported("this is checked only for integers, or for polynomials in one variable.")
        self.domain: Any = self.algebra.univariate_ring(self._variable) if self.algebra.names else self.algebra.base
        self.data = list(map(self.value, data))

    def value(self, answer: object) -> Any:
        f = self.polynomial(answer)
        if set(f.variables()) - {self._variable}:
            raise Mistake(f, f" is not a polynomial in {self.algebra.names[self._variable]} alone")
        return self.algebra.to_univariate(f, self._variable) if self.algebra.names else f.leading_coefficient

    @property
    def fractions(self) -> Any:
        check_euclidean(self.domain)
        return fraction_field(self.domain)

    def fraction(self, answer: object) -> Any:
        """A polynomial, or a pair of a numerator and a denominator."""
        n, d = map(self.value, (answer, 1) if is_scalar(answer) else pairs([answer], "(numerator, denominator)")[0])
        if not d:
            raise Mistake("a denominator is zero")
        return self.fractions.fraction(n, d)

    def table(self, answer: object) -> list[list[Any]]:
        return [list(map(self.value, items(row, "a row"))) for row in items(_rows(answer), "a list of rows")]


def pairs(answer: object, form: str) -> list[list[Any]]:
    found = [items(item, f"a pair {form}") for item in items(answer, f"a list of pairs {form}")]
    if any(len(pair) != 2 for pair in found):
        raise Mistake(f"a pair {form} is wanted")
    return found


def integer(answer: object) -> int:
    if not isinstance(answer, numbers.Integral):
        raise Mistake(f"an integer is wanted, and this is {kind_of(answer)}")
    return int(answer)


def check_equal(answer: object, expected: object, what: str = "the answer") -> Right:
    """The type of what is expected says in which sense."""
    from bezout.teaching.checks.ideals import check_ideal, congruent

    if isinstance(expected, Working) and isinstance(answer, bool):
        expected = bool(expected)
    if isinstance(expected, Ideal | Module):
        check_ideal(*generated(answer, expected))
    elif is_scalar(expected) and not isinstance(expected, bool):
        ring = expected.ring if isinstance(expected, Polynomial) else ring_among([expected], QQ)
        if not ring.variables and isinstance(answer, Polynomial) and answer.ring.characteristic == ring.characteristic:
            ring = ring_among([answer, expected])
        value = ring(expected)._inner  # type: ignore[arg-type]
        if not congruent(ring._inner, f := element(ring, answer), value):
            raise Mistake(f"{what} is ", f, ", which is not the expected value")
    elif isinstance(expected, list | tuple | Matrix) or hasattr(expected, "tolist"):
        found, wanted = (items(_rows(value), "a list") for value in (answer, expected))
        if len(found) != len(wanted):
            raise Mistake(f"{what} has the length {len(found)}, which is not as expected")
        for i, (a, b) in enumerate(zip(found, wanted, strict=True), 1):
            check_equal(a, b, f"entry {i} of {what}")
    elif isinstance(expected, Working):
        if not isinstance(answer, Working) or answer.parts.keys() != expected.parts.keys():
            raise Mistake(f"{what} is not a working of the expected kind")
        for name, part in expected.parts.items():
            check_equal(answer.parts[name], part, f"the part `{name}` of {what}")
    elif answer != expected:
        raise Mistake(f"{what} is {repr(answer)[:60]}, which is not the expected value")
    return EQUAL


def _rows(value: Any) -> object:
    return value.rows if isinstance(value, Matrix) else value.tolist() if hasattr(value, "tolist") else value
