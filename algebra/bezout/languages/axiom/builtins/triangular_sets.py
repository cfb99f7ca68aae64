"""Triangular sets, and the zeros of a system as such sets."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial, reduce
from itertools import combinations
from math import prod
from typing import TYPE_CHECKING, Any

from bezout.errors import BadValue, WrongType
from bezout.ideals import Ideal
from bezout.languages.axiom.builtins import polynomials
from bezout.languages.axiom.builtins.bases import cleared
from bezout.languages.axiom.builtins.main_variables import REDUCTIONS, divided, initial, main, main_degree, rank
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import F, builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, convert, converter
from bezout.languages.axiom.values.inference import contains, fractions_of
from bezout.languages.axiom.values.polynomial_types import (
    Package,
    check_description,
    described,
)
from bezout.languages.axiom.values.rings import common_ring, names_in, polynomials_in
from bezout.languages.axiom.values.types import Constructor, Field, Type, Value
from bezout.polynomials.named_terms import derivative

if TYPE_CHECKING:
    from bezout.layout import Notation
    from bezout.layout.nodes import Node


class _TriangularSets(Constructor):
    """A raw value is a tuple of polynomials, with the lowest main variable first."""

    def __call__(self, *arguments: Any) -> Type:
        if len(arguments) == 4:
            check_description(self, arguments)
        return super().__call__(*arguments)

    def base_of(self, T: Type) -> Type:
        return T.arguments[3] if len(T.arguments) == 4 else _ring_of(T)

    def contains(self, T: Type, S: Type) -> bool | None:
        return contains(T.base, S.base) if S.constructor is self and T.constructor is c.List else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if T.constructor is self and S.constructor is c.List:
            return lambda members: _triangular(T, map(converter(S.base, T.base), members))
        is_listed = S.constructor is self and T.constructor is c.List
        return (lambda a: Chain(map(converter(S.base, T.base), a[::-1]))) if is_listed else None

    def layout(self, T: Type, a: Any, notation: Notation) -> Node:
        return layout(c.Set(T.base), a, notation)

    def as_input(self, value: Value, typed: Callable[[Value], str]) -> str:
        return ""

    def members(self, run: Any, value: Value) -> Iterator[Value]:
        return iter(c.members(value)[::-1])


_DOC, _DESCRIPTION = "Polynomials with distinct main variables, from `zeroSetSplit`.", "GcdDomain type type type"
Regular = _TriangularSets("RegularTriangularSet REGSET", _DESCRIPTION, doc=_DOC)
SquareFree = _TriangularSets("SquareFreeRegularTriangularSet SREGSET", _DESCRIPTION, doc=_DOC)
Wu = _TriangularSets("WuWenTsunTriangularSet WUTSET", _DESCRIPTION, doc=_DOC)
Chains = _TriangularSets("RegularChain RGCHAIN", "GcdDomain variables", doc=_DOC)
_PACKAGES = (
    Package("LexTriangularPackage LEXTRIPK", "GcdDomain variables", doc="Triangular sets in these variables."),
    Package("ZeroDimensionalSolvePackage ZDSOLVE", "GcdDomain variables variables", doc="The same, for `triangSolve`."),
)


def _triangular(T: Type, members: Iterable[Any]) -> tuple[Any, ...]:
    P = T.base
    chain = tuple(sorted(members, key=partial(rank, P)))
    if len({main(P, f) for f in chain}) < len(chain):
        raise BadValue("the polynomials of a triangular set must have distinct main variables.")
    for i, f in enumerate(chain if T.constructor is not Wu else ()):
        if not _is_invertible(P, initial(P, f), chain[:i]):
            raise BadValue("this set is not regular: an initial is a zero divisor modulo the polynomials below it.")
        if T.constructor is SquareFree and not _is_invertible(P, derivative(P.domain, f, main(P, f)), chain[: i + 1]):
            raise BadValue("this set is not square-free.")
    return chain


def _is_invertible(P: Type, f: Any, chain: Sequence[Any]) -> bool:
    """Modulo a regular chain, a polynomial is no zero divisor exactly if its iterated resultant is not zero."""
    for g in reversed(chain):
        f = polynomials.resultant_in(P, f, g, main(P, g))
    return bool(f)


def _ring_of(T: Type) -> Type:
    return c.NewSparse(T.arguments[0], c.Variables(T.arguments[1]))


def _is_set(T: Type, *others: Type) -> bool:
    return isinstance(T.constructor, _TriangularSets)


def _set_type(target: Type | None, system: Value) -> Type:
    """The type after `$`, or else the chains in the variables of the system, of which later letters rank higher."""
    T = target.base if target and target.constructor is c.List else target
    if T and _is_set(T):
        return T
    if _is_set(system.type):
        return system.type
    if T and T.constructor in _PACKAGES:
        return Chains(*T.arguments[:2])
    P = common_ring(given := polynomials_in([system]))
    return Chains(P.base, c.adjoined(P) or tuple(names_in(given)[::-1]) or ("x",))


def _lexicographic(P: Type, system: Value) -> tuple[Type, Any]:
    given = polynomials_in([polynomials_of(system) if _is_set(system.type) else system])
    ring = c.Distributed(c.adjoined(P) or tuple(names_in(given)[::-1]) or ("x",), fractions_of(P.base))
    return ring, Ideal.of(ring.domain, [convert(f, ring).raw for f in given])


def _finite(ideal: Ideal) -> Ideal:
    from bezout.ideals.operations import dimension

    if dimension(ideal) > 0:
        raise BadValue("this system has infinitely many solutions.", "`zeroSetSplit` describes them.")
    return ideal


def finite_system(target: Type | None, system: Value) -> Ideal:
    """The ideal of a system with finitely many solutions, in the lexicographic order of its variables."""
    return _finite(_lexicographic(_set_type(target, system).base, system)[1])


def _split(run: Evaluator, T: Type, system: Value, by_closures: bool, is_finite: bool = False) -> Value:
    from bezout.ideals.equations import regular_chains

    ring, ideal = _lexicographic(T.base, system)
    chains = regular_chains(_finite(ideal) if is_finite else ideal, by_closures)
    return Value(c.List(T), Chain(tuple(cleared(run, Value(ring, g), T.base).raw for g in chain) for chain in chains))


@builtin("zeroSetSplit", "Value -> Value", example="zeroSetSplit [x*y^2 + y + x, x*z - 1]")
@builtin("zeroSetSplit", "(Value, Boolean) -> Value")
def zeros_as_sets(run: Evaluator, target: Type | None, system: Value, by_closures: bool | None = None) -> Value:
    """Regular chains whose zeros have the same closure as those of the system. With `false` they are the same."""
    T = _set_type(target, system)
    return _split(run, T, system, T.constructor is not Wu if by_closures is None else by_closures)


@builtin("triangSolve", "Value -> Value", example="triangSolve [x^2 - 1, y^2 - x]")
@builtin("lexTriangular", "(Value, Boolean) -> Value", example="lexTriangular([x^2 - 1, y^2 - x], true)")
def finite_zeros_as_sets(run: Evaluator, target: Type | None, system: Value, is_normalized: bool = True) -> Value:
    """Triangular sets for a system with finitely many solutions. They are always normalized and square-free."""
    return _split(run, _set_type(target, system), system, True, is_finite=True)


@builtin("squareFreeLexTriangular", "(Value, Boolean) -> Value", example="squareFreeLexTriangular([x^2, y - x], true)")
def square_free_sets(run: Evaluator, target: Type | None, system: Value, is_normalized: bool) -> Value:
    """The sets of `lexTriangular`, in the type for square-free ones."""
    return _split(run, SquareFree(*described(_set_type(target, system).base)), system, True, is_finite=True)


@builtin("characteristicSet", "Value -> Value", example="characteristicSet [x^2 + y^2 - 1, x*y - 1]")
def characteristic_set(run: Evaluator, target: Type | None, system: Value) -> Value:
    """Wu's ascending set, or "failed" if it shows that there are no solutions."""
    from bezout.ideals.equations import wu_characteristic_set

    T = Wu(*described(_set_type(target, system).base))
    ring, ideal = _lexicographic(T.base, system)
    chain = wu_characteristic_set(ideal.generators)
    return _if_any(T, [] if chain is None else [tuple(cleared(run, Value(ring, g), T.base).raw for g in chain)])


