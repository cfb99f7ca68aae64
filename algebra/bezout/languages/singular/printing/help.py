"""What `help` and Shift-Tab say."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable

from bezout.languages.singular.printing.texts import display_text
from bezout.languages.singular.runtime.dispatch import BUILTINS, builtin_named
from bezout.languages.singular.runtime.loading import SUPPLIED, import_supplied, package_name
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import PRELOADED, RESERVED
from bezout.languages.singular.values.types import Proc, type_name

_LONGEST_VALUE = 2000

TOPICS = {
    "defined": (
        "0 if a name is not defined, and otherwise the depth of the call that has it, from 1.",
        "int i; defined(i);",
    ),
    "nameof": ("The name of a variable, or that of the basering.", "ring r; nameof(basering);"),
    "qring": (
        "The basering modulo an ideal. Only `reduce` and `std` apply the relations.",
        "ring r = 0,x,dp; qring q = std(x2); reduce(x3+x, std(0));",
    ),
    "map": (
        "A homomorphism from a named ring into the basering.",
        "ring r = 0,(x,y),dp; poly f = xy; ring s = 0,t,dp; map phi = r, t2, t3; phi(f);",
    ),
    "fetch": (
        "A value of another ring, with the variables matched by position.",
        "ring r = 0,x,dp; poly f = x2; ring s = 7,y,dp; fetch(r, f);",
    ),
    "imap": (
        "A value of another ring, with the variables matched by name.",
        "ring r = 0,x,dp; poly f = x2; ring s = 0,(y,x),lp; imap(r, f);",
    ),
    "apply": ("The values of a function at each entry of a list or an intvec.", "apply(1..4, n -> {n^2});"),
    "package": ("Declares a package, whose names are written Package::name.", "package P; listvar(P);"),
    "importfrom": (
        "Copies a name from a package into the current one.",
        "package P; int i = 2; exportto(P, i); importfrom(P, i); i;",
    ),
    "exportto": (
        "Moves a variable into a package. With Top, the same as `export`.",
        "proc make() { int made = 1; exportto(Top, made); } make(); made;",
    ),
    "attrib": (
        "Reads or sets an attribute of a variable.",
        'ring r = 0,x,dp; ideal I = x; attrib(I, "isSB", 1); attrib(I);',
    ),
    "killattrib": (
        "Removes one attribute of a variable, or all.",
        'int i; attrib(i, "note", 1); killattrib(i); attrib(i);',
    ),
    "listvar": (
        "Lists the names: all, those of a type, or those inside a ring or a package.",
        "int i; listvar(); listvar(package);",
    ),
    "type": ("Shows a value with its type.", "int i; type i;"),
    "keepring": (
        "Hands a procedure's basering to its caller.",
        "proc make() { ring r; keepring r; } make(); nameof(basering);",
    ),
    "LIB": (
        "Loads a library: one that Bezout supplies, or a file beside the notebook or on SINGULARPATH.",
        'LIB "general.lib"; factorial(5);',
    ),
    "proc": (
        "A procedure. A last parameter `list #` takes all further arguments.",
        "proc twice(int n) { return(2*n); } twice(4);",
    ),
    "if": ("A branch. Its bodies need braces.", 'if (1 < 2) { "yes"; } else { "no"; }'),
    "for": ("A loop with a start, a condition and a step.", "for (int i = 1; i <= 3; i++) { i; }"),
    "while": ("A loop with a condition.", "int i = 3; while (i > 0) { i; i--; }"),
    "break": ("Leaves the innermost loop.", "while (1) { 1; break; }"),
    "continue": (
        "Goes back to the loop's condition, without the step of a `for`.",
        "int i; while (i < 3) { i++; if (i == 2) { continue; } i; }",
    ),
    "return": ("Ends a procedure, with any number of results.", "proc two() { return(1, 2); } two();"),
    "setring": ("Makes a ring the basering.", "ring r = 0,x,dp; ring s = 7,y,dp; setring r; x;"),
    "kill": ("Removes variables.", "int i; kill i; defined(i);"),
    "export": (
        "Makes a procedure's variable a global one.",
        "proc make() { int made = 1; export made; } make(); made;",
    ),
    "alias": (
        "Before a parameter, makes it the caller's own variable, so that the procedure can change that.",
        "proc bump(alias int n) { n++; } int i = 1; bump(i); i;",
    ),
    "branchTo": (
        "Hands a call over to another procedure, if the arguments have these types.",
        'proc twice(int n) { return(2*n); } proc f() { branchTo("int", twice); ERROR("no integer"); } f(4);',
    ),
    "eval": ("The value of an expression, which may be in a `quote`.", "eval(quote(1 + 2));"),
    "execute": ("Runs a string as if it stood there.", 'execute("int i = 2; i^10;");'),
}


def explain(state: State, name: str) -> str | None:
    if variable := state.find(name):
        value = variable.value
        if isinstance(value, Proc):
            header = f"proc {name}({', '.join(f'{p.type_name} {p.name}' for p in value.parameters)})"
            return f"{header}\n{value.help}".strip()
        text = display_text(state, name, value)
        return f"{type_name(value)} {name}\n{text[:_LONGEST_VALUE]}{' ...' * (len(text) > _LONGEST_VALUE)}"
    if name in TOPICS and name not in BUILTINS:
        text, example = TOPICS[name]
        return f"{name}\n    {text}\nExample: {example}"
    if name.endswith(".lib"):
        return _library_help(state, name)
    if name not in BUILTINS:
        import_supplied(*SUPPLIED["all"])
    if name in BUILTINS:
        return BUILTINS[name].help()
    if state.ring and name in state.ring.indices:
        return f"{name} is variable {state.ring.indices[name] + 1} of the basering."
    return None


def _library_help(state: State, name: str) -> str | None:
    stem = name.removesuffix(".lib")
    if stem not in SUPPLIED:
        package = state.packages.get(package_name(name))
        return package.header.get("info", "").strip() if package else None
    import_supplied(*SUPPLIED[stem])
    own = "polylib.lib" if stem == "poly" else name
    entries = [entry for entry in BUILTINS.values() if entry.library and (entry.library == own or stem == "all")]
    return "\n".join([f"{name}, as Bezout supplies it:", *(f"    {usage}" for e in entries for usage in e.usages())])


def overview(state: State) -> str:
    visible = {name for name in BUILTINS if builtin_named(state, name)}
    loaded = {name for name in visible if BUILTINS[name].library and name not in PRELOADED}
    singular = [name for name in visible if name in RESERVED or name in PRELOADED]
    groups: dict[str, Iterable[str]] = {
        "Statements": TOPICS,
        "Functions": singular,
        "Bezout's own": visible - {*singular, *loaded},
    }
    groups |= {"From libraries": loaded} if loaded else {"Libraries": [f"{name}.lib" for name in SUPPLIED]}
    lists = [f"{title}: {', '.join(sorted(names, key=str.lower))}" for title, names in groups.items()]
    wrapped = (textwrap.fill(text, 100, subsequent_indent="    ") for text in lists)
    return "\n".join([*wrapped, "`help NAME;` explains one, and `example NAME;` runs a function's example."])
