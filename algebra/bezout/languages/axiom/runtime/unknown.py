"""What is said about a name that means nothing here."""

from __future__ import annotations

from collections.abc import Iterable

from bezout.errors import BezoutError, NotSupported, UnknownName

CALCULUS = frozenset(
    """acos acosh acot asin asinh atan atanh complexLimit cos cosh cot csc exp Gamma laplace laurent
    limit log operator puiseux rule sec series simplify sin sinh tan tanh taylor %infinity %plusInfinity
    %minusInfinity Expression EXPR UnivariateTaylorSeries UTS""".split()
)
_ABSENT = frozenset(
    """Aleph BinaryTournament CARD CardinalNumber GeneralSparseTable HashTable InputForm KeyedAccessFile
    Library Tree abelianGroup binaryTournament cycleSplit! cycleTail delay findCycle lazy? lazyEvaluate
    partitions permutations physicalLength physicalLength! shrinkable strongGenerators tree unparse
    wordInGenerators wordInStrongGenerators""".split()
)
_ELSEWHERE = {
    "simplify": "Polynomials, fractions and roots are always kept simplified.",
    "draw": "plotCurves(f, g) draws the curves f = 0 and g = 0.",
    "tex": "Use `latex`.",
    "mod": "Use `rem`, or positiveRemainder(a, m).",
    "div": "Use `quo`, or divide(a, b).",
}


def is_free(name: str) -> bool:
    """Whether name[1] is a symbol with a subscript, and not the call of a function that Bezout lacks."""
    return name not in CALCULUS and name not in _ABSENT and name not in _ELSEWHERE


def unknown_name(name: str, kind: str, known: Iterable[str]) -> BezoutError:
    from difflib import get_close_matches

    if name in CALCULUS:
        return NotSupported(f"`{name}` belongs to calculus, which is out of Bezout's scope.", _ELSEWHERE.get(name, ""))
    if name in _ABSENT or name in _ELSEWHERE:
        return NotSupported(f"`{name}` is not supported.", _ELSEWHERE.get(name, ""))
    if kind == "function" and len(name) == 1:
        remedy = f"If a product is meant, write {name}*(...). A function is defined by {name}(x) == ..."
    else:
        remedy = "".join(f"Did you mean `{near}`? " for near in get_close_matches(name, sorted(known), 1, 0.66))
        remedy += "Bezout has only a part of Axiom's library, which `)help` lists."
    return UnknownName(f"there is no {kind} `{name}`.", remedy)
