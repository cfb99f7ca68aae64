"""Programs that cross expressions with declared types, in each place where a type can be declared."""

import re
from typing import NamedTuple


class Program(NamedTuple):
    statements: list[str]
    stand_ins: tuple[str, ...] = ()
    """Other ways to ask FriCAS for the value, such as with all leaves converted. The last is the most telling."""


PRELUDE = [
    *("n := 4", "m := 6", "h := 3/2", "p := x^2 + 1", "q := x + 5", "pu : UP(x, INT) := x^2 - 4"),
    *("pq : UP(x, FRAC INT) := 2*x + 4", "l := [2, 7, 3, 12]", "g := matrix [[3, -1], [6, 7]]"),
]

NUMBERS = ["INT", "FRAC INT", "PF 5", "PF 13", "ZMOD 12", "COMPLEX INT", "COMPLEX FRAC INT", "AN", "FF(3, 2)"]
GROUNDS = ["INT", "FRAC INT", "PF 2", "PF 5", "PF 13", "ZMOD 6"]
POLYNOMIALS = ["POLY({})", "UP(x, {})", "DMP([x, y], {})", "HDMP([x, y], {})", "MPOLY([x, y], {})"]

OF_NUMBERS = [
    *("{a} + {b}", "{a} - {b}", "{a}*{b}", "-{a}", "{a}^2", "{a}/{k}", "gcd({a}, {b})", "lcm({a}, {k})"),
    *("{a} quo {k}", "{a} rem {k}", "gcd [{a}, {b}]", "first [{a}, {b}]", "unitCanonical({a})", "{a} + {b} + {k}"),
]
OF_POLYNOMIALS = [
    *("{a} + {b}", "{a} - {b}", "{a}*{b}", "{k}*{a}", "{a}^2", "gcd({a}, {b})", "gcd({a}*{b}, {b})", "D({a}, x)"),
    *("leadingMonomial({a})", "primitivePart({a})", "unitCanonical({a})", "{a} + {b} + {k}"),
    *("{a} rem (x + {k})", "{a} quo (x + {k})", "eval({a}, x = {k})", "resultant({a}, {b}, x)"),
]
OF_LISTS = [
    *("removeDuplicates({a})", "reverse({a})", "append({a}, {b})", "cons({k}, {a})", "rest(cons({k}, {a}))"),
    *("remove({k}, {a})", "copy({a})", "concat({a}, {b})", "[i quo 2 for i in 1..{k}]", "sort({a})"),
]
OF_MATRICES = ["rowEchelon({a})", "{a}*{b}", "{a} + {b}", "{k}*{a}", "transpose({a})", "{a}^2", "-{a}"]


def grown(rng, forms, leaf, depth):
    """An expression, with « and » around its leaves."""
    if not depth:
        return f"«{leaf(rng)}»"
    a, b = (f"({grown(rng, forms, leaf, d)})" for d in (depth - 1, rng.randrange(depth)))
    return rng.choice(forms).format(a=a, b=b, k=rng.choice([2, 3, 4, 7]))


def number(rng):
    return rng.choice(["n", "m", *(str(rng.randint(1, 30)) for _ in range(4))])


def polynomial(rng):
    k, j = rng.randint(1, 15), rng.randint(2, 6)
    return rng.choice(["p", "q", "pu", f"x + {k}", f"x^2 + {k}", f"{j}*x + {k}", f"x^2 + {j}*x - {k}"])


def in_two_variables(rng):
    return rng.choice([polynomial(rng), "x + y", "x - y", "x - y^2", f"y^2 - {rng.randint(1, 9)}", "x*y + 1"])


def members(rng):
    return rng.choice(["l", f"[{number(rng)}, {number(rng)}, {number(rng)}]", f"[gcd({number(rng)}, 6), 7 quo 2]"])


def entries(rng):
    return rng.choice(["g", f"matrix [[{number(rng)}, -{number(rng)}], [{number(rng)}, {number(rng)}]]"])


def typed_expression(rng):
    """A type, and an expression whose value it can be expected to hold."""
    depth, ground, kind = rng.choice([1, 1, 2, 2, 3]), rng.choice(GROUNDS), rng.randrange(10)
    if kind < 3:
        return rng.choice(NUMBERS), grown(rng, OF_NUMBERS, number, depth)
    if kind < 7:
        T = rng.choice(POLYNOMIALS).format(ground)
        return T, grown(rng, OF_POLYNOMIALS, polynomial if "UP" in T else in_two_variables, min(depth, 2))
    if kind == 7:
        return f"List({ground})", grown(rng, OF_LISTS, members, min(depth, 2))
    if kind == 8:
        return f"Matrix({ground})", grown(rng, OF_MATRICES, entries, min(depth, 2))
    T = rng.choice(POLYNOMIALS[:1] + POLYNOMIALS[2:4]).format(rng.choice(GROUNDS[:-1]))
    return f"List({T})", f"groebner(«[{in_two_variables(rng)}, {in_two_variables(rng)}]»)"


