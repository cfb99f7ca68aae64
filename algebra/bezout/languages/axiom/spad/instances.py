"""A domain or a package of the user's, for given arguments."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from bezout.categories import LeftModule, SetCategory
from bezout.categories.hierarchy import CATEGORIES
from bezout.domains.supplied import supplied_domain
from bezout.errors import WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.dispatch import BUILTINS, apply_builtin, may_take
from bezout.languages.axiom.runtime.evaluation import current
from bezout.languages.axiom.spad.capsules import Capsule, statement
from bezout.languages.axiom.spad.exports import StandardDefaults, read_exports
from bezout.languages.axiom.spad.fitting import Cost, cost, fitted
from bezout.languages.axiom.spad.formal import Formal, is_formal
from bezout.languages.axiom.spad.model import Implementation, Operation, OwnType, Signature, mirrors, types_in
from bezout.languages.axiom.spad.primitives import derivation, primitive
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import Category, has
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, convert, converter
from bezout.languages.axiom.values.inference import contains
from bezout.languages.axiom.values.types import Type, Value


class Instance(OwnType):
    def __init__(self, definition: Any, arguments: tuple[Any, ...], assumes: bool = False) -> None:
        self.constructor = self.definition = definition
        self.arguments, self.assumes, self.domain = arguments, assumes, None
        self.is_formal = any(isinstance(argument, Type) and is_formal(argument) for argument in arguments)
        self.categories, self.signatures = {}, {}
        self.capsules: list[Capsule] = []
        """Its own, and then the defaults of its categories."""
        self.is_checked = False
        self.found = {}
        self._constants: dict[str, tuple[Value, frozenset[str]] | None] = {}

    def build(self) -> None:
        """Apart from `__init__`, since the text may name the very type that it defines."""
        text, names = self.definition.text, self.definition.names_for(self.arguments)
        own = Capsule(self, names, text.body.capsule if isinstance(text.body, syntax.Add) else None)
        own.parent_node = text.body.parent if isinstance(text.body, syntax.Add) else text.body
        self.capsules = [own, *read_exports(self, names, text.exports)]
        self.found.clear()
        claimed = [category.name for category in self.categories if not category.definition]
        classes = {SetCategory, *(CATEGORIES[name].kind for name in claimed if name in CATEGORIES)} - {None}
        classes |= {LeftModule} if "LeftModule" in claimed else set()
        base = None if self.is_formal or not self.ring_below else self.ring_below.domain
        self.domain = supplied_domain(classes, partial(primitive, self), frozenset(claimed), base)  # type: ignore[arg-type]
        self.domain.recipe = _domain_of, (self,)

    @property
    def ring_below(self) -> Type | None:
        """The ring whose polynomials or fractions it claims to be."""
        kinds = ("UnivariatePolynomialCategory", "QuotientFieldCategory")
        return next((each.over[0] for each in self.categories if each.name in kinds and not each.definition), None)

    def __reduce__(self) -> tuple[Callable[..., Type], tuple[Any, ...]]:
        return self.definition, self.arguments

    def __str__(self) -> str:
        run = current.get()
        return "earlier " * bool(run and self.definition.key in run.state.replaced) + super().__str__()

    __repr__ = __str__

    def operations(self, name: str) -> list[Operation]:
        if self.domain is None:  # Its categories are still being read.
            return []
        if name not in self.found:
            groups: dict[tuple[Type, ...], list[Signature]] = {}
            for signature in self.signatures.get(name, ()):
                groups.setdefault(signature.types, []).append(signature)
            self.found[name] = list(map(self._operation, groups.values()))
        return self.found[name]

    def _operation(self, alike: list[Signature]) -> Operation:
        """From the domain's own definitions, else its parent's, else the defaults."""
        signature = max(alike, key=lambda each: (each.is_standard, each.is_derived))
        for capsule in self.capsules:
            body = next(
                (body for body in capsule.bodies(signature.name) if body.signature.types == signature.types), None
            )
            if found := body or (capsule.parent and self._inherited(capsule, capsule.parent, alike)):
                return Operation(signature, found, not isinstance(capsule, StandardDefaults))
        if signature.is_derived or signature.types == (c.OUTPUT_FORM, self):
            return Operation(signature, derivation(self, signature), is_users=False)
        if signature.name == "inv" and has(self, Category("Field")):
            return Operation(signature, None, is_users=False)
        return Operation(signature, partial(self._undefined, signature), is_users=False)

    def _undefined(self, signature: Signature, arguments: Sequence[Value]) -> Value:
        raise WrongType(f"{self} does not define `{signature.text(self)}`.")

    def is_missing(self, operation: Operation) -> bool:
        signature = operation.signature
        if operation.is_users or signature.is_derived:
            return False
        if signature.name == "inv" and has(self, Category("Field")):
            return not any(other.is_users for name in ("recip", "/") for other in self.operations(name))
        return True

    def _inherited(self, capsule: Capsule, parent: Type, alike: list[Signature]) -> Implementation | None:
        name, types = alike[0].name, alike[0].types
        if isinstance(parent, Formal):
            return partial(self._undefined, alike[0])
        if isinstance(parent, OwnType):
            for operation in parent.operations(name):
                theirs, run = operation.signature.types, operation.implementation
                is_same = len(theirs) == len(types) and all(map(partial(_mirrored, self, parent), types, theirs))
                is_default = getattr(run, "capsule", None) in parent.capsules[1:]  # type: ignore[attr-defined]
                if is_same and run and operation.is_users and not is_default:
                    return partial(_through_parent, capsule, run, theirs, types[0])
            return None
        theirs = tuple(_with_parent(T, self, parent) for T in types)
        if any(s.is_standard and s.category and has(parent, s.category) for s in alike):
            is_there = name in BUILTINS or name in "01"
        else:
            results = may_take(name, theirs[1:]) or []
            is_own = not any(s.is_standard for s in alike)
            is_there = bool(results) if is_own else theirs[0] in results and not any(s.is_derived for s in alike)
        run = partial(_of_builtin_parent, name, parent, theirs[0])
        return partial(_through_parent, capsule, run, theirs, types[0]) if is_there else None

    def constant(self, name: str) -> Value | None:
        with statement() as run:
            if name not in self._constants:
                found = (op.implementation for op in self.operations(name) if op.signature.types == (self,))
                if not (make := next(found, None)):
                    return None
                self._constants[name], outer, run.uses = None, run.uses, set()
                try:
                    self._constants[name] = make(()), frozenset(run.uses)
                finally:
                    run.uses = outer
                    if self._constants[name] is None:
                        del self._constants[name]
            if (known := self._constants[name]) is None:
                return None
            run.uses |= known[1]
            return known[0]

    def _ways(self, names: Sequence[str]) -> list[tuple[Type, Type, Implementation]]:
        """The exports of these names that take one argument: its type, that of the result, and the code."""
        operations = (operation for name in names for operation in self.operations(name))
        return [
            (types[1], types[0], operation.implementation)
            for operation in operations
            if len(types := operation.signature.types) == 2 and operation.implementation
        ]

    def embeds(self, S: Type) -> bool:
        return any(T is self and contains(U, S) for U, T, _ in self._ways(["coerce"]))

    def own_conversion(self, S: Type, T: Type) -> Converter | None:
        if T is self:
            if S in c.INTEGERS and c.is_ring(self):
                return None
            ways = [
                (cost(None, S, U), U, run) for U, R, run in self._ways(("coerce", "convert", "construct")) if R is T
            ]
            way = min((way for way in ways if way[0] < Cost.DOUBTFUL), key=lambda way: way[0], default=None)
            into = way and partial(_converted, S, way[1], way[2], T)
            return partial(self._from_integer, into) if S in c.INTEGERS else into
        if self in types_in(T) or contains(T, self):
            return None
        for U, R, run in self._ways(("coerce", "convert", "retractIfCan")):
            if U is self and (R is T or (R.constructor is c.Union and R.arguments[0] is T)):
                return partial(_converted, S, U, run, T)
        coercions = (way for way in self._ways(["coerce"]) if way[0] is self and contains(T, way[1]))
        return next((partial(_converted, S, S, run, T) for _, _, run in coercions), None)

    def _from_integer(self, coerce: Converter | None, n: Any) -> Any:
        if n in (0, 1) and (constant := self.constant(str(n))):
            return constant.raw
        if coerce is None:
            raise Inconvertible
        return coerce(n)


def _converted(S: Type, U: Type, run: Implementation, T: Type, a: Any) -> Any:
    value = run([Value(U, converter(S, U)(a))])
    return converter(value.type, T)(value.raw)


def _domain_of(T: Type) -> Any:
    return T.domain


def _mirrored(child: Type, parent: Type, T: Type, S: Type) -> bool:
    return mirrors(T, S, child, parent)


def _with_parent(T: Any, child: Type, parent: Type) -> Any:
    if child not in types_in(T):
        return T
    if not isinstance(T, Type):
        return T._replace(type=_with_parent(T.type, child, parent))
    return parent if T is child else T.constructor(*(_with_parent(part, child, parent) for part in T.arguments))


def _through_parent(
    capsule: Capsule, run: Implementation, types: Sequence[Type], result: Type, arguments: Sequence[Value]
) -> Value:
    given = [fitted(capsule, argument, T) for argument, T in zip(arguments, types[1:], strict=True)]
    return fitted(capsule, run(given), result)


def _of_builtin_parent(name: str, parent: Type, result: Type, arguments: Sequence[Value]) -> Value:
    if name in "01":
        return convert(c.integer(int(name)), parent)
    with statement() as run:
        is_told = any(parent in types_in(argument.type) for argument in arguments) or name == "coerce"
        return convert(apply_builtin(run, name, arguments, None if is_told else parent, result), result)
