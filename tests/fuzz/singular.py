"""Programs in the Singular language. Calls are made from the declarations, so a new built-in is reached by itself."""

import re
from functools import cache
from itertools import product
from pathlib import Path
from random import Random

from bezout.languages.singular import session  # noqa: F401  (declares the built-ins)
from bezout.languages.singular.runtime.dispatch import BUILTINS, OPERATORS, SPECIAL_FORMS
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied
from bezout.languages.singular.syntax.reserved import KEYWORDS
from bezout.languages.singular.values.types import TYPE_NAMES, TYPES

import_supplied(*SUPPLIED["all"])

WORDS = sorted({*KEYWORDS, *TYPES, *SPECIAL_FORMS, "basering", "minpoly", "short", "dp", "ds", "wp", "C"})
_COEFFICIENTS = [
    *["0"] * 5,
    *"2 3 7 32003 (0,a) (5,a,b) (9,a) real (real,20) (complex,10,i) integer (integer,6) (integer,2,3)".split(),
]
_ORDERINGS = [*["dp", "lp"] * 4, "ds", "ds", "ls", "Dp", "(c,dp)", "(lp,C)"]
_BLOCKS = ["wp(2,3)", "ws(1,2)", "(dp(1),ds(1))", "(a(0,1),dp)", "M(1,1,0,-1)"]
_EXTRAS = [*[""] * 12, "qring q = std(x2);", "qring q = std(x*y-1);", "qring q = std(1);", "short = 0;"]

