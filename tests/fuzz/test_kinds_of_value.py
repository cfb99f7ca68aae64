"""Each kind of value is typeset, survives the loss of a worker, and is copied as input rightly or not at all."""

import pytest

from bezout_kernel.render import displays, pretty_text
from bezout_kernel.worker.journal.reading import restore
from bezout_kernel.worker.journal.records import apply_changes
from bezout_kernel.worker.journal.writing import Journal
from tests.fuzz.axiom import KINDS_OF_VALUE
from tests.support.running import Notebook

SINGULAR = [
    "cring v = ZZ/7;",
    "bigintvec v = 1, 2;",
    "smatrix v = matrix(maxideal(1));",
    "matrix m[2][2]; def v = matrix(freemodule(0));",
    "poly f = x; reference v = f; v = y;",
    "shared w = list(1); shared v = w; w[2] = x;",
    'link v = "DBM:rw t";',
    'LIB "tasks.lib"; task v = "prime", list(100);',
    "def v = n -> {n};",
]


def survives(language, cell, name):
    notebook, heir, records = Notebook(language), Notebook(language), {}
    journal = Journal(notebook.session.state)
    for line in cell:
        notebook(line)
        apply_changes(records, journal.changes())
    assert restore(heir.session.state, records)[1] == []
    heir.session.restored()
    output = notebook.run(name)
    assert heir.run(name).text == output.text != ""
    for value in output.values:
        assert displays(value)
        assert pretty_text(value)
    return output


@pytest.mark.parametrize("text", KINDS_OF_VALUE)
def test_in_axiom(text):
    value = survives("axiom", [f"v := {text}"], "v").result
    if (typed := value.as_input()) is not None:
        assert Notebook("axiom")(typed) == value.text


@pytest.mark.parametrize("text", SINGULAR)
def test_in_singular(text):
    survives("singular", ["ring r = 0,(x,y),dp;", text], "v;")
