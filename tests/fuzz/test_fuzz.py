"""The first cases of the long runs."""

import signal

import pytest

from bezout.languages.catalogue import LANGUAGES
from tests.fuzz.cases import case
from tests.fuzz.trial import verdict

pytestmark = pytest.mark.skipif(not hasattr(signal, "SIGPROF"), reason="the cap on time needs a POSIX timer")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("kind", ["generated", "mutated"])
def test_no_program_meets_a_fault(language, kind):
    """A mutated loop may have no end, so it is enough that it can be stopped."""
    programs = [case(language, kind, seed) for seed in range(500)]
    verdicts = {program: verdict(language, program, seconds=2) for program in programs}
    assert not {program: where for program, (outcome, where) in verdicts.items() if outcome == "fault"}
    assert sum(outcome == "ran" for outcome, _ in verdicts.values()) > 40


def test_a_fault_is_noticed(monkeypatch):
    monkeypatch.setattr("bezout.languages.singular.statements.commands.show", None)
    assert verdict("singular", "1;", seconds=2)[0] == "fault"


@pytest.mark.parametrize(
    ("language", "program"),
    [
        ("singular", 'LIB "sing.lib"; ring r = 0,x,lp; slocus(ideal(1,2));'),
        ("singular", 'LIB "homolog.lib"; ring r = 0,x,dp; fitting(freemodule(2), -1); isFlat(freemodule(2));'),
        ("singular", "ring r = 0,(x,y),dp; minres(list(ideal(x2-1,y2-x), ideal(x2-1,y2-x)));"),
        ("singular", "ring r = 0,(x,y),dp; kbase(std(ideal(x2,y2)), 10^9); minor(matrix(x), 10^30); koszul(2, 10^9);"),
        ("singular", f'LIB "{"a" * 5000}";'),
        ("axiom", "primitivePart((x-y)::DMP([x,y],FRAC INT))"),
        ("axiom", "groebner [x::UP(x,POLY INT)]"),
        ("axiom", "brace(0::POLY INT)$COMPLEX(INT)"),
        ("axiom", "partialFraction(1.5, x)"),
        ("axiom", "matrix [[1::SQMATRIX(2,INT)]]"),
        ("singular", "ring r = 0,x,dp; coeffs(freemodule(0), x);"),
        ("axiom", "squareFree(x^(10^12)+x+1); resultant(x^(10^12)+x+1, 3, x); 1::FF(2, 10^9)"),
        ("singular", 'LIB "polylib.lib"; ring r = 0,x,dp; lcm([0]);'),
        ("axiom", "x _ 2"),
        ("axiom", "cycle [x::UP(x,INT), 1]"),
        ("axiom", "eigenvalues matrix [[x::COMPLEX POLY INT]]"),
        ("axiom", "eval(1$PERM(INT), new(2, 0)$PRIMARR(INT))"),
        ("axiom", "1::HDP(10^30, INT)"),
        ("axiom", "integrate((2*x+4)::UP(x,POLY INT))"),
    ],
    ids=lambda text: text[:60],
)
def test_the_finds_of_the_long_runs(language, program):
    assert verdict(language, program, seconds=20)[0] in ("ran", "limited", "refused")
