"""A tiny batch of generated domains, since FriCAS compiles each."""

from tests.differential.axiom.own_domains import compare
from tests.differential.verdicts import SAME
from tests.support.oracles import needs


@needs("fricas")
def test_generated_domains_compute_as_in_fricas():
    assert [comparison.verdict for comparison in compare(seed=0, count=3)] == [SAME] * 3
