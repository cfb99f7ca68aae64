"""Divisors of a polynomial over a number field Q(α), from their images modulo prime ideals (p, α - r).

Such an image lies over Z/p, where FLINT has gcds and factoring in any number of variables.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from math import prod
from typing import Any, NamedTuple

from flint import fmpq_poly, fmpz, fmpz_mat, nmod, nmod_mat, nmod_mpoly, nmod_mpoly_ctx, nmod_poly

from bezout import progress
from bezout.domains.extensions.flat import FlatRing
from bezout.domains.flint_support import guards
from bezout.domains.flint_support.contexts import Exponents, FlintPolynomial
from bezout.domains.numbers.lattices import reduced_basis
from bezout.domains.numbers.rationals import QQ

_MARGIN = 2**8
"""A vector is tried as the answer once it is this much shorter than a random one modulo the lattice would be."""


class Prime(NamedTuple):
    """A prime p, with roots modulo p of the minimal polynomial. Each root r names a prime ideal."""

    p: int
    roots: list[nmod]


class Reduction:
    """The maps from Q(α)[x1, ..., xn] to Z/p[x1, ..., xn] that keep the leading monomial of f.

    β = `stretch`*α is an algebraic integer, with minimal polynomial m. If F is a multiple of f over Z[β] and h a monic
    divisor, lc(F)*h has integral coefficients by Gauss's lemma, and m'(β) takes those into Z[β]. The factor
    m'(β)*lc(F) is `scale`.
    """

    def __init__(self, ring: FlatRing, f: FlintPolynomial) -> None:
        self.ring, field = ring, ring.field
        p, d = field.modulus / field.modulus[field.degree], field.degree
        self.stretch = p.denom()
        alpha = fmpq_poly([0, 1]) / self.stretch
        self.minimal = (p(alpha) * self.stretch**d).numer()
        lead = ring.leading_coefficient(f).representative(alpha) * self.stretch ** (d - 1) / QQ.content(f.coeffs())
        self.scale = lead.numer() * self.minimal.derivative() % self.minimal

    def primes(self, below: int = (sys.maxsize + 1) // 2) -> Iterator[Prime]:
        """Descending primes with as many roots each as the first has. In a normal field that is all d of them."""
        wanted = 0
        for p in range(below - 1, 0, -2):
            if fmpz(p).is_probable_prime() and self.stretch % p:
                scale = nmod_poly(self.scale, p)
                roots = [r for r, _ in nmod_poly(self.minimal, p).roots() if scale(r)]
                wanted = wanted or len(roots)
                if 0 < wanted <= len(roots):
                    yield Prime(p, sorted(roots, key=int)[:wanted])

    def integral(self, f: FlintPolynomial) -> dict[Exponents, fmpz]:
        """The terms of the multiple of f != 0 that has coprime integers as its coordinates."""
        return {a: c.p for a, c in (f / QQ.content(f.coeffs())).terms()}

    def images(self, terms: dict[Exponents, fmpz], prime: Prime) -> list[nmod_mpoly]:
        n = self.ring.n
        f = nmod_mpoly_ctx.get(("x", n + 1), modulus=prime.p).from_dict(terms)
        return [f.subs({n: int(r / self.stretch)}) for r in prime.roots]


class Reconstruction:
    """A monic divisor h, of which more and more images are known.

    The coefficients of scale*h are known modulo an ideal (N, G(β)) of Z[β]. That is a lattice, and in a reduced basis
    of it, rounding finds the short vector of each class (Lenstra 1983; Babai 1986).
    """

    def __init__(self, reduction: Reduction) -> None:
        self._reduction, self._modulus, self._primes = reduction, fmpz(1), 0
        self._generator: list[fmpz] = []
        self._residues: dict[Exponents, list[fmpz]] = {}
        self._next_attempt = 1

    def add(self, prime: Prime, images: Sequence[nmod_mpoly]) -> None:
        """Take in the monic images of h at the roots of one more prime."""
        (p, roots), e = prime, len(prime.roots)
        scale = nmod_poly(self._reduction.scale, p)
        tables = [(h * int(scale(r))).to_dict() for h, r in zip(images, roots, strict=True)]
        residues = self._residues
        residues.update({a: [fmpz(0)] * e for table in tables for a in table if a not in residues})
        values = nmod_mat([[table.get(a, 0) for table in tables] for a in residues], p)
        interpolated = values * nmod_mat([[r**k for r in roots] for k in range(e)], p).inv()
        inverse = 1 / nmod(self._modulus, p)

        def combined(old: list[fmpz], new: Sequence[nmod]) -> list[fmpz]:
            return [a + self._modulus * int((b - a) * inverse) for a, b in zip(old, new, strict=True)]

        for (a, old), new in zip(residues.items(), interpolated.tolist(), strict=True):
            residues[a] = combined(old, new)
        generator: Any = prod(nmod_poly([-r, 1], p) for r in roots)
        self._generator = combined(self._generator or [fmpz(0)] * e, generator.coeffs()[:e])
        self._modulus *= p
        self._primes += 1
        if self._primes % 8 == 0:
            progress.report(f"a divisor over a number field is known modulo {self._primes} primes")

    def candidate(self) -> FlintPolynomial | None:
        """A monic polynomial with these images, if one stands out. The caller must check that it is h."""
        if self._primes < self._next_attempt:
            return None
        self._next_attempt = self._primes * 3 // 2 + 1
        ring, e = self._reduction.ring, len(self._generator)
        d = ring.field.degree
        rows = [[0] * k + [self._modulus] + [0] * (d - k - 1) for k in range(e)]
        rows += [[0] * k + self._generator + [1] + [0] * (d - e - k - 1) for k in range(d - e)]
        basis: Any = reduced_basis(rows) if e < d else fmpz_mat(rows)
        inverse, denominator = basis.inv().numer_denom()
        vectors = fmpz_mat([row + [0] * (d - e) for row in self._residues.values()])
        exact = (vectors * inverse).entries()
        rounded = [(2 * c + denominator) // (2 * denominator) for c in exact]
        if any(_MARGIN * abs(c - q * denominator) > denominator for c, q in zip(exact, rounded, strict=True)):
            return None
        short = (vectors - fmpz_mat(vectors.nrows(), d, rounded) * basis).tolist()
        powers = [self._reduction.stretch**k for k in range(d)]
        terms = zip(self._residues, short, strict=True)
        return ring.monic(
            ring.context.from_dict({(*a[:-1], k): c * powers[k] for a, row in terms for k, c in enumerate(row)})
        )


def modular_gcd(ring: FlatRing, f: FlintPolynomial, g: FlintPolynomial) -> FlintPolynomial:
    """The monic gcd of f, g != 0 (Langemyr and McCallum 1989).

    The image of the gcd divides the gcd of the images, so only the images with the least leading monomial can be right.
    A common divisor with that monomial is the gcd.
    """
    f, g = sorted((f, g), key=lambda h: guards.footprint(h) // len(h))
    reduction = Reduction(ring, f)
    integral = [reduction.integral(h) for h in (f, g)]
    least, found = f.monomial(0), Reconstruction(reduction)
    for prime in reduction.primes():
        images = list(map(guards.gcd, *(reduction.images(terms, prime) for terms in integral)))
        leads = [h.monomial(0) for h in images]
        if not any(min(leads)):
            return ring.one
        if min(leads) < least:
            least, found = min(leads), Reconstruction(reduction)
        if max(leads) == least:
            found.add(prime, images)
            h = found.candidate()
            if h is not None and all(ring.quotient(multiple, h) is not None for multiple in (f, g)):
                return h
    raise AssertionError("only finitely many primes are unlucky")
