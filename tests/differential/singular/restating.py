"""A program said again in a way that Singular takes, where the manual says that Bezout reads it so."""

import re
from dataclasses import replace
from itertools import product

CONVERTS = "Bezout makes the conversion"
LIKE_A_VARIABLE = "as a variable of its type does"

_AS_POLYNOMIAL = ["poly(@)", "vector(poly(@))", "matrix(poly(@))"]
_AS_ENTRIES = ["matrix(@)", "ideal(matrix(@))", "module(matrix(@))"]
_CONVERSIONS = {
    "int": ["intvec(@)", "intmat(intvec(@))", *_AS_POLYNOMIAL],
    "bigint": ["int(@)", "intmat(intvec(int(@)))", *_AS_POLYNOMIAL],
    "number": _AS_POLYNOMIAL,
    "poly": ["vector(@)", "matrix(@)"],
    **dict.fromkeys(["vector", "ideal", "module", "matrix"], _AS_ENTRIES),
    "map": ["ideal(@)"],
    "intvec": ["intmat(@)", *_AS_ENTRIES],
    "intmat": ["intvec(@)", *_AS_ENTRIES],
    "bigintmat": [how.replace("@", "intmat(@)") for how in ("@", "intvec(@)", *_AS_ENTRIES)],
}

_STEP, _SEVERAL = "`++` and `--` apply to", "the entry becomes a list"
_LISTS, _IN_TURN = "take what an assignment takes", "Ranges of indices apply to"
_SUBTRACTED = "`n - m` is `-m + n`"
_FORMS = [
    (_STEP, r"(\$A\S*)([-+])\2;", r"\1 = \1 \2 1;"),
    (_LISTS, r"shown\(0, (?:\$T|(module))\((.*)\)\);", r"$T\1 C = \2; shown(0, C);"),
    (_LISTS, r"shown\(0, \[(.*)\]\);", r"ideal C = \1; shown(0, module(transpose(matrix(C)))[1]);"),
    (_LISTS, r"bigintmat C(\S*) = (.*?);", r"intmat D\1 = \2; bigintmat C = D;"),
    (_SEVERAL, r"(\$A\S*) = (\$[AB]\S*, \$B);", r"\1 = list(\2);"),
    ("images alone", r"\$A = (\$[AB], \$B|\$B);", r"ideal C = \1; $A = r, C;"),
    ("a ring alone", r"(\$A|\$T C|D) = \$B;", r"\1 = r, 0;"),
    ("a ring alone", r"\$T C, D = \$A, \$B;", r"$T C = $A; $T D = r, 0;"),
    (_IN_TURN, r"\$A\[1\.\.2(,1)?\]\)", r"$A[1\1], $A[2\1])"),
    (_IN_TURN, r"\$A\[1\.\.2\] = \$B, \$B;", r"$A[1] = $B; $A[2] = $B;"),
    ("hands out its entries", r"\$A\[1\.\.2\] = \$B;", r"$A[1] = $B[1]; $A[2] = $B[2];"),
    ("hands out its entries", r"\$T C, D = \$B;", r"$T C = $B[1]; $T D = $B[2];"),
    ("hands out its entries", r"\$T C, D = \$B;", r"$T C = ideal(matrix($B[1])); $T D = ideal(matrix($B[2]));"),
    (CONVERTS, r"\$A = (\$A \+ \$B); shown\(0, \$A\)", r"shown(0, \1)"),
    (CONVERTS, r"\$A, \$B = \$B, \$A;", r"$A = $B; $B = $A;"),
    (CONVERTS, r"\$A, \$B = \$B, \$A;", r"$A = $T($B); $B = $U($A);"),
    (_SEVERAL, r"^\$A = (\$[AB], \$B);.*", r"shown(0, list(\1));"),
    (_SUBTRACTED, r"\$A - \$B", r"-$B + $A"),
    ("`M[i,j]` is 0 below the last", r"\$A\[(2|\$B),1\]\)", r"$A[1][\1])"),
    ("`M[i,j]` is 0 below the last", r"\$A\[1\.\.2,1\]\)", r"$A[1][1], $A[1][2])"),
    ("The rest are dropped", r"\$A = \$B, \$B;", r"$A = intmat(intvec($B, $B), nrows($A), ncols($A));"),
    ("`M[i,j] = f`", r".*\$A(\[1,1.*\]) = (\$B|\$A\[1,1\]);.*", r"matrix C = $A; C\1 = \2; shown(0, module(C));"),
    ("`module(M, rows, columns)`", r"module\(\$A, 2, 2\)", r"module(matrix(matrix($A), 2, 2))"),
    ("an attribute that needs a ring", r'attrib\(\$A, "own", \$B\);.*', r"shown(0, $B);"),
    ("a parameter of the type `ring`", r"proc q\(\$T v\)", r"proc q(def v)"),
    (LIKE_A_VARIABLE, r"\$A = \$B;", r"$T C = $B; $A = C;"),
]
"""The words of the manual, and how a form is rewritten."""