# A word in angle brackets stands for a value of that type. The first three forms of each have no such word.
_FORMS = {
    "int": "0 | 1 | 2 | -1 | 3 | 1 | 2 | 4 | -2 | 5 | 7",
    "bigint": "bigint(0) | bigint(-6) | bigint(97) | bigint(<int>) | bigint(360)",
    "number": "number(0) | number(1) | number(-2) | number(<int>) | (1/2) | (number(2)^70) | par(1)",
    "poly": "x | y | poly(0) | x | y | poly(1) | poly(<number>) | (x2-1) | (x*y) | (x2+y2-1) | (y2-x3) | (2x+4) "
    "| (x3-2x+1) | (x-1)^2 | (<poly>+<poly>) | (<poly>*<poly>) | (<number>*x+1)",
    "ideal": "ideal(0) | ideal(1) | maxideal(1) | ideal(<poly>) | ideal(<poly>,<poly>) | ideal(<poly>,0,<poly>) "
    "| std(<ideal>) | std(ideal(x2,y3)) | ideal(x2-1,y2-x) | ideal(x2,x*y)",
    "vector": "[0] | [x,y] | gen(3) | [<poly>] | [<poly>,<poly>] | [0,<poly>,0]",
    "module": "module(0) | freemodule(2) | module([x,y],[y,0]) | module(<vector>,<vector>) | std(<module>) "
    "| syz(<ideal>) | module(<matrix>) | freemodule(0)",
    "matrix": "matrix(0) | matrix(ideal(1,2,3,4),2,2) | matrix(ideal(x,y,1,0),2,2) | matrix(<ideal>) "
    "| matrix(<module>) | matrix(<ideal>,2,2) | matrix(<ideal>,3,1) | matrix(<intmat>) | matrix(ideal(0),2,3)",
    "intvec": "intvec(0) | (1..2) | intvec(1,1) | intvec(<int>) | intvec(<int>,<int>) | intvec(<int>,<int>,<int>)",
    "intmat": "intmat(intvec(0),1,1) | intmat(1..4,2,2) | intmat(1..6,2,3) | intmat(<intvec>,2,2) | intmat(<intvec>)",
    "bigintmat": "B | (B*0) | transpose(B)",
    "string": '"" | "x" | "dp" | "$\\\\_%&<script>{" | "%s %p" | "x,y" | "isSB" | "betti" | "1;" | "a\nb" | "(" '
    '| "monic" | string(<poly>)',
    "list": "list() | list(1,2) | list(list()) | list(<any>) | list(<any>,<any>) | list(<ideal>,<ideal>) "
    "| list(<poly>,<poly>) | ringlist(basering) | list(list(<number>,<number>)) | factorize(<poly>)",
    "ring": "basering | other | r",
    "map": "phi | phi | phi",
    "proc": "p | p | p",
    "link": 'link("") | link("") | table | link("ASCII: ")',
    "bigintvec": "bigintvec(1,2) | bigintvec() | bigintvec(<int>,<int>)",
    "cring": "QQ | ZZ | (ZZ/7) | (ZZ/6)",
    "smatrix": "smatrix(matrix(0)) | smatrix(freemodule(2)) | smatrix(matrix(maxideal(1))) | smatrix(<matrix>)",
    "reference": "ref | joint | unset",
    "package": "Top | Standard | Top",
    "resolution": "mres(maxideal(1),0) | res(ideal(0),0) | res(ideal(1),1) | res(<ideal>,2) | mres(<module>,2)",
    "working": "eea(12,18) | sieve(10) | eea(0,1)",
    "none": "p() | p() | p()",
}
FORMS = {kind: forms.split(" | ") for kind, forms in _FORMS.items()}
_NEEDS = {
    "B": "bigintmat B[2][2] = 1,2,3,4;",
    "phi": "map phi = other, x2, 0;",
    "ref": "list held = 1, 2; reference ref = held;",
    "joint": "shared joint = 1;",
    "unset": "reference unset;",
    "table": 'link table = "DBM:rw t";',
    "p": "proc p { return(); }",
}
_STATEMENTS = """<T> v = <any>; v;
<T> v = <any>, <any>; v;
<T> v; v[<int>] = <any>; v; v = v, <any>; v = v + <any>; v;
def v = <any>; v[<int>] = <any>; size(v); v;
def v = <any>; v[<int>,<int>] = <any>; v;
def v = <any>; v[<intvec>]; v[<int>,<intvec>]; v[<int>][<int>];
def v = <any>; v = v + <any>; v++; v = <any>; type v; listvar();
def v = <any>; print(v); string(v); kill v;
def v = <any>; ring s = <coefficients>,(y,x),lp; imap(r,v); fetch(r,v); map f = r,x,y2; f(v);
def v = <any>; attrib(v,<string>,<any>); attrib(v); attrib(v,<string>); v;
proc f(<T> v) { return(v, <any>); } f(<any>);
if (<any>) { <any>; } else { <any>; }
list l = ringlist(basering); l[<int>] = <any>; def s = ring(l); setring s; s;
list l = ringlist(basering); l[<int>][<int>] = <any>; def s = ring(l); setring s; s;
ring s = <any>,(u,v),dp; s;
ring s = 0,u(<intvec>),(wp(<intvec>),dp(<int>)); s;
qring s = <any>; s; <any>;
minpoly = <any>; basering; <number>;
matrix v[<int>][<int>] = <any>; v;
def v = <any>; reference w = v; w = <any>; w; w[<int>] = <any>; v; kill v; w;
shared v = <any>; shared w = v; w[<int>] = <any>; v; list(v); v = w; v;
proc f(alias <T> v) { v = <any>; } def w = <any>; f(w); w;
def f = v -> {<any>}; apply(<any>, f); eval(quote(f(<any>)));
newstruct("box", "<T> m"); box v; v; v.m = <any>; v; string(v); v == v;
LIB "tasks.lib"; task t = <string>, <any>; t; startTasks(t); waitAllTasks(t); getResult(t);
execute(<string>); `<string>`;
<special>(<any>);
<special>(<any>,<any>);
<special>(<any>,<any>,<any>);""".split("\n")


