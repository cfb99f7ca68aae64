"""`number`: the coefficients of the basering."""

from __future__ import annotations

from bezout import limits
from bezout.errors import BadValue, OutOfRange
from bezout.languages.singular.coefficients.calculus import derivation, parameter_index
from bezout.languages.singular.coefficients.conventions import Kind
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.dispatch import builtin, operator
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.types import BigInt, Number, Ring


def _kind(c: Number) -> Kind:
    return kind_of(c.ring.base)


@operator("+")
def plus(a: Number, b: Number) -> Number:
    return Number(a.ring, a.value + b.value)


@operator("-")
def minus(a: Number, b: Number | None = None) -> Number:
    return Number(a.ring, -a.value if b is None else a.value - b.value)


@operator("*")
def times(a: Number, b: Number) -> Number:
    return Number(a.ring, a.value * b.value)


@operator("/", "div")
def quotient(a: Number, b: Number) -> Number:
    return Number(a.ring, _kind(a).quotient(a.value, b.value))


@operator("mod")
def remainder(a: Number, b: Number) -> Number:
    return Number(a.ring, _kind(a).remainder(a.value, b.value))


@operator("^")
def power(a: Number, n: int) -> Number:
    kind, base = _kind(a), a.ring.base
    limits.check(kind.bits_of_power(a.value, abs(n)), limits.BITS, "bits")
    return Number(a.ring, base.power(kind.exact_quotient(base.one, a.value) if n < 0 else a.value, abs(n)))


@builtin("number", example="ring r = 0,x,dp; number(3)^-2;")
def to_number(c: Number) -> Number:
    """The type of the basering's coefficients. As a function it converts."""
    return c


@builtin("int")
def to_int(state: State, c: Number) -> int:
    """A number in which a parameter occurs gives 0."""
    try:
        return _kind(c).to_int(c.value)
    except BadValue:
        state.output.advise("// ** a parameter occurs in this number, so as an integer it is 0.")
        return 0


@builtin("bigint")
def to_bigint(c: Number) -> BigInt:
    return BigInt(_kind(c).to_int(c.value))


@builtin("size")
def size(c: Number) -> int:
    """0 for zero. With parameters it grows with the degree and the number of terms; otherwise it is 1."""
    return _kind(c).size(c.value) if c.value else 0


@builtin("numerator", example="ring r = 0,x,dp; numerator(6/4);")
def numerator(c: Number) -> Number:
    """The numerator in lowest terms."""
    return Number(c.ring, c.value * denominator(c).value)


@builtin("denominator", example="ring r = 0,x,dp; denominator(6/4);")
def denominator(c: Number) -> Number:
    """The denominator in lowest terms."""
    return Number(c.ring, _kind(c).denominator(c.value))


@builtin("repart", example="ring r = (complex,10,i),x,dp; repart(2+3*i);")
def repart(c: Number) -> Number:
    """The real part of a complex number. Any other number is its own."""
    return c if _kind(c).is_exact else Number(c.ring, c.value.field.from_parts(c.value.real))


@builtin("impart", example="ring r = (complex,10,i),x,dp; impart(2+3*i);")
def impart(c: Number) -> Number:
    """The imaginary part of a complex number, and 0 for any other."""
    return Number(c.ring, c.ring.base.zero if _kind(c).is_exact else c.value.field.from_parts(c.value.imaginary))


@builtin("gcd")
def gcd(a: Number, b: Number) -> Number:
    """The gcd of integers, or of polynomials in the parameters; in a field it is otherwise 1."""
    return Number(a.ring, _kind(a).gcd(a.value, b.value))


@builtin("diff")
def diff(c: Number, parameter: Number) -> Number:
    """The derivative of a number by a parameter."""
    ring = c.ring
    i = parameter_index(ring.constant(parameter.value))
    if i is None:
        raise BadValue("a variable or a parameter of the ring is wanted, and this is another number.")
    return Number(ring, derivation(ring.base, i)(ring.constant(c.value)).leading_coefficient)


def _index(kind: Kind, i: int) -> int:
    if not 1 <= i <= len(kind.names):
        raise OutOfRange(f"there is no parameter {i} in a ring that has {len(kind.names)}.")
    return i - 1


@builtin("npars", example="ring r = (0,a,b),x,dp; npars(r);")
def npars(r: Ring) -> int:
    """The number of parameters."""
    return len(kind_of(r.algebra.base).names)


@builtin("par", example="ring r = (0,a,b),x,dp; par(2);")
def par(state: State, i: int) -> Number:
    """The i-th parameter of the basering."""
    ring = state.algebra("`par`")
    kind = kind_of(ring.base)
    return Number(ring, kind.parameters[_index(kind, i)])


@builtin("parstr", example="ring r = (0,a,b),x,dp; parstr(r); parstr(2);")
def parstr(r: Ring, i: int | None = None) -> str:
    """The names of the parameters, or that of the i-th."""
    kind = kind_of(r.algebra.base)
    return ",".join(kind.names) if i is None else kind.names[_index(kind, i)]


@builtin("parstr")
def parstr_of_basering(state: State, i: int) -> str:
    return parstr(state.basering("`parstr`"), i)


@builtin("pardeg", example="ring r = (0,a,b),x,dp; pardeg(a2b+1);")
def pardeg(c: Number) -> int:
    """The degree of the numerator in the parameters. Zero has -1."""
    return _kind(c).degree(c.value)
