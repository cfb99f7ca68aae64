"""Options, errors, and questions about names."""

from __future__ import annotations

import re
from functools import reduce

from bezout.domains import ZZ
from bezout.errors import BadValue, UserError
from bezout.languages.singular.printing.texts import print_text
from bezout.languages.singular.runtime import options
from bezout.languages.singular.runtime.dispatch import apply, builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import COMPILED_TYPES, KEYWORDS, RESERVED
from bezout.languages.singular.values.coercion import filled, integer_entries
from bezout.languages.singular.values.types import (
    REFERENCES,
    TYPES,
    BigInt,
    IntMat,
    IntVec,
    List,
    Package,
    Reference,
    Ring,
    StructType,
    Value,
    type_name,
)

_WORDS = (options.ALGORITHM_BITS, options.VERBOSITY_BITS)


@builtin("option", "verbose", example="option(redSB); option();")
def option(state: State, *names: str) -> str | IntVec | None:
    """Switch options on, or off with `no` before the name. Alone it lists them; `none` clears; `get` saves."""
    if not names:
        bounds = {"multBound": state.multiplicity_bound, "degBound": state.degree_bound}
        listed = (name for name in options.LISTED if bounds.get(name) or state.has_option(name))
        return "//options: " + (" ".join(listed) or "none")
    if names == ("get",):
        words = [sum(1 << bit for name, bit in bits.items() if state.has_option(name)) for bits in _WORDS]
        return IntVec([word - 2 * (word & 2**31) for word in words])
    for name in names:
        if name == "contentSB":
            state.output.advise("// ** `option(contentSB)` has no effect: bases never keep their contents.")
        if name == "none":
            restore(state, "set", IntVec([0, 0]))
        elif name in options.KNOWN or name.removeprefix("no") in options.KNOWN:
            state.set_option(name if name in options.KNOWN else name[2:], name in options.KNOWN)
        else:
            raise BadValue(f"`{name}` is not an option.")
    return None


@builtin("option")
def restore(state: State, word: str, saved: IntVec) -> None:
    """`option(set, saved)` restores what `option(get)` gave."""
    if len(saved.items) != len(_WORDS):
        raise BadValue("`option(set, ...)` takes what `option(get)` gave.")
    for bits, flags in zip(_WORDS, saved.items, strict=True):
        for name, bit in bits.items():
            state.set_option(name, bool(flags >> bit & 1))


@builtin("test", example="test(1, -25); option();")
def set_bits(state: State, first: int, *others: Value) -> None:
    """Switch on the options with these numbers, which are their bits in `option(get)`. A minus sign switches off."""
    numbered = {32 * k + bit: name for k, bits in enumerate(_WORDS) for name, bit in bits.items()}
    for n in integer_entries([first, *others]):
        if abs(n) not in numbered:
            raise BadValue(f"no option has the number {abs(n)}.")
        state.set_option(numbered[abs(n)], n >= 0)


@builtin("typeof", example="typeof(1..3);")
def typeof(value: Value) -> str:
    """The name of the value's type."""
    return type_name(value)


@builtin("def", example="def d = 1..3; typeof(d); list l = 1, 2; l[2] = def(0); size(l);")
def no_value(anything: Value) -> Reference | None:
    """Declares a variable that takes the type of its first value. As a function it gives no value."""
    return anything if isinstance(anything, Reference) else None


@builtin("ERROR", example='int n = 1; if (n < 0) { ERROR("n must not be negative"); }')
def error(message: str) -> None:
    """Stop with this message."""
    raise UserError(message)


@builtin("dbprint", example='dbprint(1, "shown"); dbprint(0, "not shown");')
def dbprint(state: State, *values: Value) -> None:
    """Print each value, if the first is a positive integer or, without one, if `printlevel` exceeds the depth."""
    state.output.write("".join(print_text(state, "_", value) + "\n" for value in values[1:]))


@builtin("clearOutput", example='"first"; clearOutput(); "second";')
def clear_output(state: State) -> None:
    """Remove what the cell has shown so far, so that a loop can show only its latest state."""
    state.output.clear()


