"""Recognising the usual slips. Each is named in a clause that does not hold the right value."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

from bezout.categories import Ring
from bezout.categories.polynomials import HasTerms
from bezout.ideals.rings import moved
from bezout.polynomials import Monomial, Ordering, Polynomial, polynomial_ring

T = TypeVar("T")

SIGN = "the sign is wrong"
SIGN_OF_TERM = "the sign of one term is wrong"
SWAPPED = "the cofactors s and t are swapped"
FACTOR = "it is off by a constant factor"
OTHER_ORDERING = "it would be right under another ordering, so look again at which terms lead"


def _terms(domain: Ring[Any], a: Any, b: Any) -> list[dict[Monomial, Any]]:
    """A number counts as a constant polynomial."""
    if not isinstance(domain, HasTerms):
        return [{(): c} if c else {} for c in (a, b)]
    terms = domain.notation([a, b]).terms
    return [dict(terms(a)), dict(terms(b))]


def are_proportional(domain: Ring[Any], a: Any, b: Any) -> bool:
    """Whether c*a == d*b for constants c and d that are not zero."""
    A, B = _terms(domain, a, b)
    first = next(iter(A), ())
    return A.keys() == B.keys() and all(A[m] * B[first] == B[m] * A[first] for m in A)


def resembles(domain: Ring[Any], given: Any, right: Any) -> bool:
    """Whether a miscalculation could have made one of the other: at least half of the monomials are there."""
    A, B = _terms(domain, given, right)
    return 2 * len(A.keys() & B.keys()) >= len(B)


def slip(domain: Ring[Any], given: Any, right: Any) -> str:
    """How a wrong value differs from the right one, if it does so in a usual way. Otherwise the empty string."""
    if not given or not right or given == right:
        return ""
    if given == -right:
        return SIGN
    A, B = _terms(domain, given, right)
    if any(map(any, B)) and are_proportional(domain, given, right):
        return FACTOR
    differing = [m for m in A.keys() | B.keys() if m not in A or m not in B or A[m] != B[m]]
    if len(differing) > 1 or len(B) < 2:
        return ""
    [m] = differing
    if m not in A or m not in B:
        return "a term is missing" if m in B else "there is a term too many"
    return SIGN_OF_TERM if A[m] == -B[m] else "one coefficient is wrong"


def slip_up_to_scale(given: Polynomial, right: Polynomial) -> str:
    """The slip in a polynomial of which every multiple would do."""
    if not given or not right:
        return ""
    return slip(given.ring, given.scaled(right.leading_coefficient), right.scaled(given.leading_coefficient))


def with_one_sign_changed(domain: Ring[Any], f: Any) -> Iterator[Any]:
    """Each of the first terms of a polynomial in turn."""
    if not isinstance(domain, HasTerms):
        return iter(())
    notation = domain.notation([f])
    return (f - notation.from_terms([(a, c + c)]) for a, c in notation.terms(f)[:20])


def slip_of_ordering(polynomials: Sequence[Polynomial], is_right: Callable[[list[Polynomial]], bool]) -> str:
    """The test is tried under the orderings of a first course, with the variables in their order and in reverse."""
    ring, n = polynomials[0].ring, len(polynomials[0].ring.names)
    for kind in ("lp", "Dp", "dp") if n > 1 else ():
        for order in (range(n), range(n)[::-1]):
            names = tuple(ring.names[i] for i in order)
            other = polynomial_ring(ring.base, names, Ordering.simple(kind, n))
            if is_right([moved(f, other, order) for f in polynomials]):
                return OTHER_ORDERING
    return ""


def slip_of_order(given: Sequence[T], right: Sequence[T], agree: Callable[[T, T], bool]) -> str:
    """Whether a short list has the right entries in other places."""
    if not 1 < len(given) == len(right) <= 8:
        return ""
    left = list(right)
    for a in given:
        if (k := next((k for k, b in enumerate(left) if agree(a, b)), None)) is None:
            return ""
        del left[k]
    return "the entries are right, but some are swapped"


def as_clause(slip: str) -> str:
    """The end of a message."""
    return slip and f": {slip}"


def as_hint(slip: str) -> str:
    """A sentence to go under a message. Saved worksheets are compared by the messages of the checks of results."""
    return slip and f"{slip[0].upper()}{slip[1:]}."
