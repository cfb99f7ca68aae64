"""Programs that share lists, vectors, matrices, sets and records among names and containers, and change them."""

from tests.differential.axiom.declarations import Program

KINDS = {
    "List(INT)": (
        ["[1, 2, 3, 4, 5, 6]", "[9, 8, 7, 6, 5, 4, 3]"],
        [
            *("{b}", "rest({b})", "rest({b}, 2)", "cons({k}, {b})", "append([{k}, 1], {b})", "append({b}, {c})"),
            *("concat({b}, {k})", "copy({b})", "first({b}, 2)", "last({b}, 2)", "{b}(2..3)", "reverse({b})"),
            *("members({b})", "delete({b}, 2)", "insert({k}, {b}, 2)", "{b}.rest", "[i for i in {b}]", "sort({b})"),
        ],
        [
            *("{a}.{i} := {k}", "setfirst!({a}, {k})", "setelt!({a}, {i}, {k})", "{a}.first := {k}", "{a}.last := {k}"),
            *("concat!({a}, {k})", "concat!({a}, [{k}, -1])", "setrest!({a}, [{k}, -1, 2])", "swap!({a}, 1, 2)"),
            *("delete!({a}, 2)", "insert!({k}, {a}, 2)", "fill!({a}, {k})", "map!(i +-> i + 1, {a})"),
            *("concat!({a}, copy({b}))", "setlast!({a}, {k})"),
        ],
    ),
    "Vector(INT)": (
        ["vector [1, 2, 3]", "vector [6, 5, 4]"],
        ["{b}", "copy({b})", "-{b}", "2*{b}", "reverse({b})", "vector(members({b}))"],
        [
            "{a}.{i} := {k}",
            "swap!({a}, 1, 3)",
            "fill!({a}, {k})",
            "map!(i +-> 2*i, {a})",
            "reverse!({a})",
            "sort!({a})",
        ],
    ),
    "Matrix(INT)": (
        ["matrix [[1, 2], [3, 4]]", "matrix [[5, -1], [0, 2]]"],
        ["{b}", "copy({b})", "transpose({b})", "{b} + {c}", "{b}*{c}", "subMatrix({b}, 1, 2, 1, 2)"],
        [
            *("{a}({i}, 2) := {k}", "setelt!({a}, 1, {i}, {k})", "swapRows!({a}, 1, 2)", "swapColumns!({a}, 1, 2)"),
            *("setRow!({a}, {i}, vector [{k}, 1])", "setColumn!({a}, {i}, row({b}, 1))", "fill!({a}, {k})"),
        ],
    ),
    "Set(INT)": (
        ["set [1, 2, 3]", "set [2, 5]"],
        ["{b}", "copy({b})", "union({b}, {c})", "intersect({b}, {c})", "difference({b}, {c})"],
        ["insert!({k}, {a})", "remove!({i}, {a})", "select!(odd?, {a})"],
    ),
    "Record(u : INT, w : List(INT))": (
        ["[1, [2, 3]]", "[4, [5, 6]]"],
        ["{b}", "copy({b})", "[{k}, {b}.w]$Record(u : INT, w : List(INT))"],
        ["{a}.u := {k}", "{a}.w := {b}.w", "{a}.w.{i} := {k}", "setfirst!({a}.w, {k})", "{a}.w := [{k}, 1]"],
    ),
}


def sharing(rng, v):
    """Three names, a list and a record hold values of one type. All of them are shown after each change."""
    T = rng.choice([*KINDS, "List(INT)", "List(INT)"])
    starts, makers, changes = KINDS[T]
    names = [v + letter for letter in "abc"]
    holders = [*names, f"({v}l.1)", f"({v}l.2)", f"({v}r.s)"]
    program = [f"{name} : {T} := {rng.choice(starts)}" for name in names]
    program += [f"{v}l : List({T}) := [{v}a, {v}b]", f"{v}r : Record(s : {T}) := [{v}c]"]

    def filled(form, a=None):
        b, c = rng.choices(holders, k=2)
        return form.format(a=a or rng.choice(holders), b=b, c=c, k=rng.randint(10, 99), i=rng.randint(1, 2))

    for step in range(rng.randint(2, 5)):
        program += [f"{rng.choice(holders).strip('()')} := {filled(rng.choice(makers))}" for _ in range(2)]
        change, way = rng.choice(changes), rng.randrange(12)
        if way == 0 and "{b}" not in change:
            program += [f"{v}f{step}(z : {T}) : INT == ({filled(change, 'z')}; 0)", filled(f"{v}f{step}({{a}})")]
        elif way == 1:
            program.append(f"for z in {v}l repeat {filled(change, 'z')}")
        else:
            program.append(filled(change))
        program.append(f"[{', '.join(holders)}]")
    return Program(program)
