"""Judging how an answer was found, from the names of the built-ins that it was computed with."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence

from bezout.errors import BadValue
from bezout.teaching.checks.verdicts import Mistake, Right
from bezout.teaching.exercises import COMPUTED

_SOLUTION = {".solution", ".answer"}
"""They stand among those names if these parts of a practice problem were read."""

SYNONYMS = (
    "gcd GCD subResultantGcd",
    "extgcd extendedEuclidean eea multiEuclidean principalIdeal expressIdealMember",
    "invmod inverseSteps",
    "factorize factor factorH primefactors trialDivision factorFraction factmodd berlekampSteps distinctDegreeSteps",
    "sqrfree squareFree squareFreePart squareFreeSteps",
    "std groebner slimgb sba stdfglm stdhilb mstd fglm locstd buchberger qslimgb janet modGB frwalk fwalk gwalk pwalk "
    "twalk awalk1 awalk2 awalk1_tmp lexGroebner totalGroebner euclideanGroebner groebnerIdeal fglmIfCan",
    "facstd groebnerFactorize",
    "reduce NF normalForm",
    "division divisionSteps longDivision divide monicDivide",
    "div quo exquo",
    "mod rem positiveRemainder symmetricRemainder",
    "prs pseudoRemainder pseudoDivide pseudoQuotient prem pquo lazyPrem lazyPquo",
    "det det_B determinant minordet",
    "inverse inverse_B inverse_L luinverse inv recip",
    "eliminate elim elim1 elim2 preimage kernel alg_kernel relationsIdeal",
    "quotient quot quotient1 quotient2 quotient3 quotient4 quotient5",
    "intersectCurves common intersectionSteps",
    "parametrise parametrize",
    "solve radicalSolve complexSolve laguerre_solve lex_solve fglm_solve ures_solve uressolve triang_solve "
    "triangL_solve triangLf_solve triangM_solve zerosOf rootsOf radicalRoots complexRoots realRoots allRootsOf",
    "triangL triangLfak triangM triangMH char_series lexTriangular squareFreeLexTriangular triangularSystems "
    "zeroSetSplit",
    "primdecGTZ primdecSY primdecGTZE absPrimdecGTZ zerodec minAss minAssGTZ minAssGTZE minAssChar primaryDecomp",
    "radical radicalEHV zerorad zeroRad",
    "res mres nres sres lres hres kres fres mres_map",
    "hilb hilbPoly",
    "partialFraction padicFraction partialFractionSteps",
    "chinrem chineseRemainder chineseRemainderSteps",
    "hermiteReduce hermiteSteps",
    "farey reconstructionSteps",
    "tjurina Tjurina",
)

GIVEN_AWAY_BY = {
    "gcd": "extgcd euclid lcm prs invmod std liftstd interred smith hermite completeSmith completeHermite",
    "extgcd": "invmod lift liftstd farey chinrem completeSmith completeHermite",
    "invmod": "extgcd inverse powmod operationTables lift liftstd chinrem",
    "euclid": "extgcd prs",
    "prs": "euclid extgcd",
    "lcm": "gcd",
    "factorize": "factors divisors primecoeffs primdecGTZ facstd henselSteps partialFraction solve",
    "sqrfree": "factorize radical hermiteReduce partialFraction",
    "partialFraction": "hermiteReduce integrate complexIntegrate fullPartialFraction",
    "hermiteReduce": "integrate complexIntegrate",
    "sturmSteps": "solve nrroots sturm sturmseq sturmha sturmhaseq",
    "triangL": "primdecGTZ facstd solve",
    "std": "staircase liftstd facstd",
    "lift": "liftstd",
    "reduce": "division",
    "division": "reduce lift div mod",
    "div": "division",
    "mod": "division reduce",
    "spoly": "buchberger",
    "resultant": "sylvester prs intersectCurves eliminate discriminant",
    "eliminate": "finduni",
    "intersectCurves": "solve triangL primdecGTZ plotCurves",
    "solve": "intersectCurves triangL primdecGTZ",
    "multiplicitySteps": "intersectCurves vdim",
    "singularPoints": "genus plotCurves slocus",
    "genus": "singularPoints normal",
    "milnor": "singularPoints",
    "radical": "primdecGTZ",
    "syz": "res modulo",
    "vdim": "kbase staircase milnor tjurina",
    "kbase": "staircase",
}
"""For a built-in and its synonyms, the others whose results hold its own."""

_OF_ONE_SUBJECT = ("primdec.lib", "solve.lib", "triang.lib", "normal.lib")
"""With one procedure of such a library, all are barred."""

_WORD = re.compile(r"[A-Z]?[a-z]+")


def _with_synonyms(names: Collection[str]) -> set[str]:
    groups = (set(group.split()) for group in SYNONYMS)
    return set(names).union(*(group for group in groups if not group.isdisjoint(names)))


def barred_by(names: Sequence[str], libraries: Mapping[str, str]) -> set[str]:
    """The names, of either language, with all that gives their results away. Each built-in comes with its library.

    A built-in that the tables lack is found by its library, or by a word of its name, as `gcd` in `gcdPolynomial`.
    """
    for name in names:
        if name not in libraries and _with_synonyms([name]) == {name}:
            raise BadValue(f"`{name}` cannot be barred, since it is no built-in.", "Give each name as its own string.")
    named = _with_synonyms(names)
    barred = named | _with_synonyms([other for name in named for other in GIVEN_AWAY_BY.get(name, "").split()])
    whole = {libraries.get(name) for name in barred}.intersection(_OF_ONE_SUBJECT)
    for name, library in libraries.items():
        is_check = name.startswith("check")
        if library in whole or (named.intersection(map(str.lower, _WORD.findall(name))) and not is_check):
            barred.add(name)
    return barred | (_SOLUTION if names else set())


def check_without(uses: Collection[str], barred: set[str]) -> Right:
    if found := barred.intersection(uses):
        raise Mistake(f"the answer was found with `{min(found)}`, which this exercise does not allow")
    return Right("Right: found without the barred functions.")


def check_literal(uses: Collection[str]) -> Right:
    if not {COMPUTED, *_SOLUTION}.isdisjoint(uses):
        hint = "Write out its numbers and polynomials, with no function and no arithmetic on other values."
        raise Mistake("the answer is computed, and this exercise asks for the value itself", hint=hint)
    return Right("Right: the value is written out.")