@cache
def _calls():
    """Each overload, as a name and the choice of types for each argument."""
    calls = []
    for name, entry in sorted((BUILTINS | OPERATORS).items()):
        for overload in entry.overloads:
            for count in range(overload.required, len(overload.names) + 3 * bool(overload.rest) + 1):
                parameters = [*overload.names, *[overload.rest] * count][:count]
                calls.append((name, [[TYPE_NAMES.get(kind, "any") for kind in overload.types[p]] for p in parameters]))
    return calls


def _written(name, arguments):
    if name not in OPERATORS:
        return f"{name}({', '.join(arguments)});"
    return f"({arguments[0]}) {name} ({arguments[1]});" if len(arguments) == 2 else f"{name} ({arguments[0]});"


def _filled(rng, template, depth=0):
    choices = {"T": sorted(TYPES), "special": sorted(SPECIAL_FORMS), "coefficients": _COEFFICIENTS}

    def value(match):
        kind = rng.choice(list(FORMS)) if match[1] == "any" else match[1]
        forms = choices.get(kind) or FORMS[kind][: 3 if depth > 2 else None]
        return _filled(rng, rng.choice(forms), depth + 1)

    return re.sub(r"<(?!script)(\w+)>", value, template)


def _program(ring, statement):
    needs = [text for name, text in _NEEDS.items() if re.search(rf"\b{name}\b", statement)]
    other = "ring other = 0,(u,v),dp;" * bool(re.search(r"\b(other|phi)\b", statement))
    libraries = {BUILTINS[word].library for word in re.findall(r"\w+", statement) if word in BUILTINS}
    return " ".join([*(f'LIB "{name}";' for name in sorted(libraries) if name), other, ring, *needs, statement]).strip()


def _ring(rng):
    coefficients = rng.choice(_COEFFICIENTS)
    if rng.random() < 0.03:
        return ""
    variables = rng.choice(["(x,y)"] * 5 + ["(x,y,z)", "x"])
    ordering = rng.choice(_ORDERINGS + _BLOCKS * (variables == "(x,y)"))
    minpoly = "minpoly = a2+1;" * (coefficients == "(0,a)" and rng.random() < 0.5)
    return f"ring r = {coefficients},{variables},{ordering}; {minpoly}{rng.choice(_EXTRAS)}"


def generated(rng):
    if rng.random() < 0.2:
        template = rng.choice(_STATEMENTS)
    else:
        name, parameters = rng.choice(_calls())
        template = _written(name, [f"<{rng.choice(kinds)}>" for kinds in parameters])
    ring, statement = _ring(rng), _filled(rng, template)
    return _program(ring, re.sub(r"(?<![a-z])y(?![a-z])", "x", statement) if ",x," in ring else statement)


_PLAIN = {"int": "2", "bigint": "bigint(6)", "number": "number(3)", "poly": "(x2-1)", "ideal": "std(ideal(x2-1,y2))"}
_HUGE = {
    "int": ["10^6", "10^9", "10^30", "-10^12"],
    "bigint": ["bigint(10)^12"],
    "intvec": ["intvec(10^12,1)"],
    "poly": ["(x^(10^12)+x+1)"],
    "ideal": ["std(ideal(x^(10^12)-1,y))"],
}


