"""Bezout from Python. What is listed here keeps working in all later releases; see docs/python.md.

>>> from bezout.api import Ring, groebner
>>> x, y = Ring("x, y", ordering="lex").variables
>>> groebner([x**2 - y, x*y - 1])
Ideal(y**3 - 1, x - y**2)
"""

from bezout.api.ideals import Ideal, groebner
from bezout.api.polynomials import Polynomial, Ring
from bezout.api.workings import EeaRow, EeaTable, Intersection, Points, eea, intersect_curves
from bezout.errors import BezoutError

__all__ = [
    "BezoutError",
    "EeaRow",
    "EeaTable",
    "Ideal",
    "Intersection",
    "Points",
    "Polynomial",
    "Ring",
    "eea",
    "groebner",
    "intersect_curves",
]
