"""The field of expressions: quotients of polynomials over Z in symbols and kernels.

Equal expressions may be written differently, as log(x*y) and log(x) + log(y) are for positive x and y. So the test
for zero has three answers: a proof that it is zero, a ball that shows that it is not, and a refusal.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import cache, cached_property, lru_cache
from random import Random
from typing import Any

from flint import ctx, fmpq, fmpz

from bezout import limits
from bezout.calculus.balls import approximation, samples
from bezout.calculus.kernels import POLYNOMIALS, QUOTIENTS, Kernel, Operator, kernels_of, names_below, names_of, reduced
from bezout.categories import Field, P, PolynomialFactorizationExplicit, Ring, UnivariatePolynomials
from bezout.domains import QQ, ZZ, univariate_polynomials
from bezout.domains.construction import constructor
from bezout.domains.extensions.algebraic import AN, HIGHEST_INDEX, Algebraic, Root
from bezout.domains.fractions import Fraction
from bezout.domains.univariate import HasPolynomialGcd
from bezout.errors import BadValue, NotSupported
from bezout.euclid.square_free import square_free_decomposition
from bezout.polynomials.any_variables import NamedPolynomial, NamedTerm, Powers, polynomials_over

_OVER_NUMBERS: Any = polynomials_over(AN)
_MAIN = "\x7f"
"""A variable that no expression has."""


class Expression:
    def __init__(self, quotient: Fraction) -> None:
        self.quotient = reduced(quotient)

    def __reduce__(self) -> tuple[Any, ...]:
        return Expression, (self.quotient,)

    def __repr__(self) -> str:
        return repr(self.quotient)

    def __bool__(self) -> bool:
        return not self._is_zero

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Expression) and (self.quotient == other.quotient or not self - other)

    def __hash__(self) -> int:
        return 0

    def __neg__(self) -> Expression:
        return Expression(-self.quotient)

    def __add__(self, other: Expression) -> Expression:
        return Expression(self.quotient + other.quotient)

    def __sub__(self, other: Expression) -> Expression:
        return Expression(self.quotient - other.quotient)

    def __mul__(self, other: Expression | int) -> Expression:
        return Expression(self.quotient * (QUOTIENTS.from_int(other) if isinstance(other, int) else other.quotient))

    def __truediv__(self, other: Expression | int) -> Expression:
        return self * EXPR.inverse(EXPR.from_int(other) if isinstance(other, int) else other)

    def __pow__(self, n: int) -> Expression:
        return EXPR.power(self, n)

    @property
    def numerator(self) -> NamedPolynomial:
        return self.quotient.numerator  # type: ignore[no-any-return]

    @property
    def denominator(self) -> NamedPolynomial:
        return self.quotient.denominator  # type: ignore[no-any-return]

    @property
    def kernels(self) -> list[Kernel]:
        """Those that are not inside another, the highest first."""
        return kernels_of(self.quotient)

    @property
    def as_kernel(self) -> Kernel | None:
        """The kernel that it is written as, if any."""
        return next((k for k in self.kernels if EXPR.variable(k).quotient == self.quotient), None)

    @property
    def symbols(self) -> list[str]:
        return sorted(x for x in names_below(self.quotient) if not isinstance(x, Kernel))

    @property
    def rational(self) -> fmpq | None:
        """The rational number that it is written as, if any."""
        if names_of(self.quotient):
            return None
        return fmpq(*map(POLYNOMIALS.leading_coefficient, QUOTIENTS.parts(self.quotient)))

    @property
    def is_known_real(self) -> bool:
        """Where its symbols are real."""
        balls = (approximation(EXPR.variable(k).quotient, 16) for k in self.kernels)
        return all(ball is not None and ball.imag.is_zero() for ball in balls)

    @cached_property
    def _is_zero(self) -> bool:
        f = self.numerator
        operators = {x.operator for x in f.variables() if isinstance(x, Kernel)}
        if not operators or (len(f) == 1 and "rootSum" not in operators):  # No other kernel is ever zero.
            return not f
        if _is_shown_nonzero(f, 128):
            return False
        if not (g := over_numbers(_with_numbers_apart(f).numerator)):
            return True
        if not any(isinstance(x, Kernel) for x in g.variables()) or _is_shown_nonzero(f, 4096):
            return False
        raise NotSupported(
            "it cannot be decided whether an expression is zero.",
            "Identities between roots, logarithms and arctangents may hold only for some values. Try `eval`.",
        )


def _is_shown_nonzero(f: NamedPolynomial, bits: int) -> bool:
    with ctx.workprec(bits):
        return not any(point.polynomial(f).contains(0) for point in samples(QUOTIENTS.embed(f)))


def _with_numbers_apart(f: NamedPolynomial) -> Expression:
    """For a positive number c, log(c*a) is log(c) + log(a), and likewise for roots. Logarithms of primes are left.

    The exponentials in a term become one.
    """

    def apart(k: str) -> Expression:
        if not isinstance(k, Kernel) or k.operator not in ("log", "nthRoot"):
            return EXPR.variable(k)
        (a,) = k.arguments
        n, d = (ZZ.gcd_of(c for _, c in part.terms()) for part in QUOTIENTS.parts(a))
        c = EXPR.embed(fmpq(n, d))
        if k.operator == "nthRoot":
            return EXPR.radical(c, k.label) * EXPR.radical(Expression(a) / c, k.label)
        powers = [*ZZ.factor(n).factors, *((p, -e) for p, e in ZZ.factor(d).factors)]
        return EXPR.sum(EXPR.log(EXPR.embed(p)) * e for p, e in powers) + EXPR.log(Expression(a) / c)

    def term(powers: Powers, c: fmpz) -> Expression:
        exponents = {
            k: Expression(k.arguments[0]) * e for k, e in powers if isinstance(k, Kernel) and k.operator == "exp"
        }
        merged = [EXPR.exp(EXPR.normalized(EXPR.sum(exponents.values())))] if exponents else []
        return EXPR.product([EXPR.embed(c), *merged, *(image(k) ** e for k, e in powers if k not in exponents)])

    image = cache(apart)
    return EXPR.sum(term(*pair) for pair in f.terms())


def over_numbers(f: NamedPolynomial) -> NamedPolynomial:
    """With its roots of numbers moved into coefficients that are algebraic numbers, where all relations are known."""
    groups: dict[Any, Algebraic] = {}
    for powers, c in f.terms():
        numbers = {x: e for x, e in powers if isinstance(x, Kernel) and x.is_algebraic_number}
        rest = tuple(power for power in powers if power[0] not in numbers)
        term = AN.product([AN.embed(fmpq(c)), *(AN.power(_number(x), e) for x, e in numbers.items())])
        groups[rest] = groups.get(rest, AN.zero) + term
    return _OVER_NUMBERS.from_terms(groups.items())  # type: ignore[no-any-return]


def as_number(a: Fraction) -> Algebraic:
    """A quotient in which there are only roots of numbers."""
    n, d = (_OVER_NUMBERS.leading_coefficient(over_numbers(part)) for part in QUOTIENTS.parts(a))
    return n * AN.inverse(d)  # type: ignore[no-any-return]


@lru_cache(maxsize=256)
def _number(k: Kernel) -> Algebraic:
    if k.operator == "nthRoot":
        return AN.radical(as_number(k.arguments[0]), k.label)
    ring = univariate_polynomials(AN, "x")
    return AN.root_of(ring, ring.from_terms(enumerate(map(as_number, k.arguments))), k.label)


class Expressions(Field[Expression], PolynomialFactorizationExplicit[Expression], HasPolynomialGcd[Expression]):
    """Polynomials over it factor in the field that their coefficients generate."""

    zero, one, characteristic = Expression(QUOTIENTS.zero), Expression(QUOTIENTS.one), 0
    attributes = Field.attributes - {"canonical"}

    def scalars(self) -> list[Ring[Any]]:
        return [self, QQ]

    def from_int(self, n: int) -> Expression:
        return Expression(QUOTIENTS.from_int(n))

    def embed(self, r: fmpz | fmpq) -> Expression:
        return Expression(Fraction(QUOTIENTS, POLYNOMIALS.embed(r.numerator), POLYNOMIALS.embed(r.denominator)))

    def polynomial(self, f: NamedPolynomial) -> Expression:
        return Expression(QUOTIENTS.embed(f))

    def variable(self, name: str) -> Expression:
        """A symbol or a kernel."""
        return self.polynomial(POLYNOMIALS.variable(name))

    def kernel(self, operator: Operator, *arguments: Expression, label: int | str = "") -> Expression:
        return self.variable(Kernel(operator, tuple(a.quotient for a in arguments), label))

    def random(self, rng: Random) -> Expression:
        u = self.variable("u")
        kernel = rng.choice([u, self.log(u), self.atan(u), self.radical(u, 2), self.radical(self.from_int(2), 3)])
        return self.embed(QQ.random(rng)) + self.embed(QQ.random(rng)) * kernel

    def footprint(self, a: Expression) -> int:
        return QUOTIENTS.footprint(a.quotient)  # type: ignore[no-any-return]

    def reciprocal(self, a: Expression) -> Expression | None:
        return Expression(QUOTIENTS.reciprocal(a.quotient)) if a else None

    def power(self, a: Expression, n: int) -> Expression:
        has_roots = any(k.is_root for k in a.kernels)
        return super().power(a, n) if has_roots else Expression(QUOTIENTS.power(a.quotient, n))

    def evaluated(
        self, terms: Iterable[NamedTerm], coefficient: Callable[[Any], Expression], image: Callable[[str], Expression]
    ) -> Expression:
        """The sum of the terms, with the images of their variables."""
        image = cache(image)
        return self.sum(self.product([coefficient(c), *(image(x) ** e for x, e in powers)]) for powers, c in terms)

    def of_number(self, a: Algebraic) -> Expression:
        return self.evaluated(a.terms(), self.embed, self._of_root)  # type: ignore[arg-type]

    def normalized(self, a: Expression) -> Expression:
        """With all the relations applied that the test for zero knows."""
        apart = _with_numbers_apart(a.numerator) / _with_numbers_apart(a.denominator)
        n, d = (over_numbers(f) for f in (apart.numerator, apart.denominator))
        common = _OVER_NUMBERS.gcd(n, d) * _OVER_NUMBERS.leading_unit(d)
        terms = (_OVER_NUMBERS.exact_quotient(f, common).terms() for f in (n, d))
        above, below = (self.evaluated(part, self.of_number, self.variable) for part in terms)
        return above / below

    def _of_root(self, root: Root) -> Expression:
        if root.radicand:
            return self.radical(self.of_number(root.radicand), root.index)
        if root.place:
            raise NotSupported("an expression cannot hold a real root that is not a radical.", "Convert it to Float.")
        terms: Mapping[int, Algebraic] = dict(root.terms)
        coefficients = (self.of_number(terms.get(k, AN.zero)) for k in range(max(terms) + 1))
        return self.kernel("rootOf", *coefficients, label=root.name)

    def radical(self, a: Expression, n: int) -> Expression:
        """The principal n-th root, except that an odd root of a negative number is real."""
        limits.check(n, HIGHEST_INDEX, "for the index of a root")
        if n == 1 or not a:
            return a
        if not a.denominator.variables() and a.denominator != POLYNOMIALS.one:
            return self.radical(self.polynomial(a.numerator), n) / self.radical(self.polynomial(a.denominator), n)
        if (r := a.rational) is None:
            return self.kernel("nthRoot", a, label=n)
        ((powers, c),) = AN.radical(AN.embed(r), n).terms()
        roots = (self.kernel("nthRoot", self.of_number(x.radicand), label=x.index) for x, _ in powers if x.radicand)
        return self.product([self.embed(c), *roots])

    def root_of(self, ring: UnivariatePolynomials[P, Expression], f: P, name: str) -> Expression:
        """A root of an irreducible polynomial. Nothing says which."""
        n = ring.degree(f)
        if n < 1:
            raise BadValue("a constant has no root.")
        coefficients = [ring.coefficient(f, k) / ring.leading_coefficient(f) for k in range(n + 1)]
        if n == 1:
            return -coefficients[0]
        if [e for _, e in self.split(ring, f)] != [1]:
            raise BadValue(
                "this polynomial is not irreducible, so the residues modulo it are not a field.",
                "Factor it, and take a root of one factor.",
            )
        return self.kernel("rootOf", *coefficients, label=name)

    def log(self, a: Expression) -> Expression:
        if not a:
            raise BadValue("zero has no logarithm.")
        if (r := a.rational) is not None and r.p == 1 < r.q:
            return -self.log(self.one / a)
        for k in a.kernels:
            if k.operator == "exp" and not (b := Expression(k.arguments[0])).symbols and b.is_known_real:
                n = max(a.numerator.coefficients_in(k)) - max(a.denominator.coefficients_in(k))
                if a.quotient == QUOTIENTS.fraction(*(POLYNOMIALS.variable(k, max(e, 0)) for e in (n, -n))):
                    return b * n
        return self.zero if a == self.one else self.kernel("log", a)

    def exp(self, a: Expression) -> Expression:
        """A whole power of e is kept as a power, and exp(pi*i*n/2) is a power of i."""
        if (k := a.as_kernel) and k.operator == "log":
            return Expression(k.arguments[0])
        i = self.radical(-self.one, 2)
        for base, exponent in ((self.kernel("exp", self.one), a), (i, a * i * -2 / self.kernel("%pi"))):
            if (n := exponent.rational) is not None and n.q == 1:
                return base ** int(n) if n >= 0 else self.one / base ** int(-n)
        return self.kernel("exp", a)

    def atan(self, a: Expression) -> Expression:
        if POLYNOMIALS.leading_coefficient(a.numerator) < 0:
            return -self.atan(-a)
        if not a:
            return self.zero
        square = a * a
        if not square + self.one:
            raise BadValue("the arctangent has poles at sqrt(-1) and -sqrt(-1).")
        angle = {fmpq(1, 3): 6, fmpq(1): 4, fmpq(3): 3}.get(square.rational or fmpq(0))
        if angle and (ball := approximation(a.quotient, 16)) is not None:
            return self.kernel("%pi") / (angle if ball.real > 0 else -angle)
        return self.kernel("atan", a)

    def cleared(self, ring: UnivariatePolynomials[P, Expression], f: P, x: str) -> NamedPolynomial:
        """The multiple of f without denominators, as a polynomial in x and the variables of its coefficients."""
        terms = (c.quotient * QUOTIENTS.embed(POLYNOMIALS.variable(x, k)) for k, c in ring.terms(f))
        return QUOTIENTS.sum(terms).numerator  # type: ignore[no-any-return]

    def by_powers(self, ring: UnivariatePolynomials[P, Expression], f: NamedPolynomial, x: str) -> P:
        """The inverse of `cleared`, up to a factor."""
        return ring.from_terms((k, self.polynomial(c)) for k, c in f.coefficients_in(x).items())

    def polynomial_gcd(self, ring: Any, f: P, g: P) -> P | None:
        """FLINT's serves where the coefficients have no kernels, and so no relations."""
        if any(c.kernels for h in (f, g) for _, c in ring.terms(h)):
            return None
        common = POLYNOMIALS.gcd(self.cleared(ring, f, _MAIN), self.cleared(ring, g, _MAIN))
        return ring.normal(self.by_powers(ring, common, _MAIN))  # type: ignore[no-any-return]

    def split(self, ring: Any, f: P) -> list[tuple[P, int]]:
        """Coprime, square-free, monic factors. They are irreducible, unless relations between kernels are unknown."""
        if ring.degree(f) == 1:
            return [(ring.normal(f), 1)]
        found = []
        for g, e in square_free_decomposition(ring, f).factors:
            whole = self.cleared(ring, g, _MAIN)
            if any(isinstance(x, Kernel) and x.is_algebraic_number for x in whole.variables()):
                primes = (p.terms() for p, _ in _OVER_NUMBERS.factor(over_numbers(whole)).factors)
                factors = [self.evaluated(p, self.of_number, self.variable).numerator for p in primes]
            else:
                factors = [p for p, _ in POLYNOMIALS.factor(whole).factors]
            found += [(ring.normal(self.by_powers(ring, p, _MAIN)), e) for p in factors if _MAIN in p.variables()]
        return found

    def irreducible_factors(self, ring: UnivariatePolynomials[P, Expression], f: P) -> list[P]:
        factors = [p for p, _ in self.split(ring, f)]
        kernels = (k for p in factors if ring.degree(p) > 1 for _, c in ring.terms(p) for k in c.kernels)
        if any(k.is_root and not k.is_algebraic_number for k in kernels):
            raise NotSupported("factoring over roots that depend on a variable is not supported.")
        return factors


class GaussianExpressions(Expressions):
    """The same field, in which sqrt(-1) is written as the imaginary unit."""


class KernelPolynomials(type(POLYNOMIALS)):  # type: ignore[misc]
    """Numerators and denominators: polynomials over Z in symbols and kernels, between which no relation holds."""


@constructor
def expressions() -> Expressions:
    return Expressions()


@constructor
def gaussian_expressions() -> Expressions:
    return GaussianExpressions()


@constructor
def kernel_polynomials() -> KernelPolynomials:
    return KernelPolynomials(ZZ)


EXPR = expressions()
