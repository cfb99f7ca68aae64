"""Checks of answers. Each gives a tick if the answer is right, and otherwise raises `WrongAnswer` with the reason.

The answer comes first, and the data of the exercise after it.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, TypeAlias

from bezout.api import answers
from bezout.api.answers import EuclideanReader, Reader, Verdict, integer, items, pairs, verdict
from bezout.api.arguments import items_of, own_functions, whole
from bezout.api.ideals import Ideal, Module
from bezout.api.polynomials import Operand
from bezout.errors import BadValue
from bezout.teaching.checks.verdicts import Right

Generators: TypeAlias = Iterable[Operand]


def _listed(given: Generators) -> Ideal | list[Operand]:
    return given if isinstance(given, Ideal) else items_of(given, "polynomials")


def equal(answer: object, expected: object) -> Verdict:
    """Whether the two are equal: ideals and modules as sets, and lists and matrices entry by entry."""
    return verdict(lambda: answers.check_equal(answer, expected))


def gcd(d: object, f: Operand, g: Operand) -> Verdict:
    """Whether d is a greatest common divisor of f and g. Any associate is."""
    from bezout.teaching.checks.divisibility import check_gcd

    return verdict(lambda: check_gcd(*answers.in_domain_of([d], [f, g])))


def bezout(s: object, t: object, f: Operand, g: Operand) -> Verdict:
    """Whether s*f + t*g is a greatest common divisor of f and g."""
    from bezout.teaching.checks.divisibility import check_bezout

    return verdict(lambda: check_bezout(*answers.in_domain_of([s, t], [f, g])))


def factors(answer: object, f: Operand) -> Verdict:
    """Whether these are the irreducible factors of f. A unit may be left out, but not be wrong.

    They are a list with repetitions, a list of pairs (factor, exponent), a dict, or what `Polynomial.factor` gives.
    """
    return verdict(lambda: answers.check_factor_list(answer, f))


def basis(
    answer: object, given: Ideal | Module | Generators, variant: Literal["minimal", "reduced"] | None = None
) -> Verdict:
    """Whether the answer is a Gröbner or standard basis of what is given.

    It need not be minimal or reduced, unless the variant says so. The reduced basis is monic.
    """
    from bezout.teaching.checks.ideals import check_basis

    return verdict(lambda: check_basis(*answers.generated(answer, given), variant))


def ideal(answer: object, given: Ideal | Module | Generators) -> Verdict:
    """Whether the answer generates the ideal or the module that is given."""
    from bezout.teaching.checks.ideals import check_ideal

    return verdict(lambda: check_ideal(*answers.generated(answer, given)))


def points(answer: object, f: Operand, g: Operand) -> Verdict:
    """Whether these are all finite common points of two curves, over the algebraic closure.

    An item is (a, b) for one point, or (X, Y, P) for (X(t), Y(t)) at all roots t of P.
    """
    from bezout.teaching.checks.points import check_points

    read = Reader(f, g)
    return verdict(lambda: check_points(list(map(read.polynomials, read.points(answer))), read.given(f), read.given(g)))


def multiplicities(answer: object, f: Operand, g: Operand) -> Verdict:
    """As `points`, with the intersection multiplicity as the last entry of each item."""
    from bezout.teaching.checks.marking import check_widths
    from bezout.teaching.checks.points import check_multiplicities

    def check() -> Right:
        found = read.points(answer, counted=True)
        check_widths(found, [3, 4], "item", "(a, b, multiplicity) or (X, Y, P, multiplicity)")
        return check_multiplicities([(read.polynomials(p), integer(m)) for *p, m in found], *map(read.given, (f, g)))

    read = Reader(f, g)
    return verdict(check)


def quotient(q: object, r: object, a: Operand, b: Operand) -> Verdict:
    """Whether a = q*b + r is a division with remainder, of integers or of polynomials in one variable."""
    from bezout.teaching.checks.euclid import check_quotient

    read = EuclideanReader(a, b)
    return verdict(lambda: check_quotient(read.domain, read.value(q), read.value(r), *read.data))


def eea(rows: object, f: Operand, g: Operand, variant: Literal["traditional", "monic"] | None = None) -> Verdict:
    """Whether the rows (r, s, t), from row 0 on, are a table of the extended Euclidean algorithm."""
    from bezout.teaching.checks.euclid import check_eea

    read = EuclideanReader(f, g)
    return verdict(lambda: check_eea(read.domain, read.table(rows), read.data[0], read.data[1], variant))


def inverse(b: object, a: Operand, m: Operand, *, rows: object = None) -> Verdict:
    """Whether b is an inverse of a modulo m. The rows (r, s) of Euclid's algorithm on m and a are checked if given."""
    from bezout.teaching.checks.euclid import check_inverse

    def check() -> Right:
        table = None if rows is None else read.table(rows)
        return check_inverse(read.domain, read.value(b), read.data[0], read.data[1], table)

    read = EuclideanReader(a, m)
    return verdict(check)


