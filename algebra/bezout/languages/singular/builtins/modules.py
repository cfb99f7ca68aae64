"""`vector` and `module`, as lists of entries and of generators."""

from __future__ import annotations

from functools import partial

from bezout import limits
from bezout.categories import Field
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins import divisibility, polynomials
from bezout.languages.singular.coefficients.kinds import kind_of
from bezout.languages.singular.runtime.dispatch import apply, builtin, operator
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_module, entrywise, nonempty
from bezout.languages.singular.values.grading import degree_weights, homogeneity_weights
from bezout.languages.singular.values.types import BigIntMat, IntMat, IntVec, Number, Value
from bezout.linear import Matrix
from bezout.modules import Vector, VectorTerm
from bezout.polynomials import Polynomial, monomials
from bezout.polynomials.polynomial import weighted_degree


@operator("+")
def plus(v: Vector, w: Vector) -> Vector:
    return v + w


@operator("-")
def minus(v: Vector, w: Vector | None = None) -> Vector:
    return -v if w is None else v - w


@operator("+")
def plus_integer(state: State, a: Polynomial | Vector | Ideal | Module, n: int) -> Value:
    """An integer counts as a polynomial, and not as a matrix of one entry."""
    return apply(state, "+", (a, a.ring.from_int(n)))


@operator("+")
def plus_integer_from_left(state: State, n: int, a: Polynomial | Vector | Ideal | Module) -> Value:
    return apply(state, "+", (a.ring.from_int(n), a))


@operator("*")
def scaled(m: Vector | Module, f: Polynomial) -> Value:
    return entrywise(m, f.__mul__)


@operator("*")
def scaled_from_left(f: Polynomial, m: Vector | Module) -> Value:
    return scaled(m, f)


@operator("/", "div")
def quotients(v: Vector, f: Polynomial) -> Value:
    return entrywise(v, lambda g: divisibility.quotient(g, f))


@operator("+")
def module_sum(m: Module, n: Module) -> Module:
    return nonempty(compacted(m.beside(n)))


@operator("+")
def sum_with_columns(state: State, m: Ideal | Module | Vector, columns: Matrix[Polynomial]) -> Module:
    """Entries are added only if both are matrices. Otherwise a matrix stands for the module of its columns."""
    return module_sum(to_module(state, m), to_module(state, columns))


@operator("+")
def sum_with_columns_from_left(state: State, columns: Matrix[Polynomial], m: Ideal | Module | Vector) -> Module:
    return module_sum(to_module(state, columns), to_module(state, m))


@operator("+")
def plus_integers(state: State, m: Ideal | Module | Vector, a: IntMat | BigIntMat) -> Value:
    return coerced(state, "matrix", [m]) + coerced(state, "matrix", [a])


@operator("+")
def plus_integers_from_left(state: State, a: IntMat | BigIntMat, m: Ideal | Module | Vector) -> Value:
    return plus_integers(state, m, a)


@operator("*")
def ideal_times_module(state: State, i: Ideal, m: Module | Matrix[Polynomial]) -> Module:
    return nonempty(compacted(Module.of_ideal(i).kronecker(to_module(state, m))))


@operator("*")
def module_times_ideal(state: State, m: Module | Matrix[Polynomial], i: Ideal) -> Module:
    return nonempty(compacted(to_module(state, m).kronecker(Module.of_ideal(i))))


@operator("*")
def ideal_times_vector(i: Ideal, v: Vector) -> Module:
    return Module.of_ideal(i).kronecker(as_module(v))


@operator("*")
def vector_times_ideal(v: Vector, i: Ideal) -> Module:
    return ideal_times_vector(i, v)


@operator("*")
def ideal_times_integers(state: State, i: Ideal, a: IntMat) -> Value:
    """The generators as a row, so the result holds combinations of them."""
    return coerced(state, "matrix", [i]) * coerced(state, "matrix", [a])


@operator("*")
def integers_times_ideal(state: State, a: IntMat, i: Ideal) -> Value:
    return coerced(state, "matrix", [a]) * coerced(state, "matrix", [i])


@operator("==")
def equal(v: Vector, w: Vector) -> int:
    return int(v == w)


@operator("!=")
def different(v: Vector, w: Vector) -> int:
    return int(v != w)


