"""The four remainder sequences of two polynomials, and how their coefficients grow."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from bezout import limits
from bezout.categories import Field, GcdDomain
from bezout.domains import QQ
from bezout.errors import BadValue, LimitExceeded, WrongType
from bezout.euclid import remainder_sequences as sequences
from bezout.euclid.remainder_sequences import Polynomials, Remainder
from bezout.polynomials.parameters import RationalFunctions
from bezout.teaching.record import Fields, Part, Record, check_variant, elements, named
from bezout.teaching.sizes import check_trace, height

LONGEST_COEFFICIENT = 10**6
"""In digits. The pseudo-remainders of two polynomials of degree 16 get there."""


def _content(ring: Polynomials, f: Any) -> Any:
    """Over Q and k(t), what leaves coprime numerators. Over another field any coefficient will do: the first."""
    coefficients = [c for _, c in ring.terms(f)]
    if ring.base is QQ:
        return QQ.content(coefficients)
    if isinstance(ring.base, RationalFunctions):
        return ring.base.content(coefficients)
    assert isinstance(ring.base, GcdDomain)
    return coefficients[0] if isinstance(ring.base, Field) else ring.base.gcd_of(coefficients)


KINDS: dict[str, Callable[[Polynomials, Any, Any], Iterator[Remainder]]] = {
    "euclidean": sequences.euclidean_sequence,
    "pseudo": sequences.pseudo_sequence,
    "primitive": lambda ring, f, g: sequences.primitive_sequence(ring, f, g, lambda r: _content(ring, r)),
    "subresultant": sequences.subresultant_sequence,
}


class SequenceRow(NamedTuple):
    """A remainder, with the digits of the longest integer in it. The first two rows have no alpha and beta."""

    r: Any
    alpha: Any
    beta: Any
    digits: int


@dataclass(frozen=True)
class RemainderSequence(Record):
    """It starts with the argument of higher degree. Unless `is_complete`, it was given up for its size."""

    ring: Polynomials
    kind: str
    rows: tuple[SequenceRow, ...]
    is_complete: bool

    def parts(self) -> dict[str, Part]:
        ring = self.ring
        return named(ring, last=self.rows[-1].r if self.is_complete else None) | {
            "remainders": elements(ring, (row.r for row in self.rows)),
            "digits": [row.digits for row in self.rows],
            "rows": [
                Fields({"i": i} | named(ring, r=r) | {"digits": digits} | named(ring.base, alpha=alpha, beta=beta))
                for i, (r, alpha, beta, digits) in enumerate(self.rows)
            ],
        }


@dataclass(frozen=True)
class GrowthPlot(Record):
    """The digits in each row of each sequence, as a picture."""

    sequences: tuple[RemainderSequence, ...]

    def parts(self) -> dict[str, Part]:
        return {sequence.kind: [row.digits for row in sequence.rows] for sequence in self.sequences}


@dataclass(frozen=True)
class SequenceComparison(Record):
    sequences: tuple[RemainderSequence, ...]

    def parts(self) -> dict[str, Part]:
        return {**{sequence.kind: sequence for sequence in self.sequences}, "plot": GrowthPlot(self.sequences)}


def prs(ring: Polynomials, f: Any, g: Any, kind: str | None = None) -> RemainderSequence | SequenceComparison:
    """One sequence, or without a kind all four."""
    if not f and not g:
        raise BadValue("two zeros have no remainder sequence.", "At least one polynomial must not be zero.")
    if kind is not None:
        check_variant("prs", kind, list(KINDS))
    if not isinstance(ring.base, Field if kind in (None, "euclidean") else GcdDomain):
        raise WrongType(
            "the Euclidean sequence needs coefficients in a field, and the others need gcds of them.",
            'Over the integers, name one of the others, as in prs(f, g, "subresultant").',
        )
    if ring.degree(f) < ring.degree(g):
        f, g = g, f
    check_trace(ring.degree(f), ring.degree(f))
    if kind is None:
        return SequenceComparison(tuple(_sequence(ring, f, g, kind) for kind in KINDS))
    sequence = _sequence(ring, f, g, kind)
    if not sequence.is_complete:
        raise LimitExceeded(
            f"the {kind} sequence outgrows the limit of {LONGEST_COEFFICIENT:,} digits in a coefficient "
            f"or {limits.BITS:,} bits in all, after row {len(sequence.rows) - 1}.",
            "Without a kind, `prs` shows each sequence as far as it gets.",
        )
    return sequence


def _sequence(ring: Polynomials, f: Any, g: Any, kind: str) -> RemainderSequence:
    rows = [SequenceRow(h, None, None, len(str(height(ring, h)))) for h in (f, g) if h]
    bits = 0
    for r, alpha, beta in KINDS[kind](ring, f, g):
        largest = height(ring, r)
        digits = len(str(largest))
        bits += largest.bit_length() * (ring.degree(r) + 1)
        if digits > LONGEST_COEFFICIENT or bits > limits.BITS:
            return RemainderSequence(ring, kind, tuple(rows), False)
        rows.append(SequenceRow(r, alpha, beta, digits))
    return RemainderSequence(ring, kind, tuple(rows), True)
