"""What `help` and Shift-Tab say."""

from __future__ import annotations

import textwrap

from bezout.languages.singular.dispatch import BUILTINS
from bezout.languages.singular.printing import display_text
from bezout.languages.singular.reserved import PRELOADED, RESERVED
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Proc, type_name

_LONGEST_VALUE = 2000

TOPICS = {
    "defined": (
        "0 if a name is not defined, and otherwise the depth of the call that has it, from 1.",
        "int i; defined(i);",
    ),
    "nameof": ("The name of a variable, or that of the basering.", "ring r; nameof(basering);"),
    "ring": ("Coefficients (0 or a prime), variables and an ordering.", "ring r = 0,(x,y,z),dp; r;"),
    "def": ("A variable that takes the type of its first value.", "def d = 1..3; typeof(d);"),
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
    if name in BUILTINS:
        return BUILTINS[name].help()
    if name in TOPICS:
        text, example = TOPICS[name]
        return f"{name}\n    {text}\nExample: {example}"
    if state.ring and name in state.ring.indices:
        return f"{name} is variable {state.ring.indices[name] + 1} of the basering."
    return None


def overview() -> str:
    singular = [name for name in BUILTINS if name in RESERVED or name in PRELOADED]
    groups = {"Statements": TOPICS, "Functions": singular, "Bezout's own": BUILTINS.keys() - singular}
    lists = [f"{title}: {', '.join(sorted(names, key=str.lower))}" for title, names in groups.items()]
    wrapped = (textwrap.fill(text, 100, subsequent_indent="    ") for text in lists)
    return "\n".join([*wrapped, "`help NAME;` explains one, and `example NAME;` runs a function's example."])
