"""Algebraic numbers, each of which lives in a tower of simple extensions of Q."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from math import gcd
from operator import add, mul, sub
from random import Random
from typing import Any

from flint import acb, ctx, fmpq, fmpz

from bezout import limits
from bezout.categories import (
    Factorization,
    Field,
    P,
    PolynomialFactorizationExplicit,
    Ring,
    UniqueFactorizationDomain,
    UnivariatePolynomials,
)
from bezout.domains.construction import constructor
from bezout.domains.extensions.residues import Residue, number_field
from bezout.domains.numbers.integers import ZZ
from bezout.domains.numbers.rationals import QQ
from bezout.domains.univariate import HasPolynomialGcd, univariate_polynomials
from bezout.errors import BadValue, NotSupported
from bezout.euclid.root_balls import real_root_balls

_PRECISIONS = [2**k for k in range(8, 21, 2)]
_ACCURACY = 200
HIGHEST_INDEX = 1000


@dataclass(frozen=True)
class Root:
    """A root of a monic irreducible polynomial.

    A radical is the principal root of its radicand, and a real root may have a `place`. Of any other root nothing says
    which it is, so only what holds for all of them can be computed.
    """

    name: str
    terms: Terms = field(compare=False)
    signature: str
    """The terms written out. Two roots are the same if their names and polynomials are."""

    radicand: Algebraic | None = field(default=None, compare=False)
    index: int = 1
    over: tuple[Algebraic, ...] = field(default=(), compare=False)
    """Numbers whose roots come before this one in a tower, even if its polynomial does not mention them."""
    place: int = 0
    """Its number among the real roots, from 1 on."""

    @property
    def number(self) -> Algebraic:
        tower = (*self.below, self)
        return _number(tower, _field(tower).generator)

    @cached_property
    def below(self) -> Tower:
        return _tower_of([*self.over, *(c for _, c in self.terms)])

    @cached_property
    def rank(self) -> tuple[Any, ...]:
        """Its place in a tower."""
        size = self.radicand.value if self.radicand and not self.radicand.tower else 0
        return len(self.below), "sqrt" if self.radicand else self.name, self.index, size, self.name, self.signature

    def ball(self) -> acb:
        """Its value at the present precision, which is not finite if it is not known."""
        if self.radicand:
            return self.radicand.ball().root(self.index)
        terms = dict(self.terms) if self.place else {}
        reals = terms and real_root_balls([terms.get(k, AN.zero).ball() for k in range(max(terms) + 1)])
        return reals[self.place - 1] if reals else acb("nan")


Terms = tuple[tuple[int, "Algebraic"], ...]
Tower = tuple[Root, ...]
"""Each root comes after those that its polynomial mentions."""


@dataclass(frozen=True, eq=False)
class Algebraic:
    """`value` lies in the field of the tower, and in that of no shorter beginning of it."""

    tower: Tower
    value: Any

    def __bool__(self) -> bool:
        return bool(self.value)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Algebraic) or bool(self.tower) != bool(other.tower):
            return False
        if self.tower == other.tower:
            return bool(self.value == other.value)
        with ctx.workprec(_PRECISIONS[0]):
            return self.ball().overlaps(other.ball()) and not self - other

    def __hash__(self) -> int:
        return 0 if self.tower else hash(self.value)

    def __repr__(self) -> str:
        return repr([([(root.name, root.signature, e) for root, e in powers], c) for powers, c in self.terms()])

    def __neg__(self) -> Algebraic:
        return Algebraic(self.tower, -self.value)

    def __add__(self, other: Algebraic) -> Algebraic:
        return self._combine(add, other)

    def __sub__(self, other: Algebraic) -> Algebraic:
        return self._combine(sub, other)

    def __mul__(self, other: Algebraic) -> Algebraic:
        return self._combine(mul, other)

    def _combine(self, operation: Callable[[Any, Any], Any], other: Algebraic) -> Algebraic:
        tower = self.tower if self.tower == other.tower else _tower_of([self, other])
        return _number(tower, operation(self.value_in(tower), other.value_in(tower)))

    def terms(self) -> Iterator[tuple[tuple[tuple[Root, int], ...], fmpq]]:
        """The number as a polynomial in its roots, with rational coefficients."""
        if not self.tower:
            yield from [((), self.value)] if self else []
            return
        for k, c in self.by_last_root():
            for powers, a in c.terms():
                yield ((*powers, (self.tower[-1], k)) if k else powers), a

    def by_last_root(self) -> list[tuple[int, Algebraic]]:
        """The terms of an irrational number, as a polynomial in the last root of its tower."""
        terms = self.value.ring.polynomials.terms(self.value.representative)
        return [(k, _number(self.tower[:-1], c)) for k, c in terms]

    def ball(self) -> acb:
        if not self.tower:
            return acb(self.value)
        root = self.tower[-1].ball()
        return sum((c.ball() * root**k for k, c in self.by_last_root()), acb(0))

    def approximation(self) -> acb | None:
        """Its value to 60 digits or more, if it is known which roots it has."""
        for precision in _PRECISIONS if all(root.radicand or root.place for root in _tower_of([self])) else ():
            with ctx.workprec(precision):
                if (ball := self.ball()).rel_accuracy_bits() > _ACCURACY:
                    return ball
        return None

    @property
    def is_known_real(self) -> bool:
        return (ball := self.approximation()) is not None and ball.imag.is_zero()

    @property
    def is_known_negative(self) -> bool:
        return (ball := self.approximation()) is not None and ball.imag.is_zero() and ball.real < 0

    def value_in(self, tower: Tower) -> Any:
        """This number as an element of the field of a tower that has all its roots."""
        if tower == self.tower:
            return self.value
        K = _field(tower)
        if tower[-1] not in _tower_of([self]):
            return K.embed(self.value_in(tower[:-1]))
        return K.sum(
            K.product(K.power(_generator(tower, root), e) for root, e in powers) * Algebraic((), c).value_in(tower)
            for powers, c in self.terms()
        )


def _number(tower: Tower, value: Any) -> Algebraic:
    while tower and value.ring.polynomials.degree(value.representative) < 1:
        tower, value = tower[:-1], value.ring.polynomials.coefficient(value.representative, 0)
    return Algebraic(tower, value)


def _tower_of(numbers: Iterable[Algebraic]) -> Tower:
    """The roots that these numbers mention, and those that their polynomials do."""
    roots = set()
    for a in numbers:
        mentioned = a.tower if len(a.tower) < 2 else {root for powers, _ in a.terms() for root, _ in powers}
        roots |= {below for root in mentioned for below in (*root.below, root)}
    return tuple(sorted(roots, key=lambda root: root.rank))


def _generator(tower: Tower, root: Root) -> Any:
    return _field(tower).generator if tower[-1] == root else _field(tower).embed(_generator(tower[:-1], root))


@lru_cache(maxsize=256)
def _field(tower: Tower) -> Any:
    if not tower:
        return QQ
    *earlier, root = tower
    below = tuple(earlier)
    ring = univariate_polynomials(_field(below), root.name)
    return number_field(ring, ring.from_terms((k, c.value_in(below)) for k, c in _minimal_polynomial(root, below)))


def _minimal_polynomial(root: Root, tower: Tower) -> Terms:
    """Over the field of these other roots, on which the root may depend as sqrt(6) does on sqrt(2) and sqrt(3)."""
    if tower == root.below:
        return root.terms
    are_square_roots = all(other.index == 2 and not other.below for other in (*tower, root))
    return _vanishing_at(root, _split_square(root, tower) if are_square_roots else _factors(root.terms, tower), tower)


def _factors(terms: Terms, tower: Tower) -> list[Terms]:
    """The monic irreducible factors of a polynomial, over the field of a tower."""
    ring: Any = univariate_polynomials(_field(tower), "x")
    found = ring.factor(ring.from_terms((k, c.value_in(tower)) for k, c in terms)).factors
    return [tuple((k, _number(tower, c)) for k, c in ring.terms(p)) for p, _ in found]


def _split_square(root: Root, tower: Tower) -> list[Terms]:
    """The factors of x^2 - n over square roots of integers. It splits only if n times some of these is a square.

    That takes no factoring over a field of degree 2^k, but elimination modulo 2 on the exponents of the primes.
    """
    pivots: dict[fmpz, tuple[set[fmpz], set[Root]]] = {}
    for other in (*tower, root):
        found = ZZ.factor(-other.terms[-1][1].value.p)
        primes, roots = {found.unit, *(p for p, _ in found.factors)} - {ZZ.one}, {other}
        while primes and (pivot := pivots.get(max(primes))):
            primes, roots = primes ^ pivot[0], roots ^ pivot[1]
        if primes:
            pivots[max(primes)] = primes, roots
    if primes:
        return [root.terms]
    product = AN.product(other.number for other in roots - {root})
    a = product * AN.radical(-root.terms[-1][1] * AN.inverse(product * product), 2)
    return [((1, AN.one), (0, a)), ((1, AN.one), (0, -a))]


def _vanishing_at(root: Root, factors: list[Terms], tower: Tower) -> Terms:
    """The one of these factors of its polynomial that has this root."""
    for precision in _PRECISIONS:
        if len(factors) > 1:
            with ctx.workprec(precision):
                z = root.ball()
                factors = [p for p in factors if sum((c.ball() * z**k for k, c in p), acb(0)).contains(0)]
    if len(factors) > 1:
        others = "".join(f" once {', '.join(other.name for other in tower)} is adjoined" for _ in tower[:1])
        raise NotSupported(
            f"the polynomial of the root {root.name} factors{others}, and nothing says which factor it is a root of.",
            "Factor the polynomial over the other roots, and take a root of one factor.",
        )
    return factors[0]


class AlgebraicNumbers(Field[Algebraic], PolynomialFactorizationExplicit[Algebraic], HasPolynomialGcd[Algebraic]):
    """Polynomials over it factor in the field that their coefficients generate."""

    zero, one, characteristic = Algebraic((), fmpq(0)), Algebraic((), fmpq(1)), 0
    attributes = Field.attributes - {"canonical"}

    def scalars(self) -> list[Ring[Any]]:
        return [self, QQ]

    def embed(self, r: fmpq) -> Algebraic:
        return Algebraic((), r)

    def from_int(self, n: int) -> Algebraic:
        return self.embed(fmpq(n))

    def random(self, rng: Random) -> Algebraic:
        return self.embed(QQ.random(rng)) + self.embed(QQ.random(rng)) * self.radical(
            self.from_int(rng.choice([2, 3, 6])), 2
        )

    def footprint(self, a: Algebraic) -> int:
        return max((QQ.footprint(c) for _, c in a.terms()), default=0)

    def reciprocal(self, a: Algebraic) -> Algebraic | None:
        return _number(a.tower, _field(a.tower).reciprocal(a.value)) if a else None

    def root_of(
        self, ring: UnivariatePolynomials[P, Algebraic], f: P, name: str, over: Sequence[Algebraic] = ()
    ) -> Algebraic:
        """A root of f, which must be irreducible over the field of its coefficients and of the numbers `over`."""
        if ring.degree(f) < 1:
            raise BadValue("a constant has no root.")
        assert isinstance(ring, UniqueFactorizationDomain)
        f = ring.normal(f)
        if ring.degree(f) == 1:
            return -ring.coefficient(f, 0)
        if not ring.is_prime(f):
            raise BadValue(
                "this polynomial is not irreducible, so the residues modulo it are not a field.",
                "Factor it, and take a root of one factor.",
            )
        return Root(name, tuple(ring.terms(f)), repr([*ring.terms(f), *over]), over=tuple(over)).number

    def radical(self, a: Algebraic, n: int) -> Algebraic:
        """The principal n-th root, except that an odd root of a negative number is real.

        A rational radicand is made an integer that has no n-th power as a factor, with the least possible n.
        """
        limits.check(n, HIGHEST_INDEX, "for the index of a root")
        if n == 1 or not a:
            return a
        if n % 2 and a.is_known_negative:
            return -self.radical(-a, n)
        if a.tower:
            return self._adjoined_radical(a, n)
        found = ZZ.factor(a.value.p)
        exponents = [*found.factors, *((p, -e) for p, e in ZZ.factor(a.value.q).factors)]
        outside = self.embed(QQ.product(fmpq(p) ** (e // n) for p, e in exponents))
        d = gcd(n, *(e for _, e in exponents)) if found.unit > 0 else 1
        inside = self.embed(fmpq(found.unit * ZZ.product(p ** (e % n // d) for p, e in exponents)))
        return outside if d == n else outside * self._adjoined_radical(inside, n // d)

    def _adjoined_radical(self, a: Algebraic, n: int) -> Algebraic:
        text = "+".join("*".join([str(c), *(f"{root.name}^{e}" for root, e in powers)]) for powers, c in a.terms())
        root = Root(
            f"sqrt({text})" if n == 2 else f"nthRoot({text},{n})", ((n, self.one), (0, -a)), repr(a), a, n, (a,)
        )
        return replace(root, terms=_vanishing_at(root, _factors(root.terms, root.below), ())).number

    def parts(self, a: Algebraic) -> tuple[Algebraic, Algebraic]:
        """u and v with a = u + i*v. The square roots of negative numbers go into i, and all other roots stay."""
        u = v = self.zero
        for powers, c in a.terms():
            term, turns = self.embed(c), 0
            for root, e in powers:
                if root.index == 2 and root.radicand and root.radicand.is_known_negative:
                    term, turns = term * self.radical(-root.radicand, 2), turns + 1
                else:
                    term *= self.power(root.number, e)
            term = -term if turns % 4 > 1 else term
            u, v = (u, v + term) if turns % 2 else (u + term, v)
        return u, v

    def cleared(self, a: Algebraic) -> tuple[Algebraic, fmpz]:
        """A numerator whose coefficients are integers, and the least denominator."""
        d = QQ.content(c for _, c in a.terms()).q
        return a * self.from_int(int(d)), d

    def polynomial_gcd(self, ring: UnivariatePolynomials[P, Algebraic], f: P, g: P) -> P | None:
        """A gcd does not change when the field grows, so it is taken in the field of the coefficients."""
        K, into, back = self.subfield(a for h in (f, g) for _, a in ring.terms(h))
        K_x: Any = univariate_polynomials(K, ring.variable)
        if K is QQ and max(ring.degree(f), ring.degree(g)) > limits.DEGREE:
            return None
        return ring.mapped(K_x, K_x.gcd(K_x.mapped(ring, f, into), K_x.mapped(ring, g, into)), back)

    def irreducible_factors(self, ring: UnivariatePolynomials[P, Algebraic], f: P) -> list[P]:
        terms = tuple(ring.terms(f))
        return [ring.from_terms(p) for p in _factors(terms, _tower_of(c for _, c in terms))]

    def factor_over(
        self, ring: UnivariatePolynomials[P, Algebraic], f: P, numbers: Iterable[Algebraic]
    ) -> Factorization[P]:
        """In the field of all the roots that f and these numbers mention."""
        K, into, back = self.subfield([*numbers, *(a for _, a in ring.terms(f))])
        K_x: Any = univariate_polynomials(K, ring.variable)
        found = K_x.factor(K_x.mapped(ring, f, into))
        factors = tuple((ring.mapped(K_x, p, back), e) for p, e in found.factors)
        return Factorization(ring.mapped(K_x, found.unit, back), factors)

    def subfield(
        self, numbers: Iterable[Algebraic]
    ) -> tuple[Any, Callable[[Algebraic], Any], Callable[[Residue], Algebraic]]:
        """The field of all the roots that these numbers mention, with the maps into it and out of it."""
        tower = _tower_of(numbers)
        return _field(tower), lambda a: a.value_in(tower), lambda value: _number(tower, value)


@constructor
def algebraic_numbers() -> AlgebraicNumbers:
    return AlgebraicNumbers()


AN = algebraic_numbers()
