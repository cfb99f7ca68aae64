"""Coefficients on their way from one ring to another, and as the first entry of a `ringlist`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from bezout.categories import CommutativeRing, Field
from bezout.domains import QQ, ZZ, IntegersModulo, integers_modulo
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.languages.singular.coefficients.domains import residues, with_minpoly, with_parameters
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.values.types import BigInt, Coefficients, IntVec, List, Value
from bezout.polynomials import Polynomial, PolynomialRing


def coefficient_map(
    source: PolynomialRing, target: PolynomialRing, by_name: bool, given: Sequence[Polynomial] = ()
) -> Callable[[Any], Polynomial]:
    """The image of a coefficient under `imap`, which goes by names, or under `fetch` and maps, which go by position.

    The images of the parameters may be `given`.
    """
    old: Any = source.base
    new: Any = target.base
    if old is new and not given:
        return target.constant
    if not kind_of(old).is_exact:
        return _float_map(old, target)
    if not kind_of(old).names:
        return number_map(old, target)

    from bezout.domains.extensions.conway import ConwayField
    from bezout.polynomials.parameters import as_quotient, specialised

    if isinstance(old, ConwayField) and isinstance(new, ConwayField) and not given:
        return lambda c: target.constant(new.embedded(old, c))
    scalar = number_map(as_quotient(old, old.one)[0].ring.base, target)
    names, parameters = kind_of(old).names, kind_of(new).parameters
    images = [variable_by_name(target, name) for name in names]
    if given or (not by_name and kind_of(new).is_exact):
        images = [*(given or map(target.constant, parameters)), *[target.zero] * len(names)][: len(names)]

    def image(c: Any) -> Polynomial:
        quotient = as_quotient(old, c)
        lost = [names[i] for f in quotient for i in f.variables() if not images[i]]
        if lost and kind_of(old).minpoly:  # Zero is no root of it.
            raise BadValue(f"the algebraic number `{lost[0]}` has no image in this ring.")
        return specialised(target, quotient, images, scalar)

    return image


def number_map(old: Any, target: PolynomialRing) -> Callable[[Any], Polynomial]:
    """From Q, Z or Z/n. A residue is the least integer that is not negative; but an element of a prime field is the one
    nearest to zero, unless it goes to Z."""
    new = kind_of(target.base)
    if old is QQ:
        return lambda c: target.constant(new.exact_quotient(new.base.from_int(int(c.p)), new.base.from_int(int(c.q))))
    if target.base is ZZ or not isinstance(old, Field):
        return lambda c: target.from_int(int(c))
    return lambda c: target.from_int(kind_of(old).to_int(c))


def _float_map(old: Any, target: PolynomialRing) -> Callable[[Any], Polynomial]:
    from bezout.domains.numbers.floats import ComplexFloats, Floats

    new, rational = target.base, number_map(QQ, target)

    def image(c: Any) -> Polynomial:
        if isinstance(new, ComplexFloats):
            return target.constant(new.from_parts(c.real, c.imaginary))
        if old.significant_parts(c)[1] and not isinstance(new, Floats):
            raise BadValue("a coefficient is not real, and this ring has no place for it.", "Take its `repart` first.")
        return target.constant(new.from_parts(c.real)) if isinstance(new, Floats) else rational(old.to_rational(c))

    return image


def common_coefficients(a: CommutativeRing[Any], b: CommutativeRing[Any]) -> CommutativeRing[Any]:
    """The coefficients of a sum of rings: Q gives way to every field, and a prime field to its extensions."""
    for small, large in ((a, b), (b, a)):
        is_prime_field = small is QQ or (isinstance(small, Field) and not kind_of(small).names and small.size)
        fits = isinstance(large, Field) and small.characteristic in (0, large.characteristic)
        if small is large or (is_prime_field and fits):
            return large
    raise NotSupported(f"a sum of rings over {kind_of(a).declaration} and {kind_of(b).declaration} is not supported.")


def variable_by_name(target: PolynomialRing, name: str) -> Polynomial:
    """The image under `imap` of a variable or a parameter: what has its name in the target, and otherwise zero."""
    kind = kind_of(target.base)
    if name in kind.names:
        return target.constant(kind.parameters[kind.names.index(name)])
    return target.generators[target.names.index(name)] if name in target.names else target.zero


def coefficients_as_entry(ring: PolynomialRing) -> Value:
    base: Any = ring.base
    kind = kind_of(base)
    if not kind.is_exact:
        return List([0, List([base.digits, base.guard]), *kind.names])
    if kind.names:
        from bezout.domains.extensions.conway import ConwayField

        size, minpoly = (base.size, base.zero) if isinstance(base, ConwayField) else (base.characteristic, kind.minpoly)
        ordering = List([List(["lp", IntVec([1] * len(kind.names))])])
        return List([size, List(list(kind.names)), ordering, Ideal.of(ring, [ring.constant(minpoly)])])
    if base is ZZ:
        return List(["integer"])
    if isinstance(base, IntegersModulo) and base is not integers_modulo(base.characteristic):
        given: Any = base
        return List(["integer", List([BigInt(given.radix), given.exponent])])
    return ring.characteristic


def name_in_entry(entry: Value) -> str:
    """In a ring's list a variable may stand for its name."""
    if isinstance(entry, Polynomial) and entry in entry.ring.generators:
        return entry.ring.names[entry.variables()[0]]
    return entry if isinstance(entry, str) else ""


def coefficients_from_entry(entry: Value) -> CommutativeRing[Any]:
    match entry:
        case Coefficients(base):
            return base
        case 0:
            return QQ
        case int() if 1 < entry < 2**31 and isinstance(field := integers_modulo(entry), Field):
            return field
        case List(["integer"]):
            return ZZ
        case List(["integer", List([int() | BigInt() as radix, int() as exponent])]):
            return residues(int(radix), exponent)
        case List(["integer", List([int() | BigInt() as modulus])]):
            return residues(int(modulus))
        case List([0, List([int() as digits, int() as guard]), *unit]) if list(map(type, unit)) in ([], [str]):
            from bezout.languages.singular.coefficients.floats import declared_floats

            return declared_floats([digits, guard], unit[0] if unit else None)
        case List([int() | Coefficients() as ground, List(names), List(), Ideal() as relations]) if names and all(
            names := list(map(name_in_entry, names))
        ):
            below = ground.base if isinstance(ground, Coefficients) else integers_modulo(ground) if ground else QQ
            base = with_parameters(below, names)
            match [f for f in relations.generators if f]:
                case []:
                    return base
                case [f] if f.is_constant:
                    return with_minpoly(base, f.ring.base, f.leading_coefficient)
    raise BadValue(
        "the first entry of a ring's list does not describe any coefficients.",
        "It is 0, a prime, or a list such as `ringlist` gives for other coefficients.",
    )
