"""A polynomial in several variables."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from operator import mul
from typing import TYPE_CHECKING, Any

from bezout.domains.flint_support.values import hashable
from bezout.polynomials.monomials import Monomial, with_exponent
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.storage import FlintStorage, Term

if TYPE_CHECKING:
    from bezout.polynomials.ring import PolynomialRing

SHORT = 24
"""A polynomial of up to so many terms keeps them once they have been read."""
_LONG = 1000
_LONG_FACTOR = 8


class TermList(ABC):
    """The terms of a polynomial, greatest first, as an algorithm on arrays left them. It must be picklable."""

    @abstractmethod
    def __len__(self) -> int: ...

    @abstractmethod
    def terms(self, ring: PolynomialRing, which: slice) -> list[Term]: ...

    @abstractmethod
    def to_raw(self, ring: PolynomialRing) -> Any:
        """The polynomial in the ring's storage."""

    def whole_terms(self, p: int, describe: Callable[[Monomial], str]) -> tuple[list[int], list[str]] | None:
        """The coefficients, balanced modulo p, and the descriptions of the monomials. None if there are fractions."""
        return None

    def reordered(self, ordering: Ordering) -> TermList | None:
        """The terms, sorted by another ordering, if they can stay in arrays."""
        return None

    def by_component(self, at: int) -> Mapping[int, TermList] | None:
        """For each exponent of the variable `at`, its terms without that variable and the next; or None."""
        return None

    def homogenised(self, weights: Sequence[int], degree: int, ordering: Ordering) -> TermList | None:
        """Each term raised to this degree by a new last variable, if they can stay in arrays."""
        return None

    @classmethod
    def joined(cls, parts: Mapping[Monomial, Polynomial], at: int, ordering: Ordering) -> TermList | None:
        """The inverse of `by_component`: each part gets its new exponents. None unless the result can be in arrays."""
        return None


