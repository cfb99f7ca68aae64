"""The arithmetic of vectors."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from bezout.categories import E, Field, Ring
from bezout.errors import BadValue
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values.types import Member


def paired(u: Sequence[Member], v: Sequence[E]) -> Iterator[tuple[Member, E]]:
    if len(u) != len(v):
        raise BadValue(f"the vectors have {len(u)} and {len(v)} entries.")
    return zip(u, v, strict=True)


@builtin("+", "(Vector D, Vector D) -> Vector D", "AbelianSemiGroup")
def add_vectors(u: Sequence[E], v: Sequence[E]) -> Iterable[E]:
    return (a + b for a, b in paired(u, v))


@builtin("-", "(Vector D, Vector D) -> Vector D", "AbelianGroup")
def subtract_vectors(u: Sequence[E], v: Sequence[E]) -> Iterable[E]:
    return (a - b for a, b in paired(u, v))


@builtin("-", "Vector D -> Vector D", "AbelianGroup")
def negate_vector(v: Sequence[E]) -> Iterable[E]:
    return (-a for a in v)


@builtin("*", "(D, Vector D) -> Vector D", "Monoid")
def scale_vector(a: E, v: Sequence[E]) -> Iterable[E]:
    return (a * b for b in v)


@builtin("*", "(Vector D, D) -> Vector D", "Monoid")
def scale_vector_from_right(v: Sequence[E], a: E) -> Iterable[E]:
    return (b * a for b in v)


@builtin("/", "(Vector D, D) -> Vector D", "Field")
def divide_vector(D: Field[E], v: Sequence[E], a: E) -> Iterable[E]:
    return scale_vector(D.inverse(a), v)


@builtin("dot", "(Vector D, Vector D) -> D", "Ring", example="dot(vector [1, 2], vector [3, 4])")
def dot(D: Ring[E], u: Sequence[E], v: Sequence[E]) -> E:
    """The sum of the products of the entries."""
    return D.sum(a * b for a, b in paired(u, v))


@builtin("cross", "(Vector D, Vector D) -> Vector D", "Ring", example="cross(vector [1, 0, 0], vector [0, 1, 0])")
def cross(u: Sequence[E], v: Sequence[E]) -> Iterable[E]:
    """The cross product."""
    if len(u) != 3 or len(v) != 3:
        raise BadValue("a cross product needs vectors of three entries.")
    return (u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2] for i in range(3))
