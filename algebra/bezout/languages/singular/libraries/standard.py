"""standard.lib: the rings in which a standard basis is cheaper, and quotients. They are known without `LIB`."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.domains.extensions.residues import ExtensionField
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.transfer import coefficients_from_entry
from bezout.languages.singular.libraries.exports import flattened, fresh_name, holding
from bezout.languages.singular.runtime.dispatch import apply, builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_module, like
from bezout.languages.singular.values.grading import degree_weights
from bezout.languages.singular.values.orderings import block
from bezout.languages.singular.values.ring_lists import from_list, with_relations
from bezout.languages.singular.values.transfer import carried, evaluated_in
from bezout.languages.singular.values.types import IntVec, List, Ring, Value
from bezout.polynomials import Block, Ordering, polynomial_ring


def _modules(state: State, values: Sequence[Value]) -> list[Ideal | Module]:
    return [a if isinstance(a, Module) else coerced(state, "ideal", [a]) for a in flattened(values)]


def _modulo(equations: Ideal, m: Ideal | Module) -> Value:
    """With the multiples of the equations."""
    return like(m, QuotientRing(m.ring, tuple(filter(None, equations.generators))).with_relations(as_module(m)))


@builtin("par2varRing", example="ring r = (0,a),x,dp; def s = par2varRing(ideal(ax+1))[1]; setring s; Id;")
def parameters_as_variables(state: State, *values: Value) -> List:
    """The list of a ring in which the parameters are the last variables. Its list `Id` has the images of the given
    ideals and modules, together with the `minpoly`."""
    home = state.basering("`par2varRing`")
    old, kind, given = home.algebra, kind_of(home.algebra.base), List(list(_modules(state, values)))
    if not kind.names:
        return List([holding(state, home, Id=given) if given.items else home])
    field = coefficients_from_entry(old.characteristic)
    blocks = *old.ordering.monomial_blocks, Block("dp", len(kind.names)), Block("C")
    ring = polynomial_ring(field, (*old.names, *kind.names), Ordering(blocks))
    minimal = (
        ring.from_univariate(old.base.modulus, len(old.names)) if isinstance(old.base, ExtensionField) else ring.zero
    )
    relations, *images = carried(List([Ideal.of(old, home.relations), *given.items]), old, ring, None).items
    Id = List([_modulo(Ideal.of(ring, [minimal]), m) for m in images])
    return List([holding(state, with_relations(ring, [relations], state.depth), Id=Id)])


@builtin("hilbRing", example="ring r = 0,(x,y),lp; def s = hilbRing(ideal(x2-y))[1]; setring s; Id;")
def homogenising_ring(state: State, *values: Value) -> List:
    """The list of a graded ring with one more variable, and of its weights. Those of the old variables may be given
    too. The ring's list `Id` has the given ideals and modules, with the relations, made homogeneous."""
    home = state.basering("`hilbRing`")
    old, flat = home.algebra, flattened(values)
    given = [a for a in flat if not isinstance(a, IntVec)]
    weights = [*next((a.items for a in flat if isinstance(a, IntVec)), degree_weights(old)), 1]
    if len(weights) != len(old.names) + 1 or min(weights) < 1:
        raise BadValue("a positive weight is wanted for each variable.")
    names = *old.names, fresh_name(home.names, "@", "@")
    ring = Ring(polynomial_ring(old.base, names, Ordering((block("wp", tuple(weights)), Block("C")))), state.depth)
    relations, h = Ideal.of(old, home.relations), ring.algebra.generators[-1]

    def homogenised(m: Ideal | Module) -> Value:
        return evaluated_in(state, ring, lambda: apply(state, "homog", [carried(m, old, ring.algebra, None), h]))

    holding(state, ring, Id=List([homogenised(_modulo(relations, m)) for m in _modules(state, given)]))
    return List(
        [holding(state, ring, **{"@Qidealhilb@": homogenised(relations)} if home.relations else {}), IntVec(weights)]
    )


@builtin(
    "quotientList", example="ring r = 0,(x,y),dp; list l = ringlist(r); l[4] = ideal(x2-y, xy); quotientList(l)[4];"
)
def with_standard_relations(state: State, parts: List, known: str = "") -> List:
    """A `ringlist`, with its relations replaced by their standard basis under its ordering, unless "isSB" follows."""
    ring = from_list(state, parts.items)
    relations = carried(Ideal.of(ring.algebra, ring.relations), ring.algebra, state.algebra(), None)
    return parts if known == "isSB" else List([*parts.items[:3], relations])


@builtin("quotient1", "quotient2", "quotient3", "quotient4", "quotient5", example="ring r; quotient1([xy], [x]);")
def quotient_of_modules(state: State, m: Module, n: Module) -> Value:
    """All f with f*N inside M, as `quotient` gives them."""
    return apply(state, "quotient", [m, n])
