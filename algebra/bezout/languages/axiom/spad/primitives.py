"""Handing the operations of a user's domain to the engine, as the primitives that its categories ask for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from random import Random
from typing import Any, NoReturn

from flint import fmpz

from bezout.categories import AbelianMonoid, Division, Factorization, Ring
from bezout.categories.quotients import QuotientField
from bezout.categories.sets import multiple, power_by_squaring
from bezout.errors import BezoutError, DivisionByZero, NotSupported, WrongType
from bezout.languages.axiom.printing.formatting import text
from bezout.languages.axiom.runtime.evaluation import current
from bezout.languages.axiom.spad.capsules import statement
from bezout.languages.axiom.spad.model import Implementation, OwnType, Signature, own_types_in
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import same
from bezout.languages.axiom.values.types import Type, Value

Primitive = Callable[..., Any]

_PLAIN = {
    "equal": ("=", 2), "less": ("<", 2), "is_zero": ("zero?", 1), "add": ("+", 2), "negate": ("-", 1),
    "subtract": ("-", 2), "try_subtract": ("subtractIfCan", 2), "multiply": ("*", 2),
    "try_divide": ("exquo", 2), "gcd": ("gcd", 2), "factor": ("factor", 1), "is_prime": ("prime?", 1),
    "square_free": ("squareFree", 1), "euclidean_size": ("euclideanSize", 1), "divide": ("divide", 2),
    "quotient": ("quo", 2), "remainder": ("rem", 2), "size": ("size", 0),
    "derivative": ("differentiate", 1), "lcm": ("lcm", 2), "is_unit": ("unit?", 1), "ratio": ("/", 2),
    "larger": ("max", 2), "smaller": ("min", 2),
    "are_associates": ("associates?", 2), "extended_gcd": ("extendedEuclidean", 2),
}  # fmt: skip
"""The engine's operations on so many elements that are just an export under another name."""

_LONGEST_SUM_OF_ONES = 256
_ATTEMPTS = 20
_DEPTH_OF_ENGINE = 4
"""A call that comes through the engine takes room on the machine's stack, and so counts as this many more."""
_MAKERS = ("monomial", "construct", "coerce")


def primitive(T: OwnType, name: str) -> Primitive | None:
    """None leaves it to the categories."""
    if name in ("zero", "one"):
        return partial(_constant, T, str(int(name == "one")))
    if name not in _PLAIN:
        return _COMPOSED[name](T)
    export, count = _PLAIN[name]
    if name == "equal":
        return _raw(T, export, T, T) or partial(_lacking, T, export)
    is_known = name != "size" or any(category.name == "Finite" for category in T.categories)
    return _raw(T, export, *[T] * count) if is_known else None


def _lacking(T: OwnType, name: str, *arguments: object) -> None:
    raise WrongType(f"{T} does not define `{name}`.")


def _constant(T: OwnType, name: str) -> Any:
    if (value := T.constant(name)) is None:
        raise WrongType(f"the `{name}` of {T} is needed to compute itself.")
    return value.raw


def _raw(T: OwnType, name: str, *parameters: Type, result: Type | None = None) -> Primitive | None:
    """The user's operation on raw values, with a result in the engine's form."""
    for operation in T.operations(name):
        types, run = operation.signature.types, operation.implementation
        if run and operation.is_users and types[1:] == parameters and result in (None, types[0]):
            return partial(_call, run, parameters)
    return None


def _call(run: Implementation, types: Sequence[Type], *arguments: Any) -> Any:
    if (outer := current.get()) is None:
        with statement():
            return _call(run, types, *arguments)
    outer.depth += _DEPTH_OF_ENGINE
    try:
        value = run([Value(T, fmpz(a) if T in c.INTEGERS else a) for T, a in zip(types, arguments, strict=True)])
    finally:
        outer.depth -= _DEPTH_OF_ENGINE
    T, a = value.type, value.raw
    if T.constructor is c.Union:
        return None if T.arguments[a[0]] == c.FAILED else a[1]
    if T.constructor is c.Record:
        return Division(*a) if len(a) == 2 else tuple(a)
    if T.constructor is c.Factored:
        return Factorization(a.unit, a.factors)
    return int(a) if T in c.INTEGERS else a


