"""The cells of a list, its indices, and the rarer operations on lists, sets and vectors."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterable, Sequence
from functools import cmp_to_key, reduce
from itertools import accumulate, dropwhile, pairwise
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.errors import BadValue, OutOfRange
from bezout.languages.axiom.builtins import changes, lists
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import position, set_element
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.types import Member, Type, Value
from bezout.linear import Matrix

Function = Callable[..., Value]


@builtin("indices", "Collection D -> List Integer", example="indices [2, 3, 5]")
def indices(members: Sequence[Member]) -> range:
    """1, 2, ... up to the number of members."""
    return range(1, len(members) + 1)


@builtin("index?", "(Integer, Collection D) -> Boolean", example="index?(4, [2, 3, 5])")
def is_index(i: fmpz, members: Sequence[Member]) -> bool:
    """Whether there is a member at this index."""
    return 1 <= i <= len(members)


builtin("entry?", "(D, Collection D) -> Boolean", "SetCategory", "entry?(3, [2, 3])")(lists.is_member)
builtin("value", "List D -> D", example="value [2, 3]")(lists.first)


@builtin("eq?", "(Value, Value) -> Boolean", example="l := [2, 3]; [eq?(l, l), eq?(l, copy l)]")
def is_same(a: Value, b: Value) -> bool:
    """Whether the two are one object, so that a change to one shows in the other."""
    if a.type.constructor is b.type.constructor is c.List:
        return bool(a.raw.starts_as(b.raw))
    return a.raw is b.raw


@builtin("tail", "List D -> List D", example="tail [2, 3, 5]")
def tail(members: Chain) -> Chain:
    """The last cell, as a list."""
    return lists.rest(members, max(len(members) - 1, 0))


@builtin("tails nodes", "List D -> List List D", example="tails [2, 3, 5]; nodes [2]")
def tails(members: Chain) -> Iterable[Chain]:
    """The list, its rest, the rest of that, and so on."""
    return map(members.rest, range(len(members)))


@builtin("children", "List D -> List List D", example="children [2, 3, 5]")
def children(members: Chain) -> Iterable[Chain]:
    """The rest of the list in a list, unless it is empty."""
    return filter(None, [lists.rest(members)])


@builtin("leaf?", "List D -> Boolean", example="leaf? [2]")
def is_leaf(members: Chain) -> bool:
    """Whether the list has just one cell."""
    return members.length_up_to(2) == 1


@builtin("leaves", "List D -> List D", example="leaves [2, 3, 5]")
def leaves(members: Chain) -> list[Any]:
    """A new list of the last member."""
    return list(tail(members))


@builtin(
    "split!",
    "(Value, PositiveInteger) -> Value",
    "",
    "l := [2, 3, 5]; split!(l, 1); l",
    lambda T, _: T.constructor is c.List,
)
def split(subject: Value, n: int) -> Value:
    """Cut a list after n members, and give what was cut off."""
    back = lists.rest(subject.raw, n)
    subject.raw.link(n, Chain())
    return Value(subject.type, back)


@builtin("copyInto!", "(Value, Value, Integer) -> Value", example="l := [2, 3, 5]; copyInto!(l, [7, 8], 2)")
def copy_into(run: Evaluator, subject: Value, source: Value, i: fmpz) -> Value:
    """Overwrite members from this index on with those of the second argument."""
    new = c.members(run.builtin("members", source))
    if i < 1 or i + len(new) - 1 > run.builtin("#", subject).raw:
        raise OutOfRange(f"there is no room for {len(new)} members from the index {i} on.")
    for k, member in enumerate(new, int(i)):
        set_element(subject, [c.integer(k)], member)
    return subject


@builtin("leftTrim", "(Collection D, D) -> Collection D", "SetCategory")
def trim_start(members: Iterable[Member], a: Member) -> list[Member]:
    return list(dropwhile(lambda b: b == a, members))


@builtin("rightTrim", "(Collection D, D) -> Collection D", "SetCategory")
def trim_end(members: Sequence[Member], a: Member) -> list[Member]:
    return trim_start(members[::-1], a)[::-1]


@builtin("trim", "(Collection D, D) -> Collection D", "SetCategory")
def trim(members: Sequence[Member], a: Member) -> list[Member]:
    return trim_end(trim_start(members, a), a)


@builtin("position", "(D, Collection D, Integer) -> Integer", "SetCategory")
def position_from(a: Member, members: Sequence[Member], i: fmpz) -> int:
    start = position(i, len(members) + 1)
    return next((k for k, b in enumerate(members[start:], start + 1) if b == a), 0)


@builtin("reduce", "(Function, Collection D, Value, Value) -> Value")
def folded_until(run: Evaluator, T: Type, f: Function, members: Iterable[Member], total: Value, final: Value) -> Value:
    """It stops as soon as the result so far is the last argument."""
    for a in members:
        if not run.builtin("~=", total, final).raw:
            break
        total = f(total, Value(T, a))
    return total


def _comes_before(T: Type, before: Function, a: Member, b: Member) -> bool:
    return bool(convert(before(Value(T, a), Value(T, b)), c.BOOLEAN).raw)


@builtin("sorted?", "(Function, Collection D) -> Boolean")
def is_sorted_by(T: Type, before: Function, members: Iterable[Member]) -> bool:
    return all(_comes_before(T, before, a, b) for a, b in pairwise(members))


@builtin("max", "(Function, Collection D) -> D")
def greatest_by(T: Type, before: Function, members: Sequence[Member]) -> Member:
    """The greatest, by a function that says whether its first argument is less than its second."""
    return reduce(lambda a, b: b if _comes_before(T, before, a, b) else a, members, lists.first(members))


@builtin("scan", "(Function, Value, Value) -> Value", when=lambda f, T, _: T.constructor in c.SEQUENCES)
def running_totals(f: Function, members: Value, start: Value) -> Value:
    """For the members x, y, ... and a start b, the list f(x, b), f(y, f(x, b)), ..."""
    _, *totals = accumulate(c.members(members), lambda total, a: f(a, total), initial=start)
    return collection(totals, members.type.constructor)


@builtin("merge", "(Function, Collection D, Collection D) -> Collection D")
def merged_by(T: Type, before: Function, one: Iterable[Member], other: Iterable[Member]) -> Iterable[Member]:
    return heapq.merge(one, other, key=cmp_to_key(lambda a, b: -1 if _comes_before(T, before, a, b) else 1))


@builtin("merge!", "(Value, Values) -> Value", example="l := [1, 3]; l := merge!(l, [2])")
def merged_in_place(run: Evaluator, *arguments: Value) -> Value:
    """Merge the second of two sorted lists or flexible arrays into the first."""
    front, merged = arguments[-2], run.builtin("merge", *arguments)
    if front.type.constructor not in (c.List, c.Flexible):
        return merged
    front.raw.become(Chain(convert(merged, front.type).raw))
    return front


@builtin("set brace dictionary", "() -> Set D", "SetCategory", "set()$Set(INT); dictionary [1]")
@builtin("dictionary", "List D -> Set D", "SetCategory")
def new_set(members: Iterable[Member] = ()) -> Iterable[Member]:
    """A set that is empty, or has these members."""
    return iter(members)


@builtin("inspect", "Set D -> D", example="inspect set [2, 3]")
def some_member(members: Sequence[Member]) -> Member:
    """The member of a set that is written last."""
    if not members:
        raise BadValue("the set is empty.")
    return members[-1]


@builtin("extract!", "Value -> Value", example="extract! set [2, 3]", when=lambda T: T.constructor is c.Set)
def extracted(subject: Value) -> Value:
    """Take the member that `inspect` gives out of a set."""
    member = Value(subject.type.base, some_member(subject.raw))
    changes.overwrite(subject, subject.raw[:-1])
    return member


@builtin("union", "(D, Set D) -> Set D")
def with_member(a: Member, members: Sequence[Member]) -> Iterable[Member]:
    return [a, *members]


@builtin("difference", "(Set D, D) -> Set D")
def without_member(members: Sequence[Member], a: Member) -> Iterable[Member]:
    return lists.difference(members, [a])


builtin("<=", "(Set D, Set D) -> Boolean")(lists.is_subset)


@builtin("<", "(Set D, Set D) -> Boolean")
def is_proper_subset(one: Sequence[Member], other: Sequence[Member]) -> bool:
    return len(one) < len(other) and lists.is_subset(one, other)


@builtin("complement", "Set D -> Set D", "Finite")
@builtin("universe", "() -> Set D", "Finite", "universe()$Set(PF 3)")
def others(D: Any, members: Sequence[Member] = ()) -> Iterable[Member]:
    """All elements of a finite type, but for those in a given set."""
    limits.check_entries(D.size)
    return [a for i in range(1, D.size + 1) if (a := D.element(i % D.size)) not in members]


@builtin("length", "Vector D -> Value", "Ring", when=lambda T: T.constructor is c.Vector)
def length(run: Evaluator, T: Type, v: Sequence[Any]) -> Value:
    """Of a vector, the root of the sum of the squares."""
    return run.builtin("sqrt", Value(T, T.domain.sum(a * a for a in v)))


@builtin("zero?", "Vector D -> Boolean", "AbelianMonoid", when=lambda T: T.constructor is c.Vector)
def is_zero(v: Iterable[Any]) -> bool:
    return not any(v)


@builtin("outerProduct", "(Vector D, Vector D) -> Matrix D", "Ring", "outerProduct(vector [1, 2], vector [3, 4])")
def outer_product(D: Any, u: Sequence[Any], v: Sequence[Any]) -> Matrix[Any]:
    """As in FriCAS, the matrix whose entry (i, j) is u.j*v.i."""
    limits.check_entries(len(u) * len(v))
    return Matrix.of(D, ([a * b for a in u] for b in v))
