"""Huge degrees end in the right answer or in a limit. They run in a child process, so an abort only fails a test."""

import signal

import pytest

if not hasattr(signal, "SIGPROF"):
    pytest.skip("the caps on time and memory need a POSIX system", allow_module_level=True)

from tests.fuzz.cases import case
from tests.fuzz.children import verdicts

PARAMETERS = ["ring r = (0,t,s),(x,y),dp;", "ring r = (5,t,s),(x,y),dp;"]
EXTENSIONS = ["ring r = (0,a),(x,y),dp; minpoly = a2-3;", "ring r = (9,a),(x,y),dp;"]
PRIME_FIELDS = ["ring r = 0,(x,y),dp;", "ring r = 7,(x,y),lp;", "ring r = 0,(x,y),wp(2,3);"]


def outcomes(language, programs, cap=20):
    return {program: found[0] for program, found in zip(programs, verdicts(language, programs, cap), strict=True)}


def exceptions(language, programs, expected):
    """The programs with another outcome, where _N stands for a degree within a machine word and for one beyond it."""
    programs = [program.replace("_N", n) for program in programs for n in ("(10^12)", "(2^64)")]
    return {program: outcome for program, outcome in outcomes(language, programs).items() if outcome != expected}


def each(rings, *statements):
    return [f"{ring} {statement};" for ring in rings for statement in statements]


def test_singular_names_a_limit():
    programs = [
        *each(PARAMETERS, "(t^_N+1)/(t+1)", "cleardenom((t^_N+1)*x+t+1)", "std(ideal((t^_N+1)*x+t+1,(t+1)*y))"),
        *each(PARAMETERS, "subst(t^_N+1,t,t+1)"),
        *each(EXTENSIONS, "gcd(x^_N+1,x^_N+x+1)", "gcd(x^_N+a,x2+a*x+1)", "factorize(x^_N*y+a*x+1)"),
        *each(EXTENSIONS, "resultant(x^_N+1,a*x+1,x)", "(x^_N+1)/(x+a)"),
        *each(EXTENSIONS[:1], "subst(x^_N,x,3)", "subst(x^_N,x,a+1)", "(a+1)^_N"),
        *each(PRIME_FIELDS[:1], "sqrfree(x^_N)", "reduce(x^_N,std(x2-1))", "quotient(ideal(x-y-1),ideal(x^_N))"),
        *each(["ring r = (integer,6),x,dp;"], "x^_N%(x+1)"),
        *each(["ring r = (real,20),x,dp;"], "subst(x^(_N^2),x,3)"),
    ]
    assert not exceptions("singular", programs, "limited")


def test_singular_answers_what_is_sparse():
    def holds(rings, *claims):
        return each(rings, *(f'if (not ({claim})) {{ ERROR("wrong"); }}' for claim in claims))

    programs = [
        *holds(PARAMETERS, "t^_N/t == t^(_N-1)", "(t^(2*_N)-1)/(t^_N-1) == t^_N+1", "(t^_N+t+1)/(t^_N+t+1) == 1"),
        *holds(PARAMETERS, "denominator((t^_N+t+1)/(s+1)) == s+1", "(t^_N+t+1)*(s+1)/(s+1) == t^_N+t+1"),
        *holds(PRIME_FIELDS + EXTENSIONS, "x^_N/x == x^(_N-1)", "gcd(x^(2*_N)-1,x^_N-1) == x^_N-1"),
        *holds(PRIME_FIELDS + EXTENSIONS, "gcd((x^_N+x+1)*(y+1),y+1) == y+1"),
        *holds(PRIME_FIELDS + EXTENSIONS, "resultant(x^_N*y+1,y2+x,y) == x^(2*_N+1)+1"),
        *holds(PRIME_FIELDS, "size(factorize(x^_N*(x+1))[1]) == 3"),
        *holds(PRIME_FIELDS, "size(reduce(x+1,std(quotient(ideal(x2-1,y2),ideal(x^(_N+1)-1,y2))))) == 0"),
        *holds(["ring r = (0,a),x,dp; minpoly = a2+a+1;"], "a^_N == a", "subst(x^_N,x,a) == a"),
        *holds(["ring r = (0,a),x,dp; minpoly = a2+a+1;"], "resultant(x^_N,x+a,x) == a", "resultant(x^_N+1,a,x) == a"),
        *holds(EXTENSIONS, "resultant(x^_N+1,x^_N+1+y,x) == y^_N"),
    ]
    assert not exceptions("singular", programs, "ran")


def test_axiom_names_a_limit():
    programs = [
        "eval((x^(_N^2))::POLY COMPLEX INT, x = 2.0)",
        "((x^_N+1)::POLY AN) exquo ((x+3)::POLY AN)",
        "resultant((x^_N+1)::POLY ZMOD 6, (x+3)::POLY ZMOD 6, x)",
        "subResultantGcd((x^_N+1)::POLY AN, (x+3)::POLY AN)",
        "factor((x^_N+1)::UP(x,FF(3,2)))",
        "matrix([[x+3,1],[1,0]])^_N",
        "((x^900000+1)::UP(x,FRAC INT)) rem ((x+3)::UP(x,FRAC INT))",
        "(x^900000-(3*y)^900000) exquo (x-3*y)",
    ]
    assert not exceptions("axiom", programs, "limited")


def test_axiom_answers_what_is_sparse():
    claims = [
        "expand(factor(x^_N*(x+1))) = x^_N*(x+1)",
        "coefficient((x+1)::UP(x,INT), _N) = 0",
        "(3::UP(x,PF 7))^(6*_N) = 1",
        '((x^900000+1) exquo (x+y+3)) case "failed"',
        "(x^(2*_N)-1)/(x^_N-1) = x^_N+1",
    ]
    assert not exceptions("axiom", [f'if not ({claim}) then error "wrong"' for claim in claims], "ran")


@pytest.mark.parametrize("language", ["singular", "axiom", "python"])
def test_a_slice_of_the_sweep_meets_no_fault(language):
    found = outcomes(language, [case(language, "huge", seed) for seed in range(40)], cap=0.25)
    assert not {program: outcome for program, outcome in found.items() if outcome in ("fault", "died")}
    assert {"ran", "limited"} <= set(found.values())


def test_an_abort_is_noticed():
    assert list(outcomes("python", ["import os; os.abort()", "1"]).values()) == ["died", "ran"]
