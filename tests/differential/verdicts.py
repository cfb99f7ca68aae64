"""How one generated program came out in Bezout and in the oracle."""

from dataclasses import dataclass

SAME = "the same"
BOTH_REFUSE = "refused by both"
REFUSED = "refused by Bezout alone, with an error that names the cause"
DOCUMENTED = "a documented difference"
DIFFERENT = "different"


@dataclass(frozen=True)
class Comparison:
    program: str
    statements: int
    ours: str
    theirs: str
    verdict: str
    reason: str = ""
    """For a documented difference, words that stand in its row of the manual. For a refusal, the error's name."""
