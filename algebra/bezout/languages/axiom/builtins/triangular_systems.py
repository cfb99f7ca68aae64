"""The zeros of a system, as triangular sets."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout.errors import BadValue
from bezout.ideals import Ideal
from bezout.languages.axiom.builtins.bases import cleared
from bezout.languages.axiom.builtins.triangular_sets import Chains, SquareFree, Wu, if_any, is_set, polynomials_of
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.inference import fractions_of
from bezout.languages.axiom.values.polynomial_types import (
    Package,
    described,
)
from bezout.languages.axiom.values.rings import common_ring, names_in, polynomials_in
from bezout.languages.axiom.values.types import Type, Value

_PACKAGES = (
    Package("LexTriangularPackage LEXTRIPK", "GcdDomain variables", doc="Triangular sets in these variables."),
    Package("ZeroDimensionalSolvePackage ZDSOLVE", "GcdDomain variables variables", doc="The same, for `triangSolve`."),
)


def _set_type(target: Type | None, system: Value) -> Type:
    """The type after `$`, or else the chains in the variables of the system, of which later letters rank higher."""
    T = target.base if target and target.constructor is c.List else target
    if T and is_set(T):
        return T
    if is_set(system.type):
        return system.type
    if T and T.constructor in _PACKAGES:
        return Chains(*T.arguments[:2])
    P = common_ring(given := polynomials_in([system]))
    return Chains(P.base, c.adjoined(P) or tuple(names_in(given)[::-1]) or ("x",))


def _lexicographic(P: Type, system: Value) -> tuple[Type, Any]:
    given = polynomials_in([polynomials_of(system) if is_set(system.type) else system])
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
    return if_any(T, [] if chain is None else [tuple(cleared(run, Value(ring, g), T.base).raw for g in chain)])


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
    return if_any(T, [run.builtin("groebner", convert(system, T)).raw] if has_few_zeros(target, system) else [])


@builtin("triangularSystems", "(Value, List Symbol) -> Value", example="triangularSystems([x^2 - 1, y^2 - x], [x, y])")
def triangular_systems(run: Evaluator, system: Value, names: Sequence[str]) -> Value:
    """The polynomials that `solve` sets to zero, for each set of conjugate solutions."""
    forms = c.members(run.builtin("solve", system, Value(c.List(c.SYMBOL), Chain(names))))
    parts = [[run.builtin("numer", f) for f in polynomials_in([form])] for form in forms]
    P = parts[0][0].type if parts else c.POLYNOMIAL
    return Value(c.List(c.List(P)), Chain(Chain(f.raw for f in part) for part in parts))
