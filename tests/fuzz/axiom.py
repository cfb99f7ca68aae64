"""Programs in the Axiom language. Calls are made from the declarations, so a new built-in is reached by itself."""

import re
from functools import cache
from itertools import product
from pathlib import Path
from random import Random

from bezout.languages.axiom import session  # noqa: F401  (declares the built-ins)
from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout.languages.axiom.syntax.tokens import KEYWORDS
from bezout.languages.axiom.values.categories import NAMES
from bezout.languages.axiom.values.types import CONSTRUCTORS
from tests.support.running import Notebook

WORDS = sorted({*KEYWORDS, *CONSTRUCTORS, *":= == ==> => +-> -> :: @ $ % .. | : ' # _ %i".split()})

_SMALL = ["0", "1", "2", "(-1)", "3", "1", "2", "4", "(-6)", "5", "12"]
_IN_X = ["0", "1", "2", "x", "(x^2-1)", "(2*x+4)", "(x^3-2*x+1)", "((x-1)^2)", "(x^2+1)"]
_IN_XY = [*_IN_X, "y", "(x*y)", "(x^2+y^2-1)", "(y^2-x^3)", "(x-y)"]
_RINGS = {
    "INT": _SMALL,
    "NNI": ["0", "1", "6"],
    "FRAC INT": [*_SMALL, "(1/2)", "(-7/3)"],
    "Float": ["0.0", "1.5", "(-2.0)", "1.0e30"],
    "PF 2": _SMALL,
    "PF 7": _SMALL,
    "ZMOD 6": _SMALL,
    "FF(3,2)": [*_SMALL, "(generator()$FF(3,2))"],
    "COMPLEX INT": [*_SMALL, "%i", "(2+3*%i)"],
    "COMPLEX FRAC INT": ["0", "%i", "(1/2-%i)"],
    "AN": ["0", "1", "sqrt(2)", "(1+sqrt(-3))"],
    "SAE(FRAC INT, UP(x,FRAC INT), x^2-1)": _IN_X,
    "FR INT": _SMALL,
    "FRAC POLY INT": [*_IN_XY, "(1/x)", "((x+1)/(y-1))"],
    "FRAC UP(x,INT)": [*_IN_X, "(1/(x^2-1))"],
    "SQMATRIX(2,INT)": ["0", "1", "matrix([[1,2],[3,4]])", "matrix([[0,1],[0,0]])"],
    **{f"UP(x,{base})": _IN_X for base in ("INT", "FRAC INT", "PF 5", "ZMOD 6", "Float", "FF(2,2)", "COMPLEX INT")},
    "UP(x,POLY INT)": _IN_XY,
    **{f"POLY {base}": _IN_XY for base in ("INT", "FRAC INT", "PF 3", "ZMOD 4", "Float", "AN")},
    **{f"{kind}([x,y],FRAC INT)": _IN_XY for kind in ("DMP", "HDMP", "MPOLY")},
}
_LIKELY = [*_RINGS, *["INT", "POLY INT", "UP(x,FRAC INT)", "FRAC INT", "POLY FRAC INT"] * 3]
_FIXED = {
    "Integer": _SMALL,
    "NonNegativeInteger": ["0", "1", "2", "3"],
    "PositiveInteger": ["1", "2", "7"],
    "Float": _RINGS["Float"],
    "AlgebraicNumber": _RINGS["AN"],
    "Boolean": ["true", "false"],
    "Symbol": ["x", "y", "'z", "a_$b"],
    "String": ['""', '"x"', '"$\\__%&<script>{"', '"monic"', '"lex"', '"12"'],
    "Function": ["(a +-> a)", "(a +-> a > 1)", "((a,b) +-> a+b)", "(+)", "(<)", "gcd", "(a +-> [a])", "(a +-> 1/0)"],
}
_ODD = [
    *["[]", "[[]]", "(1..3)", "(1..)", "(x = 1)", "[x = 1, y = x]", "(1, 2)", "Integer", "Ring", "()", "factor(12)"],
    *["(x = -2..2)", "(1 exquo 2)", "divide(7,2)", "eea(12,18)", "partialFraction(1,12)", "(1::Any)", "[1, 'x, true]"],
]
KINDS_OF_VALUE = """[i^2 for i in 1..] | repeating([1,2]) | first([i/2 for i in 1..],0) | stream(a +-> 2*a,1)
char("<") | charClass("a$_"") | table([[1,"a"],[2,"b"]])$TABLE(INT,String) | table()$STRTBL(INT)
table()$ALIST(INT,INT) | table()$STBL(INT,INT,0) | table()$EQTBL(INT,INT) | oneDimensionalArray([1,2])
flexibleArray([x,1]) | new(2,0)$PRIMARR(INT) | new(2,1,"a")$ARRAY2(String) | bits(3,true) | multiset([1,1,2])
stack([1,2]) | queue([1/2]) | dequeue([1,2]) | heap([1,3,2]) | arrayStack([1]) | binarySearchTree([2,1,3])
binaryTree(1) | balancedBinaryTree(3,0) | ref(1) | ref([x]) | decimal(22/7) | binary(-1/6) | hex(255/7)
radix(5/24,38) | continuedFraction(314/100) | roman(14) | roman(0)
continuedFraction(1,repeating([1]),repeating([2])) | (5::SINT) | (0.1::DFLOAT) | (0::DFLOAT) | %pi | (%pi/2+1) | %e
quatern(1,2,3,4) | quatern(0,x,1/2,0) | octon(1,2,3,4,5,6,7,8) | directProduct([1,2])@DIRPROD(2,INT)
subscript(a,[1,x]) | superscript(a,["<"]) | cycle([1,2,3]) | (1$PERM(INT)) | symmetricGroup(3)
cyclePartition(cycle([1,2])) | log(x) | atan(x/2) | sqrt(x+1) | (log(x)/(1+sqrt(x))) | (0::EXPR INT) | exp(x)
integrate(1/(x^3+x+1),x) | first(kernels(log(x))) | radicalSolve(x^2+a*x+1,x) | sqrt(2)$RECLOS(FRAC INT)
first(allRootsOf(x^3-3*x+1)) | fullPartialFraction((1/(x^3+x))::FRAC UP(x,FRAC INT))
ideal([x^2-1,x*y]::List DMP([x,y],FRAC INT)) | ideal([0]::List DMP([x,y],FRAC INT)) | ideal([1]::List POLY FRAC INT)
generator()$FFNB(2,3) | generator()$FFCG(3,2) | (0$FFCG(3,2)) | (3::IPF 5) | ((x+y)::GDMP([x,y],INT,HDP(2,NNI)))
numer(log(x)^2+1) | ((x*y+1)::NSMP(INT,OVAR [x,y])) | eigenvectors(matrix([[0,1],[2,0]]))
first(zeroSetSplit([x^2-y,y^2-2]::List NSMP(INT,OVAR [x,y]),false)$RGCHAIN(INT,[x,y])) | [1..2,4..4] | segment(hex(1/7))
curryLeft((a:INT,b:INT):INT +-> a+b,1)
hconcat(x::OutputForm,1::OutputForm)""".replace("\n", " | ").split(" | ")
_TYPES = [*_RINGS, *_FIXED, "List INT", "Set INT", "Vector FRAC INT", "Matrix INT", "Any", "OutputForm", "PFR INT"]
_STATEMENTS = """<v> :: <T>
<v> @ <T>
<v> pretend <T>
a : <T> := <v>; a + <v>; a
a := <v>; a.<v>
a := <v>; a(<v>, <v>)
a := <v>; a.1 := <v>; a
a := <v>; a(1, 2) := <v>; a
(a, b) := <v>; a
[<v>, <v>, <v>]
[a for a in <v> | <v>]
[a + b for a in <v> for b in 1..3]
if <v> then <v> else <v>
f(a : <T>) : <T> == <v>; f(<v>)
f(0) == <v>; f(n) == n * f(n-1); f(3)
a : Union(<T>, "failed") := <v>; a case <T>; a
a : Record(u : <T>, w : <T>) := [<v>, <v>]; a.u; a
<T> has <category>
a : <constructor>(<T>) := <v>; a
a : <constructor>(<v>, <T>) := <v>; a
<constructor>(<v>)
<constructor>(<v>, <v>)
<function>(<v>)
<function>(<v>, <v>)
<function>(<v>)$(<T>)
<function>()$(<T>)
reduce(<Function>, <v>)
)show <T>""".split("\n")


