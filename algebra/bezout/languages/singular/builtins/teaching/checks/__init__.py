"""The functions that check an answer. The modules that read it are imported at first need."""

from bezout.languages.singular.builtins.teaching.checks import one_variable, operations, results, triangular, working  # noqa: F401
