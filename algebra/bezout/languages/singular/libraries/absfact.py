"""absfact.lib: factoring over the algebraic closure of Q."""

from __future__ import annotations

from bezout.domains import QQ
from bezout.errors import BadValue, NotSupported
from bezout.ideals import Ideal
from bezout.languages.singular.coefficients.domains import with_parameters
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.transfer import number_map
from bezout.languages.singular.libraries.exports import fresh_name, holding
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import (
    IntVec,
    List,
    Ring,
)
from bezout.polynomials import Polynomial, polynomial_ring

procedure = Library("absfact.lib")


@procedure(
    "absFactorize",
    "absFactorizeBCG",
    example="ring r = 0,(x,y),dp; def s = absFactorize(x3-2xy2); setring s; absolute_factors;",
)
def absolute_factorization(state: State, f: Polynomial, name: str = "") -> Ring:
    """A ring with one more parameter, which holds the list `absolute_factors`. That has an ideal of a constant and of
    one factor from each class of conjugates; their multiplicities; for each, the minimal polynomial of the parameter;
    and the number of all factors."""
    from bezout.ideals.absolute_factors import absolute_factors
    from bezout.languages.singular.libraries.rational import over_rationals

    old, kind = state.basering(), kind_of(f.ring.base)
    if old.relations or kind.minpoly or not kind.is_exact:
        raise NotSupported("absolute factors are not supported in a quotient ring, with a `minpoly` or with floats.")
    name = name or fresh_name(old.names)
    if name in old.names or not name.replace("@", "a").isidentifier():
        raise BadValue(f"`{name[:30]}` cannot be the name of the new parameter.")
    constant, found = absolute_factors(over_rationals(f), name)
    ring = polynomial_ring(with_parameters(QQ, (*kind.names, name)), f.ring.names, f.ring.ordering)
    a = ring.constant(kind_of(ring.base).parameters[-1])
    factors = [carried(each.factor, each.factor.ring, ring, None) for each in found]
    minimal = [carried(each.minimal, each.minimal.ring, ring, None) for each in found]
    parts = [
        Ideal.of(ring, [number_map(QQ, ring)(constant), *factors]),
        IntVec([1, *(each.multiplicity for each in found)]),
        Ideal.of(ring, [a, *minimal]),
        sum(each.multiplicity * each.minimal.degree() for each in found),
    ]
    return holding(state, ring, absolute_factors=List(parts))
