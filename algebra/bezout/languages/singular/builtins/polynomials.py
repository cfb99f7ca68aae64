"""`poly`."""

from __future__ import annotations

from bezout import limits
from bezout.errors import BadValue, WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins import numbers
from bezout.languages.singular.builtins.integers import check_exponent
from bezout.languages.singular.coefficients.calculus import derivation, parameter_index, substitution
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.text import polynomial_text
from bezout.languages.singular.runtime.dispatch import builtin, operator, python_operators
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import entries, entrywise
from bezout.languages.singular.values.grading import declared_weights, homogeneity_weights
from bezout.languages.singular.values.types import BigInt, IntVec, Number, Value
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Polynomial, PolynomialRing
from bezout.polynomials.guards import check_power, is_monomial
from bezout.polynomials.polynomial import weighted_degree

python_operators(Polynomial)


def variable_index(x: Polynomial) -> int:
    if x not in x.ring.generators:
        raise BadValue(f"a variable of the ring is wanted, and this is {polynomial_text(x, short=False)[:60]}.")
    return x.ring.generators.index(x)


def _ring(value: Value) -> PolynomialRing:
    ring: PolynomialRing = value.ring
    return ring


@operator("*")
def scaled_from_left(c: Number, f: Polynomial) -> Polynomial:
    return f.scaled(c.value)


@operator("*")
def scaled(f: Polynomial, c: Number) -> Polynomial:
    return f.scaled(c.value)


@operator("^")
def power(f: Polynomial, n: int) -> Polynomial:
    check_exponent(n)
    if f and not is_monomial(f):
        check_power(f, n)
        limits.check(kind_of(f.ring.base).bits_of_power(f.leading_coefficient, n), limits.BITS, "bits")
    return f**n


@builtin("poly", example="ring r = 0,(x,y),dp; poly f = (x+y)^2; f; f[2];")
def to_poly(f: Polynomial) -> Polynomial:
    """The type of polynomials. f[i] is the i-th term."""
    return f


@builtin("number")
def to_number(f: Polynomial) -> Number:
    """The value of a constant, and 0 for any other polynomial."""
    return leadcoef(f if f.is_constant else f.ring.zero)


@builtin("int")
def to_int(state: State, f: Polynomial) -> int:
    if not f.is_constant:
        raise BadValue("only a constant polynomial is an integer.")
    return numbers.to_int(state, leadcoef(f))


@builtin("bigint")
def to_bigint(state: State, f: Polynomial) -> BigInt:
    return BigInt(to_int(state, f))


@builtin("size")
def size(f: Polynomial) -> int:
    """The number of terms."""
    return len(f)


@builtin("deg", example="ring r = 0,(x,y),dp; deg(x2y+1); deg(x2y+1, intvec(1,5));")
def deg(f: Polynomial | Vector | Ideal | Matrix[Polynomial] | Module, weights: IntVec | None = None) -> int:
    """The greatest degree of a term, under the given weights or those of the ordering. Zero has -1."""
    used = weights.items if weights else declared_weights(_ring(f))
    return max((g.degree(used) for g in entries(f) if g), default=-1)


@builtin("ord", example="ring r = 0,(x,y),lp; ord(x+y3);")
def order(f: Polynomial) -> int:
    """The degree of the leading term."""
    return deg(f.leading_term)


@builtin("lead", example="ring r = 0,(x,y),lp; lead(3x2+y5);")
def lead(f: Polynomial) -> Polynomial:
    """The leading term."""
    return f.leading_term


@builtin("lead")
def leads(f: Ideal) -> Value:
    """The leading term of each generator."""
    return entrywise(f, lead)


@builtin("leadcoef", example="ring r = 0,(x,y),lp; leadcoef(3x2+y5);")
def leadcoef(f: Polynomial) -> Number:
    """The coefficient of the leading term."""
    return Number(f.ring, f.leading_coefficient)


@builtin("leadmonom", example="ring r = 0,(x,y),lp; leadmonom(3x2+y5);")
def leadmonom(f: Polynomial) -> Polynomial:
    """The leading term without its coefficient."""
    return f.ring.monomial(f.leading_monomial) if f else f


@builtin("leadexp", example="ring r = 0,(x,y),lp; leadexp(3x2+y5);")
def leadexp(f: Polynomial) -> IntVec:
    """The exponents of the leading term."""
    return IntVec(list(f.leading_monomial if f else f.ring.unit_monomial))


@builtin("monomial", example="ring r = 0,(x,y),dp; monomial(intvec(2,3));")
def monomial(state: State, exponents: IntVec) -> Value:
    """The monomial with these exponents. A further entry is the number of its component, as `leadexp` gives it."""
    ring, given = state.algebra("`monomial`"), exponents.items
    n = len(ring.names)
    if len(given) > n + 1 or min(given) < 0:
        raise BadValue(f"a monomial of this ring has at most {n} exponents and a component, and none is negative.")
    f = ring.monomial((*given, *[0] * n)[:n])
    if any(given[n:]):
        limits.check_entries(given[n])
        return Vector(ring, {given[n] - 1: f})
    return f


