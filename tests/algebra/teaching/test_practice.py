"""Practice problems can be solved, stay the same for ever, and are taught without touching the session."""

import pickle
from hashlib import sha256

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bezout.domains import ZZ
from bezout.errors import BadValue, Source
from bezout.layout.verdicts import WrongAnswer
from bezout.polynomials.named_terms import named_terms
from bezout.teaching.checks.verdicts import passes
from bezout.teaching.practice.topics import LEVELS, TOPICS, practice
from tests.support.running import Notebook, Recorder, axiom, singular
from tests.support.typeset import typeset

PINNED = {
    "eea": "a2d290bcd1fd0b3f",
    "inverse": "38b7f9cbd4a10dfa",
    "division": "d9118e2809073146",
    "buchberger": "62c77a6900f02c26",
    "elimination": "f83faad950d1925b",
    "curves": "7ae12bfe1a8cee0b",
}
"""Digests of the problems of each level for the seeds 0 to 4 and a name. These must never be updated."""


def fingerprint(topic):
    def written(domain, a):
        if isinstance(a, tuple):
            return [written(domain, g) for g in a]
        return int(a) if domain is ZZ else [(powers, int(c)) for powers, c in named_terms(domain, a)]

    problems = [practice(topic, seed, level) for level in LEVELS for seed in (*range(5), "Émilie")]
    data = [[written(problem.domain, a) for a in problem.data.values()] for problem in problems]
    return sha256(repr(data).encode()).hexdigest()[:16]


@pytest.mark.parametrize("topic", PINNED)
def test_a_seed_gives_the_same_problem_in_every_release(topic):
    assert fingerprint(topic) == PINNED[topic]


@given(st.sampled_from([*TOPICS]), st.integers() | st.text(max_size=5), st.sampled_from(LEVELS))
def test_the_answer_passes_and_a_blank_does_not(topic, seed, level):
    problem = pickle.loads(pickle.dumps(practice(topic, seed, level)))
    assert passes(problem.check, problem.parts()["answer"])
    assert not passes(problem.check, [])


@pytest.mark.parametrize(
    ("topic", "call"),
    [
        ("eea", "checkEea(P.answer, P.f, P.g)"),
        ("inverse", "checkAnswer(P.solution.inverse, P)"),
        ("division", "checkAnswer(P.solution.quotients, P.solution.remainder, P)"),
        ("buchberger", "checkBuchberger(P.answer, P.I)"),
        ("elimination", "checkElimination(P.answer, P.I, t)"),
        ("curves", "checkMultiplicities(P.solution, P.f, P.g)"),
    ],
)
def test_the_parts_serve_the_general_checks_with_no_ring_declared(topic, call):
    assert singular(f'def P = practice("{topic}", 7, 3); {call};').startswith("✓")
    assert axiom(f'P := practice("{topic}", 7, 3); {call}').startswith("✓")
    assert "\\text" in typeset(Notebook().run(f'practice("{topic}", 7, 3).solution;').result)["text/latex"]


def test_a_fresh_problem_says_its_seed():
    notebook = Notebook()
    assert notebook('def P = practice("curves"); P;') == notebook('practice("curves", P.seed);')


def test_the_ring_of_the_user_stays_and_has_no_say_in_the_ordering():
    answer = singular('def P = practice("buchberger", 1, 2); P.I;')
    assert answer == "_[1]=xy2+2\n_[2]=x2+3"
    notebook = Notebook()
    assert notebook('ring r = 0,(y,x),dp; def P = practice("buchberger", 1, 2); nameof(basering);') == "r"
    assert "Right" in notebook("checkAnswer(list(list(1, 2, 2x-3y2), list(1, 3, 3y4+4), list(2, 3, 0)), P);")
    with pytest.raises(BadValue, match="do not lie in the basering"):
        notebook("P.I;")
    with pytest.raises(WrongAnswer, match="other coefficients"):
        notebook("ring s = 7,(x,y),lp; checkAnswer(list(list(1, 2, 2x-3y2)), P);")


class Student(Recorder):
    """Types these lines, and then asks to be shown the rest."""

    can_ask = True

    def __init__(self, replies):
        super().__init__()
        self.replies = iter(replies)

    def ask(self, prompt):
        return next(self.replies, "show")


def lesson(notebook, code, replies):
    student = Student(replies)
    notebook.session.run(Source(code), student)
    return student.text


@pytest.mark.parametrize(
    ("call", "replies"),
    [
        ('"eea", 1', "5; 25; 1; -5; 3; 10; -3; 16; 3; -5; 10; -53; -2; 0"),
        ('"inverse", 0', "4; -1; -4; -6; 0; 4"),
        ('"division", 1', "2; y; 3*x+2*y^3+3*y; 1; 2*y; 3*x-2*y^2+3*y; 1; -2; 3*x+5*y; 0"),
        ('"buchberger", 1, 2', "2, 1; 3*y^2-2*x; x-3/2*y^2; 2, 3; x*y^2+2; 3*y^4+4; 1, 3; 3*y^4+4; 0; 0"),
        ('"curves", 0', "x^3-7*x+6; 2, 4; 1; -3, 9; 1; 1, 1; 1"),
    ],
)
@pytest.mark.parametrize("language", ["singular", "axiom"])
def test_a_lesson_follows_the_choices_of_the_student(language, call, replies):
    count = replies.count(";") + 1
    text = lesson(Notebook(language), f"tutor({call});", replies.split(";"))
    assert f"Done: {count} of {count} entries" in text


def test_showing_every_entry_ends_in_the_answer():
    equation = singular('practice("elimination", 1).answer;')
    assert f"equation {equation} = 0" in lesson(Notebook(), 'tutor("elimination", 1);', []).replace("^", "").replace(
        "*", ""
    )


@pytest.mark.parametrize(
    ("language", "setup", "entries", "after"),
    [
        (
            "singular",
            "int q = 5;",
            ["q", "q = 6", "eea(450, 85).rows[2].q", "450 div 85", "`q`", '"5"', "kill q"],
            "q;",
        ),
        ("axiom", "q := 5;", ["q", "q := 6", "quo(450, 85)", "450 quo 85", ")clear all", "5; q := 6", "(("], "q"),
    ],
)
def test_an_entry_can_neither_use_the_session_nor_change_it(language, setup, entries, after):
    notebook = Notebook(language)
    text = lesson(notebook, setup + ' tutor("eea", 1);', [*entries, "hint", "", ""])
    assert text.count("Not yet") == len(entries)
    assert "Divide r0 by r1" in text
    assert "Stopped" in text
    assert notebook(after).startswith("5")
