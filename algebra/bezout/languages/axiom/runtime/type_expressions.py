"""The types and categories that expressions name."""

from __future__ import annotations

from typing import Any

from bezout import limits
from bezout.errors import BadSyntax, BadValue, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.printing.formatting import modulus_text, plain_text, text
from bezout.languages.axiom.runtime.evaluation import Evaluation
from bezout.languages.axiom.runtime.state import Scope
from bezout.languages.axiom.runtime.unknown import unknown_name
from bezout.languages.axiom.values import categories
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import Category
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import CONSTRUCTORS, Constant, Constructor, Field, Type, Value

_VARIADIC = (c.Record, c.Union, c.Mapping)
_PACKAGES = frozenset(
    """IntegerPrimesPackage PRIMES IntegerNumberTheoryFunctions INTHEORY IntegerCombinatoricFunctions COMBINAT
    IntegerRoots IROOT ORTHPOL OrthogonalPolynomialFunctions CyclotomicPolynomialPackage
    FiniteFieldPolynomialPackage FFPOLY IntegerFactorizationPackage INTFACT""".split()
)
_PLACEHOLDERS = {
    "polynomials": "[f, g]",
    "polynomial": "p",
    "variable": "x",
    "variables": "[x, y]",
    "number": "n",
    "modulus": "p",
    "type": "T",
    "element": "a",
}


def usage(constructor: Constructor) -> str:
    if constructor in _VARIADIC:
        return {"Record": "Record(a: S, b: T)", "Union": 'Union(T, "failed")'}.get(constructor.name, "Mapping(R, S, T)")
    parameters = [_PLACEHOLDERS.get(kind, f"R: {kind}") for kind in constructor.parameters]
    return f"{constructor.name}({', '.join(parameters)})" if parameters else constructor.name


def is_type_name(name: str) -> bool:
    return name in CONSTRUCTORS or name in categories.NAMES


def is_package_name(name: str) -> bool:
    return name in _PACKAGES


def constructed(run: Evaluation, name: str, arguments: tuple[syntax.Node, ...], scope: Scope | None) -> Value:
    """A constructor or a category, applied to these arguments."""
    if name == "Join":
        return Value(c.CATEGORY, Category(name, tuple(category_of(run, node, scope) for node in arguments)))
    if name not in CONSTRUCTORS:
        return Value(c.CATEGORY, _category(name, tuple(type_of(run, node, scope) for node in arguments)))
    constructor = CONSTRUCTORS[name]
    kinds = constructor.parameters * len(arguments) if constructor in _VARIADIC else constructor.parameters
    if len(kinds) != len(arguments) or (constructor.parameters and not arguments):
        raise WrongType(f"`{name}` is written {usage(constructor)}.")
    found: list[Any] = []
    for kind, node in zip(kinds, arguments, strict=True):
        found.append(_argument(run, kind, node, scope, found))
    if constructor is c.SquareMatrix:
        limits.check_entries(found[0] ** 2)
    if constructor is c.Record and len(dict(found)) < len(found):
        raise BadValue("two fields of this record have the same name.")
    return Value(c.TYPE, constructor(*found))


def _category(name: str, over: tuple[Type, ...]) -> Category:
    name = categories.SPELLINGS.get(name, name)
    count = categories.PARAMETERS.get(name, 0)
    if len(over) != count and not name.endswith(("FieldCategory", "alCategory")):
        written = f"is written {name}({', '.join('RST'[:count])})" if count else "takes no arguments"
        raise WrongType(f"`{name}` {written}.")
    return Category(name, over)


