"""Checks of division with remainder, of the table of the extended Euclidean algorithm, and of modular inverses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

from bezout.categories import E, Element, EuclideanDomain, Ring, UnivariatePolynomials
from bezout.errors import BadValue, DivisionByZero, NotSupported
from bezout.euclid.eea import euclidean_rows
from bezout.teaching.arguments import check_modulus
from bezout.teaching.checks.marking import Marking, check_widths
from bezout.teaching.checks.slips import FACTOR, SIGN, SWAPPED, are_proportional, as_clause, slip
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact
from bezout.teaching.record import check_variant

Line = tuple[Any, ...]
"""A row of a table: a remainder, and then its one or two cofactors."""


def euclidean(domain: Ring[E]) -> EuclideanDomain[E]:
    check_exact(domain)
    if not isinstance(domain, EuclideanDomain):
        raise NotSupported(
            "this cannot be checked in a ring that has no division with remainder.",
            "It takes integers, Gaussian integers, or polynomials in one variable over a field.",
        )
    return domain


def is_smaller(domain: EuclideanDomain[E], r: E, b: E) -> bool:
    """Whether r may be a remainder of a division by b. An integer may be negative."""
    return bool(b) and (not r or domain.euclidean_size(r) < domain.euclidean_size(b))


def check_quotient(ring: Ring[E], q: E, r: E, a: E, b: E) -> Right:
    """a == q*b + r, with r smaller than b."""
    domain = euclidean(ring)
    if not b:
        raise DivisionByZero
    rest = a - q * b
    if not is_smaller(domain, rest, b):
        if rest == r:
            raise Mistake("the remainder ", Element(domain, r), " can still be divided by ", Element(domain, b))
        is_swapped = a - r * b == q and is_smaller(domain, q, b)
        found = "it is swapped with the remainder" if is_swapped else slip(domain, q, domain.quotient(a, b))
        raise Mistake("the quotient is wrong", as_clause(found))
    if rest != r:
        raise Mistake("the quotient is right, but the remainder is not", as_clause(slip(domain, r, rest)))
    return Right("Right: a division with remainder.")


def check_eea(ring: Ring[E], rows: Sequence[Sequence[E]], f: E, g: E, variant: str | None = None) -> Right:
    """The rows (r, s, t) from row 0 on. Each may be normalised or not, unless the variant says which."""
    domain = euclidean(ring)
    if variant is not None:
        check_variant("checkEea", variant, ["traditional", "monic"])
    check_widths(rows, [3], "row", "r, s, t", first=0)
    start = [(f, domain.one, domain.zero), (g, domain.zero, domain.one)]
    starts = [start, start[::-1]] if is_smaller(domain, f, g) else [start]
    table = _Table(domain, variant)
    if is_smaller(domain, f, g) and table.leaves_out_exchange(list(map(tuple, rows)), start):
        rows = [rows[1], rows[0], *rows[2:]]
    _marked(table, rows, starts, "f and g").conclude(lambda: count_remainders(domain, f, g))
    return Right("Right: the extended Euclidean algorithm.")


def check_inverse(ring: Ring[E], b: E, a: E, m: E, rows: Sequence[Sequence[E]] | None = None) -> Right:
    """a*b == 1 modulo m. The rows (r, s), with s*a == r modulo m, are those of Euclid's algorithm on m and a."""
    domain = euclidean(ring)
    check_modulus(domain, m)
    if not domain.is_unit(domain.gcd(a, m)):
        raise BadValue("there is no inverse to check: the element and the modulus have a common factor.")
    marking, image = Marking(), domain.remainder(a * b, m)
    is_right = domain.divides(m, image - domain.one)
    if rows is not None:
        check_widths(rows, [2], "row", "r, s", first=0)
        pairs = [[(m, domain.zero), (c, domain.one)] for c in (domain.remainder(a, m), a)]
        marking = _marked(_Table(domain, None), rows, [*pairs, pairs[1][::-1]], "m and a")
        is_right = is_right or (marking.wrong > 0 and any(_reads_off(domain, b, r, s, m) for r, s in rows[-2:]))
    if is_right and marking.right:  # Without any working, the result earns nothing.
        marking.reward()
    elif not is_right:
        found = SIGN if domain.divides(m, image + domain.one) else ""
        if not found and domain.is_unit(image):
            found = f"{FACTOR}, so divide by the last remainder"
        elif not found and b and domain.divides(a, b * m - domain.one) and not domain.is_unit(a):
            found = "it is the cofactor of the modulus, so the cofactors are swapped"
        product_is = (" times ", Element(domain, b), " leaves the remainder ", Element(domain, image))
        marking.fault(Mistake("not an inverse: ", Element(domain, a), *product_is, as_clause(found)))
    marking.conclude(lambda: count_remainders(domain, m, domain.remainder(a, m)) + 1)
    return Right("Right: an inverse.")


def _reads_off(domain: EuclideanDomain[E], b: E, r: E, s: E, m: E) -> bool:
    return domain.is_unit(r) and domain.divides(m, b * r - s)


def count_remainders(domain: EuclideanDomain[E], f: E, g: E) -> int:
    """Those after f and g that are not zero."""
    return sum(1 for _ in euclidean_rows(domain, f, g, monic=isinstance(domain, UnivariatePolynomials))) - 3