class Polynomial:
    """An immutable element of `ring`. Variables are named by their index. Its `len` is its number of terms.

    One that has a `term_list`, or was made `of_sorted` terms, is converted to the ring's storage only when arithmetic
    needs it. Reading a term out of FLINT costs more than multiplying by it, so the leading term is kept once it is
    read, and so are all terms of a short polynomial.
    """

    __slots__ = ("_lead", "_raw", "_terms", "ring", "term_list")

    def __init__(self, ring: PolynomialRing, raw: Any, term_list: TermList | None = None) -> None:
        self.ring, self._raw, self.term_list = ring, raw, term_list
        self._lead: Term | None = None
        self._terms: list[Term] | None = None

    @staticmethod
    def of_sorted(ring: PolynomialRing, terms: list[Term]) -> Polynomial:
        """The polynomial whose `terms()` are these."""
        if not 0 < len(terms) <= SHORT:
            return ring.from_terms(terms)
        f = Polynomial(ring, None)
        f._terms = terms
        return f

    @property
    def raw(self) -> Any:
        if self._raw is None:
            if self.term_list is None:
                self._raw = self.ring.storage.from_terms(self.terms())
            else:
                self._raw = self.term_list.to_raw(self.ring)
                if isinstance(self.term_list, _Dormant):
                    self.term_list = None
        return self._raw

    def __reduce__(self) -> tuple[Callable[..., Polynomial], tuple[Any, ...]]:
        if self.term_list is not None:
            return Polynomial, (self.ring, None, self.term_list)
        return _unpacked, (self.ring, self.ring.storage.packed(self.raw), len(self))

    def __repr__(self) -> str:
        return f"Polynomial({self.ring.names}, {self.terms()})"

    def __bool__(self) -> bool:
        return bool(self._terms or (self._raw if self.term_list is None else self.term_list))

    def __len__(self) -> int:
        return len(self._terms or (self._raw if self.term_list is None else self.term_list))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.ring is other.ring and self.raw == other.raw

    def __hash__(self) -> int:
        """Three terms tell most polynomials apart, and cost nothing for a long one."""
        n = len(self)
        return hash(hashable((n, self.term(0), self.term(n // 2), self.term(n - 1)))) if n else 0

    def __neg__(self) -> Polynomial:
        return Polynomial(self.ring, -self.raw)

    def __add__(self, other: Polynomial) -> Polynomial:
        return Polynomial(self.ring, self.raw + other.raw)

    def __sub__(self, other: Polynomial) -> Polynomial:
        return Polynomial(self.ring, self.raw - other.raw)

    def __mul__(self, other: Polynomial) -> Polynomial:
        if self.ring.is_sparse and len(self) >= _LONG_FACTOR and len(other) >= _LONG_FACTOR:
            return self.ring.long_product(self, other)
        return Polynomial(self.ring, self.raw * other.raw)

    def __pow__(self, n: int) -> Polynomial:
        return self.ring.power(self, n)

    def terms(self) -> list[Term]:
        """The pairs (monomial, coefficient), greatest first. The list must not be changed."""
        if self._terms:
            return self._terms
        ring = self.ring
        terms = ring.storage.terms(self._raw) if self.term_list is None else self.term_list.terms(ring, slice(None))
        if len(terms) <= SHORT:
            self._terms = terms
        return terms

    def term(self, i: int) -> Term:
        if self._terms:
            return self._terms[i]
        if self._lead and not i:
            return self._lead
        ring, arrays = self.ring, self.term_list
        term = ring.storage.term(self._raw, i) if arrays is None else arrays.terms(ring, slice(i, i + 1))[0]
        if not i:
            self._lead = term
        return term

    def coefficients(self) -> list[Any]:
        """The nonzero coefficients, in no stated order."""
        if self._raw is not None and isinstance(self.ring.storage, FlintStorage):
            return self.ring.storage.coefficients(self._raw)
        return [c for _, c in self.terms()]

    @property
    def leading_monomial(self) -> Monomial:
        """Zero has none."""
        return self.term(0)[0]

    @property
    def leading_coefficient(self) -> Any:
        return self.term(0)[1] if self else self.ring.base.zero

    @property
    def leading_term(self) -> Polynomial:
        if not self:
            return self
        a, c = self.term(0)
        return self.ring.monomial(a).scaled(c)

    @property
    def is_constant(self) -> bool:
        return not self or (len(self) == 1 and not any(self.leading_monomial))

    def scaled(self, c: Any) -> Polynomial:
        """c*f for a coefficient c."""
        return self if c == self.ring.base.one else Polynomial(self.ring, self.ring.storage.scaled(self.raw, c))

    def variables(self) -> list[int]:
        """The variables that occur."""
        return [i for i, e in enumerate(self.degrees()) if e > 0]

    def degrees(self) -> list[int]:
        """The degree in each variable, which is -1 for zero."""
        storage = self.ring.storage
        if not self:
            return [-1] * len(self.ring.names)
        if self._raw is not None and isinstance(storage, FlintStorage):
            return list(map(int, self._raw.degrees()[storage.hidden :]))
        return list(map(max, zip(*(a for a, _ in self.terms()), strict=True)))

    def degree(self, weights: Sequence[int] | None = None) -> int:
        """The greatest total or weighted degree of a term, and -1 for zero."""
        if weights is None and self._raw is not None and self.ring.storage.is_native:
            return int(self._raw.total_degree())
        return max([weighted_degree(a, weights) for a, _ in self.terms()], default=-1)

    def degree_in(self, i: int) -> int:
        return self.degrees()[i]

    def jet(self, degree: int, weights: Sequence[int] | None = None) -> Polynomial:
        """The terms up to this total or weighted degree."""
        return self.ring.from_terms((a, c) for a, c in self.terms() if weighted_degree(a, weights) <= degree)

    def derivative(self, i: int) -> Polynomial:
        if isinstance(self.ring.storage, FlintStorage):
            return Polynomial(self.ring, self.ring.storage.derivative(self.raw, i))
        from_int = self.ring.base.from_int
        return self.ring.from_terms(
            (with_exponent(a, i, a[i] - 1), c * from_int(a[i])) for a, c in self.terms() if a[i]
        )

    def coefficients_in(self, i: int) -> dict[int, Polynomial]:
        """The nonzero c_k in f = sum of c_k * x_i^k, where x_i occurs in no c_k."""
        groups: dict[int, list[Term]] = {}
        for a, c in self.terms():
            groups.setdefault(a[i], []).append((with_exponent(a, i, 0), c))
        return {k: self.ring.from_terms(terms) for k, terms in groups.items()}

    def substitute(self, values: Mapping[int, Polynomial]) -> Polynomial:
        """Put `values[i]` for the variable i, all at once."""
        if not values:
            return self
        (i, value), *others = values.items()
        rest = dict(others)
        return self.ring.evaluated({k: c.substitute(rest) for k, c in self.coefficients_in(i).items()}, value)


class _Dormant(TermList):
    """A long polynomial that has been unpickled. It is unpacked at first need, so that a state comes back at once."""

    def __init__(self, ring: PolynomialRing, packed: Any, length: int) -> None:
        self._ring, self._packed, self._length = ring, packed, length
        self._raw: Any = None

    def __reduce__(self) -> tuple[Any, ...]:
        return _Dormant, (self._ring, self._packed or self._ring.storage.packed(self._raw), self._length)

    def __len__(self) -> int:
        return self._length

    def terms(self, ring: PolynomialRing, which: slice) -> list[Term]:
        raw = self.to_raw(ring)
        if which == slice(None):
            return ring.storage.terms(raw)
        return [ring.storage.term(raw, i) for i in range(self._length)[which]]

    def to_raw(self, ring: PolynomialRing) -> Any:
        if self._raw is None:
            self._raw, self._packed = ring.storage.unpacked(self._packed), None
        return self._raw


def _unpacked(ring: PolynomialRing, packed: Any, length: int) -> Polynomial:
    if length > _LONG:
        return Polynomial(ring, None, _Dormant(ring, packed, length))
    return Polynomial(ring, ring.storage.unpacked(packed))


def weighted_degree(a: Monomial, weights: Sequence[int] | None) -> int:
    return sum(a) if weights is None else sum(map(mul, weights, a))
