"""What is found wrong with the exports of a domain when it is defined: some are missing, or fit no signature."""

from __future__ import annotations

from bezout.errors import WrongType
from bezout.languages.axiom import syntax
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.spad.capsules import Body
from bezout.languages.axiom.spad.instances import Instance
from bezout.languages.axiom.spad.model import Signature
from bezout.languages.axiom.spad.notation import head_of
from bezout.languages.axiom.values import constructors as c

_DISPENSABLE = ("characteristic", "index", "lookup", "smaller?")
"""Without these, and without a way to print its elements, a domain can still compute."""


def check_exports(run: Evaluator, T: Instance, is_quiet: bool = False) -> None:
    own = T.capsules[0]
    missing = [op.signature for name in T.signatures for op in T.operations(name) if T.is_missing(op)]
    if T.assumes:  # The conditions of the exports and of the definitions may differ, and still agree in every case.
        nodes = (node for node in T.definition.text.nodes if isinstance(node, syntax.Define) and node.sign == "==")
        defined = {head_of(node.head).name for node in nodes}
        missing = [signature for signature in missing if signature.name not in defined]
    dispensable = [s for s in missing if s.is_standard and (s.name in _DISPENSABLE or s.types[0] is c.OUTPUT_FORM)]
    needed = [signature for signature in missing if signature not in dispensable]
    for name in own.contents.definitions:
        for local in own.local_operations(name):
            assert isinstance(local.implementation, Body)
            exports = [op.signature for op in T.operations(name) if not op.is_users]
            is_twin = name != "coerce" and any(s.types[1:] == local.signature.types[1:] for s in exports)
            if is_twin or any(signature.name == name for signature in needed):
                raise own.wrong_signature(name, local.implementation.node)
    if needed:
        first, others = needed[0], "".join(f"\n    {signature.text(T)}" for signature in needed[1:])
        remedy = "Define it after `add`." + f" These are missing too:{others}" * bool(others)
        is_near = first.place.source is T.definition.text.place.source
        raise WrongType(_lacks(T, first), remedy, first.place if is_near else T.definition.text.place)
    for signature in () if is_quiet else dispensable:
        run.advise(f"{signature.place}: {_lacks(T, signature)}")


def _lacks(T: Instance, signature: Signature) -> str:
    origin = f"which {signature.category} asks for" if signature.category else "which it exports"
    return f"{T} does not define `{signature.text(T)}`, {origin}."
