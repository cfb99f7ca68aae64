"""Changing a list, a vector, a set or a matrix in place."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial, reduce
from itertools import pairwise
from typing import Any

from flint import fmpz

from bezout.errors import NotSupported
from bezout.languages.axiom.builtins.vectors import paired
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import as_member, element, position, set_element
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.stream_types import is_stream
from bezout.languages.axiom.values.types import Value
from bezout.linear import Matrix


@builtin(
    "setelt! qsetelt!", "(Value, Value, Values) -> Value", example="l := [2, 3]; setelt!(l, 1, 7); qsetelt!(l, 2, 8)"
)
def assigned(subject: Value, *arguments: Value) -> Value:
    """setelt!(u, i, a) is u.i := a."""
    return set_element(subject, arguments[:-1], arguments[-1])


def _part_assigned(name: str, part: str, example: str) -> None:
    def assign(subject: Value, a: Value) -> Value:
        return set_element(subject, part, a)

    assign.__doc__ = f"{name}(u, a) is u.{part} := a."
    builtin(name, "(Value, Value) -> Value", example=f"l := [2, 3]; {name}(l, {example}); l")(assign)


_part_assigned("setfirst!", "first", "7")
_part_assigned("setvalue!", "first", "7")
_part_assigned("setlast!", "last", "7")
_part_assigned("setrest!", "rest", "[7, 8]")


@builtin("swap!", "(Value, Value, Value) -> Void", example="l := [2, 3]; swap!(l, 1, 2); l")
def swap(subject: Value, i: Value, j: Value) -> None:
    """Exchange two members in place."""
    a, b = element(subject, [i]), element(subject, [j])
    assigned(subject, i, b)
    assigned(subject, j, a)


def overwrite(subject: Value, members: Iterable[Any]) -> Value:
    """Put as many members as it has into a list, a vector or a matrix, or any number into a set."""
    T, a = subject.type, subject.raw
    if T.constructor is c.Set:
        a.members = T.domain.of(members)
    elif T.constructor in c.MATRICES:
        entries = iter(members)
        a.replace(Matrix.of(a.ring, ([next(entries) for _ in row] for row in a.rows)))
    else:
        for i, member in enumerate(list(members)):
            a[i] = member
    return subject


@builtin("map!", "(Function, Value) -> Value", example="l := [2, 3]; map!(a +-> a^2, l); l")
def mapped_in_place(f: Callable[[Value], Value], subject: Value) -> Value | Declined:
    """Replace each member of a collection or a matrix by its image."""
    T = subject.type
    if T.constructor not in (*c.COLLECTIONS, *c.MATRICES):
        return DECLINED
    members = subject.raw.entries if T.constructor in c.MATRICES else subject.raw
    return overwrite(subject, [as_member(T, f(Value(T.base, a))).raw for a in members])


@builtin("fill!", "(Value, Value) -> Value", example="l := [2, 3]; fill!(l, 1); l")
def filled_in_place(subject: Value, a: Value) -> Value | Declined:
    """Replace each member of a list, a vector or a matrix by this one."""
    return DECLINED if subject.type.constructor is c.Set else mapped_in_place(lambda _: a, subject)


@builtin("reverse!", "Value -> Value", example="l := [3, 1]; l := reverse! l")
def reversed_in_place(run: Evaluator, subject: Value) -> Value:
    """Put the members of a list or a vector in the opposite order."""
    is_ordered = subject.type.constructor in c.SEQUENCES
    return overwrite(subject, subject.raw[::-1]) if is_ordered else run.builtin("reverse", subject)


@builtin("sort!", "Values -> Value", example="l := [3, 1]; l := sort! l")
def sorted_in_place(run: Evaluator, *arguments: Value) -> Value | Declined:
    """Put the members of a list or a vector in the order that `sort` gives them."""
    subject = arguments[-1]
    if subject.type.constructor not in c.COLLECTIONS:
        return DECLINED
    return overwrite(subject, convert(run.builtin("sort", *arguments), subject.type).raw)


@builtin("concat!", "(Value, Value) -> Value", example="l := [3, 1]; concat!(l, 2); l")
def linked(run: Evaluator, front: Value, back: Value) -> Value:
    """Link one more member, or another list, to the end of a list. An empty list has no end, and stays empty."""
    if front.type.constructor is c.Set:
        return overwrite(front, convert(run.builtin("concat", front, back), front.type).raw)
    if is_stream(front.type):
        raise NotSupported("`concat!` of a stream is not supported.", "`concat` gives a new one.")
    if front.type.constructor is c.Flexible:
        tail = run.builtin("concat", Value(front.type, Chain()), back)
        front.raw.become(front.raw + Chain(convert(tail, front.type).raw))
        return front
    if front.type.constructor not in c.SEQUENCES or not front.raw:
        return run.builtin("concat", front, back)
    tail = run.builtin("concat", Value(front.type, Chain()), back)
    whole = convert(front, tail.type)
    if whole.raw is not front.raw:
        run.advise(f"`concat!` has changed a copy, because a value of type {front.type} has no room for the rest.")
    whole.raw.link(len(whole.raw), tail.raw)
    return whole


@builtin("concat!", "Value -> Value", when=lambda T: T.constructor is c.List and T.base.constructor is c.List)
def all_linked(run: Evaluator, lists: Value) -> Value:
    return reduce(partial(linked, run), c.members(lists), Value(lists.type.base, Chain()))


@builtin("insert!", "(Value, Value) -> Value", example="s := set [1]; insert!(2, s)")
def add_member(a: Value, subject: Value) -> Value | Declined:
    """Put one more member into a set."""
    T = subject.type
    return overwrite(subject, [*subject.raw, as_member(T, a).raw]) if T.constructor is c.Set else DECLINED


@builtin("insert!", "(Value, Value, Integer) -> Value")
def inserted(a: Value, subject: Value, i: fmpz) -> Value | Declined:
    """Link one more member or several into a list, at this index. At the index 1, only the result has it."""
    T, members = subject.type, subject.raw
    if T.constructor not in (c.List, c.Flexible):
        return DECLINED
    is_several = a.type.constructor is T.constructor and not contains(T.base, a.type)
    k, new = position(i, len(members) + 1), list(convert(a, T).raw) if is_several else [as_member(T, a).raw]
    if T.constructor is c.Flexible:
        members.become(Chain([*members[:k], *new, *members[k:]]))
        return subject
    tail = members.rest(k).after(new)
    if not k:
        return Value(T, tail)
    members.link(k, tail)
    return subject


def _keeping(subject: Value, kept: list[int]) -> Value:
    """Unlink all cells but those at these indices from 0. The list then starts at the first cell that stays."""
    members = subject.raw
    if subject.type.constructor is c.Set:
        return overwrite(subject, [members[i] for i in kept])
    for i, following in reversed(list(pairwise([*kept, len(members)]))):
        if following > i + 1:
            members.unlink(i + 1, following)
    members.become(members.rest(kept[0]) if kept else Chain())
    return subject


@builtin("delete!", "(Value, Value) -> Value", example="l := [3, 1]; l := delete!(l, 1)")
def deleted(run: Evaluator, subject: Value, place: Value) -> Value | Declined:
    """Take the member at an index, or those in a range, out of a list."""
    if subject.type.constructor not in c.COLLECTIONS:
        return DECLINED
    indices = Value(c.List(c.INTEGER), Chain(map(fmpz, range(len(subject.raw)))))
    return _keeping(subject, list(map(int, run.builtin("delete", indices, place).raw)))


def _thinning(name: str, signature: str, example: str) -> None:
    def thin(run: Evaluator, *arguments: Value) -> Value | Declined:
        subject = arguments[-1]
        if subject.type.constructor not in c.COLLECTIONS:
            return DECLINED
        staying, kept = convert(run.builtin(name, *arguments), subject.type).raw, list[int]()
        for i, a in enumerate(subject.raw):
            if len(kept) < len(staying) and staying[len(kept)] == a:
                kept.append(i)
        return _keeping(subject, kept)

    thin.__doc__ = f"Take out of a list or a set the members that `{name}` leaves out."
    builtin(name + "!", signature, example=f"l := [3, 1, 3]; l := {example}")(thin)


_thinning("remove", "(Value, Value) -> Value", "remove!(3, l)")
_thinning("select", "(Value, Value) -> Value", "select!(prime?, l)")
_thinning("removeDuplicates", "Value -> Value", "removeDuplicates! l")


@builtin("setRow!", "(Value, Integer, Value) -> Value", example="m := matrix [[1, 2]]; setRow!(m, 1, vector [3, 4])")
def set_row(m: Value, i: fmpz, v: Value) -> Value | Declined:
    """Change a row of a matrix in place."""
    if m.type.constructor not in c.MATRICES:
        return DECLINED
    rows, k = list(m.raw.rows), position(i, m.raw.height)
    rows[k] = [b for _, b in paired(rows[k], convert(v, c.Vector(m.type.base)).raw)]
    m.raw.replace(Matrix.of(m.raw.ring, rows))
    return m


@builtin("swapRows!", "(Value, Integer, Integer) -> Value", example="m := matrix [[1], [2]]; swapRows!(m, 1, 2)")
def swap_rows(run: Evaluator, m: Value, i: fmpz, j: fmpz) -> Value | Declined:
    """Exchange two rows of a matrix in place."""
    if m.type.constructor not in c.MATRICES:
        return DECLINED
    u, v = (run.builtin("row", m, c.integer(k)) for k in (i, j))
    set_row(m, i, v)
    return set_row(m, j, u)


def _for_columns(run: Evaluator, name: str, m: Value, *arguments: Value) -> Value | Declined:
    if m.type.constructor not in c.MATRICES:
        return DECLINED
    m.raw.replace(run.builtin(name, Value(m.type, m.raw.transpose()), *arguments).raw.transpose())
    return m


@builtin("setColumn!", "(Value, Value, Value) -> Value", example="m := matrix [[1, 2]]; setColumn!(m, 1, vector [3])")
def set_column(run: Evaluator, m: Value, j: Value, v: Value) -> Value | Declined:
    """Change a column of a matrix in place."""
    return _for_columns(run, "setRow!", m, j, v)


@builtin("swapColumns!", "(Value, Value, Value) -> Value", example="m := matrix [[1, 2]]; swapColumns!(m, 1, 2)")
def swap_columns(run: Evaluator, m: Value, i: Value, j: Value) -> Value | Declined:
    """Exchange two columns of a matrix in place."""
    return _for_columns(run, "swapRows!", m, i, j)
