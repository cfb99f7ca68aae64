"""The functions that check an answer. `answers` and `steps` read it, and are imported at first need."""

from bezout.languages.axiom.builtins.teaching.checks import one_variable, operations, results, triangular, working  # noqa: F401
