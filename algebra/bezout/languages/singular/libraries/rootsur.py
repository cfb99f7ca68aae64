"""rootsur.lib: counting the real roots of a polynomial in one variable."""

from __future__ import annotations

from flint import fmpq, fmpq_poly

from bezout.domains import QQ
from bezout.errors import BadValue
from bezout.languages.singular.libraries.rational import has_parameters, over_rationals
from bezout.languages.singular.runtime.dispatch import Library
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.transfer import carried
from bezout.languages.singular.values.types import (
    BigInt,
    List,
    Number,
    Value,
)
from bezout.polynomials import Polynomial, polynomial_ring, root_counts

procedure = Library("rootsur.lib")
_F = "ring r = 0,(x,y),dp; poly f = x3-3x+1; "


@procedure("isparam", example="ring r = (0,a),x,dp; isparam(x+a), isparam(x+1);")
def isparam(value: Value) -> int:
    """Whether a parameter occurs in a coefficient."""
    return int(has_parameters(value))


def _univariate(f: Polynomial) -> fmpq_poly:
    if not f or len(f.variables()) > 1:
        raise BadValue("a polynomial in one variable is wanted, other than 0.")
    f = over_rationals(f)
    found: fmpq_poly = f.ring.to_univariate(f, [*f.variables(), 0][0])
    return found


def _like(model: Polynomial, g: fmpq_poly) -> Polynomial:
    ring = polynomial_ring(QQ, model.ring.names, model.ring.ordering)
    found: Polynomial = carried(ring.from_univariate(g, [*model.variables(), 0][0]), ring, model.ring, None)
    return found


def _rational(c: Number) -> fmpq:
    found: fmpq = over_rationals(c.ring.constant(c.value)).leading_coefficient
    return found


def _interval(a: Number, b: Number) -> tuple[fmpq, fmpq]:
    low, high = _rational(a), _rational(b)
    if low >= high:
        raise BadValue("the lower end of the interval comes first, and must be less than the other.")
    return low, high


@procedure("isuni", example=_F + "isuni(f), isuni(f+y);")
def only_variable(f: Polynomial) -> Polynomial:
    """The one variable of the polynomial, and 0 if it has several. For a constant it is the first variable."""
    i, *others = f.variables() or [0]
    return f.ring.zero if others else f.ring.generators[i]


@procedure("whichvariable", example=_F + "whichvariable(y4);")
def variable_of_term(f: Polynomial) -> Polynomial:
    """The variable of which a term is a power, and 0 if it has several."""
    if len(f) != 1:
        raise BadValue("a single term is wanted.")
    return only_variable(f)


@procedure("sign", example=_F + "sign(-1/2);")
def sign(c: Number) -> int:
    """1, 0 or -1."""
    return (_rational(c) > 0) - (_rational(c) < 0)


@procedure("varsigns", example=_F + "varsigns(list(2, 0, -1, 3));")
def sign_changes(state: State, numbers: List) -> int:
    """How often the sign changes along the list. Zeros are passed over."""
    values = (c if isinstance(c, int | BigInt) else _rational(coerced(state, "number", [c])) for c in numbers.items)
    return root_counts.sign_changes(map(fmpq, values))


@procedure("reverse", example="reverse(list(1, 2));")
def reverse(given: List) -> List:
    """The list from its last item to its first."""
    return List(given.attributed_items[::-1])


@procedure("boundposDes", example=_F + "boundposDes(f);")
def positive_bound(f: Polynomial) -> int:
    """Descartes's bound: the number of positive roots, with multiplicities, plus an even number."""
    return root_counts.descartes_bound(_univariate(f))


@procedure("boundDes", example=_F + "boundDes(f);")
def real_bound(f: Polynomial) -> int:
    """Descartes's bound: the number of real roots, with multiplicities, plus an even number."""
    return root_counts.descartes_bound(_univariate(f), with_negative=True)


@procedure("boundBuFou", example=_F + "boundBuFou(f, 0, 1);")
def interval_bound(f: Polynomial, a: Number, b: Number) -> int:
    """Budan and Fourier's bound: the number of roots in (a, b], with multiplicities, plus an even number."""
    return root_counts.budan_fourier_bound(_univariate(f), *_interval(a, b))


@procedure("maxabs", example=_F + "maxabs(f);")
def size_bound(f: Polynomial) -> Number:
    """Cauchy's bound, which exceeds the absolute value of each root."""
    return Number(f.ring, _like(f, fmpq_poly([root_counts.cauchy_bound(_univariate(f))])).leading_coefficient)


@procedure("sturm", example=_F + "sturm(f, 0, 2);")
def count_in_interval(f: Polynomial, a: Number, b: Number) -> int:
    """The number of distinct roots x with a < x <= b."""
    return root_counts.count_roots(_univariate(f), _interval(a, b))


@procedure("sturmha", example=_F + "sturmha(f, 0, 2);")
def count_in_open_interval(f: Polynomial, a: Number, b: Number) -> int:
    """The number of distinct roots x with a < x < b."""
    return count_in_interval(f, a, b) - (not _univariate(f)(_rational(b)))


@procedure("nrroots", example=_F + "nrroots(f);")
def count(f: Polynomial) -> int:
    """The number of distinct real roots."""
    return root_counts.count_roots(_univariate(f))


@procedure("allreal", "allrealst", example=_F + "allreal(f);")
def has_only_real_roots(f: Polynomial) -> int:
    """Whether all roots are real."""
    return int(root_counts.has_only_real_roots(_univariate(f)))


@procedure("sturmseq", example=_F + "sturmseq(f);")
def sturm_sequence(f: Polynomial) -> List:
    """Sturm's sequence, divided by gcd(f, f'), with leading coefficients 1 or -1."""
    return List([_like(f, g) for g in root_counts.reduced_sturm_sequence(_univariate(f))])


@procedure("sturmhaseq", example=_F + "sturmhaseq(f);")
def sturm_habicht_sequence(f: Polynomial) -> List:
    """The signed subresultants of f and f' that are not zero, by increasing degree. The last is f."""
    return List([_like(f, g) for g in reversed(root_counts.sturm_habicht_sequence(_univariate(f)))])
