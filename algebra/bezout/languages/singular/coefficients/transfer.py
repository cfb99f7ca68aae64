"""Coefficients on their way from one ring to another, and as the first entry of a `ringlist`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from bezout.categories import CommutativeRing, Field
from bezout.domains import QQ, IntegersModulo, integers_modulo
from bezout.errors import BadValue, NotSupported
from bezout.languages.singular.values import Value
from bezout.polynomials import Polynomial, PolynomialRing


def coefficient_map(source: PolynomialRing, target: PolynomialRing, by_name: bool) -> Callable[[Any], Polynomial]:
    """The image of a coefficient under `imap`, which goes by names, or under `fetch` and maps, which go by position."""
    old, new = source.base, target.base
    if old is new:
        return target.constant
    if isinstance(old, IntegersModulo):
        return lambda c: target.from_int(old.balanced(c))
    if old is QQ and isinstance(new, Field):
        return lambda c: target.constant(new.quotient(new.from_int(int(c.p)), new.from_int(int(c.q))))
    raise NotSupported("there is no map between the coefficients of these two rings.")


def variable_by_name(target: PolynomialRing, name: str) -> Polynomial:
    """The image under `imap` of a variable: what has its name in the target, and otherwise zero."""
    return target.generators[target.names.index(name)] if name in target.names else target.zero


def coefficients_as_entry(ring: PolynomialRing) -> Value:
    return ring.characteristic


def coefficients_from_entry(entry: Value) -> CommutativeRing[Any]:
    if entry == 0:
        return QQ
    if isinstance(entry, int) and entry > 1 and isinstance(field := integers_modulo(entry), Field):
        return field
    raise BadValue("the first entry of a ring's list must be 0 or a prime.")
