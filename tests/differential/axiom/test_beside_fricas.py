"""One small batch of the long run."""

from pathlib import Path

import pytest

from tests.differential.axiom import compare
from tests.differential.axiom.judging import REASONS, Refusal, judged
from tests.differential.verdicts import DIFFERENT, SAME
from tests.support.oracles import needs


@needs("fricas")
def test_no_program_differs():
    found = list(compare(seed=0, count=150))
    assert [comparison for comparison in found if comparison.verdict == DIFFERENT] == []
    assert sum(comparison.verdict == SAME for comparison in found) > 120


@pytest.mark.parametrize(
    ("statement", "ours", "theirs", "stand_ins"),
    [
        ("v : PF 5 := gcd(4, 6)", "2Type:PrimeField(5)", "1Type:PrimeField(5)", ["2Type:PrimeField(5)"]),
        ("v := (x + 1)@UP(x, INT)", "xType:T", None, ["x+1Type:T"]),
        ("v := (x + %i)::Complex(?)", "xType:S", "x+%iType:T", []),
        ("v : DMP([x, y], INT) := gcd(x, y)", "xType:DMP([x,y],INT)", "1Type:DMP([x,y],INT)", [None]),
        ("v : MPOLY([x], PF 2) := x^2", "x^2Type:T", "x^3++Type:T", []),
        ("continuedFraction(1/2)", "zag(1,2)Type:T", "zag(1,2)+...Type:T", []),
        ("v := 1", Refusal("InternalError", ""), None, []),
    ],
)
def test_a_wrong_answer_is_not_explained_away(statement, ours, theirs, stand_ins):
    assert judged([(statement, ours, theirs)], stand_ins).verdict == DIFFERENT


@pytest.mark.parametrize("reason", REASONS)
def test_each_reason_has_its_row_in_the_manual(reason):
    assert f"\n| {reason}" in (Path(__file__).parents[3] / "docs" / "axiom.md").read_text()
