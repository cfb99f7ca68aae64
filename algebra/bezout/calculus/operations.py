"""Derivatives of expressions, substitution in them, and sums over the roots of a polynomial."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from bezout.calculus.expressions import EXPR, Expression, Expressions
from bezout.calculus.kernels import POLYNOMIALS, QUOTIENTS, Kernel, names_of
from bezout.domains import univariate_polynomials
from bezout.errors import DivisionByZero, NotSupported
from bezout.euclid.eea import extended_gcd
from bezout.polynomials import named_terms


class _Rationalizing(Expressions):
    """Roots in denominators hide common factors, so that Euclid's algorithm would double its numbers at each step."""

    def reciprocal(self, a: Expression) -> Expression | None:
        inverse = super().reciprocal(a)
        return inverse if inverse is None or len(a.numerator) == 1 else rationalized(inverse)


LINE: Any = univariate_polynomials(_Rationalizing(), "x")
"""Polynomials in one variable whose coefficients are expressions."""

BOUND = "%R"
"""The name of the root that a sum runs over."""


def depends_on(k: str, x: str) -> bool:
    return k == x or (isinstance(k, Kernel) and x in k.below)


def value_at(f: Any, a: Expression) -> Expression:
    """Of a polynomial in LINE."""
    return LINE.evaluate(f, a)  # type: ignore[no-any-return]


def in_powers_of(a: Expression, x: str) -> tuple[Any, Any]:
    """The numerator and the denominator in LINE, by powers of a symbol or a kernel."""
    return EXPR.by_powers(LINE, a.numerator, x), EXPR.by_powers(LINE, a.denominator, x)


def rationalized(a: Expression, only: Kernel | None = None) -> Expression:
    """Without roots in the denominator, or without this one. A root stays where its relation is not irreducible."""
    roots = [k for k in a.denominator.variables() if isinstance(k, Kernel) and k.is_root and only in (None, k)]
    for k in roots:
        _, d = in_powers_of(a, k)
        common, inverse, _ = extended_gcd(LINE, d, EXPR.by_powers(LINE, k.relation, k))
        if common == LINE.one:
            return rationalized(EXPR.polynomial(a.numerator) * value_at(inverse, EXPR.variable(k)), only)
    return a


def _trace(c: Expression, b: Expression, root: Kernel) -> Expression:
    """The sum of c*b over the roots r of p. That of g(r)/p'(r) is the top coefficient of g, over that of p."""
    slope = QUOTIENTS.embed(named_terms.derivative(POLYNOMIALS, root.relation, root))
    g = rationalized(Expression(c.quotient * slope), root) * rationalized(b, root)
    if any(root in k.below for k in g.kernels):
        raise NotSupported("in a sum over roots, only the logarithm may have the root in its argument.")
    top = g.numerator.coefficients_in(root).get(root.degree - 1, POLYNOMIALS.zero)
    return EXPR.polynomial(top) / EXPR.polynomial(g.denominator * root.relation.coefficients_in(root)[root.degree])


def root_sum(p: Any, summand: Callable[[Expression], tuple[Expression, Expression]]) -> Expression:
    """The sum of c*log(s) over the roots r of p, with their multiplicities, where `summand(r)` gives c and s."""
    total = EXPR.zero
    for q, e in EXPR.split(LINE, p):
        c, s = summand(r := EXPR.root_of(LINE, q, BOUND))
        if LINE.degree(q) == 1:
            total += c * EXPR.log(s) * e
        elif c and EXPR.log(s).numerator:
            total += EXPR.kernel("rootSum", r, c, s) * e
    return total


def derivative(a: Expression, x: str) -> Expression:
    """By the chain rule, through each symbol and kernel that depends on x."""
    n, d = (_derivative_of(part, x) for part in QUOTIENTS.parts(a.quotient))
    return (n - a * d) / EXPR.polynomial(a.denominator)


def _derivative_of(f: Any, x: str, but: str | None = None) -> Expression:
    names = (k for k in f.variables() if k != but and depends_on(k, x))
    return EXPR.sum(EXPR.polynomial(named_terms.derivative(POLYNOMIALS, f, k)) * _inner(k, x) for k in names)


def _inner(k: str, x: str) -> Expression:
    if not isinstance(k, Kernel):
        return EXPR.one
    if k.is_root:
        slope = EXPR.polynomial(named_terms.derivative(POLYNOMIALS, k.relation, k))
        return -_derivative_of(k.relation, x, but=k) / slope
    a = Expression(k.arguments[-1])
    if k.operator == "exp":
        return derivative(a, x) * EXPR.variable(k)
    if k.operator != "rootSum":
        return derivative(a, x) / (a if k.operator == "log" else a * a + EXPR.one)
    c = Expression(k.arguments[1])
    slope = derivative(c, x)
    logarithms = EXPR.kernel("rootSum", EXPR.variable(k.bound), slope, a) if slope else EXPR.zero
    return logarithms + _trace(c * derivative(a, x), EXPR.one / a, k.bound)


def substituted(a: Expression, images: Mapping[str, Expression]) -> Expression:
    """With the images put for these symbols and kernels, all at once and at any depth."""
    new = {k: _image(k, images) for k in names_of(a.quotient)}
    n, d = (EXPR.evaluated(part.terms(), EXPR.embed, new.__getitem__) for part in QUOTIENTS.parts(a.quotient))
    if not d:
        raise DivisionByZero
    return n / d


def conjugate(a: Expression) -> Expression:
    """For real values of its symbols. All its kernels but sqrt(-1) must be known to be real."""
    i = EXPR.radical(-EXPR.one, 2)
    if not all(EXPR.variable(k).is_known_real for k in a.kernels if k != i.as_kernel):
        raise NotSupported("this expression has a part that is not known to be real.")
    images: dict[str, Expression] = {k: -i if k == i.as_kernel else EXPR.variable(k) for k in a.kernels}
    return substituted(a, images)


def _image(k: str, images: Mapping[str, Expression]) -> Expression:
    if k in images:
        return images[k]
    if not isinstance(k, Kernel) or k.below.isdisjoint(images):
        return EXPR.variable(k)
    if k.operator == "rootSum":
        _, c, s = map(Expression, k.arguments)
        p = LINE.from_terms(enumerate(substituted(Expression(a), images) for a in k.bound.arguments))
        return root_sum(p, lambda r: (substituted(c, at := {**images, k.bound: r}), substituted(s, at)))
    arguments = [substituted(Expression(a), images) for a in k.arguments]
    if k.operator == "rootOf":
        return EXPR.root_of(LINE, LINE.from_terms(enumerate(arguments)), k.label)
    if k.operator == "nthRoot":
        return EXPR.radical(arguments[0], k.label)
    return {"atan": EXPR.atan, "exp": EXPR.exp, "log": EXPR.log}[k.operator](*arguments)
