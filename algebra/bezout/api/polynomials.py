"""Rings and their polynomials."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from operator import add, mul, sub
from typing import Any, Protocol, Self, TypeAlias, TypeVar

from flint import fmpq, fmpz

from bezout import limits, polynomials
from bezout.api.arguments import is_sympy, items_of, kind_of, names_of, whole
from bezout.api.orderings import Ordering, OrderingName, ordering_for
from bezout.api.showing import Wrapper
from bezout.api.texts import domain_text, python_text
from bezout.api.towers import IntoRing, carried, generators, python_name, tower
from bezout.categories import Field, GcdDomain, IntegralDomain, UniqueFactorizationDomain
from bezout.domains import QQ, ZZ, IntegersModulo, integers_modulo, residue_ring, univariate_polynomials
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import IMAGINARY_UNIT, complexes
from bezout.domains.fractions import fraction_field
from bezout.domains.numbers.floats import complex_floats, is_inexact
from bezout.domains.numbers.modular import PrimeField
from bezout.errors import BadValue, BezoutError, NotSupported, WrongType
from bezout.ideals.module import Module
from bezout.ideals.quotient_ring import QuotientRing
from bezout.polynomials import PolynomialRing
from bezout.polynomials.factorizations import Factored, factored, square_free_factored
from bezout.polynomials.guards import check_power
from bezout.polynomials.parameters import lex_ring, rational_functions

T = TypeVar("T")


_REMEDIES = {
    float: "Python's 1/2 is inexact: write x/2 or Fraction(1, 2).",
    str: "Text is never evaluated: build the polynomial from R.variables.",
}


class Expression(Protocol):
    """One of SymPy's expressions, or a `Poly`."""

    @property
    def free_symbols(self) -> Any: ...


Operand: TypeAlias = "Polynomial | int | Fraction | float | complex | Decimal | Expression"
Coefficient: TypeAlias = int | Fraction | Any
"""Over Q, Z and Z/n it is an int or a Fraction. Over any other coefficients it is a constant Polynomial."""


