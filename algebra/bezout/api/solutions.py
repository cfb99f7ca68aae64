"""Complex solutions, of which every digit is certified."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from bezout.api.showing import listing
from bezout.domains.numbers.floats import complex_floats
from bezout.layout.decompositions import SolutionTable

GUARD = 4
"""So many more digits are found than are given."""


@dataclass(frozen=True, kw_only=True)
class Solution:
    """A `point`, with a coordinate for each variable. `decimals` has their real and imaginary parts to all digits."""

    point: tuple[complex, ...]
    multiplicity: int
    decimals: tuple[tuple[Decimal, Decimal], ...] = field(repr=False)

    def _sympy_(self) -> Any:
        import sympy

        from bezout.api.symbolic import IntoSympy

        decimal = IntoSympy({}).decimal
        return sympy.Tuple(*(decimal(a) + decimal(b) * sympy.I for a, b in self.decimals))


def solutions_of(names: Sequence[str], balls: Sequence[tuple[Sequence[Any], int]], digits: int) -> tuple[Solution, ...]:
    C = complex_floats(digits, GUARD, "i")
    rows = tuple((tuple(map(C.from_ball, point)), multiplicity) for point, multiplicity in balls)
    found = (
        Solution(point=tuple(complex(float(a), float(b)) for a, b in parts), multiplicity=int(m), decimals=parts)
        for point, m in rows
        for parts in [tuple(map(C.significant_parts, point))]
    )
    return listing(found, SolutionTable(C, tuple(names), rows))
