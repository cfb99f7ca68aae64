"""primitiv.lib: primitive elements, and adjoining roots."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from bezout.domains import QQ
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.ideals.primitive_elements import primitive_element
from bezout.ideals.rings import check_factoring, irreducible_factors
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.text import number_text
from bezout.languages.singular.libraries.exports import fresh_name, holding
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.transfer import carried, image
from bezout.languages.singular.values.types import (
    List,
    Number,
    Ring,
    Value,
)
from bezout.polynomials import Polynomial, PolynomialRing, polynomial_ring
from bezout.polynomials.maps import homomorphism, renaming
from bezout.polynomials.parameters import algebraic_extension, lex_ring

procedure = Library("primitiv.lib")
_RING = "ring r = 0,(x,y),dp; "


@procedure("primitive", example=_RING + "primitive(ideal(x2-2, y2-5));")
def primitive(i: Ideal) -> Ideal:
    """For a maximal ideal, the minimal polynomial of an element that generates its field, and then each variable as a
    polynomial in that element. All are written in the last variable."""
    check_factoring(i.ring, "`primitive`")
    minimal, images = primitive_element(i)
    return Ideal.of(i.ring, map(renaming(i.ring, [len(i.ring.names) - 1]), (minimal, *images)))


@procedure("primitive_extra", example="ring r = 2,(x,y),dp; primitive_extra(ideal(x2+x+1, y3+y+1));")
def primitive_of_two(i: Ideal) -> Ideal:
    """The first two entries of `primitive`, in a ring with two variables."""
    if len(i.ring.names) != 2:
        raise BadValue("`primitive_extra` needs a ring with two variables.")
    return Ideal.of(i.ring, primitive(i).generators[:2])


@procedure(
    "splitring", example=_RING + "def s = splitring(x2-2); setring s; def t = splitring(x2-3, a); setring t; erg;"
)
def adjoin_root(state: State, f: Polynomial, *values: Value) -> Ring:
    """The basering, with a root of an irreducible polynomial adjoined to its coefficients. It holds the images of any
    further arguments in the list `erg`. If there was a `minpoly`, the root follows them."""
    old, field = f.ring, f.ring.base
    if state.basering().relations or not (field is QQ or isinstance(field, PrimeField | ExtensionField)):
        raise NotSupported("`splitring` is supported only in a polynomial ring over Q, Z/p or an algebraic extension.")
    if len(f.variables()) != 1 or [p.degree() for p in irreducible_factors(f)] != [f.degree()]:
        raise BadValue("an irreducible polynomial in one variable is wanted.")
    given = list(values)
    if not isinstance(field, ExtensionField):
        extension = algebraic_extension(field, fresh_name(old.names, "abco"), f)
        ring = polynomial_ring(extension, old.names, old.ordering)
        return holding(state, ring, **({"erg": carried(List(given), old, ring, None)} if given else {}))
    ring, phi, root = _tower(field, f)
    state.comment(f"// new minimal polynomial: {number_text(ring, kind_of(ring.base).minpoly).strip('()')}")
    return holding(state, ring, **({"erg": List([*image(List(given), ring, phi).items, root])} if given else {}))


def _tower(field: ExtensionField, f: Polynomial) -> tuple[PolynomialRing, Callable[[Polynomial], Polynomial], Number]:
    """The ring over k(a, root of f) with one parameter, the map into it, and the root."""
    k: Any = field.base
    plane = lex_ring(k, ("a", "x"))
    lifted = plane.sum(plane.from_univariate(c.representative, 0) * plane.monomial((0, sum(m))) for m, c in f.terms())
    minimal, images = primitive_element(Ideal.of(plane, [plane.from_univariate(field.modulus, 0), lifted]))
    extension = algebraic_extension(k, field.polynomials.variable, minimal)
    a, root = (extension.reduce(extension.polynomials.from_terms((e, c) for (e,), c in g.terms())) for g in images)
    ring = polynomial_ring(extension, f.ring.names, f.ring.ordering)

    def coefficient(c: Any) -> Polynomial:
        return ring.constant(
            extension.sum(extension.embed(b) * extension.power(a, e) for e, b in enumerate(field.coordinates(c)))
        )

    return ring, homomorphism(ring, ring.generators, coefficient), Number(ring, root)
