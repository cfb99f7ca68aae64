"""Domains whose primitives are supplied while Bezout runs, as a user's are. Their categories derive all else."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from typing import Any, cast

from bezout.categories import (
    ATTRIBUTES,
    AbelianGroup,
    AbelianMonoid,
    Division,
    Factorization,
    Field,
    Monoid,
    PolynomialFactorizationExplicit,
    Ring,
    SetCategory,
    UniqueFactorizationDomain,
    UnivariatePolynomials,
)
from bezout.categories.quotients import QuotientField
from bezout.categories.sets import multiple
from bezout.domains.construction import combined
from bezout.domains.fractions import fraction_field
from bezout.domains.univariate import univariate_polynomials
from bezout.errors import DivisionByZero, NotSupported, WrongType
from bezout.euclid.finite_factoring import cantor_zassenhaus
from bezout.euclid.square_free import square_free_part

_CONSTANTS = ("zero", "one", "characteristic", "size")
_DIVISIONS = ("try_divide", "divide", "quotient", "remainder")


class Member:
    """An element. Only the supplied operations know what its `content` means."""

    __slots__ = ("content", "domain")

    def __init__(self, domain: Any, content: Any) -> None:
        self.domain, self.content = domain, content

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Member) and self.domain is other.domain and self.domain.equal(self, other)

    def __hash__(self) -> int:
        """Equal elements may be stored in different ways."""
        return 0

    def __bool__(self) -> bool:
        return not (isinstance(self.domain, AbelianMonoid) and self.domain.is_zero(self))  # type: ignore[attr-defined]

    def __repr__(self) -> str:
        return str(self.domain.written(self))

    def __add__(self, other: Member) -> Any:
        return self.domain.add(self, other)

    def __sub__(self, other: Member) -> Any:
        return self._in_group().subtract(self, other)

    def __mul__(self, other: Member) -> Any:
        return self.domain.multiply(self, other)

    def __neg__(self) -> Any:
        return self._in_group().negate(self)

    def _in_group(self) -> Any:
        if not isinstance(self.domain, AbelianGroup):
            raise WrongType("the elements of this domain have no negatives.")
        return self.domain


class _Operation:
    """The supplier's operation of this name, or else the one that the categories derive. It is sought at first use."""

    def __set_name__(self, kind: type, name: str) -> None:
        self._name = name

    def __get__(self, domain: Supplied | None, kind: type) -> Any:
        if domain is None:
            return self
        name, found = self._name, domain.supplier(self._name)
        if found is None:
            found = getattr(super(Supplied, domain), name)
        elif name in _CONSTANTS:
            found = found()
        elif name in _DIVISIONS:
            found = _not_by_zero(found)
        vars(domain)[name] = found
        return found


def _not_by_zero(division: Callable[[Member, Member], Any]) -> Callable[[Member, Member], Any]:
    def guarded(a: Member, b: Member) -> Any:
        if not b:
            raise DivisionByZero
        return division(a, b)

    return guarded


class Supplied(SetCategory[Any]):
    claims: frozenset[str]
    """The names of its categories, among them those that have no class."""

    def __init__(self, supplier: Callable[[str], Callable[..., Any] | None]) -> None:
        """The supplier gives the operation of a name, or None. A constant is an operation without arguments."""
        self.supplier = supplier

    equal, less, written, random, size, element, index_of = (_Operation() for _ in range(7))
    zero, is_zero, add, negate, subtract, try_subtract, times = (_Operation() for _ in range(7))
    one, multiply, power, reciprocal, inverse, characteristic, from_int = (_Operation() for _ in range(7))
    scalars, scale, derivative, try_divide, leading_unit, gcd, factor = (_Operation() for _ in range(7))
    is_prime, square_free, euclidean_size, divide, quotient, remainder = (_Operation() for _ in range(6))
    lcm, is_unit, are_associates, ratio, extended_gcd, larger, smaller = (_Operation() for _ in range(7))
    terms, monomial, fraction, parts, irreducible_factors = (_Operation() for _ in range(5))