def _with_count(T: OwnType, name: str, place: int) -> Primitive | None:
    """n*a or a^n, by the user's operation if that takes this n."""
    ways = [(U, _raw(T, name, *((U, T) if place == 0 else (T, U)))) for U in c.INTEGERS]

    def operation(*arguments: Any) -> Any:
        n, a = arguments[place], arguments[1 - place]
        if own := next((way for U, way in ways if way and (U is c.INTEGER or n >= U.domain.least)), None):
            return own(*arguments)
        if name == "*":
            return multiple(T.domain, n, a)
        return T.domain.one if n == 0 else a * power_by_squaring(a, n - 1, None, _times, None) if n > 1 else a

    return operation


def _times(a: Any, b: Any) -> Any:
    """None stands for the empty product, which a semigroup lacks."""
    return b if a is None else a if b is None else a * b


def _inverse(T: OwnType) -> Primitive | None:
    """In a ring, 0 has none."""
    own = _raw(T, "inv", T)
    return own if own is None or not isinstance(T.domain, Ring) else lambda a: own(a or _by_zero())


def _by_zero() -> NoReturn:
    raise DivisionByZero


def _reciprocal(T: OwnType) -> Primitive | None:
    if own := _raw(T, "recip", T):
        return own
    if "DivisionRing" not in T.domain.claims:
        return None
    quotient = _raw(T, "/", T, T)
    inverse = _raw(T, "inv", T) or (quotient and partial(quotient, T.domain.one))
    return inverse and (lambda a: inverse(a) if a else None)


def _leading_unit(T: OwnType) -> Primitive | None:
    if split := _raw(T, "unitNormal", T):
        return lambda a: split(a)[0] if a else T.domain.one
    canonical = _raw(T, "unitCanonical", T)
    return canonical and (lambda a: T.domain.exact_quotient(a, canonical(a)) if a else T.domain.one)


def _characteristic(T: OwnType) -> Primitive | None:
    """Without a definition, the engine goes by the sums of ones that it can afford. The user is never told that."""

    def searched() -> int:
        total = T.domain.one
        for n in range(1, min(T.domain.size or _LONGEST_SUM_OF_ONES, _LONGEST_SUM_OF_ONES**2) + 1):
            if not total:
                return n
            total += T.domain.one
        return 0

    return (_raw(T, "characteristic") or searched) if isinstance(T.domain, Ring) else None


def _numbering(T: OwnType, is_lookup: bool) -> Primitive | None:
    """The engine counts from 0, which is the number of the zero."""
    index, lookup, D = _raw(T, "index", c.PI), _raw(T, "lookup", T), T.domain
    if not (index and lookup and D.size):
        return None
    shift = lookup(D.zero) if isinstance(D, AbelianMonoid) else D.size
    if is_lookup:
        return lambda a: (lookup(a) - shift) % D.size
    return lambda k: index((k + shift - 1) % D.size + 1)


def _scalars(T: OwnType) -> dict[Any, Primitive]:
    rings = [category.over[0] for category in T.categories if category.name == "LeftModule"]
    return {R.domain: action for R in rings if (action := _raw(T, "*", R, T))}


def _terms(T: OwnType) -> Primitive:
    degree, lead, rest = (_needed(T, name, T) for name in ("degree", "leadingCoefficient", "reductum"))

    def terms(f: Any) -> Iterator[tuple[int, Any]]:
        while f:
            yield degree(f), _in_ring(T, lead(f))
            f = rest(f)

    return lambda f: list(terms(f))


def _fraction(own: Primitive, n: Any, d: Any) -> Any:
    return own(n, d or _by_zero())


def _in_ring(T: OwnType, r: Any) -> Any:
    return fmpz(r) if T.base is c.INTEGER else r


def _needed(T: OwnType, name: str, *parameters: Type) -> Primitive:
    return _raw(T, name, *parameters) or partial(_lacking, T, name)


def _irreducible_factors(T: OwnType) -> Primitive | None:
    S = c.Sparse(T)
    if not (own := _raw(T, "factorPolynomial", S)):
        return None
    return lambda ring, f: [
        ring.mapped(S.domain, p, same) for p, _ in own(S.domain.mapped(ring, f, same)).factors if S.domain.degree(p) > 0
    ]


