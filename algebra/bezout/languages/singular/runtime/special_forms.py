"""The built-ins that look at their arguments before they are evaluated, or instead."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar

from bezout.errors import BadValue, NotSupported, OutOfRange, UnknownName, WrongType
from bezout.languages.singular import syntax
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.terms import ring_term
from bezout.languages.singular.printing import listing
from bezout.languages.singular.printing.texts import string_text
from bezout.languages.singular.runtime.calls import counted_arguments, name_shown, special_form
from bezout.languages.singular.runtime.dispatch import apply, builtin_named
from bezout.languages.singular.runtime.expressions import expression, several
from bezout.languages.singular.runtime.names import COEFFICIENTS
from bezout.languages.singular.runtime.procedures import call, call_builtin
from bezout.languages.singular.runtime.spelling import is_spelling, spelt
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.syntax.reserved import PRELOADED, RESERVED
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.transfer import carried, evaluated_in
from bezout.languages.singular.values.types import (
    REFERENCES,
    TYPES,
    Code,
    IntMat,
    IntVec,
    List,
    Number,
    Package,
    Reference,
    Ring,
    Value,
    a_type,
    bare,
    gathered,
    spread,
    type_name,
)
from bezout.polynomials import Polynomial, PolynomialRing

_is_in_eval = ContextVar("is_in_eval", default=False)

_ANNOUNCED = frozenset(
    """buchberger checkBasis checkBezout checkEqual checkFactors checkGcd checkIdeal checkPoints clearOutput common
    divisionSteps ecart eea euclid intersectCurves inverseSteps isFibonacci longDivision operationTables plotCurves
    primePi prs sieve spoly staircase sylvester trialDivision""".split()
)
"""The functions of Bezout's own that count as `defined`. No other may: a script may declare its name if it is not."""


@special_form("defined")
def _defined(node: syntax.Call, state: State) -> Code:
    [argument] = counted_arguments(node, 1)
    if not is_spelling(argument):
        value = expression(argument, state)
        return lambda: 0 if value() is None else -1
    spelling = spelt(argument, state)

    def run() -> int:
        name = spelling()[0]
        if name == "basering":
            return state.ring.depth + 1 if state.ring else 0
        if state.find(name):
            return state.depth + 1 if state.is_local(name) else 1
        if state.ring and ring_term(state.ring.algebra, name) is not None:
            return -1
        entry = builtin_named(state, name)
        is_singulars = entry and (entry.library or name in RESERVED or name in PRELOADED)
        is_announced = name in _ANNOUNCED and not state.package  # A library knows nothing of Bezout's own functions.
        return int(name in state.packages or name in COEFFICIENTS or bool(is_singulars) or is_announced)

    return run


@special_form("typeof")
def _typeof(node: syntax.Call, state: State) -> Code:
    [argument] = counted_arguments(node, 1)
    value = expression(argument, state)

    def run() -> Value:
        try:
            return gathered([apply(state, "typeof", [each]) for each in spread(value())])
        except UnknownName:
            if isinstance(argument, syntax.Name):
                return "proc" if builtin_named(state, argument.text) else "?unknown type?"
            if isinstance(argument, syntax.Call) and not state.find(argument.callee.place.text):
                return "?unknown type?"
            raise
        except OutOfRange:
            if isinstance(argument, syntax.Index) and type(expression(argument.container, state)()) is List:
                return "none"
            raise

    return run


@special_form("eval")
def _eval(node: syntax.Call, state: State) -> Code:
    [argument] = counted_arguments(node, 1)
    token = _is_in_eval.set(True)
    try:
        return expression(argument, state)
    finally:
        _is_in_eval.reset(token)


@special_form("quote")
def _quote(node: syntax.Call, state: State) -> Code:
    """Singular can do nothing else with a quoted expression than evaluate it, or write it to a link."""
    if not _is_in_eval.get():
        remedy = "To keep an expression for later, use a string and `execute`."
        raise NotSupported("`quote` is supported only inside `eval`.", remedy, node.place)
    return expression(counted_arguments(node, 1)[0], state)


@special_form("ASSUME")
def _assume(node: syntax.Call, state: State) -> Code:
    """The condition is not evaluated unless its level counts."""
    level, holds = (expression(each, state) for each in counted_arguments(node, 2))

    def run() -> None:
        threshold = state.find("assumeLevel")
        if coerced(state, "int", [level()]) <= (coerced(state, "int", [threshold.value]) if threshold else 0):
            apply(state, "ASSUME", [0, holds()])

    return run


@special_form("dbprint")
def _dbprint(node: syntax.Call, state: State) -> Code:
    """A name that means nothing matters only if it is to be printed."""
    codes = [expression(each, state) for each in node.arguments]

    def run() -> None:
        values: list[Value] = []
        unknown = None
        for code in codes:
            try:
                values += spread(code())
            except UnknownName as error:
                values, unknown = [*values, None], unknown or error
        has_level = len(values) > 1 and type(values[0]) is int
        if values[0] > 0 if has_level else state.printlevel > state.depth:
            if unknown:
                raise unknown
            apply(state, "dbprint", [1, *values[has_level:]])

    return run


@special_form("rvar")
def _rvar(node: syntax.Call, state: State) -> Code:
    """A name that means nothing is no variable of the ring either."""
    [argument] = counted_arguments(node, 1)
    value = expression(argument, state)

    def run() -> Value:
        try:
            return apply(state, "rvar", [value()])
        except UnknownName:
            if is_spelling(argument):
                return 0
            raise

    return run