class _Additive(AbelianMonoid[Any]):
    def is_zero(self, a: Member) -> bool:
        return bool(a == self.zero)

    def subtract(self, a: Member, b: Member) -> Any:
        return a + -b


class _Multiplicative(Monoid[Any]):
    def reciprocal(self, a: Member) -> Any:
        if a == self.one:
            return a
        if self.size is None:
            raise NotSupported("this domain does not define `recip`, so its units are not known.")
        return next((b for b in map(self.element, range(self.size)) if a * b == self.one == b * a), None)


class _Ring(Ring[Any]):
    def from_int(self, n: int) -> Any:
        return multiple(self, n, self.one)

    def leading_unit(self, a: Member) -> Any:
        """Outside a field, nothing tells which associate to choose."""
        return a if a and isinstance(self, Field) else self.one


class _InModel:
    """An operation of polynomials that is computed in Bezout's own ring, to which they are taken term by term."""

    def __set_name__(self, kind: type, name: str) -> None:
        self._name = name

    def __get__(self, domain: Any, kind: type) -> Any:
        if domain is None:
            return self
        model = univariate_polynomials(domain.base, domain.variable)

        def back(a: Any) -> Any:
            if isinstance(a, Factorization):
                return Factorization(back(a.unit), tuple((back(p), e) for p, e in a.factors))
            if isinstance(a, Division):
                return Division(*map(back, a))
            return a if a is None or isinstance(a, int) else domain.from_terms(model.terms(a))

        return lambda *given: back(getattr(model, self._name)(*(model.from_terms(domain.terms(f)) for f in given)))


class _Polynomials(UnivariatePolynomials[Any, Any]):
    variable = "?"
    long_division, reciprocal, try_divide, leading_unit, gcd = (_InModel() for _ in range(5))
    divide, euclidean_size, factor, square_free, degree = (_InModel() for _ in range(5))

    def from_terms(self, terms: Iterable[tuple[int, Any]]) -> Any:
        return self.sum(self.monomial(c, k) for k, c in terms if c)

    def coefficient(self, f: Member, k: int) -> Any:
        return dict(self.terms(f)).get(k, self.base.zero)


class _FiniteField(Field[Any], PolynomialFactorizationExplicit[Any]):
    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        return cantor_zassenhaus(ring, square_free_part(ring, f))


class _Quotients(QuotientField[Any], PolynomialFactorizationExplicit[Any]):
    def irreducible_factors(self, ring: Any, f: Any) -> list[Any]:
        """They are those over Bezout's own field of fractions."""
        K = fraction_field(self.base)
        model: Any = univariate_polynomials(K, ring.variable)
        found = model.factor(model.mapped(ring, f, lambda a: K.fraction(*self.parts(a))))
        return [ring.mapped(model, p, lambda a: self.fraction(*K.parts(a))) for p, _ in found.factors]


def supplied_domain(
    categories: Collection[type],
    supplier: Callable[[str], Callable[..., Any] | None],
    claims: frozenset[str] = frozenset(),
    base: Any = None,
) -> Supplied:
    """A domain in these categories, which must include their ancestors. Polynomials and fractions have a base."""
    strongest = [kind for kind in categories if sum(issubclass(other, kind) for other in categories) == 1]
    strongest.sort(key=lambda kind: (-len(kind.__mro__), kind.__name__))
    mixins: list[type] = [_Polynomials] if UnivariatePolynomials in categories else []
    mixins += [mixin for mixin in (_Ring, _Additive) if mixin.__bases__[0] in categories]
    if Monoid in categories and all(
        getattr(kind, "reciprocal", Monoid.reciprocal) is Monoid.reciprocal for kind in strongest
    ):
        mixins.append(_Multiplicative)
    if Field in categories and "Finite" in claims:
        mixins.append(_FiniteField)
    elif (
        QuotientField in categories
        and base
        and isinstance(univariate_polynomials(base, "x"), UniqueFactorizationDomain)
    ):
        mixins.append(_Quotients)
    domain: Any = combined(Supplied, *mixins, *strongest)(supplier)
    domain.claims, domain.attributes = claims, claims & frozenset(ATTRIBUTES)
    if base:
        domain.base = base
    return cast(Supplied, domain)
