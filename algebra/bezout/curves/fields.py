"""The fields that curves are computed over, and the way into them from the coefficients that a user has."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

from bezout.categories import Field
from bezout.domains import QQ, ZZ
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.fractions import Fractions
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import NotSupported
from bezout.polynomials.named_terms import from_named_terms, is_polynomial_ring, named_terms, variables_in
from bezout.polynomials.parameters import RationalFunctions, rational_functions

Map = Callable[[Any], Any]


@dataclass(frozen=True)
class Coefficients:
    """The `field` is the `given` one, or the part of it that has the radicals or the parameters that occur.

    All algebraic numbers together are not a field to factor over, since no point would have conjugates there.
    """

    given: Any
    field: Any
    radicals: tuple[Any, ...] = ()

    @property
    def parameters(self) -> tuple[str, ...]:
        return self.field.names if isinstance(self.field, RationalFunctions) else ()

    @property
    def into(self) -> Map:
        found: Map = AN.subfield(self.radicals)[1] if self.given is AN else self._between(self.given, self.field)
        return found

    @property
    def back(self) -> Map:
        found: Map = AN.subfield(self.radicals)[2] if self.given is AN else self._between(self.field, self.given)
        return found

    def _between(self, source: Any, target: Any) -> Map:
        if source is target:
            return lambda c: c
        values = {name: parameter(target, name) for name in self.parameters}
        return lambda c: value_at(source, c, target, values)


def coefficients_for(function: str, given: Any, numbers: Sequence[Any]) -> Coefficients:
    """For a computation that starts from these numbers."""
    if given is QQ or isinstance(given, PrimeField) or (isinstance(given, ExtensionField) and given.absolute_degree):
        return Coefficients(given, given)
    if given is AN:
        radicals = tuple(c for c in numbers if c.tower)
        return Coefficients(given, AN.subfield(radicals)[0], radicals)
    if isinstance(given, Fractions) and is_polynomial_ring(given.base):
        below = given.base.base  # type: ignore[attr-defined]
        if below in (ZZ, QQ) or isinstance(below, PrimeField):
            prime_field = below if given.characteristic else QQ
            names = sorted({x for c in numbers for h in given.parts(c) for x in variables_in(given.base, h)})
            return Coefficients(given, rational_functions(prime_field, tuple(names)) if names else prime_field)
    raise NotSupported(
        f"`{function}` is not supported over these coefficients.",
        "Work over the rationals, a number field or a finite field, or with parameters over Q or a prime field.",
    )


def parameter(field: Any, name: str) -> Any:
    """The element with this name of a field of fractions of polynomials."""
    return field.embed(from_named_terms(field.base, [(((name, 1),), field.base.base.one)]))


def value_at(source: Any, c: Any, target: Field[Any], values: Mapping[str, Any]) -> Any:
    """A rational function, or an element of a prime field, with elements of the target for its parameters."""

    def number(a: Any) -> Any:
        if target.characteristic:
            return target.from_int(int(a))
        return target.quotient(target.from_int(int(a.numerator)), target.from_int(int(a.denominator)))

    def polynomial(h: Any) -> Any:
        terms = named_terms(source.base, h)
        return target.sum(number(a) * target.product(target.power(values[x], e) for x, e in m) for m, a in terms)

    return target.quotient(*map(polynomial, source.parts(c))) if isinstance(source, Fractions) else number(c)


def symbols_of(field: Any) -> list[str]:
    """The names that the elements of a field are written with, as far as they are known beforehand."""
    if isinstance(field, ExtensionField):
        return [field.polynomials.variable, *symbols_of(field.base)]
    return list(field.names) if isinstance(field, RationalFunctions) else []


def small_elements(field: Any) -> Iterator[Any]:
    """Distinct elements, the simplest first: all of a finite field, and infinitely many of any other."""
    if field.size:
        return map(field.element, range(field.size))
    if p := field.characteristic:
        t = field.generators[0]
        return (
            field.sum(field.from_int(n // p**k) * field.power(t, k) for k in range(n.bit_length())) for n in count()
        )
    return (field.from_int(c) for n in count() for c in dict.fromkeys((n, -n)))


def sort_key(field: Any, c: Any) -> Any:
    """A fixed order of the elements, which for rational numbers is that of their size."""
    if field.size:
        return field.index_of(c)
    if isinstance(field, ExtensionField):
        return [sort_key(field.base, a) for a in reversed(field.coordinates(c))]
    return c if field is QQ else [[(a, int(k)) for a, k in h.terms()] for h in reversed(field.parts(c))]


def check_perfect(function: str, field: Any) -> None:
    if field.characteristic and not field.size:
        raise NotSupported(
            f"`{function}` is not supported with a parameter in characteristic {field.characteristic}, "
            "where the field is not perfect.",
            "Put a number for the parameter, or work in characteristic 0.",
        )
