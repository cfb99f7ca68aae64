"""The exact solutions of polynomial equations whose other variables are parameters with general values."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from bezout.errors import NotSupported
from bezout.groebner import groebner_basis, normal_forms
from bezout.ideals.decomposition import minimal_primes
from bezout.ideals.ideal import Ideal
from bezout.polynomials import Polynomial, PolynomialRing


def solved_forms(
    equations: Ideal, poles: Sequence[Polynomial], general: PolynomialRing, image: Callable[[Polynomial], Polynomial]
) -> Iterator[dict[int, Polynomial]]:
    """For each set of conjugate solutions at which no pole vanishes, the equation that determines each unknown.

    `general` is the lexicographic ring of the unknowns over the fractions of the parameters, and `image` maps into it.
    An equation holds only its own unknown and later ones. Only a linear solution may leave some unknowns free.
    """
    poles = [general.one, *map(image, poles)]  # A prime that ties the parameters down becomes the whole ring.
    for prime in minimal_primes(equations):
        basis = groebner_basis(general, list(map(image, prime.generators)))
        if all(normal_forms(poles, basis)):
            by_unknown = {min(g.variables()): g for g in basis[::-1]}
            is_linear = all(g.degree() == 1 for g in basis)
            if not is_linear and not len(basis) == len(by_unknown) == len(general.names):
                raise NotSupported("this system has infinitely many solutions.", "`groebner` describes them.")
            yield by_unknown
