"""The options, with the bits that `option(get)` gives them.

Most of them tune Singular's algorithms. Bezout's results are the unique reduced ones, so those change nothing.
"""

from __future__ import annotations

from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.values.grading import is_graded
from bezout.polynomials import PolynomialRing

ALGORITHM_BITS = {
    "prot": 0, "redSB": 1, "notBuckets": 2, "notSugar": 3, "interrupt": 4, "sugarCrit": 5, "teach": 6,
    "notSyzMinim": 8, "returnSB": 9, "fastHC": 10, "staircaseBound": 22, "redTailSyz": 21, "redTail": 25,
    "redThrough": 7, "lazy": 20, "intStrategy": 26, "infRedTail": 28, "notRegularity": 30, "weightM": 31,
}  # fmt: skip
VERBOSITY_BITS = {
    "mem": 2, "yacc": 3, "redefine": 4, "reading": 5, "loadLib": 6, "debugLib": 7, "loadProc": 8, "defRes": 9,
    "usage": 11, "Imap": 12, "prompt": 13, "length": 22, "notWarnSB": 14, "contentSB": 15, "cancelunit": 16,
    "modpsolve": 17, "geometricSB": 18, "findMonomials": 19, "coefStrat": 20, "qringNF": 1, "warn": 24,
    "intersectSyz": 26, "intersectElim": 25, "proof": 29,
}  # fmt: skip
KNOWN = (*ALGORITHM_BITS, *VERBOSITY_BITS)
_AFTER_BOUNDS = KNOWN.index("redTailSyz")
LISTED = (*KNOWN[:_AFTER_BOUNDS], "multBound", "degBound", *KNOWN[_AFTER_BOUNDS:])

AT_START = frozenset({"redefine", "usage", "prompt"})
PER_RING = frozenset({"redTail", "redThrough", "intStrategy"})


def ring_options(ring: PolynomialRing) -> set[str]:
    """The options among `PER_RING` that a new ring has."""
    kind = kind_of(ring.base)
    graded = {"redThrough"} if kind.names and kind.clears_denominators else {"redTail", "redThrough"}
    return (graded if is_graded(ring) and ring.ordering.is_global else set()) | (
        {"intStrategy"} if kind.clears_denominators else set()
    )
