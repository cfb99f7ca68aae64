"""The built-ins, by topic. Importing a module declares them, and the order of the imports is that of the overloads."""

# ruff: noqa: F401, I001
from bezout.languages.singular.builtins import (
    integers,
    numbers,
    polynomials,
    divisibility,
    residues,
    ideals,
    integer_vectors,
    matrices,
)
from bezout.languages.singular.builtins import (
    comparisons,
    modules,
    bases,
    invariants,
    operations,
    resolutions,
    linear,
    formats,
    power_series,
    methods,
    linear_systems,
    numerical,
)
from bezout.languages.singular.builtins import (
    coefficient_rings,
    sparse_matrices,
    lists,
    rings,
    strings,
    surroundings,
    system,
    references,
    databases,
    teaching,
)
