"""Programs with streams, expansions, quaternions, floats, strings, tables, multisets, arrays and scripted symbols."""

from tests.differential.axiom.declarations import Program


def _program(rng, v, starts, forms, **choices):
    """The starts, and then five of the forms. Each {name} is drawn anew from its choices for each statement."""
    choices = {"i": range(1, 4), "j": range(3, 7), "k": range(1, 60), "z": range(-40, 41), **choices}

    def filled(form):
        drawn = {name + copy: rng.choice(options) for name, options in choices.items() for copy in ("", "2")}
        return form.format(v=v, **drawn)

    return Program([filled(form) for form in [*starts, *rng.choices(forms.split(" ¦ "), k=5)]])


def streams(rng, v):
    starts = ["{v}a := [{e} for u in {i}..]", "{v}b : Stream INT := [u*({z}) + w for u in 1.. by {i} for w in {v}a]"]
    forms = (
        "{v}a.{k} ¦ first({v}b, {j}) ¦ rest({v}a, {k}) ¦ {v}b({i}..{j}) ¦ {v}a({j}..) ¦ cons({z}, {v}b) ¦ "
        "second {v}a ¦ [u/{j} for u in {v}a | u > {k}] ¦ [u for u in {v}a while u < {k}] ¦ "
        "map(u +-> u^2 - {k}, {v}b) ¦ map(*, {v}b, {v}b) ¦ select(u +-> u > {k}, {v}a) ¦ "
        "filterWhile(u +-> u < {k}, {v}a) ¦ scan({z}, +, {v}b) ¦ filterUntil(u +-> u > {k}, {v}a) ¦ "
        "concat([{z}, {z2}]::Stream INT, {v}b) ¦ rest(repeating [{k}, {j}], {i}) ¦ "
        "entries complete first({v}b, {j}) ¦ expand({z}.. by {i}) ¦ expand [{i}..{j}, {k}] ¦ "
        "expand [{k}, {i}..{j}, {k2}..] ¦ "
        "[[u, w] for u in {v}a for w in 0..]"
    )
    return _program(rng, v, starts, forms, e=["u^2", "2*u + 1", "u", "2^u"])


def expansions(rng, v):
    forms = (
        "{v}a + {k} ¦ {v}a*{v}a ¦ {v}a/{k} ¦ wholeRagits({v}a + 50) ¦ prefixRagits({v}a + 50) ¦ "
        "cycleRagits({v}a + 50) ¦ {v}a :: FRAC INT ¦ floor {v}a ¦ numer {v}a ¦ decimal({z}/{k}) ¦ binary({z}/{j}) ¦ "
        "hex({k}/{k2}) ¦ decimal({k}/{j})*x^2 + decimal(1/{k2})"
    )
    return _program(rng, v, ["{v}a := radix({z}/{j}, {r})"], forms, r=[2, 3, 7, 8, 10, 12, 16, 36, 41])


def continued_fractions(rng, v):
    starts = [
        "{v}a := continuedFraction({k}/{j} + 1/7)",
        "{v}b := continuedFraction({z}, repeating [{i}], repeating [{j}, {j2}])",
    ]
    forms = (
        "partialQuotients {v}a ¦ convergents {v}a ¦ {v}a + {k} ¦ {v}a*{v}a ¦ 1/{v}a ¦ wholePart {v}a ¦ "
        "convergents {v}b ¦ partialNumerators {v}b ¦ partialDenominators {v}b ¦ numerators {v}b ¦ denominators {v}b ¦ "
        "approximants {v}b ¦ reducedContinuedFraction({z}, repeating [{i}, {j}]) + {k}"
    )
    return _program(rng, v, starts, forms)