@builtin("random", example="random(1, 6); random(9, 2, 3);")
def random(state: State, low: int, high: int) -> int:
    """An integer between the two. Each run of a script, or of a notebook, draws the same numbers."""
    if low > high:
        raise BadValue("the lower bound exceeds the upper one.")
    return state.random.randint(low, high)


@builtin("random")
def random_matrix(state: State, bound: int, rows: int, columns: int) -> IntMat:
    """A matrix of integers between -bound and bound."""
    zeros = filled(ZZ, [], rows, columns)
    return IntMat(zeros.map(lambda _: BigInt(random(state, -abs(bound), abs(bound)))))


@builtin("names", example="int i; ring r; poly f; names(r);")
def names(state: State, owner: Ring | Package | None = None) -> List:
    """The list of the global names that need no ring, or of those in a ring or a package, the latest first."""
    return List(list(reversed(owner.variables if owner else state.globals)))


@builtin("names")
def names_at_level(state: State, level: int) -> List:
    """Those of the call at this depth, where 0 is the top level."""
    return List(list(reversed(state.frames[level].variables)) if 0 <= level <= state.depth else [])


@builtin("reservedName", example='reservedName("std");')
def reserved_name(name: str) -> int:
    """Whether the language keeps this word for itself."""
    return int(name in RESERVED)


@builtin("reservedNameList", example="size(reservedNameList()) > 200;")
def reserved_names() -> List:
    """All those words, in alphabetical order."""
    return List(sorted(RESERVED))


@builtin("min", example="min(3, 1, 2);")
def least(state: State, first: Value, *others: Value) -> Value:
    """The least of the arguments."""
    return reduce(lambda a, b: b if apply(state, "<", (b, a)) else a, others, first)


@builtin("max", example="max(3, 1, 2);")
def greatest(state: State, first: Value, *others: Value) -> Value:
    """The greatest of the arguments."""
    return reduce(lambda a, b: b if apply(state, ">", (b, a)) else a, others, first)


@builtin("ASSUME", example="ASSUME(0, 1 < 2);")
def assume(state: State, level: int, holds: int) -> None:
    """Stop if the condition fails, unless the level exceeds the variable `assumeLevel`, or 0 without one."""
    if not holds:
        raise UserError("this assumption does not hold.")


@builtin("newstruct", example='newstruct("pair", "int n, string s"); pair p; p.n = 2; p; p.n;')
def newstruct(state: State, name: str, members: str) -> None:
    """Declare a type of records. The members are given as types and names, with commas between them."""
    _declare_struct(state, name, StructType("", ()), members)


@builtin("newstruct")
def derived_struct(state: State, name: str, parent: str, members: str) -> None:
    """With the members of another such type too, for which its values can stand."""
    if parent not in state.struct_types:
        raise BadValue(f"`{parent[:30]}` is not a type that `newstruct` has declared.")
    _declare_struct(state, name, state.struct_types[parent], members)


def _declare_struct(state: State, name: str, parent: StructType, members: str) -> None:
    if not re.fullmatch(r"[A-Za-z]\w+", name) or name in {*RESERVED, *KEYWORDS, "working", "none"}:
        raise BadValue(f"`{name[:30]}` cannot name a type.", "Take a new word of two letters or more.")
    found, known = dict(parent.members), {*TYPES, *COMPILED_TYPES, *REFERENCES, *state.struct_types}
    for member in members.split(","):
        match member.split():
            case [kind, word] if word.isidentifier() and word not in found and kind in known:
                found[word] = kind
            case _:
                raise BadValue(f"`{member.strip()[:30]}` is not a type and a new name.", "For example: int n, poly f")
    declared = StructType(name, tuple(found.items()), (parent.name, *parent.ancestors) if parent.name else ())
    if _is_used(state, name, declared):
        raise BadValue(
            f"the type `{name}` cannot be a part of itself.", "A member of the type `def` can hold anything."
        )
    state.struct_types[name] = declared


def _is_used(state: State, name: str, kind: StructType) -> bool:
    inner = {its_type for _, its_type in kind.members} & state.struct_types.keys()
    return name in inner or any(_is_used(state, name, state.struct_types[other]) for other in inner)