@operator("<")
def less(v: Vector, w: Vector) -> int:
    """By the monomials of the leading terms, and then as their coefficients are. Zero is the least."""
    a, b = v.key(), w.key()
    return int(kind_of(v.ring.base).is_positive(leadcoef(w).value - leadcoef(v).value) if a and a == b else a < b)


@operator(">")
def greater(v: Vector, w: Vector) -> int:
    return less(w, v)


@operator("<=")
def at_most(v: Vector, w: Vector) -> int:
    return 1 - less(w, v)


@operator(">=")
def at_least(v: Vector, w: Vector) -> int:
    return 1 - less(v, w)


@operator("==", "!=")
def equal_modules(m: Module, n: Module) -> int:
    raise WrongType(
        "modules cannot be compared, since different generators can give one module.",
        "Compare their reduced bases: matrix(std(M)) == matrix(std(N))",
    )


def compacted(m: Module) -> Module:
    """Without zeros, and without the multiples of earlier generators by units among the coefficients."""
    distinct: dict[Vector, Vector] = {}
    for v in m.nonzero().vectors:
        inverse = m.ring.base.reciprocal(next(iter(v.components.values())).leading_coefficient)
        distinct.setdefault(v if inverse is None else v.scaled(inverse), v)
    return Module(m.ring, m.rank, tuple(distinct.values()))


@builtin("vector", example="ring r = 0,(x,y),dp; vector v = [x, 0, y2]; v; v[3];")
def to_vector(v: Vector) -> Vector:
    """The type of the elements of free modules, written [f, g] or f*gen(1) + g*gen(2)."""
    return v


@builtin("module", example="ring r = 0,(x,y),dp; module M = [x,y], [y,0]; print(M);")
def to_module(state: State, *generators: Value) -> Module:
    """The type of submodules of free modules, each a list of vectors: the columns of a matrix."""
    result: Module = coerced(state, "module", generators or [0])
    return result


@builtin("gen", example="ring r = 0,x,dp; x*gen(2);")
def gen(state: State, i: int) -> Vector:
    """The i-th unit vector."""
    ring = state.algebra("`gen`")
    if i < 1:
        raise BadValue("the unit vectors are numbered from 1.")
    limits.check_entries(i)
    return Vector(ring, {i - 1: ring.one})


@builtin("freemodule", example="ring r = 0,x,dp; freemodule(2);")
def freemodule(state: State, rank: int) -> Module:
    """The module that the first unit vectors generate."""
    return Module.free(state.algebra("`freemodule`"), max(rank, 0))


@builtin("size")
def size(m: Vector | Module) -> int:
    """The number of a vector's terms, or of a module's generators that are not zero."""
    return m.term_count if isinstance(m, Vector) else sum(map(bool, m.vectors))


@builtin("nrows")
def nrows(m: Vector | Module) -> int:
    return m.height if isinstance(m, Vector) else m.rank


@builtin("ncols")
def ncols(m: Module) -> int:
    return len(m.vectors)


@builtin("transpose")
def transpose(m: Module) -> Module:
    return m.transpose()


@builtin("transpose")
def as_row(v: Vector) -> Matrix[Polynomial]:
    return Matrix.of(v.ring, [v.entries or [v.ring.zero]])


@builtin("module")
def resized(m: Module, rows: int, columns: int) -> Module:
    """Cut down, or padded with zeros."""
    kept = [column[:rows] for column in m.columns[:columns]]
    return nonempty(Module.of(m.ring, [*kept, *[()] * (columns - len(kept))], rows))


@builtin("lead")
def lead(m: Vector | Module) -> Value:
    if isinstance(m, Module):
        return Module(m.ring, m.rank, tuple(v.leading_term for v in m.vectors))
    return m.leading_term


@builtin("leadmonom")
def leadmonom(v: Vector) -> Value:
    return entrywise(lead(v), lambda f: f.ring.monomial(f.leading_monomial))


@builtin("leadcoef")
def leadcoef(v: Vector) -> Number:
    return Number(v.ring, v.lead.coefficient if v else v.ring.base.zero)


@builtin("leadexp")
def leadexp(v: Vector) -> IntVec:
    """For a vector, they are followed by the component."""
    i, a, _ = v.lead if v else (-1, v.ring.unit_monomial, None)
    return IntVec([*a, i + 1])


@builtin("ord")
def order(v: Vector) -> int:
    return weighted_degree(v.lead.monomial, degree_weights(v.ring)) if v else -1