class Ring(Wrapper[QuotientRing]):
    """Polynomials in the variables `names`, of which the first is the greatest.

    The `coefficients` are the rationals, unless they are given, or a prime `characteristic` is. A domain of
    coefficients, such as QQ or GF(9), is itself a ring, which has no variables.
    """

    _symbols: Mapping[str, Any] = {}
    """SymPy's symbols, for the names that were given as such."""

    def __init__(
        self,
        names: str | Expression | Iterable[str | Expression],
        *,
        characteristic: int = 0,
        ordering: OrderingName | Ordering = "degrevlex",
        coefficients: Ring | None = None,
    ) -> None:
        symbols = names_of(names)
        limits.check(len(symbols), limits.VARIABLES, "variables")
        order = ordering_for(ordering, len(symbols))
        base = _prime_field(characteristic) if coefficients is None else checked_ring(coefficients)._domain()
        if characteristic not in (0, base.characteristic):
            raise BadValue(f"these coefficients have the characteristic {base.characteristic}.")
        _check_new(symbols, base)
        self._inner = QuotientRing(polynomials.polynomial_ring(base, tuple(symbols), order))
        self._symbols = {**(coefficients._symbols if coefficients else {}), **symbols}

    @classmethod
    def _over(cls, domain: Any, symbols: Mapping[str, Any] | None = None) -> Ring:
        """The ring whose elements are those of the domain."""
        ring = cls._of(QuotientRing(domain if isinstance(domain, PolynomialRing) else lex_ring(domain, ())))
        ring._symbols = symbols or {}
        return ring

    @property
    def _algebra(self) -> PolynomialRing:
        return self._inner.ring

    def _plain(self, job: str) -> Any:
        """The polynomial ring, for a job that takes no account of relations."""
        if self._inner.relations:
            raise NotSupported(f"{job} is not supported in a quotient ring.", "Use the ring without relations.")
        return self._algebra

    def _check_irreducibility(self, job: str) -> None:
        """The engine factors algebraic numbers only in the field that the coefficients generate."""
        if AN in tower(self._algebra):
            raise NotSupported(f"{job} is not supported over QQbar.", "Take a number field, as QQ.extension(a**2 - 2).")

    def _domain(self) -> Any:
        """The inverse of `_over`."""
        ring = self._plain("building a further ring")
        return ring if ring.names else ring.base

    @property
    def variables(self) -> tuple[Polynomial, ...]:
        return tuple(map(self._value, self._algebra.generators))

    @property
    def parameters(self) -> tuple[Polynomial, ...]:
        """All that is adjoined to the coefficients, in the order of adjoining: parameters, roots and I."""
        return tuple(self._value(self._algebra.constant(a)) for a in generators(self._algebra.base).values())

    @property
    def characteristic(self) -> int:
        return self._algebra.characteristic

    @property
    def coefficients(self) -> Ring:
        return self._over(self._algebra.base, self._symbols)

    @property
    def ordering(self) -> Ordering:
        return Ordering._of(self._algebra.ordering)

    @property
    def relations(self) -> tuple[Polynomial, ...]:
        """In a quotient ring, a standard basis of what is zero there, as polynomials of the ring without relations."""
        return tuple(map(self._over(self._algebra, self._symbols)._value, self._inner.relations))

    def extension(self, minimal_polynomial: Operand) -> Ring:
        """This domain with a root of the polynomial, named after the one variable of it that the domain lacks.

        Over a field the polynomial must be irreducible, and over any other ring monic.
        """
        self._check_irreducibility("adjoining a root")
        base, known = self._domain(), generators(self._algebra)
        new = {name: symbol for name, symbol in _occurring(minimal_polynomial).items() if name not in known}
        if len(new) != 1:
            raise BadValue(f"a minimal polynomial needs one new variable, and this one has {len(new)}.")
        line = Ring([symbol or name for name, symbol in new.items()], coefficients=self)
        modulus = line._algebra.to_univariate(line.image(minimal_polynomial)._inner, 0)
        k_a: Any = univariate_polynomials(base, *new)
        found = residue_ring(k_a, k_a.normal(modulus) if isinstance(base, Field) else modulus)
        if isinstance(base, Field) and not isinstance(found, Field):
            raise BadValue(
                "a minimal polynomial must be irreducible, and this one is not known to be.",
                "Take one of its factors, or form the quotient ring R / [p].",
            )
        return self._over(found, line._symbols)

    def with_parameters(self, names: str | Expression | Iterable[str | Expression]) -> Ring:
        """The field of rational functions in these names over this domain."""
        base, symbols = self._domain(), names_of(names)
        _check_new(symbols, base)
        if not isinstance(base, GcdDomain) or is_inexact(base):
            raise NotSupported("parameters are not supported over inexact coefficients or those with zero divisors.")
        field: Any = QQ if base is ZZ else base
        is_prime_field = field is QQ or isinstance(field, PrimeField)
        ring: Any = lex_ring(field, tuple(symbols))
        found = rational_functions(field, ring.names) if is_prime_field else fraction_field(ring)
        return self._over(found, {**self._symbols, **symbols})

    def gaussian(self) -> Ring:
        """This domain with a root I of -1. ZZ.gaussian() is the ring of the Gaussian integers."""
        _check_new([IMAGINARY_UNIT], self._algebra)
        return self._over(complexes(self._domain()), self._symbols)

    def __truediv__(self, relations: Iterable[Operand]) -> Ring:
        """The quotient ring by an ideal, or by a list of its generators."""
        given = [*self._inner.relations, *map(self._element, items_of(relations, "relations"))]
        basis = QuotientRing(self._algebra).basis(Module.of(self._algebra, ([f] for f in given), 1))
        found = self._of(QuotientRing(self._algebra, tuple(filter(None, basis.ideal.generators))))
        found._symbols = self._symbols
        return found

    def __call__(self, value: Operand) -> Polynomial:
        """A number, one of SymPy's polynomials, or one of another ring of this characteristic, matched by names."""
        if isinstance(value, Polynomial) and value._ring != self:
            is_apart = value._ring.characteristic != self.characteristic
            if is_apart or not all(map(self._into.knows, _occurring(value))):
                remedy = "R.image(f) reduces the coefficients of f to those of R." * is_apart
                raise BadValue(f"{self!r} lacks a variable or the coefficients of this polynomial.", remedy)
        return self.image(value)

    def image(self, value: Operand) -> Polynomial:
        """The value in this ring, with its names kept and its coefficients reduced, as from Q to a prime field."""
        if isinstance(value, Polynomial):
            return self._value(self._into.image(value._inner.ring, value._inner))
        return self._value(self._element(value))

    @cached_property
    def _into(self) -> IntoRing:
        return IntoRing(self._algebra)

    def _element(self, value: object) -> polynomials.Polynomial:
        into = self._into
        if isinstance(value, Polynomial):
            if value.ring == self:
                return value._inner
            if not value._inner.ring.names and value._inner.ring.base in (ZZ, QQ, *tower(self._algebra)):
                return into.image(value._inner.ring.base, value._inner.leading_coefficient)
            raise WrongType(f"{value.ring!r} and {self!r} are different rings.", "R(f) carries f into the ring R.")
        if isinstance(value, numbers.Rational | fmpz | fmpq):  # SymPy's QQ(1, 2) is FLINT's.
            above = into.integer(int(value.numerator))
            return above if value.denominator == 1 else into.quotient(above, into.integer(int(value.denominator)))
        if is_sympy(value):
            from bezout.api.symbolic import Reader

            return Reader(self._algebra, self._symbols).read(value)
        if isinstance(value, numbers.Real | Decimal) and is_inexact(self._algebra):
            return into.decimal(Decimal(str(value)))
        if isinstance(value, complex) and is_inexact(self._algebra):
            return self._element(value.real) + self._element(value.imag) * into.name(IMAGINARY_UNIT)
        remedy = next((text for kind, text in _REMEDIES.items() if isinstance(value, kind)), "")
        raise WrongType(f"a polynomial, an int or a Fraction is wanted, and this is {kind_of(value)}.", remedy)

    def _remainder(self, f: polynomials.Polynomial) -> polynomials.Polynomial:
        nothing = Module(f.ring, 1, (), is_basis=True)
        return self._inner.normal_forms(Module.of(f.ring, [[f]]), nothing).vectors[0].entry(0)

    def _value(self, f: polynomials.Polynomial) -> Polynomial:
        """Under an ordering that is not global a remainder holds only up to a unit, so there f stays as it is."""
        return Polynomial._in(self, self._remainder(f) if self._inner.relations and f.ring.ordering.is_global else f)

    def _coefficient(self, c: Any) -> Coefficient:
        base = self._algebra.base
        if base is QQ and c.q != 1:
            return Fraction(int(c.p), int(c.q))
        is_number = base is QQ or base is ZZ or isinstance(base, IntegersModulo)
        return int(c) if is_number else self._value(self._algebra.constant(c))

    def _index(self, variable: object) -> int:
        if (x := self._element(variable)) not in self._algebra.generators:
            raise BadValue(f"a variable is wanted, and this is {variable!r}.")
        return self._algebra.generators.index(x)

    def _subject(self) -> object:
        ring = self._algebra
        return self._inner if self._inner.relations else ring if ring.names else ring.base

    def __getstate__(self) -> dict[str, object]:
        return {"_inner": self._inner, "_symbols": self._symbols}

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Ring) and self._inner == other._inner)

    def __hash__(self) -> int:
        return hash(self._algebra)

    def __repr__(self) -> str:
        return domain_text(self._algebra) + (f" / {list(self.relations)}" if self._inner.relations else "")


