"""The domains that a declaration or a ring's list can ask for. Each is imported when it is first needed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout import limits
from bezout.categories import CommutativeRing, Field
from bezout.domains import QQ, ZZ, IntegersModulo
from bezout.errors import BadValue
from bezout.languages.singular.syntax.reserved import RESERVED


def residues(radix: int, exponent: int = 1) -> CommutativeRing[Any]:
    from bezout.domains.numbers.integer_residues import integer_residues

    return integer_residues(radix, exponent)


def with_parameters(base: CommutativeRing[Any], names: Sequence[str]) -> CommutativeRing[Any]:
    """Over a prime field the parameters are free. Z/p^n stands for the field of p^n elements, with one generator."""
    if not names:
        return base
    if not (base is QQ or isinstance(base, IntegersModulo)):
        raise BadValue("parameters can be added only to the rationals or to a prime field.")
    limits.check(len(names), limits.VARIABLES, "parameters")
    if reserved := RESERVED.intersection(names):
        raise BadValue(f"`{min(reserved)}` is a reserved word, and cannot be a parameter.")
    if len(set(names)) < len(names):
        raise BadValue(f"the parameter `{max(names, key=names.count)}` is named twice.")
    if base.characteristic >= 2**31:
        raise BadValue("a characteristic must be less than 2^31.")
    if isinstance(base, Field):
        from bezout.polynomials.parameters import rational_functions

        return rational_functions(base, tuple(names))
    from bezout.domains.extensions.conway import conway_field

    (p, n), *others = ZZ.factor(ZZ.from_int(base.characteristic)).factors
    if others:
        raise BadValue(f"there is no field of {base.characteristic} elements, since that is not a power of a prime.")
    if len(names) > 1:
        raise BadValue(f"the field of {base.characteristic} elements has just one parameter, its generator.")
    return conway_field(int(p), n, names[0])


def with_minpoly(base: CommutativeRing[Any], field: Any, minpoly: Any) -> CommutativeRing[Any]:
    """Make the one free parameter of `base` a root of `minpoly`, which is an element of `field`."""
    from bezout.domains.extensions.residues import ExtensionField
    from bezout.polynomials.parameters import RationalFunctions, algebraic_extension, as_quotient

    if isinstance(base, ExtensionField):
        raise BadValue("this ring has a `minpoly` already.", "Declare the ring again first.")
    if not isinstance(base, RationalFunctions) or len(base.names) > 1:
        raise BadValue("only a ring with one parameter can have a `minpoly`.")
    if not isinstance(field, RationalFunctions | ExtensionField) or field.characteristic != base.characteristic:
        raise BadValue("a `minpoly` must be a polynomial in a parameter, over the same prime field.")
    above, below = as_quotient(field, minpoly)
    if not below.is_constant or len(above.variables()) > 1:
        raise BadValue("a `minpoly` must be a polynomial in one parameter.")
    return algebraic_extension(base.prime_field, base.names[0], above)
