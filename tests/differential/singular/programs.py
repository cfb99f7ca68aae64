"""Small programs that cross every pair of types with each assignment, index, operator, conversion and attribute.

In a form, $A and $B stand for the two values, and $T and $U for their types.
"""

from dataclasses import dataclass
from functools import cache
from itertools import product
from random import Random
from string import Template

from tests.differential.singular.calls import CALLS, UNDER_RETURN_SB, arguments
from tests.differential.singular.samples import NO_RING, RINGS, TYPES, WITHOUT_RING, Samples

BATCH = 250
READY = "ready"
"""What a program prints once its values are declared."""

NO_BASIS = "marked, and no standard basis"

PRELUDE = f"""
newstruct("pair", "{", ".join(f"{kind} {kind}{k}" for kind in TYPES for k in "AB")}");
proc marks(def v) {{
  if (typeof(v) == "module") {{ "rank", attrib(v, "rank"); }}
  if (typeof(v) == "ideal" or typeof(v) == "module") {{
    "isSB", attrib(v, "isSB"); "isHomog", attrib(v, "isHomog");
    if (attrib(v, "isSB") and size(v) > 0) {{
      module given = matrix(v);
      module leads = lead(given);
      attrib(leads, "isSB", 1);
      if (size(reduce(lead(std(given)), leads)) > 0) {{ "{NO_BASIS}"; }}
    }}
  }}
  if (typeof(attrib(v, "own")) != "string") {{ "own", attrib(v, "own"); }}
}}
proc shown(list #) {{
  for (int i = 2; i <= size(#); i++) {{
    typeof(#[i]);
    if (typeof(#[i]) == "list") {{
      for (int j = 1; j <= size(#[i]); j++) {{
        if (typeof(#[i][j]) == "none") {{ "none"; }} else {{ shown(0, #[i][j]); }}
      }}
      kill j;
    }}
    else {{ #[i]; marks(#[i]); }}
  }}
}}
proc outline(list #) {{
  typeof(#[2]);
  if (typeof(#[2]) == "list") {{ if (size(#[2]) > 0) {{ outline(0, #[2][1]); }} }} else {{ marks(#[2]); }}
}}
proc same(def v) {{ return(v); }}
"""

OPERATORS = ["+", "-", "*", "/", "div", "%", "^", "==", "!=", "<", "<=", ">", ">=", "and", "or", "..", ":"]
_CHANGED = "; shown(0, $A);"
OF_TWO = [
    *(f"shown(0, $A {sign} $B);" for sign in OPERATORS),
    *(f"shown(0, {form});" for form in ("$A[$B]", "$A[1,$B]", "$A[$B,1]", "$T($B)", "$T($A, $B)")),
    *(form + _CHANGED for form in ("$A = $B", "$A = $A, $B", "$A = $B, $B", "$A = $A + $B", "$A[$B] = $A[1]")),
    *(form + _CHANGED for form in ("$A[1] = $B", "$A[4] = $B", "$A[1,1] = $B", "$A[1] = $A[1], $B")),
    *(form + _CHANGED for form in ("$A[1..2] = $B", "$A[1..2] = $B, $B", "$A[1,1..2] = $B", "$A[1][1] = $B")),
    "$A, $B = $B, $A; shown(0, $A, $B);",
    "$A[1], $A[2] = $B, $A[1]; shown(0, $A);",
    "$T C = $B; shown(0, C);",
    "$T C, D = $B; shown(0, C, D);",
    "$T C, D = $A, $B; shown(0, C, D);",
    "proc q($T v) { shown(0, v); } q($B);",
    'attrib($A, "own", $B); shown(0, attrib($A, "own"));',
    'attrib($A, "own", 5); $A = $B; shown(0, $A);',
    'attrib($B, "own", 5); $A = $B; shown(0, $A);',
    'attrib($A, "own", 5); attrib($B, "own", 6); shown(0, $A + $B);',
]
OF_ONE = [
    *(f"shown(0, {form});" for form in ("$A", "-$A", "not $A", "[$A]", "[$A, $A]", "$A[2]", "$A[0]", "$A[1..2]")),
    *(f"shown(0, {form});" for form in ("$A[2,1]", "$A[1..2,1]", "$A[1][1]", "size($A)", "nrows($A)", "ncols($A)")),
    *(f"shown(0, {form});" for form in ("nameof($A)", "nameof(-$A)", "nameof($T($A))", "print($A)")),
    *(f"shown(0, {kind}($A, 2, 2));" for kind in ("matrix", "intmat", "module")),
    *(f"{kind} C[2][2] = $A; shown(0, C);" for kind in ("matrix", "intmat", "bigintmat")),
    *(f"{kind} C[3][1] = $A, $A; shown(0, C);" for kind in ("matrix", "intmat", "bigintmat")),
    "$A[1..2] = $A[2..1]; shown(0, $A);",
    "$A++; shown(0, $A);",
    "$A[1]--; shown(0, $A);",
    "def C = $A; shown(0, C);",
    "def C; C = $A; shown(0, C);",
    "if ($A) { 1; } else { 0; }",
    *(
        f'attrib($A, "own", 5); {form}'
        for form in (
            "attrib($A);",
            'killattrib($A, "own"); attrib($A);',
            "killattrib($A); attrib($A);",
            "def C = $A; shown(0, C);",
            'def C = $A; attrib(C, "own", 6); shown(0, $A, C);',
            "shown(0, same($A));",
            "shown(0, $T($A));",
            "shown(0, -$A);",
            "$A[1] = $A[1]; shown(0, $A);",
            "$A[1,1] = $A[1,1]; shown(0, $A);",
            "list C = 1, $A; shown(0, C + C, insert(C, $A), delete(C, 1));",
            "list C; C[2] = $A; C[1] = 0; shown(0, C);",
        )
    ),
]
OF_MARKED = [
    *(f"shown(0, {form});" for form in ("$A", "same($A)", "list($A)", "$A + $A", "$A * 1", "x * $A", "$A[1]")),
    *(f"shown(0, {kind}($A));" for kind in ("ideal", "module", "matrix")),
    *(f"{kind} C = $A; shown(0, C);" for kind in ("ideal", "module", "matrix", "def", "list")),
    *(f"proc q({kind} v) {{ shown(0, v); }} q($A);" for kind in ("ideal", "module")),
    *(form + _CHANGED for form in ("$A = $A", "$A = $A, $A", "$A[1] = $A[1]", "$A[3] = x * $A[1]", "$A = $A + $A[1]")),
    *(f"killattrib($A{name}){_CHANGED}" for name in ("", ', "isSB"', ', "isHomog"')),
    *(f"attrib($A, {form}){_CHANGED}" for form in ('"isSB", 0', '"rank", 3', '"isHomog", intvec(2,2)')),
    "attrib($A);",
    "homog($A); shown(0, $A);",
]
"""For an ideal or a module that has all the attributes."""
MARKED = "marked"

