"""How the records of `bezout.teaching` look. `describe` imports this package when it first meets one."""

from bezout.layout.workings import (  # noqa: F401  (each registers its descriptions)
    bases,
    curves,
    eea,
    euclid,
    long_division,
    operation_tables,
    pictures,
    primes,
    remainder_sequences,
)
