"""Putting together what is to be printed, as the `coerce` of a user's domain does."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from bezout import limits
from bezout.languages.axiom.printing.output_forms import form_of, node_of
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type
from bezout.layout.formulas import sign_apart
from bezout.layout.nodes import (
    BLANK,
    Digits,
    Fenced,
    Fraction,
    Name,
    Node,
    Power,
    Product,
    Radical,
    Row,
    Subscript,
    Sum,
    Summand,
    Words,
    as_factor,
    row,
    separated,
)

_PAIR, _ONE, _MANY = (
    f"{source} -> OutputForm" for source in ("(OutputForm, OutputForm)", "OutputForm", "List OutputForm")
)


_LINE = 77


def _has_form(*types: Type) -> bool:
    return c.OUTPUT_FORM in types


def _terms(form: str) -> tuple[Summand, ...]:
    node = node_of(form)
    return node.terms if isinstance(node, Sum) else (Summand(False, node),)


def _negated(form: str) -> Summand:
    negative, body = sign_apart(node_of(form))
    return Summand(not negative, as_factor(body))


@builtin("+", _PAIR, when=_has_form, special=True)
def form_sum(a: str, b: str) -> str:
    """Beside an OutputForm, an operator only writes itself."""
    return form_of(Sum((*_terms(a), *_terms(b))))


@builtin("-", _PAIR, when=_has_form, special=True)
def form_difference(a: str, b: str) -> str:
    return form_of(Sum((*_terms(a), _negated(b))))


@builtin("-", _ONE, when=_has_form, special=True)
def form_negative(a: str) -> str:
    term = _negated(a)
    return form_of(Sum((term,)) if term.negative else term.body)


@builtin("*", _PAIR, when=_has_form, special=True)
def form_product(a: str, b: str) -> str:
    negative, first = sign_apart(node_of(a))
    parts = (as_factor(first), as_factor(node_of(b)))
    product = Product(tuple(f for part in parts for f in (part.factors if isinstance(part, Product) else [part])))
    return form_of(Sum((Summand(True, product),)) if negative else product)


@builtin("/", _PAIR, when=_has_form, special=True)
def form_quotient(a: str, b: str) -> str:
    negative, above = sign_apart(node_of(a))
    fraction = Fraction(above, node_of(b))
    return form_of(Sum((Summand(True, fraction),)) if negative else fraction)


@builtin("^", _PAIR, when=_has_form, special=True)
def form_power(a: str, b: str) -> str:
    base, exponent = (
        n if isinstance(n, Digits | Name | Words | Radical | Fenced | Subscript) else Fenced(n)
        for n in map(node_of, (a, b))
    )
    return form_of(Power(base, exponent))


@builtin("root", _ONE, example="root(-2)")
def form_root(a: str) -> str:
    """Under a root sign."""
    return form_of(Radical(node_of(a)))


@builtin("root", "(OutputForm, PositiveInteger) -> OutputForm")
def form_nth_root(a: str, n: int) -> str:
    return form_of(Radical(node_of(a), n))


@builtin("sub", _PAIR, example="sub(e, 1)")
def form_subscript(a: str, index: str) -> str:
    """With a subscript."""
    return form_of(Subscript(node_of(a), node_of(index)))


@builtin("hconcat", _PAIR, example='hconcat("p = ", x^2)')
def form_pair(a: str, b: str) -> str:
    """Side by side."""
    return form_row([a, b])


@builtin("hconcat", _MANY)
def form_row(forms: Sequence[str]) -> str:
    limits.check(sum(map(len, forms)), limits.CHARACTERS, "characters")
    return form_of(Row(tuple(map(node_of, forms))))


@builtin("infix", "(OutputForm, OutputForm, OutputForm) -> OutputForm", example='infix(" mod ", 3, 7)')
def form_infix(sign: str, a: str, b: str) -> str:
    """The first argument between the other two."""
    return form_row([a, sign, b])


@builtin("prefix", "(OutputForm, List OutputForm) -> OutputForm", example="prefix(f, [1, 2])")
def form_call(name: str, arguments: Sequence[str]) -> str:
    """As the call of a function."""
    return form_of(row(node_of(name), Fenced(separated(map(node_of, arguments)))))


@builtin("postfix", _PAIR, example='postfix("!", n)')
def form_postfix(sign: str, a: str) -> str:
    """The first argument after the second."""
    return form_row([a, sign])


def _declare_list(name: str, doc: str, written: Callable[[list[Node]], Node], takes_one: bool) -> None:
    def of_many(forms: Sequence[str]) -> str:
        return form_of(written(list(map(node_of, forms))))

    def of_one(form: str) -> str:
        return of_many([form])

    of_many.__doc__ = doc
    builtin(
        name,
        _MANY,
        example=f"{name} [message 1, message 2]",
        when=lambda T: name != "brace" or T.base is c.OUTPUT_FORM,
        special=name == "brace",
    )(of_many)
    if takes_one:
        builtin(name, _ONE, when=lambda T: T.constructor is not c.List and (name != "brace" or T is c.OUTPUT_FORM))(
            of_one
        )


def _between(words: str) -> Callable[[list[Node]], Node]:
    return lambda nodes: Row(tuple(part for node in nodes for part in (Words(words), node))[1:]) if nodes else BLANK


_declare_list("paren", "In parentheses.", lambda nodes: Fenced(separated(nodes)), True)
_declare_list("bracket", "In square brackets.", lambda nodes: Fenced(separated(nodes), "[", "]"), True)
_declare_list("brace", "Forms stand in braces.", lambda nodes: Fenced(separated(nodes), "{", "}"), True)
_declare_list("commaSeparate", "With commas between them.", separated, False)
_declare_list("semicolonSeparate", "With semicolons between them.", _between("; "), False)
_declare_list("blankSeparate", "With spaces between them.", _between(" "), False)


def _aligning(name: str, share: float) -> None:
    @builtin(name, "(OutputForm, NonNegativeInteger) -> OutputForm", example=f"output {name}(message 12, 6)")
    @builtin(name, _ONE, when=_has_form)
    def aligned(form: str, width: int = _LINE) -> str:
        """Filled with spaces to this width, or to that of a line."""
        limits.check(width, limits.CHARACTERS, "characters")
        spaces = max(width - len(form), 0)
        return form_row([" " * (before := int(spaces * share)), form, " " * (spaces - before)])


_aligning("left", 0)
_aligning("center", 0.5)
_aligning("right", 1)
