"""Types that describe a ring of polynomials by its coefficients, exponents and variables, as FriCAS's library does."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from bezout.errors import WrongType
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, converter
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Constructor, Type, Value
from bezout.layout import Notation
from bezout.layout.nodes import Node, row


class Package(Constructor):
    """It has no values, and stands after `$`."""


class _SuchThat(Constructor):
    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return row(layout(T.arguments[0], a[0], notation), "∣", layout(T.arguments[1], a[1], notation))

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return ""


class _DirectProducts(Constructor):
    """A value is converted to a Vector wherever one is needed."""

    def __init__(self, names: str, parameters: str, blocks: Callable[..., Any], order: str) -> None:
        def build(*arguments: Any) -> Any:
            from bezout.domains.containers.aggregates import aggregate
            from bezout.domains.containers.direct_products import DirectProducts

            return aggregate(DirectProducts, arguments[-1], blocks(*arguments[:-1]))

        super().__init__(names, parameters, build, f"Vectors of this length, ordered {order}.")

    def contains(self, T: Type, S: Type) -> bool | None:
        is_wider = T.constructor is c.Vector or (T.constructor is self and T.arguments[:-1] == S.arguments[:-1])
        return contains(T.base, S.base) if S.constructor is self and is_wider else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if not all(U.constructor in (c.List, c.Vector) or isinstance(U.constructor, _DirectProducts) for U in (S, T)):
            return None

        def entries(a: Sequence[Any]) -> Chain:
            if isinstance(T.constructor, _DirectProducts) and len(a) != T.arguments[0]:
                raise Inconvertible
            return Chain(map(converter(S.base, T.base), a))

        return entries

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return layout(c.Vector(T.base), a, notation)

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return iter(c.members(value))

    def element(self, run: Any, value: Value, indices: Sequence[Value]) -> Value:
        found: Value = run.builtin("elt", Value(c.Vector(value.type.base), value.raw), *indices)
        return found


def _split(n: int, k: int) -> tuple[tuple[str, int], ...]:
    if k >= n:
        raise WrongType("the first block must be shorter than the whole vector.")
    return ("dp", k), ("dp", n - k)


SuchThat = _SuchThat("SuchThat SUCH", "type type", doc="A value together with the condition that defines it.")
DIRECT_PRODUCTS = Lexicographic, Graded, _ = (
    _DirectProducts("DirectProduct DIRPROD", "number SetCategory", lambda n: (("lp", n),), "lexicographically"),
    _DirectProducts("HomogeneousDirectProduct HDP", "number SetCategory", lambda n: (("dp", n),), "as in HDMP"),
    _DirectProducts("SplitHomogeneousDirectProduct SHDP", "number number SetCategory", _split, "in two such blocks"),
)


def described(P: Type) -> tuple[Type, Type, Type, Type]:
    """The coefficients, the exponents and the variables of a type of polynomials, and then that type."""
    if P.constructor is c.Polynomial:
        return P.base, c.Exponents(c.SYMBOL), c.SYMBOL, P
    if P.constructor not in c.ORDERED_POLYNOMIALS:
        raise WrongType(f"a type of polynomials in several variables is needed here, and this is {P}.")
    V, kind = (
        c.Variables(names := c.adjoined(P)),
        {c.Distributed: Lexicographic, c.Homogeneous: Graded}.get(P.constructor),
    )
    E = P.arguments[2] if P.constructor is c.General else kind(len(names), c.NNI) if kind else c.Exponents(V)
    return P.base, E, V, P


def check_description(constructor: Constructor, arguments: Sequence[Any]) -> None:
    if (right := described(arguments[3])) != tuple(arguments[:4]):
        raise WrongType(f"the arguments of {constructor.name} must begin with {', '.join(map(str, right))}.")
