"""Strings, and printing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from bezout import limits
from bezout.errors import NotSupported
from bezout.languages.axiom.printing.formatting import plain_text, shown
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Value
from bezout.languages.session import typesetter


@builtin("#", "String -> NonNegativeInteger")
def length(text: str) -> int:
    return len(text)


@builtin("concat", "(String, String) -> String")
def joined(front: str, back: str) -> str:
    """One text after the other."""
    return all_joined([front, back])


@builtin("concat", "List String -> String")
def all_joined(texts: Sequence[str]) -> str:
    limits.check(sum(map(len, texts)), limits.CHARACTERS, "characters")
    return "".join(map(str, texts))


@builtin("reverse", "String -> String")
def reverse(text: str) -> str:
    return text[::-1]


@builtin("upperCase", "String -> String", example='upperCase "abc"')
def upper_case(text: str) -> str:
    """In capitals."""
    return text.upper()


@builtin("lowerCase", "String -> String", example='lowerCase "ABC"')
def lower_case(text: str) -> str:
    """In small letters."""
    return text.lower()


@builtin("string toString", "Value -> String", example="string 12; toString(1/2)")
@builtin("message", "Value -> OutputForm", example='message "done"')
def as_text(value: Value) -> str:
    """The text of a value."""
    return plain_text(value)


@builtin("latex", "Value -> String", example="latex(x^2/2)")
def as_latex(value: Value) -> str:
    """The LaTeX in which a value is typeset. Of a long one it leaves out as much."""
    if (formula := typesetter()(shown(value, False))[0].get("text/latex")) is None:
        raise NotSupported("there is no LaTeX for this value.")
    return str(formula).removeprefix("$\\displaystyle ").removesuffix("$")


@builtin("output print messagePrint", "Value -> Void", example='output(x^2 + 1); print 2; messagePrint "done"')
def output(run: Evaluator, value: Value) -> None:
    """Show a value without its type, or a string without its quotes."""
    if value.type in (c.STRING, c.OUTPUT_FORM):
        run.output.write(f"{value.raw}\n")
    else:
        run.output.show(shown(value, False, run.state.bindings), last=False)


@builtin("output", "(String, Value) -> Void")
def output_labelled(run: Evaluator, label: str, value: Value) -> None:
    run.output.write(f"{label} {plain_text(value)}\n")


@builtin("outputList", "List OutputForm -> Void", example='outputList ["gcd = ", gcd(4, 6)]')
def output_all(run: Evaluator, texts: Any) -> None:
    """Show the members on one line."""
    run.output.write("".join(texts) + "\n")