class InRing(Wrapper[T]):
    """A value that belongs to a ring."""

    _ring: Ring

    @classmethod
    def _in(cls, ring: Ring, inner: T) -> Self:
        value = cls._of(inner)
        value._ring = ring
        return value

    @property
    def ring(self) -> Ring:
        return self._ring


class Polynomial(InRing[polynomials.Polynomial]):
    """An immutable polynomial. It is made from a ring's variables, integers and Fractions, by + - * / and **."""

    _op_priority = 20.0
    """SymPy leaves an operation with such a value to it, so that the result is Bezout's on whichever side it stands."""

    def __init__(self) -> None:
        raise TypeError("a Polynomial is made from the variables of a Ring")

    def terms(self) -> list[tuple[tuple[int, ...], Coefficient]]:
        """The pairs (exponents, coefficient), greatest first. Modulo n a coefficient lies in range(n)."""
        return [(tuple(map(int, a)), self._ring._coefficient(c)) for a, c in self._inner.terms()]

    def degree(self, variable: Operand | None = None) -> int:
        """The total degree, or that in one variable. Zero has the degree -1."""
        return int(self._inner.degree() if variable is None else self._inner.degree_in(self._ring._index(variable)))

    def leading_term(self) -> Polynomial:
        return self._ring._value(self._inner.leading_term)

    def leading_monomial(self) -> Polynomial:
        """The leading term without its coefficient, and zero for zero."""
        return self._ring._value(self._inner.ring.monomial(self._inner.leading_monomial)) if self._inner else self

    def leading_coefficient(self) -> Coefficient:
        return self._ring._coefficient(self._inner.leading_coefficient)

    def derivative(self, variable: Operand) -> Polynomial:
        self._ring._plain("differentiating")
        return self._ring._value(self._inner.derivative(self._ring._index(variable)))

    def substitute(self, values: Mapping[Any, Operand]) -> Polynomial:
        """Put the values for their variables, all at once."""
        ring = self._ring
        ring._plain("substituting")
        return ring._value(self._inner.substitute({ring._index(x): ring._element(a) for x, a in values.items()}))

    def gcd(self, other: Operand) -> Polynomial:
        """The greatest common divisor. Over a field it is monic."""
        ring = self._ring._plain("a gcd")
        if not isinstance(ring, GcdDomain):
            raise NotSupported(f"gcds are not supported over {self._ring.coefficients!r}.")
        return self._ring._value(ring.gcd(self._inner, self._ring._element(other)))

    def resultant(self, other: Operand, variable: Operand) -> Polynomial:
        """The determinant of the Sylvester matrix of the two, as polynomials in the variable."""
        ring = self._ring
        return ring._value(
            ring._plain("a resultant").resultant(self._inner, ring._element(other), ring._index(variable))
        )

    def factor(self) -> tuple[Coefficient, list[tuple[Polynomial, int]]]:
        """A constant, and the irreducible factors by increasing degree, each with its exponent."""
        return self._product(factored)

    def square_free(self) -> tuple[Coefficient, list[tuple[Polynomial, int]]]:
        """A constant, and for each exponent that occurs the product of the irreducible factors that have it."""
        return self._product(square_free_factored)

    def _product(self, factors: Callable[[Any], Factored]) -> tuple[Coefficient, list[tuple[Polynomial, int]]]:
        ring = self._ring
        if factors is factored:
            ring._check_irreducibility("factoring")
        if not isinstance(ring._plain("factoring"), UniqueFactorizationDomain):
            raise NotSupported(f"factoring is not supported over {ring.coefficients!r}.")
        found = factors(self._inner)
        return ring._coefficient(found.constant.leading_coefficient), [(ring._value(p), e) for p, e in found.factors]

    def _combined(self, operation: Callable[[Any, Any], Any], other: object) -> Polynomial:
        if type(other) is Polynomial and other._ring is self._ring:
            return self._ring._value(operation(self._inner, other._inner))
        if not (isinstance(other, Polynomial | numbers.Number) or (is_sympy(other) and not hasattr(other, "shape"))):
            return NotImplemented  # type: ignore[no-any-return]
        ring = ring_among([self, other])
        return ring._value(operation(ring._element(self), ring._element(other)))

    def __add__(self, other: Operand) -> Polynomial:
        return self._combined(add, other)

    def __mul__(self, other: Operand) -> Polynomial:
        return self._combined(mul, other)

    def __sub__(self, other: Operand) -> Polynomial:
        return self._combined(sub, other)

    __radd__, __rmul__ = __add__, __mul__

    def __rsub__(self, other: Operand) -> Polynomial:
        return self._combined(lambda f, g: g - f, other)

    def __neg__(self) -> Polynomial:
        return self._ring._value(-self._inner)

    def __pos__(self) -> Polynomial:
        return self

    def __truediv__(self, other: Operand) -> Polynomial:
        """The exact quotient. It is an error if there is none."""
        return self._combined(self._quotient, other)

    def __rtruediv__(self, other: Operand) -> Polynomial:
        return self._combined(lambda f, g: self._quotient(g, f), other)

    def _quotient(self, f: polynomials.Polynomial, g: polynomials.Polynomial) -> polynomials.Polynomial:
        if not g or (g.is_constant and g.ring.base.is_unit(g.leading_coefficient)):
            return IntoRing(g.ring).quotient(f, g)
        self._ring._plain("dividing by what is not an invertible constant")
        ring = f.ring
        if not isinstance(ring, IntegralDomain):
            raise NotSupported("over coefficients with zero divisors, a divisor must be an invertible constant.")
        found: polynomials.Polynomial = ring.exact_quotient(f, g)
        return found

    def __pow__(self, n: int | Fraction) -> Polynomial:
        """Over QQbar, a constant may have a Fraction as its exponent. The root is the principal one."""
        ring = self._ring
        if isinstance(n, numbers.Rational) and n > 0 and n.denominator > 1 and AN in tower(ring._algebra):
            return ring._value(ring._into.radical(self._inner, int(n.denominator))) ** n.numerator
        if not isinstance(n, numbers.Integral) or n < 0:
            raise BadValue(f"an exponent is an integer that is not negative, and this is {n!r}.")
        if ring._inner.relations and n > 1:  # Reducing each square keeps a high power small.
            half = self ** (int(n) // 2)
            return half * half * self if n % 2 else half * half
        check_power(self._inner, int(n))
        return ring._value(self._inner ** int(n))

    def __xor__(self, other: object) -> Polynomial:
        raise WrongType("in Python a power is written x**2, and not x^2.")

    @property
    def _is_canonical(self) -> bool:
        """Whether equal elements of its ring are the same polynomial."""
        return not self._ring._inner.relations or self._inner.ring.ordering.is_global

    def __bool__(self) -> bool:
        return bool(self._inner if self._is_canonical else self._ring._remainder(self._inner))

    def __eq__(self, other: object) -> bool:
        """A constant equals its coefficient, as `terms` gives it."""
        if isinstance(other, Polynomial) and self._ring == other._ring and self._is_canonical:
            return self._inner == other._inner
        if isinstance(other, numbers.Number) and self._is_canonical:
            c = self.leading_coefficient()
            if not isinstance(c, Polynomial):
                return self._inner.is_constant and bool(c == other)
        try:
            return self._combined(sub, other) is not NotImplemented and not self - other  # type: ignore[operator]
        except BezoutError:
            return False

    def __hash__(self) -> int:
        if not self._is_canonical or is_inexact(self._inner.ring):
            return hash(self._inner.ring.characteristic)
        if not self._inner.is_constant:
            return hash(self._inner)
        try:
            return hash(self._as_number())
        except BezoutError:
            return hash(repr(self))

    def _as_number(self) -> int | Fraction:
        p = self._ring.characteristic
        prime = Ring._over(integers_modulo(p) if p else QQ)
        is_plain = self._inner.ring.base in (QQ, ZZ) or isinstance(self._inner.ring.base, IntegersModulo)
        found: int | Fraction = (self if is_plain else prime.image(self)).leading_coefficient()
        return found

    def __complex__(self) -> complex:
        """The value of a constant that is a real or a complex number."""
        base, c = self._inner.ring.base, self._inner.leading_coefficient
        if not self._inner.is_constant:
            raise BadValue("only a constant has a numerical value.")
        C = complex_floats(17, 17, "I")
        ball = c.approximation() if base is AN else None
        c = carried(base, c, C) if ball is None else C.from_ball(ball)
        return complex(float(c.real), float(c.imaginary))

    def __float__(self) -> float:
        if (z := complex(self)).imag:
            raise BadValue("this number is not real.")
        return z.real

    def _sympy_(self) -> Any:
        from bezout.api.symbolic import IntoSympy

        return IntoSympy(self._ring._symbols).image(self._inner.ring, self._inner)

    def __repr__(self) -> str:
        return python_text(self._inner)


def checked_ring(ring: object) -> Ring:
    if not isinstance(ring, Ring):
        raise WrongType(f"a Ring is wanted, such as QQ or GF(7) from bezout.api, and this is {kind_of(ring)}.")
    return ring


def ring_among(values: Iterable[object], default: Ring | None = None) -> Ring:
    """The ring of the first value that has variables, or else the largest among those of the constants.

    For SymPy's expressions alone it is the ring in their symbols: modulo the modulus of a Poly, or else over QQ
    with what it takes for I and radicals.
    """
    rings, expressions = [], []
    for value in values:
        if isinstance(value, InRing):
            if value._ring._algebra.names:
                return value._ring
            rings.append(value._ring)
        elif is_sympy(value):
            expressions.append(value)
    if rings:
        return max(rings, key=_height)
    if expressions:
        from bezout.api.symbolic import Survey

        if (found := Survey(expressions)).symbols:
            return Ring(found.symbols, coefficients=Ring._over(found.numbers(found.characteristic)))
    if default is None:
        raise WrongType("no polynomial is given, so the ring is unknown.", "R(0) is the zero of the ring R.")
    return default


def _height(ring: Ring) -> tuple[int, bool, bool]:
    """Integers go into every domain, and rationals into most."""
    base = ring._algebra.base
    return len(list(tower(base))), base is not ZZ, base is not QQ


def _prime_field(characteristic: object) -> Any:
    is_modulus = isinstance(characteristic, numbers.Integral) and int(characteristic) > 1
    field = integers_modulo(whole(characteristic, "a characteristic")) if is_modulus else QQ
    if characteristic != 0 and not isinstance(field, PrimeField):
        raise BadValue(
            f"the characteristic must be 0 or a prime, and it is {characteristic!r}.",
            "There are also coefficients=Zmod(n) and coefficients=GF(q).",
        )
    return field


def _check_new(names: Iterable[str], base: Any) -> None:
    if shared := set(map(python_name, names)).intersection(map(python_name, generators(base))):
        raise BadValue(f"`{min(shared)}` is among the coefficients already.")


def _occurring(f: object) -> dict[str, Any]:
    """The names of the variables that occur, each with SymPy's symbol if it has one."""
    if isinstance(f, Polynomial):
        return {x: f._ring._symbols.get(x) for i in f._inner.variables() for x in [f._inner.ring.names[i]]}
    return {str(symbol): symbol for symbol in getattr(f, "free_symbols", ())}
