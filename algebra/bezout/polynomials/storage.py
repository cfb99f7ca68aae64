"""How a ring stores its polynomials. The raw values do their own + - * == and `len`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import Any, Protocol, Self

from bezout.categories import Ring
from bezout.domains import QQ, ZZ
from bezout.domains.flint_support import guards as flint_guards
from bezout.domains.flint_support.contexts import FlintPolynomial, flint_context
from bezout.domains.flint_support.terms import pack_terms, unpack_terms
from bezout.domains.numbers.modular import PrimeField
from bezout.domains.sparse import SparseSum
from bezout.polynomials import monomials
from bezout.polynomials.monomials import Monomial
from bezout.polynomials.orderings import REMEMBERED, Ordering, Weights, product_with, without_negative_entries

Term = tuple[Monomial, Any]

_FLINT_ORDERINGS = {"lp": "lex", "Dp": "deglex", "dp": "degrevlex"}
_FEW = 12  # About the comparisons that it takes to find the place of one term.


class Storage(ABC):
    is_native = False
    """Whether the raw values are FLINT's, with the monomials as they are."""

    @abstractmethod
    def from_terms(self, terms: Iterable[Term]) -> Any:
        """The sum of terms with distinct monomials."""

    @abstractmethod
    def terms(self, raw: Any) -> list[Term]:
        """The nonzero terms, greatest first."""

    @abstractmethod
    def term(self, raw: Any, i: int) -> Term:
        """`terms(raw)[i]`."""

    @abstractmethod
    def scaled(self, raw: Any, c: Any) -> Any:
        """The product of a polynomial and a coefficient."""

    def packed(self, raw: Any) -> Any:
        """A form that can be pickled."""
        return self.terms(raw)

    def unpacked(self, packed: Any) -> Any:
        return self.from_terms(packed)

    def constant(self, c: Any, one: Monomial) -> Any:
        return self.from_terms([(one, c)])


