"""Whatever a student pastes or asks for costs that one statement. Each case goes through a real kernel."""

import codecs
import re
from xml.etree import ElementTree

import pytest

from bezout_kernel.render import LATEX, MATHML
from tests.support.kernels import kernel

DEEP = 100_000


class Student:
    """After each cell, checks that what was defined at the start is still there."""

    def __init__(self, running, folder, start, question, answer):
        self.running, self.folder, self._question, self._answer = running, folder, question, answer
        assert not running.run(start)

    def run(self, code):
        outputs = self.running.run(code)
        assert self.running.text(self._question).split("\n")[0] == self._answer
        return outputs

    def value(self, code):
        *_, (kind, content) = self.run(code)
        assert kind in ("execute_result", "stream"), content
        return (content["text"] if kind == "stream" else content["data"]["text/plain"]).split("\n")[0]

    def error(self, code):
        *_, (kind, content) = self.run(code)
        assert kind == "error", content
        return "\n".join(content["traceback"])


@pytest.fixture(scope="module")
def singular(tmp_path_factory):
    folder = tmp_path_factory.mktemp("singular")
    with kernel(cwd=folder) as running:
        start = "ring r = 0,(x,y,z),dp; poly kept = x2+1; proc twice(poly f) { return(2*f); }"
        yield Student(running, folder, start, "setring r; twice(kept);", "2x2+2")


@pytest.fixture(scope="module")
def axiom(tmp_path_factory):
    folder = tmp_path_factory.mktemp("axiom")
    with kernel("bezout-axiom", cwd=folder) as running:
        yield Student(running, folder, "kept := x^2+1;\ntwice(f) == 2*f", "twice kept", "2*x^2+2")


@pytest.fixture
def student(request, language):
    return request.getfixturevalue(language)


def cases(**by_language):
    rows = [(language, *row) for language, rows in by_language.items() for row in rows]
    names = [f"{language} {code[:40]!a}" for language, code, _ in rows]
    return pytest.mark.parametrize(("language", "code", "expected"), rows, ids=names)


@cases(
    singular=[
        ("2^(10^12);", "1,000,000,000 bits"),
        ("(x+y+z)^1000000;", "10,000,000 terms"),
        ("subst(x^1000000, x, x+y+z);", "10,000,000 terms"),
        ("ring s = 0,x(1..10^9),dp;", "10,000,000 entries"),
        ("int n(1..10^6);", "100,000 names"),
        ("intmat m[10^6][10^6];", "10,000,000 entries"),
        ("matrix m[10^4][1]; m*transpose(m);", "10,000,000 entries"),
        ("sieve(10^12);", "10,000,000 entries"),
        ("factorize(x^(10^12)+x+1);", "1,000,000 for a degree"),
        ('LIB "matrix.lib"; power(intmat(1..4,2,2), 10^12);', "1,000,000,000 bits"),
        ("(" * DEEP + "1" + ")" * DEEP + ";", "200"),
        ("proc down(int n) { return(down(n+1)); } down(1);", "5,000"),
        ('string s = "execute(s);"; execute(s);', "5,000 calls"),
        ("list l; while (1) { l = list(l); }", "1,000 lists"),
    ],
    axiom=[
        ("2^(10^12)", "1,000,000,000 bits"),
        ("(x+y+z)^1000000", "10,000,000"),
        ("eval(x^1000000, x = x+y+z)", "10,000,000"),
        ("[i for i in 1..10^9]", "10,000,000 entries"),
        ("zero(10^6, 10^6)$Matrix(INT)", "10,000,000 entries"),
        ("sieve(10^12)", "10,000,000 entries"),
        ("factor(x^(10^12)+x+1)", "1,000,000 for a degree"),
        ("(" * DEEP + "1" + ")" * DEEP, "400 levels"),
        ("1" + "*1" * 6000, "5,000 operations"),
        ("down(n) == down(n+1)\ndown 1", "5,000 calls"),
    ],
)
def test_too_much_is_refused_by_the_name_of_its_limit(student, code, expected):
    report = student.error(code)
    assert report.startswith("LimitExceeded")
    assert f"limit of {expected}" in report


