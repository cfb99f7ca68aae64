"""What rings of polynomials have in common, however they store their elements and name their variables."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from bezout.categories.rings import Ring

Exponents = tuple[int, ...]
Term = tuple[Exponents, Any]


class Notation(NamedTuple):
    """A way to write elements as polynomials over `base` in `size` variables.

    `from_terms` is a homomorphism of rings, so whatever takes no division can be computed on the polynomials.
    """

    base: Ring[Any]
    size: int
    terms: Callable[[Any], list[Term]]
    from_terms: Callable[[list[Term]], Any]


class HasTerms(ABC):
    """A ring of polynomials, in one variable or in several."""

    @abstractmethod
    def notation(self, polynomials: Iterable[Any]) -> Notation:
        """Terms over the ring of coefficients, with exponents for at least the variables of these polynomials."""
