"""Gröbner bases, and what is read off them."""

from __future__ import annotations

from bezout import limits
from bezout.errors import NotSupported
from bezout.groebner.division import Divisors, coefficient_field
from bezout.ideals import Ideal, staircase
from bezout.languages.singular.builtins.ideals import simplify
from bezout.languages.singular.builtins.polynomials import entrywise
from bezout.languages.singular.calls import name_of_argument
from bezout.languages.singular.dispatch import builtin
from bezout.languages.singular.state import State
from bezout.languages.singular.values import Value
from bezout.polynomials import Monomial, Polynomial


def warn_unless_basis(state: State, i: Ideal, position: int) -> None:
    """`position` is that of the ideal among the arguments of the call."""
    coefficient_field(i.ring)
    if not i.is_basis and len(i.generators) > 1 and not state.has_option("notWarnSB"):
        state.output.warn(f"// ** {name_of_argument(state, position)} is no standard basis")


def _leads(state: State, i: Ideal) -> tuple[list[Monomial], int]:
    warn_unless_basis(state, i, 0)
    return i.leading_monomials(), len(i.ring.names)


@builtin("std", "groebner", "slimgb", example="ring r = 0,(x,y),lp; std(ideal(x2+y2-1, xy-1));")
def std(state: State, i: Ideal) -> Ideal:
    """The reduced Gröbner basis, by increasing leading monomial."""
    basis = i.basis()
    return basis if state.has_option("intStrategy") else simplify(basis, 1)


@builtin("std")
def std_of_sum(state: State, i: Ideal, j: Ideal) -> Ideal:
    """That of the sum of the two."""
    return std(state, Ideal(i.ring, i.generators + j.generators))


@builtin("reduce", "NF", example="ring r = 0,(x,y),lp; reduce(x3, std(ideal(x2+y2-1, xy-1)));")
def reduce(state: State, f: Polynomial | Ideal, basis: Ideal, lazy: int = 0) -> Value:
    """The normal form: the remainder on division by a Gröbner basis. If `lazy` is 1, only leading terms are reduced."""
    if lazy not in (0, 1):
        raise NotSupported(f"`reduce` with the option {lazy} is not supported.")
    warn_unless_basis(state, basis, 1)
    divisors = Divisors(basis.ring, basis.generators)
    return entrywise(f, lambda g: divisors.remainder(g, tail=not lazy))


@builtin("dim", example="ring r = 0,(x,y,z),dp; dim(std(ideal(xz, yz)));")
def dim(state: State, basis: Ideal) -> int:
    """The Krull dimension of the quotient ring, and -1 for the unit ideal."""
    return staircase.dimension(*_leads(state, basis))


@builtin("vdim", example="ring r = 0,(x,y),dp; vdim(std(ideal(x2+y2-1, xy-1)));")
def vdim(state: State, basis: Ideal) -> int:
    """The dimension of the quotient ring as a vector space, and -1 if it is infinite."""
    leads, n = _leads(state, basis)
    return staircase.count_standard_monomials(leads, n) if staircase.is_finite(leads, n) else -1


@builtin("kbase", example="ring r = 0,(x,y),dp; kbase(std(ideal(x2, y2)));")
def kbase(state: State, basis: Ideal, degree: int = -1) -> Ideal:
    """The monomial basis of the quotient ring, or of its part of one degree; 0 if it is infinite."""
    leads, n = _leads(state, basis)
    finite = staircase.is_finite(leads, n)
    if degree < 0 and not finite:
        return Ideal.of(basis.ring, [])
    in_degree = limits.choose(n + degree - 1, degree) if degree >= 0 else float("inf")
    limits.check_entries(min(staircase.count_standard_monomials(leads, n), in_degree) if finite else in_degree)
    found = staircase.standard_monomials(leads, n, None if degree < 0 else degree)
    return Ideal.of(basis.ring, map(basis.ring.monomial, found))
