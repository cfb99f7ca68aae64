"""The constructors of types, each with the domain of the engine that it stands for."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from flint import fmpz

from bezout.categories import Ring
from bezout.domains import ZZ, ResidueRing, residue_ring, univariate_polynomials
from bezout.domains.containers.aggregates import (
    Products,
    Sets,
    Unions,
    aggregate,
    atoms,
    finite_set,
    lists_of,
)
from bezout.domains.containers.factored import factored
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.complexes import IMAGINARY_UNIT, complexes
from bezout.domains.extensions.finite_fields import (
    extension_by,
    finite_field,
    first_irreducible,
    first_primitive,
    prime_field,
)
from bezout.domains.fractions import fraction_field
from bezout.domains.numbers.floats import pointed_floats
from bezout.domains.numbers.modular import ring_modulo
from bezout.domains.numbers.naturals import NON_NEGATIVE, POSITIVE
from bezout.errors import WrongType
from bezout.languages.axiom.values.chains import Chain
from bezout.languages.axiom.values.shared import SharedSet
from bezout.languages.axiom.values.types import Constant, Constructor, Field, Type, Unreserved, Value
from bezout.linear.spaces import Matrices, SquareMatrices
from bezout.polynomials import Block, Ordering, polynomial_ring
from bezout.polynomials.any_variables import polynomials_over

ANONYMOUS = "?"
"""The variable of a sparse univariate polynomial."""

_SYMBOLS = atoms("x", "y")


def _distributed(ordering: str) -> Any:
    return lambda names, base: polynomial_ring(base, names, Ordering.simple(ordering, len(names)))


def ordering_of(exponents: Any, n: int | None = None) -> Ordering:
    """That of a direct product, whose length may be prescribed."""
    if not hasattr(exponents, "blocks") or n not in (None, len(exponents.domains)):
        raise WrongType(f"the exponents must be of a type such as DirectProduct({n}, NNI).")
    return Ordering((*(Block(*block) for block in exponents.blocks), Block("C")))


def _generator_over(field: Any) -> str:
    """%A over a prime field, %B over an extension of that, and so on."""
    return f"%{chr(ord(_generator_over(field.base)[1]) + 1)}" if isinstance(field, ResidueRing) else "%A"


def _branch_domains(branches: Iterable[Any]) -> tuple[Any, ...]:
    return tuple(
        b.type.domain if isinstance(b, Field) else atoms(b.raw) if isinstance(b, Constant) else b for b in branches
    )


INTEGER = Constructor("Integer INT", "", lambda: ZZ, "The integers, of any size.")()
NNI = Constructor("NonNegativeInteger NNI", "", lambda: NON_NEGATIVE, "The integers from 0 on.")()
PI = Constructor("PositiveInteger PI", "", lambda: POSITIVE, "The integers from 1 on.")()
FLOAT = Constructor(
    "Float FLOAT", "", lambda: pointed_floats(20, 10), "Decimal numbers of 20 digits, or as many as `digits` sets."
)()
ALGEBRAIC = Constructor("AlgebraicNumber AN", "", lambda: AN, "The rationals, with roots from rootOf and sqrt.")()
BOOLEAN = Constructor("Boolean BOOLEAN", "", lambda: finite_set(True, False), "true and false.")()
STRING = Constructor("String STRING", "", lambda: atoms("", "a"), "Text.")()
SYMBOL = Constructor("Symbol SYMBOL", "", lambda: _SYMBOLS, "Names, taken as values.")()
OUTPUT_FORM = Constructor("OutputForm OUTFORM", doc="A value as it is printed.")()
ANY = Constructor("Any ANY", doc="A value of any type, together with that type.")()
NONE = Constructor("None NONE", doc="The type of the members of an empty list.")()
VOID = Constructor("Void VOID", doc="The type of a statement that has no value.")()
TYPE = Constructor("Type", doc="The type of types.")()
CATEGORY = Constructor("Category", doc="The type of categories.")()
ANONYMOUS_FUNCTION = Constructor("AnonymousFunction", doc="A function made by +->.")()
RULE = Constructor("RuleCalled", doc="A name that is defined by `==`, and computed each time that it is used.")()

Fraction = Constructor("Fraction FRAC", "IntegralDomain", fraction_field, "The field of fractions.")
Complex = Constructor("Complex COMPLEX", "CommutativeRing", complexes, "A ring with %i adjoined.")
Polynomial = Constructor("Polynomial POLY", "Ring", polynomials_over, "Polynomials in any variables.")
Univariate = Constructor(
    "UnivariatePolynomial UP",
    "variable Ring",
    lambda x, base: univariate_polynomials(base, x),
    "Polynomials in one variable.",
)
Sparse = Constructor(
    "SparseUnivariatePolynomial SUP",
    "Ring",
    lambda base: univariate_polynomials(base, ANONYMOUS),
    "Polynomials in one variable that has no name.",
)
Distributed = Constructor(
    "DistributedMultivariatePolynomial DMP",
    "variables CommutativeRing",
    _distributed("lp"),
    "Polynomials in these variables, in the lexicographic order.",
)
Homogeneous = Constructor(
    "HomogeneousDistributedMultivariatePolynomial HDMP",
    "variables CommutativeRing",
    _distributed("dp"),
    "Polynomials in these variables, in the degree reverse lexicographic order.",
)
Recursive = Constructor(
    "MultivariatePolynomial MPOLY",
    "variables CommutativeRing",
    _distributed("lp"),
    "Polynomials in these variables, written by powers of the first.",
)
General = Unreserved(
    "GeneralDistributedMultivariatePolynomial GDMP",
    "variables CommutativeRing type",
    lambda names, base, exponents: polynomial_ring(base, names, ordering_of(exponents, len(names))),
    "Polynomials in these variables, in the order of a type of exponents such as DirectProduct(2, NNI).",
)


class _OverVariableList(Constructor):
    def __call__(self, *arguments: Any) -> Type:
        if arguments[1].constructor is not Variables:
            raise WrongType(f"the variables of {self.name} must be a type such as OVAR([x, y]).")
        return super().__call__(*arguments)


NewSparse = _OverVariableList(
    "NewSparseMultivariatePolynomial NSMP",
    "CommutativeRing type",
    lambda base, variables: _distributed("lp")(variables.samples, base),
    "The same as MPOLY, with the variables given as a type OVAR([x, y]).",
)
IntegerMod = Constructor("IntegerMod ZMOD", "number", ring_modulo, "The ring of the integers modulo n.")
PrimeField = Constructor("PrimeField PF", "number", prime_field, "The field of the integers modulo a prime.")
FiniteField = Constructor(
    "FiniteField FF", "number number", lambda p, n: finite_field(p, n, "%A"), "The field of p^n elements."
)
FieldExtension = Constructor(
    "FiniteFieldExtension FFX",
    "FiniteFieldCategory number",
    lambda K, n: extension_by(K, first_irreducible(K, n), _generator_over(K)),
    "The extension of degree n of a finite field.",
)
FieldByPolynomial = Constructor(
    "FiniteFieldExtensionByPolynomial FFP",
    "FiniteFieldCategory polynomial",
    lambda K, p: extension_by(K, p.raw, _generator_over(K)),
    "The extension of a finite field by a root of an irreducible polynomial.",
)


class _InBasis(Constructor):
    """A finite field whose elements are written in a "normal" basis, or as powers in a "cyclic" group."""

    def __init__(self, names: str, parameters: str, representation: str) -> None:
        how = "in a normal basis" if representation == "normal" else "as powers of a primitive element"
        super().__init__(names, parameters, self._field, f"A finite field whose elements are written {how}.")
        self.representation = representation

    def _field(self, K: Any, given: Any) -> Any:
        import bezout.layout.field_bases  # noqa: F401  (it says how the elements look)
        from bezout.domains.extensions.field_polynomials import sparse_normal
        from bezout.linear.field_bases import field_in_basis

        K, is_normal = prime_field(K) if isinstance(K, int) else K, self.representation == "normal"
        f = (sparse_normal if is_normal else first_primitive)(K, given) if isinstance(given, int) else given.raw
        return field_in_basis(K, f, _generator_over(K), is_normal)

    def base_of(self, T: Type) -> Type | None:
        return PrimeField(T.arguments[0]) if isinstance(T.arguments[0], int) else None


class _OverInnerField(Constructor):
    def base_of(self, T: Type) -> Type:
        return InnerPrimeField(T.arguments[0])


InnerPrimeField = Unreserved("InnerPrimeField IPF", "number", prime_field, "The same as PrimeField.")
InnerField = _OverInnerField("InnerFiniteField IFF", "number number", FiniteField.build, "The same as FiniteField.")
FIELDS_IN_BASES = tuple(
    _InBasis(f"FiniteField{name}{suffix} FF{short}{letter}", parameters, representation)
    for name, short, representation in (("NormalBasis", "NB", "normal"), ("CyclicGroup", "CG", "cyclic"))
    for suffix, letter, parameters in (
        ("", "", "number number"),
        ("Extension", "X", "FiniteFieldCategory number"),
        ("ExtensionByPolynomial", "P", "FiniteFieldCategory polynomial"),
    )
)
Extension = Constructor(
    "SimpleAlgebraicExtension SAE",
    "CommutativeRing type modulus",
    lambda base, ring, modulus: residue_ring(ring, modulus.raw),
    "R[x]/(p), given R, R[x] and p.",
)
Factored = Constructor("Factored FR", "IntegralDomain", factored, "Elements that are kept as products.")
PartialFraction = Constructor("PartialFraction PFR", "EuclideanDomain", doc="Fractions that are kept as sums.")


class _OverSemiRing(Constructor):
    def __call__(self, *arguments: Any) -> Type:
        """Over NNI, the entries are taken as integers."""
        if arguments[0] is NNI:
            raise WrongType(f"{self.name} needs a type that has Ring, and {NNI} does not.")
        return super().__call__(*arguments)


Matrix = _OverSemiRing("Matrix MATRIX", "SemiRing", lambda base: aggregate(Matrices, base), "Matrices of any shape.")
SquareMatrix = Constructor(
    "SquareMatrix SQMATRIX",
    "number Ring",
    lambda n, base: aggregate(SquareMatrices, n, base),
    "The ring of n x n matrices.",
)
List = Constructor("List LIST", "type", lists_of, "Lists, indexed from 1.")
Vector = Constructor("Vector VECTOR", "type", lists_of, "Lists of a fixed length, which can be added and scaled.")
Array = Unreserved("OneDimensionalArray ARRAY1", "type", lists_of, "Lists of a fixed length.")
Flexible = Unreserved("FlexibleArray FARRAY", "type", lists_of, "Arrays that grow and shrink in place.")
Set = Constructor("Set SET", "SetCategory", lambda base: aggregate(Sets, base), "Finite sets.")
Tuple = Constructor("Tuple", "type", doc="Values in parentheses, with commas between them.")
Segment = Constructor("Segment SEG", "type", doc="A range a..b.")
OpenSegment = Constructor("UniversalSegment UNISEG", "type", doc="A range a.. without an end.")
SegmentBinding = Constructor("SegmentBinding SEGBIND", "type", doc="A variable with its range: i = 1..10.")
Equation = Constructor("Equation EQ", "type", lambda base: aggregate(Products, (base, base)), "Two sides.")
Record = Constructor("Record", "fields", lambda *fields: aggregate(Products, _branch_domains(fields)), "Named fields.")
Union = Constructor(
    "Union",
    "branches",
    lambda *branches: aggregate(Unions, _branch_domains(branches)),
    "A value of one of these types.",
)
Mapping = Constructor("Mapping", "types", doc="Functions: (S, T) -> R is Mapping(R, S, T).")
Variable = Constructor("Variable", "variable", lambda name: _SYMBOLS, "A name that has no value.")
Variables = Constructor(
    "OrderedVariableList OVAR", "variables", lambda names: finite_set(*names), "One of these variables."
)
FunctionCalled = Constructor("FunctionCalled", "variable", doc="The function of this name.")
Exponents = Constructor(
    "IndexedExponents", "type", lambda names: atoms((), (("x", 1),)), "The exponents of a monomial."
)
Working = Constructor("Working", "variable", doc="The steps of a computation, with parts that have names.")

RATIONAL, POLYNOMIAL, GAUSSIAN = Fraction(INTEGER), Polynomial(INTEGER), Complex(INTEGER)
INTEGERS = (PI, NNI, INTEGER)
"""Each is part of the next."""

SYMBOLIC = (Variable, Variables, SYMBOL.constructor)
UNIVARIATE = (Univariate, Sparse)
ORDERED_POLYNOMIALS = (Distributed, Homogeneous, Recursive, General, NewSparse)
POLYNOMIALS = (Polynomial, *ORDERED_POLYNOMIALS, *UNIVARIATE)
MONOGENIC = (Complex, Extension, FiniteField, FieldExtension, FieldByPolynomial, InnerField, *FIELDS_IN_BASES)
SEQUENCES = (List, Vector, Array, Flexible)
COLLECTIONS = (*SEQUENCES, Set, Tuple)
SEGMENTS = (Segment, OpenSegment)
MATRICES = (Matrix, SquareMatrix)
FUNCTIONS = (Mapping, FunctionCalled, ANONYMOUS_FUNCTION.constructor)

NOTHING = Value(VOID, None)
TRUE, FALSE = Value(BOOLEAN, True), Value(BOOLEAN, False)
FAILED = Constant('"failed"', "failed")


def is_ring(T: Type) -> bool:
    return isinstance(T.domain, Ring)


def adjoins(T: Type, name: str) -> bool:
    """Whether the outermost constructor of T brings in this variable, or %i."""
    if T.constructor is Polynomial:
        return name not in (IMAGINARY_UNIT, ANONYMOUS)
    return name in adjoined(T)


def adjoined(T: Type) -> tuple[str, ...]:
    """The variables that the outermost constructor names."""
    if T.constructor in UNIVARIATE:
        return (T.domain.variable,)
    if T.constructor in ORDERED_POLYNOMIALS or T.constructor is Variables:
        names: tuple[str, ...] = T.arguments[0] if T.constructor is Variables else T.domain.names
        return names
    return T.arguments if T.constructor is Variable else (IMAGINARY_UNIT,) if T.constructor is Complex else ()


def has_variables(T: Type) -> bool:
    return any(level.constructor in POLYNOMIALS or level.constructor in SYMBOLIC for level in T.tower())


def integer(n: int | fmpz) -> Value:
    """In the least of the three types of integers that has it."""
    return Value(PI if n > 0 else INTEGER if n else NNI, fmpz(n))


def narrowed(value: Value) -> Value:
    return integer(value.raw) if value.type is INTEGER or value.type is NNI else value


def symbol(name: str) -> Value:
    return Value(Variable(name), name)


def collected(T: Type, members: Iterable[Any]) -> Any:
    """The raw list, vector, set or tuple. Only a list takes over the cells of a chain."""
    if T.constructor is List and isinstance(members, Chain):
        return members
    if T.base.constructor in MATRICES or T.base is STRING:
        members = (Value(T.base, a).raw for a in members)
    return SharedSet(T.domain.of(members)) if T.constructor is Set else Chain(members)


def members(value: Value) -> list[Value]:
    """The members of a collection, the fields of a record, or the sides of an equation."""
    T = value.type
    if T.constructor is Record:
        return [Value(field.type, a) for field, a in zip(T.arguments, value.raw, strict=True)]
    return [Value(T.base, a) for a in value.raw]


def branch_type(branch: Any) -> Type:
    return branch.type if isinstance(branch, Field) else STRING if isinstance(branch, Constant) else branch


def unwrapped(value: Value) -> Value:
    """What a value of type Any, or of a union, holds."""
    while value.type is ANY or value.type.constructor is Union:
        value = value.raw if value.type is ANY else Value(branch_type(value.type.arguments[value.raw[0]]), value.raw[1])
    return value