def _random(T: OwnType) -> Primitive:
    """By `random`, by `index`, or else by the exports that make an element from values of other types."""
    own, index = _raw(T, "random"), _raw(T, "index", c.PI)
    signatures = [s for group in T.signatures.values() for s in group if s.types[0] is T]
    signatures = [s for s in signatures if not s.is_standard or (s.name in _MAKERS and s.types[1:] != (c.INTEGER,))]
    signatures = [s for s in signatures if _raw(T, s.name, *s.types[1:], result=T)]
    makers = [s for s in signatures if all(U is T or _can_draw(U, T) for U in s.types[1:])]
    leaves = [s for s in makers if T not in s.types[1:]]
    has_only_integers = isinstance(T.domain, Ring) and all(T in s.types[1:] for s in signatures)

    def made(rng: Random, depth: int) -> Any:
        signature = rng.choice(makers if depth else leaves)
        arguments = [made(rng, depth - 1) if U is T else _drawn(U, rng) for U in signature.types[1:]]
        make = _raw(T, signature.name, *signature.types[1:], result=T)
        return make and make(*arguments)

    def draw(rng: Random) -> Any:
        if own:
            return _seeded(own, rng)
        if index and T.domain.size:
            return index(rng.randint(1, T.domain.size))
        if isinstance(T.domain, QuotientField):
            return T.domain.fraction(_drawn(T.base, rng), _drawn(T.base, rng) or T.base.domain.one)
        if has_only_integers:
            return T.domain.from_int(rng.randint(-9, 9))
        for _ in range(_ATTEMPTS if leaves else 0):
            with suppress(BezoutError):
                if isinstance(T.domain, Ring) and not all(s.types[1:] for s in leaves):
                    return made(rng, 0) * made(rng, 0) + T.domain.from_int(rng.randint(-2, 2)) * made(rng, 0)
                return made(rng, rng.choice((0, 0, 1, 2)))
        raise NotSupported(f"no elements of {T} can be drawn.", "Export random : () -> %, or give a list of elements.")

    return draw


def _can_draw(U: Type, T: OwnType) -> bool:
    if U.constructor is c.List:
        return _can_draw(U.base, T)
    return T not in own_types_in(U) and (
        c.is_ring(U) or U in (*c.INTEGERS, c.BOOLEAN, c.SYMBOL) or isinstance(U, OwnType)
    )


def _drawn(U: Type, rng: Random) -> Any:
    if U.constructor is c.List:
        return c.collected(U, [_drawn(U.base, rng) for _ in range(rng.randint(0, 4))])
    return fmpz(rng.randint(getattr(U.domain, "least", -6), 6)) if U in c.INTEGERS else U.domain.random(rng)


def _seeded(draw: Primitive, rng: Random) -> Any:
    """The session's own random numbers stay as they are."""
    with statement() as run:
        draws, run.state.draws = run.state.draws, rng.getrandbits(31)
        try:
            return draw()
        finally:
            run.state.draws = draws


_COMPOSED: dict[str, Callable[[OwnType], Primitive | None]] = {
    "times": lambda T: _with_count(T, "*", 0),
    "power": lambda T: _with_count(T, "^", 1),
    "inverse": _inverse,
    "reciprocal": _reciprocal,
    "leading_unit": _leading_unit,
    "characteristic": _characteristic,
    "from_int": lambda T: _raw(T, "coerce", c.INTEGER, result=T),
    "element": lambda T: _numbering(T, False),
    "index_of": lambda T: _numbering(T, True),
    "scalars": lambda T: lambda: list(_scalars(T)),
    "scale": lambda T: lambda ring, r, a: _scalars(T)[ring](r, a),
    "terms": _terms,
    "monomial": lambda T: _needed(T, "monomial", T.base, c.NNI),
    "fraction": lambda T: partial(_fraction, _needed(T, "/", T.base, T.base)),
    "parts": lambda T: lambda a: tuple(_in_ring(T, _needed(T, name, T)(a)) for name in ("numer", "denom")),
    "irreducible_factors": _irreducible_factors,
    "random": _random,
    "written": lambda T: lambda a: text(Value(T, a)),
}


def derivation(T: OwnType, signature: Signature) -> Implementation | None:
    """What the engine derives for a domain, and the built-in of that name does only for a ring."""
    kinds = tuple("n" if U in c.INTEGERS else "%" if U is T else "" for U in signature.types[1:])
    result = signature.types[0]
    match signature.name, kinds:
        case "*", ("n", "%"):
            return lambda given: Value(T, T.domain.times(int(given[0].raw), given[1].raw))
        case "^", ("%", "n"):
            return lambda given: Value(T, T.domain.power(given[0].raw, int(given[1].raw)))
        case "differentiate", ("%",):
            return lambda given: Value(T, T.domain.derivative(given[0].raw))
        case "recip", ("%",):
            return lambda given: Value(
                result, (1, "failed") if (b := T.domain.reciprocal(given[0].raw)) is None else (0, b)
            )
    return None