class _Table:
    """The rules by which one row follows from the two above it."""

    def __init__(self, domain: EuclideanDomain[Any], variant: str | None) -> None:
        self.domain, self.variant = domain, variant

    def forms(self, line: Line) -> list[Line]:
        """The row as it is, and divided by the leading unit of its remainder."""
        unit = self.domain.leading_unit(line[0])
        monic = tuple(self.domain.exact_quotient(a, unit) for a in line)
        return {None: [line, monic], "traditional": [line], "monic": [monic]}[self.variant]

    def differences(self, above: Line, line: Line, given: Line) -> Iterator[Line]:
        """above - q*line for the usual quotient q, and for each that the given row may have used."""
        domain, units = self.domain, [self.domain.one]
        # If u*given == above - q*line, then 2-by-2 determinants with line tell u.
        minor, other = (row[0] * line[-1] - row[-1] * line[0] for row in (above, given))
        if other and (unit := domain.try_divide(minor, other)) is not None and domain.is_unit(unit):
            units.append(unit)
        columns = product(units, zip(above, line, given, strict=True))
        used = [domain.try_divide(a - u * c, b) for u, (a, b, c) in columns if b]
        for q in (domain.quotient(above[0], line[0]), *used):
            if q is not None:
                yield tuple(a - q * b for a, b in zip(above, line, strict=True))

    def successors(self, above: Line, line: Line, given: Line) -> list[Line]:
        rows = self.differences(above, line, given) if line[0] else ()
        return [form for row in rows if is_smaller(self.domain, row[0], line[0]) for form in self.forms(row)]

    def leaves_out_exchange(self, lines: list[Line], start: list[Line]) -> bool:
        """Whether the table starts rightly, and goes on without the division that would only exchange its two rows."""
        if len(lines) < 3 or any(a not in self.forms(b) for a, b in zip(lines, start, strict=False)):
            return False
        f, g, third = lines[:3]
        return third in self.successors(g, f, third) and third not in self.successors(f, g, third)

    def diagnosis(self, given: Line, right: Line) -> str:
        if given[0] == right[0] and len(given) == 3 and given[1:] == right[:0:-1]:
            return SWAPPED
        if given == tuple(-a for a in right):
            return "the sign of the whole row is wrong"
        r = right[0]
        is_scaled = bool(r) and all(a * r == b * given[0] for a, b in zip(given, right, strict=True))
        if is_scaled and are_proportional(self.domain, given[0], r):
            kind = f"not {self.variant}" if self.variant else "neither traditional nor monic"
            return f"the whole row is off by a constant factor, and is {kind}"
        name, a, b = next(entry for entry in zip("rst", given, right, strict=False) if entry[1] != entry[2])
        what = "r is not the remainder" if name == "r" else f"r is right, but {name} is not"
        return what + as_clause(slip(self.domain, a, b))


def _agreement(given: Line, right: Line) -> tuple[int, bool]:
    return sum(a == b for a, b in zip(given, right, strict=True)), given[0] == right[0]


def _marked(table: _Table, rows: Sequence[Sequence[Any]], starts: list[list[Line]], data: str) -> Marking:
    domain, marking, lines = table.domain, Marking(), list(map(tuple, rows))
    if not lines:
        raise Mistake("the table has no rows")
    start = max(starts, key=lambda two: [a in table.forms(b) for a, b in zip(lines, two, strict=False)])
    mended = []  # The rows with each slip put right. A slip of the pen is not carried on, and must not cost twice.
    for i, (given, first) in enumerate(zip(lines, start, strict=False)):
        mended.append(max(table.forms(first), key=lambda form: _agreement(given, form)))
        if given != mended[i] and not marking.wrong:
            is_slip = domain.are_associates(given[0], first[0])
            found = table.diagnosis(given, mended[i]) if is_slip else f"the table starts with the rows of {data}"
            marking.fault(Mistake(f"row {i} is wrong: {found}"), is_slip)
    for i, given in enumerate(lines[2:], 2):
        above, line = lines[i - 2 : i]
        right = table.successors(above, line, given) + table.successors(mended[-2], mended[-1], given)
        mended.append(max(right, key=lambda form: _agreement(given, form), default=given))
        if given in right:
            if given[0]:
                marking.reward()
        elif not line[0]:
            marking.fault(Mistake(f"row {i} is one too many: the algorithm ends with the remainder 0"), is_slip=False)
        elif not is_smaller(domain, given[0], line[0]) and given in table.differences(above, line, given):
            marking.fault(Mistake(f"row {i} is wrong: its remainder can still be divided by that of row {i - 1}"))
        else:
            found = table.diagnosis(given, mended[i])
            is_slip = _agreement(given, mended[i])[0] > 0 or "whole row" in found
            marking.fault(Mistake(f"row {i} is wrong: {found}"), is_slip)
    if not any(_has_ended(domain, each, start) for each in (lines, mended)):
        marking.unfinished(f"the table is right as far as it goes, but row {len(lines)} is missing")
    return marking


def _has_ended(domain: EuclideanDomain[Any], lines: list[Line], start: list[Line]) -> bool:
    if len(lines) == 1:
        return not start[1][0]
    return not lines[-1][0] or domain.divides(lines[-1][0], lines[-2][0])
