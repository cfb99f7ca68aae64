"""general.lib: sums, products, sorting and counting."""

from __future__ import annotations

from collections.abc import Callable
from functools import cmp_to_key, reduce

from bezout.domains.numbers.constants import truncated_constant
from bezout.errors import BadValue, Place, Source
from bezout.euclid import counting
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.bases import sortvec
from bezout.languages.singular.builtins.lists import delete
from bezout.languages.singular.builtins.rings import create_ring
from bezout.languages.singular.runtime.dispatch import Library, apply, invoke
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import CONTAINERS, as_module, entries
from bezout.languages.singular.values.indexing import entry
from bezout.languages.singular.values.types import TYPES, BigInt, IntMat, IntVec, List, Number, Proc, Value, type_name
from bezout.polynomials import Polynomial

procedure = Library("general.lib")


def _items(value: Value, chosen: IntVec | None) -> list[Value]:
    match value:
        case List(found) | IntVec(found):
            items = list(found)
        case IntMat():
            items = value.entries
        case Module():
            items = [f for v in value.vectors for f in v.components.values()] or [value.ring.zero]
        case _:
            items = (list(entries(value)) or [value.ring.zero]) if isinstance(value, CONTAINERS) else [value]
    return [entry(List(items), (i,)) for i in chosen.items] if chosen else items


@procedure("sum", example="sum(1..10);")
def total(state: State, value: Value, chosen: IntVec | None = None) -> Value:
    """The sum of all entries, or of those with these numbers."""
    return reduce(lambda a, b: apply(state, "+", (a, b)), _items(value, chosen) or [0])


@procedure("product", example="product(1..5);")
def product(state: State, value: Value, chosen: IntVec | None = None) -> Value:
    """The product of all entries, or of those with these numbers."""
    return reduce(lambda a, b: apply(state, "*", (a, b)), _items(value, chosen) or [1])


def _of_several(function: Callable[..., Value], state: State, values: tuple[Value, ...]) -> Value:
    if isinstance(values[-1], IntVec):
        return function(state, List(list(values[:-1])), values[-1])
    return function(state, List(list(values)))


@procedure("sum")
def total_of_several(state: State, f: Polynomial, g: Polynomial, *more: Value) -> Value:
    """The sum of the polynomials, as in sum(x(1..4)). An `intvec` may follow."""
    return _of_several(total, state, (f, g, *more))


@procedure("product")
def product_of_several(state: State, f: Polynomial, g: Polynomial, *more: Value) -> Value:
    return _of_several(product, state, (f, g, *more))


@procedure("binomial", example="binomial(10, 3);")
def binomial(n: int, k: int) -> BigInt:
    """The number of subsets of k among n."""
    return counting.binomial(n, k)


@procedure("factorial", example="factorial(25);")
def factorial(n: int) -> BigInt:
    """n!, and 0 for a negative n."""
    return counting.factorial(n) if n >= 0 else BigInt(0)


@procedure("fibonacci", example="fibonacci(100);")
def fibonacci(n: int) -> BigInt:
    """The n-th Fibonacci number, of which the first two are 1."""
    if n < 0:
        raise BadValue("the Fibonacci numbers are counted from 0.")
    return counting.fibonacci(n)


@procedure("primes", example="primes(10, 30);")
def primes(first: int, last: int) -> IntVec:
    """The primes from prime(first) to prime(last), where prime(n) is the greatest up to n."""
    low, high = sorted((max(first, 2), max(last, 2)))
    found = list(counting.primes_between(counting.prime_up_to(low), high))
    return IntVec(found if first <= last else found[::-1])


def _arranged(state: State, value: Value, order: list[int], backwards: int) -> List:
    items = list(value.vectors) if isinstance(value, Module) else _items(value, None)
    order = order[::-1] if backwards else order
    ordered = [entry(List(items), (i,)) for i in order]
    result = List(ordered) if isinstance(value, List) else coerced(state, type_name(value), ordered)
    return List([result, IntVec(order)])


