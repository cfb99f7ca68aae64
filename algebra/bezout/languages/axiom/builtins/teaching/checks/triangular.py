"""The check of a decomposition into triangular sets."""

from __future__ import annotations

from itertools import islice
from typing import TYPE_CHECKING

from bezout.languages.axiom.builtins.teaching.checks.results import verdict
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values.rings import polynomials_in
from bezout.languages.axiom.values.types import Value

if TYPE_CHECKING:
    from bezout.teaching.checks.verdicts import Right


@builtin(
    "checkTriangular",
    "(Value, Value) -> Void",
    example="checkTriangular([[x, y^2 - y], [x - 1, y]], [x^2 - x, x*y, y^2 - y])",
)
def triangular(run: Evaluator, sets: Value, I: Value) -> None:
    """Whether the lists are triangular sets, with disjoint zeros that together are those of I.

    The variables rank as in the ordering of the type of I.
    """
    from bezout.ideals import Ideal
    from bezout.languages.axiom.builtins.teaching.checks.answers import generators_of, in_ring_of, items_of
    from bezout.teaching.checks.triangular import check_triangular

    def check() -> Right:
        given = [generators_of(T) for T in items_of(sets, "a list of triangular sets")]
        ring, answers, data = in_ring_of([g for T in given for g in T], polynomials_in([I]))
        found = iter(answers)
        return check_triangular([Ideal.of(ring, list(islice(found, len(T)))) for T in given], Ideal.of(ring, data))

    verdict(run, check)