def remainders(
    sequence: object,
    f: Operand,
    g: Operand,
    kind: Literal["euclidean", "pseudo", "primitive", "subresultant"] | None = None,
) -> Verdict:
    """Whether the list is f, g and the remainders of Euclid's algorithm. Without a kind, each may have any scale."""
    from bezout.teaching.checks.sequences import check_remainders

    read = EuclideanReader(f, g)
    return verdict(lambda: check_remainders(read.domain, read.table([sequence])[0], read.data[0], read.data[1], kind))


def pseudo_remainder(r: object, f: Operand, g: Operand) -> Verdict:
    """Whether r is the remainder of LC(g)^(deg f - deg g + 1) * f by g."""
    from bezout.teaching.checks.sequences import check_pseudo_remainder

    read = EuclideanReader(f, g)
    return verdict(lambda: check_pseudo_remainder(read.domain, read.value(r), *read.data))


def resultant(answer: object, f: Operand, g: Operand, variable: Operand) -> Verdict:
    """Whether the answer is the resultant of f and g with respect to the variable."""
    from bezout.teaching.checks.sequences import check_resultant

    read = Reader(f, g, variable)
    x = read.ring._index(variable)
    return verdict(lambda: check_resultant(read.polynomial(answer), read.given(f), read.given(g), x))


def s_polynomial(answer: object, f: Operand, g: Operand) -> Verdict:
    """Whether the answer is the S-polynomial of f and g, up to a constant factor."""
    from bezout.teaching.checks.division import check_spoly

    read = Reader(f, g)
    return verdict(lambda: check_spoly(read.polynomial(answer), read.given(f), read.given(g)))


def division(quotients: object, r: object, f: Operand, divisors: Generators) -> Verdict:
    """Whether the quotients and the remainder r are a valid result of dividing f by the divisors, in any order."""
    from bezout.teaching.checks.division import check_division

    read = Reader(f, divisors := _listed(divisors))
    G = read.given_ideal(divisors).generators
    return verdict(lambda: check_division(read.polynomials(quotients), read.polynomial(r), read.given(f), G))


def combination(cofactors: object, f: Operand, generators: Generators) -> Verdict:
    """Whether f is the sum of each cofactor times its generator."""
    from bezout.teaching.checks.division import check_combination

    read = Reader(f, generators := _listed(generators))
    G = read.given_ideal(generators).generators
    return verdict(lambda: check_combination(read.polynomials(cofactors), read.given(f), G))


def buchberger(steps: object, generators: Generators) -> Verdict:
    """Whether the steps (i, j, remainder) are a run of Buchberger's algorithm.

    The generators are numbered from 1, and a remainder that is not zero gets the next number.
    """
    from bezout.teaching.checks.buchberger import check_buchberger
    from bezout.teaching.checks.marking import check_widths

    def check() -> Right:
        rows = [items(step, "a step") for step in items(steps, "a list of steps")]
        check_widths(rows, [3], "step", "(i, j, remainder)")
        found = [(integer(i), integer(j), read.polynomial(h)) for i, j, h in rows]
        return check_buchberger(read.algebra, found, read.given_ideal(generators).generators)

    read = Reader(generators := _listed(generators))
    return verdict(check)


def minimal_polynomial(p: object, a: Operand, given: Generators) -> Verdict:
    """Whether p, in one of the ring's variables, is the minimal polynomial of a modulo the ideal, in any scale."""
    from bezout.teaching.checks.operations import check_minimal_polynomial

    read = Reader(a, given := _listed(given))
    return verdict(lambda: check_minimal_polynomial(read.polynomial(p), read.given(a), read.given_ideal(given)))


def elimination(answer: object, given: Generators, *variables: Operand) -> Verdict:
    """Whether the answer generates the part of the ideal in which these variables do not occur."""
    from bezout.teaching.checks.operations import check_elimination

    read = Reader(given := _listed(given))
    indices = list(map(read.ring._index, variables))
    return verdict(lambda: check_elimination(read.ideal(answer), read.given_ideal(given), indices))


def intersection(answer: object, first: Generators, *others: Generators) -> Verdict:
    """Whether the answer generates the intersection of the ideals."""
    from bezout.teaching.checks.operations import check_intersection

    given = list(map(_listed, (first, *others)))
    read = Reader(*given)
    return verdict(lambda: check_intersection(read.ideal(answer), list(map(read.given_ideal, given))))


def colon(answer: object, given: Generators, by: Generators) -> Verdict:
    """Whether the answer generates the quotient of the given ideal by the other."""
    from bezout.teaching.checks.operations import check_colon

    read = Reader(given := _listed(given), by := _listed(by))
    return verdict(lambda: check_colon(read.ideal(answer), read.given_ideal(given), read.given_ideal(by)))