def _converted(program, a, b):
    steps = (
        f" def C = {how.replace('@', n)}; kill {n}; def {n} = C; kill C;"
        for how, n in ((a, "A"), (b, "B"))
        if how != "@"
    )
    return replace(program, values=program.values + "".join(steps))


def _forms(program):
    yield "", program.form
    for words, old, new in _FORMS:
        if (form := re.sub(old, new, program.form).replace("$Tmodule", "module")) != program.form:
            yield words, form
    if (found := re.search(r"intvec B = (.*?);", program.values)) and (whole := re.search(r"\$A\[.*\]", program.form)):
        each = (whole[0].replace("$B", i) for i in found[1].split(","))
        yield _IN_TURN, (form := program.form.replace(whole[0], ", ".join(each)))
        yield "`M[i,j]` is 0 below the last", re.sub(r"\[(\d),1\]", r"[1][\1]", form)


def where_singular_refuses(program):
    """Each way to restate it, with the words of the manual that call for that."""
    yield from _rewritten(program)
    if "big" in program.values:
        types, values = tuple(kind.removeprefix("big") for kind in program.types), program.values.replace("big", "")
        small = replace(program, types=types, values=values, form=program.form.replace("big", ""))
        yield from [(CONVERTS, small), *((CONVERTS, each) for _, each in _rewritten(small))]


def _rewritten(program):
    conversions = [
        ["@", *(_CONVERSIONS.get(kind, []) if f"${name}" in program.form else [])]
        for kind, name in zip(program.types, "AB", strict=True)
    ]
    for words, form in _forms(program):
        if words:
            yield words, replace(program, form=form)
    for (words, form), a, b in product(_forms(program), *conversions):
        other = _converted(replace(program, form=form, place="top level"), a, b)
        if other != program:
            yield words or (LIKE_A_VARIABLE if a == b == "@" else CONVERTS), other


def _with(program, **conversions):
    """At the top level, and with the values of these types converted."""
    return _converted(replace(program, place="top level"), *(conversions.get(kind, "@") for kind in program.types))


def _changed(program, old, new, **conversions):
    return replace(_with(program, **conversions), form=re.sub(old, new, program.form))


def _sum(program, **conversions):
    return _changed(program, r"\$A = (\$A \+ \$B); shown\(0, \$A\)", r"shown(0, \1)", **conversions)


def _one_by_one(program, kind, conversion):
    """Several values for an ideal or a module, in a variable or in an entry of a list."""
    form = re.sub(r"(\$A\S*) = (.*?);", rf"{kind} C = \2; \1 = C;", program.form)
    return replace(program, form=form.replace("$B", conversion))


def _without_zero_rows(program):
    name = "AB"[program.types.index("module")]
    return replace(program, values=f"{program.values} if (ncols({name}) == 1) {{ {name} = {name}[1]; }}")