def quaternions(rng, v):
    starts = ["{v}a := quatern({z}, {z2}, {k}, {i})", "{v}b := quatern({z}/{j}, {i}, {z2}, {k})"]
    forms = (
        "{v}a*{v}b ¦ {v}b*{v}a ¦ {v}a^{j} ¦ {v}a - {v}b ¦ inv {v}b ¦ norm {v}a ¦ conjugate {v}b ¦ {z}*{v}a + {k} ¦ "
        "[real {v}a, imagI {v}a, imagJ {v}a, imagK {v}a] ¦ commutator({v}a, {v}b) ¦ quatern(x, {z}, y, 1)^2"
    )
    return _program(rng, v, starts, forms)


def floats(rng, v):
    """FriCAS computes in binary, so the last digit is left out."""
    forms = (
        "wholePart(10^14*{f}({k}.0/61)) ¦ wholePart(10^14*real {f}({k}.0/61 + %i*0.{j})) ¦ %pi*{z}/{j} + {k} ¦ "
        "wholePart(10^14*((%pi^{i} + {z}) :: Float)) ¦ .{k} + {i} ¦ order({k}.5) ¦ float({z}, -{i}, 10)"
    )
    return _program(rng, v, [], forms, f="exp log sin cos tan atan asin acos sinh cosh tanh asinh atanh".split())


def strings(rng, v):
    """FriCAS lets the last piece of a pattern overlap the one before it, so no pattern here has such a pair."""
    forms = (
        "{v}a.{j} ¦ {v}a.{i} := {c}; {v}b ¦ split({v}a, {c}) ¦ split({v}b, {s}) ¦ trim({v}a, {s}) ¦ "
        'leftTrim({v}a, {c}) ¦ rightTrim({v}a, {s}) ¦ position("{p}", {v}a, {i}) ¦ position({s}, {v}a, {j}) ¦ '
        'prefix?("{p}", {v}a) ¦ suffix?("{p}", {v}a) ¦ substring?("{p}", {v}a, {i}) ¦ '
        'replace({v}a, {i}..{j}, "{p}") ¦ count({c}, {v}a) ¦ delete({v}a, {i}..{j}) ¦ remove({c}, {v}a) ¦ '
        'upperCase! {v}a; {v}b ¦ ord({v}a.{i}) ¦ insert({v}a, "{p}", {i}) ¦ match?("*{p}*{p2}*", {v}a, char "*") ¦ '
        'match?("*{p}", {v}a, char "*") ¦ {v}l.1.{j} := {c}; {v}a ¦ {v}b.{i} := {c}; {v}l ¦ reverse! {v}a; {v}l ¦ '
        "sort!(copy({v}a)); {v}l ¦ map!(upperCase, {v}l.1); {v}b ¦ "
        "intersect({s}, {s2}) ¦ member?({c}, {s}) ¦ concat({v}a, {c})"
    )
    return _program(
        rng,
        v,
        ['{v}a := concat ["{p}", "{p2}", "-a1b2Ab"]', "{v}b := {v}a", '{v}l := [{v}a, "{p}"]'],
        forms,
        p=["ab", "a", "1b", "Ab", "ba-"],
        c=['char "a"', 'char "b"', 'char "-"'],
        s=["digit()", "lowerCase()", 'charClass "a-"'],
    )


def tables(rng, v):
    """The order of a hash table is not asked for."""
    starts = ["{v}a : Table(INT, INT) := table()", "{v}b := {v}a", "for u in {i}..{j} repeat {v}a.u := u*{k}"]
    forms = (
        "{v}b.{j} := {z}; sort entries {v}a ¦ search({j}, {v}b) ¦ remove!({j}, {v}a) ¦ #{v}b ¦ sort keys {v}b ¦ "
        "key?({j}, {v}a) ¦ elt({v}a, {j}, {z}) ¦ count(odd?, {v}b) ¦ member?({k}, {v}a) ¦ empty? {v}a"
    )
    return _program(rng, v, starts, forms)


