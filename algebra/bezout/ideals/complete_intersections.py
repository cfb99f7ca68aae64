"""How the equations of a singularity cut down dimensions, and the spectrum of a quasi-homogeneous one."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from bezout.errors import BadValue
from bezout.ideals.module import Module
from bezout.ideals.quotient_basis import monomial_basis
from bezout.ideals.quotient_ring import QuotientRing
from bezout.ideals.singularities import colength, jacobian, tjurina_module
from bezout.polynomials import Polynomial

_TRIES = 50


def dimensions(R: QuotientRing, fs: Sequence[Polynomial]) -> list[int]:
    """The dimension after each equation. In a complete intersection it falls by one each time."""
    return [R.dimension(R.basis(Module.of(R.ring, ([f] for f in fs[: k + 1])))) for k in range(len(fs))]


def singular_dimensions(R: QuotientRing, fs: Sequence[Polynomial]) -> list[int]:
    """For a complete intersection, the dimension of the singular locus after each equation."""
    return [R.dimension(tjurina_module(R, fs[: k + 1])) for k in range(len(fs))]


def is_active(R: QuotientRing, f: Polynomial, m: Module) -> bool:
    """Whether f lowers the dimension of the cokernel by one."""
    cut = m.beside(Module.free(m.ring, m.rank).map(f.__mul__))
    return R.dimension(R.basis(m)) - R.dimension(R.basis(cut)) == 1


def scaled_spectrum(R: QuotientRing, f: Polynomial, w: Sequence[int]) -> list[int]:
    """The weighted degree of f times each number of its spectrum, in increasing order (Steenbrink 1977).

    The numbers are deg(m*x1*...*xn)/deg(f) - 1, for the monomials m of a basis of the Milnor algebra.
    """
    basis = R.basis(Module.of(f.ring, ([g] for g in jacobian([f])[0])))
    if len(w) != len(f.ring.names) or min(w) < 1 or f.jet(f.degree(w) - 1, w) or not colength(R, basis):
        raise BadValue("an isolated singularity is wanted, which is homogeneous for these positive weights.")
    return sorted(m.degree(w) + sum(w) - f.degree(w) for m in monomial_basis(R, basis).ideal.generators)


def generic_equations(R: QuotientRing, fs: Sequence[Polynomial], rng: Random) -> list[Polynomial]:
    """Equations of an isolated complete intersection, of which the first k define one too, for each k.

    Multiples of the later equations are added to each, as long as that is not so.
    """
    found = list(fs)
    for bound in range(1, _TRIES):
        if max(singular_dimensions(R, found)) <= 0:
            return found
        found = [
            f + R.ring.sum(R.ring.from_int(rng.randint(-bound, bound)) * g for g in fs[k + 1 :])
            for k, f in enumerate(fs)
        ]
    raise BadValue("no generic combination of the equations was found. The field may be too small.")
