"""What is said when no signature of a built-in fits its arguments."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.domains import ZZ
from bezout.errors import BezoutError, NotSupported, WrongType
from bezout.languages.axiom.runtime.overloads import Builtin
from bezout.languages.axiom.runtime.unknown import CALCULUS
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.inference import as_ring, join_all
from bezout.languages.axiom.values.types import Type


def mismatch(entry: Builtin, types: Sequence[Type], package: Type | None) -> BezoutError:
    name, overloads = entry.name, entry.overloads
    given = " and ".join(map(str, types[:6])) or "no arguments"
    message = f"`{name}` does not apply to {given}{f' in {package}' if package else ''}"
    if name in ("sqrt", "nthRoot", "^") and types and c.has_variables(types[-(name == "^")]):
        return NotSupported(f"{message}: an Expression has roots and powers of %e, but no other powers.")
    if name in CALCULUS and len(types) == 1 and all(overload.is_special for overload in overloads):
        return NotSupported(
            f"{message}: exact values belong to calculus, which is out of Bezout's scope.", "It takes a Float."
        )
    for overload in overloads:
        parameters = overload.patterns[0]
        if len(parameters) != len(types) or not overload.category:
            continue
        suggested = [pattern.suggestions(T) for pattern, T in zip(parameters, types, strict=True)]
        D = package or join_all(T for group in suggested for T in group or ())
        if D is c.NONE and not parameters:
            return WrongType(f"`{name}` needs to be told its type.", f"Example: {entry.example}")
        if None not in suggested and D and D is not c.NONE and not overload.admits(as_ring(D)):
            remedy = prime_field_remedy(D) or (_REMEDIES.get(overload.category, "") if c.has_variables(D) else "")
            return WrongType(f"{message}: {as_ring(D)} does not have {overload.category}.", remedy)
    telling = [each for each in overloads if {part.name for part in each.patterns[0]} - {"Value", "Values"}]
    usages = "".join(dict.fromkeys(f"\n    {overload.usage(name)}" for overload in telling))
    return WrongType(f"{message}.", f"It takes:{usages}" if telling else f"`)help {name}` says what it takes.")


def prime_field_remedy(T: Type) -> str:
    for level in T.tower():
        if level.constructor is c.IntegerMod and ZZ.is_prime(ZZ.from_int(p := level.domain.characteristic)):
            return f"{level} is only a ring, although {p} is a prime. The field is PF({p})."
    return ""


_REMEDIES = {
    "EuclideanDomain": "Polynomials are Euclidean in one variable over a field. Convert them: p :: UP(x, FRAC INT)",
    "UnivariatePolynomialCategory": "Name the variable, or convert the polynomial: p :: UP(x, INT)",
}