@procedure("sort", example="sort(intvec(3, 1, 2));")
def sort(state: State, value: IntVec | List, ordering: str | IntVec = "", backwards: int = 0) -> List:
    """The list of the value in increasing order, and of the numbers that its entries had. As in Singular, the other
    arguments matter only for generators."""
    items, rank = _items(value, None), cmp_to_key(lambda a, b: -apply(state, "<", (a, b)))
    return _arranged(state, value, sorted(range(1, len(items) + 1), key=lambda i: rank(items[i - 1])), 0)


@procedure("sort")
def sort_generators(state: State, m: Ideal | Module, ordering: str = "", backwards: int = 0) -> List:
    """Generators go by their leading terms, under the ring's ordering or one such as "lp". Zeros are left out."""
    given = as_module(m)
    if ordering:
        other = create_ring(state, 0, List(list(m.ring.names)), f"({ordering})").algebra.ordering
        given = given.in_ring(m.ring.with_ordering(other))
    return _arranged(state, m, [j for j in sortvec(given).items if j] or [1], backwards)


@procedure("sort")
def permuted(state: State, m: Ideal | Module, order: IntVec, backwards: int = 0) -> List:
    """The generators with these numbers."""
    return _arranged(state, m, order.items, backwards)


@procedure("absValue", example="absValue(-3);")
def absolute_value(state: State, value: Value) -> Value:
    """The value or its negative, whichever is not less than 0."""
    return apply(state, "-", [value]) if apply(state, "<", (value, 0)) else value


@procedure("A_Z", example='A_Z("a", 4);')
def letters(first: str, count: int) -> str:
    """So many letters from this one on, with commas between them, as the variables of a ring. A negative count goes
    backwards."""
    alphabet = "abcdefghijklmnopqrstuvwxyz"[:: -1 if count < 0 else 1]
    if first.lower() not in list(alphabet) or not 1 <= abs(count) <= len(alphabet):
        raise BadValue("`A_Z` takes one letter and a count from 1 to 26.")
    text = ",".join((2 * alphabet)[alphabet.index(first.lower()) :][: abs(count)])
    return text.upper() if first.isupper() else text


@procedure("A_Z_L", example='A_Z_L("a", 2);')
def letter_list(first: str, count: int) -> List:
    """The list of so many letters, from the given one on."""
    return List(list(letters(first, count).split(",")))


@procedure("ASCII")
def character_table() -> str:
    """A table of the printable characters, above their codes."""
    rows = (range(start, min(start + 15, 127)) for start in range(32, 127, 15))
    return "\n".join("".join(f"{shown(code):<5}" for code in row).rstrip() for row in rows for shown in (chr, str))


@procedure("ASCII", example="ASCII(65, 70);")
def characters(first: int, last: int | None = None) -> str:
    """The characters with the codes from first to last."""
    last = first if last is None else last
    if not 32 <= first <= last <= 126:
        raise BadValue("the printable characters have the codes 32 to 126.")
    return "".join(map(chr, range(first, last + 1)))


def _constant(state: State, name: str, digits: int) -> Number | str:
    if digits < 1:
        raise BadValue("the number of digits must be positive.")
    scaled = truncated_constant(name, digits)
    text = f"{str(scaled)[0]}.{str(scaled)[1:digits]}"
    if state.ring is None or state.ring.algebra.characteristic:
        return text
    if state.printlevel > state.depth:
        state.comment(f"// {text}")
    result: Number = apply(state, "/", [coerced(state, "number", [n]) for n in (scaled, BigInt(10) ** digits)])
    return result


@procedure("number_pi", example="number_pi(20);")
def pi(state: State, digits: int) -> Number | str:
    """The first digits of π: a number in characteristic 0, where it has one digit more, and otherwise a string."""
    return _constant(state, "pi", digits)