_SINGLE = "(int|bigint|number|poly|vector)"
_SUM, _SEVERAL_VALUES = r"\$A [-+] \$B", r"^\$A(\[1\])? = \$[AB](\[1\])?, \$B"
_ON_PURPOSE = [
    (
        "counts as a polynomial",
        _SUM,
        "number (ideal|vector)|(ideal|vector) number",
        lambda p: _sum(p, number="poly(@)"),
    ),
    (
        "Singular clears the other entries",
        _SUM,
        "bigintmat int|int bigintmat",
        lambda p: _sum(p, bigintmat="intmat(@)"),
    ),
    (
        "stays a matrix of integers",
        r"\$A \* \$B",
        "bigint int(vec|mat)|int(vec|mat) bigint",
        lambda p: _with(p, bigint="int(@)", intvec="intmat(@)"),
    ),
    ("stays a matrix of integers", _SUM, "intmat intvec|intvec intmat", lambda p: _sum(p, intvec="intmat(@)")),
    (
        "`div` of two numbers is a `number`",
        " div ",
        "number (number|int|bigint)|(big)?int number",
        lambda p: _changed(p, " div ", " / "),
    ),
    (
        "A `matrix` parameter takes the shape",
        r"^proc q",
        "matrix (ideal|vector)",
        lambda p: _changed(p, r"q\(\$B\)", "q(matrix($B))"),
    ),
    (_SUBTRACTED, r"\$A - \$B", "int intmat", lambda p: _changed(p, r"\$A - \$B", "-$B + $A")),
    (_SUBTRACTED, r"\$A - \$B", "int bigintmat", lambda p: _changed(p, r"\$A - \$B", "-intmat($B) + $A")),
    (
        "stays a matrix of integers",
        r"\$A \* \$B",
        "int(vec|mat) intvec",
        lambda p: _changed(p, r"\$A \* \$B", "intvec(intmat($A) * intmat($B))"),
    ),
    ("`f - (f/g)*g`", " % ", "poly poly", lambda p: _changed(p, r"\$A % \$B", "$A - ($A / $B) * $B")),
    (
        "A term that is not there",
        r"\$A\[\$B\]\)",
        "(poly|number) intvec",
        lambda p: replace(p, values=re.sub(r"(?<=[ ,])(-2|0)(?=[\d,-]*;$)", "9", p.values)),
    ),
    (
        "A module has at least one row",
        _SUM,
        r"module \w+|\w+ module",
        lambda p: replace(p, values=re.sub(r"(module (\w) = [][0,]+;)", r'\1 attrib(\2, "rank", 1);', p.values)),
    ),
    ("has this one generator", r"\$A [=!]= \$B", f"module {_SINGLE}|{_SINGLE} module", _without_zero_rows),
    ("stays a matrix of integers", r"\$A - \$B", "int intvec", lambda p: _with(p, int="intvec(@)")),
    (
        "Singular pads single columns",
        r"\$A [=!]= \$B",
        "intmat int(mat|vec)|intvec intmat",
        lambda p: _with(p, intmat="matrix(@)", intvec="matrix(@)"),
    ),
    ("`I = I` keeps them", r"^\$A = \$A;", ".*", lambda p: _changed(p, r"^\$A = \$A;", "")),
    (
        "all the entries of a module",
        _SEVERAL_VALUES,
        "(ideal|list) (module|vector|matrix)",
        lambda p: _one_by_one(p, "ideal", "ideal(matrix($B))"),
    ),
    ("all the columns of a matrix", _SEVERAL_VALUES, "module matrix", lambda p: _one_by_one(p, "module", "module($B)")),
    (LIKE_A_VARIABLE, _SEVERAL_VALUES, r"(matrix|intmat|bigintmat|string) \w+", _with),
]
"""The words of the manual, patterns for the form and for the two types, and the restatement."""

REASONS = [CONVERTS, *(words for words, *_ in (*_FORMS, *_ON_PURPOSE))]


def where_singular_answers(program):
    """The few cases in which Bezout gives another value on purpose."""
    for words, form, types, restated in _ON_PURPOSE:
        if re.search(form, program.form) and re.fullmatch(types, " ".join(program.types)):
            yield words, restated(program)
    if program.place == "struct" and re.search(r"\$A(, \$B)? = ", program.form):
        yield LIKE_A_VARIABLE, _with(program, bigint="int(@)", bigintmat="intmat(@)")
        yield LIKE_A_VARIABLE, _with(program)
        if program.types[0] == "matrix":
            yield LIKE_A_VARIABLE, replace(_with(program), values=f"{program.values} A = matrix(B);")
