"""Declaring a ring."""

from __future__ import annotations

from collections.abc import Callable

from bezout import limits
from bezout.domains import integers_modulo
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.declarations import DEFAULT_CHARACTERISTIC, declared_coefficients
from bezout.languages.singular.runtime.calls import builtin_call, special_form
from bezout.languages.singular.runtime.expressions import located, several
from bezout.languages.singular.runtime.spelling import spelt, spelt_for_ring
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.statements.blocks import statement
from bezout.languages.singular.syntax.reserved import RESERVED
from bezout.languages.singular.values.coercion import coerced, integer_entries
from bezout.languages.singular.values.orderings import block, completed
from bezout.languages.singular.values.ring_lists import from_list, with_relations
from bezout.languages.singular.values.types import Code, List, Ring, Value, Variable
from bezout.polynomials import Block, Ordering, polynomial_ring


def declared_ring(state: State, kind: str, values: list[Value]) -> Ring:
    """A ring that is declared by one value, or by none."""
    if kind == "qring" and not (values and isinstance(values[0], Ring)):
        ring, ideal = state.basering("`qring`"), coerced(state, "ideal", values)
        if not ideal.is_basis and len(ideal.generators) > 1:
            state.output.warn("// ** _ is no standard basis")
        return with_relations(ring.algebra, [ideal, Ideal.of(ring.algebra, ring.relations)], state.depth)
    if not values:
        field = integers_modulo(DEFAULT_CHARACTERISTIC)
        return Ring(polynomial_ring(field, ("x", "y", "z"), Ordering.simple("dp", 3)), state.depth)
    result: Ring = from_list(state, values[0].items) if isinstance(values[0], List) else coerced(state, "ring", values)
    return result


def _ring(
    coefficients: syntax.Expression, variables: list[syntax.Expression], blocks: list[syntax.Expression], state: State
) -> Callable[[], Ring]:
    field = located(coefficients.place, declared_coefficients(coefficients, state))
    spelling, parts = (
        spelt_for_ring(variables, state),
        [located(each.place, _block(each, state)) for each in blocks if not _is_bound(each)],
    )

    def run() -> Ring:
        base, names = field(), tuple(spelling())
        limits.check(len(names), limits.VARIABLES, "variables")
        if reserved := RESERVED.intersection(names):
            raise BadValue(f"`{min(reserved)}` is a reserved word, and cannot be a variable.")
        ordering = completed([each() for each in parts], len(names))
        return Ring(polynomial_ring(base, names, ordering), state.depth)

    return run


@statement.register
def _(node: syntax.RingDeclaration, state: State) -> Code:
    name, made = spelt(node.name, state), _ring(node.coefficients, node.variables, node.blocks, state)

    def run() -> None:
        ring = made()
        state.check_declarable(name()[0], "ring", node.place)
        state.declare(name()[0], Variable("ring", ring, node.place))
        state.set_ring(ring)
        for hidden in (other for other in ring.algebra.names if other in state.local):
            state.advise(node.place, f"the variable `{hidden}` hides the ring's. Remove it with: kill {hidden};")

    return run


@special_form("ring")
def _ring_as_function(node: syntax.Call, state: State) -> Code:
    """It also takes the three parts of a declaration."""
    if len(node.arguments) != 3:
        return builtin_call("ring", node, state)
    coefficients, variables, blocks = node.arguments
    return _ring(coefficients, [variables], blocks.items if isinstance(blocks, syntax.Several) else [blocks], state)


def _is_bound(node: syntax.Expression) -> bool:
    """The block `L` only says how large exponents may get."""
    return isinstance(node, syntax.Call) and node.callee.place.text == "L"


def _block(node: syntax.Expression, state: State) -> Callable[[], Block]:
    head = node.callee if isinstance(node, syntax.Call) else node
    kind = head.text if isinstance(head, syntax.Name) else head.place.text
    arguments = several(node.arguments if isinstance(node, syntax.Call) else [], state)
    return lambda: block(kind, tuple(integer_entries(arguments())))
