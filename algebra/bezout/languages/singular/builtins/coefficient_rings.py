"""`cring`: the coefficients of a ring, as a value."""

from __future__ import annotations

from bezout.categories import Field
from bezout.domains import ZZ, integers_modulo
from bezout.errors import BadValue
from bezout.languages.singular.coefficients.domains import residues
from bezout.languages.singular.coefficients.transfer import coefficients_as_entry
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.ring_lists import as_list
from bezout.languages.singular.values.types import BigInt, Coefficients, List, Ring, Value
from bezout.polynomials import Ordering, polynomial_ring


@builtin("cring", example="cring k = ZZ/7; ring r = k[x,y]; r; ring s = QQ,t,lp;")
def to_cring(k: Coefficients) -> Coefficients:
    """The type of QQ, ZZ and ZZ/n. Such a k declares a ring, and k[x,y] is the one with the ordering dp."""
    return k


@operator("/")
def modulo(k: Coefficients, n: int | BigInt) -> Coefficients:
    """With an `int` it is a prime field, or has a power of 2 as its modulus, if it can."""
    if k.base is not ZZ:
        raise BadValue("only `ZZ` can be divided by a modulus.")
    if type(n) is int and 1 < n < 2**31 and isinstance(field := integers_modulo(n), Field):
        return Coefficients(field)
    is_power = type(n) is int and n > 0 and n.bit_count() == 1
    return Coefficients(residues(2, n.bit_length() - 1) if is_power else residues(int(n)))


@operator("==")
def equal(a: Coefficients, b: Coefficients) -> int:
    return int(a.base is b.base)


@operator("!=")
def unequal(a: Coefficients, b: Coefficients) -> int:
    return 1 - equal(a, b)


@builtin("Float", example="ring r = Float(20),x,dp; 1/3;")
def floats(digits: int = 6, guard: int | None = None) -> Coefficients:
    """The `cring` of real numbers that are shown with so many digits, and carry so many more."""
    from bezout.languages.singular.coefficients.floats import declared_floats

    return Coefficients(declared_floats([digits, digits if guard is None else guard], None))


@builtin("ring_list", example="ring r = 7,(x,y),dp; list l = ring_list(r); l[1]; l[1] = QQ; def s = ring(l); s;")
def ring_list(state: State, r: Ring) -> List:
    """The list that `ringlist` gives, with a `cring` as its first entry."""
    return List([Coefficients(r.algebra.base), *as_list(r, state.algebra("`ring_list`")).items[1:]])


@builtin("ring_list")
def coefficient_list(state: State, k: Coefficients) -> Value:
    """The first entry of the `ringlist` of a ring over k."""
    is_current = state.ring and state.algebra().base is k.base
    return coefficients_as_entry(
        state.algebra() if is_current else polynomial_ring(k.base, ("@",), Ordering.simple("dp", 1))
    )
