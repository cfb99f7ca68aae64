"""The hierarchy of categories as a diagram, with those of one domain marked."""

from __future__ import annotations

from typing import Any

from bezout.categories import ATTRIBUTES
from bezout.categories.hierarchy import CATEGORIES
from bezout.layout.describing import Notation
from bezout.layout.nodes import BLANK, Marked, Node, Sign, Words, lines, table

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
_LONGEST_LINE = 20
_POSITIONS = {name: (2 * i, 2 * j) for i, level in enumerate(_LEVELS) for j, name in enumerate(level) if name}


def _arrows() -> dict[tuple[int, int], Node]:
    """From each category to its direct descendants. A long arrow runs down the outer of its two columns."""
    cells: dict[tuple[int, int], Node] = {}
    for name, (i, j) in _POSITIONS.items():
        for above, k in (_POSITIONS[parent] for parent in CATEGORIES[name].parents):
            slant = Sign("↓" if j == k else "↘" if j > k else "↙")
            if k == _POSITIONS["SetCategory"][1]:
                cells[above + 1, (j + k) // 2] = slant
                cells |= {(between, j): Sign("↓" if between == i - 1 else "∣") for between in range(above + 2, i)}
            else:
                cells |= {(between, k): Sign("∣") for between in range(above + 1, i - 1)}
                cells[i - 1, (j + k) // 2] = slant
    return cells


def _in_two_lines(name: str) -> Node:
    """On a page, a long name is broken at the capital that is nearest to its middle."""
    if len(name) <= _LONGEST_LINE:
        return Words(name)
    middle = min((i for i, letter in enumerate(name) if letter.isupper()), key=lambda i: abs(2 * i - len(name)))
    return table([[Words(name[:middle])], [Words(name[middle:])]], "c")


def hierarchy(name: str, domain: Any, notation: Notation) -> Node:
    cells = _arrows()
    for category, position in _POSITIONS.items():
        label = _in_two_lines(category) if notation.limit else Words(category)
        cells[position] = Marked(label, "frame") if CATEGORIES[category].holds(domain) else label
    diagram = table(([cells.get((i, j), BLANK) for j in range(5)] for i in range(2 * len(_LEVELS) - 1)), "ccccc")
    attributes = [attribute for attribute in ATTRIBUTES if domain and attribute in domain.attributes]
    return lines(
        Words(f"The categories of {name} are marked."), diagram, Words(f"Attributes: {', '.join(attributes) or 'none'}")
    )