def radical(answer: object, given: Generators) -> Verdict:
    """Whether the answer generates the radical of the ideal."""
    from bezout.teaching.checks.operations import check_radical

    read = Reader(given := _listed(given))
    return verdict(lambda: check_radical(read.ideal(answer), read.given_ideal(given)))


def decomposition(components: object, given: Generators) -> Verdict:
    """Whether the list of ideals is an irredundant primary decomposition of the given one."""
    from bezout.teaching.checks.operations import check_decomposition

    def check() -> Right:
        listed = [components] if isinstance(components, Ideal) else items(components, "a list of ideals")
        return check_decomposition(list(map(read.ideal, listed)), read.given_ideal(given))

    read = Reader(given := _listed(given))
    read.ring._check_irreducibility("checking a decomposition")
    return verdict(check)


def syzygies(answer: object, given: Module | Generators) -> Verdict:
    """Whether the vectors of the answer generate all relations among the given generators."""
    from bezout.teaching.checks.operations import check_syzygies

    span = given if isinstance(given, Ideal | Module) else Ideal(*items_of(given, "polynomials"))
    read, m = Reader(span), span._inner.nonzero() if span is given else span._inner
    return verdict(lambda: check_syzygies(answers.vectors(read.ring, answer, len(m.vectors)), m))


def hilbert(numerator: object, given: Generators) -> Verdict:
    """Whether this is the Q of the Hilbert series Q(t)/(1 - t)^n of a homogeneous ideal in n variables.

    It is a polynomial in one variable, or the list of its coefficients from the constant one up.
    """
    from bezout.teaching.checks.operations import check_hilbert

    read = Reader(given := _listed(given))
    return verdict(lambda: check_hilbert(answers.coefficients(numerator), read.given_ideal(given)))


def triangular(sets: object, given: Generators) -> Verdict:
    """Whether these are triangular sets, with disjoint zeros that together are those of the ideal."""
    from bezout.teaching.checks.triangular import check_triangular

    read = Reader(given := _listed(given))
    return verdict(lambda: check_triangular(list(map(read.ideal, items(sets, "a list"))), read.given_ideal(given)))


def square_free(answer: object, f: Operand) -> Verdict:
    """Whether the pairs (factor, exponent) make up f, but for a constant, with square-free and coprime factors."""
    from bezout.teaching.checks.factoring import check_square_free

    def check() -> Right:
        powers = [(read.value(g), integer(e)) for g, e in pairs(answer, "(factor, exponent)")]
        return check_square_free(read.domain, powers, *read.data)

    read = _line(f)
    return verdict(check)


def lifting(g: object, h: object, f: Operand, m: int) -> Verdict:
    """Whether f = g*h modulo m, where g and h have integer coefficients and degrees that add up to that of f."""
    from bezout.teaching.checks.factoring import check_lifting

    read, modulus = _line(f), whole(m, "a modulus")
    return verdict(lambda: check_lifting(read.domain, read.value(g), read.value(h), read.data[0], modulus))


def isolation(intervals: object, f: Operand) -> Verdict:
    """Whether the pairs (a, b) are disjoint intervals (a, b], one for each real root of f."""
    from bezout.teaching.checks.factoring import check_isolation

    def check() -> Right:
        found = [(read.value(a), read.value(b)) for a, b in pairs(intervals, "(a, b)")]
        return check_isolation(read.domain, found, *read.data)

    read = _line(f)
    return verdict(check)


def partial_fractions(terms: object, n: Operand, d: Operand) -> Verdict:
    """Whether these are the partial fractions of n/d. A term is a polynomial or a pair (numerator, denominator)."""
    from bezout.teaching.checks.rational_functions import check_partial_fractions

    read = _line(n, d)
    K, f = read.fractions, read.fractions.fraction(*read.data)
    return verdict(lambda: check_partial_fractions(K, list(map(read.fraction, items(terms, "a list of terms"))), f))


def hermite(g: object, h: object, n: Operand, d: Operand) -> Verdict:
    """Whether n/d = g' + h, where h is proper and has a square-free denominator.

    Each of g and h is a polynomial or a pair (numerator, denominator).
    """
    from bezout.teaching.checks.rational_functions import check_hermite

    read = _line(n, d)
    K, f = read.fractions, read.fractions.fraction(*read.data)
    return verdict(lambda: check_hermite(K, read.fraction(g), read.fraction(h), f))


def _line(*data: Operand) -> EuclideanReader:
    if not (read := EuclideanReader(*data)).algebra.names:
        raise BadValue("this check is one for polynomials, and the data have no variable.")
    return read


def __dir__() -> list[str]:
    """Completion offers only the functions that are defined here."""
    return own_functions(globals())
