"""Radicals, primary decomposition, Noether normalization and solving, in polynomial rings over a field.

Ideals come back in the caller's ring as reduced Gröbner bases. Lists of ideals come in the order of `results.rank`.
The unit ideal has no components, so its lists are empty. Random choices are seeded, and decide only how long a
computation takes.
"""

from bezout.ideals.decomposition.equidimensional import equidimensional_hull, equidimensional_parts
from bezout.ideals.decomposition.factorizing import factorizing_bases
from bezout.ideals.decomposition.noether import NoetherNormalization, noether_normalization
from bezout.ideals.decomposition.primary import primary_decomposition
from bezout.ideals.decomposition.primes import minimal_primes, radical
from bezout.ideals.decomposition.results import Component
from bezout.ideals.decomposition.solving import Root, Solution, roots, solutions
from bezout.ideals.decomposition.triangular import triangular_sets
from bezout.ideals.decomposition.univariate import univariate_polynomials_in

__all__ = [
    "Component",
    "NoetherNormalization",
    "Root",
    "Solution",
    "equidimensional_hull",
    "equidimensional_parts",
    "factorizing_bases",
    "minimal_primes",
    "noether_normalization",
    "primary_decomposition",
    "radical",
    "roots",
    "solutions",
    "triangular_sets",
    "univariate_polynomials_in",
]
