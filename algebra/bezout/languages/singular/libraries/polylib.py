"""polylib.lib, once poly.lib: degrees, contents, and well-known systems."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import reduce
from itertools import combinations_with_replacement
from math import factorial
from operator import mul

from bezout.categories import Field, GcdDomain
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.homology import maps
from bezout.homology.operations import saturation
from bezout.homology.pruning import interreduced
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.ideals.subalgebra_modules import coordinates
from bezout.languages.singular.builtins.operations import variables_in
from bezout.languages.singular.builtins.polynomials import variable_index
from bezout.languages.singular.builtins.rings import create_ring
from bezout.languages.singular.coefficients.declarations import DEFAULT_CHARACTERISTIC
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.coefficients.text import number_text
from bezout.languages.singular.libraries.exports import flattened
from bezout.languages.singular.runtime.dispatch import Library, apply
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import polynomial_entries
from bezout.languages.singular.values.entries import as_matrix, as_module, entries, entrywise, nonempty
from bezout.languages.singular.values.types import BigInt, IntMat, IntVec, List, Number, Value
from bezout.linear import Matrix
from bezout.modules import Vector
from bezout.polynomials import Block, Ordering, Polynomial, families
from bezout.polynomials.polynomial import weighted_degree

procedure = Library("polylib.lib")
_RING = "ring r = 0,(x,y,z),dp; "


def _first_variables(state: State, n: int | None) -> tuple[Polynomial, ...]:
    variables = state.algebra().generators
    if n is not None and not 1 <= n <= len(variables):
        raise BadValue(f"the ring has {len(variables)} variables, and {n} are asked for.")
    return variables[:n]


@procedure("cyclic", example=_RING + "cyclic(3);")
def cyclic(state: State, n: int) -> Ideal:
    """The system of the cyclic n-roots."""
    return Ideal.of(state.algebra(), families.cyclic(_first_variables(state, n)))


@procedure("katsura", example=_RING + "katsura();")
def katsura(state: State, n: int | None = None) -> Ideal:
    """Katsura's system in the first n variables, or in all. If the basering has fewer, or there is none, it is
    replaced by one with the variables x(0), ..., x(n) over Z/32003."""
    if n and n > (len(state.ring.indices) if state.ring else 0):
        state.set_ring(create_ring(state, DEFAULT_CHARACTERISTIC, f"(x(0..{n}))", "dp"))
    return Ideal.of(state.algebra(), families.katsura(_first_variables(state, n)))


@procedure("elemSymmId", example=_RING + "elemSymmId(3);")
def elementary_symmetric(state: State, n: int) -> Ideal:
    """The elementary symmetric polynomials in the first n variables."""
    return Ideal.of(state.algebra(), families.elementary_symmetric(_first_variables(state, n)))


@procedure("elemSymmPoly", example=_RING + "elemSymmPoly(2, 1, 3);")
def one_elementary_symmetric(state: State, degree: int, first: int, last: int) -> Polynomial:
    """The elementary symmetric polynomial of this degree in the variables from the first number to the last."""
    if degree < 0 or not 1 <= first <= last:
        raise BadValue("a degree is wanted, and then the numbers of two variables, the lower one first.")
    ring, found = state.algebra(), families.elementary_symmetric(_first_variables(state, last)[first - 1 :])
    return [ring.one, *found][degree] if degree <= len(found) else ring.zero


@procedure("kat_var", example=_RING + "kat_var(-1, 2);")
def katsura_variable(state: State, i: int, n: int) -> Polynomial:
    """The unknown u(i) of Katsura's system: var(|i| + 1), and 0 if |i| exceeds n."""
    return _first_variables(state, abs(i) + 1)[-1] if abs(i) <= n else state.algebra().zero


@procedure("lcm", example="lcm(4, 6);")
def lcm(state: State, first: Value, *others: Value) -> Value:
    """The least common multiple of integers, or of polynomials and the generators of ideals other than 0."""
    values = flattened((first, *others)) or [1]
    if all(isinstance(value, int | BigInt | IntVec) for value in values):
        numbers = [n for value in values for n in (value.items if isinstance(value, IntVec) else [value])]
        found = reduce(BigInt.lcm, map(BigInt, numbers))
        return found if any(isinstance(n, BigInt) for n in numbers) else int(found)
    ring = state.algebra("`lcm`")
    if not isinstance(ring, GcdDomain):
        raise NotSupported("`lcm` over these coefficients is not supported.")
    given = (as_module(a).nonzero().ideal if isinstance(a, Ideal) else a for a in values)
    return ring.conventional(reduce(ring.lcm, polynomial_entries(state, list(given))))


