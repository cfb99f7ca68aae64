"""Gröbner bases."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.errors import NotSupported
from bezout.groebner import groebner_basis, normal_form, normal_forms
from bezout.ideals import Ideal
from bezout.languages.axiom.runtime.dispatch import builtin
from bezout.languages.axiom.runtime.evaluator import Evaluator
from bezout.languages.axiom.values import constructors as c
from bezout.languages.axiom.values.conversion import collection, convert
from bezout.languages.axiom.values.rings import common_ring, ordered, polynomials_in
from bezout.languages.axiom.values.types import Constructor, Member, Type, Value


def cleared(run: Evaluator, f: Value, T: Type) -> Value:
    """The multiple of f in T that is monic, or over a ring that is no field, primitive."""
    f = run.builtin("unitCanonical", f)
    if f.type.base is not T.base:
        denominators = [run.builtin("denom", Value(f.type.base, a)) for _, a in f.raw.terms()]
        f = run.builtin("*", f, run.builtin("lcm", collection(denominators)))
    return convert(f, T)


@builtin("groebner", "List D -> Value", example="groebner [x^2 + y^2 - 1, x*y - 1]")
def groebner(run: Evaluator, T: Type, members: Sequence[Member]) -> Value:
    """The reduced Gröbner basis, greatest leading monomial first. DMP and HDMP choose the ordering."""
    given = polynomials_in(Value(T, a) for a in members)
    P, (_, ring, generators) = common_ring(given), ordered(given)
    basis = groebner_basis(ring.domain, generators)
    return convert(collection([cleared(run, Value(ring, g), P) for g in reversed(basis)]), c.List(P))


def _in_ordering(name: str, kind: Constructor, order: str) -> None:
    def basis(run: Evaluator, T: Type, members: Sequence[Member], names: Sequence[str]) -> Value:
        P = common_ring(given := polynomials_in(Value(T, a) for a in members))
        found = run.builtin("groebner", convert(collection(given), c.List(kind(tuple(dict.fromkeys(names)), P.base))))
        return convert(found, c.List(P))

    basis.__doc__ = f"The Gröbner basis in the {order} order of these variables, of which the first is the greatest."
    builtin(name, "(List D, List Symbol) -> Value", example=f"{name}([x^2 + y^2 - 1, x*y - 2], [x, y])")(basis)


_in_ordering("lexGroebner", c.Distributed, "lexicographic")
_in_ordering("totalGroebner", c.Homogeneous, "degree reverse lexicographic")


@builtin("normalForm", "(Value, List D) -> Value", example="normalForm(x^5, groebner [x^2 - 2])")
def remainder(T: Type, f: Value, members: Sequence[Member]) -> Value:
    """The remainder on division by a Gröbner basis."""
    P, ring, (g, *basis) = ordered(polynomials_in([f, *(Value(T, a) for a in members)]))
    # The engine chooses its own divisors. By a list that is no basis, a small division must take them in their order.
    is_small = len(g) <= 16 and g.degree() <= 100
    return convert(Value(ring, normal_form(g, filter(None, basis)) if is_small else normal_forms([g], basis)[0]), P)


@builtin("euclideanGroebner", "List D -> Value", example="euclideanGroebner [2*x, 3*y]")
def strong_basis(T: Type, members: Sequence[Member]) -> Value:
    """The reduced strong Gröbner basis over the integers."""
    given = polynomials_in(Value(T, a) for a in members)
    P, ring = common_ring(given), ordered(given)[1]
    if P.base is not c.INTEGER:
        raise NotSupported(f"strong bases over {P.base} are not supported.", "Over a field, use `groebner`.")
    ring = ring.over(c.INTEGER)
    basis = groebner_basis(ring.domain, [convert(f, ring).raw for f in given])
    return convert(collection([convert(Value(ring, g), P) for g in reversed(basis)]), c.List(P))


@builtin("groebnerFactorize", "List D -> Value", example="groebnerFactorize [x^2 - 1, x*y]")
@builtin("groebnerFactorize", "(List D, List D) -> Value")
def components(run: Evaluator, T: Type, members: Sequence[Member], nonzero: Sequence[Member] = ()) -> Value:
    """The Gröbner bases of the minimal primes, but for those that hold a polynomial of the second list."""
    from bezout.ideals.decomposition import minimal_primes

    given = polynomials_in(Value(T, a) for a in (*members, *nonzero))
    P, (_, ring, generators), k = common_ring(given), ordered(given), len(members)
    primes = minimal_primes(Ideal.of(ring.domain, generators[:k]))
    primes = [p for p in primes if not nonzero or all(normal_forms(generators[k:], [g for g in p.generators if g]))]
    bases = [groebner(run, ring, prime.generators) for prime in primes]
    parts = [collection([cleared(run, Value(ring, g), P) for g in basis.raw]) for basis in bases]
    return convert(collection(parts), c.List(c.List(P)))
