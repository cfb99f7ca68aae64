"""Algebraic numbers, complex numbers, simple extensions and finite fields."""

from __future__ import annotations

from typing import Any

from bezout.domains import Residue, ResidueRing
from bezout.domains.algebraic import AN
from bezout.errors import BadValue, NotSupported
from bezout.euclid import numbers
from bezout.languages.axiom import constructors as c
from bezout.languages.axiom.conversion import convert
from bezout.languages.axiom.dispatch import builtin
from bezout.languages.axiom.types import Type, Value
from bezout.polynomials.named_terms import variables_in

_MONOGENIC = "MonogenicAlgebra"


@builtin("rootOf", "(Value, Symbol) -> AlgebraicNumber", example="a := rootOf(a^3 - 2); 1/(a + 1)")
def root_named(f: Value, x: str) -> Any:
    """A root of an irreducible polynomial in x, which is written x. Nothing says which root it is."""
    ring = c.Univariate(x, c.ALGEBRAIC)
    return AN.root_of(ring.domain, convert(f, ring).raw, x)


@builtin("rootOf", "Value -> AlgebraicNumber")
def root_of(f: Value) -> Any:
    names = {f.raw} if f.type.constructor in c.SYMBOLIC else variables_in(f.type.domain, f.raw)
    if f.type.constructor is c.Factored:
        return root_of(convert(f, f.type.base))
    if len(names) != 1:
        raise BadValue(f"`rootOf` needs a polynomial in one variable, and this value has {len(names) or 'none'}.")
    (name,) = names
    return root_named(f, "%R" if name == c.ANONYMOUS else name)


@builtin("zeroOf", "Value -> AlgebraicNumber", example="zeroOf(x^2 - x - 1)")
def zero_of(f: Value) -> Any:
    """A root of a polynomial of degree 1, or of one of degree 2 with rational coefficients, in terms of `sqrt`."""
    ring = c.Sparse(c.ALGEBRAIC)
    g = ring.domain.normal(convert(f, ring).raw)
    if ring.domain.degree(g) < 2:
        return root_of(f)
    q, p = (ring.domain.coefficient(g, k) for k in (0, 1))
    if ring.domain.degree(g) > 2 or p.tower or q.tower:
        raise NotSupported("`zeroOf` is supported only up to the degree 2.", "`rootOf` takes any degree.")
    return (AN.square_root(p * p - AN.from_int(4) * q) - p) * AN.inverse(AN.from_int(2))


@builtin("definingPolynomial", "AlgebraicNumber -> Polynomial AlgebraicNumber")
def polynomial_of_root(a: Any) -> Any:
    """The monic polynomial that a root was made from."""
    root = a.tower[-1] if a.tower else None
    if root is None or list(a.terms()) != [(((root, 1),), 1)]:
        raise BadValue("only a value of `rootOf` or `sqrt` has a defining polynomial.")
    ring, name = c.Polynomial(c.ALGEBRAIC).domain, root.name if root.name.isalnum() else "x"
    return ring.sum(ring.embed(b) * ring.variable(name, k) for k, b in root.terms)


@builtin("complex", "(D, D) -> Complex D", "CommutativeRing", example="complex(1, 2)")
def complex_number(T: Type, a: Any, b: Any) -> Any:
    """a + b*%i."""
    return c.Complex(T).domain.complex(a, b)


@builtin("real", "Complex D -> D", example="real(1 + 2*%i)")
def real_part(z: Residue) -> Any:
    """The real part."""
    return z.ring.coordinates(z)[0]


@builtin("imag", "Complex D -> D", example="imag(1 + 2*%i)")
def imaginary_part(z: Residue) -> Any:
    """The imaginary part."""
    return z.ring.coordinates(z)[1]


@builtin("conjugate", "Complex D -> Complex D", example="conjugate(1 + 2*%i)")
def conjugate(z: Any) -> Any:
    """With -%i for %i."""
    return z.ring.conjugate(z)


@builtin("norm", "D -> R", _MONOGENIC, example="norm(1 + 2*%i)")
def norm(D: ResidueRing, a: Residue) -> Any:
    """The product of the conjugates."""
    return D.multiplication(a).determinant()


