"""Bezout from Python. What is listed here keeps working in all later releases; see docs/python.md.

>>> from bezout.api import Ring, groebner
>>> x, y = Ring("x, y", ordering="lex").variables
>>> groebner([x**2 - y, x*y - 1])
Ideal(y**3 - 1, x - y**2)
"""

from bezout.api import check, steps
from bezout.api.answers import Verdict
from bezout.api.bases import groebner
from bezout.api.domains import CC, GF, QQ, RR, ZZ, QQbar, Zmod
from bezout.api.ideals import Component, Ideal, Module
from bezout.api.invariants import BettiTable, HilbertSeries, Resolution
from bezout.api.matrices import Matrix
from bezout.api.orderings import Ordering
from bezout.api.polynomials import Polynomial, Ring
from bezout.api.problems import Problem, practice
from bezout.api.records import Working
from bezout.api.solutions import Solution
from bezout.api.sympy_bases import GroebnerBasis
from bezout.api.workings import EeaRow, EeaTable, Intersection, Points, eea, intersect_curves
from bezout.errors import BezoutError
from bezout.layout.verdicts import WrongAnswer

__all__ = [
    "CC",
    "GF",
    "QQ",
    "RR",
    "ZZ",
    "BettiTable",
    "BezoutError",
    "Component",
    "EeaRow",
    "EeaTable",
    "GroebnerBasis",
    "HilbertSeries",
    "Ideal",
    "Intersection",
    "Matrix",
    "Module",
    "Ordering",
    "Points",
    "Polynomial",
    "Problem",
    "QQbar",
    "Resolution",
    "Ring",
    "Solution",
    "Verdict",
    "Working",
    "WrongAnswer",
    "Zmod",
    "check",
    "eea",
    "groebner",
    "intersect_curves",
    "practice",
    "steps",
]