@procedure("number_e", example="number_e(20);")
def euler_number(state: State, digits: int) -> Number | str:
    """The first digits of e: a number in characteristic 0, where it has one digit more, and otherwise a string."""
    return _constant(state, "e", digits)


@procedure("factorH", example="ring r = 0,(x,y),dp; factorH(x2-y2);")
def factors(state: State, f: Polynomial) -> Value:
    """The irreducible factors and their multiplicities, as `factorize` gives them."""
    return apply(state, "factorize", [f])


@procedure("timeFactorize", example="ring r = 0,(x,y),dp; timeFactorize(x2-y2, 5);")
def factors_in_time(state: State, f: Polynomial, seconds: int = 0) -> Value:
    """`factorize`. It runs to its end, whatever time it is allowed."""
    return factors(state, f)


@procedure("timeStd", example="ring r = 0,(x,y),dp; timeStd(ideal(x2+y, xy), 5);")
def basis_in_time(state: State, i: Ideal, seconds: int = 0) -> Value:
    """`std`. It runs to its end, whatever time it is allowed."""
    return apply(state, "std", [i])


@procedure("watchdog", example='watchdog(5, "gcd(12, 18)");')
def value_in_time(state: State, seconds: int, expression: str) -> Value:
    """The value of the expression. It is computed to its end, whatever time it is allowed."""
    state.note_text(expression)
    text = f"return({expression.rstrip().removesuffix(';')});"
    return invoke(state, Proc("watchdog", [], Place(Source(text, "watchdog"), 0, len(text))), [])


@procedure("killall", example="int i; killall(); defined(i);")
def killall(state: State, kind: str = "") -> None:
    """Remove all global variables but the procedures, or those of one type."""
    if kind and kind not in TYPES:
        raise BadValue(f"`{kind[:30]}` is not a type.")
    _kill(state, lambda _, found: found == kind if kind else found != "proc")


@procedure("killall")
def killall_but(state: State, word: str, kept: str, *others: str) -> None:
    """After "not" come the types, or the names, of the variables that stay."""
    if word != "not":
        raise BadValue('with several arguments, the first must be "not".')
    _kill(state, lambda name, kind: kind != "proc" and {name, kind}.isdisjoint((kept, *others)))


def _kill(state: State, is_doomed: Callable[[str, str], bool]) -> None:
    for table in (state.ring.variables if state.ring else {}, state.globals):
        for name in [n for n, v in table.items() if is_doomed(n, v.type_name)]:
            if table.pop(name).value is state.ring and state.ring and not state.name_of_ring(state.ring):
                state.set_ring(None)


@procedure("deleteSublist", example="deleteSublist(1..2, list(5, 6, 7));")
def delete_sublist(indices: IntVec, l: List) -> List:
    """The list without the items at these indices."""
    return delete(l, indices)


@procedure("primecoeffs", example="primecoeffs(intvec(12, 70), 5);")
def primes_of_coefficients(state: State, value: Value, bound: int = 32003) -> List:
    """The list of the primes up to the bound that divide a coefficient, and of the distinct factors that are left."""
    items = _items(value, None)
    numbers = [
        c for a in items for c in ([Number(a.ring, c) for _, c in a.terms()] if isinstance(a, Polynomial) else [a])
    ]
    found = [apply(state, "primefactors", (c, bound)).items for c in numbers if apply(state, "!=", (c, 0))]
    small = sorted({int(p) for primes, _, _ in found for p in primes.items})
    left = list(dict.fromkeys(rest for _, _, rest in found)) or [1]
    return List([IntVec(small or [1]), coerced(state, "ideal" if state.ring else "intvec", left)])


@procedure("kmemory", example="kmemory() > 0;")
def kilobytes(state: State, which: int = 0, verbose: int = 0) -> Value:
    """`memory`, in kilobytes. A second argument other than 0 prints what the number means."""
    if verbose:
        state.output.write("// the most memory that this process has held (kilobyte):\n")
    return apply(state, "memory", [which]) // 1024