def _value(rng, pattern, D):
    """Text for a value that fits the pattern, with D for the generic type."""
    name, inner = pattern.name, pattern.arguments[-1] if pattern.arguments else None

    def some(*counts):
        return f"[{', '.join(_value(rng, inner, D) for _ in range(rng.choice(counts)))}]"

    if name in _FIXED:
        return rng.choice(_FIXED[name])
    if name in ("Value", "Values"):
        return _anything(rng, D)
    if name == "R":
        return rng.choice(_SMALL)
    if name == "Collection":
        name = rng.choice(["List", "List", "Vector", "Set"])
    match name:
        case "List":
            return some(0, 1, 2, 2, 3)
        case "Vector" | "Set":
            return f"{name.lower()}({some(0, 1, 2, 2, 3)})"
        case "Matrix":
            width = rng.choice((0, 1, 2, 2, 2, 3))
            return f"matrix([{', '.join(some(width) for _ in range(rng.choice((1, 2, 2, width))))}])"
        case "Segment" | "Equation" | "Fraction":
            sign = {"Segment": "..", "Equation": "=", "Fraction": "/"}[name]
            return f"({_value(rng, inner, D)} {sign} {_value(rng, inner, D)})"
        case "Factored":
            return f"factor({_value(rng, inner, D)})"
        case "Polynomial" | "Complex":
            return f"({_value(rng, inner, D)} * {'%i' if name == 'Complex' else rng.choice(_IN_XY)} + 1)"
        case "PartialFraction":
            return f"partialFraction({_value(rng, inner, D)}, {_value(rng, inner, D)})"
    return _element(rng, D) if name == "D" or rng.random() < 0.1 else rng.choice(_of_kind().get(name, _RINGS[D]))


