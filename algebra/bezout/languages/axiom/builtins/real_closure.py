"""Real algebraic numbers, and the exact solutions of a system with finitely many."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from flint import fmpq

from bezout.domains import QQ
from bezout.domains.extensions.algebraic import Algebraic
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.builtins.triangular_systems import finite_system
from bezout.languages.axiom.runtime.dispatch import F, builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import Converter, Inconvertible, convert, converter, same
from bezout.languages.axiom.values.rings import names_in, polynomials_in
from bezout.languages.axiom.values.types import Constructor, Field, Type, Value

_R, _ROOT = "RealClosure Fraction Integer", "sqrt(2)$RECLOS(FRAC INT)"
_SYSTEM = "[x^2 + y^2 - 3, x*y - 1]"


def _numbers(base: object) -> Any:
    from bezout.domains.extensions.real_algebraic import REAL_AN

    if base is not QQ:
        raise NotSupported("only RealClosure(Fraction(Integer)) is supported.")
    return REAL_AN


class _RealClosure(Constructor):
    def contains(self, T: Type, S: Type) -> bool | None:
        return True if S.constructor is self and T is c.ALGEBRAIC else None

    def join(self, S: Type, T: Type) -> Type | None:
        return c.FLOAT if c.FLOAT in (S, T) else None

    def converter(self, S: Type, T: Type) -> Converter | None:
        if S is c.ALGEBRAIC:
            return _real
        is_number = S.constructor is self and not any(level is S for level in T.tower())
        return (same if T is c.ALGEBRAIC else converter(c.ALGEBRAIC, T)) if is_number else None


def _real(a: Algebraic) -> Algebraic:
    if not all(root.number.is_known_real for root in a.tower):
        raise Inconvertible
    return a


Reals = _RealClosure("RealClosure RECLOS", "Field", _numbers, "The real algebraic numbers, which are ordered.")


def _reals() -> Type:
    return Reals(c.RATIONAL)


@builtin("sqrt", "Value -> Value", special=True)
@builtin("sqrt nthRoot", "(Value, PositiveInteger) -> Value", special=True)
def real_radical(target: Type | None, a: Value, n: int = 2) -> Value | Declined:
    """In RealClosure, the real root that is not negative, or of an odd index the only real one."""
    if Reals not in (a.type.constructor, target and target.constructor):
        return DECLINED
    return Value(_reals(), _reals().domain.radical(convert(a, _reals()).raw, n))


@builtin("allRootsOf", "Value -> Value", example="allRootsOf(x^3 - 3*x + 1)")
def real_roots(target: Type | None, f: Value) -> Value:
    """The distinct real roots of a polynomial, exactly and in increasing order."""
    names = names_in(given := polynomials_in([f]))
    if len(given) != 1 or len(names) > 1 or given[0].type.domain.characteristic:
        raise BadValue("one polynomial is needed here, in one variable and with real coefficients.")
    ring = c.Univariate(names[0] if names else "x", _reals())
    return Value(c.List(_reals()), Chain(_reals().domain.roots(ring.domain.terms(convert(given[0], ring).raw))))


@builtin("rootOf", f'(Value, PositiveInteger) -> Union({_R}, "failed")', when=lambda S, T: T in c.INTEGERS)
def nth_real_root(f: Value, n: int) -> Any:
    """With a number n, the n-th of `allRootsOf`."""
    return next(iter(list(real_roots(None, f).raw)[n - 1 :]), None)


@builtin("approximate", f"({_R}, Fraction Integer) -> Fraction Integer", example=f"approximate({_ROOT}, 1/1000)")
def approximate(a: Algebraic, error: fmpq) -> Any:
    """A fraction that differs from a real algebraic number by less than the second argument."""
    return _reals().domain.approximation(a, error)


@builtin("relativeApprox", f"({_R}, Fraction Integer) -> Fraction Integer", example=f"relativeApprox({_ROOT}, 1/1000)")
def approximate_relatively(a: Algebraic, error: fmpq) -> Any:
    """A fraction whose relative error is less than the second argument."""
    step = fmpq(1)
    while a and abs(near := approximate(a, step)) < 2 * step:
        step *= step / 4
    return approximate(a, error * abs(near) / 2) if a else fmpq(0)


def _declare_rounding(name: str) -> None:
    @builtin(name, f"{_R} -> Value", when=lambda T: T.constructor is Reals, special=True)
    def rounded(run: Evaluator, a: Algebraic) -> Value:
        return run.builtin(name, Value(c.RATIONAL, approximate(a, fmpq(1))))  # No half of an integer lies between.


for _name in ("floor", "ceiling", "round", "wholePart"):
    _declare_rounding(_name)


def _declare_main(name: str, doc: str, terms: Callable[[Algebraic], Any]) -> None:
    def part(a: Algebraic) -> Any:
        return c.Sparse(_reals()).domain.from_terms(terms(a)) if a.tower else None

    part.__doc__ = doc
    builtin(name, f'{_R} -> Union(SparseUnivariatePolynomial {_R}, "failed")', example=f"{name}({_ROOT} + 1)")(part)


_declare_main("mainDefiningPolynomial", "The polynomial of a real number's last root.", lambda a: a.tower[-1].terms)
_declare_main("mainValue", "A real number as a polynomial in its last root.", Algebraic.by_last_root)


def _of_systems(name: str) -> Callable[[F], F]:
    return builtin(name, "Value -> Value", example=f"{name} {_SYSTEM}")


def _real_points(target: Type | None, system: Value) -> Iterator[Chain]:
    from bezout.ideals.equations import real_solutions

    return (Chain(point[::-1]) for point in real_solutions(_rational_system(target, system)))


def _rational_system(target: Type | None, system: Value) -> Any:
    if (ideal := finite_system(target, system)).ring.base is not QQ:
        raise NotSupported("this needs a system with rational coefficients.")
    return ideal


@_of_systems("realSolve")
def solve_in_reals(target: Type | None, system: Value) -> Value:
    """The real solutions, exactly. The lowest variable comes first: the last after `$ZDSOLVE`, or the first letter."""
    return Value(c.List(c.List(_reals())), Chain(_real_points(target, system)))


@_of_systems("positiveSolve")
def solve_in_positives(target: Type | None, system: Value) -> Value:
    """The solutions of `realSolve` whose coordinates are all positive."""
    R = _reals().domain
    found = (point for point in _real_points(target, system) if all(R.less(R.zero, a) for a in point))
    return Value(c.List(c.List(_reals())), Chain(found))


@_of_systems("univariateSolve")
def solve_by_one_root(run: Evaluator, target: Type | None, system: Value) -> Value:
    """For each set of conjugate solutions a polynomial, and equations that give the unknowns from its root %A."""
    from bezout.ideals.decomposition import minimal_primes
    from bezout.ideals.primitive_elements import primitive_element

    ideal, P, U = _rational_system(target, system), c.Polynomial(c.RATIONAL), c.Sparse(c.INTEGER)
    t = target.arguments[2][-1] if target and len(target.arguments) == 3 else "%A"
    if t in ideal.ring.names:
        raise BadValue(f"the name {t} of the root must not be that of an unknown.")

    def in_root(f: Any) -> Any:
        return P.domain.from_terms((((t, k),) if k else (), a) for (k,), a in f.terms())

    def whole(f: Any) -> Value:
        return run.builtin("numer", Value(P, f))

    def solution(minimal: Any, images: list[Any]) -> Chain:
        equations = (P.domain.variable(x) - in_root(f) for x, f in zip(ideal.ring.names, images, strict=True))
        defining = convert(whole(P.domain.normal(in_root(minimal))), U).raw
        return Chain([defining, Chain(whole(f).raw for f in equations)])

    record = c.Record(Field("complexRoots", U), Field("coordinates", c.List(c.POLYNOMIAL)))
    return Value(c.List(record), Chain(solution(*primitive_element(prime)) for prime in minimal_primes(ideal)))
