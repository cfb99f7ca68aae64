"""Values and types, beside those of FriCAS: on generated expressions, and on whole scripts."""

import re
from pathlib import Path
from random import Random

import pytest

from bezout.errors import BezoutError
from tests.support.oracles import fricas_prints, needs
from tests.support.running import Notebook

SCRIPTS = sorted((Path(__file__).parent / "scripts").glob("*.input"))

RING = ["{a} + {b}", "{a} - {b}", "{a}*{b}", "{a}^3", "-{a}", "2*{a} + 1", "({a} = {b})@Boolean", "zero?({a} - {a})"]
INTEGRAL = [*RING, "({a}*{b}) exquo {b}", "{a} exquo {b}", "associates?({a}, -{a})"]
GCD = [*INTEGRAL, "gcd({a}*{c}, {b}*{c})", "lcm({a}, {b})", "unitNormal({a})"]
EUCLIDEAN = [*GCD, "divide({a}*{c}, {b})", "{a} rem {b}", "extendedEuclidean({a}, {b})", "euclideanSize({a})"]
FIELD = [*RING, "{a}/{b}", "inv({a})", "{a}^(-2)", "{a}/{b} + {c}"]
FACTORING = ["factor({a}*{b}^2)", "expand(squareFree({a}*{b}^2))"]
UNIVARIATE = ["degree({a})", "leadingCoefficient({a})", "reductum({a})", "D({a})", "coefficient({a}, 1)"]
RESULTANTS = ["resultant({a}, {b})", "numberOfMonomials({a}*{b})"]
MULTIVARIATE = [
    *("degree({a}, x)", "D({a}, y)", "eval({a}, x = {b})", "resultant({a}, {b}, x)", "leadingCoefficient({a})"),
    *("coefficient({a}, y, 1)", "variables({a})", "totalDegree({a})", "univariate({a}, x)", "monomials({a})"),
]


def whole(rng):
    return f"({rng.choice([-1, 1]) * rng.randint(1, 30)})"


def rational(rng):
    return f"({rng.randint(1, 9)}/{rng.choice([-1, 1]) * rng.randint(1, 6)})".replace("/-", "/(-1)/")


def gaussian(rng):
    return f"({whole(rng)} + {whole(rng)}*%i)"


def polynomials(coefficient, *monomials):
    """The first monomial always occurs, with the coefficient 1, so that no modulus makes the polynomial zero."""
    return lambda rng: " + ".join([monomials[0], *(f"{coefficient(rng)}*{m}" for m in rng.sample(monomials[1:], 2))])


def quotients(part):
    return lambda rng: f"({part(rng)})/({part(rng)})"


def matrices(entry):
    return lambda rng: "matrix " + str([[entry(rng) for _ in range(3)] for _ in range(3)]).replace("'", "")


