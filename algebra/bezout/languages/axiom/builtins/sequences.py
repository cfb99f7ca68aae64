"""The numbers and the polynomials that have names."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from flint import fmpq_poly, fmpz, fmpz_poly

from bezout import limits
from bezout.domains.numbers import classical
from bezout.euclid import counting
from bezout.languages.axiom.builtins.integers import sequence
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.elements import element
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.types import Type, Value

sequence("euler", "Integer", fmpz.euler_number, "The Euler number.")
sequence("catalan", "Integer", lambda n: counting.binomial(2 * n, n) // (n + 1), "The Catalan number.")
builtin("carmichaelLambda", "PositiveInteger -> Integer", example="carmichaelLambda 561")(classical.carmichael)


def _stirling(name: str, number: Callable[[int, int], fmpz], doc: str) -> None:
    def nth(n: int, k: int) -> fmpz | int:
        limits.check(n * n.bit_length(), limits.BITS, "bits")
        return number(n, k) if k <= n else 0

    nth.__doc__ = doc
    builtin(name, "(NonNegativeInteger, NonNegativeInteger) -> Integer", example=f"{name}(5, 2)")(nth)


_stirling("stirling1", fmpz.stirling_s1, "The coefficient of x^k in x*(x - 1)*...*(x - n + 1).")
_stirling("stirling2", fmpz.stirling_s2, "The number of ways to cut a set of n members into k parts.")


@builtin("multinomial", "(NonNegativeInteger, List NonNegativeInteger) -> Integer", example="multinomial(5, [2, 2])")
def multinomial(n: int, sizes: Sequence[fmpz]) -> fmpz | int:
    """n! divided by the factorials of the members. It is 0 if they add up to more than n."""
    ways = fmpz(sum(sizes) <= n)
    for k in map(int, sizes if ways else ()):
        ways, n = ways * counting.binomial(n, k), n - k
    return ways and ways * counting.factorial(n)


def _family(names: str, R: Type, polynomial: Callable[[int], Any], doc: str) -> None:
    """The first name takes a point. The second gives the polynomial, after `$PNTHEORY` if it names a number too."""
    at_point, whole = names.split()

    def nth(n: int) -> Value:
        limits.check(n * n * n.bit_length(), limits.BITS, "bits")
        return Value(c.Sparse(R), polynomial(n))

    def evaluated(n: int, x: Value) -> Value:
        return element(nth(n), [x])

    def in_package(target: Type | None, n: int) -> Value | Declined:
        return (
            nth(n) if whole not in ("bernoulli", "euler") or (target and target.constructor is c.Sparse) else DECLINED
        )

    evaluated.__doc__, in_package.__doc__ = f"The n-th {doc}, at a point.", f"The n-th {doc}."
    builtin(at_point, "(NonNegativeInteger, Value) -> Value", example=f"{at_point}(3, x)")(evaluated)
    builtin(whole, "NonNegativeInteger -> Value", example=f"{whole}(3)$PNTHEORY", special=True)(in_package)


_family("chebyshevT chebyshevT", c.INTEGER, fmpz_poly.chebyshev_t, "Chebyshev polynomial of the first kind")
_family("chebyshevU chebyshevU", c.INTEGER, fmpz_poly.chebyshev_u, "Chebyshev polynomial of the second kind")
_family("hermiteH hermite", c.INTEGER, classical.hermite, "Hermite polynomial")
_family("laguerreL laguerre", c.INTEGER, classical.laguerre, "Laguerre polynomial, times n!")
_family("legendreP legendre", c.RATIONAL, classical.legendre, "Legendre polynomial")
_family("bernoulliB bernoulli", c.RATIONAL, fmpq_poly.bernoulli_poly, "Bernoulli polynomial")
_family("eulerE euler", c.RATIONAL, fmpq_poly.euler_poly, "Euler polynomial")