@builtin("homog")
def is_homogeneous(m: Module, weights: IntVec | None = None) -> int:
    """Whether the unit vectors can be given degrees that make all generators homogeneous. A variable keeps them."""
    if weights and len(weights.items) != len(m.ring.names):
        raise BadValue("each variable needs a weight.")
    return int(m.homogeneous_shifts(weights.items if weights else homogeneity_weights(m.ring)) is not None)


@builtin("homog")
def homogenised(m: Vector | Module, h: Polynomial) -> Value:
    if isinstance(m, Module):
        return Module(m.ring, m.rank, tuple(homogenised(v, h) for v in m.vectors))
    weights = homogeneity_weights(m.ring)
    top = max((f.degree(weights) for f in m.components.values()), default=0)
    return entrywise(m, lambda f: polynomials.homogenised(f, h) * h ** (top - f.degree(weights)))


@builtin("cleardenom")
def cleardenom(v: Vector) -> Vector:
    base = v.ring.base
    if kind_of(base).is_exact and not base.size:
        return v.normalised()
    return v if kind_of(base).names or kind_of(base).is_positive(leadcoef(v).value) else -v


@builtin("jacob")
def jacobian(m: Module) -> Module:
    """The transposed matrix, differentiated by each variable in turn, side by side."""
    first, *others = (m.transpose().map(partial(Polynomial.derivative, i=i)) for i in range(len(m.ring.names)))
    return first.beside(*others)


@builtin("simplify")
def simplify_vector(v: Vector, flags: int) -> Vector:
    return simplify(as_module(v), flags & 1).vectors[0]


@builtin("simplify")
def simplify(m: Module, flags: int) -> Module:
    if flags & ~127:
        raise NotSupported(f"`simplify` with the flags {flags} is not supported.")
    ring, kept = m.ring, {j: v for j, v in enumerate(m.vectors) if v}
    repeats = [(16, lambda v: _scaled_alike(v.leading_term)), (8, _scaled_alike), (4, lambda v: v)]
    for key in (key for flag, key in repeats if flags & flag):
        kept = {j: kept[j] for j in {key(v): j for j, v in sorted(kept.items(), reverse=True)}.values()}
    if flags & 32:
        kept = {j: kept[j] for j in _with_minimal_leads(m, {j: kept[j].lead for j in sorted(kept)})}
    if flags & 1:
        kept = {j: _monic(v) for j, v in kept.items()}
    result = Module(ring, m.rank, tuple(kept.get(j) or Vector(ring, {}) for j in range(len(m.vectors))))
    return nonempty(result.nonzero() if flags & 2 else result)


def _monic(v: Vector) -> Vector:
    inverse = v.ring.base.reciprocal(v.lead.coefficient)
    return v if inverse is None else v.scaled(inverse)


def _scaled_alike(v: Vector) -> Vector:
    """One of its multiples by the units among the coefficients, the same for all of them."""
    from bezout.polynomials.scaling import conventional_unit

    return _monic(v) if isinstance(v.ring.base, Field) else v.scaled(conventional_unit(v.entry(v.lead.row)))


def _with_minimal_leads(m: Module, leads: dict[int, VectorTerm]) -> list[int]:
    """The numbers of the terms that no other divides. Of those that divide each other, the first stays."""
    if isinstance(m.ring.base, Field):
        first = {lead[:2]: j for j, lead in reversed(leads.items())}
        rows = m.chosen(first.values()).leading_monomials()
        return [first[i, a] for i, row in enumerate(rows) for a in monomials.minimal(row)]
    try_divide, left = kind_of(m.ring.base).try_divide, dict(leads)
    for j, (i, b, d) in reversed(leads.items()):
        others = (lead for k, lead in left.items() if k != j and lead.row == i)
        if any(monomials.divides(a, b) and try_divide(d, c) is not None for _, a, c in others):
            del left[j]
    return list(left)


@builtin("align", example="ring r = 0,(x,y),dp; align([x, y], 1);")
def align(given: Vector | Module, shift: int) -> Value:
    """Each entry, so many rows further down."""
    m = as_module(given)
    limits.check_entries(m.rank + shift)
    if any(i + shift < 0 for v in m.vectors for i in v.components):
        raise BadValue("an entry would move above the first row.")
    moved = [Vector(m.ring, {i + shift: f for i, f in v.components.items()}) for v in m.vectors]
    return moved[0] if isinstance(given, Vector) else Module.spanned_by(m.ring, moved, max(m.rank + shift, 1))
