"""Computing in the type that is wanted, so that `d : UP(x, PF 5) := gcd(x^2 + 1, x + 2)` takes its gcd modulo 5.

The wanted type travels down the tree, as in FriCAS. An operation hands it to those of its arguments that have the type
of its result. At the leaves, numbers and variables are converted to it, and from there on the usual choice of
operations stays in that type. In a function or a loop, which FriCAS compiles, only symbols and the members of written
lists are converted.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cache

from bezout.categories import Field
from bezout.errors import BezoutError, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.control import deciding_statement
from bezout.languages.axiom.runtime.dispatch import apply, apply_as_given, as_constants, parameter_types
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.state import Scope
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, try_convert
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Type, Value

_HANDED_ON = {
    "T": """- inv recip groebner swap rightZero leftZero unitCanonical conjugate squareFreePart Frobenius charthRoot
        rest reverse copy removeDuplicates inverse rowEchelon leadingMonomial primitivePart sort D differentiate
        integrate""",
    "TT": """+ - * / min lcm quo rem exquo append merge setUnion setIntersection setDifference symmetricDifference cross
        vertConcat horizConcat pseudoRemainder pseudoQuotient subResultantGcd""",
    "T-": """^ gcd normalForm Frobenius first last rest delete difference content primitivePart discriminant subst D
        differentiate shiftLeft shiftRight""",
    "-T": "cons remove",
    "T--": "coefficient monomial eval D differentiate",
    "-T-": "insert",
    "TT-": "resultant",
}
"""For each number of arguments, T marks those to which these operations hand the wanted type on."""

_MARKS = {(name, len(marks)): marks for marks, names in _HANDED_ON.items() for name in names.split()}
_LEAVES = frozenset((syntax.Integer, syntax.Name, syntax.Float, syntax.Quoted, syntax.Terms))
_CONSTRUCTING = frozenset("matrix vector set brace diagonalMatrix scalarMatrix complex".split())
_DEPEND_ON_RING = frozenset(
    """gcd lcm quo rem exquo divide extendedEuclidean recip groebner normalForm squareFreePart primitivePart content
    leadingMonomial leadingCoefficient reductum resultant discriminant rowEchelon nullSpace columnSpace inverse
    removeDuplicates solve""".split()
)
_FALLING_BACK = frozenset(("primitivePart", "squareFreePart"))
"""Where a ring of residues lacks these, they are computed first and reduced afterwards."""


def wanted(run: Evaluator, node: syntax.Node, scope: Scope | None, T: Type | None) -> Value:
    """The value of the node, computed in T as far as that reaches. It is not yet converted to T."""
    if T is None or not run.steers or not _can_steer(T):
        return run.aimed(node, scope, T)
    return _Steering(run, scope, T).value(node, T)


def unsteered(run: Evaluator, node: syntax.Node, scope: Scope | None, T: Type | None) -> Value:
    """A value that will be converted to T, in a place where FriCAS does not let T choose the operations."""
    return _Steering(run, scope, T).value(node, None) if T and _characteristic(T) else run.value(node, scope)


def in_package(run: Evaluator, name: str, nodes: Sequence[syntax.Node], scope: Scope | None, T: Type) -> list[Value]:
    """The arguments of name(...)$T. If there are several, each is wanted in the type that it has in the signature."""
    if len(nodes) == 1 and name != "-":
        return [unsteered(run, nodes[0], scope, T)]
    types = parameter_types(name, len(nodes), T) or _argument_types(name, len(nodes), T)
    return [wanted(run, node, scope, U) for node, U in zip(nodes, types, strict=True)]


@cache
def _can_steer(T: Type) -> bool:
    """Nothing is gained in integers, nor in a type that only writes its values in another way."""
    kinds = {level.constructor for level in T.tower()}
    return T not in c.INTEGERS and kinds.isdisjoint((c.Factored, c.PartialFraction, *c.FUNCTIONS, c.ANY.constructor))


@cache
def _characteristic(T: Type) -> int:
    """The characteristic of the numbers at the bottom of the type."""
    if T.constructor in (c.Record, c.Union):
        return max(_characteristic(c.branch_type(part)) for part in T.arguments)
    *_, bottom = T.tower()
    return _characteristic(bottom) if bottom is not T else int(getattr(T.domain, "characteristic", 0))


@cache
def _argument_types(name: str, count: int, T: Type | None) -> tuple[Type | None, ...]:
    if T is None or T.constructor in (c.Union, c.Record):
        return (None,) * count
    if name in ("=", "equation") and T.constructor is c.Equation:
        return (T.base,) * count
    if name == "/" and T.constructor is c.Fraction:
        T = T.base
    return tuple(T if mark == "T" and T not in c.INTEGERS else None for mark in _MARKS.get((name, count), "-" * count))


def _into(T: Type | None, value: Value) -> Value:
    """The value in T, if T has all values of its type. A number is not made a matrix, since it can scale one."""
    S = value.type
    if T and S.constructor is c.Matrix and T.constructor in c.POLYNOMIALS and T.base.constructor is c.SquareMatrix:
        return try_convert(value, T) or value
    if (
        T is None
        or S is T
        or T.constructor is c.Union
        or (T.constructor in c.MATRICES) != (S.constructor in c.MATRICES)
    ):
        return value
    return (contains(T, S) and try_convert(value, T)) or value


class _Steering:
    """The computing of one value that is wanted in the type `goal`."""

    def __init__(self, run: Evaluator, scope: Scope | None, goal: Type) -> None:
        self._run, self._scope, self._goal = run, scope, goal
        self._done: dict[int, Value] = {}
        """The values of the nodes that may have effects, which a second attempt at an operation must not repeat."""

    def value(self, node: syntax.Node, T: Type | None) -> Value:
        if type(node) in _LEAVES:
            value = self._run.value(node, self._scope)
            if self._run.is_interpreting or value.type.constructor is c.Variable or type(node) is syntax.Terms:
                return _into(T, value)
            return value
        try:
            return self._done.get(id(node)) or self._computed(node, T)
        except BezoutError as error:
            error.at(node.place)
            raise

    def _computed(self, node: syntax.Node, T: Type | None) -> Value:
        run, scope = self._run, self._scope
        match node:
            case syntax.Operation() if node.sign not in ("not", "mod") and not run.own_operator(node, scope):
                return run.result(self._applied(node.sign, node.operands, T))
            case syntax.Sum():
                return run.sum([self.value(term, T) for term in node.terms], node.signs)
            case syntax.List(_, items):
                return self._list(items, T)
            case syntax.Apply(_, _, arguments) if (called := run.builtin_called(node, scope)) and called[-1] != "!":
                value = run.result(self._applied(called, arguments, T))
                if (called, len(arguments)) in _MARKS or called in _CONSTRUCTING:
                    return value
            case syntax.Loop(collects=True):
                value = _into(T, run.value(node, scope))
            case syntax.Block():
                statement, is_exit = deciding_statement(run, node, scope)
                value = self.value(statement, None if is_exit else T) if statement else c.NOTHING
            case syntax.If(_, condition, then, otherwise):
                branch = then if run.holds(condition, scope) else otherwise
                value = self.value(branch, None) if branch else c.NOTHING
            case _:
                value = run.aimed(node, scope, T)
        self._done[id(node)] = value
        return value

    def _list(self, items: Sequence[syntax.Node], T: Type | None) -> Value:
        member = None
        if T is not None and T.constructor in (c.List, *c.MATRICES):
            member = c.List(T.base) if T.constructor in c.MATRICES else T.base
        values = [self.value(item, member) for item in items]
        return collection([(member and try_convert(a, member)) or a for a in values])

    def _applied(self, name: str, nodes: Sequence[syntax.Node], T: Type | None) -> Value:
        run, types = self._run, _argument_types(name, len(nodes), T)
        arguments = list(map(self.value, nodes, types))
        if T is None:
            return self._apply(name, arguments, None)
        if not any(types):
            U, value = _decided_by_result(name, arguments, T), None
            if U is not None:
                value = apply_as_given(run, name, [try_convert(a, U) or a for a in arguments], None, T)
            value = value or self._apply(name, arguments, T)
            return _into(T, value) if name in _CONSTRUCTING else value
        if name == "^" and arguments[1].type not in c.INTEGERS:  # A root is taken among the algebraic numbers.
            return self._without_operation(name, nodes, arguments, T)
        if name == "/":
            arguments = _for_division(arguments, T)
        try:
            found = apply_as_given(run, name, arguments, None, T)
        except WrongType:
            found = None
        if found is None:
            return self._without_operation(name, nodes, arguments, T)
        self._check_ring(name, arguments)
        return found

    def _without_operation(self, name: str, nodes: Sequence[syntax.Node], steered: list[Value], T: Type) -> Value:
        """T lacks the operation. That of the arguments' own type serves for numbers, or if no modulus comes in."""
        plain = [self.value(node, None) for node in nodes]
        are_numbers = all(a.type in (*c.INTEGERS, c.RATIONAL) for a in plain)
        if are_numbers and name in ("quo", "rem") and _characteristic(T):  # Modulo a number, 8/4 is no fraction.
            plain = [try_convert(a, c.INTEGER) or a for a in plain]
        if are_numbers or name not in _DEPEND_ON_RING - _FALLING_BACK or _keeps_characteristic(plain, T):
            with suppress(WrongType):
                return self._apply(name, plain, T)
        return self._apply(name, steered, T)

    def _apply(self, name: str, arguments: Sequence[Value], T: Type | None) -> Value:
        value = apply(self._run, name, arguments, None, T)
        self._check_ring(name, arguments)
        return value

    def _check_ring(self, name: str, arguments: Sequence[Value]) -> None:
        """Tell of a result that is reduced modulo a number only afterwards, where that may give another one."""
        if name not in _DEPEND_ON_RING or _keeps_characteristic(arguments, self._goal):
            return
        if name in ("recip", "exquo") or any(a.type not in c.INTEGERS for a in arguments):
            self._run.advise(
                f"As in FriCAS, the type {self._goal} does not reach this `{name}`, which is computed for "
                f"{arguments[0].type}. To compute modulo {_characteristic(self._goal)}, convert its arguments."
            )


