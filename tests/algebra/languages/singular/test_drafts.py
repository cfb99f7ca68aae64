"""Changing a value in place cannot be told from making a new one."""

from random import Random

import pytest

from bezout.errors import Source
from bezout.languages.singular.statements import appends, targets
from bezout.languages.singular.values.in_place import Editable
from tests.support.running import Notebook, Recorder, singular

_START = """ring r = 0,(x,y),dp; def w; {};
proc again() {{ v = v + v; return(1); }}
proc entry() {{ v[1] = 5; return(x); }}"""
_VALUES = '0 | 2 | x | 2x | y-1 | "s" | list(1) | list(x) | list() | [x,y] | gen(3) | ideal(y,0) | 1..2 | (x,1) | v'
_STEPS = """v = v + {a}; | v = v - {a} + {b}; | v = v + {a} + {b}; | v = v, {a}; | v = v, {a}, {b}; | v[{i}] = {a};
| v[{i},{j}] = {a}; | v[{i}][{j}] = {a}; | v = insert(v, {a}); | v = insert(v, {a}, {i}); | v = delete(v, {i});
| v[{i}]; | v[{i},{j}]; | size(v); | ncols(v); | nrows(v); | kill w; def w = v; | v = v + again(); | v = v, entry();
| v = v + list(entry()); | ring s; defined(v) != 0; setring r; kill s;"""


class Transcript(Recorder):
    def fail(self, error):
        self.text += error.summary + "\n"


def transcript(program):
    output = Transcript()
    Notebook().session.run(Source(program), output)
    return output.text


@pytest.mark.parametrize(
    "declaration",
    ["list v", "intvec v", "ideal v = x,x", "module v", "string v", "poly v", "matrix v[2][2]", "intmat v[2][2]"],
)
def test_drafts_agree_with_the_general_rules(declaration, monkeypatch):
    rng, values, steps = Random(declaration), _VALUES.split(" | "), _STEPS.split("|")
    for _ in range(12):
        some = rng.sample(values, 4)
        lines = [
            rng.choice(steps).format(a=rng.choice(some), b=rng.choice(some), i=rng.randrange(4), j=rng.randrange(3))
            for _ in range(25)
        ]
        program = "\n".join([_START.format(declaration), *lines, "v; w;"])
        with monkeypatch.context() as patch:
            patch.setattr(appends, "_GROWING", ())
            patch.setattr(targets, "draft_of", lambda variable: Editable())
            expected = transcript(program)
        assert transcript(program) == expected


def test_a_copy_does_not_grow_with_its_original():
    assert singular("list l = 1; l = l + list(2); list k = l; l = l + list(3); size(k), size(l);") == "2 3"


def test_a_sum_of_ideals_drops_multiples_as_it_grows():
    program = "ring r = 0,(x,y),dp; ideal I = x,0; I = I + y; I = I + 2x; I = I + x2 + 3y; string(I);"
    assert singular(program) == "x,y,x2"