_EVERYDAY = ("int", "number", "poly", "vector", "ideal", "module", "matrix", "intvec")
_ARITHMETIC = OF_TWO[: OPERATORS.index("and")]
"""These come more often, since their results depend on the values."""

PLACES = {
    "top level": ("", "A", "B"),
    "list": ("list L = A, B;", "L[1]", "L[2]"),
    "inner list": ("list L = 0, list(A, B);", "L[2][1]", "L[2][2]"),
    "struct": ("pair L; L.${T}A = A; L.${U}B = B;", "L.${T}A", "L.${U}B"),
    "procedure": ("", "A", "B"),
}


@dataclass(frozen=True)
class Program:
    """`values` declares A and B, or the arguments of a call. A call has no types."""

    form: str
    types: tuple[str, str]
    ring: str
    place: str
    values: str

    @property
    def text(self):
        (t, u), (placing, a, b) = self.types, PLACES[self.place]
        body = Template(Template(f'{placing} "{READY}"; {self.form}').safe_substitute(A=a, B=b)).substitute(T=t, U=u)
        if self.place == "procedure":
            first, second = ("def" if kind == "ring" else kind for kind in self.types)
            body = f"proc p({first} A, {second} B) {{ {body} }} p(A, B);"
        return f"{RINGS.get(self.ring, '')} {self.values} {body.strip()}".lstrip()

    @property
    def statements(self):
        return self.text.count(";") - self.text.count(';"')


@cache
def cases():
    """Each form with each choice of types, in an order that mixes them."""
    found = [
        *((form, pair) for form in OF_TWO for pair in product(TYPES, TYPES)),
        *((form, pair) for form in _ARITHMETIC * 2 for pair in product(_EVERYDAY, _EVERYDAY)),
        *((form, (kind, "int")) for form in OF_ONE for kind in TYPES),
        *((form, (kind, MARKED)) for form in OF_MARKED * 3 for kind in ("ideal", "module")),
        *((f"outline(0, {call});", ("", "")) for call in CALLS * 4),
        *((f"option(returnSB); outline(0, {call});", ("", "")) for call in UNDER_RETURN_SB * 8),
    ]
    Random(0).shuffle(found)
    return found


def program(rng, form, types):
    ring, place, (t, u) = rng.choice(list(RINGS)), rng.choice(list(PLACES)), types
    if not t:
        return Program(form, types, ring, "top level", arguments(rng, form))
    if u == MARKED:
        generators, weights = ("y2,x2", "3") if t == "ideal" else ("[y2],[0,x2]", "3,4")
        marks = f'attrib(A, "isSB", 1); attrib(A, "isHomog", intvec({weights})); attrib(A, "own", 5);'
        return Program(form, (t, "int"), ring, place, f"{t} A = {generators}; {marks} int B;")
    if set(types) <= WITHOUT_RING and rng.random() < 1 / 3:
        ring = NO_RING
    samples = Samples(rng, ring)
    return Program(form, types, ring, place, f"{samples.declaration(t, 'A')} {samples.declaration(u, 'B')}")


def batch(seed):
    """Batches with consecutive seeds go through all the cases, and then again with other values, rings and places."""
    rng, found = Random(seed), cases()
    return [program(rng, *found[k % len(found)]) for k in range(seed * BATCH, (seed + 1) * BATCH)]
