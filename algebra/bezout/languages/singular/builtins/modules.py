"""`vector` and `module`, as lists of entries and of generators."""

from __future__ import annotations

from itertools import zip_longest

from bezout import limits
from bezout.domains.matrices import Matrix
from bezout.errors import BadValue, NotSupported, WrongType
from bezout.ideals import Ideal
from bezout.ideals.module import Module, leading_term
from bezout.languages.singular.builtins import divisibility
from bezout.languages.singular.coercion import coerced
from bezout.languages.singular.dispatch import builtin, operator
from bezout.languages.singular.entries import entrywise, nonempty
from bezout.languages.singular.grading import degree_weights, homogeneity_weights
from bezout.languages.singular.state import State
from bezout.languages.singular.values import IntVec, Number, Value, Vector
from bezout.polynomials import Polynomial
from bezout.polynomials.polynomial import weighted_degree


@operator("+")
def plus(v: Vector, w: Vector) -> Vector:
    return Vector.of(v.ring, (a + b for a, b in zip_longest(v.entries, w.entries, fillvalue=v.ring.zero)))


@operator("-")
def minus(v: Vector, w: Vector | None = None) -> Vector:
    return Vector.of(v.ring, (-f for f in v.entries)) if w is None else plus(v, minus(w))


@operator("*")
def scaled(m: Vector | Module, f: Polynomial) -> Value:
    return entrywise(m, f.__mul__)


@operator("*")
def scaled_from_left(f: Polynomial, m: Vector | Module) -> Value:
    return scaled(m, f)


@operator("/")
def quotients(m: Vector | Module, f: Polynomial) -> Value:
    return entrywise(m, lambda g: divisibility.quotient(g, f))


@operator("+")
def module_sum(m: Module, n: Module) -> Module:
    return nonempty(compacted(m.beside(n)))


@operator("*")
def ideal_times_module(i: Ideal, m: Module | Matrix[Polynomial] | Vector) -> Module:
    module = (
        Module.of(i.ring, [m.entries])
        if isinstance(m, Vector)
        else m
        if isinstance(m, Module)
        else Module.of_matrix(i.ring, m)
    )
    return nonempty(compacted(Module.of_ideal(i).kronecker(module)))


@operator("*")
def module_times_ideal(m: Module | Vector, i: Ideal) -> Module:
    return ideal_times_module(i, m)


@operator("==")
def equal(v: Vector, w: Vector) -> int:
    return int(v == w)


@operator("!=")
def different(v: Vector, w: Vector) -> int:
    return int(v != w)


@operator("==", "!=")
def equal_modules(m: Module, n: Module) -> int:
    raise WrongType(
        "modules cannot be compared, since different generators can give one module.",
        "Compare their reduced bases: matrix(std(M)) == matrix(std(N))",
    )


def compacted(m: Module) -> Module:
    return Module(m.ring, m.rank, tuple(dict.fromkeys(m.nonzero().columns)))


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
    return Vector(ring, (*[ring.zero] * (i - 1), ring.one))


@builtin("freemodule", example="ring r = 0,x,dp; freemodule(2);")
def freemodule(state: State, rank: int) -> Module:
    """The module that the first unit vectors generate."""
    return nonempty(Module.free(state.algebra("`freemodule`"), max(rank, 0)))


@builtin("size")
def size(m: Vector | Module) -> int:
    """The number of a vector's terms, or of a module's generators that are not zero."""
    return sum(map(len, m.entries)) if isinstance(m, Vector) else len(m.nonzero().columns)


@builtin("nrows")
def nrows(m: Vector | Module) -> int:
    return len(m.entries) if isinstance(m, Vector) else m.rank


@builtin("ncols")
def ncols(m: Module) -> int:
    return len(m.columns)


@builtin("transpose")
def transpose(m: Module) -> Module:
    return nonempty(m.transpose())


@builtin("module")
def resized(m: Module, rows: int, columns: int) -> Module:
    """Cut down, or padded with zeros."""
    kept = [column[:rows] for column in m.columns[:columns]]
    return nonempty(Module.of(m.ring, [*kept, *[()] * (columns - len(kept))], rows))


@builtin("lead")
def lead(m: Vector | Module) -> Value:
    if isinstance(m, Module):
        return Module.of(m.ring, (lead(Vector.of(m.ring, column)).entries for column in m.columns), m.rank)
    if not m.entries:
        return m
    i, a, c = leading_term(m.ring, m.entries)
    return Vector(m.ring, (*[m.ring.zero] * i, m.ring.from_terms([(a, c)])))


@builtin("leadmonom")
def leadmonom(v: Vector) -> Value:
    return entrywise(lead(v), lambda f: f.ring.monomial(f.leading_monomial) if f else f)


@builtin("leadcoef")
def leadcoef(v: Vector) -> Number:
    return Number(v.ring, leading_term(v.ring, v.entries).coefficient if v.entries else v.ring.base.zero)


@builtin("leadexp")
def leadexp(v: Vector) -> IntVec:
    """For a vector, they are followed by the component."""
    i, a, _ = leading_term(v.ring, v.entries) if v.entries else (-1, v.ring.unit_monomial, None)
    return IntVec([*a, i + 1])


@builtin("ord")
def order(v: Vector) -> int:
    return weighted_degree(leading_term(v.ring, v.entries).monomial, degree_weights(v.ring)) if v.entries else -1


@builtin("homog")
def is_homogeneous(m: Module) -> int:
    """Whether the unit vectors can be given degrees that make all generators homogeneous."""
    return int(m.homogeneous_shifts(homogeneity_weights(m.ring)) is not None)


@builtin("simplify")
def simplify(m: Module, flags: int) -> Module:
    """For a module, the flags 1, 2, 4 and 8."""
    if flags & ~15:
        raise NotSupported(f"`simplify` of a module with the flags {flags} is not supported.")
    ring, seen, columns = m.ring, set(), []
    for column in m.columns:
        inverse = ring.base.reciprocal(leading_term(ring, column).coefficient) if any(column) else None
        monic = column if inverse is None else tuple(f.scaled(inverse) for f in column)
        key = monic if flags & 8 else column
        columns.append(() if flags & 12 and key in seen else monic if flags & 1 else column)
        seen.add(key)
    result = Module.of(ring, columns, m.rank)
    return nonempty(result.nonzero() if flags & 2 else result)
