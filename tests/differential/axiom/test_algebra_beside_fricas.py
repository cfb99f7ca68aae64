"""One small batch of the long run on algebra."""

from pathlib import Path

import pytest

from tests.differential.axiom.algebra import REASONS, Case, compare, judged
from tests.differential.verdicts import DIFFERENT, SAME
from tests.support.oracles import needs


@needs("fricas")
def test_no_statement_differs():
    found = list(compare(seed=0, count=40))
    assert [comparison for comparison in found if comparison.verdict == DIFFERENT] == []
    assert sum(comparison.verdict == SAME for comparison in found) > 20


def test_a_wrong_answer_is_not_explained_away():
    assert judged(Case("", "law"), "1Type:T", "2Type:T", "falseType:Boolean")[0] == DIFFERENT
    assert judged(Case(""), "[[x=1.0]]Type:Float", "[[x=1.1]]Type:Float", "0")[0] == DIFFERENT


@pytest.mark.parametrize("reason", REASONS)
def test_each_reason_has_its_row_in_the_manual(reason):
    assert f"\n| {reason}" in (Path(__file__).parents[3] / "docs" / "axiom-algebra.md").read_text()
