"""`resolution`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from bezout import limits
from bezout.categories import Field
from bezout.errors import BadValue, NotSupported
from bezout.homology import resolutions
from bezout.homology.complexes import FreeResolution, ListedResolution
from bezout.homology.functors import koszul_map
from bezout.ideals import Ideal
from bezout.ideals.module import Module
from bezout.languages.singular.builtins.bases import checked_basis
from bezout.languages.singular.runtime.dispatch import builtin
from bezout.languages.singular.runtime.state import State
from bezout.languages.singular.values.coercion import coerced
from bezout.languages.singular.values.entries import as_matrix, as_module
from bezout.languages.singular.values.grading import degree_weights
from bezout.languages.singular.values.types import IntMat, List, Resolution, Value
from bezout.linear import Matrix
from bezout.polynomials import Polynomial

_CURVE = "ring r = 0,(w,x,y,z),dp; ideal I = wy-x2, wz-xy, xz-y2; "


def _resolved(state: State, given: Ideal | Module, length: int, method: Callable[..., FreeResolution]) -> Resolution:
    if length < 0:
        raise BadValue("the length of a resolution must not be negative.", "0 asks for all of it.")
    R, n, m = state.quotient_ring(), len(given.ring.names), as_module(given)
    bound = length or (2 * n if R.relations else n + 1)
    free = method(R, m, bound)
    if not length and not free.is_complete:
        state.output.warn(f"// ** the resolution may be infinite, and is cut off at the length {bound}")
    is_minimal = method is resolutions.resolution and isinstance(m.ring.base, Field)
    return Resolution(free, max(length or n, len(free.ranks) - 1), isinstance(given, Ideal), is_minimal)


@builtin("mres", example=_CURVE + "mres(I, 0);")
def mres(state: State, m: Ideal | Module, length: int, minimise: int = 1) -> Resolution:
    """A free resolution of the cokernel, minimal in the graded and the local case. The length 0 asks for all of it."""
    return _resolved(state, m, length, resolutions.resolution)


@builtin("res", "lres", "hres", "kres", example=_CURVE + "res(I, 0);")
def res(state: State, m: Ideal | Module, length: int, minimise: int = 1) -> Resolution:
    """A free resolution of the cokernel, as `mres` gives it. A length that is not positive asks for all of it."""
    return replace(mres(state, m, max(length, 0)), counts_modules=not state.basering().relations)


@builtin("nres", example=_CURVE + "nres(I, 0);")
def nres(state: State, m: Ideal | Module, length: int) -> Resolution:
    """A free resolution that starts with the given generators."""
    return _resolved(state, m, length, resolutions.resolution_from)


@builtin("sres", "fres", example=_CURVE + "sres(std(I), 0);")
def sres(state: State, basis: Ideal | Module, length: int) -> Resolution:
    """A free resolution that starts with a standard basis."""
    checked_basis(state, basis)
    return replace(_resolved(state, basis, length, resolutions.schreyer_resolution), counts_modules=True)


@builtin("fres")
def fres(state: State, basis: Ideal | Module, length: int, part: str) -> Resolution:
    """The "complete" resolution; or its "frame" of leading terms; or the "extended frame", with the whole basis and two
    terms of each syzygy; or the frame with the last map whole, as a "single module"."""
    from bezout.homology.graded import GradedResolution

    whole = sres(state, basis, length)
    if part == "complete":
        return whole
    n = len(whole.free.ranks) - 1
    tails: dict[str, list[int | None]] = {
        "frame": [0] * n,
        "extended frame": [None, *[1] * (n - 1)],
        "single module": [*[0] * (n - 1), None],
    }
    if part not in tails:
        raise BadValue('`fres` takes "complete", "frame", "extended frame" or "single module".')
    if not isinstance(whole.free, GradedResolution):
        raise NotSupported("the frame is supported only for a graded module, not zero, over a polynomial ring.")
    return replace(whole, free=ListedResolution(whole.free.frame(tails[part]), whole.free.is_complete))


@builtin("resolution", example="ring r = 0,(x,y),dp; resolution F = mres(maxideal(1), 0); F;")
def to_resolution(state: State, given: Resolution | List) -> Resolution:
    """The type of free resolutions. r[i] is the i-th map. As a function it makes one from the list of its maps."""
    result: Resolution = coerced(state, "resolution", [given])
    return result


@builtin("minres", example=_CURVE + "minres(sres(std(I), 0));")
def minres(state: State, given: Resolution | List) -> Value:
    """The minimal resolution inside the given one."""
    r = to_resolution(state, given)
    minimal = replace(r, free=resolutions.minimised(state.quotient_ring(), r.free), is_minimal=True)
    return minimal.as_list() if isinstance(given, List) else minimal


@builtin("betti", example=_CURVE + 'print(betti(mres(I, 0)), "betti");')
def betti(state: State, given: Resolution | List, minimise: int = 1) -> IntMat:
    """The graded Betti numbers: row r, column i counts the generators of the i-th module in the degree i + r."""
    free = to_resolution(state, given).free
    free = resolutions.minimised(state.quotient_ring(), free) if minimise else free
    table = resolutions.betti_table(free, degree_weights(state.algebra()))
    return replace(IntMat.of(list(map(list, table.rows))), meaning=table)


@builtin("betti")
def betti_of_generators(state: State, m: Ideal | Module, minimise: int = 1) -> IntMat:
    return betti(state, List([m]), minimise)


@builtin("regularity", example=_CURVE + "regularity(mres(I, 0));")
def regularity(state: State, given: Resolution | List) -> int:
    """The Castelnuovo-Mumford regularity of the ideal or module that is resolved."""
    table = betti(state, given).meaning
    assert isinstance(table, resolutions.BettiTable)
    return table.regularity + 1


@builtin("size")
def size(r: Resolution) -> int:
    """The length of what `mres` or `nres` gives. For `res` and the others, the number of free modules, which is one
    more; but in a quotient ring `res` is `mres`."""
    return len(r.free.ranks) - 1 + r.counts_modules


@builtin("koszul", example="ring r = 0,(x,y,z),dp; print(koszul(2, 3));")
def koszul_of_variables(state: State, p: int, n: int) -> Matrix[Polynomial]:
    """The p-th map of the Koszul complex of the first n variables."""
    ring = state.algebra("`koszul`")
    return koszul(p, Ideal(ring, ring.generators), n)


@builtin("koszul")
def koszul(p: int, sequence: Ideal, n: int | None = None) -> Matrix[Polynomial]:
    """The p-th map of the Koszul complex of the generators. Beyond its ends it is 0."""
    n = len(sequence.generators) if n is None else n
    if not 1 <= p <= n:
        return Matrix.of(sequence.ring, [[sequence.ring.zero]])
    limits.check_entries(n)
    return as_matrix(koszul_map(sequence.ring, [*sequence.generators, *[sequence.ring.zero] * n][:n], p))


@builtin("koszul")
def koszul_of_first(p: int, n: int, sequence: Ideal) -> Matrix[Polynomial]:
    """The p-th map of the Koszul complex of the first n generators."""
    return koszul(p, sequence, n)


@builtin("dim")
def length(r: Resolution) -> int:
    """The length of a resolution."""
    return len(r.free.ranks) - 1
