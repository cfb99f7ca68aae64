"""Bezout's own functions. Their names are not reserved: a user's variable or procedure of the same name takes over.

Each imports its part of `bezout.teaching` when it is called, so that a session starts without them.
"""

from bezout.languages.singular.builtins.teaching import bases, checks, curves, euclid, primes  # noqa: F401