@builtin("jet", example="ring r = 0,(x,y),dp; jet((1+x+y)^3, 1);")
def jet(
    f: Polynomial | Vector | Ideal | Matrix[Polynomial] | Module, degree: int, weights: IntVec | None = None
) -> Value:
    """The terms up to a total or a weighted degree."""
    return entrywise(f, lambda g: g.jet(degree, weights.items if weights else None))


@builtin("diff", example="ring r = 0,(x,y),dp; diff(x3y+y, x);")
def diff(f: Polynomial | Vector | Ideal | Matrix[Polynomial] | Module, x: Polynomial) -> Value:
    """The partial derivative by a variable or a parameter."""
    if (k := parameter_index(x)) is not None:
        return entrywise(f, derivation(x.ring.base, k))
    i = variable_index(x)
    return entrywise(f, lambda g: g.derivative(i))


@builtin("subst", example="ring r = 0,(x,y),dp; subst(x2+y, x, y+1);")
def subst(
    state: State,
    f: Polynomial | Vector | Ideal | Matrix[Polynomial] | Module,
    x: Polynomial,
    value: Polynomial,
    *more: Value,
) -> Value:
    """Put a value for a variable or a parameter. Further such pairs are put one after another."""
    if len(more) % 2:
        raise WrongType("`subst` takes variables and values in pairs.")
    if (k := parameter_index(x)) is not None:
        result = entrywise(f, substitution(k, value))
    else:
        i = variable_index(x)
        result = entrywise(f, lambda g: g.substitute({i: value}))
    pair = [coerced(state, "poly", [g]) for g in more[:2]]
    return subst(state, result, pair[0], pair[1], *more[2:]) if more else result


def _grading(ring: PolynomialRing, weights: IntVec | None) -> list[int]:
    if weights and len(weights.items) != len(ring.names):
        raise BadValue("each variable needs a weight.")
    return weights.items if weights else homogeneity_weights(ring)


@builtin("homog", example="ring r = 0,(x,y,h),dp; homog(x2+y); homog(x2+y, h);")
def is_homogeneous(f: Polynomial | Ideal, weights: IntVec | None = None) -> int:
    """Whether all terms of f, or of each generator, have one degree, under these weights or those of the ordering."""
    w = _grading(f.ring, weights)
    return int(all(len({weighted_degree(a, w) for a, _ in g.terms()}) < 2 for g in entries(f)))


@builtin("homog")
def has_shifts(m: Module, weights: IntVec) -> int:
    """Whether some degrees of the unit vectors make each generator homogeneous under these weights."""
    return int(m.homogeneous_shifts(_grading(m.ring, weights)) is not None)


@builtin("homog")
def homogenised(f: Polynomial | Ideal, h: Polynomial, weights: IntVec | None = None) -> Value:
    """Multiply each term by the power of h that gives it the degree of the whole."""
    ring, w = h.ring, _grading(h.ring, weights)
    if w[variable_index(h)] != 1:
        raise BadValue("the variable to homogenise with must have the weight 1.")

    def lifted(g: Polynomial) -> Polynomial:
        top = g.degree(w)
        return ring.sum(ring.from_terms([(a, c)]) * h ** (top - weighted_degree(a, w)) for a, c in g.terms())

    return entrywise(f, lifted)


@builtin("variables", example="ring r = 0,(x,y,z),dp; variables(x2+z);")
def variables(f: Polynomial | Vector | Ideal | Matrix[Polynomial] | Module) -> Ideal:
    """The variables that occur."""
    ring = _ring(f)
    return Ideal.of(ring, (ring.generators[i] for i in sorted({i for g in entries(f) for i in g.variables()})))


@builtin("univariate", example="ring r = 0,(x,y),dp; univariate(y2+1);")
def univariate(f: Polynomial) -> int:
    """The number of the one variable that occurs; 0 if there are several, and -1 for a constant."""
    found = f.variables()
    return -1 if not found else found[0] + 1 if len(found) == 1 else 0


@builtin("convhull", example="ring r = 0,(x,y),dp; convhull(x2+xy+y2+x+1);")
def convhull(i: Ideal) -> Value:
    """Of each generator, the terms at the vertices of its Newton polytope."""
    from bezout.linear.simplex import vertices

    def corners(f: Polynomial) -> Polynomial:
        coefficients = dict(f.terms())
        return f.ring.from_terms((a, coefficients[a]) for a in vertices(list(coefficients)))

    return entrywise(i, corners)
