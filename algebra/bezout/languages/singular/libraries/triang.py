"""triang.lib: triangular sets."""

from __future__ import annotations

from bezout.ideals import Ideal, decomposition
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import List

procedure = Library("triang.lib")


@procedure("triangMH", "triangM", "triangL", example="ring r = 0,(x,y),lp; triangMH(std(ideal(x2-2, y2+xy)));")
def triangular_sets(state: State, basis: Ideal, factoring: int = 0) -> List:
    """A list of triangular systems that together have the finitely many zeros of the ideal."""
    ideal = Ideal(basis.ring, basis.generators + state.basering().relations)
    return List(list(decomposition.triangular_sets(ideal, irreducible=factoring == 2)))


@procedure("triangLfak", example="ring r = 0,(x,y),lp; triangLfak(std(ideal(x2-1, y2-x)));")
def factored_triangular_sets(state: State, basis: Ideal) -> List:
    """Triangular sets with the zeros of the ideal, split as far as the polynomials factor."""
    return triangular_sets(state, basis, 2)
