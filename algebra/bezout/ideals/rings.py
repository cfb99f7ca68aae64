"""The auxiliary rings that elimination and decomposition work in, and the way of polynomials between them."""

from __future__ import annotations

from collections.abc import Sequence

from bezout.categories import Field, UniqueFactorizationDomain
from bezout.errors import NotSupported
from bezout.polynomials import Block, Ordering, Polynomial, PolynomialRing, polynomial_ring


def check_global(ring: PolynomialRing, job: str) -> None:
    if not isinstance(ring.base, Field):
        raise NotSupported(f"{job} is not supported over coefficients that are not a field.")
    if not ring.ordering.is_global:
        raise NotSupported(
            f"{job} is not supported for local and mixed orderings.", "Map the ideal to a ring with the ordering dp."
        )


def check_factoring(ring: PolynomialRing, job: str) -> None:
    check_global(ring, job)
    if not isinstance(ring, UniqueFactorizationDomain):
        raise NotSupported(f"{job} is not supported over these coefficients, because it needs factoring.")


def irreducible_factors(f: Polynomial) -> list[Polynomial]:
    """The distinct irreducible factors of f."""
    ring = f.ring
    assert isinstance(ring, UniqueFactorizationDomain)
    return [] if f.is_constant else [p for p, _ in ring.factor(f).factors]


def has_ordering(ring: PolynomialRing, kind: str) -> bool:
    return [block.kind for block in ring.ordering.monomial_blocks] == [kind]


def ordered_by(ring: PolynomialRing, kind: str) -> PolynomialRing:
    return ring if has_ordering(ring, kind) else ring.with_ordering(Ordering.simple(kind, len(ring.names)))


def block_ring(ring: PolynomialRing, *sizes: int) -> PolynomialRing:
    """A ring over the same field, with a block ordered by dp for each size."""
    blocks = (*(Block("dp", size) for size in sizes if size), Block("C"))
    return polynomial_ring(ring.base, tuple(f"x({i + 1})" for i in range(sum(sizes))), Ordering(blocks))


def moved(f: Polynomial, target: PolynomialRing, sources: Sequence[int | None]) -> Polynomial:
    """f in a ring whose i-th variable is the variable `sources[i]`, or a new one for None. No others may occur."""
    picks = [-1 if i is None else i for i in sources]
    padded = (((*a, 0), c) for a, c in f.terms())
    return target.from_terms((tuple([a[i] for i in picks]), c) for a, c in padded)


def moved_back(f: Polynomial, ring: PolynomialRing, sources: Sequence[int | None]) -> Polynomial:
    """The inverse of `moved`."""
    return moved(f, ring, [sources.index(i) if i in sources else None for i in range(len(ring.names))])