def _argument(run: Evaluation, kind: str, node: syntax.Node, scope: Scope | None, earlier: list[Any]) -> Any:
    match kind, node:
        case "variable", _:
            return _variable(run, node, scope)
        case "variables", syntax.List(_, items) if items:
            return tuple(_variable(run, item, scope) for item in items)
        case "variables", _:
            return tuple(convert(run.value(node, scope), c.List(c.SYMBOL)).raw)
        case "number", _:
            return int(convert(run.value(node, scope), c.PI).raw)
        case "modulus" | "polynomial", _:
            base, ring = earlier if kind == "modulus" else (*earlier, c.Sparse(*earlier))
            if ring.constructor not in c.UNIVARIATE or ring.base is not base:
                raise WrongType(f"the second argument must be a type such as UP(x,{base}), and it is {ring}.")
            modulus = convert(run.value(node, scope), ring)
            return Constant(modulus_text(modulus), modulus.raw)
        case "polynomials", _:
            listed = convert(run.value(node, scope), c.List(earlier[-1]))
            return Constant(text(listed).replace(" ", ""), tuple(listed.raw))
        case "element", _:
            member = convert(run.value(node, scope), earlier[-1])
            return Constant(plain_text(member), member.raw)
        case "branches", syntax.Declare(_, syntax.Name(_, name), syntax.String(_, word)):
            return Field(name, c.Union(Constant(f'"{word}"', word)))
        case "fields" | "branches", syntax.Declare(_, syntax.Name(_, name), declared):
            return Field(name, type_of(run, declared, scope))
        case "fields", _:
            raise BadSyntax("a field of a record is written `name : Type`.", place=node.place)
        case "branches", syntax.String(_, word):
            return Constant(f'"{word}"', word)
    return type_of(run, node, scope)


def _variable(run: Evaluation, node: syntax.Node, scope: Scope | None) -> str:
    """A name stands for itself, unless its value is a symbol."""
    if isinstance(node, syntax.Name):
        value = run.binding(node.text, scope).value
        return str(value.raw) if value and value.type.constructor in c.SYMBOLIC else node.text
    return str(convert(run.value(node, scope), c.SYMBOL).raw)


def type_of(run: Evaluation, node: syntax.Node, scope: Scope | None) -> Type:
    found: Type = _of_kind(run, node, scope, c.TYPE)
    return found


def package_of(run: Evaluation, node: syntax.Node, scope: Scope | None) -> Type:
    """What stands after `$`. A package of FriCAS's library counts as the type that it is about."""
    match node:
        case syntax.Apply(_, syntax.Name(_, name), (argument,)) if name in _PACKAGES:
            return type_of(run, argument, scope)
        case syntax.Apply(_, syntax.Name(_, name), (*sources, result)) if name[:-1] in ("MappingPackage", "MAPPKG"):
            return c.Mapping(*(type_of(run, part, scope) for part in (result, *(sources or [result]))))
        case syntax.Name(_, "PolynomialNumberTheoryFunctions" | "PNTHEORY"):
            return c.Sparse(c.RATIONAL)
        case syntax.Name(_, name) if name in _PACKAGES:
            return c.INTEGER
    return type_of(run, node, scope)


def category_of(run: Evaluation, node: syntax.Node, scope: Scope | None) -> Category:
    found: Category = _of_kind(run, node, scope, c.CATEGORY)
    return found


def _of_kind(run: Evaluation, node: syntax.Node, scope: Scope | None, kind: Type) -> Any:
    value, word = run.value(node, scope), str(kind).lower()
    if value.type is c.Variable("Pi"):
        value = constructed(run, "Pi", (), scope)
    if value.type is kind:
        return value.raw
    if kind is c.CATEGORY and value.raw is c.TYPE:
        return Category("Type")
    if value.type is categories.CONSTRUCTOR:
        raise WrongType(f"`{value.raw.name}` is written {value.raw}.", place=node.place)
    if value.type.constructor is c.Variable and value.raw == "?":
        raise WrongType(
            "`?` may stand in a type only after `::`, or in the declaration of a variable.", place=node.place
        )
    if value.type.constructor is c.Variable:
        raise unknown_name(value.raw, word, CONSTRUCTORS if kind is c.TYPE else categories.NAMES).at(node.place)
    raise WrongType(f"a {word} is needed here, and this is of type {value.type}.", place=node.place)
