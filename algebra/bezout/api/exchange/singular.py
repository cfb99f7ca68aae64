"""Python's values as those of the Singular language, and back."""

from __future__ import annotations

import numbers
import re
from collections.abc import Iterable, Sequence
from itertools import count

from bezout import api, ideals, linear, polynomials
from bezout.api.arguments import is_sympy, kind_of
from bezout.api.matrices import matrix_in
from bezout.api.polynomials import InRing, ring_among
from bezout.api.records import working
from bezout.api.towers import generators
from bezout.domains import QQ, ZZ
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.numbers.floats import Floats
from bezout.domains.numbers.integer_residues import IntegerResidues
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue, NotSupported, Place, Source, UnknownName
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.languages.singular.runtime.failures import forget_failure
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import RESERVED
from bezout.languages.singular.values import types
from bezout.languages.singular.values.types import Value
from bezout.modules import Vector
from bezout.polynomials.parameters import RationalFunctions


def define(state: State, name: str, value: object) -> None:
    """A value's ring becomes the basering. If the language has no name for it yet, it gets one."""
    place = Place(Source(name), 0, len(name))
    if not _is_name(name):
        raise BadValue("the Singular language has no such names.", "One starts with a letter, and is not reserved.")
    if isinstance(value, api.Ring):
        found = _enter(state, value)
    else:
        leaves = list(_leaves(value))
        if any(isinstance(a, InRing) or (is_sympy(a) and a.free_symbols and not state.ring) for a in leaves):
            ring = ring_among(leaves)
            if not state.name_of_ring(entered := _enter(state, ring)):
                unused = next(x for k in count(1) if not state.find(x := f"pythonRing{k}"))
                state.declare(unused, types.Variable("ring", entered, place))
        found = _value(state, value)
    state.declare(name, types.Variable(types.type_name(found), found, place))
    forget_failure(state, name)


def _is_name(name: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z@][A-Za-z0-9@_]*(\(-?\d+\))*", name)) and name not in RESERVED


def _leaves(value: object) -> Iterable[Value]:
    if isinstance(value, list | tuple | api.GroebnerBasis):
        return (leaf for item in value for leaf in _leaves(item))
    return [value]


def _enter(state: State, ring: api.Ring) -> types.Ring:
    algebra, relations = ring._algebra, ring._inner.relations
    base = algebra.base.base if isinstance(algebra.base, ExtensionField) else algebra.base
    is_simple = base is QQ or isinstance(base, PrimeField)
    is_other = base is algebra.base and (base is ZZ or isinstance(base, IntegerResidues | Floats | RationalFunctions))
    names = [] if isinstance(base, Floats) else list(generators(algebra.base))
    if not (algebra.names and (is_simple or is_other) and all(map(_is_name, [*names, *algebra.names]))):
        raise NotSupported(f"the Singular language has no ring such as {ring!r}.")
    declared = (each.value for each in state.globals.values() if each.type_name in ("ring", "qring"))
    alike = (r for r in [state.ring, *declared] if r and r.algebra is algebra and r.relations == relations)
    state.set_ring(found := next(alike, None) or types.Ring(algebra, 0, relations))
    return found


def _basering(state: State) -> api.Ring:
    ring = state.basering("this value")
    return api.Ring._of(QuotientRing(ring.algebra, ring.relations))


def _value(state: State, value: object) -> Value:
    match value:
        case str():
            return str(value)
        case numbers.Integral():
            return int(value)
        case list() | tuple() | api.GroebnerBasis():
            return types.List([_value(state, item) for item in value])
        case api.Ideal() | api.Module():
            _basering(state)._element(value.ring(0))
            return value._subject()
        case api.Matrix():
            return api.Matrix(value, ring=_basering(state))._inner
        case numbers.Number() | api.Polynomial():
            f = _basering(state)._element(value)
            return f if isinstance(value, api.Polynomial) else types.Number(f.ring, f.leading_coefficient)
    if not is_sympy(value):
        raise NotSupported(f"the Singular language has no form for {kind_of(value)}.")
    given: Value = value
    return api.Matrix(given, ring=_basering(state))._inner if given.is_Matrix else _basering(state)._element(given)


def fetch(state: State, name: str, others: Sequence[str]) -> object:
    if (variable := state.find(name)) is None:
        raise UnknownName("it is not defined, or it belongs to a ring that is not the basering.")
    return _python_value(state, variable.value)


def _python_value(state: State, value: Value) -> object:
    match value:
        case None | str():
            return value and str(value)
        case int() | types.BigInt():
            return int(value)
        case types.List(items) | types.IntVec(items):
            return [_python_value(state, item) for item in items]
        case types.IntMat(matrix):
            return api.Matrix([list(map(int, row)) for row in matrix.rows], ring=api.ZZ)
        case types.Ring():
            return api.Ring._of(QuotientRing(value.algebra, value.relations))
        case types.Working(record, algebra):
            return working(record, None if algebra is None else api.Ring._over(algebra))
    if not isinstance(value, types.RING_TYPES) or isinstance(value, types.Map):
        raise NotSupported(f"Python has no form for {types.a_type(types.type_name(value))}.")
    ring = _basering(state) if state.ring and state.ring.algebra is value.ring else api.Ring._over(value.ring)
    match value:
        case types.Number(_, c):
            return ring._coefficient(c)
        case polynomials.Polynomial():
            return ring._value(value)
        case Vector():
            return tuple(map(ring._value, value.entries or [value.ring.zero]))
        case linear.Matrix():
            return matrix_in(ring, ([ring._value(f)._inner for f in row] for row in value.rows))
        # A script can set `isSB` on any generators, so the mark is not trusted.
        case ideals.Ideal():
            return api.Ideal(*map(ring._value, value.generators), ring=ring)
        case Module():
            columns = value.widened(1).columns or [[value.ring.zero] * max(value.rank, 1)]
            return api.Module(*(map(ring._value, column) for column in columns))
    return api.Resolution._in(ring, value.free)