@builtin("trace", "D -> R", _MONOGENIC, example="trace(1 + 2*%i)")
def trace(D: ResidueRing, a: Residue) -> Any:
    """The sum of the conjugates."""
    return D.multiplication(a).trace()


@builtin("generator", "() -> D", _MONOGENIC, example="generator()$FF(2, 3)")
def generator(D: ResidueRing) -> Residue:
    """The class of the variable, which is a root of the modulus."""
    return D.generator


@builtin("basis", "() -> Vector D", _MONOGENIC, example="basis()$FF(2, 3)")
def basis(D: ResidueRing) -> Any:
    """The powers of the generator, from 1 on."""
    return (D.power(D.generator, k) for k in range(D.degree))


@builtin("coordinates", "D -> Vector R", _MONOGENIC, example="coordinates(generator()$FF(2, 3))")
def coordinates(D: ResidueRing, a: Residue) -> Any:
    """In the `basis`."""
    return D.coordinates(a)


@builtin("rank extensionDegree", "() -> PositiveInteger", _MONOGENIC, "rank()$FF(2, 3); extensionDegree()$FF(2, 3)")
def degree(D: ResidueRing) -> int:
    """The degree of the modulus."""
    return D.degree


def _polynomials(T: Type) -> Type:
    found: Type = T.arguments[1] if T.constructor is c.Extension else c.Sparse(T.base)
    return found


@builtin("definingPolynomial", "() -> Value", _MONOGENIC, example="definingPolynomial()$FF(2, 3)")
def modulus(T: Type) -> Value:
    """The modulus."""
    return Value(_polynomials(T), T.domain.modulus)


@builtin("lift", "D -> Value", _MONOGENIC, example="lift(generator()$FF(2, 3)^3)")
def lift(T: Type, a: Residue) -> Value:
    """The polynomial of least degree in the class."""
    return Value(_polynomials(T), a.representative)


@builtin("reduce", "Value -> D", _MONOGENIC)
def class_of(T: Type, f: Value) -> Any:
    """The class of a polynomial."""
    return T.domain.reduce(convert(f, _polynomials(T)).raw)


@builtin("minimalPolynomial", "D -> Value", _MONOGENIC, "minimalPolynomial(generator()$FF(2, 3) + 1)")
def minimal_polynomial(T: Type, a: Residue) -> Any:
    """In a field, the monic irreducible polynomial of which it is a root."""
    ring = _polynomials(T).domain
    if "noZeroDivisors" not in T.domain.attributes or not hasattr(ring, "factor"):
        return NotImplemented
    return Value(_polynomials(T), ring.factor(T.domain.multiplication(a).characteristic_polynomial(ring)).factors[0][0])


@builtin("order", "D -> PositiveInteger", "FiniteFieldCategory", example="order(2 :: PF 7)")
def order(D: Any, a: Any) -> int:
    """The least n > 0 with a^n = 1."""
    return numbers.multiplicative_order(D, a)


@builtin("primitive?", "D -> Boolean", "FiniteFieldCategory", example="primitive?(3 :: PF 7)")
def is_primitive(D: Any, a: Any) -> Any:
    """Whether its powers are all the units."""
    return a and order(D, a) == D.size - 1


@builtin("primitiveElement", "() -> D", "FiniteFieldCategory", example="primitiveElement()$PF 7")
def primitive_element(D: Any) -> Any:
    """The first element whose powers are all the units."""
    return numbers.primitive_element(D)


@builtin("discreteLog", "D -> NonNegativeInteger", "FiniteFieldCategory", example="discreteLog(2 :: PF 7)")
def logarithm(D: Any, a: Any) -> int:
    """The power of the `primitiveElement` that it is."""
    return numbers.discrete_logarithm(D, numbers.primitive_element(D), a)


@builtin("Frobenius", "D -> D", "FiniteFieldCategory", example="Frobenius(generator()$FF(2, 3))")
def frobenius(T: Type, a: Any) -> Any:
    """a^q, where q is the size of the field below."""
    return T.domain.power(a, T.base.domain.size)