def multisets(rng, v):
    """FriCAS writes the members in the order of their hashes, so no multiset is shown."""
    starts = ["{v}a := multiset [{i}, {i2}, 3, {j}, {j2}]; 0", "{v}b := multiset [{i}, {j}, {i2}]; 0"]
    forms = (
        "#insert!({j}, {v}a, {i}) ¦ #remove!({j}, {v}a, {i}) ¦ #remove!({i}, {v}b) ¦ count({i}, union({v}a, {v}b)) ¦ "
        "#intersect({v}a, {v}b) ¦ #difference({v}a, {v}b) ¦ #symmetricDifference({v}a, {v}b) ¦ subset?({v}b, {v}a) ¦ "
        "sort members {v}a ¦ member?({j}, {v}a)"
    )
    return _program(rng, v, starts, forms)


def arrays(rng, v):
    starts = [
        "{v}a : ARRAY2 INT := new(3, 4, {z})",
        "{v}b := flexibleArray [{k}, {k2}, {j}, {i}]",
        "{v}m := matrix [[{z}*u + w for u in 1..6] for w in -1..4]",
    ]
    forms = (
        "{v}a({i}, {i2}) := {z}; {v}a ¦ transpose {v}a ¦ column({v}a, {i}) ¦ map(u +-> u*{z}, {v}a) ¦ "
        "concat!({v}b, {k}) ¦ insert!({k}, {v}b, {i}) ¦ sort! {v}b ¦ {v}b(1..{i}) ¦ {v}m({i}..{j}, [{j2}, {i2}]) ¦ "
        "{v}m([{i}..{j}, 1..2], {i2}) ¦ {v}m([{i}], [1, {j}]) := matrix [[-{k}, {z2}]]; {v}m ¦ horizSplit({v}m, {i}) ¦ "
        "count(even?, {v}m) ¦ reverse oneDimensionalArray [{k}, {j}]"
    )
    return _program(rng, v, starts, forms)


def terms(rng, v):
    starts = ["{v}a : UP(x, INT) := {z}*x^{j} + {k}*x^2 + {i}", "{v}b : DMP([x, y, z], INT) := x^{j}*y + {z}*z^{i}*x"]
    forms = (
        "multiplyExponents({v}a, {i}) ¦ divideExponents({v}a, 2) ¦ karatsubaDivide({v}a, {i}) ¦ isPlus {v}a ¦ "
        "composite({v}a, (x^2 + {i}) :: UP(x, INT)) ¦ reorder({v}b, [2, 3, 1]) ¦ isTimes({k}*x^{i}*y) ¦ "
        "tails [{k}, {j}] ¦ outerProduct(vector [{k}, {z}], vector [{j}, {z2}]) ¦ lcmCoef({k}, {k2}) ¦ bit?({z}, {i})"
    )
    return _program(rng, v, starts, forms)


def named_things(rng, v):
    forms = (
        "(x[{i}] + y[{j}, 1] + {z}*x[{j2}])^2 ¦ D(x[{i}]^{j}*y, x[{i}]) ¦ scripts script(x, [[{i}], [{k}, y]]) ¦ "
        "{f}({j}, x) ¦ {f}({j}, {z}/7) ¦ stirling1({j}, {i}) ¦ stirling2({j}, {i}) ¦ catalan {k} ¦ euler {k} ¦ "
        "carmichaelLambda {k} ¦ multinomial({j} + 3, [{i}, {i2}]) ¦ determinant [[{z}, {k}], [{i}, {z2}]] ¦ "
        "[{i}, {j}, {k}] is [{v}a, :{v}b]; {v}b"
    )
    return _program(rng, v, [], forms, f="chebyshevT chebyshevU hermiteH laguerreL legendreP bernoulliB eulerE".split())