def _degrees(value: Value, pick: Callable[[Iterable[int]], int], weights: list[int] | None = None) -> list[int]:
    return [pick(weighted_degree(a, weights) for a, _ in f.terms()) if f else -1 for f in entries(value)]


def _shaped(value: Value, degrees: list[int]) -> int | IntMat:
    width = len(value.generators) if isinstance(value, Ideal) else value.width if isinstance(value, Matrix) else 1
    return (
        degrees[0] if len(degrees) == 1 else IntMat.of([degrees[i : i + width] for i in range(0, len(degrees), width)])
    )


@procedure("maxdeg", example=_RING + "maxdeg(ideal(x2+y, z));")
def maxdeg(value: Polynomial | Ideal | Matrix[Polynomial]) -> int | IntMat:
    """The greatest degree of a term, for each entry."""
    return _shaped(value, _degrees(value, max))


@procedure("mindeg", example=_RING + "mindeg(x2+y);")
def mindeg(value: Polynomial | Ideal | Matrix[Polynomial]) -> int | IntMat:
    """The least degree of a term, for each entry."""
    return _shaped(value, _degrees(value, min))


@procedure("maxdeg1", example=_RING + "maxdeg1(ideal(x2+y, z));")
def maxdeg1(value: Ideal | Vector | Matrix[Polynomial], weights: IntVec | None = None) -> int:
    """The greatest degree of a term in all entries."""
    return max(_degrees(value, max, weights.items if weights else None), default=-1)


@procedure("mindeg1", example=_RING + "mindeg1(ideal(x2+y, z3));")
def mindeg1(value: Ideal | Vector | Matrix[Polynomial], weights: IntVec | None = None) -> int:
    """The least degree of a term in all entries, where zero has -1."""
    return min(_degrees(value, min, weights.items if weights else None), default=-1)


@procedure("normalize", example=_RING + "normalize(2x+1);")
def normalize(state: State, value: Polynomial | Vector | Ideal | Module) -> Value:
    """With leading coefficients 1."""
    return apply(state, "simplify", (value, 1))


@procedure("content", example=_RING + "content(4x+6);")
def content(state: State, f: Polynomial) -> Number:
    """The number by which `cleardenom` divides, and over the integers the gcd of the coefficients."""
    if not f:
        return Number(f.ring, f.ring.base.one)
    if not isinstance(f.ring.base, Field):
        divisor = reduce(kind_of(f.ring.base).gcd, (c for _, c in f.terms()), f.ring.base.zero)
        return Number(f.ring, -divisor if int(f.leading_coefficient) < 0 else divisor)
    result: Number = apply(state, "/", [apply(state, "leadcoef", [g]) for g in (f, apply(state, "cleardenom", [f]))])
    return result


@procedure("content")
def content_of_vector(state: State, v: Vector) -> Number:
    ring, terms = v.ring, v.terms()
    line = ring.with_ordering(Ordering.simple("lp", len(ring.names)))
    stand_in = line.from_terms(((len(terms) - k, *ring.unit_monomial[1:]), t.coefficient) for k, t in enumerate(terms))
    return Number(ring, content(state, stand_in).value)


@procedure("is_zero", example=_RING + "is_zero(ideal(0));")
def is_zero(state: State, m: Ideal | Module) -> int:
    """Whether the quotient is zero."""
    R = state.quotient_ring()
    return int(R.dimension(R.basis(as_module(m))) < 0)


@procedure("is_zero")
def is_zero_with_dimension(state: State, m: Ideal | Module, with_dimension: Value) -> List:
    """With any second argument, the list of the answer and of the dimension."""
    dimension = state.quotient_ring().dimension(state.quotient_ring().basis(as_module(m)))
    return List([int(dimension < 0), dimension])


@procedure("freerank", example=_RING + "freerank(module([x,1,0]));")
def free_rank(state: State, m: Ideal | Module, with_generators: Value = None) -> int | List:
    """The rank of the cokernel if that is free, and otherwise -1. With any second argument, the list of that and of
    minimal generators."""
    found = maps.free_rank(state.quotient_ring(), as_module(m))
    rank = -1 if found is None else found
    return rank if with_generators is None else List([rank, apply(state, "minbase", [m])])


