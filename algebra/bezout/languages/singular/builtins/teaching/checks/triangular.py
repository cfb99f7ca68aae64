"""The check of a decomposition into triangular sets."""

from __future__ import annotations

from typing import TYPE_CHECKING

from bezout.ideals import Ideal
from bezout.languages.singular.builtins.teaching.checks.results import verdict
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import Captioned, Value

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right


@builtin(
    "checkTriangular",
    example="ring r = 0,(x,y),lp; checkTriangular(list(ideal(y, x2-x), ideal(y-1, x)), ideal(y2-y, xy, x2-x));",
)
def triangular(state: State, sets: Value, I: Ideal) -> Captioned:
    """Whether the ideals of the list are triangular sets, with disjoint zeros that together are those of I."""
    from bezout.languages.singular.builtins.teaching.checks.answers import as_polynomial, check_no_relations, items_of
    from bezout.teaching.checks.triangular import check_triangular

    def check() -> Right:
        given = [items_of(T, "an ideal") for T in items_of(sets, "a list of ideals")]
        return check_triangular([Ideal.of(I.ring, (as_polynomial(state, g) for g in T)) for T in given], I)

    check_no_relations(state)
    return verdict(state, check)