def permutations(rng, v):
    def cycles():
        return str([rng.sample(range(1, 8), rng.randint(2, 4)) for _ in range(rng.randint(1, 2))])

    starts = ["{v}a := cycles " + cycles(), "{v}b := cycles " + cycles(), "{v}g := permutationGroup [{v}a, {v}b]"]
    forms = (
        "{v}a*{v}b ¦ {v}a/{v}b ¦ {v}a^({z}) ¦ commutator({v}a, {v}b) ¦ conjugate({v}a, {v}b) ¦ order({v}a*{v}b) ¦ "
        "sign {v}a ¦ {v}a {j} ¦ orbit({v}b, {j}) ¦ movedPoints {v}a ¦ {v}a < {v}b ¦ numberOfCycles {v}b ¦ order {v}g ¦ "
        "order {v}g ¦ member?(cycle [{i}, {j} + 1], {v}g) ¦ degree {v}g ¦ order {f}Group {j} ¦ {f}Group {j}"
    )
    return _program(rng, v, starts, forms, f=["symmetric", "alternating", "cyclic", "dihedral"])


def octonions(rng, v):
    starts = [
        "{v}a := octon({z}, {z2}, {k}, {i}, {j}, {k2}, {i2}, -1)",
        "{v}b := octon({z}/7, {i}, 0, {k}, {z2}, 1, {j}, 2)",
    ]
    forms = (
        "{v}a*{v}b ¦ {v}b*{v}a ¦ {v}a^{j} ¦ inv {v}b ¦ norm {v}a ¦ conjugate {v}b ¦ {z}*{v}a + {k} ¦ imagE {v}a ¦ "
        "associator({v}a, {v}b, octon(0, {i}, {j}, 0, 0, {z}, 0, 1)) ¦ {v}a*quatern({z}, {i}, {j}, 1)"
    )
    return _program(rng, v, starts, forms)


def bags(rng, v):
    members = "[{k}, {i}, {j}, {k2}, {z}, {j2}, {i2}, -1]"
    starts = [
        f"{{v}}{kind[0]} := {kind} {members}" for kind in ("heap", "stack", "queue", "dequeue", "binarySearchTree")
    ]
    forms = (
        "extract! {v}h; {v}h ¦ insert!({z}, {v}h) ¦ merge({v}h, heap [-{k}, {k2}]) ¦ "
        "pop! {v}s ¦ push!({z}, {v}s); {v}s ¦ "
        "map(u +-> u*u, {v}s) ¦ dequeue! {v}q ¦ enqueue!({z}, {v}q); {v}q ¦ rotate! {v}q ¦ extractBottom! {v}d ¦ "
        "reverse! {v}d ¦ insertTop!({z}, {v}d); {v}d ¦ insert!({z}, {v}b) ¦ split({j}, {v}b) ¦ leaves {v}b ¦ "
        "insertRoot!({j}, {v}b) ¦ members {v}b ¦ count(odd?, {v}q) ¦ balancedBinaryTree({j}, {k})"
    )
    return _program(rng, v, starts, forms)


def machine_numbers(rng, v):
    """FriCAS writes more digits of a DoubleFloat than tell it from the others, so these have few."""
    starts = ["{v}r := roman({k}*{k2}*{j})", "{v}s := {k} :: SINT", "{v}d := ({z}/8) :: DFLOAT"]
    forms = (
        "{v}r*{v}r ¦ {v}r - {k} ¦ {v}r/roman {j} ¦ factor {v}r ¦ {v}r rem roman {k} ¦ {v}s*{v}s ¦ {v}s + {k} ¦ "
        "And({v}s, {k} :: SINT) ¦ Not {v}s ¦ {v}s^{j} ¦ mulmod({i}, {j}, 7)$SINT ¦ {v}d*{v}d + {k} ¦ {v}d/4 + 0.5 ¦ "
        "floor {v}d ¦ {v}d < {z} ¦ jacobi(4*({z}) + 1, {k}) ¦ perfectNthRoot({k}^{j})"
    )
    return _program(rng, v, starts, forms)


MAKERS = (
    permutations,
    octonions,
    bags,
    machine_numbers,
    streams,
    expansions,
    continued_fractions,
    quaternions,
    floats,
    strings,
    tables,
    multisets,
    arrays,
    terms,
    named_things,
)
