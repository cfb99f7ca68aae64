"""Substituting for a parameter, and differentiating by one."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from bezout.errors import BadValue
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.transfer import number_map
from bezout.polynomials import Polynomial


def parameter_index(a: Polynomial) -> int | None:
    """The index of the parameter that a is, if it is one."""
    kind = kind_of(a.ring.base)
    is_parameter = kind.is_exact and a.is_constant and a.leading_coefficient in kind.parameters
    return kind.parameters.index(a.leading_coefficient) if is_parameter else None


def substitution(i: int, value: Polynomial) -> Callable[[Polynomial], Polynomial]:
    """Put a value for the parameter i. With a `minpoly`, that is done in the coefficients as they are printed."""
    from bezout.polynomials.parameters import as_quotient, specialised

    ring = value.ring
    base: Any = ring.base
    images = [value if j == i else ring.constant(a) for j, a in enumerate(kind_of(base).parameters)]
    scalar = number_map(as_quotient(base, base.one)[0].ring.base, ring)
    return lambda f: ring.sum(
        specialised(ring, as_quotient(base, c), images, scalar) * ring.monomial(a) for a, c in f.terms()
    )


def derivation(base: Any, i: int) -> Callable[[Polynomial], Polynomial]:
    """The partial derivative by the parameter i."""
    if kind_of(base).minpoly:
        raise BadValue("an algebraic number is a constant, and nothing can be differentiated by it.")
    return lambda f: f.ring.from_terms((a, base.derivative(c, i)) for a, c in f.terms())
