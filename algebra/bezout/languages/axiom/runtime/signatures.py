"""The signature of a built-in, such as `(D, List D) -> Union(D, "failed")`, and the types that fit it.

D stands for any type of the built-in's category, and R for the base of D. `Collection D` is a list, vector or set, and
the same wherever it occurs. A `Function` is anything that can be called, and a `Value` is passed on as it is.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from bezout.errors import Source
from bezout.languages.axiom import syntax
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.inference import as_ring, fractions_of, join, join_all, without_fractions
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constant, Constructor, Field, Type

UNCONVERTED = ("Value", "Function")


@dataclass(frozen=True)
class Pattern:
    name: str
    arguments: tuple[Pattern, ...] = ()

    @property
    def is_generic(self) -> bool:
        return self.name in ("D", "R") or any(argument.is_generic for argument in self.arguments)

    def instance(self, D: Type, collection: Constructor = c.List) -> Any:
        arguments = [argument.instance(D, collection) for argument in self.arguments]
        if self.name in ("D", "R"):
            return D if self.name == "D" else D.base
        if self.name.endswith(":"):
            return Field(self.name[:-1], *arguments)
        if self.name.startswith('"'):
            return Constant(self.name, self.name[1:-1])
        return (collection if self.name == "Collection" else CONSTRUCTORS[self.name])(*arguments)

    def suggestions(self, T: Type) -> list[Type] | None:
        """What D must contain, if a value of T is to fit here. None says that none can."""
        if self.name == "D":
            return [T]
        if not self.is_generic or self.name == "R" or T is c.NONE:
            return []
        kind = CONSTRUCTORS.get(self.name)
        if kind in (c.Polynomial, c.Complex):
            ring = join(as_ring(T), kind(c.INTEGER))
            return self.arguments[0].suggestions(ring.base) if ring and ring.constructor is kind else None
        if kind is c.Fraction:
            return self.arguments[0].suggestions(without_fractions(T))
        if self.name == "Collection" or kind in (c.List, c.Vector):
            fits = T.constructor in c.COLLECTIONS
        elif self.name == "Stream":
            fits = isinstance(T.constructor, type(kind))
        else:
            fits = T.constructor in c.MATRICES if kind is c.Matrix else T.constructor is kind
        return self.arguments[0].suggestions(T.base) if fits else None


def parse_signature(text: str) -> tuple[tuple[Pattern, ...], Pattern]:
    node, _ = Parser(Source(text)).statement()
    assert isinstance(node, syntax.Arrow)
    return tuple(map(_pattern, syntax.items_of(node.source))), _pattern(node.target)


def _pattern(node: syntax.Node) -> Pattern:
    match node:
        case syntax.Apply(_, syntax.Name(_, name), arguments):
            return Pattern(name, tuple(map(_pattern, arguments)))
        case syntax.Declare(_, syntax.Name(_, name), kind):
            return Pattern(name + ":", (_pattern(kind),))
    return Pattern(node.place.text)


def candidates(patterns: Sequence[Pattern], types: Sequence[Type], category: str) -> Iterator[list[Type]]:
    """The types to try for D, as chains of ever larger ones, of which the first that has the category counts.

    The common type of the arguments comes first. The others may fit too, if the values happen to lie in them.
    """
    suggested = [pattern.suggestions(T) for pattern, T in zip(patterns, types, strict=True)]
    if None in suggested:
        return
    own = [T for group in suggested for T in group or ()]
    common = join_all(own)
    for T in dict.fromkeys([common, *own] if common else own):
        yield _enlargements(T, category)
    if common and common.constructor is c.Fraction and category.endswith("PolynomialCategory"):
        ring = common.base
        if ring.constructor in c.POLYNOMIALS:
            yield from ([ring], [ring.over(fractions_of(ring.base))])


def _enlargements(T: Type, category: str) -> list[Type]:
    chain = [T, *[c.NNI] * (T is c.PI), c.INTEGER if T is c.NONE else as_ring(T)]
    if category == "Field" and "noZeroDivisors" in getattr(chain[-1].domain, "attributes", ()):
        chain.append(fractions_of(chain[-1]))
    is_constant = not (c.has_variables(T) or "FiniteAbelianMonoidRing" in getattr(T.domain, "claims", ()))
    if category == "PolynomialCategory" and c.is_ring(chain[-1]) and is_constant:
        chain += filter(None, [join(chain[-1], c.POLYNOMIAL)])
    return chain
