"""general.lib: sums, products, sorting and counting."""

from __future__ import annotations

from functools import cmp_to_key, reduce

from bezout import limits
from bezout.domains import ZZ
from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.bases import sortvec
from bezout.languages.singular.builtins.lists import delete
from bezout.languages.singular.coercion import coerced
from bezout.languages.singular.dispatch import Library, apply
from bezout.languages.singular.entries import CONTAINERS, entries
from bezout.languages.singular.indexing import entry
from bezout.languages.singular.state import State
from bezout.languages.singular.values import BigInt, IntMat, IntVec, List, Value, Vector, type_name

procedure = Library("general.lib")


def _items(value: Value, chosen: IntVec | None) -> list[Value]:
    match value:
        case List(found) | IntVec(found):
            items = list(found)
        case IntMat():
            items = value.entries
        case Module(ring, columns=columns):
            items = [Vector.of(ring, column) for column in columns]
        case _:
            items = list(entries(value)) if isinstance(value, CONTAINERS) else [value]
    return [entry(List(items), (i,)) for i in chosen.items] if chosen else items


@procedure("sum", example="sum(1..10);")
def total(state: State, value: Value, chosen: IntVec | None = None) -> Value:
    """The sum of all entries, or of those with these numbers."""
    return reduce(lambda a, b: apply(state, "+", (a, b)), _items(value, chosen) or [0])


@procedure("product", example="product(1..5);")
def product(state: State, value: Value, chosen: IntVec | None = None) -> Value:
    """The product of all entries, or of those with these numbers."""
    return reduce(lambda a, b: apply(state, "*", (a, b)), _items(value, chosen) or [1])


@procedure("binomial", example="binomial(10, 3);")
def binomial(n: int, k: int) -> BigInt:
    """The number of subsets of k among n."""
    if not 0 <= k <= n:
        return BigInt(0)
    k = min(k, n - k)
    limits.check(k * n.bit_length(), limits.BITS, "bits")
    return BigInt(n - k + 1).rising(k) // BigInt.fac_ui(BigInt(k))


@procedure("factorial", example="factorial(25);")
def factorial(n: int) -> BigInt:
    """n!, and 0 for a negative n."""
    limits.check(n * n.bit_length(), limits.BITS, "bits")
    return BigInt.fac_ui(BigInt(n)) if n >= 0 else BigInt(0)


@procedure("fibonacci", example="fibonacci(100);")
def fibonacci(n: int) -> BigInt:
    """The n-th Fibonacci number, of which the first two are 1."""
    if n < 0:
        raise BadValue("the Fibonacci numbers are counted from 0.")
    limits.check(n, limits.BITS, "bits")
    return BigInt.fib_ui(BigInt(n))


@procedure("primes", example="primes(10, 30);")
def primes(first: int, last: int) -> IntVec:
    """The primes from prime(first) to prime(last), where prime(n) is the greatest up to n."""
    limits.check_entries(abs(last - first))
    low, high = sorted((max(first, 2), max(last, 2)))
    low = next(p for p in range(low, 1, -1) if ZZ.is_prime(BigInt(p)))
    found = [p for p in range(low, high + 1) if ZZ.is_prime(BigInt(p))]
    return IntVec(found if first <= last else found[::-1])


@procedure("sort", example="sort(intvec(3, 1, 2));")
def sort(state: State, value: IntVec | List | Ideal | Module) -> List:
    """The list of the value in increasing order, and of the numbers that its entries had."""
    items = _items(value, None)
    if isinstance(value, Ideal | Module):
        order = sortvec(value).items
    else:
        rank = cmp_to_key(lambda a, b: -apply(state, "<", (a, b)))
        order = sorted(range(1, len(items) + 1), key=lambda i: rank(items[i - 1]))
    ordered = [items[i - 1] for i in order]
    return List(
        [List(ordered) if isinstance(value, List) else coerced(state, type_name(value), ordered), IntVec(order)]
    )


@procedure("absValue", example="absValue(-3);")
def absolute_value(state: State, value: Value) -> Value:
    """The value or its negative, whichever is not less than 0."""
    return apply(state, "-", [value]) if apply(state, "<", (value, 0)) else value


@procedure("A_Z", example='A_Z("a", 4);')
def letters(first: str, count: int) -> str:
    """So many letters from this one on, with commas between them, as the variables of a ring."""
    alphabet = "abcdefghijklmnopqrstuvwxyz"
    if first.lower() not in list(alphabet) or not 1 <= count <= len(alphabet):
        raise BadValue("`A_Z` takes one letter and a count from 1 to 26.")
    text = ",".join((2 * alphabet)[alphabet.index(first.lower()) :][:count])
    return text.upper() if first.isupper() else text


@procedure("deleteSublist", example="deleteSublist(1..2, list(5, 6, 7));")
def delete_sublist(indices: IntVec, l: List) -> List:
    """The list without the items at these indices."""
    return delete(l, indices)
