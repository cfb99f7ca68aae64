"""The `Kind` of each domain of coefficients."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from bezout.categories import CommutativeRing
from bezout.domains import QQ
from bezout.domains.numbers.modular import PrimeField
from bezout.languages.singular.coefficients.conventions import Kind


@lru_cache(maxsize=64)
def kind_of(base: CommutativeRing[Any]) -> Kind:
    """The other kinds, and the algebra behind them, are imported only when a ring needs them."""
    if base is QQ or type(base) is PrimeField:
        return Kind(base)
    import bezout.layout.coefficients  # noqa: F401  (registers how they are typeset)
    from bezout.languages.singular.coefficients import floats, integers, parameters

    kind = integers.kind_of(base) or floats.kind_of(base) or parameters.kind_of(base)
    assert kind is not None
    return kind
