"""Reading a category for a type: its ancestors, its signatures and its defaults."""

from __future__ import annotations

from bezout.categories import ATTRIBUTES
from bezout.categories.hierarchy import CATEGORIES
from bezout.errors import NotSupported, Place, WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.state import Binding
from bezout.languages.axiom.runtime.type_expressions import category_of
from bezout.languages.axiom.spad.capsules import Capsule, signature_of
from bezout.languages.axiom.spad.model import OwnType
from bezout.languages.axiom.spad.notation import name_of, statements_in
from bezout.languages.axiom.spad.standard import STANDARD, statements
from bezout.languages.axiom.spad.structured import Standard
from bezout.languages.axiom.syntax import Node
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.categories import PARAMETERS, PROPERTIES, Category
from bezout.languages.axiom.values.types import Value


def read_exports(owner: OwnType, names: dict[str, Binding], node: Node, is_claim: bool = True) -> list[Capsule]:
    """Fill in the owner's categories and signatures, and give the defaults, with descendants before ancestors.

    A condition may ask what % has, so the reading is repeated until it finds no more.
    """
    while True:
        reader, count, owner.signatures = _Reader(owner, is_claim), len(owner.categories), {}
        reader.read(Capsule(owner, names), node, None)
        if not reader.has_conditions or len(owner.categories) == count:
            return reader.defaults[::-1]


class _Reader:
    def __init__(self, owner: OwnType, is_claim: bool) -> None:
        self._owner, self._is_claim = owner, is_claim
        self._seen: set[Category] = set()
        self.defaults: list[Capsule] = []
        self.has_conditions = False

    def read(self, capsule: Capsule, node: Node | None, origin: Category | None, place: Place | None = None) -> None:
        """`place` is that of the user's text, while one of Bezout's categories is read."""
        match node:
            case None | syntax.Block(_, ()) | syntax.Tuple(_, ()):
                pass
            case syntax.Block(_, parts) | syntax.Tuple(_, parts) | syntax.Apply(_, syntax.Name(_, "Join"), parts):
                for part in parts:
                    self.read(capsule, part, origin, place)
            case syntax.With(_, base, exports):
                self.read(capsule, base, origin)
                self.read(capsule, exports, origin)
            case syntax.Add(_, category, definitions):
                self.read(capsule, category, origin)
                self.defaults.append(Capsule(self._owner, capsule.names, definitions))
            case syntax.If(_, condition, then, otherwise):
                self.has_conditions = True
                self.read(capsule, then if capsule.holds(condition) else otherwise, origin, place)
            case syntax.Declare():
                self._declare(capsule, node, origin, place, is_derived=False)
            case _:
                self._include(capsule.evaluated(category_of, node), place or node.place)

    def _declare(
        self, capsule: Capsule, node: Node, origin: Category | None, place: Place | None, is_derived: bool
    ) -> None:
        assert isinstance(node, syntax.Declare)
        for name in map(name_of, syntax.items_of(node.subject)):
            facts = {"category": origin, "is_standard": place is not None, "is_derived": is_derived}
            signature = signature_of(capsule, name, node.type, **facts)
            signature.place = place or node.place
            self._owner.signatures.setdefault(name, []).append(signature)

    def _include(self, category: Category, place: Place) -> None:
        if category in self._seen:
            return
        self._seen.add(category)
        if category.name == "Join":
            for part in category.over:
                self._include(part, place)
            return
        self._owner.categories[category] = None
        if definition := category.definition:
            self.read(Capsule(self._owner, definition.names_for(category.over)), definition.text.exports, category)
        elif category.name not in ATTRIBUTES and category.name not in PROPERTIES:
            if category.name not in STANDARD and self._is_claim:
                raise NotSupported(f"a domain of your own cannot have {category.name}.", place=place)
            if len(category.over) != (count := PARAMETERS.get(category.name, 0)) and category.name in STANDARD:
                raise WrongType(f"{category.name} takes {count} argument{'s' * (count != 1)} here.", place=place)
            self._include_standard(category, STANDARD.get(category.name, Standard()), place)

    def _include_standard(self, category: Category, standard: Standard, place: Place) -> None:
        names = {name: Binding(None, Value(c.TYPE, T)) for name, T in zip("RST", category.over, strict=False)}
        capsule = Capsule(self._owner, names)
        for parent in CATEGORIES[category.name].parents if category.name in CATEGORIES else ():
            self._include(Category(parent), place)
        for node in statements(standard.parents):
            self.read(capsule, node, category, place)
        if self._owner in category.over:  # A ring is a module over itself by its own product.
            return
        for is_derived, text in enumerate((standard.required, standard.derived)):
            self.has_conditions |= "% has" in text
            for node in statements_in(syntax.Block(place, statements(text)), capsule.holds):
                self._declare(capsule, node, category, place, bool(is_derived))
        for kind, text in ((StandardDefaults, standard.defaults), (Capsule, standard.primitives)):
            if text:
                self.defaults.append(kind(self._owner, names, syntax.Block(place, statements(text))))


class StandardDefaults(Capsule):
    """Bezout's own, which the engine does not take for primitives."""


def exported_names(nodes: list[Node]) -> dict[str, list[Node]]:
    """The types that stand after each name in a `with` among these nodes, under whatever condition."""
    found: dict[str, list[Node]] = {}
    waiting = [node.exports for node in nodes if isinstance(node, syntax.With)]
    for node in (node for part in waiting for node in statements_in(part)):
        if isinstance(node, syntax.If):
            waiting += filter(None, (node.then, node.otherwise))
        elif isinstance(node, syntax.Declare):
            for name in map(name_of, syntax.items_of(node.subject)):
                found.setdefault(name, []).append(node.type)
    return found