@builtin("zeroDimensional?", "Value -> Boolean", example="zeroDimensional? [x^2 - 1, y^2 - x]")
def has_few_zeros(target: Type | None, system: Value) -> bool:
    """Whether a system has solutions, and only finitely many."""
    from bezout.ideals.operations import dimension

    return dimension(_lexicographic(_set_type(target, system).base, system)[1]) == 0


@builtin("groebner", "Value -> Value", when=lambda T: T.constructor is c.List)
def lexicographic_basis(run: Evaluator, target: Type | None, system: Value) -> Value | Declined:
    if target is None or target.constructor not in _PACKAGES:
        return DECLINED
    return run.builtin("groebner", convert(system, c.List(_set_type(target, system).base)))


@builtin("fglmIfCan", "Value -> Value", example="fglmIfCan [x^2 + y^2 - 3, x*y - 1]")
def basis_of_finite_system(run: Evaluator, target: Type | None, system: Value) -> Value:
    """The lexicographic Gröbner basis, or "failed" unless the system is `zeroDimensional?`."""
    T = c.List(_set_type(target, system).base)
    return _if_any(T, [run.builtin("groebner", convert(system, T)).raw] if has_few_zeros(target, system) else [])


@builtin("triangularSystems", "(Value, List Symbol) -> Value", example="triangularSystems([x^2 - 1, y^2 - x], [x, y])")
def triangular_systems(run: Evaluator, system: Value, names: Sequence[str]) -> Value:
    """The polynomials that `solve` sets to zero, for each set of conjugate solutions."""
    forms = c.members(run.builtin("solve", system, Value(c.List(c.SYMBOL), Chain(names))))
    parts = [[run.builtin("numer", f) for f in polynomials_in([form])] for form in forms]
    P = parts[0][0].type if parts else c.POLYNOMIAL
    return Value(c.List(c.List(P)), Chain(Chain(f.raw for f in part) for part in parts))


