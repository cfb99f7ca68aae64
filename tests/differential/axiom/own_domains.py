"""Generated domains, in several styles of Spad, with statements about them. FriCAS's compiler is the oracle.

A long run is `python -m tests.differential axiom.own_domains FIRST COUNT`.
"""

from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from tests.differential.axiom import bezout_prints
from tests.differential.axiom.judging import judged
from tests.support.oracles import _FRICAS_SETTINGS, fricas_prints

CASTS = ["rep x ==> (x@%) pretend Rep", "per x ==> (x@Rep) pretend %"]
REPRESENTATIONS = [
    (["Rep := Record(a : R, b : R)"], "[{}, {}]", "{}.a", "{}.b"),
    (["Rep ==> Record(a : R, b : R)", *CASTS], "per [{}, {}]", "rep({}).a", "rep({}).b"),
    (["Rep := List R"], "[{}, {}]", "first({})", "second({})"),
    (["Rep := Vector R", "import from Rep"], "vector([{}, {}])$Rep", "{}.1", "{}.2"),
]
"""The lines that declare it, an element from its two parts, and the parts of an element."""

HEADS = {
    "+": ["y + z", "_+(y, z)", "(y : %) + (z : %)", "y:% + z:%"],
    "*": ["(y : %) * (z : %)", "_*(y : %, z : %) : %", "y:% * z:%"],
    "-": ["- z", "_-(z)"],
    "=": ["y = z", "_=(y, z)", "((y : %) = (z : %)) : Boolean"],
}
LAYOUTS = [
    "{head} : {category} with\n{exports}\n  == add\n{capsule}",
    "{head} : Exports == Implementation where\n  Exports ==> {category} with\n{exports}\n"
    "  Implementation ==> add\n{capsule}",
    "{head} : C == T where\n  C == {category} with\n{exports}\n  T == add\n{capsule}",
]
BASES = {"INT": False, "FRAC INT": True, "PF 7": True, "ZMOD 6": False}
"""Whether each is a field. Modulo 7, none of the radicands is a square."""


def domain(rng, name):
    """R with a square root, as a field if R is one."""
    lines, pair, first, second = rng.choice(REPRESENTATIONS)
    ya, yb, za, zb = (part.format(x) for x in "yz" for part in (first, second))
    head = {sign: rng.choice(forms) for sign, forms in HEADS.items()}
    exports = ["make : (R, R) -> %", "norm : % -> R", "++ norm(z) is z times its conjugate.", "parts : % -> List R"]
    exports += ['scalar : % -> Union(R, "failed")', "if R has Field then Field"]
    capsule = [
        *lines,
        f"d : R := ({rng.choice([-1, -2, 3, 5])})::R",
        f"make(u, v) == {pair.format('u', 'v')}",
        f"parts z == [{za}, {zb}]",
        "0 == make(0, 0)",
        f"1 == {pair.format('1', '0')}",
        f"{head['=']} == {ya} = {za} and {yb} = {zb}",
        f"{head['+']} == {pair.format(f'{ya} + {za}', f'{yb} + {zb}')}",
        f"{head['-']} == make(-{za}, -{zb})",
        f"{head['*']} == make({ya}*{za} + d*{yb}*{zb}, {ya}*{zb} + {yb}*{za})",
        f"(n : Integer) * (z : %) == make(n*{za}, n*{zb})",
        "characteristic() == characteristic()$R",
        "square(r : R) : R == r*r",
        f"norm z == square({za}) - d*square({zb})",
        rng.choice(
            [
                f'scalar z == if {zb} = 0 then {za} else "failed"',
                f'scalar z ==\n      zero?({zb}) => {za}\n      "failed"',
            ]
        ),
        f"coerce(z : %) : OutputForm == bracket [({za})::OutputForm, ({zb})::OutputForm]",
        f"if R has Field then\n      inv z == make({za}/norm z, -{zb}/norm z)",
    ]
    text = rng.choice(LAYOUTS).format(
        head=f"{name}(R : CommutativeRing)",
        category=rng.choice(["CommutativeRing", "Join(Ring, CommutativeRing)"]),
        exports="\n".join(f"    {line}" for line in exports),
        capsule="\n".join(f"    {line}" for line in capsule),
    )
    return f")abbrev domain {name.upper()} {name}\n{text}\n"


def expression(rng, depth):
    if not depth:
        return rng.choice("uv")
    a, b = expression(rng, depth - 1), expression(rng, rng.randrange(depth))
    return rng.choice([f"({a} + {b})", f"({a} - {b})", f"{a}*{b}", f"({a})^3", f"(-{a})", f"({a} + 2)", f"(3*{a})"])


def statements(rng, name):
    base = rng.choice([*BASES])
    T = f"{name}({base})"
    found = [f"{x} := make({rng.randint(1, 5)}, {rng.randint(-5, 5)})${T}" for x in "uv"]
    forms = ["{}", "norm({})", "scalar({})", "zero?({})", "({} = u)@Boolean", "determinant matrix [[{}, u], [v, 1]]"]
    forms += ["({})/u", "recip({})", "rank matrix [[{}, u], [v, v]]"] * BASES[base]
    found += [rng.choice(forms).format(expression(rng, 2)) for _ in range(8)]
    return [*found, f"{T} has {rng.choice(['Field', 'GcdDomain', 'Monoid', 'Join(Ring, OrderedSet)'])}"]


def compiled_prints(source, questions):
    """What FriCAS prints for each question, once it has compiled the source. Compiling resets its settings."""
    with TemporaryDirectory() as folder:
        (Path(folder) / "own.spad").write_text(source)
        return fricas_prints([f")compile own.spad\n{_FRICAS_SETTINGS}", *questions], Path(folder))[1:]


def compare(seed, count=6):
    rng = Random(seed)
    names = [f"Own{i}" for i in range(count)]
    sources, programs = [domain(rng, name) for name in names], [statements(rng, name) for name in names]
    theirs = iter(compiled_prints("\n".join(sources), [statement for program in programs for statement in program]))
    for source, program in zip(sources, programs, strict=True):
        answers = ["", *(next(theirs) for _ in program)]
        yield judged(list(zip([source, *program], bezout_prints([source, *program]), answers, strict=True)), [])
