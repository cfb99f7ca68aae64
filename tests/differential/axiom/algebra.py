"""Statements on integrals, sums, solving, ideals, eigenvectors and finite fields, run in Bezout and in FriCAS.

Many answers have several right forms. Where the two differ, FriCAS is asked to confirm Bezout's by a law.
"""

import re
from random import Random
from typing import NamedTuple

from tests.differential.axiom import bezout_prints, oracle_prints
from tests.differential.axiom.judging import Refusal
from tests.differential.verdicts import BOTH_REFUSE, DIFFERENT, DOCUMENTED, REFUSED, SAME, Comparison

OTHER_FORM = "The form of an integral, a radical, a discrete logarithm or a decomposition"
DIGITS = "The digits and the order of numerical solutions"
ALGEBRAIC = "`radicalSolve` and `zerosOf` where square roots and pure cube roots suffice"
REASONS = (OTHER_FORM, DIGITS, ALGEBRAIC)
UNCONFIRMED = "answered by Bezout, where FriCAS fails on the statement or on its check"


class Case(NamedTuple):
    statement: str
    law: str = ""
    """True in FriCAS if the value that is put for OURS is right."""


def polynomial(rng, degree, names="x", terms=3):
    monomials = ("*".join(rng.choices(names, k=rng.randrange(degree))) or "1" for _ in range(terms))
    return f"({names[0]}^{degree}{''.join(f'{rng.choice([-3, -2, -1, 1, 2, 5]):+}*{m}' for m in monomials)})"


def square(rng, n):
    return f"(matrix({[[rng.randint(-2, 3) for _ in range(n)] for _ in range(n)]})$Matrix(INT))"


def integral(rng):
    factors = [polynomial(rng, rng.choice([1, 1, 2, 2])) + rng.choice(["", "", "^2"]) for _ in range(rng.randint(1, 2))]
    factors += rng.choice([[], [], ["(x-a)"], ["(x^2+a^2)"], [f"(x^{rng.choice([3, 4])}+{rng.randint(1, 3)})"]])
    factors = factors[-2:] if "(x^2+a^2)" in factors else factors  # With more, FriCAS may take minutes.
    f = f"{polynomial(rng, rng.randint(1, 4))}/({'*'.join(factors)})"
    return Case(f"integrate({f}, x)", f"zero? normalize(D((OURS)::EXPR INT, x) - {f})")


def expression(rng):
    def kernel():
        return f"{rng.choice(['log', 'atan', 'sqrt', 'exp'])}{polynomial(rng, rng.randint(1, 2), 'xy', 1)}"

    e = f"{kernel()}*{polynomial(rng, 1)} {rng.choice('+*/')} {kernel()}"
    statement = rng.choice([e, f"D({e}, x)", f"D({e}, [x, y])", f"eval({e}, x = y^3 + 7)", f"ratDenom({e})"])
    if rng.random() < 0.2:
        return Case(
            rng.choice([f"numer({kernel()}/{polynomial(rng, 2)})", f"log{polynomial(rng, 2)}*(x + %i) + %pi*%i"])
        )
    return Case(statement, f"zero? normalize((OURS) - ({statement}))")


def definite_integral(rng):
    f = f"({rng.choice(['1', 'x', 'x^3 + 2'])})/((x^2 + {rng.choice([1, 4, 9])})*(x + {rng.randint(3, 5)}))"
    statement = f"integrate({f}, x = {rng.randint(-2, 0)}..{rng.randint(1, 4)})"
    theirs = f"retract(({statement})::ORDCOMP EXPR INT)@EXPR INT"
    return Case(statement, f"abs numeric((OURS)::EXPR INT - {theirs}) < 1.0e-12")


def complex_integral(rng):
    f = f"{polynomial(rng, 1)}/({polynomial(rng, 2)}*(x + 7))"
    return Case(f"complexIntegrate({f}, x)", f"zero? normalize(D((OURS)::EXPR INT, x) - {f})")


def rational_sum(rng):
    g, h = f"{rng.randint(1, 5)}/({rng.randint(1, 2)}*k + {rng.randint(1, 3)})^{rng.randint(1, 2)}", rng.randint(1, 3)
    f = rng.choice([polynomial(rng, 3, "k"), f"{g} - {g.replace('k', f'(k + {h})')}"])
    return Case(f"sum({f}, k = 1..n)")


def full_partial_fractions(rng):
    f = f"{polynomial(rng, 3)}/((x - {rng.randint(1, 3)})^{rng.randint(1, 3)}*(x^2 + {rng.randint(1, 3)})^4)"
    return Case(f"fullPartialFraction(({f})::FRAC UP(x, FRAC INT))")


