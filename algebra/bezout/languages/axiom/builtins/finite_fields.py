"""What only finite fields have."""

from __future__ import annotations

from typing import Any

from bezout.categories import E, Field
from bezout.domains import ResidueRing
from bezout.domains.extensions import finite_fields
from bezout.errors import BadValue
from bezout.euclid import numbers
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values.types import Type

_FINITE = "FiniteFieldCategory"


@builtin("order", "D -> PositiveInteger", _FINITE, example="order(2 :: PF 7)")
def order(D: Field[E], a: E) -> int:
    """The least n > 0 with a^n = 1."""
    return numbers.multiplicative_order(D, a)


@builtin("primitive?", "D -> Boolean", _FINITE, example="primitive?(3 :: PF 7)")
def is_primitive(D: Any, a: E) -> Any:
    """Whether its powers are all the units."""
    return a and order(D, a) == D.size - 1


@builtin("primitiveElement", "() -> D", _FINITE, example="primitiveElement()$PF 7")
def primitive_element(D: Field[E]) -> Any:
    """The first element whose powers are all the units."""
    return numbers.primitive_element(D)


@builtin("discreteLog", "D -> NonNegativeInteger", _FINITE, example="discreteLog(2 :: PF 7)")
def logarithm(D: Field[E], a: E) -> int:
    """The power of the `primitiveElement` that it is."""
    return numbers.discrete_logarithm(D, numbers.primitive_element(D), a)


@builtin("Frobenius", "D -> D", _FINITE, example="Frobenius(generator()$FF(2, 3))")
@builtin("Frobenius", "(D, NonNegativeInteger) -> D", _FINITE)
def frobenius(T: Type, a: E, n: int = 1) -> E:
    """a^q, or a^(q^n), where q is the size of the field below."""
    return a and T.domain.power(a, pow(T.base.domain.size, n, T.domain.size - 1))


@builtin("charthRoot", "D -> D", _FINITE, example="charthRoot(generator()$FF(2, 3))")
def characteristic_root(D: Any, a: E) -> Any:
    """The p-th root, where p is the characteristic."""
    return D.power(a, D.size // D.characteristic)


@builtin("degree", "D -> PositiveInteger", _FINITE)
def degree_over_base(D: Field[E], a: E) -> int:
    """In a finite field, that of its minimal polynomial over the field below."""
    return len(list(finite_fields.conjugates(D, a))) if isinstance(D, ResidueRing) else 1


@builtin("sqrt", "D -> D", _FINITE)
def square_root(D: Field[E], a: E) -> E:
    """In a finite field, the root that comes first."""
    if (root := finite_fields.square_root(D, a)) is None:
        raise BadValue("this element is not a square in its field.")
    return root


@builtin(
    "createIrreduciblePoly",
    "PositiveInteger -> SparseUnivariatePolynomial D",
    _FINITE,
    example="createIrreduciblePoly(4)$FFPOLY(PF 2)",
)
def irreducible(D: Field[E], n: int) -> Any:
    """The first monic irreducible polynomial of this degree."""
    return finite_fields.first_irreducible(D, n)


@builtin(
    "createPrimitivePoly",
    "PositiveInteger -> SparseUnivariatePolynomial D",
    _FINITE,
    example="createPrimitivePoly(2)$FFPOLY(PF 7)",
)
def primitive(D: Field[E], n: int) -> Any:
    """The first one whose root generates all units of the extension."""
    return finite_fields.first_primitive(D, n)