@builtin("members parts", "Value -> Value", when=_is_set)
def polynomials_of(a: Value) -> Value:
    return convert(a, c.List(a.type.base))


@builtin("#", "Value -> NonNegativeInteger", when=_is_set)
def height(a: Value) -> int:
    return len(a.raw)


@builtin("coHeight", "Value -> NonNegativeInteger", example="coHeight first zeroSetSplit [x*y - 1]", when=_is_set)
def dimension_of_set(a: Value) -> int:
    """The number of variables that are main in no polynomial of a triangular set."""
    if not (names := c.adjoined(a.type.base)):
        raise WrongType(f"the variables of {a.type.base} are without number.")
    return len(names) - len(a.raw)


@builtin("degree", "Value -> NonNegativeInteger", when=_is_set)
def degree_of_set(a: Value) -> int:
    """Of a triangular set, the product of the main degrees."""
    return prod(main_degree(a.type.base, f) for f in a.raw)


_SET = "first zeroSetSplit [x*y^2 - 1, x*z - y]"


def _of_sets(name: str, signature: str, example: str = "") -> Callable[[F], F]:
    """Declare a function that has a triangular set among its arguments. In the example, S is one."""
    return builtin(
        name,
        signature,
        example=example and f"S := {_SET}; {example}",
        when=lambda *types: any(map(_is_set, types)),
        special=True,
    )


def _if_any(T: Type, found: Sequence[Any]) -> Value:
    return Value(c.Union(T, c.FAILED), (0, found[0]) if found else (1, c.FAILED.raw))


def _variables(a: Value, names: Iterable[str]) -> Value:
    return Value(c.List(described(a.type.base)[2]), Chain(names))


@_of_sets("first", "Value -> Value")
def highest(a: Value) -> Value:
    """Of a triangular set, the polynomial with the highest main variable."""
    return _if_any(a.type.base, a.raw[-1:])


@_of_sets("last", "Value -> Value")
def lowest(a: Value) -> Value:
    return _if_any(a.type.base, a.raw[:1])


@_of_sets("rest", "Value -> Value")
def without_highest(a: Value) -> Value:
    return _if_any(a.type, [a.raw[:-1]] if a.raw else [])


@_of_sets("select", "(Value, Symbol) -> Value")
def with_main_variable(a: Value, x: str) -> Value:
    """Of a triangular set, the polynomial with this main variable."""
    return _if_any(a.type.base, [f for f in a.raw if main(a.type.base, f) == x])


