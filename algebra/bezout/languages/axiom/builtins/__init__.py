"""The built-in functions and operators, by topic. Importing a module declares them.

Of two signatures that fit, the earlier is taken. So the basic topics come first, and then all other modules here.
"""

from bezout.discovery import import_modules_of
from bezout.languages.axiom.builtins import (  # noqa: F401
    arithmetic,
    bases,
    changes,
    comparisons,
    divisibility,
    extensions,
    factoring,
    finite_fields,
    fractions,
    integers,
    lists,
    matrices,
    matrix_algorithms,
    matrix_blocks,
    polynomials,
    reductions,
    roots,
    solving,
    strings,
    substitution,
    sums,
    system,
    teaching,
    univariate,
    vectors,
)

import_modules_of(__name__)