# N stands for a huge degree, and c for a coefficient that is no root of unity, where there is such a one.
_DEGREES = ["(10^7)", "(10^12)", "(2^64)"]
_SPARSE = ["(x^N+1)", "(x^N)", "(x^N*y+c*x+1)"]
_IN_PARAMETER = ["(a^N+1)", "(1/(a^N+a+1))"]
_HUGE_RINGS = {
    **{f"{base},(x,y),dp;": "2" for base in "0 32003 (integer,2^89-1) integer (integer,6) (real,20)".split()},
    **{f"{base},(x,y),dp;": "a" for base in ("(9,a)", "(0,a)", "(5,a,b)")},
    **{f"({p},a),(x,y),dp; minpoly = a2-3;": "a" for p in (0, 7)},
    **{f"0,(x,y),{ordering};": "2" for ordering in ("ds", "wp(2,3)")},
}
_HOLDERS = {"poly": "{}", "ideal": "ideal({},y)", "vector": "[{},y]", "matrix": "matrix(ideal({},1,x+1,y),2,2)"}
_ARITHMETIC = """H/(c+1); H/(x+1); (x+1)/H; H%(x+1); H*H/H; H^2; H^N; H+1/(c+1); H*(1/(c+1)); (c+1)^N; (c*x)^N
(x+c)^N; quotient(ideal(x+c,y),ideal(H))
gcd(H,H+x); gcd(H,x); gcd(H,c*x+c+1); resultant(H,c*x+3,x); resultant(H,H+y,x); resultant(H,y2+x,y)
subst(H,x,3); subst(H,x,c+1); subst(H,x,x+1); subst(H,x,y^N); subst(H,c,3); subst(H,c,c+1); cleardenom(H*x+c+1)
factorize(H*x+c+1); sqrfree(H*x+c+1); std(ideal(H*x+c+1,(c+1)*y)); reduce(H,std(3*x+c)); reduce(x2,std(H*x+c+1))
map m = r,x+1,c; poly f = H; m(f)
poly f = H; ring s = 0,(x,y,a),lp; imap(r,f)
poly f = H; ring s = (0,a),(x,y),lp; minpoly = a2-2; imap(r,f)
minpoly = leadcoef(H)""".split("\n")


def _one_huge(huge, plain):
    """Each call with one of the huge values, which are given by their types, as one of its arguments."""
    for name, parameters in _calls():
        given = [plain.get(kinds[0]) or FORMS.get(kinds[0], "222")[1] for kinds in parameters]
        for i, kinds in enumerate(parameters):
            for value in (value for kind in kinds for value in huge.get(kind.replace("any", "int"), ())):
                yield _written(name, [*given[:i], value, *given[i + 1 :]])


def _of_huge_degree(ring, c):
    """The arithmetic meets every value and degree. The calls, which are many, meet them in turn."""
    values = _SPARSE + _IN_PARAMETER * (ring.startswith(("(0,a)", "(5,a")) and "minpoly" not in ring)
    choices = [{"H": value, "N": degree} for degree in _DEGREES for value in values]
    holders = {kind: [text.format("H")] for kind, text in _HOLDERS.items()} | {"number": ["leadcoef(H)"]}
    calls = dict.fromkeys(call for f in ("(c*x2-1)", "x") for call in _one_huge(holders, _PLAIN | {"poly": f}))
    lines = [f"{part};" for line in _ARITHMETIC for part in ([line] if "=" in line else line.split("; "))]
    rng = Random(ring)
    for statement, choice in [*product(lines, choices), *((call, rng.choice(choices)) for call in calls)]:
        statement = re.sub(r"\bN\b", choice["N"], re.sub(r"\bH\b", choice["H"], statement))
        yield _program(f"ring r = {ring}", re.sub(r"\bc\b", c, statement))


@cache
def huge_cases():
    """Programs that are short to write and ask for too much."""
    calls = (call for plain in (_PLAIN, _PLAIN | {"poly": "x"}) for call in _one_huge(_HUGE, plain))
    programs = [_program("ring r = 0,(x,y),dp;", call) for call in calls]
    programs += [program for ring, c in _HUGE_RINGS.items() for program in _of_huge_degree(ring, c)]
    return list(dict.fromkeys(programs))


@cache
def corpus():
    """The examples of the built-ins, and short runs of lines from the test scripts, each after its ring."""
    programs = [entry.example for _, entry in sorted(BUILTINS.items()) if entry.example]
    for path in sorted((Path(__file__).parents[1] / "algebra/languages/singular/scripts").glob("*.sing")):
        lines, ring = path.read_text().splitlines(), ""
        for i, line in enumerate(lines):
            ring = line if line.startswith("ring") else ring
            if i % 2 and line:
                programs.append("\n".join([ring, *lines[i : i + 3]]))
    return programs