def real_numbers(rng):
    a, b, k = (f"sqrt({rng.randint(2, 30)})$RECLOS(FRAC INT)" for _ in range(3))
    f, system = polynomial(rng, rng.randint(3, 5)), f"[{polynomial(rng, 2, 'xy')}, {polynomial(rng, 3, 'y')}]"
    package = "$ZDSOLVE(INT, [x,y], [x,y,t])"
    return Case(
        rng.choice(
            [
                f"sign({a} + {b} - 2*{k})",
                f"sign(sqrt(1 + {a}) - sqrt({b} + {k}, 3))",
                f"[floor(1000*approximate(r, 1/10^9)) for r in sort allRootsOf(x*{f})$RECLOS(FRAC INT)]",
                *(f"#{name}({system}){package}" for name in ("realSolve", "positiveSolve")),
                f"reduce(+, [degree(r.complexRoots) for r in univariateSolve({system}){package}])",
            ]
        )
    )


def main_variables(rng):
    f, g = (f"(({polynomial(rng, n, 'xyz')}*y + x)::POLY INT::NSMP(INT, OVAR [x,y,z]))" for n in (4, 2))
    unary = "mainCoefficients mainMonomials iteratedInitials mainContent quasiMonic? leadingTerm variables degree"
    binary = "lazyPrem lazyPquo prem pquo lazyPseudoDivide lazyResidueClass reduced? normalized? infRittWu? resultant"
    return Case(
        rng.choice([*(f"{name}{f}" for name in unary.split()), *(f"{name}({f}, {g})" for name in binary.split())])
    )


def radicals(rng):
    n = rng.randint(2, 3)
    f = rng.choice([polynomial(rng, n), f"(x^2 + {rng.randint(1, 4)}*a*x - {polynomial(rng, 1, 'a')})"])
    zeros = f"[zero? normalize eval({f}::EXPR INT, x = rhs(e)::EXPR INT) for e in OURS]"
    return Case(f"radicalSolve({f}, x)", f"reduce(_and, {zeros}) and #(OURS) = degree(squareFreePart {f}, x)")


def numerical(rng):
    system = f"[{polynomial(rng, 2, 'xy')}, {polynomial(rng, rng.randint(1, 2), 'yx')}]"
    return Case(f"{rng.choice(['solve', 'complexSolve'])}({system}, 1.0e-12)")


def ideals(rng):
    ring = rng.choice(["DMP([x,y], FRAC INT)", "HDMP([x,y], FRAC INT)", "DMP([x,y], PF 7)", "POLY FRAC INT"])

    def ideal(ring):
        f, g, h = polynomial(rng, 2, "xy", 1), polynomial(rng, 1, "yx", 1), polynomial(rng, 2, "yx")
        return f"ideal([{f}*{g}, {h}]::List {ring})"

    i, j, package = ideal(ring), ideal(ring), "$IdealDecompositionPackage([x,y])"
    k = ideal("DMP([x,y], FRAC INT)")
    same = f"reduce(intersect, [ideal(g::List DMP([x,y], FRAC INT)) for g in OURS]) = {k}"
    return rng.choice(
        [
            *map(Case, [f"{i} + {j}", f"{i} * {j}", f"intersect({i}, {j})", f"quotient({i}, {j})", f"dimension {i}"]),
            *map(Case, [f"in?({i} * {j}, {j})", f"leadingIdeal {i}", f"radical({k}){package}", f"zeroDim? {i}"]),
            Case(f"primaryDecomp({k}){package}", f"test({same}) and #(OURS) = #primaryDecomp({k}){package}"),
        ]
    )


def triangular(rng):
    system, package = f"[{polynomial(rng, 2, 'xy')}, {polynomial(rng, 2, 'y')}]", "$ZDSOLVE(INT, [x,y], [x,y,t])"
    return Case(f"reduce(+, [degree s for s in triangSolve({system}){package}])")


def general_ordering(rng):
    exponents = rng.choice(
        ["DirectProduct(3,NNI)", "HomogeneousDirectProduct(3,NNI)", "SHDP(3,1,NNI)", "SHDP(3,2,NNI)"]
    )
    ring = f"GDMP([x,y,z], INT, {exponents})"
    terms = (f"monomial(1$G, {x}, {rng.randint(1, 3)})".replace("G", ring) for x in rng.choices("xyz", k=4))
    return Case("({} + {})*({} + {})".format(*terms))


def eigenvalues(rng):
    m = square(rng, rng.randint(2, 3))
    product = f"reduce(*, [(t - e)::EXPR INT for e in OURS]) - determinant(t - ({m})::Matrix POLY INT)"
    triangle = f"matrix [[{rng.randint(0, 2)}, {rng.randint(0, 1)}, 1], [0, {rng.randint(0, 2)}, 2], [0, 0, 3]]"
    return rng.choice(
        [
            Case(f"eigenvalues {m}"),
            Case(f"eigenvectors {triangle}"),
            Case(f"radicalEigenvalues {m}", f"zero? normalize({product})"),
        ]
    )


