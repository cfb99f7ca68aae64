"""The addition and multiplication tables of a Euclidean domain modulo one of its elements."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from operator import add, mul
from random import Random
from typing import Any

from bezout import limits
from bezout.categories import EuclideanDomain, UnivariatePolynomials
from bezout.domains import ZZ
from bezout.domains.extensions.complexes import GaussianIntegers
from bezout.domains.flint_support.values import hashable
from bezout.domains.supplied import Supplied
from bezout.errors import BadValue, NotSupported
from bezout.euclid.residue_classes import ResidueClasses, Table
from bezout.teaching.arguments import check_modulus
from bezout.teaching.record import Part, Record, elements, grid

LARGEST_RING = 256
_DRAWS = 40


@dataclass(frozen=True)
class OperationTables(Record):
    """The tables hold positions in `residues`, which starts with 0."""

    domain: EuclideanDomain[Any]
    modulus: Any
    residues: tuple[Any, ...]
    sums: Table
    products: Table

    @property
    def zero_divisors(self) -> list[int]:
        return [i for i, row in enumerate(self.products) if i and 0 in row[1:]]

    def parts(self) -> dict[str, Part]:
        domain, residues, zero_divisors = self.domain, self.residues, self.zero_divisors
        return {
            "elements": elements(domain, residues),
            "sums": grid(domain, ([residues[k] for k in row] for row in self.sums)),
            "products": grid(domain, ([residues[k] for k in row] for row in self.products)),
            "zeroDivisors": elements(domain, (residues[i] for i in zero_divisors)),
            "isField": not zero_divisors,  # A finite integral domain is a field.
        }


def operation_tables(domain: EuclideanDomain[Any], m: Any) -> OperationTables:
    check_modulus(domain, m)
    if isinstance(domain, Supplied) or isinstance(getattr(domain, "base", None), Supplied):
        classes = ResidueClasses(domain, m, _generators(domain), LARGEST_RING)
        return OperationTables(domain, domain.normal(m), tuple(classes.residues), *classes.tables())
    residues = _residues(domain, m)
    position = {hashable(a): i for i, a in enumerate(residues)}

    def table(operation: Callable[[Any, Any], Any]) -> Table:
        return tuple(
            tuple(position[hashable(domain.remainder(operation(a, b), m))] for b in residues) for a in residues
        )

    return OperationTables(domain, domain.normal(m), tuple(residues), table(add), table(mul))


def _generators(domain: EuclideanDomain[Any]) -> list[Any]:
    """Of a user's domain, nothing is known but the elements that can be drawn from it."""
    rng = Random(0)
    if isinstance(domain, UnivariatePolynomials):
        return [*(domain.constant(domain.base.random(rng)) for _ in range(_DRAWS)), domain.x]
    return [domain.random(rng) for _ in range(_DRAWS)]


def _check_size(size: int) -> None:
    limits.check(size, LARGEST_RING, "elements in a table of operations")


def _residues(domain: EuclideanDomain[Any], m: Any) -> list[Any]:
    """Each possible remainder once, in the order of counting."""
    if domain is ZZ:
        _check_size(abs(m))
        return [domain.from_int(k) for k in range(abs(m))]
    if isinstance(domain, GaussianIntegers):  # The lattice (m) has a rectangle of this height as a fundamental domain.
        size, height = domain.euclidean_size(m), int(ZZ.gcd_of(domain.coordinates(m)))
        _check_size(size)
        points = product(range(height), range(size // height))
        return [domain.remainder(domain.complex(a, b), m) for b, a in points]
    if not isinstance(domain, UnivariatePolynomials):
        raise NotSupported("`operationTables` is supported only modulo integers, Gaussian integers and polynomials.")
    if domain.base.size is None:
        raise BadValue(
            "over an infinite field there are infinitely many residues.",
            "Take coefficients in a finite field, such as the integers modulo 3.",
        )
    _check_size(domain.base.size ** min(domain.degree(m), LARGEST_RING))
    digits = [domain.base.element(k) for k in range(domain.base.size)]
    return [domain.from_terms(enumerate(reversed(word))) for word in product(digits, repeat=domain.degree(m))]
