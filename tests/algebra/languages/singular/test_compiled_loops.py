"""A loop that runs as bytecode cannot be told from one that runs by the general rules."""

from random import Random

import pytest

from bezout.errors import Source
from bezout.languages.singular.statements import blocks
from bezout.languages.singular.statements import compiled_loops as integer_loops
from tests.support.running import Notebook, Recorder, singular

_START = """ring r = {}; int i, j, n = 0, 0, 3; bigint b = 5; number c = 2; poly f, g, s = x2+3y+1, y-2x, 0;
ideal I = x+1, 2y, xy; intvec v = 1, 2, 3; matrix A[3][3] = x, 1, y; intmat M[3][3] = 2, 1; bigintmat B[3][3];"""
_END = "i; j; n; b; c; f; g; s; I; v; print(A); M; B;"
_FORMS = {
    "index": "1 | 2 | 3 | i mod 3 + 1 | i mod 3 + 1 | i div 2 + 1 | (i < 3) + 1 | i | size(v) | 4 - i | size(v) + 1",
    "int": "i | n | 2 | 0 | -<int> | (<int> - <int>) | <int> mod 7 | <int> div 2 | 9 mod <int> | v[<index>] | size(f)"
    " | M[<index>,<index>] | deg(<poly>) | (<test>) | ncols(I) | size(I) | nrows(A) | leadexp(<poly>)[1]"
    " | nvars(basering)",
    "big": "b | <int> | 12345678901 | B[<index>,<index>] | <big> * 3 | (<big> + <big>) | <big> mod 11 | gcd(b, 6)",
    "number": "c | 3 | leadcoef(<poly>) | <number> * <int> | (c - <number>) | c / <number> | c^2",
    "poly": "f | g | s | x | 2y | var(2) | I[<index>] | A[<index>,<index>] | lead(<poly>) | lead(f) | leadmonom(g)"
    " | (<poly> - <poly>) | <number> * <poly> | <poly> * y | <poly> / x | f / lead(<poly>) | y^i | -<poly> | 2x^2"
    " | f[2]",
    "test": "<int> < <int> | <poly> != 0 | <poly> == <poly> | not(<int>) | (<test>) and (<test>) | b > <big> | <int>",
    "step": "n = <int>; | n++; | b = <big>; | c = <number>; | f = <poly>; | g = g - <poly>; | s = s + <poly>;"
    " | s = s - <poly> + <int>; | I[<index>] = <poly>; | v[<index>] = <int>; | v[<index>]++; | v = leadexp(<poly>);"
    " | A[<index>,<index>] = <poly>; | A[1,<index>] = <int>; | M[<index>,2] = <int>; | B[<index>,1] = <big>;"
    " | if (<test>) { <step> } else { <step> } | if (i > 3 and (<test>)) { break; } | if (i == 4) { return(<poly>); }"
    " | M[<index>,<index>]--; | I[<index>] = 0; | v = v + 1; | s = s + s; | if (i == 3) { i++; continue; }"
    " | f = <int>; | for (j = 1; j < 3; j++) { <step> }",
}
RINGS = ["32003,(x,y),dp", "0,(x,y),wp(2,3)", "0,(x,y),ds", "integer,(x,y),lp", "(integer,6),(x,y),dp", "real,(x,y),dp"]


def drawn(rng, text):
    while kinds := [kind for kind in _FORMS if f"<{kind}>" in text]:
        forms = _FORMS[kinds[0]].split(" | ")
        text = text.replace(f"<{kinds[0]}>", rng.choice(forms[:2] if len(text) > 200 else forms), 1)
    return text


class Transcript(Recorder):
    def fail(self, error):
        self.text += f"{error.summary} at {error.place.start}\n"


def transcript(program, warm, monkeypatch):
    monkeypatch.setattr(blocks, "_WARM", warm)
    output = Transcript()
    Notebook().session.run(Source(program), output)
    return output.text, output.warnings


@pytest.fixture
def compiled_runs(monkeypatch):
    runs, run = [], integer_loops.CompiledLoop._run
    monkeypatch.setattr(integer_loops.CompiledLoop, "_run", lambda *given: runs.append(1) or run(*given))
    return runs


@pytest.mark.parametrize("ring", RINGS)
def test_bytecode_agrees_with_the_general_rules(ring, monkeypatch, compiled_runs):
    rng = Random(ring)
    for _ in range(20):
        body = " ".join(drawn(rng, "<step>") for _ in range(3))
        program = f"{_START.format(ring)} proc p() {{ for (i = 1; i < 6; i++) {{ {body} }} }} p(); {_END}"
        assert transcript(program, 1, monkeypatch) == transcript(program, 10**9, monkeypatch), body
    assert len(compiled_runs) > 5


def test_a_fault_in_a_late_round_has_its_own_words_and_keeps_the_earlier_rounds(monkeypatch, compiled_runs):
    program = "intmat m[70][1]; int i, n; for (i = 1; i < 99; i++) { n++; m[i,1] = i; } n; m[70,1];"
    text, _ = transcript(program, 50, monkeypatch)
    assert "there is no entry [71,1] in this 70 x 1 matrix" in text
    assert text.split()[-2:] == ["71", "70"]
    assert compiled_runs


@pytest.mark.parametrize("ring", ["7,(x,y),dp", "0,(x,y),wp(2,3)", "0,(x,y),ds", "(0,a),(x,y),lp"])
def test_division_by_a_term_drops_the_terms_that_it_does_not_divide(ring):
    program = f"ring r = {ring}; poly f = 6x3y+2xy2+x+y5; f/(2xy) == 3x2+y; f mod (2xy) == x+y5; x/y;"
    assert singular(program).split() == ["1", "1", "0"]
