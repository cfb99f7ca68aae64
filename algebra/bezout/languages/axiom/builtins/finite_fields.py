"""What only finite fields have."""

from __future__ import annotations

from itertools import accumulate, repeat
from operator import mul
from typing import Any

from flint import fmpz

from bezout import limits
from bezout.categories import E, Field
from bezout.domains import ZZ, ResidueRing
from bezout.domains.extensions import finite_fields
from bezout.errors import BadValue
from bezout.euclid import numbers
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.types import Constant, Type, Value
from bezout.languages.axiom.values.types import Field as Slot
from bezout.linear import Matrix, echelon

_FINITE, _P, _A = "FiniteFieldCategory", "SparseUnivariatePolynomial", "generator()$FF(2, 4)"


@builtin("order", "D -> PositiveInteger", _FINITE, example="order(2 :: PF 7)")
def order(D: Field[E], a: E) -> int:
    """The least n > 0 with a^n = 1."""
    return numbers.multiplicative_order(D, a)


@builtin("primitive?", "D -> Boolean", _FINITE, example="primitive?(3 :: PF 7)")
def is_primitive(D: Any, a: E) -> Any:
    """Whether its powers are all the units."""
    return a and order(D, a) == D.size - 1


@builtin("primitiveElement", "() -> D", _FINITE, example="primitiveElement()$PF 7")
@builtin("createPrimitiveElement", "() -> D", _FINITE, example="createPrimitiveElement()$PF 7")
def primitive_element(D: Field[E]) -> Any:
    """The first element whose powers are all the units."""
    return _structure().primitive_element(D)


@builtin("discreteLog", "D -> NonNegativeInteger", _FINITE, example="discreteLog(2 :: PF 7)")
def logarithm(D: Field[E], a: E) -> Any:
    """The power of the `primitiveElement` that it is."""
    return logarithm_to_base(D, primitive_element(D), a)


@builtin("Frobenius", "D -> D", _FINITE, example="Frobenius(generator()$FF(2, 3))")
@builtin("Frobenius", "(D, NonNegativeInteger) -> D", _FINITE)
def frobenius(T: Type, a: E, n: int = 1) -> E:
    """a^q, or a^(q^n), where q is the size of the field below."""
    return a and T.domain.power(a, pow(T.base.domain.size, n, T.domain.size - 1))


