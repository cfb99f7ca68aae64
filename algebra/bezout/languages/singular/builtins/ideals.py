"""`ideal`, as a list of generators."""

from __future__ import annotations

from itertools import combinations_with_replacement

from bezout import limits
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.singular.builtins.integers import check_exponent
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import polynomial_entries
from bezout.languages.singular.values.types import Ring, Value
from bezout.polynomials import Polynomial


def _or_one(i: Ideal) -> Ideal:
    """Under a local ordering, too, a sum or a product with a unit among its generators is just 1."""
    has_unit = not i.ring.ordering.is_global and any(map(QuotientRing(i.ring).is_unit, i.generators))
    return Ideal.of(i.ring, [i.ring.one]) if has_unit else i


@operator("+")
def plus(i: Ideal, j: Ideal) -> Ideal:
    return _or_one(i + j)


@operator("*")
def scaled(i: Ideal, f: Polynomial) -> Ideal:
    return i.map(lambda g: g * f)


@operator("*")
def scaled_from_left(f: Polynomial, i: Ideal) -> Ideal:
    return scaled(i, f)


@operator("*")
def times(i: Ideal, j: Ideal) -> Ideal:
    limits.check_entries(len(i.generators) * len(j.generators))
    return _or_one(i * j)


@operator("^")
def power(i: Ideal, n: int) -> Ideal:
    check_exponent(n)
    limits.check_entries(limits.choose(size(i) + n - 1, n) * n)
    return Ideal.of(i.ring, dict.fromkeys((i**n).generators))


@builtin("ideal", example="ring r = 0,(x,y),dp; ideal I = x2, xy; I; I[2];")
def to_ideal(state: State, *generators: Value) -> Ideal:
    """The type of ideals, each a list of generators."""
    if len(generators) == 1 and isinstance(ring := generators[0], Ring):
        if ring.algebra is not state.algebra("`ideal`"):
            raise BadValue("the ideal of a quotient ring can be had only in a ring with the same variables.")
        return Ideal.of(ring.algebra, ring.relations, is_basis=True)
    if len(generators) == 1 and isinstance(generators[0], Ideal):
        return generators[0]
    return Ideal.of(state.algebra("`ideal`"), polynomial_entries(state, generators))


@builtin("size")
def size(i: Ideal) -> int:
    """The number of generators that are not zero."""
    return sum(map(bool, i.generators))


@builtin("ncols", example="ring r = 0,(x,y),dp; ncols(ideal(x,0,y));")
def ncols(i: Ideal) -> int:
    """The number of generators, zeros included."""
    return len(i.generators)


@builtin("maxideal", example="ring r = 0,(x,y),dp; maxideal(2);")
def maxideal(state: State, degree: int) -> Ideal:
    """The ideal of all monomials of this degree."""
    ring = state.algebra("`maxideal`")
    n, d = len(ring.names), max(degree, 0)
    check_exponent(d)
    limits.check_entries(limits.choose(n + d - 1, d) * d)
    choices = combinations_with_replacement(range(n), d)
    generators = tuple(Polynomial.of_sorted(ring, [(tuple(map(c.count, range(n))), ring.base.one)]) for c in choices)
    return Ideal(ring, generators[::-1] if d > 1 else generators)


@builtin("jacob", example="ring r = 0,(x,y),dp; jacob(x3+xy2);")
def jacob(f: Polynomial) -> Ideal:
    """The ideal of the partial derivatives."""
    return Ideal.of(f.ring, map(f.derivative, range(len(f.ring.names))))


@builtin("simplify", example="ring r = 0,(x,y),dp; simplify(ideal(2x, 0, x, y), 1+2+4);")
def simplify_polynomial(f: Polynomial, flags: int) -> Polynomial:
    """With 1 among the flags, the monic multiple."""
    return simplify(Ideal(f.ring, (f,)), flags & 1).generators[0]


@builtin("simplify")
def simplify(i: Ideal, flags: int) -> Ideal:
    """The flags are a sum. 1 makes the generators monic, and 2 drops zeros. These replace a generator by zero: 4 if it
    equals an earlier one, 8 if it is a multiple by a number, 16 if it has the same leading monomial, and 32 if another
    one's leading monomial divides its own."""
    from bezout.languages.singular.builtins import modules  # Its overloads must be declared after those for ideals.

    return Ideal.of(i.ring, modules.simplify(Module.of_ideal(i), flags).ideal.generators, i.is_basis)
