"""Taking polynomials, products and sums of partial fractions apart, and changing their terms."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

from bezout.categories import E, Factorization, IntegralDomain, P, UnivariatePolynomials
from bezout.domains.containers.factored import Product, factored
from bezout.errors import BadValue
from bezout.languages.axiom.builtins import polynomials
from bezout.languages.axiom.builtins.factoring import single_factor
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.inference import as_ring
from bezout.languages.axiom.values.polynomial_types import DIRECT_PRODUCTS
from bezout.languages.axiom.values.types import Field, Type, Value
from bezout.polynomials.named_terms import from_named_terms, named_terms

_ANY, _ONE = "PolynomialCategory", "UnivariatePolynomialCategory"


@builtin("isPlus", 'D -> Union(List D, "failed")', _ANY, "isPlus(x + 1)")
def summands(D: Any, f: P) -> list[P] | None:
    """The terms, if there are several."""
    terms = list(polynomials.monomials(D, f))
    return terms if terms[1:] else None


@builtin("isTimes", 'D -> Union(List D, "failed")', _ANY, "isTimes(3*x^2*y)")
def factors_of_term(D: Any, f: P) -> list[P] | None:
    """The coefficient, unless it is 1, and the powers of a single term, if that makes several factors."""
    if len(terms := named_terms(D, f)) != 1:
        return None
    ((powers, a),) = terms
    factors = [D.embed(a)] * (a != D.base.one) + [from_named_terms(D, [((power,), D.base.one)]) for power in powers]
    return factors if factors[1:] else None


@builtin("isExpt", 'D -> Union(Record(var: Symbol, exponent: NonNegativeInteger), "failed")', _ANY, "isExpt(x^2)")
def as_power(D: Any, f: P) -> Any:
    """The variable and the exponent, if it is the power of one variable."""
    match named_terms(D, f):
        case [((power,), a)] if a == D.base.one:
            return power
    return None


@builtin("minimumDegree", "(D, List Symbol) -> List NonNegativeInteger", _ANY)
def least_degrees(T: Type, f: P, names: Sequence[str]) -> list[int]:
    return [polynomials.least_degree_in(T, f, x) for x in names]


@builtin("monomial", "(D, List Symbol, List NonNegativeInteger) -> Value", _ANY)
def monomial(run: Evaluator, T: Type, a: P, names: Sequence[str], exponents: Sequence[int]) -> Value:
    if len(names) != len(exponents):
        raise BadValue("there must be an exponent for each variable.")
    powers = (run.builtin("^", convert(c.symbol(x), T), c.integer(e)) for x, e in zip(names, exponents, strict=True))
    return reduce(partial(run.builtin, "*"), powers, Value(T, a))


def _exponents(T: Type, f: Any) -> list[Any]:
    return [polynomials.exponents_of(T, powers).raw for powers, _ in named_terms(T.domain, f)]


def _exponent_type(T: Type) -> Type:
    return polynomials.exponents_of(T, ()).type


@builtin("support", "D -> Value", _ANY, "support(3*x^2*y + x)")
def support(T: Type, f: P) -> Value:
    """The exponents of the terms, the leading one first."""
    return Value(c.List(_exponent_type(T)), Chain(_exponents(T, f)))


@builtin("listOfTerms", "D -> Value", _ANY, "listOfTerms(3*x^2*y + x)")
def keyed_terms(T: Type, f: P) -> Value:
    """For each term, its exponents k and its coefficient c."""
    terms = zip(_exponents(T, f), polynomials.coefficients(T.domain, f), strict=True)
    return Value(c.List(c.Record(Field("k", _exponent_type(T)), Field("c", T.base))), Chain(map(Chain, terms)))


def _end_of(listed: Value, index: int) -> Value:
    if not listed.raw:
        raise BadValue("zero has no terms.")
    return c.members(listed)[index]


@builtin("leadingSupport", "D -> Value", _ANY, "leadingSupport(3*x^2*y + x)")
def leading_support(T: Type, f: P) -> Value:
    """The first of the `support`."""
    return _end_of(support(T, f), 0)


@builtin("leadingTerm", "D -> Value", _ANY, "leadingTerm(3*x^2*y + x)")
def leading_keyed_term(T: Type, f: P) -> Value:
    """The first of the `listOfTerms`."""
    return _end_of(keyed_terms(T, f), 0)


@builtin("minimumDegree", "D -> Value", _ANY)
def least_exponents(T: Type, f: P) -> Value | Declined:
    """In several variables, the last of the `support`."""
    is_univariate = T.constructor is c.Polynomial and len(polynomials.variables(T, f)) == 1
    return DECLINED if is_univariate else _end_of(support(T, f or T.domain.one), -1)


def _powers(T: Type, e: Value) -> Any:
    """The monomial of T that has these exponents."""
    if e.type.constructor is c.Exponents:
        powers = e.raw
    elif len(e.raw) == len(names := c.adjoined(T)):
        powers = tuple((x, int(k)) for x, k in zip(names, convert(e, c.Vector(c.NNI)).raw, strict=True) if k)
    else:
        raise BadValue("there must be an exponent for each variable.")
    if not all(c.adjoins(T, x) for x, _ in powers):
        raise BadValue(f"these are not exponents of {T}.")
    return powers


def _has_exponents(S: Type, T: Type) -> bool:
    return T.constructor in (c.Exponents, c.Vector, *DIRECT_PRODUCTS)


@builtin("coefficient", "(D, Value) -> R", _ANY, when=_has_exponents)
def coefficient_at(T: Type, f: P, e: Value) -> Any:
    """Of the term that has these exponents."""
    wanted = dict(_powers(T, e))
    return next((a for powers, a in named_terms(T.domain, f) if dict(powers) == wanted), T.base.domain.zero)


@builtin("monomial", "(R, Value) -> D", _ANY, when=_has_exponents)
def term_with(T: Type, a: E, e: Value) -> Any:
    return from_named_terms(T.domain, [(_powers(T, e), a)])


@builtin("order", "(D, D) -> NonNegativeInteger", _ONE)
def multiplicity(D: Any, f: Any, g: P) -> int | Declined:
    """Of two polynomials, the highest power of the second that divides the first."""
    if not isinstance(D, IntegralDomain):
        return DECLINED
    if not f or not g or D.is_unit(g):
        raise BadValue("the first must not be zero, and the second neither zero nor a unit.")
    k = 0
    while (f := D.try_divide(f, g)) is not None:
        k += 1
    return k


def _with_exponents(D: UnivariatePolynomials[P, E], f: P, image: Callable[[int], int]) -> Any:
    return D.sum(from_named_terms(D, [(((D.variable, image(k)),), a)]) for k, a in D.terms(f))


@builtin("multiplyExponents", "(D, NonNegativeInteger) -> D", _ONE, "multiplyExponents(x^2 + 1, 3)")
def stretched(D: UnivariatePolynomials[P, E], f: P, n: int) -> Any:
    """f(x^n)."""
    return _with_exponents(D, f, lambda k: k * n)


@builtin("divideExponents", '(D, PositiveInteger) -> Union(D, "failed")', _ONE, "divideExponents(x^6 + 1, 3)")
def shrunk(D: UnivariatePolynomials[P, E], f: P, n: int) -> Any:
    """The g with f = g(x^n), if there is one."""
    return None if any(k % n for k, _ in D.terms(f)) else _with_exponents(D, f, lambda k: k // n)


@builtin("mapExponents", "(Function, D) -> D", _ONE, "mapExponents(k +-> k + 1, x^2 + 1)")
def mapped_exponents(D: UnivariatePolynomials[P, E], image: Callable[[Value], Value], f: P) -> Any:
    """With the function applied to each exponent."""
    return _with_exponents(D, f, lambda k: int(convert(image(c.integer(k)), c.NNI).raw))


@builtin(
    "karatsubaDivide",
    "(D, NonNegativeInteger) -> Record(quotient: D, remainder: D)",
    _ONE,
    "karatsubaDivide(x^3 + 1, 2)",
)
def cut(D: UnivariatePolynomials[P, E], f: P, n: int) -> tuple[P, P]:
    """The quotient and the remainder by x^n."""
    return D.from_terms((k - n, a) for k, a in D.terms(f) if k >= n), D.from_terms(t for t in D.terms(f) if t[0] < n)


@builtin("separate", "(D, D) -> Record(primePart: D, commonPart: D)", "GcdDomain", "separate(x^3 + x^2, x)")
def separate(D: Any, f: E, g: E) -> tuple[E, E]:
    """The greatest factor of f that is coprime to g, and its cofactor."""
    coprime = f
    while coprime and not D.is_unit(common := D.gcd(coprime, g)):
        coprime = D.exact_quotient(coprime, common)
    return coprime, D.exact_quotient(f, coprime)


@builtin("unvectorise", "Vector R -> D", _ONE, "unvectorise(vector [1, 2])$UP(x, INT)")
def from_coefficients(D: UnivariatePolynomials[P, E], coefficients: Sequence[E]) -> P:
    """The polynomial with these coefficients, the constant one first."""
    return D.from_terms(enumerate(coefficients))


@builtin("factorAndSplit", "Equation D -> List Equation D", "UniqueFactorizationDomain", "factorAndSplit(x^2 = 1)")
def split_equation(run: Evaluator, T: Type, sides: Sequence[E]) -> list[Any]:
    """An equation p = 0 for each factor p of the difference of the sides."""
    difference, zero = sides[0] - sides[1], T.domain.zero
    factors = run.builtin("factor", Value(T, difference)).raw.factors if difference else [(zero, 1)]
    return [[p, zero] for p, _ in factors]


@builtin("map", "(Function, Factored D) -> Value", when=lambda f, T: T.constructor is c.Factored)
def mapped_factors(T: Type, f: Callable[[Value], Value], a: Product) -> Value:
    """Of a product, with the function applied to the unit and to each factor."""
    images = collection([f(Value(T, p)) for p in (a.unit, *(p for p, _ in a.factors))])
    U = c.Factored(as_ring(images.type.base))
    unit, *factors = convert(images, c.List(U.base)).raw
    powers = [(unit, 1), *((p, e) for p, (_, e) in zip(factors, a.factors, strict=True))]
    return Value(U, U.domain.product(single_factor(U.base.domain, p, e) for p, e in powers))


@builtin(
    "makeFR",
    '(D, List Record(flag: Union("nil", "sqfr", "irred", "prime"), factor: D, exponent: NonNegativeInteger)) -> Value',
    "IntegralDomain",
    "makeFR(1, factorList factor 360)",
)
def from_factors(T: Type, unit: E, factors: Sequence[Any]) -> Value:
    """The product of a unit and the powers that `factorList` gives."""
    return Value(
        c.Factored(T), factored(T.domain).product_of(Factorization(unit, tuple((p, int(e)) for _, p, e in factors)))
    )


@builtin("mergeFactors", "(Factored D, Factored D) -> Factored D", example="mergeFactors(factor 12, factor 35)")
def merged(a: Product, b: Product) -> Product:
    """The product of two factored values, with the factors of both."""
    return a * b


@builtin("unitNormalize", "Factored D -> Factored D", example="unitNormalize factor(-12)")
def normalized(D: Any, a: Product) -> Any:
    """With each factor in its canonical form."""
    return Product(a.domain, a.unit, ()) * a.domain.product(single_factor(D, p, e) for p, e in a.factors)


@builtin(
    "numberOfFractionalTerms", "PartialFraction D -> Integer", example="numberOfFractionalTerms partialFraction(1, 6)"
)
def count_fractions(a: Any) -> int:
    """The number of terms beside the whole part."""
    return len(a.terms)


@builtin(
    "fractionalTerms",
    "PartialFraction D -> List Record(num: D, den: Factored D)",
    example="fractionalTerms partialFraction(1, 6)",
)
def fractions(D: Any, a: Any) -> list[tuple[Any, Product]]:
    """The terms beside the whole part."""
    return [(n, single_factor(D, p, k)) for n, p, k in a.terms]


@builtin("wholePart", "PartialFraction D -> D", special=True)
def whole_part(a: Any) -> Any:
    return a.whole


@builtin("padicallyExpand", "(Value, Value) -> Value", example="padicallyExpand(2, 11)")
def expanded_in(run: Evaluator, base: Value, subject: Value) -> Value:
    """The polynomial whose value at p is the second argument, and whose coefficients are remainders modulo p."""
    T = run.builtin("divide", subject, base).type.arguments[0].type
    p, a, digits = convert(base, T).raw, convert(subject, T).raw, list[Any]()
    if not p or T.domain.is_unit(p):
        raise BadValue("the base of an expansion is neither zero nor a unit.")
    while a and T.domain.euclidean_size(a) >= T.domain.euclidean_size(p):
        following, digit = c.members(run.builtin("divide", Value(T, a), Value(T, p)))
        if T.domain.euclidean_size(following.raw) >= T.domain.euclidean_size(a):
            break
        a, digits = following.raw, [*digits, digit.raw]
    return Value(c.Sparse(T), c.Sparse(T).domain.from_terms(enumerate([*digits, a])))


@builtin("composite", '(D, D) -> Union(D, "failed")', _ONE, "composite(x^4 + 2*x^2, x^2 + 1)")
def outer_polynomial(D: Any, f: P, g: P) -> Any:
    """The h with f = h(g), if there is one: the digits of f in the base g must be constants."""
    if not isinstance(D.base, IntegralDomain):
        return DECLINED
    if D.degree(g) < 1:
        raise BadValue("the inner polynomial must not be constant.")
    h = D.zero
    while f:
        k, excess = divmod(D.degree(f), D.degree(g))
        power = D.power(g, k)
        a = None if excess else D.base.try_divide(D.leading_coefficient(f), D.leading_coefficient(power))
        if a is None:
            return None
        f, h = f - D.constant(a) * power, h + D.from_terms([(k, a)])
    return h


@builtin(
    "reorder",
    "(D, List Integer) -> D",
    _ANY,
    "reorder((x^2*y) :: DMP([x, y], INT), [2, 1])",
    lambda T, _: T.constructor in c.ORDERED_POLYNOMIALS,
)
def reordered(T: Type, f: P, places: Sequence[int]) -> Any:
    """In each term, the i-th variable gets the exponent of the one whose number is the i-th in the list."""
    names = c.adjoined(T)
    if sorted(places) != list(range(1, len(names) + 1)):
        raise BadValue(f"the list must have each of the numbers 1..{len(names)} once.")
    new = {names[int(k) - 1]: x for x, k in zip(names, places, strict=True)}
    return from_named_terms(T.domain, [(tuple((new[x], e) for x, e in m), a) for m, a in named_terms(T.domain, f)])
