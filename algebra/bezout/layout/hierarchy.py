"""The hierarchy of categories as a diagram, with those of one domain marked."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from bezout.categories import ATTRIBUTES
from bezout.categories.hierarchy import CATEGORIES
from bezout.layout.describing import Notation
from bezout.layout.nodes import BLANK, Marked, Node, Picture, Sign, Words, lines, table

_LEVELS = [
    ("", "SetCategory", ""),
    ("", "AbelianSemiGroup", "OrderedSet"),
    ("", "AbelianMonoid", "OrderedAbelianSemiGroup"),
    ("", "CancellationAbelianMonoid", "OrderedAbelianMonoid"),
    ("SemiGroup", "AbelianGroup", "OrderedCancellationAbelianMonoid"),
    ("Monoid", "Rng", "OrderedAbelianGroup"),
    ("", "Ring", ""),
    ("EntireRing", "CommutativeRing", "OrderedRing"),
    ("", "IntegralDomain", ""),
    ("", "GcdDomain", ""),
    ("", "PrincipalIdealDomain", "UniqueFactorizationDomain"),
    ("", "EuclideanDomain", ""),
    ("", "Field", ""),
]
POSITIONS = {name: (2 * i, 2 * j) for i, level in enumerate(_LEVELS) for j, name in enumerate(level) if name}


@dataclass(frozen=True)
class CategoryDiagram:
    """The categories in `POSITIONS`, of which those of one domain are marked."""

    marked: frozenset[str]


def _arrows() -> dict[tuple[int, int], Node]:
    """From each category to its direct descendants. A long arrow runs down the outer of its two columns."""
    cells: dict[tuple[int, int], Node] = {}
    for name, (i, j) in POSITIONS.items():
        for above, k in (POSITIONS[parent] for parent in CATEGORIES[name].parents):
            slant = Sign("↓" if j == k else "↘" if j > k else "↙")
            if k == POSITIONS["SetCategory"][1]:
                cells[above + 1, (j + k) // 2] = slant
                cells |= {(between, j): Sign("↓" if between == i - 1 else "∣") for between in range(above + 2, i)}
            else:
                cells |= {(between, k): Sign("∣") for between in range(above + 1, i - 1)}
                cells[i - 1, (j + k) // 2] = slant
    return cells


def hierarchy(name: str, domain: Any, notation: Notation) -> Node:
    marked = frozenset(category for category in POSITIONS if CATEGORIES[category].holds(domain))
    cells = _arrows()
    for category, position in POSITIONS.items():
        cells[position] = Marked(Words(category), "frame") if category in marked else Words(category)
    diagram = table(([cells.get((i, j), BLANK) for j in range(5)] for i in range(2 * len(_LEVELS) - 1)), "ccccc")
    attributes = [attribute for attribute in ATTRIBUTES if domain and attribute in domain.attributes]
    title = Words(f"The categories of {name} are marked.")
    others = Words(f"Attributes: {', '.join(attributes) or 'none'}")
    if notation.is_typeset:
        return Picture(CategoryDiagram(marked), diagram, lines(title, others))
    return lines(title, diagram, others)
