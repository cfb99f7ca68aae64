"""Elements that are kept as products, or as sums of partial fractions."""

from __future__ import annotations

from typing import Any

from bezout.categories import Ring
from bezout.domains.containers.factored import Factored, Product
from bezout.euclid.partial_fractions import PartialFractions
from bezout.layout import nodes
from bezout.layout.describing import Notation, omitted
from bezout.layout.formulas import formula, raised, sign_apart
from bezout.layout.nodes import (
    ONES,
    Digits,
    Fenced,
    Fraction,
    Letters,
    Node,
    Power,
    Sum,
    Summand,
    as_factor,
    separated,
)
from bezout.layout.structures import shared_among


@formula.register
def _(domain: Factored, a: Product, notation: Notation) -> Node:
    each = shared_among(notation, len(a.factors))
    negative, unit = sign_apart(formula(domain.base, a.unit, each))
    factors = [unit] if unit not in ONES or not a.factors else []
    factors += notation.shortened(
        a.factors,
        lambda factor: raised(formula(domain.base, factor[0], each), factor[1]),
        lambda n: omitted(n, "factors"),
    )
    if len(factors) == 1 and not negative:
        return _unfenced(factors[0])
    factors = [as_factor(factor) for factor in factors]
    has_numbers = any(isinstance(f.base if isinstance(f, Power) else f, Digits | Letters) for f in factors[1:])
    body = separated(factors, "·") if has_numbers else nodes.Product(tuple(factors))
    return Sum((Summand(True, body),)) if negative else body


def _unfenced(node: Node) -> Node:
    """A factor that stands alone needs no parentheses."""
    return node.body if isinstance(node, Fenced) and isinstance(node.body, Sum) else node


def partial_fraction_sum(ring: Ring[Any], parts: PartialFractions[Any], notation: Notation) -> Node:
    def summand(term: tuple[Any, Any, int]) -> Summand:
        negative, above = sign_apart(formula(ring, term[0], notation))
        return Summand(negative, Fraction(above, _unfenced(raised(formula(ring, term[1], notation), term[2]))))

    whole = formula(ring, parts.whole, notation)
    if not parts.terms:
        return whole
    first = [] if not parts.whole else list(whole.terms) if isinstance(whole, Sum) else [Summand(False, whole)]
    others = notation.shortened(parts.terms, summand, lambda count: Summand(False, omitted(count, "terms")))
    return Sum((*first, *others))