@cache
def _of_kind():
    """The texts of those values by the names of their constructors."""
    found = {}
    for text in KINDS_OF_VALUE:
        notebook = Notebook("axiom")
        notebook(f"v := {text};")
        found.setdefault(notebook.session.state.bindings["v"].value.type.constructor.name, []).append(f"({text})")
    return found


def _element(rng, D):
    value = rng.choice(_RINGS[D])
    return value if rng.random() < 0.15 else f"({value}::{D})"


def _anything(rng, D):
    match rng.randrange(14):
        case 0:
            return rng.choice(_ODD)
        case 1:
            return rng.choice(rng.choice(list(_FIXED.values())))
        case 2:
            return f"[{_element(rng, D)}, {_element(rng, D)}]"
        case 3:
            return _value(rng, rng.choice(_parameters()), D)
        case 4 | 5 | 6 | 7:
            return f"({rng.choice(KINDS_OF_VALUE)})"
    return _element(rng, D)


@cache
def _calls():
    return [(name, overload) for name, entry in sorted(BUILTINS.items()) for overload in entry.overloads]


@cache
def _parameters():
    return [pattern for _, overload in _calls() for pattern in overload.patterns[0]]


def _written(name, arguments):
    if len(arguments) == 2 and (name in KEYWORDS or not name[0].isalpha()):
        return f"{arguments[0]} {name} {arguments[1]}"
    return f"{name}({', '.join(arguments)})"


def generated(rng):
    D = rng.choice(_LIKELY)
    if rng.random() < 0.25:
        words = {"T": _TYPES, "category": NAMES, "constructor": CONSTRUCTORS, "function": BUILTINS} | _FIXED
        return re.sub(
            r"<(\w+)>",
            lambda match: _anything(rng, D) if match[1] == "v" else rng.choice(sorted(words[match[1]])),
            rng.choice(_STATEMENTS),
        )
    name, overload = rng.choice(_calls())
    patterns = overload.patterns[0]
    if patterns and patterns[-1].name == "Values":
        patterns += patterns[-1:] * rng.randrange(3)
    call = _written(name, [_value(rng, pattern, D) for pattern in patterns])
    return call if patterns else f"{call}$({D})"


_PLAIN = {"Symbol": "x", "String": '"x"', "Boolean": "true", "Function": "(a +-> a)", "Matrix": "matrix([[1,2],[3,4]])"}
_HUGE = ["(10^9)", "(10^30)", "(-10^12)", "(x^(10^12)+x+1)", "(1..10^12)"]


