"""Irreducible, primitive and normal polynomials over a finite field, which is named as in `$FFPOLY(PF 5)`."""

from __future__ import annotations

from random import Random
from typing import Any

from bezout import limits
from bezout.domains.extensions import finite_fields
from bezout.errors import WrongType
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.polynomial_types import Package
from bezout.languages.axiom.values.types import Type, Value

_FINITE, _P = "FiniteFieldCategory", "SparseUnivariatePolynomial D"
_KINDS = {"Irreducible": (False, False), "Primitive": (True, False), "Normal": (False, True)}
_KINDS |= dict.fromkeys(("NormalPrimitive", "PrimitiveNormal"), (True, True))


Roots = Package("FiniteFieldPolynomialPackage2 FFPOLY2", f"{_FINITE} {_FINITE}", doc="Roots in a finite field.")


def _engine() -> Any:
    from bezout.domains.extensions import field_polynomials

    return field_polynomials


@builtin("createIrreduciblePoly", f"PositiveInteger -> {_P}", _FINITE, "createIrreduciblePoly(4)$FFPOLY(PF 2)")
def irreducible(D: Any, n: int) -> Any:
    """The first monic irreducible polynomial of this degree."""
    return finite_fields.first_irreducible(D, n)


@builtin("createPrimitivePoly", f"PositiveInteger -> {_P}", _FINITE, "createPrimitivePoly(2)$FFPOLY(PF 7)")
def primitive(D: Any, n: int) -> Any:
    """The first one whose root generates all units of the extension."""
    return finite_fields.first_primitive(D, n)


@builtin("createNormalPoly", f"PositiveInteger -> {_P}", _FINITE, "createNormalPoly(4)$FFPOLY(PF 3)")
def normal(D: Any, n: int) -> Any:
    """The first irreducible polynomial of this degree whose roots are a basis, and add up to 1."""
    return _engine().first_normal(D, n)


@builtin("createNormalPrimitivePoly", f"PositiveInteger -> {_P}", _FINITE, "createNormalPrimitivePoly(3)$PF 5")
@builtin("createPrimitiveNormalPoly", f"PositiveInteger -> {_P}", _FINITE, "createPrimitiveNormalPoly(3)$PF 5")
def normal_and_primitive(D: Any, n: int) -> Any:
    """A polynomial of this degree that is both normal and primitive."""
    return _engine().first_normal(D, n, primitive=True)


@builtin("primitive?", f"{_P} -> Boolean", _FINITE)
def is_primitive(D: Any, f: Any) -> Any:
    """Of a polynomial, whether it is monic and irreducible, and its root is primitive."""
    return _engine().qualifies(D, f, primitive=True)


@builtin("normal?", f"{_P} -> Boolean", _FINITE)
def is_normal(D: Any, f: Any) -> Any:
    """Of a polynomial, whether it is monic and irreducible, and its roots are a basis."""
    return _engine().qualifies(D, f, normal=True)


def _declare_next(kind: str, flags: tuple[bool, bool]) -> None:
    def following(D: Any, f: Any) -> Any:
        return _engine().following(D, f, *flags)

    first = " and ".join(
        ["the constant term"] * flags[0] + ["the second coefficient"] * flags[1] + ["the number of terms"]
    )
    following.__doc__ = f"The next such polynomial of this degree: by {first}, then by exponents and coefficients."
    example = f"next{kind}Poly(create{kind}Poly(3)$FFPOLY(PF 3))"
    builtin(f"next{kind}Poly", f'{_P} -> Union({_P}, "failed")', _FINITE, example)(following)


def _declare_count(kind: str) -> None:
    def count(D: Any, n: int) -> Any:
        return getattr(_engine(), f"count_{kind.lower()}")(D, n)

    count.__doc__ = f"The number of monic {kind.lower()} polynomials of this degree."
    builtin(f"numberOf{kind}Poly", "PositiveInteger -> PositiveInteger", _FINITE, f"numberOf{kind}Poly(4)$PF 3")(count)


def _declare_order(name: str, kind: str) -> None:
    def is_smaller(D: Any, f: Any, g: Any) -> Any:
        return _engine().rank(D, f, *_KINDS[kind]) < _engine().rank(D, g, *_KINDS[kind])

    is_smaller.__doc__ = f"Whether the first polynomial comes before the second in the order of `next{kind}Poly`."
    example = f"{name}(createPrimitivePoly(3)$PF 3, createNormalPoly(3)$PF 3)"
    builtin(name, f"({_P}, {_P}) -> Boolean", _FINITE, example)(is_smaller)


for _kind, _flags in _KINDS.items():
    _declare_next(_kind, _flags)
for _kind in ("Irreducible", "Primitive", "Normal"):
    _declare_count(_kind)
for _prefix, _kind in zip(("", "c", "n", "cn"), _KINDS, strict=False):
    _declare_order(f"{_prefix}lexSmaller?", _kind)


@builtin("random", f"PositiveInteger -> {_P}", _FINITE)
@builtin("random", f"(PositiveInteger, PositiveInteger) -> {_P}", _FINITE)
def random_monic(run: Evaluator, T: Type, low: int, high: int | None = None) -> Any:
    """Over a finite field, a monic polynomial of this degree, or of one between these two."""
    run.state.draws += 1
    K, rng = T.domain, Random(run.state.draws)
    n = rng.randint(*sorted((low, high or low)))
    limits.check_entries(n)
    return c.Sparse(T).domain.from_terms([(n, K.one), *((k, K.element(rng.randrange(K.size))) for k in range(n))])


@builtin("leastAffineMultiple", f"{_P} -> {_P}", _FINITE, "leastAffineMultiple(createNormalPoly(3)$PF 2)")
def affine_multiple(D: Any, f: Any) -> Any:
    """The least monic multiple that is a constant plus a combination of x, x^q, x^(q^2), ..."""
    from bezout.linear.field_bases import least_affine_multiple

    return least_affine_multiple(D, f)


@builtin("reducedQPowers", f"{_P} -> Vector {_P}", _FINITE, "reducedQPowers(createNormalPoly(3)$PF 2)")
def reduced_powers(T: Type, f: Any) -> Any:
    """x, x^q, x^(q^2), ... modulo a polynomial, as many as its degree."""
    return _engine().q_powers(T.domain, f, c.Sparse(T).domain.degree(f))


@builtin(
    "rootOfIrreduciblePoly",
    "Value -> Value",
    example="rootOfIrreduciblePoly(createNormalPoly(2)$PF 3)$FFPOLY2(FF(3, 4), PF 3)",
)
def root_in_field(target: Type | None, f: Value) -> Value:
    """A root in a finite field of a polynomial over the field below."""
    from bezout.domains.extensions.field_structure import root_in

    L = target.base if target and target.constructor is Roots else target
    if L is None or not getattr(L.domain, "size", None) or not hasattr(L.domain, "inverse"):
        raise WrongType("the field of the root must be named, as in `$FFPOLY2(FF(3, 4), PF 3)`.")
    return Value(L, root_in(L.domain, convert(f, c.Sparse(L.base)).raw))