PLACES = [
    *[["{v} : {T} := {e}"]] * 6,
    ["{v} : {T}", "{v} := {e}"],
    ["{v} := ({e})@{T}"],
    ["{v} := ({e})::{T}"],
    ["{v} : {T} := ({v}a := 1; {e})"],
    ["{v} : {T} := if n > 1 then {e} else {e}"],
    ["{v} : List({T}) := [{e}]"],
    ["{v} : {T}", "{v}a : {T}", "({v}a, {v}) := ({e}, {e})"],
    ["{v}(k : {T}) : {T} == k", "{v}({e})"],
    ["{v}(k : INT) : {T} == {e}", "{v}(1)"],
    ["{v} : INT -> {T}", "{v}(k) == (j := k; return ({e}))", "{v}(1)"],
    ["{v}(k : INT) : {T} == (j : {T} := {e}; j)", "{v}(1)"],
    ["{v} : {T}", "for i in 1..1 repeat {v} := {e}", "{v}"],
]
IN_PACKAGE = ["gcd({a}, {b})", "({a} + {b})", "({a}*{b})", "zero?({a})", "lcm({a}, {b})"]


def declaration(rng, v):
    T, e = typed_expression(rng)
    place, converted = rng.choice(PLACES), e.replace("«", "((").replace("»", f")::{T})")
    stand_ins = [f"({form})::{T}" for form in (plain(e), converted)]
    return Program(
        [form.format(v=v, T=T, e=plain(e)) for form in place],
        tuple(f"[{form}]" if "List" in place[0] else form for form in stand_ins),
    )


def plain(e):
    return re.sub("[«»]", "", e)


def package_call(rng, v):
    if rng.random() < 0.5:
        T, forms, leaf = rng.choice(NUMBERS), OF_NUMBERS, number
    else:
        T, forms, leaf = rng.choice(POLYNOMIALS[:2]).format(rng.choice(GROUNDS)), OF_POLYNOMIALS, polynomial
    a, b = (f"({grown(rng, forms, leaf, rng.randint(0, 1))})" for _ in range(2))
    form = rng.choice(IN_PACKAGE)
    stand_in = form.format(a=f"({a}::{T})", b=f"({b}::{T})")
    return Program([plain(form.format(a=a, b=b)) + f"$({T})"], (plain(stand_in),))


HOLES = {
    "Complex(?)": ["real({v})", "imag({v})", "conjugate({v})"],
    "FRAC(?)": ["numer({v})", "denom({v})"],
    "UP(x, ?)": ["degree({v})", "leadingCoefficient({v})"],
    "POLY(?)": ["totalDegree({v})"],
    "FRAC(Complex(?))": ["imag(numer({v}))"],
    "UP(y, Complex(?))": ["degree({v})", "imag(coefficient({v}, 0))"],
    "DMP([x, y], ?)": ["numberOfMonomials({v})"],
}
SUMMANDS = ["x", "y", "3*x^2", "x*y", "2", "x/2", "1/3", "%i", "%i*x", "2*%i*y", "z"]


def hole(rng, v):
    T, e = rng.choice(list(HOLES)), " + ".join(rng.sample(SUMMANDS, rng.randint(1, 3)))
    first = rng.choice([f"{v} := ({e})::{T}", f"{v} : {T} := {e}"])
    return Program([first, rng.choice(HOLES[T]).format(v=v)], (e,))


SCALARS = ["n", "h", "t", "x", "p", "pu", "pq", "(t + 1)", "(y::UP(y, INT))", "((x + y)::DMP([x, y], INT))"]
SQUARE = "([[1, {}], [{}, 1]]::SQMATRIX(2, INT))"


def mixed_operands(rng, v):
    """Two values of different types, and what tells the type of their product from another."""
    if rng.random() < 0.8:
        a, b = rng.choices(SCALARS, k=2)
        return Program([rng.choice([f"{a} + {b}", f"{a} - {b}", f"{a}*{b}", f"{a}*{b}*t", f"gcd({a}, {b})"])])
    a, b, d = (SQUARE.format(rng.randint(1, 5), rng.randint(1, 5)) for _ in range(3))
    nested = rng.choice([f"([[{b}, {d}], [{d}, {b}]]::SQMATRIX(2, SQMATRIX(2, INT)))", f"(matrix [[{b}, {d}]])"])
    return Program([rng.choice([f"{a}*{nested}", f"{nested}*{a}", f"n*{nested}"])])


def decimal(rng, v):
    """A quotient that comes out even, and so lies on the edge at which rounding errors would show."""
    a, b = rng.randint(1, 60), rng.choice([2, 4, 5, 8])
    e = rng.choice([f"{a}.0/{b}*{b}", f"{a}.0/{b}", f"-{a}.0/{b}", f"sqrt({a * a}.0)", f"{a}.5*{b}"])
    forms = ["floor({})", "ceiling({})", "wholePart({})", "round({})", "truncate({})", "{}::FRAC(INT)", "{} < 9"]
    question, exact = rng.choice(forms), f"(({e.replace('.0', '').replace(f'{a}.5', f'({a} + 1/2)')})::FRAC(INT))"
    fraction = f"({a}.0/{rng.randint(1, 99)})::FRAC(INT)"
    return Program([f"{v} := {e}", question.format(v), fraction], (question.format(exact),))