def _keeps_characteristic(arguments: Sequence[Value], T: Type) -> bool:
    return not _characteristic(T) or any(_characteristic(a.type) for a in arguments)


def _decided_by_result(name: str, arguments: Sequence[Value], T: Type) -> Type | None:
    """The type for the arguments of a few operations that FriCAS chooses by their result."""
    if T.constructor is c.Union and name == "inverse":
        return c.branch_type(T.arguments[0])
    if T.constructor is c.Record and name in ("divide", "extendedEuclidean", "unitNormal"):
        return c.branch_type(T.arguments[0])
    if name in ("gcd", "lcm") and len(arguments) == 1:
        if arguments[0].type.base is c.RATIONAL and _characteristic(T) and not contains(T, c.RATIONAL):
            return c.List(c.INTEGER)
        return c.List(T) if arguments[0].type.base in (c.PI, c.NNI) or T.constructor is c.Univariate else None
    return None


def _for_division(arguments: list[Value], T: Type) -> list[Value]:
    """A field divides by itself. A polynomial that is divided by a constant stays a polynomial."""
    if isinstance(T.domain, Field) and T.constructor is not c.Fraction:
        return [_into(T, a) for a in arguments]
    return (
        [*arguments[:1], *(as_constants(arguments[1:]) or arguments[1:])]
        if T.constructor in c.POLYNOMIALS
        else arguments
    )
