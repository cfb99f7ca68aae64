"""A seeded slice of the examples in Singular's installed libraries, and checks that the comparison can fail."""

from random import Random

import pytest

from benchmarks.libraries.judging import REFUSED, SAME, VALID, WRONG, Label, digest_of, judged
from benchmarks.libraries.running import INSTALLED, Run, examples_of, in_bezout, in_singular
from tests.support.oracles import needs


@needs("Singular")
@needs(INSTALLED / "standard.lib")
@pytest.mark.parametrize("library", ["ainvar", "monomialideal", "presolve", "teachstd", "sets"])
def test_examples_give_singulars_answers(library, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SINGULARPATH", str(INSTALLED))
    for example in Random(0).sample(
        [each for each in examples_of(INSTALLED / f"{library}.lib") if not each.skipped], 3
    ):
        theirs = in_singular(example.script, 10, tmp_path)
        assert judged(example.name, theirs, in_bezout(example.script, INSTALLED)).kind in (SAME, VALID), example.name


@pytest.mark.parametrize(
    ("theirs", "outcome"),
    [
        ("_[1]=x\n_[2]=y\n2", SAME),
        ("_[1]=x+y\n_[2]=y\n2", VALID),
        ("_[1]=x2\n_[2]=y\n2", WRONG),
        ("_[1]=x\n_[2]=y\n3", WRONG),
    ],
)
def test_other_generators_are_valid_and_another_ideal_is_wrong(theirs, outcome, monkeypatch):
    monkeypatch.setenv("SINGULARPATH", "")
    assert judged("", theirs, in_bezout("ring r = 0,(x,y),dp; ideal(x, y); 2;", INSTALLED)).kind == outcome


def test_a_label_holds_for_one_output_only(monkeypatch):
    monkeypatch.setattr("benchmarks.libraries.judging.labels", lambda: {"f": Label(digest_of("-2"), "another root")})
    assert [judged("f", "2", Run([(text, None)])).kind for text in ("-2", "3")] == [VALID, WRONG]


def test_only_a_refusal_by_name_is_not_wrong():
    assert [judged("", "", Run(error=[f"{name}: f"])).kind for name in ("NotSupported", "WrongType")] == [
        REFUSED,
        WRONG,
    ]
