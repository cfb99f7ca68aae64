"""Making a function from a formula."""

from __future__ import annotations

import re

from bezout.errors import BadValue, Source
from bezout.languages.axiom.printing.formatting import plain_text
from bezout.languages.axiom.printing.inputs import formula_text
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.syntax.parser import Parser
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import Value


@builtin("function", "(Value, Values) -> Symbol", example="function(x^2 + y, 'f, 'x, 'y); f(1, 2)")
def defined(run: Evaluator, body: Value, *symbols: Value) -> str:
    """Define the function of this name and these parameters, whose value is the formula."""
    lists = (
        convert(a, c.List(c.SYMBOL)).raw if a.type.constructor is c.List else [convert(a, c.SYMBOL).raw]
        for a in symbols
    )
    names = [str(x) for group in lists for x in group]
    if not names or not all(x.isalnum() and x[0].isalpha() for x in names):
        raise BadValue("a function and its parameters need plain names.")
    name, *parameters = names
    others = set(re.findall(r"\w+", plain_text(body))) - set(parameters)
    is_modular = any(getattr(T.domain, "characteristic", 0) or T.constructor is c.Extension for T in body.type.tower())
    if is_modular or (text := formula_text(body, others)) is None:
        raise BadValue(f"a value of type {body.type} is not a formula.", "Define it by f(t) == eval(p, x = t).")
    run.value(Parser(Source(f"{name}({', '.join(parameters)}) == {text}")).statement()[0], None)
    return name