def _declare_part(name: str, where: str, keeps: Callable[[Any, Any], bool]) -> None:
    def part(a: Value, x: str) -> Value:
        P = a.type.base
        own = rank(P, convert(c.symbol(x), P).raw)[1]
        return convert(Value(c.List(P), Chain(f for f in a.raw if keeps(rank(P, f)[1], own))), a.type)

    part.__doc__ = f"The polynomials of a triangular set whose main variable is {where}."
    _of_sets(name, "(Value, Symbol) -> Value", f"{name}(S, y)")(part)


_declare_part("collect", "this one", operator.eq)
_declare_part("collectUnder", "below this one", operator.lt)
_declare_part("collectUpper", "above this one", operator.gt)


@_of_sets("algebraicVariables mainVariables", "Value -> Value", "[algebraicVariables S, mainVariables S]")
def main_variables(a: Value) -> Value:
    """The main variables of a triangular set, the highest first."""
    return _variables(a, (main(a.type.base, f) for f in a.raw[::-1]))


@_of_sets("variables", "Value -> Value")
def all_variables(a: Value) -> Value:
    P = a.type.base
    names = {x for f in a.raw for x in polynomials.variables(P, f)}
    return _variables(a, (x for x in c.adjoined(P) or sorted(names, reverse=True) if x in names))


@_of_sets("mvar", "Value -> Value")
def highest_variable(run: Evaluator, a: Value) -> Value:
    return run.builtin("mvar", Value(a.type.base, a.raw[-1] if a.raw else a.type.base.domain.one))


@_of_sets("algebraic? mainVariable?", "(Symbol, Value) -> Boolean", "mainVariable?(x, S)")
def is_main(x: str, a: Value) -> bool:
    """Whether a variable is main in a polynomial of a triangular set."""
    return x in main_variables(a).raw


@_of_sets("purelyAlgebraic?", "Value -> Boolean", "purelyAlgebraic? S")
def is_algebraic(a: Value) -> bool:
    """Whether each variable of a triangular set is a main one."""
    return len(all_variables(a).raw) == len(a.raw)


@_of_sets("initials", "Value -> Value", "initials S")
def initials_of(a: Value) -> Value:
    """The initials of a triangular set that are not constant, each primitive and once."""
    P = a.type.base
    found = (polynomials.primitive_part(P.domain, g) for f in a.raw if main_degree(P, g := initial(P, f)))
    return Value(c.List(P), Chain(dict.fromkeys(found)))


@_of_sets("quasiComponent", "Value -> Value", "quasiComponent S")
def regular_zeros(a: Value) -> Value:
    """The polynomials that vanish at the regular zeros of a triangular set, and the `initials`, which do not."""
    T = c.List(a.type.base)
    return Value(c.Record(Field("close", T), Field("open", T)), Chain([polynomials_of(a).raw, initials_of(a).raw]))


@_of_sets("stronglyReduce", "(Value, Value) -> Value", "stronglyReduce(z^2, S)")
def pseudo_remainder(f: Value, a: Value) -> Value:
    """The `lazyPrem` by each polynomial of a triangular set in turn. If it is zero, f vanishes on its regular zeros."""
    P = a.type.base
    return Value(P, reduce(lambda h, g: divided(P, h, g).remainder, a.raw[::-1], convert(f, P).raw))


@_of_sets("invertible?", "(Value, Value) -> Boolean", "invertible?(y - 1, S)")
def is_invertible(f: Value, a: Value) -> bool | Declined:
    """Whether a polynomial is no zero divisor modulo a regular set."""
    return DECLINED if a.type.constructor is Wu else _is_invertible(a.type.base, convert(f, a.type.base).raw, a.raw)


def _declare_test(name: str, holds: Callable[[Type, Any, Any], bool]) -> None:
    @_of_sets(name, "(Value, Value) -> Boolean", f"{name}(z, S)")
    def for_polynomial(f: Value, a: Value) -> bool:
        """Whether a polynomial is reduced in this sense by each polynomial of a triangular set."""
        return all(holds(a.type.base, convert(f, a.type.base).raw, g) for g in a.raw)

    @_of_sets(name, "Value -> Boolean")
    def for_set(a: Value) -> bool:
        """Of a triangular set alone, for each polynomial with those below it."""
        return all(holds(a.type.base, f, g) for g, f in combinations(a.raw, 2))


for _name, (_, _holds) in REDUCTIONS.items():
    _declare_test("stronglyReduced?" if _name == "reduced?" else _name, _holds)