@cases(
    singular=[
        ("proc deep(int n) { if (n == 0) { return(0); } return(deep(n-1) + 1); } deep(1000);", "1000"),
        ("list many; for (int i = 1; i <= 100000; i++) { many = many + list(i); } many[size(many)];", "100000"),
        ("size(" + "+".join(f"x{i}y{j}" for i in range(100) for j in range(100)) + ");", "10000"),
        ("size(string(bigint(10)^999999));", "1000000"),
    ],
    axiom=[
        ("deep(n) == if n = 0 then 0 else deep(n-1) + 1\ndeep 1000", "1000"),
        ("many : List INT := []\nfor i in 1..10000 repeat many := concat(many, i)\nlast many", "10000"),
        ("#string(10^999999)", "1000000"),
    ],
)
def test_what_is_large_but_within_the_limits_works(student, code, expected):
    assert student.value(code) == expected


@cases(singular=[("bigint(10)^999999 + 7;", "0007")], axiom=[("10^999999 + 7", "0007")])
def test_a_million_digits_print(student, code, expected):
    *_, (_, content) = student.run(code)
    text = content["data"]["text/plain"].removesuffix("\nType: PositiveInteger")
    assert text.startswith("1000")
    assert text.endswith(expected)


_SAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "unmarked utf-16": lambda text: text.encode("utf-16-le"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "end-of-file mark": lambda text: text.encode() + b"\x1a",
}


@pytest.mark.parametrize("form", _SAVED)
def test_a_file_is_read_however_it_was_saved(singular, axiom, form):
    word = f"Bézout – {form}"
    (singular.folder / "saved.lib").write_bytes(_SAVED[form](f'// Größe\nproc word {{\n  return("{word}");\n}}\n'))
    assert singular.value('LIB "saved.lib"; word();') == word
    (axiom.folder / "saved.input").write_bytes(_SAVED[form](f'-- Größe\nword() ==\n  w := "{word}"\n  w\n'))
    assert axiom.value(")read saved\nword()") == f'"{word}"'


@cases(
    singular=[
        ("poly\xa0f\u2009=\u200b 2·x − y×z; f;", "-yz+2x"),
        ("3xy² + x²y³z;", "x2y3z+3xy2"),
        ("x²/2 + 2/3² − (x+1)²;", "-1/2x2-2x-7/9"),
        ("poly ab = x+1; ab²;", "x2+2x+1"),
        ("x¹⁰ ≠ x10;", "0"),
        ("deﬁned(ke\u200bpt) ≥ 1;", "1"),
        ('“a − b²” + " “×” "; // it’s “open', "a − b² “×” "),
        ("// one\r1 +\r\n2;", "3"),
    ],
    axiom=[
        ("f\xa0:=\u200b 2·x − y×z", "-y*z+2*x"),
        ("x²y³ + 2⁻¹", "x^2*y^3+1/2"),
        ("sq(n) ==\n\xa0\xa0m := n²\n\u200b  m\nsq 12", "144"),
        ('concat(“a − b²”, " “×” ") -- it’s “open', '"a − b² “×” "'),
        ("-- one\r2 ≠ 3", "true"),
    ],
)
def test_pasted_text_means_what_it_shows(student, code, expected):
    assert student.value(code) == expected


@cases(
    singular=[("x²·y¹⁰ −\u200b nothing;", "nothing"), ("“é”; x³ § 2;", "§")],
    axiom=[("x²·y¹⁰ −\u200b nothing(2)", "nothing"), ("[“é”, x³ § 2]", "§")],
)
def test_an_error_points_at_what_the_user_sees(student, code, expected):
    _, line, carets, *_ = student.error(code).split("\n")
    assert line[carets.index("^") : len(carets)] == expected


