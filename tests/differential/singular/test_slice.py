"""A small slice of the comparison with Singular, and checks that the comparison can fail."""

import re
from pathlib import Path

import pytest

from bezout.languages.singular.runtime.dispatch import BUILTINS
from tests.differential.singular import compare, compared, differences, restating
from tests.differential.singular.calls import CALLS
from tests.differential.singular.programs import NO_BASIS, Program
from tests.differential.singular.running import in_bezout
from tests.differential.verdicts import DIFFERENT, DOCUMENTED, SAME
from tests.support.oracles import needs

PAGES = [Path(__file__).parents[3] / "docs" / name for name in ("singular.md", "libraries.md")]
MANUAL = " ".join(word for page in PAGES for word in page.read_text().split())


@needs("Singular")
def test_a_batch_has_no_disagreement():
    found = list(compare(0))
    assert [each for each in found if each.verdict == DIFFERENT] == []
    assert {SAME, DOCUMENTED} <= {each.verdict for each in found}


def test_each_reason_stands_in_the_manual():
    reasons = [*differences.REASONS, *restating.REASONS]
    assert [words for words in reasons if words not in MANUAL] == []


@needs("Singular")
@pytest.mark.parametrize(
    ("form", "types", "values", "right", "wrong"),
    [
        ("shown(0, $A + $B);", ("ideal", "poly"), "ideal A = x; poly B = y;", "=y", "=z"),
        ("shown(0, $A + $B);", ("ideal", "number"), "ideal A = x; number B = 2;", "=1", "=2"),
        ("$A = $B; shown(0, $A);", ("int", "bigint"), "int A; bigint B = 2;", "2", "3"),
        ("shown(0, $A);", ("ideal", "int"), "ideal A = x; int B;", "isSB 1", "isSB 0"),
        ("outline(0, minbase(M));", ("", ""), "module M = [x], [y];", "isHomog ", "isHomog 0"),
        ("outline(0, intersect(I,I));", ("", ""), "ideal I = x, y;", "isHomog ", f"isHomog \n{NO_BASIS}"),
    ],
)
def test_a_planted_wrong_answer_is_noticed(form, types, values, right, wrong):
    """Also in a program that has a documented difference."""
    programs = [Program(form, types, "Q", "top level", values)]
    [outcome] = in_bezout([programs[0].text])
    [honest], [planted] = (
        compared(programs, lambda _, text=text: [outcome._replace(text=text)])
        for text in (outcome.text, outcome.text.replace(right, wrong))
    )
    assert honest.verdict in (SAME, DOCUMENTED)
    assert planted.verdict == DIFFERENT


def test_every_built_in_that_is_declared_to_give_an_ideal_or_a_module_is_called():
    giving = {
        name
        for name, entry in BUILTINS.items()
        if not entry.library
        and any(each.function.__annotations__.get("return") in ("Ideal", "Module") for each in entry.overloads)
    }
    assert giving - set(re.findall(r"(\w+)\(", " ".join(CALLS))) == {"prune_map"}  # Singular 4.3.1 lacks it.