# N stands for a huge degree. A dense ring holds no more than the limit, so its polynomials stay just below that.
_DEGREES = ["(10^7)", "(10^12)", "(2^64)"]
_BASES = ["INT", "FRAC INT", "PF 7", "PF(2^89-1)", "ZMOD 6", "FF(3,2)", "COMPLEX INT", "AN", "Float"]
_SPARSE = ["(x^N+1)", "(x^N)", "(x^N*y+2*x+1)"]
_HUGE_RINGS = {
    **{f"POLY({base})": _SPARSE for base in _BASES},
    **{f"UP(x,{base})": _SPARSE[:2] for base in ("FF(3,2)", "COMPLEX INT", "AN")},
    **dict.fromkeys(("DMP([x,y],INT)", "HDMP([x,y],PF 7)", "FRAC POLY INT", "COMPLEX POLY INT"), _SPARSE),
    **dict.fromkeys(("FR POLY INT", "UP(x,POLY INT)", "UP(y,FRAC POLY INT)", "SQMATRIX(2,POLY INT)"), _SPARSE),
}
_DENSE_RINGS = [
    *(f"UP(x,{base})" for base in _BASES[:5]),
    *["FRAC UP(x,INT)", "UP(y,UP(x,INT))", "SAE(FRAC INT,UP(x,FRAC INT),x^2-2)", "SAE(PF 7,UP(x,PF 7),x^2-1)"],
]
_ARITHMETIC = """H/G; G/H; H*H; H^N; G^N; H+1/G; H exquo G; (H*H) exquo H; H rem G; gcd(H,H+G); lcm(H,G); H(3); H(G)
resultant(H,G); resultant(H,G,x); resultant(H,H+G,x); eval(H,x=3); eval(H,x=G); eval(H,x=1/3); eval(H,x=2.0)
H::UP(x,INT); H::FRAC UP(x,INT); H::SAE(FRAC INT,UP(x,FRAC INT),x^2-2); determinant matrix [[H,1,G],[G,H,1],[1,0,G]]
inverse matrix [[H,1],[G,G]]; matrix([[G,1],[1,0]])^N; groebner [H,G]""".replace("\n", "; ").split("; ")


def _one_huge(values, element):
    """Each call with one of the values as one of its arguments."""

    def plain(pattern, element):
        if pattern.name in ("List", "Collection"):
            return f"[{plain(pattern.arguments[0], element)}]"
        return _PLAIN.get(pattern.name, "2" if "Integer" in pattern.name else element)

    for name, overload in _calls():
        given = [plain(pattern, element) for pattern in overload.patterns[0]]
        for i, pattern in enumerate(overload.patterns[0]):
            for value in values if pattern.name not in _PLAIN or pattern.name == "Matrix" else ():
                wrapped = f"[{value}]" if given[i].startswith("[") else value
                wrapped = f"matrix([[{value},1],[{element},2]])" if pattern.name == "Matrix" else wrapped
                yield _written(name, [*given[:i], wrapped, *given[i + 1 :]])


def _of_huge_degree(D, values):
    """The arithmetic meets every value and degree. The calls, which are many, meet them in turn."""
    choices, rng = list(product(values, _DEGREES)), Random(D)
    calls = dict.fromkeys(_one_huge(["H"], "G"))
    for text, (value, degree) in [*product(_ARITHMETIC, choices), *((call, rng.choice(choices)) for call in calls)]:
        text = re.sub(r"\bG\b", f"((x+3)::{D})", re.sub(r"\bH\b", f"({value}::{D})", text))
        yield re.sub(r"\bN\b", degree, text)


@cache
def huge_cases():
    """Programs that are short to write and ask for too much."""
    programs = ["SQMATRIX(10^12, INT) has Ring; 1::SQMATRIX(10^12, INT)"]
    programs += ["1::FF(2, 10^9)", "[i for i in 1..10^12]", "(x^(10^12)+1)::UP(x,INT)", "1.0e1000000000000"]
    programs += [f"({a}::{D})^{n}" for D, values in _RINGS.items() for a in values[-2:] for n in ["(10^6)", *_DEGREES]]
    programs += [call for element in ("3", "(x^2-1)") for call in _one_huge(_HUGE, element)]
    programs += [program for D, values in _HUGE_RINGS.items() for program in _of_huge_degree(D, values)]
    for D, text in product(_DENSE_RINGS, _ARITHMETIC):
        text = text.replace("H", f"((x^900000+1)::{D})").replace("G", f"((x+3)::{D})")
        programs += [re.sub(r"\bN\b", degree, text) for degree in _DEGREES]
    return list(dict.fromkeys(programs))


@cache
def corpus():
    """The examples of the built-ins, and short runs of lines from the test scripts."""
    programs = [entry.example for _, entry in sorted(BUILTINS.items()) if entry.example]
    for path in sorted((Path(__file__).parents[1] / "algebra/languages/axiom").rglob("*.input")):
        lines = path.read_text().splitlines()
        programs += ["\n".join(lines[i : i + 5]) for i in range(0, len(lines), 2) if lines[i]]
    return [*programs, *[_PILE] * 20]


_PILE = """R ==> UP(x, FRAC INT)
g : (R, R) -> R
g(a, b) ==
  local c
  while b ~= 0 repeat
    (a, b) := (b, a rem b)
    if degree b = 0 then break
  a = 0 => 0
  return a
[g(x^i - 1, x^2 - 1) for i in 1..3 | odd? i] where k := 2"""
