"""Loops that touch nothing but `int` variables, as Python's own bytecode: twenty times as fast as closures.

The bytecode is made from a tree of fixed node types. None of the user's text enters it: variables become numbered
slots, and literals are integers already.
"""

from __future__ import annotations

import ast
from collections.abc import Callable
from functools import partial
from types import CodeType, FunctionType

from bezout.errors import DivisionByZero, Place
from bezout.languages.singular import syntax
from bezout.languages.singular.state import State

_ARITHMETIC = {"+": ast.Add, "-": ast.Sub, "*": ast.Mult}
_RELATIONS = {"<": ast.Lt, "<=": ast.LtE, ">": ast.Gt, ">=": ast.GtE, "==": ast.Eq, "!=": ast.NotEq}
_LOGIC = {"and": ast.BitAnd, "or": ast.BitOr}  # Singular evaluates both sides.
_LONGEST_LITERAL, _LONGEST_CHAIN = 9, 50


class _Unfit(Exception):
    """The loop holds something other than arithmetic on integers."""


def truncated_quotient(a: int, b: int, place: Place | None = None) -> int:
    """`div` on two `int`: rounded towards zero."""
    if not b:
        raise DivisionByZero().at(place) if place else DivisionByZero()
    return a // b if (a < 0) == (b < 0) else -(-a // b)


def truncated_remainder(a: int, b: int, place: Place | None = None) -> int:
    return a % b if a >= 0 < b else a - b * truncated_quotient(a, b, place)


class _Translation:
    def __init__(self) -> None:
        self.slots: dict[str, str] = {}
        self.helpers: dict[str, object] = {}

    def variable(self, node: syntax.Expression, context: ast.expr_context) -> ast.Name:
        if not isinstance(node, syntax.Name):
            raise _Unfit
        return ast.Name(self.slots.setdefault(node.text, f"v{len(self.slots)}"), context)

    def value(self, node: syntax.Expression) -> ast.expr:
        """A truth value is Python's here, and is made an integer when it is stored."""
        match node:
            case syntax.Literal(_, "integer", text) if len(text) <= _LONGEST_LITERAL:
                return ast.Constant(int(text))
            case syntax.Several(_, [inner]):
                return self.value(inner)
            case syntax.Prefixed(_, sign, operand):
                return ast.UnaryOp(ast.USub() if sign == "-" else ast.Not(), self.value(operand))
            case syntax.Chain(_, first, links) if len(links) <= _LONGEST_CHAIN:
                result = self.value(first)
                for link in links:
                    result = self._operation(result, link, self.value(link.operand))
                return result
        return self.variable(node, ast.Load())

    def _operation(self, a: ast.expr, link: syntax.Link, b: ast.expr) -> ast.expr:
        sign = link.operator
        if sign in _ARITHMETIC:
            return ast.BinOp(a, _ARITHMETIC[sign](), b)
        if sign in _RELATIONS:
            return ast.Compare(a, [_RELATIONS[sign]()], [b])
        if sign in _LOGIC:
            left, right = (ast.Compare(side, [ast.NotEq()], [ast.Constant(0)]) for side in (a, b))
            return ast.BinOp(left, _LOGIC[sign](), right)
        if sign not in ("div", "mod"):
            raise _Unfit
        helper = f"f{len(self.helpers)}"
        self.helpers[helper] = partial(truncated_quotient if sign == "div" else truncated_remainder, place=link.place)
        if isinstance(link.operand, syntax.Literal) and int(link.operand.text):
            kept = ast.Name("dividend", ast.Load())
            plain = ast.BinOp(kept, ast.FloorDiv() if sign == "div" else ast.Mod(), b)
            is_natural = ast.Compare(ast.NamedExpr(ast.Name(kept.id, ast.Store()), a), [ast.GtE()], [ast.Constant(0)])
            return ast.IfExp(is_natural, plain, ast.Call(ast.Name(helper, ast.Load()), [kept, b], []))
        return ast.Call(ast.Name(helper, ast.Load()), [a, b], [])

    def block(self, nodes: list[syntax.Statement | None]) -> list[ast.stmt]:
        return [line for node in nodes if node for line in self.statement(node)] or [ast.Pass()]

    def statement(self, node: syntax.Statement) -> list[ast.stmt]:
        match node:
            case syntax.Assignment(_, [target], [value]):
                return [ast.Assign([self.variable(target, ast.Store())], ast.UnaryOp(ast.UAdd(), self.value(value)))]
            case syntax.Increment(_, target, step):
                return [ast.AugAssign(self.variable(target, ast.Store()), ast.Add(), ast.Constant(step))]
            case syntax.If(_, branches, otherwise) if len(branches) <= _LONGEST_CHAIN:
                rest = self.block([*otherwise])
                for test, body in reversed(branches):
                    rest = [ast.If(self.value(test), self.block([*body]), rest)]
                return rest
            case syntax.Loop():
                return [*self.block([node.start]), self.loop(node)]
            case syntax.Command(_, "break" | "continue" as keyword):
                return [ast.Break() if keyword == "break" else ast.Continue()]
        raise _Unfit

    def loop(self, node: syntax.Loop) -> ast.stmt:
        """Python's `continue` skips the step here, just as Singular's does."""
        return ast.While(self.value(node.condition), self.block([*node.body, node.step]), [])


def remaining_rounds(node: syntax.Loop, state: State) -> Callable[[], bool]:
    """A function that runs the loop on from its condition and returns True, or returns False if it cannot."""
    translation = _Translation()
    try:
        loop = translation.loop(node)
        slots = list(translation.slots.values())
        # However the loop ends, the values reached go back to their variables.
        # Python 3.11 skips the `finally` on an interrupt if the loop is the first thing in the `try`.
        names = ", ".join(slots)
        template = ast.parse(f"def run(store, {names}):\n try: store = store\n finally: store([{names}])")
        next(part for part in ast.walk(template) if isinstance(part, ast.Try)).body += [loop]
        module = compile(ast.fix_missing_locations(template), "<loop>", "exec")
    except (_Unfit, SyntaxError):  # Python refuses more than twenty nested loops.
        return lambda: False
    function = FunctionType(next(c for c in module.co_consts if isinstance(c, CodeType)), translation.helpers)

    def run() -> bool:
        variables = [found for name in translation.slots if (found := state.find(name)) and type(found.value) is int]
        if any(failure.name in translation.slots for failure in state.failures):
            return False
        if len({id(variable) for variable in variables if not variable.attributes}) < len(slots):
            return False

        def store(values: list[int]) -> None:
            for variable, value in zip(variables, values, strict=True):
                variable.value = value

        function(store, *(variable.value for variable in variables))
        return True

    return run