@procedure("maxcoef", example=_RING + "maxcoef(-1000x+1/3);")
def longest_coefficient(value: Polynomial | Vector | Ideal | Module | Matrix[Polynomial]) -> int:
    """The number of characters of the longest coefficient, without its sign."""
    texts = (number_text(f.ring, c) for f in entries(value) for c in f.coefficients())
    return max((len(text.removeprefix("-")) for text in texts), default=0)


@procedure("newtonDiag", example=_RING + "newtonDiag(x2y+z);")
def exponents(f: Polynomial) -> IntMat:
    """The exponents of each term, as a row."""
    return IntMat.of([list(a) for a, _ in (f or f.ring.one).terms()])


@procedure("mod2id", example=_RING + "mod2id(module([z,1]), 1..2);")
def module_as_ideal(m: Module, numbers: IntVec) -> Ideal:
    """With the variables of these numbers for the unit vectors. All products of two of them come first."""
    ring = m.ring
    e = [ring.generators[i] for i in variables_in(numbers, len(ring.names))]
    if len(e) < m.rank:
        raise BadValue(f"a variable is wanted for each of the {m.rank} rows.")
    products = (a * b for a, b in combinations_with_replacement(e, 2))
    return Ideal.of(ring, [*products, *(ring.sum(map(mul, column, e)) for column in m.columns if any(column))])


@procedure("id2mod", example=_RING + "id2mod(ideal(x2, xy, y2, xz+y), 1..2);")
def ideal_as_module(i: Ideal, numbers: IntVec) -> Module:
    """The inverse of `mod2id`. Products of the variables with these numbers are dropped."""
    ring, main = i.ring, variables_in(numbers, len(i.ring.names))
    linear = [f.jet(1, [int(k in main) for k in range(len(ring.names))]) for f in i.generators]
    return nonempty(coordinates(linear, [ring.generators[k] for k in main], main).nonzero())


@procedure("subrInterred", example=_RING + "subrInterred(ideal(x, y), ideal(x+yz, x), 1..2)[3];")
def interreduced_over_subring(state: State, monomials: Ideal, i: Ideal, numbers: IntVec) -> List:
    """Interreduce combinations of the monomials, whose coefficients are free of the variables with these numbers. The
    list has the sorted monomials, the module of the new coefficients, and the product of the two."""
    ring = i.ring
    if any(len(m) != 1 for m in monomials.generators):
        raise BadValue("the first ideal must consist of monomials.")
    basis = [ring.monomial(a) for a in sorted(set(monomials.leading_monomials()), key=ring.ordering.key)]
    given = coordinates(i.generators, basis, variables_in(numbers, len(ring.names)))
    R = state.quotient_ring().with_ordering(Ordering((Block("C"), *ring.ordering.monomial_blocks)))
    found, row = nonempty(interreduced(R, given.in_ring(R.ring)).in_ring(ring)), Module.of(ring, ([m] for m in basis))
    return List([as_matrix(row), found, as_matrix(row.times(found))])


@procedure("rad_con", example=_RING + "rad_con(x, ideal(x3, y));")
def in_radical(state: State, f: Polynomial, i: Ideal) -> int:
    """Whether a power of f lies in the ideal."""
    return is_zero(state, saturation(state.quotient_ring(), as_module(i), Ideal(f.ring, (f,)))[0])


@procedure("substitute", example=_RING + "substitute(x2+y, ideal(x,y), ideal(y,x));")
def substitute_at_once(
    value: Polynomial | Vector | Ideal | Matrix[Polynomial] | Module, variables: Ideal, images: Ideal
) -> Value:
    """Put the images for the variables, all at once."""
    if len(variables.generators) != len(images.generators):
        raise WrongType("each variable needs one image.")
    values = dict(zip(map(variable_index, variables.generators), images.generators, strict=True))
    return entrywise(value, lambda f: f.substitute(values))


@procedure("substitute")
def substitute_in_turn(state: State, value: Value, x: Value, image: Value, y: Value, *more: Value) -> Value:
    """Pairs of a variable and an image are put one after another, as by `subst`."""
    return apply(state, "subst", (value, x, image, y, *more))


@procedure("hilbPoly", example=_RING + "hilbPoly(ideal(x3+y3+z3));")
def hilbert_polynomial(state: State, i: Ideal) -> IntVec:
    """The coefficients, from the constant one up, of d! times the Hilbert polynomial, whose degree is d."""
    R = state.quotient_ring()
    p = R.series(R.basis(as_module(replace(i, shift=None)))).polynomial
    return IntVec([int(c.p) for c in (p * factorial(max(p.degree(), 0))).coeffs()] or [0])
