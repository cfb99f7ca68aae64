"""The built-in functions and operators, by topic. Importing a module declares them."""

from bezout.languages.axiom.builtins import (  # noqa: F401
    arithmetic,
    bases,
    checks,
    comparisons,
    divisibility,
    extensions,
    factoring,
    fractions,
    integers,
    lists,
    matrices,
    polynomials,
    reductions,
    strings,
    substitution,
    system,
    teaching,
    univariate,
)
