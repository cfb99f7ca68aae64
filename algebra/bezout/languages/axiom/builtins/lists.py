"""Lists, sets and ranges."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Sequence
from functools import cmp_to_key
from itertools import islice
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.categories import OrderedSet
from bezout.errors import BadValue, OutOfRange
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import element, index_in, integers_in, position
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import collection, try_convert
from bezout.languages.axiom.values.types import Member, Type, Value


@builtin("#", "Collection D -> NonNegativeInteger", example="#[2, 3, 5]")
@builtin("maxIndex", "Collection D -> Integer", example="maxIndex [2, 3, 5]")
@builtin("cardinality", "Set D -> NonNegativeInteger", example="cardinality set [2, 2, 5]")
def count(members: Sequence[Member]) -> int:
    """The number of members."""
    return len(members)


@builtin("minIndex", "Collection D -> Integer", example="minIndex [2, 3, 5]")
def first_index(members: Sequence[Member]) -> int:
    """1."""
    return 1


@builtin("empty? null", "Collection D -> Boolean", example="empty? []; null [1]")
def is_empty(members: Sequence[Member]) -> bool:
    """Whether there are no members."""
    return not members


@builtin("empty", "() -> Value", example="empty()$List(INT)")
def empty(target: Type | None) -> Value:
    """The empty list, or the empty value of the type that is wanted."""
    if target is c.STRING:
        return Value(target, "")
    nothing = Value(c.List(c.List(c.NONE)), Chain()) if target and target.constructor in c.MATRICES else collection([])
    if target and target.constructor not in c.COLLECTIONS and (found := try_convert(nothing, target)):
        return found
    T = target if target and target.constructor in c.COLLECTIONS else c.List(c.NONE)
    return Value(T, c.collected(T, []))


@builtin("list", "D -> List D", example="list 1")
def single(a: Member) -> Iterable[Member]:
    """The list of this one member."""
    return [a]


@builtin("new", "(NonNegativeInteger, D) -> Value", example="new(3, 0)$Vector(INT)")
def repeated(target: Type | None, T: Type, n: int, a: Member) -> Value:
    """A list, a vector or an array of n times the same member."""
    limits.check_entries(n)
    return Value((target.constructor if target and target.constructor in c.SEQUENCES else c.List)(T), Chain([a] * n))


def _member(members: Sequence[Member], i: int) -> Member:
    if not members:
        raise OutOfRange("the list is empty.")
    return members[index_in(members, i)]


@builtin("first", "Collection D -> D", example="first [2, 3, 5]")
def first(members: Sequence[Member]) -> Member:
    """The first member."""
    return _member(members, 1)


@builtin("second", "List D -> D", example="second [2, 3, 5]")
def second(members: Sequence[Member]) -> Member:
    """The second member."""
    return _member(members, 2)


@builtin("third", "List D -> D", example="third [2, 3, 5]")
def third(members: Sequence[Member]) -> Member:
    """The third member."""
    return _member(members, 3)


@builtin("last", "Collection D -> D", example="last [2, 3, 5]")
def last(members: Sequence[Member]) -> Member:
    """The last member."""
    return _member(members, len(members))


def _checked(members: Chain | Sequence[object], n: int) -> int:
    if n > (members.length_up_to(n) if isinstance(members, Chain) else len(members)):
        raise OutOfRange(f"the list has only {len(members)} members." if members else "the list is empty.")
    return n


@builtin("first", "(Collection D, NonNegativeInteger) -> Collection D")
def first_few(members: Sequence[Member], n: int) -> Iterable[Member]:
    """The first n."""
    return islice(members, _checked(members, n))


@builtin("last", "(List D, NonNegativeInteger) -> List D")
def last_few(members: Sequence[Member], n: int) -> Iterable[Member]:
    """The last n."""
    return members[len(members) - _checked(members, n) :]


@builtin("rest", "List D -> List D", example="rest [2, 3, 5]")
@builtin("rest", "(List D, NonNegativeInteger) -> List D")
def rest(members: Chain, n: int = 1) -> Chain:
    """Without the first member, or the first n. The result shares its cells with the list."""
    return members.rest(_checked(members, n))


@builtin("append concat", "(Collection D, Collection D) -> Collection D", example="append([1], [2]); concat([1], 2)")
def append(front: Any, back: Any) -> Any:
    """One after the other. The first list is copied, and the result shares the cells of the second."""
    if not isinstance(front, Chain):
        return [*front, *back]
    if (length := len(front)) > 1:
        limits.check_entries(length + len(back))
    return front + back


@builtin("cons concat", "(D, Collection D) -> Collection D", example="cons(1, [2, 3])")
def cons(a: Member, members: Chain) -> Iterable[Member] | Declined:
    """With one more member in front. The result shares the cells of the list."""
    return members.after([a]) if isinstance(members, Chain) else DECLINED


@builtin("concat", "(Collection D, D) -> Collection D")
def extended(members: Chain, a: Any) -> Any:
    """With one more member at the end."""
    return append(members, Chain([a])) if isinstance(members, Chain) else DECLINED


@builtin("concat", "Value -> Value", when=lambda T: T.constructor is c.List and T.base.constructor in c.SEQUENCES[1:])
def flattened_arrays(arrays: Value) -> Value:
    return Value(arrays.type.base, Chain(flattened(arrays.raw)))


@builtin("concat", "List List D -> List D")
def flattened(lists: Sequence[Sequence[Member]]) -> Iterable[Member]:
    return (a for members in lists for a in members)


@builtin("reverse", "Collection D -> Collection D", example="reverse [2, 3, 5]")
def reverse(members: Sequence[Member]) -> Iterable[Member]:
    """In the opposite order."""
    return reversed(list(members))


@builtin("copy", "Collection D -> Collection D", example="copy [2, 3, 5]")
@builtin("set brace", "Collection D -> Set D", "SetCategory", example="set [3, 1, 3]; brace [1]")
@builtin("vector", "Collection D -> Vector D", example="vector [1, 2]")
def copied(members: Sequence[Member]) -> Iterable[Member]:
    """A new collection with the members of the given one."""
    return iter(members)


@builtin("members parts entries", "Value -> Value")
def list_itself(target: Type | None, members: Value) -> Value | Declined:
    is_wanted = members.type.constructor is c.List and target in (None, members.type)
    return members if is_wanted else DECLINED


@builtin("members parts entries", "Collection D -> List D", example="members set [2, 1]; parts [1]; entries [1]")
def as_list(members: Sequence[Member]) -> Iterable[Member]:
    """The members of a set or a vector as a new list. Of a list, that list itself."""
    return iter(members)


@builtin("member?", "(D, Collection D) -> Boolean", "SetCategory", example="member?(3, [2, 3, 5])")
def is_member(a: Member, members: Sequence[Member]) -> bool:
    """Whether it is among them."""
    return a in members


@builtin("removeDuplicates", "Collection D -> Collection D", "SetCategory", example="removeDuplicates [1, 2, 1]")
def distinct(members: Iterable[Member]) -> Iterable[Member]:
    """The first of each kind."""
    found: list[Any] = []
    for a in members:
        found += [a] * (a not in found)
    return found


@builtin("delete", "(Collection D, Integer) -> Collection D", example="delete([2, 3, 5], 2)")
def delete(members: Sequence[Member], i: fmpz) -> Iterable[Member]:
    """Without the member at this index."""
    k = position(i, len(members))
    return (a for j, a in enumerate(members) if j != k)


@builtin("delete", "(Collection D, Segment Integer) -> Collection D")
def delete_range(members: Sequence[Member], segment: Any) -> Iterable[Member]:
    dropped = {position(i, len(members)) for i in integers_in(segment)}
    return (a for j, a in enumerate(members) if j not in dropped)


@builtin("insert", "(D, Collection D, Integer) -> Collection D", example="insert(4, [2, 3, 5], 3)")
def insert(a: Member, members: Sequence[Member], i: fmpz) -> Iterable[Member]:
    """With one more member, at this index."""
    return insert_all([a], members, i)


@builtin("insert", "(Collection D, Collection D, Integer) -> Collection D")
def insert_all(new: Sequence[Member], members: Sequence[Member], i: fmpz) -> Iterable[Member]:
    k = position(i, len(members) + 1)
    return [*members[:k], *new, *members[k:]]


@builtin("merge", "(Collection D, Collection D) -> Collection D", "OrderedSet", example="merge([1, 3], [2, 4])")
def merge(D: OrderedSet[Member], one: Sequence[Member], other: Sequence[Member]) -> Iterable[Member]:
    """Two sorted lists as one."""
    return heapq.merge(one, other, key=cmp_to_key(lambda a, b: D.less(b, a) - D.less(a, b)))


@builtin("union", "(Set D, Set D) -> Set D", example="union(set [1, 2], set [2, 3])")
@builtin("setUnion", "(List D, List D) -> List D", "SetCategory", example="setUnion([1, 2], [2, 3])")
def union(one: Sequence[Member], other: Sequence[Member]) -> Iterable[Member]:
    """The members of either."""
    return distinct([*one, *other])


@builtin("union", "(Set D, D) -> Set D")
def with_member(members: Sequence[Member], a: Member) -> Iterable[Member]:
    return [*members, a]


@builtin("intersect", "(Set D, Set D) -> Set D", example="intersect(set [1, 2], set [2, 3])")
@builtin("setIntersection", "(List D, List D) -> List D", "SetCategory", example="setIntersection([1, 2], [2, 3])")
def intersection(one: Sequence[Member], other: Sequence[Member]) -> Iterable[Member]:
    """The members of both."""
    return distinct(a for a in one if a in other)


@builtin("difference", "(Set D, Set D) -> Set D", example="difference(set [1, 2], set [2, 3])")
@builtin("setDifference", "(List D, List D) -> List D", "SetCategory", example="setDifference([1, 2], [2, 3])")
def difference(one: Sequence[Member], other: Sequence[Member]) -> Iterable[Member]:
    """The members of the first that are not in the second."""
    return distinct(a for a in one if a not in other)


@builtin("symmetricDifference", "(Set D, Set D) -> Set D", example="symmetricDifference(set [1, 2], set [2, 3])")
def symmetric_difference(one: Sequence[Member], other: Sequence[Member]) -> Iterable[Member]:
    """The members of just one of the two."""
    return [*difference(one, other), *difference(other, one)]


@builtin("subset?", "(Set D, Set D) -> Boolean", example="subset?(set [1], set [1, 2])")
def is_subset(one: Sequence[Member], other: Sequence[Member]) -> bool:
    """Whether all members of the first are in the second."""
    return all(a in other for a in one)


@builtin("expand", "Segment Integer -> List Integer")
def expand_range(segment: tuple[fmpz, fmpz, int]) -> Iterable[fmpz | int]:
    """The integers of a range."""
    limits.check_entries(abs(int((segment[1] - segment[0]) // segment[2])))
    return integers_in(segment)


@builtin("expand", "List Segment Integer -> List Integer")
def expand_ranges(segments: Sequence[tuple[fmpz, fmpz, int]]) -> Iterable[fmpz | int]:
    return (n for segment in segments for n in expand_range(segment))


@builtin("low", "Segment D -> D", example="low(2..5)")
def start_of_range(segment: tuple[Member, Member, int]) -> Member:
    """The start of a range."""
    return segment[0]


@builtin("high", "Segment D -> D", example="high(2..5)")
def end_of_range(segment: tuple[Member, Member, int]) -> Member:
    """The end of a range."""
    return segment[1]


@builtin("by BY", "(Value, Integer) -> Value", example="[i for i in 10..1 by -3]; BY(1..5, 2)")
def with_step(segment: Value, step: fmpz) -> Value | Declined:
    """A range with this step."""
    if segment.type.constructor not in (c.Segment, c.OpenSegment):
        return DECLINED
    if not step:
        raise BadValue("the step of a range must not be zero.")
    return Value(segment.type, (*segment.raw[:2], step))


@builtin("elt qelt", "(Value, Values) -> Value", example="elt([2, 3, 5], 2); qelt([2], 1)")
def indexed(subject: Value, *indices: Value) -> Value:
    """elt(u, i) is u.i."""
    return element(subject, indices)
