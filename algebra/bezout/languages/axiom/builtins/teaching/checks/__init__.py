"""The functions that check an answer. `answers` reads the answer, and is imported at first need."""

from bezout.languages.axiom.builtins.teaching.checks import results  # noqa: F401
