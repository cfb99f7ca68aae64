"""Whether a domain obeys the laws of its categories."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import islice, product
from random import Random
from typing import Any

from bezout.categories import AbelianMonoid, Monoid, SetCategory
from bezout.categories.laws import LAWS, Law
from bezout.domains.supplied import Supplied
from bezout.errors import BezoutError, NotSupported
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact

_DRAWS = 24
_FEWEST_CASES, _MOST_CASES = 6, 200
_EFFORT = 1500
"""The calls of the user's code after which a law gets no further cases. Unlike time, this is alike on all machines."""

_SHARE_OF_BUILT = 1 / 3
"""Of that effort, what a domain such as Fraction gets. Only the domain that it is built on can be at fault."""

_MOST_SMALLER_CASES = 150_000


def check_laws(
    domain: SetCategory[Any], given: Sequence[Any] | None, text: Callable[[Any], str], calls: Callable[[], int]
) -> Right:
    """The elements are 0, 1, and the given or else seeded ones. The smaller of two has the shorter text."""
    check_exact(domain)
    elements = _drawn(domain) if given is None else given
    pool = _distinct([*_constants(domain), *elements], text)
    texts = sorted(pool, key=lambda t: (len(t), t))
    share = 1 if isinstance(domain, Supplied) else _SHARE_OF_BUILT

    def fault(law: Law, case: Iterable[str]) -> str | None:
        try:
            return None if law.holds(domain, *(pool[t] for t in case)) else ""
        except NotSupported as error:
            if error.place is None:  # The domain need not have the operation, such as `recip` in a ring.
                return None
            raise
        except BezoutError as error:
            return f" ends in an error: {error.message.removesuffix('.')}"

    def first_fault(law: Law, cases: Iterable[tuple[str, ...]], effort: int) -> tuple[tuple[str, ...], str] | None:
        most = calls() + effort * share
        for count, case in enumerate(cases, 1):
            if (why := fault(law, case)) is not None:
                return case, why
            if count >= _FEWEST_CASES * share and calls() > most:
                break
        return None

    for law in (law for law in LAWS if law.applies_to(domain)):
        if found := first_fault(law, _cases(texts, law.count), _EFFORT):
            some = islice(product(texts, repeat=law.count), _MOST_SMALLER_CASES)
            smaller = sorted((case for case in some if _size(case) < _size(found[0])), key=_size)
            case, why = first_fault(law, smaller, 20 * _EFFORT) or found
            values = ", ".join(f"{letter} = {t}" for letter, t in zip("abc", case, strict=False))
            outcome = f"for {values} it{why or ' fails'}" if case else f"it{why or ' fails'}"
            raise Mistake(f"{law.category} demands that {law.statement}, but {outcome}")
    _check_variety(domain, pool, elements if given is None else None)
    return Right("Right: no law of its categories fails on these elements.")


def _distinct(elements: Sequence[Any], text: Callable[[Any], str]) -> dict[str, Any]:
    """By their texts. Elements that are printed alike and are not equal all count, and get primes."""
    if not elements:
        raise Mistake("there are no elements to try the laws on")
    pool: dict[str, Any] = {}
    for a in elements:
        name = text(a)
        while name in pool and pool[name] != a:
            name += "'"
        pool.setdefault(name, a)
    return pool


def _check_variety(domain: SetCategory[Any], pool: dict[str, Any], drawn: Sequence[Any] | None) -> None:
    """On a single element all laws hold, so they have shown nothing."""
    (first, a), *others = pool.items()
    if others and all(a == b for _, b in others):
        raise Mistake(
            f"`=` holds between all of these elements, such as {first} and {others[0][0]}, so no law is tested"
        )
    if not others:
        raise Mistake(f"there is only the element {first} here, so no law is tested")
    if drawn and all(drawn[0] == b for b in drawn):
        raise Mistake(f"`random` gives the same element {_DRAWS} times, so the laws are hardly tested")


def _constants(domain: SetCategory[Any]) -> list[Any]:
    zero = [domain.zero] if isinstance(domain, AbelianMonoid) else []
    return [*zero, domain.one] if isinstance(domain, Monoid) else zero


def _drawn(domain: SetCategory[Any]) -> list[Any]:
    rng = Random(0)
    return [domain.random(rng) for _ in range(_DRAWS)]


def _size(case: Sequence[str]) -> tuple[int, Sequence[str]]:
    return sum(map(len, case)), case


def _cases(texts: Sequence[str], count: int) -> Iterable[tuple[str, ...]]:
    """Distinct ones, in a seeded order."""
    n = len(texts)
    numbers = Random(0).sample(range(n**count), min(n**count, _MOST_CASES))
    return (tuple(texts[number // n**k % n] for k in range(count)) for number in numbers)
