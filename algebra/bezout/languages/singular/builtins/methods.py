"""The last arguments with which Singular lets one choose an algorithm. Bezout takes them, and chooses its own."""

from __future__ import annotations

from itertools import takewhile

from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins import bases, linear, operations
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.types import Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial


@builtin("std", "groebner", "stdhilb", "stdfglm")
def std(state: State, m: Ideal | Module, method: str, *methods: Value) -> Value:
    """The name of a method changes nothing."""
    return bases.std(state, m)


@builtin("sba")
def sba(state: State, i: Ideal, order: int, rewriting: int = 0) -> Value:
    return bases.std(state, i)


@builtin("syz")
def syz(state: State, m: Ideal | Module, method: str) -> Value:
    return operations.syz(state, m)


@builtin("modulo")
def modulo(state: State, m: Ideal | Module, n: Ideal | Module, method: str) -> Value:
    return operations.modulo(state, m, n)


@builtin("modulo")
def modulo_with_matrix(state: State, m: Ideal | Module, n: Ideal | Module, T: Matrix[Polynomial], method: str) -> Value:
    return operations.modulo_with_matrix(state, m, n, T)


@builtin("lift")
def lift(state: State, m: Ideal | Module, submodule: Ideal | Module, U: Matrix[Polynomial], method: str) -> Value:
    return operations.lift(state, m, submodule, U)


@builtin("liftstd")
def liftstd(
    state: State, m: Ideal | Module, T: Matrix[Polynomial], method: str, n: Ideal | Module | None = None
) -> Value:
    return operations.liftstd(state, m, T, None, n)


@builtin("liftstd")
def liftstd_with_syzygies(
    state: State, m: Ideal | Module, T: Matrix[Polynomial], S: Module, method: str, n: Ideal | Module | None = None
) -> Value:
    return operations.liftstd(state, m, T, S, n)


@builtin("eliminate")
def eliminate(state: State, m: Ideal | Module, variables: Polynomial, method: str) -> Value:
    return operations.eliminate(state, m, variables)


@builtin("det")
def det(m: Matrix[Polynomial], method: str) -> Value:
    return m.determinant()


@builtin("rank")
def rank(m: Matrix[Polynomial], is_echelon: int) -> Value:
    return linear.rank(m)


@builtin("minor")
def minor(state: State, m: Matrix[Polynomial], k: int, first: Value, *others: Value) -> Value:
    """A standard basis, a count, and a method with the sizes of its cache may follow each other, in this order."""
    options = list(takewhile(lambda option: not isinstance(option, str), (first, *others)))
    count = options.pop() if options and isinstance(options[-1], int) else None
    return linear.chosen_minors(state, m, k, coerced(state, "ideal", options) if options else None, count)
