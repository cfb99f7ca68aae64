"""Complex numbers, and simple extensions."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from bezout.categories import E, Field
from bezout.domains import Residue, ResidueRing
from bezout.errors import BadValue, NotSupported
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.runtime.overloads import DECLINED, Declined
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import convert
from bezout.languages.axiom.values.types import Type, Value
from bezout.linear import Matrix, eigenvalues

_MONOGENIC = "MonogenicAlgebra"


@builtin("complex", "(D, D) -> Complex D", "CommutativeRing", example="complex(1, 2)")
def complex_number(T: Type, a: E, b: E) -> Any:
    """a + b*%i."""
    return c.Complex(T).domain.complex(a, b)


def _parts(z: Residue) -> list[Any]:
    parts: list[Any] = z.ring.coordinates(z)
    if not all(getattr(a, "is_known_real", True) for a in parts):
        raise NotSupported("this number has a root whose real and imaginary parts are not known.")
    return parts


@builtin("real", "Complex D -> D", example="real(1 + 2*%i)")
def real_part(z: Residue) -> Any:
    """The real part."""
    return _parts(z)[0]


@builtin("imag", "Complex D -> D", example="imag(1 + 2*%i)")
def imaginary_part(z: Residue) -> Any:
    """The imaginary part."""
    return _parts(z)[1]


@builtin("conjugate", "Complex D -> Complex D", example="conjugate(1 + 2*%i)")
def conjugate(z: Any) -> Any:
    """With -%i for %i."""
    a, b = _parts(z)
    return z.ring.complex(a, -b)


@builtin("abs", "Complex D -> Value")
def modulus_of(run: Evaluator, T: Type, z: Residue) -> Value | Declined:
    if T not in (c.INTEGER, c.RATIONAL, c.ALGEBRAIC, c.FLOAT):
        return DECLINED
    a, b = _parts(z)
    root = run.builtin("sqrt", Value(T, a * a + b * b))
    return convert(root, c.Complex(T)) if T is c.FLOAT else root


def _matrix_of(D: ResidueRing, a: Residue) -> Matrix[Any]:
    return Matrix.of(D.base, D.multiplication(a))


@builtin("norm", "D -> R", _MONOGENIC, example="norm(1 + 2*%i)")
def norm(D: ResidueRing, a: Residue) -> Any:
    """The product of the conjugates."""
    return _matrix_of(D, a).determinant()


@builtin("trace", "D -> R", _MONOGENIC, example="trace(1 + 2*%i)")
def trace(D: ResidueRing, a: Residue) -> Any:
    """The sum of the conjugates."""
    return _matrix_of(D, a).trace()


@builtin("generator", "() -> D", _MONOGENIC, example="generator()$FF(2, 3)")
def generator(D: ResidueRing) -> Residue:
    """The class of the variable, which is a root of the modulus."""
    return D.generator


@builtin("basis", "() -> Vector D", _MONOGENIC, example="basis()$FF(2, 3)")
def basis(D: ResidueRing) -> list[Residue]:
    """The powers of the generator from 1 on, or in a normal basis its conjugates."""
    return D.basis


@builtin("coordinates", "D -> Vector R", _MONOGENIC, example="coordinates(generator()$FF(2, 3))")
def coordinates(D: ResidueRing, a: Residue) -> Any:
    """In the `basis`, or in the one that is given."""
    return D.written_coordinates(a)


@builtin("coordinates", "(D, Vector D) -> Vector R", _MONOGENIC)
def coordinates_in(D: ResidueRing, a: Residue, vectors: Sequence[Residue] | None) -> Any:
    from bezout.linear import field_bases

    if vectors is None:
        return coordinates(D, a)
    if not isinstance(D.base, Field):
        raise NotSupported("coordinates in another basis need a field below.")
    if (found := field_bases.coordinates_in(D, a, vectors)) is None:
        raise BadValue("this element is not a combination of those.")
    return found


@builtin("coordinates", "Vector D -> Matrix R", _MONOGENIC)
@builtin("coordinates", "(Vector D, Vector D) -> Matrix R", _MONOGENIC)
def rows_of_coordinates(D: ResidueRing, members: Iterable[Residue], vectors: Sequence[Residue] | None = None) -> Any:
    return Matrix.of(D.base, (coordinates_in(D, a, vectors) for a in members))


@builtin("represents", "Vector R -> D", _MONOGENIC, example="represents([1, 0, 1])$FF(2, 3)")
@builtin("represents", "(Vector R, Vector D) -> D", _MONOGENIC)
def with_coordinates(D: ResidueRing, coordinates: Any, vectors: Sequence[Residue] | None = None) -> Any:
    """The element that has these `coordinates`."""
    from bezout.linear.field_bases import combination

    return combination(D, coordinates, basis(D) if vectors is None else vectors)


@builtin("regularRepresentation", "D -> Matrix R", _MONOGENIC, example="regularRepresentation(1 + 2*%i)")
@builtin("regularRepresentation", "(D, Vector D) -> Matrix R", _MONOGENIC)
def multiplication(D: ResidueRing, a: Residue, vectors: Sequence[Residue] | None = None) -> Any:
    """The matrix of the multiplication by it, in the `basis`."""
    return rows_of_coordinates(D, (a * b for b in vectors or basis(D)), vectors).transpose()


@builtin("traceMatrix", "() -> Matrix R", _MONOGENIC, example="traceMatrix()$FF(2, 3)")
@builtin("traceMatrix", "Vector D -> Matrix R", _MONOGENIC)
def trace_form(D: ResidueRing, vectors: Sequence[Residue] | None = None) -> Matrix[Any]:
    """The traces of the products of the `basis`, or of these elements."""
    vectors = vectors or basis(D)
    return Matrix.of(D.base, ((trace(D, a * b) for b in vectors) for a in vectors))


@builtin("discriminant", "() -> R", _MONOGENIC)
@builtin("discriminant", "Vector D -> R", _MONOGENIC)
def discriminant(D: ResidueRing, vectors: Sequence[Residue] | None = None) -> Any:
    """Of an extension, the determinant of the `traceMatrix`."""
    return trace_form(D, vectors).determinant()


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


@builtin("characteristicPolynomial", "D -> Value", _MONOGENIC)
def characteristic_polynomial(T: Type, a: Residue) -> Value:
    """The characteristic polynomial of the multiplication by an element."""
    return Value(_polynomials(T), _matrix_of(T.domain, a).characteristic_polynomial(_polynomials(T).domain))


@builtin("minimalPolynomial", "D -> Value", _MONOGENIC, "minimalPolynomial(generator()$FF(2, 3) + 1)")
def minimal_polynomial(T: Type, a: Residue) -> Value | Declined:
    """In a field, the monic irreducible polynomial of which it is a root."""
    ring = _polynomials(T).domain
    if "noZeroDivisors" not in T.domain.attributes or not hasattr(ring, "factor"):
        return DECLINED
    return Value(_polynomials(T), eigenvalues.minimal_polynomial(ring, _matrix_of(T.domain, a)))
