"""A polynomial in several variables as one in its main variable: its parts, and pseudo-division by it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from bezout.errors import BadValue, DivisionByZero
from bezout.euclid.resultant import lazy_pseudo_division
from bezout.languages.axiom.builtins import polynomials
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type, Value

_ANY, _F, _G = "PolynomialCategory", "x*y^3 + 2*y + x", "x*y + 1"


def main(T: Type, f: Any) -> str:
    if (x := polynomials.main_variable(T, f)) is None:
        raise BadValue("a constant has no main variable.")
    return x


@builtin("mvar", "D -> Value", _ANY, f"mvar({_F})")
def main_variable(T: Type, f: Any) -> Value:
    """The highest variable that occurs."""
    return Value(c.Variables(names) if (names := c.adjoined(T)) else c.SYMBOL, main(T, f))


@builtin("mdeg", "D -> NonNegativeInteger", _ANY, f"mdeg({_F})")
def main_degree(T: Type, f: Any) -> int:
    """The degree in the main variable."""
    return polynomials.degree_in(T, f, main(T, f)) if polynomials.variables(T, f) else 0


@builtin("leadingCoefficient", "(D, Symbol) -> D", _ANY)
def leading_in(T: Type, f: Any, x: str) -> Any:
    return polynomials.coefficient_in(T, f, x, polynomials.degree_in(T, f, x))


@builtin("reductum", "(D, Symbol) -> D", _ANY)
def reductum_in(T: Type, f: Any, x: str) -> Any:
    k = polynomials.degree_in(T, f, x)
    return f - polynomials.monomial(T, leading_in(T, f, x), x, k) if k else T.domain.zero


@builtin("init", "D -> D", _ANY, when=c.has_variables)
def initial(T: Type, f: Any) -> Any:
    """The leading coefficient in the main variable."""
    return leading_in(T, f, main(T, f))


@builtin("tail", "D -> D", _ANY, f"tail({_F})")
def tail(T: Type, f: Any) -> Any:
    """What the `head` leaves."""
    return reductum_in(T, f, main(T, f)) if main_degree(T, f) else T.domain.zero


@builtin("head", "D -> D", _ANY, f"head({_F})")
def head(T: Type, f: Any) -> Any:
    """The terms of highest degree in the main variable."""
    return f - tail(T, f)


@builtin("iteratedInitials", "D -> List D", _ANY, f"iteratedInitials({_F})")
def initials(T: Type, f: Any) -> Iterator[Any]:
    """The `init`, the `init` of that, and so on down to a constant."""
    while main_degree(T, f):
        yield (f := initial(T, f))


def _main_terms(T: Type, f: Any) -> list[tuple[Any, Any]]:
    """The powers of the main variable that occur, the highest first, with their coefficients."""
    if not main_degree(T, f):
        return [(T.domain.one, f)] if f else []
    ring, g = polynomials.in_variable(T, x := main(T, f), f)
    return [(polynomials.monomial(T, T.domain.one, x, k), a) for k, a in ring.terms(g)]


def _declare(name: str, result: str, doc: str, function: Callable[[Type, Any], Any]) -> None:
    function.__doc__ = doc
    builtin(name, f"D -> {result}", _ANY, f"{name}({_F})")(function)


_declare(
    "mainMonomials",
    "List D",
    "The powers of the main variable that occur.",
    lambda T, f: [m for m, _ in _main_terms(T, f)],
)
_declare(
    "mainCoefficients",
    "List D",
    "The coefficients of the `mainMonomials`.",
    lambda T, f: [a for _, a in _main_terms(T, f)],
)
_declare("mainMonomial", "D", "The first of the `mainMonomials`.", lambda T, f: f and _main_terms(T, f)[0][0])
_declare("leastMonomial", "D", "The last of the `mainMonomials`.", lambda T, f: f and _main_terms(T, f)[-1][0])
_declare("deepestInitial", "D", "The last of the `iteratedInitials`.", lambda T, f: [f, *initials(T, f)][-1])
_declare(
    "mainContent", "D", "The `content` in the main variable.", lambda T, f: polynomials.content_in(T, f, main(T, f))
)
_declare(
    "mainPrimitivePart",
    "D",
    "The `primitivePart` in the main variable.",
    lambda T, f: polynomials.primitive_part_in(T, f, main(T, f)),
)
_declare("monic?", "Boolean", "Whether the `init` is 1.", lambda T, f: [*initials(T, f)] == [T.domain.one])
_declare("quasiMonic?", "Boolean", "Whether the `init` is a constant.", lambda T, f: len([*initials(T, f)]) == 1)


class _Division(NamedTuple):
    """With n steps, coef^n*f = quotient*g + remainder. A pseudo-division would take `gap` more steps."""

    coef: Any
    gap: int
    quotient: Any
    remainder: Any
    n: int


def divided(T: Type, f: Any, g: Any, x: str | None = None) -> _Division:
    if not g:
        raise DivisionByZero
    ring, f, g = polynomials.in_variable(T, x := x or main(T, g), f, g)
    steps, *parts = lazy_pseudo_division(ring, f, g)
    gap = max(ring.degree(f) - ring.degree(g) + 1, 0) - steps
    q, r = (polynomials.at_variable(T, ring, h) for h in parts)
    return _Division(ring.leading_coefficient(g) if steps else T.domain.one, gap, q, r, steps)


def _declare_division(name: str, result: str, doc: str, part: Callable[[Any, _Division], Any]) -> None:
    def divide(T: Type, f: Any, g: Any, x: str | None = None) -> Any:
        return part(T.domain, divided(T, f, g, x))

    divide.__doc__ = doc
    builtin(name, f"(D, D) -> {result}", _ANY, f"{name}({_F}, {_G})")(divide)
    builtin(name, f"(D, D, Symbol) -> {result}", _ANY)(divide)


_declare_division(
    "lazyPseudoDivide",
    "Record(coef: D, gap: NonNegativeInteger, quotient: D, remainder: D)",
    "Pseudo-division in the main variable of the second, or in this one. It saves `gap` factors of the initial `coef`.",
    lambda D, found: found[:4],
)
_declare_division(
    "lazyPremWithDefault",
    "Record(coef: D, gap: NonNegativeInteger, remainder: D)",
    "`lazyPseudoDivide` without the quotient.",
    lambda D, found: (*found[:2], found.remainder),
)
_declare_division(
    "lazyResidueClass",
    "Record(polnum: D, polden: D, power: NonNegativeInteger)",
    "Modulo the second polynomial, the first is polnum/polden^power.",
    lambda D, found: (found.remainder, found.coef, found.n),
)
_declare_division("lazyPrem", "D", "The remainder of `lazyPseudoDivide`.", lambda D, found: found.remainder)
_declare_division("lazyPquo", "D", "The quotient of `lazyPseudoDivide`.", lambda D, found: found.quotient)
_declare_division(
    "prem",
    "D",
    "The pseudo-remainder in the main variable of the second, or in this one.",
    lambda D, found: found.remainder * D.power(found.coef, found.gap),
)
_declare_division(
    "pquo", "D", "The quotient that goes with `prem`.", lambda D, found: found.quotient * D.power(found.coef, found.gap)
)


@builtin("resultant", "(D, D) -> D", _ANY, when=lambda *types: any(T.constructor is c.NewSparse for T in types))
def main_resultant(T: Type, f: Any, g: Any) -> Any:
    """In an NSMP, by the main variable, which must be the same for both."""
    if main(T, f) != main(T, g):
        raise BadValue("these polynomials have different main variables.", "Name one: resultant(p, q, x)")
    return polynomials.resultant_in(T, f, g, main(T, f))


@builtin("monicModulo", "(D, D) -> D", _ANY, f"monicModulo({_F}, y^2 - x)")
def monic_remainder(T: Type, f: Any, g: Any) -> Any:
    """The remainder by a polynomial whose `init` is 1."""
    return list(polynomials.monic_divide_in(T, f, g, main(T, g)))[1]


def is_reduced(T: Type, f: Any, g: Any) -> bool:
    return polynomials.degree_in(T, f, main(T, g)) < main_degree(T, g)


def _led_by(T: Type, f: Any, x: str) -> list[Any]:
    return [h for h in (f, *initials(T, f)) if polynomials.main_variable(T, h) == x]


REDUCTIONS: dict[str, tuple[str, Callable[[Type, Any, Any], bool]]] = {
    "reduced?": ("its degree is lower", is_reduced),
    "headReduced?": ("its `head` has a lower degree", lambda T, f, g: is_reduced(T, head(T, f), g)),
    "initiallyReduced?": (
        "it and each iterated initial with that main variable have a lower degree",
        lambda T, f, g: all(is_reduced(T, h, g) for h in _led_by(T, f, main(T, g))),
    ),
    "normalized?": (
        "neither it nor an iterated initial has that as its main variable",
        lambda T, f, g: not _led_by(T, f, main(T, g)),
    ),
}


def _declare_test(name: str, meaning: str, holds: Callable[[Type, Any, Any], bool]) -> None:
    def for_all(T: Type, f: Any, others: Sequence[Any]) -> bool:
        return all(main_degree(T, g) and holds(T, f, g) for g in others)

    def for_one(T: Type, f: Any, g: Any) -> bool:
        return for_all(T, f, [g])

    for_one.__doc__ = f"Whether, for the main variable of the second, or of each in a list, {meaning}."
    builtin(name, "(D, D) -> Boolean", _ANY, f"{name}({_F}, {_G})")(for_one)
    builtin(name, "(D, List D) -> Boolean", _ANY)(for_all)


for _name, _test in REDUCTIONS.items():
    _declare_test(_name, *_test)


def rank(T: Type, f: Any) -> tuple[Any, ...]:
    """Ritt and Wu compare the main variables, and then the main degrees. Constants come first."""
    if not main_degree(T, f):
        return (bool(f),)
    x, names = main(T, f), c.adjoined(T)
    return True, -names.index(x) if names else x, main_degree(T, f)


@builtin("infRittWu?", "(D, D) -> Boolean", _ANY, f"infRittWu?({_G}, {_F})")
def is_lower(T: Type, f: Any, g: Any) -> bool:
    """Whether the first has a lower main variable, or a lower degree in the same one."""
    return rank(T, f) < rank(T, g)


@builtin("supRittWu?", "(D, D) -> Boolean", _ANY, f"supRittWu?({_G}, {_F})")
def is_higher(T: Type, f: Any, g: Any) -> bool:
    """`infRittWu?` with the arguments exchanged."""
    return is_lower(T, g, f)
