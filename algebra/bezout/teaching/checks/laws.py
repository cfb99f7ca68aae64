"""Whether a domain obeys the laws of its categories."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import islice, product
from random import Random
from typing import Any

from bezout.categories import AbelianMonoid, Monoid, SetCategory
from bezout.categories.laws import LAWS, Law
from bezout.errors import BezoutError, NotSupported
from bezout.teaching.checks.verdicts import Mistake, Right, check_exact

_DRAWS = 24
_CASES = (1, 100, 700, 220)
"""For each number of elements in a law, the most cases that it is tried on."""

_MOST_SMALLER_CASES = 3000


def check_laws(domain: SetCategory[Any], given: Sequence[Any] | None, text: Callable[[Any], str]) -> Right:
    """The elements are 0, 1, and the given or else seeded ones. The smaller of two has the shorter text."""
    check_exact(domain)
    pool = {text(a): a for a in (*_constants(domain), *(_drawn(domain) if given is None else given))}
    texts = sorted(pool, key=lambda t: (len(t), t))

    def fault(law: Law, case: Iterable[str]) -> str | None:
        try:
            return None if law.holds(domain, *(pool[t] for t in case)) else ""
        except NotSupported as error:
            if error.place is None:  # The domain need not have the operation, such as `recip` in a ring.
                return None
            raise
        except BezoutError as error:
            return f" ends in an error: {error.message.removesuffix('.')}"

    for law in (law for law in LAWS if law.applies_to(domain)):
        if (found := next((c for c in _cases(texts, law.count) if fault(law, c) is not None), None)) is not None:
            smaller = (c for c in product(texts, repeat=law.count) if _size(c) < _size(found))
            cases = [*sorted(islice(smaller, 50 * _MOST_SMALLER_CASES), key=_size)[:_MOST_SMALLER_CASES], found]
            case, why = next((c, why) for c in cases if (why := fault(law, c)) is not None)
            values = ", ".join(f"{letter} = {t}" for letter, t in zip("abc", case, strict=False))
            outcome = f"for {values} it{why or ' fails'}" if case else f"it{why or ' fails'}"
            raise Mistake(f"{law.category} demands that {law.statement}, but {outcome}")
    return Right("Right: no law of its categories fails on these elements.")


def _constants(domain: SetCategory[Any]) -> list[Any]:
    zero = [domain.zero] if isinstance(domain, AbelianMonoid) else []
    return [*zero, domain.one] if isinstance(domain, Monoid) else zero


def _drawn(domain: SetCategory[Any]) -> list[Any]:
    rng = Random(0)
    return [domain.random(rng) for _ in range(_DRAWS)]


def _size(case: Sequence[str]) -> tuple[int, Sequence[str]]:
    return sum(map(len, case)), case


def _cases(texts: Sequence[str], count: int) -> Iterable[tuple[str, ...]]:
    if len(texts) ** count <= _CASES[count]:
        return product(texts, repeat=count)
    rng = Random(0)
    return (tuple(rng.choices(texts, k=count)) for _ in range(_CASES[count]))