@special_form("nameof")
def _nameof(node: syntax.Call, state: State) -> Code:
    [argument] = counted_arguments(node, 1)
    value = expression(argument, state)

    while isinstance(argument, syntax.Several) and len(argument.items) == 1:
        argument = argument.items[0]

    def unnamed(found: Value) -> str:
        """A constant and a power of a variable are named as they are written, without a coefficient."""
        match found:
            case Ring():
                return state.name_of_ring(found)
            case Package(name):
                return name
            case Number():
                return string_text(state, found)
            case Polynomial() if len(found) == 1 and len(found.variables()) <= 1:
                return string_text(state, found if found.is_constant else found.ring.monomial(found.leading_monomial))
        return ""

    def run() -> Value:
        try:
            found = value()
        except UnknownName:
            if isinstance(argument, syntax.Name):
                return argument.text
            raise
        if type(found) is Reference:
            return found.name
        if (name := name_shown(argument, state)) != "_":
            return name.rpartition("::")[2]
        if (
            isinstance(argument, syntax.Name)
            and state.ring
            and ring_term(state.ring.algebra, argument.text) is not None
        ):
            return argument.text
        is_part = isinstance(argument, syntax.Index | syntax.Member)
        return gathered(["" if is_part else unnamed(each) for each in spread(found)])

    return run


@special_form("option", "verbose")
def _option(node: syntax.Call, state: State) -> Code:
    """Its arguments are bare words, except for the vector after `set`."""
    if node.arguments and node.arguments[0].place.text.strip('"') == "set":
        vector = several(node.arguments[1:], state)
        return lambda: apply(state, "option", ["set", *vector()])
    words = [spelt(a, state) if is_spelling(a) else several([a], state) for a in node.arguments]
    return lambda: apply(state, "option", [word for each in words for word in each()])


@special_form("fetch", "imap")
def _fetch(node: syntax.Call, state: State) -> Code:
    by_name = node.callee.place.text == "imap"
    given = counted_arguments(node, *((2,) if by_name else (2, 3, 4)))
    ring, value, *permutations = (expression(each, state) for each in given)
    name = given[1].place.text.partition("[")[0]

    def chosen(target: PolynomialRing, numbers: Value) -> list[Polynomial]:
        """A positive number stands for a variable, a negative one for a parameter, and 0 for zero."""
        images = dict(enumerate((target.zero, *target.generators)))
        images |= {-k: target.constant(c) for k, c in enumerate(kind_of(target.base).parameters, 1)}
        if not images.keys() >= set(items := coerced(state, "intvec", [numbers]).items):
            raise BadValue(f"each variable goes to one numbered 1 to {max(images)}, or with 0 to zero.")
        return [images[i] for i in items]

    def run() -> Value:
        source, target = coerced(state, "ring", [ring()]), state.algebra(f"`{node.callee.place.text}`")
        images, *parameters = [chosen(target, each()) for each in permutations] or [list(target.generators)]
        if parameters and kind_of(source.algebra.base).minpoly:
            raise NotSupported("`fetch` with an image for an algebraic number is not supported.")
        found = evaluated_in(state, source, value, name)
        return carried(found, source.algebra, target, None if by_name else images, *parameters)

    return run


@special_form("apply")
def _apply(node: syntax.Call, state: State) -> Code:
    container, function = counted_arguments(node, 2)
    value = expression(container, state)

    def run() -> Value:
        items = value()
        if isinstance(items, IntMat):
            items = IntVec(items.entries)
        if not isinstance(items, List | IntVec):
            raise WrongType(f"`apply` goes through a `list` or an `intvec`, and this is {a_type(type_name(items))}.")
        if not state.find(function.place.text) and (entry := builtin_named(state, function.place.text)):
            results = [call_builtin(state, entry.name, [item], node) for item in items.items]
        else:
            proc = coerced(state, "proc", [expression(function, state)()])
            results = [call(state, proc, [item], node.place) for item in items.items]
        return gathered([bare(each) for result in results for each in spread(result)])

    return run


def naming_another_ring(name: str) -> Callable[[syntax.Call, State], Code]:
    """For `preimage(R, phi, I)`, where the last two are names in R."""

    def compiled(node: syntax.Call, state: State) -> Code:
        if len(node.arguments) < 2:
            arguments = several(node.arguments, state)
            return lambda: apply(state, name, arguments())
        ring, others = expression(node.arguments[0], state), several(node.arguments[1:], state)

        def run() -> Value:
            home = coerced(state, "ring", [ring()])
            return apply(state, name, [home, *evaluated_in(state, home, others)])

        return run

    return compiled


for _name in ("preimage", "kernel", "fglm", "frwalk"):
    special_form(_name)(naming_another_ring(_name))


@special_form("listvar")
def _listvar(node: syntax.Call, state: State) -> Code:
    if len(counted_arguments(node, 0, 1, 2)) == 2:
        package, kind = expression(node.arguments[0], state), node.arguments[1].place.text
        return lambda: state.output.write(listing.names_of_package(state, coerced(state, "package", [package()]), kind))
    word = "".join(argument.place.text for argument in node.arguments)
    if word in ("", "all", "package", *TYPES) or (word in (*REFERENCES, *state.struct_types) and not state.find(word)):
        return lambda: state.output.write(listing.visible_names(state, word))
    value = expression(node.arguments[0], state)
    return lambda: state.output.write(listing.names_inside(state, word, value()))
