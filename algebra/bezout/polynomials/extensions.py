"""Gcds and factoring in K[x1, ..., xn], where K = k[α]/(p) and k is Q or a prime field.

A polynomial is held as one of FLINT's in k[x1, ..., xn, t, α], in lexicographic order and reduced modulo p. The
variable t is a spare one, which factoring may need.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import count
from operator import gt
from typing import Any

from bezout import limits
from bezout.categories.sets import power_by_squaring
from bezout.domains import Residue
from bezout.domains.extensions.residues import ExtensionField
from bezout.domains.flint_support import guards as flint_guards
from bezout.domains.flint_support.guards import coefficients_in
from bezout.polynomials.orderings import Ordering
from bezout.polynomials.storage import FlintStorage, Term

_SHIFTS = 6
"""How many numbers are tried as Trager's shift, before t is taken instead."""


def _check_quotient(f: Any, g: Any, i: int) -> None:
    limits.check_quotient((a[i] for a in f.monoms()), (a[i] for a in g.monoms()))


class Extension:
    def __init__(self, field: ExtensionField, n: int) -> None:
        self._field, self._n = field, n
        self._storage = FlintStorage(field.base, Ordering.simple("lp", n + 2))
        *self._x, self._t, self._alpha = self._storage.context.gens()
        p = self.from_terms([((0,) * n, Residue(field, field.modulus))])
        self._p, self._one = p / p.leading_coefficient(), self._t**0

    def from_terms(self, terms: Iterable[Term]) -> Any:
        powers = self._field.polynomials.terms
        return self._storage.from_terms(((*a, 0, k), b) for a, c in terms for k, b in powers(c.representative))

    def terms(self, f: Any) -> list[Term]:
        groups: dict[tuple[int, ...], list[tuple[int, Any]]] = {}
        for a, c in self._storage.terms(f):
            groups.setdefault(a[: self._n], []).append((a[-1], c))
        return [(a, Residue(self._field, self._field.polynomials.from_terms(c))) for a, c in groups.items()]

    def reduced(self, f: Any) -> Any:
        return f % self._p

    def _variables(self, f: Any) -> list[int]:
        return [i for i, degree in enumerate(f.degrees()[: self._n]) if degree > 0]

    def _monic(self, f: Any) -> Any:
        if not f:
            return f
        [(_, lead)] = self.terms(self._leading_term(f))
        return self.reduced(f * self.from_terms([((0,) * self._n, self._field.inverse(lead))]))

    def _leading_term(self, f: Any) -> Any:
        """That over K, which is several of FLINT's terms."""
        lead, terms = f.monomial(0)[:-1], ((f.monomial(k), k) for k in range(min(len(f), self._field.degree)))
        return self._storage.context.from_dict({a: f.coefficient(k) for a, k in terms if a[:-1] == lead})

    def _quotient(self, f: Any, g: Any) -> Any:
        """f/g for a monic g, or None if g does not divide f."""
        if g.degrees()[-1] == 0:
            return flint_guards.quotient(f, g)
        quotient, lead, steps = f - f, self._leading_term(g), count(1)
        room = [d - e for d, e in zip(f.degrees()[:-1], g.degrees()[:-1], strict=True)]
        while f:
            q, rest = divmod(self._leading_term(f), lead)
            if rest or any(map(gt, q.degrees(), room)):
                return None
            quotient, f = quotient + q, f - self.reduced(q * g)
            if next(steps) % limits.PATIENCE == 0:
                for i in self._variables(g):
                    _check_quotient(f, g, i)
        return quotient

    def resultant(self, f: Any, g: Any, i: int) -> Any:
        return self.reduced(flint_guards.resultant(f, g, i, self._power))

    def _power(self, f: Any, n: int) -> Any:
        return power_by_squaring(f, n, self._one, lambda g, h: self.reduced(g * h), flint_guards.footprint)

    def _norm(self, f: Any) -> Any:
        """The product of the conjugates of f, which lies in k[x1, ..., xn, t]."""
        return self._p.resultant(f, self._n + 1)

    def _content(self, f: Any, i: int) -> Any:
        """The monic gcd of the coefficients of f as a polynomial in the variable i."""
        content = f - f
        for c in sorted(coefficients_in(f, i), key=len):
            content = self.gcd(content, c)
            if content.is_one():
                break
        return content

    def _primitive(self, f: Any, i: int) -> Any:
        return self._monic(self._quotient(f, self._content(f, i)))

    def gcd(self, f: Any, g: Any) -> Any:
        """The monic gcd: that of the contents, times that over the rational functions in all variables but one."""
        if not f or not g:
            return self._monic(f or g)
        if not self._variables(f) or not self._variables(g):
            return self._one
        if f.degrees()[-1] == g.degrees()[-1] == 0:  # A gcd does not change when the field grows.
            return self._monic(flint_guards.gcd(f, g))
        i = min(self._variables(f * g), key=lambda i: min(f.degrees()[i], g.degrees()[i]))
        content = self.gcd(self._content(f, i), self._content(g, i))
        if f.degrees()[i] < g.degrees()[i]:
            f, g = g, f
        while g.degrees()[i] > 0:
            g = self._with_lead_over_k(g, i)
            f, g = g, self._pseudo_remainder(f, g, i)
        return content if g else self.reduced(content * self._primitive(f, i))

    def _with_lead_over_k(self, f: Any, i: int) -> Any:
        """The least multiple of f whose leading coefficient in the variable i is free of α.

        It is the monic remainder of Euclid's algorithm with its denominators cleared, so it is no larger than that.
        """
        lead = coefficients_in(f, i)[0]
        if lead.degrees()[-1] > 0:
            f = self._monic(f)
            lead = self._monic(lead)
            f = self.reduced(f * self._quotient(self._norm(lead), lead)) if self._variables(lead) else f
        content = f - f
        for c in coefficients_in(f, i):
            for part in coefficients_in(c, self._n + 1):
                content = flint_guards.gcd(content, part)
        return flint_guards.quotient(f, content)

    def _pseudo_remainder(self, f: Any, g: Any, i: int) -> Any:
        lead, degree, steps = coefficients_in(g, i)[0], g.degrees()[i], count(1)
        while (excess := f.degrees()[i] - degree) >= 0:
            f = self.reduced(lead * f - coefficients_in(f, i)[0] * self._x[i] ** excess * g)
            if next(steps) % limits.PATIENCE == 0:
                _check_quotient(f, g, i)
        return f

    def prime_powers(self, f: Any) -> list[tuple[Any, int]]:
        """The monic prime factors of f != 0, with their exponents."""
        limits.check_degree(max(f.degrees()))
        powers = []
        for p in list(self._primes(f)):
            e = 0
            while (quotient := self._quotient(f, p)) is not None:
                f, e = quotient, e + 1
            if e:
                powers.append((p, e))
        return powers

    def _primes(self, f: Any) -> Iterator[Any]:
        """Each prime factor at least once. Whatever splits over k is split there first."""
        for g, _ in f.factor()[1]:
            if variables := self._variables(g):
                i = min(variables, key=lambda i: g.degrees()[i])
                content = self._content(g, i)
                yield from self._primes(content)
                g = self._monic(self._quotient(g, content))
                yield from [g] if g.degrees()[i] == 1 else self._trager(g, i)

    def _shifted(self, f: Any, i: int, shift: Any) -> Any:
        x = self._x
        return self.reduced(f.compose(*x[:i], x[i] + shift, *x[i + 1 :], self._t, self._alpha))

    def _trager(self, f: Any, i: int) -> Iterator[Any]:
        """The primes of an f that is primitive in x, the variable i.

        If the norm of f(x + sα) is square-free, its primes are the norms of those of f(x + sα), and gcds recover them.
        """
        repeated = self.gcd(f, f.derivative(i))
        if 0 < repeated.degrees()[i] < f.degrees()[i]:
            yield from self._primes(repeated)
            yield from self._primes(self._quotient(f, repeated))
            return
        for s in range(min(_SHIFTS, self._field.characteristic or _SHIFTS)):
            g = self._shifted(f, i, s * self._alpha)
            norm = self._norm(g)
            if all(e == 1 for _, e in norm.factor_squarefree()[1]):
                norms = [h for h, _ in norm.factor()[1]]
                if len(norms) > 1 and len(self._variables(f)) > 1 and not self._field.characteristic:
                    break  # Gcds in several variables cost far more than factoring once more.
                yield from (
                    [f] if len(norms) == 1 else (self._shifted(self.gcd(g, h), i, -s * self._alpha) for h in norms)
                )
                return
        yield from self._by_generic_shift(f, i)

    def _by_generic_shift(self, f: Any, i: int) -> Iterator[Any]:
        """The same with the indeterminate t for s, which never fails, however small the field is.

        For a prime g, the conjugates of g(x + tα) are distinct, so their product h is a prime over k. In h(x - tα) the
        factor g is free of t, and every other has a leading coefficient in t that is free of x.
        """
        shift = self._t * self._alpha
        for h, _ in self._norm(self._shifted(f, i, shift)).factor()[1]:
            yield self._primitive(coefficients_in(self._shifted(h, i, -shift), self._n)[0], i)