def matrices(rng):
    a, b = square(rng, 2), square(rng, rng.randint(1, 3))
    skew = f"(m +-> m - transpose m)({square(rng, 4)})"
    binary = [f"{name}({a}, {b})" for name in ("kroneckerProduct", "kroneckerSum")]
    others = [
        f"smith {b}",
        f"hermite {b}",
        f"linearlyDependentOverZ? vector [(squareMatrix {a})^k for k in 1..{rng.randint(1, 3)}]",
    ]
    return Case(rng.choice([*binary, *others, f"Pfaffian({skew})", f"minordet {b}", f"diagonalMatrix [{a}, {b}]"]))


def finite_field(rng):
    p, n = rng.choice([(2, 3), (2, 4), (2, 6), (3, 2), (3, 4), (5, 2)])
    K = f"{rng.choice(['FF', 'FFNB', 'FFCG'])}({p},{n})"
    a, b = (f"index({rng.randrange(1, p**n)})${K}" for _ in range(2))
    d, package = rng.choice([d for d in range(1, n + 1) if n % d == 0]), f"$FFPOLY(PF {p})"
    unary = ["discreteLog", "normal?", "coordinates", "minimalPolynomial", "linearAssociatedOrder", "order", "lookup"]
    kind = rng.choice(["Irreducible", "Primitive", "Normal"])
    if rng.random() < 0.1:
        return Case(f"discreteLog({a}, {b})", f"test(({a})^(OURS) = {b})")
    start = f"createNormalPoly({n}){package}"
    return Case(
        rng.choice(
            [
                *(f"{name}({a})" for name in unary),
                *(f"{name}({a}, {d})" for name in ("norm", "trace", "minimalPolynomial")),
                *(f"{a} {sign} {b}" for sign in "+*/"),
                f"traceMatrix()${K}",
                f"(({a})::Vector PF {p})::{K}",
                f"conditionP(matrix [[{a}, {b}]])",
                f"next{kind}Poly({start}){package}",
                f"numberOf{kind}Poly({n}){package}",
                f"leastAffineMultiple({start}){package}",
            ]
        )
    )


WEIGHTS = {integral: 4, expression: 3, radicals: 2, numerical: 1, ideals: 4, triangular: 1, general_ordering: 1}
WEIGHTS |= {eigenvalues: 2, matrices: 2, finite_field: 6, definite_integral: 1, complex_integral: 1, rational_sum: 1}
WEIGHTS |= {full_partial_fractions: 1, real_numbers: 2, main_variables: 2}


def _renamed(text):
    """FriCAS gives each generator and each eigenvalue a new name."""
    return re.sub(r"%[A-Z]+", "%A", text) if isinstance(text, str) and "rootSum" not in text else text


def _points(text):
    solutions = re.findall(r"\[([^][]+)\]", text.partition("Type:")[0])
    sides = (re.findall(r"=([^,]+)", ",".join(sorted(s.split(",")))) for s in solutions)
    return [[complex(side.replace("*%i", "j").replace("%i", "1j")) for side in point] for point in sides]


def _are_near(ours, theirs):
    a, b = _points(ours), _points(theirs)
    return len(a) == len(b) and all(
        any(all(abs(u - v) < 1e-9 for u, v in zip(p, q, strict=True)) for q in b) for p in a
    )


def judged(case, ours, theirs, confirmation):
    if isinstance(ours, Refusal):
        return (
            (DIFFERENT, "") if ours.name == "InternalError" else (REFUSED, ours.name) if theirs else (BOTH_REFUSE, "")
        )
    if ours == theirs:
        return SAME, ""
    if confirmation == "falseType:Boolean":
        return DIFFERENT, ""
    if theirs is None or (case.law and confirmation is None):
        return UNCONFIRMED, ""
    is_same_type = ours.partition("Type:")[2] == theirs.partition("Type:")[2]
    if case.law and (is_same_type or "Equation(Polynomial(AlgebraicNumber" in ours):
        return DOCUMENTED, OTHER_FORM if is_same_type else ALGEBRAIC
    return (DOCUMENTED, DIGITS) if is_same_type and "Float" in ours and _are_near(ours, theirs) else (DIFFERENT, "")


def compare(seed, count=100):
    rng = Random(seed)
    cases = [make(rng) for make in rng.choices([*WEIGHTS], [*WEIGHTS.values()], k=count)]
    statements = [case.statement for case in cases]
    ours, theirs = ([*map(_renamed, system(statements))] for system in (bezout_prints, oracle_prints))
    laws = [
        case.law.replace("OURS", a.partition("Type:")[0]) if case.law and a != b and isinstance(a, str) else "0"
        for case, a, b in zip(cases, ours, theirs, strict=True)
    ]
    for case, a, b, confirmation in zip(cases, ours, theirs, oracle_prints(laws), strict=True):
        yield Comparison(case.statement, 1, a, b, *judged(case, a, b, confirmation))