@cases(
    singular=[
        ("> poly f = x;", "`>` is a prompt"),
        ("1;\n. 2;", "`.` is a prompt"),
        ("(1) -> 2;", "`(1) ->` is a prompt"),
        ("x₁;", "U+2081 (subscript one)"),
        ("x \u202e+ y;", "U+202E (right-to-left override)"),
        ("poly f = x\npoly g = y;", "a `;` is missing at the end of this line"),
        ("1.5*x;", "Write it as a fraction"),
        ("if (kept = 1) { 1; }", "To compare, write `==`"),
        ("for (int k = 1; k = 3; k++) { k; }", "To compare, write `==`"),
        ("ring other = 0,t,dp; kept;", "setring r;"),
        ("tjurina(kept);", 'LIB "sing.lib";'),
        ("grobner(ideal(x));", "Did you mean `groebner`?"),
        ("Ideal J = x;", "Did you mean `ideal`?"),
        ('lib "all.lib";', "Did you mean `LIB`?"),
        ("ring gone = 0,t,dp; kill gone; poly f;", "Declare one first, for example: ring r"),
        ("ring gone = 0,t,dp; kill gone; 1/3;", "the fraction 1/3 needs a ring"),
    ],
    axiom=[
        ("(12) -> factor 12", "`(12) ->` is a prompt"),
        ("> 1 + 1", "`>` is a prompt"),
        ("x € 2", "U+20AC (euro sign)"),
        ("if kept == 1 then 2", "To compare, write `=`"),
        ("(x + 1.5)::POLY INT", "Write a decimal as a fraction"),
        ("2x", "Write 2*x"),
        ("factr 12", "Did you mean `factor`?"),
        ("h(x) := x + 1", "A function is defined with `==`"),
    ],
)
def test_each_mistake_has_its_own_advice(student, code, expected):
    assert expected in student.error(code)


_HOSTILE = "$x$ \\input{a} _ % & # <script>alert(1)</script> \x1b[2J\x07"
_IN_SINGULAR = '"' + _HOSTILE.replace("\\", "\\\\") + '"'
_IN_AXIOM = '"' + _HOSTILE.replace("_", "__") + '"'
_AXIOM_NAME = "a_$_\\input_{_%_&_<script_>"


@cases(
    singular=[(f"list({_IN_SINGULAR});", "<script>"), ("ring odd = 0,(a_b_,@c'),dp; a_b_*@c';", "a_b_")],
    axiom=[(_IN_AXIOM, "<script>"), (f"{_AXIOM_NAME}^2", "<script>"), (f"message({_IN_AXIOM})", "<script>")],
)
def test_strings_and_names_stay_text(student, code, expected):
    [(_, content)] = student.run(code)
    tree, latex = ElementTree.fromstring(content["data"][MATHML]), content["data"][LATEX][1:-1]
    assert expected in content["data"]["text/plain"]
    assert expected in "".join(tree.itertext())
    assert all(element.tag.rpartition("}")[2].startswith("m") for element in tree.iter())
    assert not re.search(r"\\input|<script|(?<!\\)[$%#&]|(?<!\\)_(?!{)|[\x00-\x1f]", latex)


@cases(singular=[(f"ERROR({_IN_SINGULAR});", "\\x1b[2J")], axiom=[(f"error {_IN_AXIOM}", "\\x1b[2J")])
def test_an_error_holds_no_control_characters(student, code, expected):
    report = student.error(code)
    assert expected in report
    assert not re.search(r"[\x00-\x09\x0b-\x1f]", report)


@cases(
    singular=[("ring odd = 0,(a_b_,@c'),dp; plotCurves(a_b_^2 - @c');", "image/png")],
    axiom=[(f"plotCurves({_AXIOM_NAME}^2 - b_$)", "image/png"), (f"staircase [{_AXIOM_NAME}^2, b_$^2]", "image/png")],
)
def test_such_names_can_be_drawn(student, code, expected):
    (_, content), *_ = student.run(code)
    assert expected in content["data"]


@cases(
    singular=[
        ('system("sh", "touch made");', "NotSupported"),
        ('write("made", 1);', "NotSupported"),
        ('write(":w made", 1);', "NotSupported"),
        ('link l = "made";', "NotSupported"),
        ('dump("made");', "NotSupported"),
        ('monitor("made");', "NotSupported"),
        ('pyobject p = "1";', "NotSupported"),
        ("python_eval(\"open('made','w')\");", "UnknownName"),
        ("execute(\"__import__('os')\");", "BadSyntax"),
        ("eea(12, 18).parts;", "UnknownName"),
        ("!touch made", "BadSyntax"),
        ("%%writefile made\n1", "BadSyntax"),
    ],
    axiom=[
        (")system touch made", "NotSupported"),
        (')lisp (open "made" :direction :output)', "NotSupported"),
        (")spool made", "NotSupported"),
        (")history )save made", "NotSupported"),
        ('systemCommand("system touch made")', "UnknownName"),
        ('open("made", "output")', "UnknownName"),
        ("!touch made", "BadSyntax"),
    ],
)
def test_nothing_reaches_outside(student, code, expected):
    assert student.error(code).startswith(expected)
    assert not list(student.folder.glob("made*"))
