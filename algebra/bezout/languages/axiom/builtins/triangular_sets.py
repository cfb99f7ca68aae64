"""Polynomials by their main variables, and the zeros of a system as triangular sets."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from math import prod
from typing import TYPE_CHECKING, Any

from bezout.errors import BadValue, WrongType
from bezout.languages.axiom.builtins.bases import cleared
from bezout.languages.axiom.printing.layouts import layout
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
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
from bezout.languages.axiom.values.types import Constructor, Member, Type, Value
from bezout.polynomials.named_terms import coefficient_of, from_named_terms, named_terms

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


def _ring_of(T: Type) -> Type:
    return c.NewSparse(T.arguments[0], c.Variables(T.arguments[1]))


def _is_set(T: Type, *others: Type) -> bool:
    return isinstance(T.constructor, _TriangularSets)


def _set_type(target: Type | None, system: Value) -> Type:
    """The type after `$`, or else the chains in the variables of the system, of which later letters rank higher."""
    T = target.base if target and target.constructor is c.List else target
    if T and _is_set(T):
        return T
    if T and T.constructor in _PACKAGES:
        return Chains(*T.arguments[:2])
    P = common_ring(given := polynomials_in([system]))
    return Chains(P.base, c.adjoined(P) or tuple(names_in(given)[::-1]) or ("x",))


def _lexicographic(P: Type, system: Value) -> tuple[Type, Any]:
    from bezout.ideals import Ideal

    given = polynomials_in([system])
    ring = c.Distributed(c.adjoined(P) or tuple(names_in(given)[::-1]) or ("x",), fractions_of(P.base))
    return ring, Ideal.of(ring.domain, [convert(f, ring).raw for f in given])


def _split(run: Evaluator, T: Type, system: Value, by_closures: bool, is_finite: bool = False) -> Value:
    from bezout.ideals.equations import regular_chains
    from bezout.ideals.operations import dimension

    ring, ideal = _lexicographic(T.base, system)
    if is_finite and dimension(ideal) > 0:
        raise BadValue("this system has infinitely many solutions.", "`zeroSetSplit` describes them.")
    chains = regular_chains(ideal, by_closures)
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
    if (chain := wu_characteristic_set(ideal.generators)) is None:
        return Value(c.Union(T, c.FAILED), (1, c.FAILED.raw))
    return Value(c.Union(T, c.FAILED), (0, tuple(cleared(run, Value(ring, g), T.base).raw for g in chain)))


@builtin("zeroDimensional?", "Value -> Boolean", example="zeroDimensional? [x^2 - 1, y^2 - x]")
def has_few_zeros(target: Type | None, system: Value) -> bool:
    """Whether a system has solutions, and only finitely many."""
    from bezout.ideals.operations import dimension

    return dimension(_lexicographic(_set_type(target, system).base, system)[1]) == 0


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
    return prod(_main(f)[1] for f in c.members(a))


def _main(f: Value) -> tuple[str, int]:
    """The main variable, and the degree in it."""
    monomials = [dict(powers) for powers, _ in named_terms(f.type.domain, f.raw)]
    names = c.adjoined(f.type) or names_in([f])[::-1]
    if (x := next((x for x in names if any(x in m for m in monomials)), None)) is None:
        raise BadValue("a constant has no main variable.")
    return x, max(m.get(x, 0) for m in monomials)


_ANY = "PolynomialCategory"


@builtin("mvar", "D -> Value", _ANY, example="mvar(x*y^2 + y)")
def main_variable(T: Type, f: Member) -> Value:
    """The highest variable that occurs."""
    return Value(c.Variables(names) if (names := c.adjoined(T)) else c.SYMBOL, _main(Value(T, f))[0])


@builtin("mdeg", "D -> NonNegativeInteger", _ANY, example="mdeg(x*y^2 + y)")
def main_degree(T: Type, f: Member) -> int:
    """The degree in the main variable."""
    return _main(Value(T, f))[1] if names_in([Value(T, f)]) else 0


@builtin("init", "D -> D", _ANY, when=c.has_variables)
def initial(T: Type, f: Member) -> Any:
    """The leading coefficient in the main variable."""
    return coefficient_of(T.domain, f, *_main(Value(T, f)))


@builtin("head", "D -> D", _ANY, example="head(x*y^2 + y)")
def head(T: Type, f: Member) -> Any:
    """The terms of highest degree in the main variable."""
    if not names_in([Value(T, f)]):
        return f
    x, k = _main(Value(T, f))
    return from_named_terms(T.domain, [term for term in named_terms(T.domain, f) if dict(term[0]).get(x) == k])


@builtin("tail", "D -> D", _ANY, example="tail(x*y^2 + y)")
def tail(T: Type, f: Any) -> Any:
    """What the `head` leaves."""
    return f - head(T, f)


@builtin("prem", "(D, D) -> D", _ANY, example="prem(x*y^2 + y, x*y + 1)")
def main_remainder(run: Evaluator, T: Type, f: Member, g: Member) -> Any:
    """The pseudo-remainder in the main variable of the second."""
    U = c.Univariate(_main(Value(T, g))[0], c.Polynomial(T.base))
    return convert(run.builtin("pseudoRemainder", *(convert(Value(T, h), U) for h in (f, g))), T).raw
