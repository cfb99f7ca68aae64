"""The roots of a polynomial by radicals, and its factors over the reals. All polynomials here are monic, in LINE."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count
from math import gcd
from typing import Any

from flint import fmpq_poly

from bezout.calculus.balls import approximation
from bezout.calculus.expressions import EXPR, Expression
from bezout.calculus.kernels import POLYNOMIALS, Kernel
from bezout.calculus.operations import LINE, in_powers_of, substituted
from bezout.domains import ZZ
from bezout.errors import BadValue, NotSupported
from bezout.polynomials.any_variables import NamedPolynomial

CONSTRUCTED = (1, 2, 3, 4, 5, 6, 8, 10, 12)
"""The n for which the cosine of pi/n is written by square roots here."""

_READABLE = 4096
"""The size of a polynomial, in bits, beyond which its real factors are not worth writing down."""


def sign(a: Expression) -> int:
    """1 or -1 if a is seen to have that sign wherever its symbols are real and it is not zero, and otherwise 0."""
    signs = set()
    for powers, c in _without_powers(a.numerator * a.denominator, 2)[1].terms():
        odd = POLYNOMIALS.from_terms([(tuple((x, e) for x, e in powers if e % 2 or isinstance(x, Kernel)), c)])
        signs.add(_sign_of_number(EXPR.polynomial(odd)))
    return _sign_of_number(a) or (signs.pop() if len(signs) == 1 else 0)


def _sign_of_number(a: Expression) -> int:
    ball = approximation(a.quotient, 16)
    return 0 if ball is None or not ball.imag.is_zero() else 1 if ball.real > 0 else -1


def _without_powers(f: NamedPolynomial, n: int) -> tuple[NamedPolynomial, NamedPolynomial]:
    """g and h with f == g^n * h, where g is as large as it can be."""
    if not f:
        return POLYNOMIALS.one, f
    content = ZZ.gcd_of(c for _, c in f.terms())
    numbers = [(POLYNOMIALS.embed(p), e) for p, e in ZZ.factor(content).factors]
    others = POLYNOMIALS.square_free(POLYNOMIALS.exact_quotient(f, POLYNOMIALS.embed(content))).factors
    g = POLYNOMIALS.product(POLYNOMIALS.power(p, e // n) for p, e in (*numbers, *others))
    return g, POLYNOMIALS.exact_quotient(f, POLYNOMIALS.power(g, n))


def some_root(a: Expression, n: int = 2) -> Expression:
    """One of the n-th roots, with as little as possible under the radical. That of a positive number is positive."""
    if a.rational is not None:
        return EXPR.radical(a, n)
    if (z := approximation(a.quotient, 64)) is not None and z.real < 0 and z.imag.contains(0) and not z.imag.is_zero():
        return some_root(-a, n) * EXPR.radical(-EXPR.one, n)  # No ball could tell on which side of the cut a lies.
    (g, above), (h, below) = (_without_powers(part, n) for part in (a.numerator, a.denominator))
    inside, outside = EXPR.polynomial(above) / EXPR.polynomial(below), EXPR.polynomial(g) / EXPR.polynomial(h)
    if inside.symbols and not above.variables():
        root = outside / EXPR.radical(EXPR.one / inside, n)
    else:
        root = outside * EXPR.radical(inside, n)
    return -root if n % 2 == 0 and _sign_of_number(root) < 0 else root


def _cosine(k: int, n: int) -> Expression:
    """cos(k*pi/n), for n in CONSTRUCTED."""
    k, n = k // gcd(k, n), n // gcd(k, n)
    if n % 2 == 0:
        c = some_root((_cosine(k, n // 2) + EXPR.one) * 2) / 2
        return -c if n < 2 * (k % (2 * n)) < 3 * n else c
    first = {1: -EXPR.one, 3: EXPR.one / 2, 5: (EXPR.radical(EXPR.from_int(5), 2) + EXPR.one) / 4}[n]
    before, c = first, EXPR.one
    for _ in range(k):
        before, c = c, first * c * 2 - before
    return c


def _root_of_unity(k: int, n: int) -> Expression:
    """exp(2*pi*i*k/n), for 0 <= k < n."""
    if n not in CONSTRUCTED:
        return EXPR.radical(-EXPR.one, 2 * n) ** (4 * k)
    c = _cosine(2 * k, n)
    return c + EXPR.radical(-EXPR.one, 2) * some_root((EXPR.one - c * c) * 4) / (2 if 2 * k < n else -2)


def _polynomial(*coefficients: Expression) -> Any:
    """The monic polynomial with these further coefficients, from the highest down."""
    return LINE.from_terms(enumerate([*coefficients[::-1], EXPR.one]))


def _depressed(f: Any) -> tuple[Expression, Any]:
    """The mean m of the roots, and f(x + m), which has no second term."""
    n = LINE.degree(f)
    m = -LINE.coefficient(f, n - 1) / n
    return m, LINE.compose(f, LINE.x + LINE.constant(m))


def _resolvent(g: Any) -> Any:
    """Its roots are the s^2 for which the depressed quartic g has a factor x^2 + s*x + ... (Descartes 1637)."""
    r, q, p = (LINE.coefficient(g, k) for k in range(3))
    return _polynomial(p * 2, p * p - r * 4, -q * q)


def _quadratics(g: Any, z: Expression) -> list[Any]:
    """The two factors of a depressed quartic that belong to a root of its resolvent."""
    r, q, p = (LINE.coefficient(g, k) for k in range(3))
    s = some_root(z)
    difference = q / s if s else some_root(p * p - r * 4)
    return [_polynomial(s * e, (p + z - difference * e) / 2) for e in (1, -1)]


def roots(f: Any) -> list[Expression]:
    """All roots of any polynomial, each as often as it counts."""
    if not f:
        raise BadValue("every number is a root of zero.")
    factors = sorted(EXPR.split(LINE, f), key=lambda power: LINE.degree(power[0]))[::-1]
    return [a for p, e in factors for a in irreducible_roots(p) for _ in range(e)]


def irreducible_roots(f: Any) -> list[Expression]:
    """Up to degree 4, of a polynomial in a power of x - m whose roots can be found, and roots of unity."""
    n, (m, g) = LINE.degree(f), _depressed(f)
    if n == 1:
        return [m]
    if n == 2:
        root = some_root(-LINE.coefficient(g, 0))
        return [m - root, m + root] if m else [root, -root]
    if (k := gcd(*(e for e, _ in LINE.terms(g)))) > 1:
        powers = roots(LINE.from_terms((e // k, c) for e, c in LINE.terms(g)))
        return [m + some_root(a, k) * _root_of_unity(j, k) for a in powers for j in range(k)]
    numbers = [LINE.coefficient(f, k).rational for k in range(n + 1)]
    if None not in numbers and (whole := fmpq_poly(numbers)).denom() == 1 and (order := whole.numer().is_cyclotomic()):
        return [_root_of_unity(j, order) for j in range(order) if gcd(j, order) == 1]
    if n == 3:  # Cardano's formula.
        q, p = LINE.coefficient(g, 0), LINE.coefficient(g, 1)
        u = some_root(some_root(q * q / 4 + p * p * p / 27) - q / 2, 3)
        w = (EXPR.radical(EXPR.from_int(-3), 2) - EXPR.one) / 2
        return [m + u * a - p / (u * a * 3) for a in (w * w, w, EXPR.one)]
    if n == 4:
        return [m + a for h in _quadratics(g, roots(_resolvent(g))[-1]) for a in irreducible_roots(h)]
    raise NotSupported(f"the roots of this factor of degree {n} are not written by radicals.", "`rootsOf` names them.")


def named_roots(f: Any, name: str) -> Iterator[Expression]:
    """All roots of any polynomial, in a splitting field that is built from roots named %x0, %x1, ..."""
    if not f:
        raise BadValue("every number is a root of zero.")
    numbers = count()
    while LINE.degree(f) > 0:
        p = min((p for p, _ in EXPR.split(LINE, f)), key=LINE.degree)
        yield (a := EXPR.root_of(LINE, p, f"%{name.lstrip('%')}{next(numbers) if LINE.degree(p) > 1 else ''}"))
        f = LINE.quotient(f, _polynomial(-a))


def triangular_roots(equations: Sequence[tuple[str, Expression]]) -> Iterator[dict[str, Expression]]:
    """The solutions of a triangular set. Each equation comes with its unknown, and has only that and later ones."""
    if not equations:
        yield {}
        return
    (x, f), *later = equations
    for known in triangular_roots(later):
        for a in roots(in_powers_of(substituted(f, known), x)[0]):
            yield {x: a, **known}


def real_factors(f: Any) -> list[tuple[Any, Expression]] | None:
    """Factors of degree 1 and 2 whose coefficients are real if those of f are, where radicals give them simply.

    Each comes with a scale, whose square is a factor of its discriminant.
    """
    n = LINE.degree(f)
    if n <= 2:
        return [(f, EXPR.one)]
    if LINE.footprint(f) > _READABLE:
        return None
    radius, (m, g) = EXPR.one, _depressed(f)
    if len(LINE.terms(g)) == 2 and n in CONSTRUCTED and (c := -LINE.coefficient(g, 0)):
        is_negative = (sign(c) or POLYNOMIALS.leading_coefficient(c.numerator)) < 0
        below = EXPR.polynomial(c.denominator)
        radius = some_root((-c if is_negative else c) * below**n, n) / below
        found = [
            _polynomial(-radius * _cosine(k, n) * 2, radius * radius) if k % n else _polynomial(-radius * _cosine(k, n))
            for k in range(is_negative, n + 1, 2)
        ]
    elif n == 4:
        plain = [z for p, _ in EXPR.split(LINE, _resolvent(g)) if LINE.degree(p) <= 2 for z in irreducible_roots(p)]
        p, r = LINE.coefficient(g, 2), LINE.coefficient(g, 0)
        z = next((z for z in plain if sign(z or p * p - r * 4) > 0), None)
        if z is None:
            return None
        found = _quadratics(g, z)
    else:
        return None
    return [(LINE.compose(h, LINE.x - LINE.constant(m)), radius) for h in found]
