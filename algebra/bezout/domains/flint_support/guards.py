"""The operations on FLINT's polynomials that must not be called as they are, because of their degrees.

FLINT aborts the process when it cannot allocate. With exponents beyond a machine word its gcd fails and returns 0.
Unless a function says otherwise, it takes polynomials in several variables over Z, Q or a small prime field.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable
from random import Random
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx, fmpq_poly, fmpz_mod_mpoly, fmpz_mpoly, nmod_mpoly, nmod_poly
from flint.utils.flint_exceptions import DomainError

from bezout import limits
from bezout.domains.flint_support.contexts import FlintPolynomial

_LONG_QUOTIENT = 1024
"""The degree from which a division is tried on a small scale first, because its coefficients may swell."""

_PRIME = 2**61 - 1 if sys.maxsize > 2**32 else 2**31 - 1

FACTORING_MODULUS = 2**31
"""From this prime on, python-flint 0.9 overflows as it sorts the factors of a polynomial in several variables."""


def _height(f: FlintPolynomial) -> int:
    return 0 if isinstance(f, nmod_mpoly | fmpz_mod_mpoly) else max(fmpq(c).height_bits() for c in f.coeffs())


def footprint(f: FlintPolynomial) -> int:
    """Roughly the bits that f takes."""
    return len(f) * (64 + _height(f)) if f else 0


def power(f: FlintPolynomial, n: int) -> FlintPolynomial:
    if n >= limits.HIGH_POWER and f:
        limits.check_power(n, len(f), map(int, f.degrees()), _height(f))
    return f**n


def gcd(f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
    """The gcd, monic over a field and with a positive leading coefficient over Z."""
    if len(f) < 2 or len(g) < 2 or max(f.degrees() + g.degrees()) <= limits.DEGREE:
        return f.gcd(g)
    a, b = f.term_content(), g.term_content()
    return a.gcd(b) * _sparse_gcd(f / a, g / b)


def _sparse_gcd(f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
    """The gcd of polynomials that no term divides. It is refused unless it comes down to gcds of low degree."""
    context = f.context()
    if f * g.leading_coefficient() == g * f.leading_coefficient():
        return f.gcd(context.constant(0))
    for i, (m, n) in enumerate(zip(f.degrees(), g.degrees(), strict=True)):
        if bool(m) != bool(n):  # The gcd is free of a variable that only one of them has.
            common, *others = sorted([*coefficients_in(f, i), *coefficients_in(g, i)], key=_span)
            for c in others:
                common = gcd(common, c)
            return common
    strides = _strides(f, g)
    f, g = (
        context.from_dict({tuple(e // s for e, s in zip(a, strides, strict=True)): c for a, c in h.terms()})
        for h in (f, g)
    )
    limits.check_degree(max(f.degrees() + g.degrees()))
    found = context.from_dict({tuple(e * s for e, s in zip(a, strides, strict=True)): c for a, c in f.gcd(g).terms()})
    return found.gcd(context.constant(0))  # Under an ordering by degree, another term may now lead.


def _span(f: FlintPolynomial) -> Any:
    return (f / f.term_content()).total_degree()


def _strides(f: FlintPolynomial, g: FlintPolynomial) -> list[int]:
    """For each variable x, the greatest s such that f and g are polynomials in x^s."""
    return [math.gcd(*map(int, column)) or 1 for column in zip(*f.monoms(), *g.monoms(), strict=True)]


def coefficients_in(f: FlintPolynomial, i: int) -> list[FlintPolynomial]:
    """The nonzero coefficients of f as a polynomial in the variable i, the leading one first."""
    groups: dict[int, dict[tuple[int, ...], Any]] = {}
    for a, c in f.terms():
        groups.setdefault(a[i], {})[(*a[:i], 0, *a[i + 1 :])] = c
    return [f.context().from_dict(groups[k]) for k in sorted(groups, reverse=True)]


def quotient(f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial | None:
    """f/g for g != 0, or None if g does not divide f."""
    is_long = len(g) > 1 and max(f.degrees()) > _LONG_QUOTIENT
    if is_long and not _may_divide(g / g.term_content(), f / f.term_content()):
        return None
    try:
        return f / g
    except DomainError:
        return None


def _may_divide(g: FlintPolynomial, f: FlintPolynomial) -> bool:
    """False if g is seen not to divide f. FLINT would find that out only at the end of a quotient of any size."""
    sizes = zip(f.degrees(), g.degrees(), _strides(f, g), strict=True)
    lengths = [(i, stride, (m - n) // stride, m // stride) for i, (m, n, stride) in enumerate(sizes) if n]
    if any(length < 0 for _, _, length, _ in lengths):
        return False
    for i, stride, length, degree in lengths:
        limits.check_degree(length)
        is_worth_a_trial = length > _LONG_QUOTIENT and degree <= 2 * limits.DEGREE and not isinstance(f, fmpz_mod_mpoly)
        if is_worth_a_trial and (divisor := _on_a_line(g, i, stride)):
            image, rest = divmod(_on_a_line(f, i, stride), divisor)
            if rest:
                return False
            limits.check((sum(map(bool, image.coeffs())) - len(f)) * _height(f), limits.BITS, "bits")
    return True


def _on_a_line(f: FlintPolynomial, i: int, stride: int) -> nmod_poly:
    """The image of f modulo a prime, in the stride-th power of the variable i, with the others fixed."""
    p = int(f.context().modulus()) if isinstance(f, nmod_mpoly) else _PRIME
    rng, terms = Random(0), list(f.terms())
    point = [1 if j == i else rng.randrange(1, p) for j in range(f.context().nvars())]
    scale, image = math.lcm(*(int(fmpq(c).q) for _, c in terms)), nmod_poly([], p)
    for a, c in terms:
        image[a[i] // stride] += int(c * scale) * math.prod(pow(x, int(e), p) for x, e in zip(point, a, strict=True))
    return image


def _factors(f: FlintPolynomial) -> list[tuple[FlintPolynomial, int]]:
    """Over Z, python-flint overflows in sorting large factors. Over Q it gives the same ones, also primitive."""
    if not isinstance(f, fmpz_mpoly):
        return list(f.factor()[1])
    whole = f.context()
    found = fmpq_mpoly_ctx.from_context(whole).from_dict(f.to_dict()).factor()[1]
    return [(whole.from_dict({a: c.p for a, c in p.to_dict().items()}), e) for p, e in found]


def prime_powers(f: FlintPolynomial) -> list[tuple[FlintPolynomial, int]]:
    """The prime factors of f != 0 that are not constants, each up to a unit and with its exponent."""
    term = f.term_content()
    rest = f / term
    limits.check_degree(max(rest.degrees(), default=0))
    found = [*zip(f.context().gens(), term.degrees(), strict=True), *_factors(rest)]
    return [(p, int(e)) for p, e in found if e]


def resultant(
    f: FlintPolynomial, g: FlintPolynomial, i: int, raised: Callable[[FlintPolynomial, int], FlintPolynomial] = power
) -> FlintPolynomial:
    """The resultant in the variable i, with its powers taken by `raised`. FLINT keeps the other variables sparse.

    A degree beyond the limit is lowered where a power of x, a common step of the exponents or equal leads allow it.
    """
    if not f or not g:
        return f * g
    m, n, x = int(f.degrees()[i]), int(g.degrees()[i]), f.context().gens()[i]
    if not m or not n:
        return raised(g, m) if m else raised(f, n)
    if max(m, n) <= limits.DEGREE:
        return f.resultant(g, i)
    if k := int(f.term_content().degrees()[i]):  # Res(x, g) is g(0).
        at_zero = g % x
        return raised(at_zero, k) * resultant(f / x**k, g, i, raised) if at_zero else at_zero
    if g.term_content().degrees()[i]:
        return (-1) ** (m * n % 2) * resultant(g, f, i, raised)
    if (s := _strides(f, g)[i]) > 1:
        f, g = (h.context().from_dict({(*a[:i], a[i] // s, *a[i + 1 :]): c for a, c in h.terms()}) for h in (f, g))
        return raised(resultant(f, g, i, raised), s)
    lead = coefficients_in(f, i)[0]
    if m != n or lead != coefficients_in(g, i)[0]:
        limits.check_degree(max(m, n))
    rest = g - f
    return raised(lead, n - int(rest.degrees()[i])) * resultant(f, rest, i, raised) if rest else rest


def dense_division(f: Any, g: Any) -> tuple[Any, Any]:
    """The quotient and the remainder of dense polynomials in one variable over a field, for g != 0.

    Over Q the size of a long quotient is judged by its highest coefficients, which the highest ones of f determine.
    """
    if len(f) > 4 * _LONG_QUOTIENT and isinstance(f, fmpq_poly):
        length, part = len(f) - len(g), _LONG_QUOTIENT
        while 4 * part <= length:
            top: Any = (f.right_shift(length - part) // g).numer()
            limits.check(top.height_bits() * sum(map(bool, top.coeffs())) * (length // part), limits.BITS, "bits")
            part *= 4
    return divmod(f, g)  # type: ignore[no-any-return]