@builtin("charthRoot", "D -> D", _FINITE, example="charthRoot(generator()$FF(2, 3))")
def characteristic_root(D: Any, a: E) -> Any:
    """The p-th root, where p is the characteristic."""
    return D.power(a, D.size // D.characteristic)


@builtin("degree", "D -> PositiveInteger", _FINITE)
def degree_over_base(D: Field[E], a: E) -> int:
    """In a finite field, that of its minimal polynomial over the field below."""
    return len(list(finite_fields.conjugates(D, a))) if isinstance(D, ResidueRing) else 1


@builtin("sqrt", "D -> D", _FINITE)
def square_root(D: Field[E], a: E) -> E:
    """In a finite field, the root that comes first."""
    if (root := finite_fields.square_root(D, a)) is None:
        raise BadValue("this element is not a square in its field.")
    return root


def _is_prime_field(T: Type) -> bool:
    return T.constructor in (c.PrimeField, c.InnerPrimeField)


def _structure() -> Any:
    from bezout.domains.extensions import field_structure

    return field_structure


def _bases() -> Any:
    from bezout.linear import field_bases

    return field_bases


@builtin("primeFrobenius", "D -> D", _FINITE, f"primeFrobenius({_A})")
@builtin("primeFrobenius", "(D, NonNegativeInteger) -> D", _FINITE)
def prime_frobenius(D: Any, a: E, n: int = 1) -> Any:
    """a^p, or a^(p^n), where p is the characteristic."""
    return a and D.power(a, pow(D.characteristic, n, D.size - 1))


@builtin("discreteLog", '(D, D) -> Union(NonNegativeInteger, "failed")', _FINITE)
def logarithm_to_base(D: Field[E], g: E, a: E) -> Any:
    """The power of the first that the second is."""
    return _structure().discrete_logarithm(D, g, a)


@builtin(
    "factorsOfCyclicGroupSize",
    "() -> List Record(factor: Integer, exponent: NonNegativeInteger)",
    _FINITE,
    "factorsOfCyclicGroupSize()$FF(2, 4)",
)
def factors_of_order(D: Any) -> Any:
    """The prime factors of the number of units."""
    return ZZ.factor(ZZ.from_int(D.size - 1)).factors


@builtin("normal?", "D -> Boolean", _FINITE, f"normal?({_A})")
def is_normal(D: Field[E], a: E) -> Any:
    """Whether its conjugates are a basis over the field below."""
    return _structure().is_normal(D, a)


@builtin(
    "normalElement createNormalElement", "() -> D", _FINITE, "normalElement()$FF(2, 4) + createNormalElement()$FF(2, 4)"
)
def normal_element(D: Field[E]) -> Any:
    """An element whose conjugates are a basis."""
    return _structure().normal_element(D)


@builtin("norm", "(D, PositiveInteger) -> D", _FINITE)
@builtin("norm", "D -> D", _FINITE, when=_is_prime_field)
def relative_norm(D: Field[E], a: E, d: int = 1) -> E:
    """In a finite field, the norm into the subfield of degree d."""
    return D.product(_structure().conjugates_over(D, a, d))


@builtin("trace", "(D, PositiveInteger) -> D", _FINITE)
@builtin("trace", "D -> D", _FINITE, when=_is_prime_field)
def relative_trace(D: Field[E], a: E, d: int = 1) -> E:
    """In a finite field, the trace into the subfield of degree d."""
    return D.sum(_structure().conjugates_over(D, a, d))


@builtin("minimalPolynomial", f"(D, PositiveInteger) -> {_P} D", _FINITE)
@builtin("minimalPolynomial", f"D -> {_P} D", _FINITE, when=_is_prime_field)
def relative_minimal_polynomial(D: Field[E], a: E, d: int = 1) -> Any:
    """In a finite field, over the subfield of degree d."""
    return _structure().minimal_polynomial(D, a, d)


@builtin("basis", "PositiveInteger -> Vector D", _FINITE)
def subfield_basis(D: Any, d: int) -> Any:
    """Of the subfield of degree d."""
    if isinstance(D, _bases().NormalBasisField):  # The traces of a normal basis are one.
        return [relative_trace(D, b, d) for b in D.basis[:d]]
    return D.basis if d == getattr(D, "degree", 0) else _structure().subfield_basis(D, d)


@builtin("basis", "() -> Vector D", _FINITE)
def basis_of_prime_field(D: Field[E]) -> list[E]:
    return [D.one]


@builtin("coordinates", "D -> Vector D", _FINITE, when=_is_prime_field)
def coordinates_in_prime_field(a: E) -> list[E]:
    return [a]


@builtin("definingPolynomial", f"() -> {_P} D", _FINITE)
def polynomial_of_prime_field(D: Field[E]) -> Any:
    return relative_minimal_polynomial(D, D.one)


@builtin("extensionDegree", "() -> PositiveInteger", _FINITE)
def extension_degree(D: Field[E]) -> Any:
    return _structure().degree(D)


@builtin("linearAssociatedExp", f"(D, {_P} R) -> D", _FINITE, f"linearAssociatedExp({_A}, createNormalPoly(2)$PF 2)")
def acted_on(D: Field[E], a: E, f: Any) -> Any:
    """f(F) applied to a, where F is the `Frobenius` map."""
    return _structure().acted_on(D, a, f)


@builtin("linearAssociatedOrder", f"D -> {_P} R", _FINITE, f"linearAssociatedOrder({_A})")
def additive_order(D: Field[E], a: E) -> Any:
    """The least monic f for which `linearAssociatedExp` gives zero."""
    return _structure().additive_order(D, a)


@builtin("linearAssociatedLog", f"D -> {_P} R", _FINITE, f"linearAssociatedLog({_A})")
def additive_logarithm(D: Field[E], a: E) -> Any:
    """The f with which `linearAssociatedExp` makes a from the `normalElement`, or the second from the first."""
    return additive_logarithm_to_base(D, normal_element(D), a)


@builtin("linearAssociatedLog", f'(D, D) -> Union({_P} R, "failed")', _FINITE)
def additive_logarithm_to_base(D: Field[E], g: E, a: E) -> Any:
    return _bases().additive_logarithm(D, g, a)


@builtin("conditionP", 'Matrix D -> Union(Vector D, "failed")', _FINITE, "conditionP(matrix [[1, 2]] :: Matrix PF 7)")
def condition_p(D: Any, m: Matrix[Any]) -> Any:
    """A vector that is not zero, and whose p-th powers the matrix takes to zero, if there is one."""
    return next(([characteristic_root(D, a) for a in v] for v in echelon.null_space(D, m.rows)), None)


@builtin("tableForDiscreteLogarithm", "PositiveInteger -> Value", _FINITE, "tableForDiscreteLogarithm(3)$FF(2, 4)")
def logarithms_of_order(run: Evaluator, D: Any, n: int) -> Value:
    """For a divisor n of the number of units, the logarithms of the n-th roots of unity, under their `lookup`."""
    if (D.size - 1) % n:
        raise BadValue(f"{n} does not divide the number of units.")
    limits.check_entries(n)
    powers = accumulate(repeat(D.power(primitive_element(D), (D.size - 1) // n), n - 1), mul, initial=D.one)
    pairs = Chain(Chain(map(fmpz, (D.index_of(a), k))) for k, a in enumerate(powers))
    return run.builtin("table", Value(c.List(c.Record(Slot("key", c.PI), Slot("entry", c.NNI))), pairs))


@builtin("getMultiplicationMatrix", "() -> Matrix R", _FINITE, "getMultiplicationMatrix()$FFNB(2, 4)")
def products_of_basis(D: Any) -> Any:
    """In a normal basis, the coordinates of the product of the generator with each of its conjugates."""
    if not isinstance(D, _bases().NormalBasisField):
        raise BadValue("this field is not written in a normal basis.")
    return Matrix.of(D.base, (D.written_coordinates(D.generator * b) for b in D.basis))


@builtin("sizeMultiplication", "() -> NonNegativeInteger", _FINITE, "sizeMultiplication()$FFNB(2, 4)")
def complexity(D: Any) -> int:
    """The number of entries of `getMultiplicationMatrix` that are not zero."""
    return sum(map(bool, products_of_basis(D).entries))


@builtin("inGroundField?", "D -> Boolean", _FINITE, f"inGroundField?({_A}^15)")
def is_in_ground_field(D: Field[E], a: E) -> bool:
    """Whether it lies in the field below."""
    return degree_over_base(D, a) == 1


@builtin("algebraic?", "D -> Boolean", _FINITE, f"algebraic?({_A})")
def is_algebraic(a: E) -> bool:
    """Every element of a finite field is algebraic over the field below."""
    return True


@builtin("transcendent?", "D -> Boolean", _FINITE, f"transcendent?({_A})")
def is_transcendent(a: E) -> bool:
    """No element of a finite field is transcendental over the field below."""
    return False


@builtin("transcendenceDegree", "() -> NonNegativeInteger", _FINITE, "transcendenceDegree()$FF(2, 4)")
def transcendence_degree() -> int:
    """That of a finite field is 0."""
    return 0


@builtin("init", "() -> D", _FINITE, "init()$FF(2, 4)")
def initial(D: Field[E]) -> E:
    """Zero, from which `nextItem` reaches all elements of a finite field."""
    return D.zero


@builtin("nextItem", 'D -> Union(D, "failed")', _FINITE, f"nextItem({_A})")
def next_element(D: Any, a: E) -> Any:
    """The element with the next `lookup`."""
    return D.element(i) if (i := D.index_of(a) + 1) < D.size else None


@builtin("representationType", "() -> Value", _FINITE, "representationType()$FFNB(2, 4)")
def representation(T: Type) -> Value:
    """How the elements of a finite field are written."""
    words = ("prime", "polynomial", "normal", "cyclic")
    word = getattr(T.constructor, "representation", words[isinstance(T.domain, ResidueRing)])
    return Value(c.Union(*(Constant(w if i else f'"{w}"', w) for i, w in enumerate(words))), (words.index(word), word))
