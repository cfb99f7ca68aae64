"""Questions about a ring."""

from __future__ import annotations

from bezout.errors import OutOfRange
from bezout.languages.singular.coefficients.text import characteristic_text
from bezout.languages.singular.dispatch import builtin
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Ring
from bezout.polynomials import Polynomial


def _index(ring: Ring, i: int) -> int:
    if not 1 <= i <= len(ring.indices):
        raise OutOfRange(f"there is no variable {i} in a ring that has {len(ring.indices)}.")
    return i - 1


@builtin("var", example="ring r = 0,(x,y),dp; var(2);")
def var(state: State, i: int) -> Polynomial:
    """The i-th variable of the basering."""
    ring = state.basering("`var`")
    return ring.algebra.generators[_index(ring, i)]


@builtin("rvar", example="ring r = 0,(x,y),dp; rvar(y);")
def rvar(state: State, x: Polynomial | str) -> int:
    """The number of a variable, and 0 for anything else."""
    ring = state.algebra("`rvar`")
    known = ring.names if isinstance(x, str) else ring.generators
    return next((i for i, other in enumerate(known, 1) if other == x), 0)


@builtin("nvars", example="ring r = 0,(x(1..4)),dp; nvars(r);")
def nvars(r: Ring) -> int:
    """The number of variables."""
    return len(r.indices)


@builtin("char", example="ring r = 7,x,dp; char(r);")
def char(r: Ring) -> int:
    """The characteristic."""
    return r.algebra.characteristic


@builtin("size")
def size(r: Ring) -> int:
    """The number of coefficients, and -1 if they are infinitely many."""
    return r.algebra.base.size or -1


@builtin("charstr", example="ring r = 7,x,dp; charstr(r);")
def charstr(r: Ring) -> str:
    """The coefficients, as a declaration would give them."""
    return characteristic_text(r.algebra)


@builtin("varstr", example="ring r = 0,(x,y),dp; varstr(r); varstr(2);")
def varstr(r: Ring, i: int | None = None) -> str:
    """The names of the variables, or that of the i-th."""
    return ",".join(r.algebra.names) if i is None else r.algebra.names[_index(r, i)]


@builtin("varstr")
def varstr_of_basering(state: State, i: int) -> str:
    return varstr(state.basering("`varstr`"), i)


@builtin("ordstr", example="ring r = 0,(x,y,z),(lp(1),dp); ordstr(r);")
def ordstr(r: Ring) -> str:
    """The ordering, as a declaration would give it."""
    return str(r.algebra.ordering)