class FlintForm(Protocol):
    """A way to hold the polynomials of a ring in FLINT that may forget the order of their terms."""

    def from_terms(self, terms: Iterable[Term]) -> FlintPolynomial: ...

    def terms(self, f: FlintPolynomial, /) -> list[Term]: ...

    def length(self, f: FlintPolynomial) -> int: ...

    def product(self, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial: ...

    def power(self, f: FlintPolynomial, n: int) -> FlintPolynomial: ...


class SparseMultivariate(SparseSum[Monomial]):
    """`origin` holds the sorted terms of a sum that differs in a few monomials, and those monomials.

    It spares a loop that takes off one leading term after another from sorting the rest each time. `in_flint` is the
    same sum in the ring's `FlintForm`, once that has been needed.
    """

    __slots__ = ("form", "in_flint", "origin", "sorted_terms")
    add_exponents = staticmethod(monomials.product)
    sorted_terms: list[Term]
    origin: tuple[list[Term], tuple[Monomial, ...]]
    form: FlintForm
    in_flint: FlintPolynomial

    def to_flint(self, form: FlintForm) -> FlintPolynomial:
        if not hasattr(self, "in_flint"):
            self.in_flint = form.from_terms(self.coefficients.items())
        return self.in_flint

    def __add__(self, other: Self) -> Self:
        result = super().__add__(other)
        if _FEW * len(other) < len(self) and hasattr(self, "sorted_terms"):
            result.origin = self.sorted_terms, tuple(other.coefficients)
        return result


class DeferredSum(SparseMultivariate):
    """A result that stays in FLINT, through further arithmetic, until one of its terms is asked for.

    Then it gets its table of `coefficients`, and turns into a plain `SparseMultivariate`.
    """

    __slots__ = ()

    def __init__(self, form: FlintForm, f: FlintPolynomial) -> None:
        self.form, self.in_flint = form, f

    def __getattr__(self, name: str) -> dict[Monomial, Any]:
        if name != "coefficients":
            raise AttributeError(name)
        return self._unpacked().coefficients

    def _unpacked(self) -> SparseMultivariate:
        self.coefficients = dict(self.form.terms(self.in_flint))
        self.__class__ = SparseMultivariate  # type: ignore[assignment]
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return SparseMultivariate, (list(self.coefficients.items()),)

    def __bool__(self) -> bool:
        return bool(self.in_flint)

    def __len__(self) -> int:
        return self.form.length(self.in_flint)

    def __neg__(self) -> DeferredSum:
        return DeferredSum(self.form, -self.in_flint)

    def __add__(self, other: SparseMultivariate) -> Any:
        if not isinstance(other, DeferredSum) and len(other) > _FEW * len(self.in_flint):
            return other + self._unpacked()
        return DeferredSum(self.form, self.in_flint + other.to_flint(self.form))

    def __mul__(self, other: SparseMultivariate) -> DeferredSum:
        return DeferredSum(self.form, self.form.product(self.in_flint, other.to_flint(self.form)))

    __radd__, __rmul__ = __add__, __mul__


class SparseStorage(Storage):
    """Any coefficients and any ordering, at the speed of Python."""

    def __init__(self, ordering: Ordering) -> None:
        self._key = ordering.key

    def from_terms(self, terms: Iterable[Term]) -> SparseMultivariate:
        return SparseMultivariate(terms)

    def terms(self, raw: SparseMultivariate) -> list[Term]:
        if hasattr(raw, "origin"):
            raw.sorted_terms = self._amended(raw, *raw.origin)
            del raw.origin
        elif not hasattr(raw, "sorted_terms"):
            raw.sorted_terms = sorted(raw.coefficients.items(), key=lambda term: self._key(term[0]), reverse=True)
        return raw.sorted_terms

    def _amended(self, raw: SparseMultivariate, old: list[Term], changed: Iterable[Monomial]) -> list[Term]:
        terms = old.copy()
        for a in changed:
            i = self._place(terms, a)
            was_there = i < len(terms) and terms[i][0] == a
            terms[i : i + was_there] = [(a, raw.coefficients[a])] if a in raw.coefficients else []
        return terms

    def _place(self, terms: list[Term], a: Monomial) -> int:
        """The index of the first term that is at most this monomial."""
        key = self._key(a)
        return bisect_left(terms, True, key=lambda term: self._key(term[0]) <= key)

    def term(self, raw: SparseMultivariate, i: int) -> Term:
        return self.terms(raw)[i]

    def scaled(self, raw: SparseMultivariate, c: Any) -> SparseMultivariate:
        return SparseMultivariate((a, c * d) for a, d in raw.coefficients.items())


class FlintStorage(Storage):
    """FLINT's polynomials, which know only lex, deglex and degrevlex.

    Any other global ordering, with matrix M >= 0, embeds in lex: the monomial a is stored as (M·a, a).
    """

    def __init__(self, base: Ring[Any], ordering: Ordering) -> None:
        first, *others = ordering.monomial_blocks
        native = None if others else _FLINT_ORDERINGS.get(first.kind)
        self._matrix: list[Weights] = [] if native else without_negative_entries(self._global_matrix(ordering))
        self.hidden = len(self._matrix)
        self.is_native = native is not None
        self._base = base
        self.context = flint_context(base, self.hidden + ordering.size, native or "lex")
        self._one = self.context.constant(1)
        hidden_part = product_with(self._matrix)
        self.stored = lru_cache(REMEMBERED)(lambda a: hidden_part(a) + a)

    def _global_matrix(self, ordering: Ordering) -> list[Weights]:
        return ordering.matrix

    def monomial(self, raw: Any, i: int) -> Monomial:
        return tuple(map(int, raw.monomial(i)[self.hidden :]))

    def from_terms(self, terms: Iterable[Term]) -> Any:
        if self.hidden:
            terms = ((self.stored(a), c) for a, c in terms)
        return self.context.from_dict(dict(terms))

    def constant(self, c: Any, one: Monomial) -> Any:
        return self._one * c

    def terms(self, raw: Any) -> list[Term]:
        hidden = self.hidden
        return list(zip([tuple(map(int, a[hidden:])) for a in raw.monoms()], self.coefficients(raw), strict=True))

    def term(self, raw: Any, i: int) -> Term:
        a, c = tuple(map(int, raw.monomial(i)[self.hidden :])), raw.coefficient(i)
        return a, self._base.from_int(c) if self._base.characteristic else c

    def packed(self, raw: Any) -> list[bytes]:
        return list(pack_terms(raw))

    def unpacked(self, packed: list[bytes]) -> Any:
        return unpack_terms(self.context, packed)

    def scaled(self, raw: Any, c: Any) -> Any:
        return raw * c

    def derivative(self, raw: Any, i: int) -> Any:
        """FLINT lowers the exponent of the variable itself, and a division then lowers its share of M·a."""
        found = raw.derivative(self.hidden + i)
        return found // self._shares[i] if self.hidden else found

    @cached_property
    def _shares(self) -> list[Any]:
        columns = list(zip(*self._matrix, strict=True))
        return [self.context.from_dict({column + (0,) * len(columns): 1}) for column in columns]

    def length(self, f: FlintPolynomial) -> int:
        return len(f)

    def product(self, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
        return f * g

    def power(self, f: FlintPolynomial, n: int) -> FlintPolynomial:
        return flint_guards.power(f, n)

    def coefficients(self, raw: Any) -> list[Any]:
        """FLINT hands out residues as plain integers."""
        found: list[Any] = raw.coeffs()
        return list(map(self._base.from_int, found)) if self._base.characteristic else found


class ReversedStorage(FlintStorage):
    """A local ordering with matrix M is the reverse of the global one with matrix -M, so FLINT's last term leads."""

    def _global_matrix(self, ordering: Ordering) -> list[Weights]:
        return [tuple(-e for e in row) for row in ordering.matrix]

    def terms(self, raw: Any) -> list[Term]:
        return super().terms(raw)[::-1]

    def term(self, raw: Any, i: int) -> Term:
        return super().term(raw, len(raw) - 1 - i)


def flint_knows(base: Ring[Any]) -> bool:
    """Whether FLINT has arithmetic, gcds and factoring in several variables over this ring.

    Primes beyond a machine word are left out, because python-flint 0.9 fails to factor over them.
    """
    return base is QQ or base is ZZ or (isinstance(base, PrimeField) and base.fits_word)


def storage_for(base: Ring[Any], ordering: Ordering) -> Storage:
    if flint_knows(base) and (ordering.is_global or ordering.is_local):
        return (FlintStorage if ordering.is_global else ReversedStorage)(base, ordering)
    return SparseStorage(ordering)