IN_X, IN_XY = ("x^3", "x^2", "x", "1"), ("x^2*y", "y^2", "x*y", "x", "y", "1")
EXTENSION = "SAE(FRAC INT, UP(t, FRAC INT), t^3 - t/2 - 2)"
DOMAINS = {
    "INT": (whole, [*EUCLIDEAN, *FACTORING, "{a} < {b}", "{a}/{b}", "abs({a})", "prime?({a})"]),
    "FRAC INT": (rational, [*FIELD, "numer({a})", "denom({a})", "floor({a})", "max({a}, {b})"]),
    "COMPLEX INT": (gaussian, [*INTEGRAL, "norm(gcd({a}*{c}, {b}*{c}))", "conjugate({a})", "prime?({a})"]),
    "COMPLEX FRAC INT": (quotients(gaussian), [*FIELD, "real({a})", "norm({a})"]),
    "PF 31": (whole, [*FIELD, "order({a})", "discreteLog({a})"]),
    "ZMOD 60": (whole, [*RING, "recip({a})"]),
    "UP(x, INT)": (polynomials(whole, *IN_X), [*GCD, *UNIVARIATE, *RESULTANTS, "factor({a}*{b}^2)", "content(6*{a})"]),
    "UP(x, FRAC INT)": (polynomials(rational, *IN_X), [*EUCLIDEAN, *UNIVARIATE, *RESULTANTS, "discriminant({a})"]),
    "UP(x, PF 7)": (polynomials(whole, *IN_X), [*EUCLIDEAN, *UNIVARIATE, *RESULTANTS, "numberOfFactors factor({a})"]),
    "UP(x, COMPLEX INT)": (polynomials(gaussian, *IN_X), [*INTEGRAL, *UNIVARIATE, *RESULTANTS]),
    "UP(y, UP(x, INT))": (polynomials(whole, *IN_XY), [*GCD, *UNIVARIATE, *RESULTANTS]),
    "POLY INT": (polynomials(whole, *IN_XY), [*GCD, *FACTORING, *MULTIVARIATE, "{a}/{b}", "{a}/6"]),
    "POLY FRAC INT": (polynomials(rational, *IN_XY), [*GCD, *MULTIVARIATE]),
    "POLY PF 5": (polynomials(whole, *IN_XY), [*GCD, *MULTIVARIATE]),
    "DMP([x, y], INT)": (polynomials(whole, *IN_XY), [*GCD, "leadingMonomial({a})", "groebner [{a}, {b}]"]),
    "FRAC POLY INT": (quotients(polynomials(whole, *IN_XY)), [*FIELD, "numer({a})", "denom({a})", "D({a}, x)"]),
    "FRAC UP(x, PF 7)": (quotients(polynomials(whole, *IN_X)), [*FIELD, "numer({a})"]),
    EXTENSION: (
        lambda rng: f"({polynomials(rational, 't^2', 't', '1')(rng)}) :: UP(t, FRAC INT)",
        [*FIELD, "norm({a})", "trace({a})", "lift({a})"],
    ),
    "AN": (polynomials(rational, "beta", "alpha*beta", "alpha", "1"), ["{a} + {b}", "{a}*{b}", "{a}/{b}", "{a}^3"]),
    "Matrix INT": (
        matrices(whole),
        ["{a}*{b} - {c}", "determinant({a})", "inverse({a})", "rowEchelon({a})", "rank({a})", "{a}^2", "trace({a})"],
    ),
}
ATOMS = ["x", "y", "2", "3", "0", "(1/2)", "(2/3)", "(-5)"]


def typed_statements(rng, rounds):
    yield from ("alpha := rootOf(alpha^2 - 3)", "beta := rootOf(beta^2 - alpha - 1)")
    for domain, (element, forms) in DOMAINS.items():
        for form in forms * rounds:
            yield form.format(**{name: f"(({element(rng)}) :: {domain})" for name in "abc"})


def untyped(rng, depth):
    """An expression whose type must be inferred."""
    if not depth:
        return rng.choice(ATOMS)
    a, b = untyped(rng, depth - 1), untyped(rng, rng.randrange(depth))
    divisor = rng.choice(["2", "3", "(x + 1)", "(x*y - 2)"])
    return rng.choice([f"({a} + {b})", f"({a} - {b})", f"({a}*{b})", f"({a}/{divisor})", f"({a}^2)"])


def bezout_prints(statements):
    cell = Notebook("axiom")
    for statement in statements:
        try:
            yield "".join(cell(statement).split())
        except BezoutError as error:
            assert error.name != "InternalError"  # noqa: PT017
            yield None


def assert_agreement(statements, folder):
    expected = fricas_prints(statements, folder)
    assert sum(map(bool, expected)) > len(statements) / 2
    found = zip(statements, expected, bezout_prints(statements), strict=True)
    assert [(statement, theirs, ours) for statement, theirs, ours in found if theirs != ours] == []


@needs("fricas")
def test_generated_expressions_in_each_domain(tmp_path):
    assert_agreement(list(typed_statements(Random(1), 2)), tmp_path)


@needs("fricas")
def test_generated_expressions_without_declarations(tmp_path):
    rng = Random(2)
    assert_agreement([untyped(rng, rng.randint(1, 3)) for _ in range(300)], tmp_path)


@needs("fricas")
@pytest.mark.parametrize("path", SCRIPTS, ids=lambda path: path.stem)
def test_script(path, tmp_path):
    assert_agreement(re.split(r"\n+(?=\S)", re.sub(r"(?m)^--.*\n", "", path.read_text()).strip()), tmp_path)
