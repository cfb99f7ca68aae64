"""The value of an expression at a point, inside a certified ball. All functions take their principal values."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from zlib import crc32

from flint import acb, ctx, fmpq

from bezout.calculus.kernels import Kernel, names_below
from bezout.domains.fractions import Fraction
from bezout.euclid.root_balls import isolated_roots
from bezout.polynomials.any_variables import NamedPolynomial

_UNKNOWN = acb("nan")
_PRECISIONS = (1, 4, 32)


class Point:
    """Values for the symbols, at the present precision. Each rootOf is the root with the number `choice`."""

    def __init__(self, symbol: Callable[[str], acb], choice: int = 0) -> None:
        self.symbol, self.choice, self.known = symbol, choice, dict[str, acb]()

    def value(self, a: Fraction) -> acb:
        return self.polynomial(a.numerator) / self.polynomial(a.denominator)

    def polynomial(self, f: NamedPolynomial) -> acb:
        total = acb(0)
        for powers, c in f.terms():
            term = acb(c)
            for x, e in powers:
                if x not in self.known:
                    self.known[x] = self._kernel(x) if isinstance(x, Kernel) else self.symbol(x)
                term *= self.known[x] ** e
            total += term
        return total

    def _kernel(self, k: Kernel) -> acb:
        if k.operator == "%pi":
            return acb.pi()
        if k.operator == "rootOf":
            return self._roots(k)[self.choice % k.degree]
        if k.operator == "rootSum":
            return sum((at.value(k.arguments[1]) * at.value(k.arguments[2]).log() for at in self.at(k.bound)), acb(0))
        z = self.value(k.arguments[0])
        if k.operator == "nthRoot":
            return -(-z).root(k.label) if k.label % 2 and z.imag.is_zero() and z.real < 0 else z.root(k.label)
        return {"atan": z.atan, "exp": z.exp, "log": z.log}[k.operator]()

    def at(self, root: Kernel) -> Iterator[Point]:
        """This point, with each value of the root in turn."""
        for z in self._roots(root):
            point = Point(self.symbol, self.choice)
            point.known[root] = z
            yield point

    def _roots(self, k: Kernel) -> list[acb]:
        return isolated_roots([self.value(a) for a in k.arguments]) or [_UNKNOWN] * k.degree


def samples(a: Fraction) -> list[Point]:
    """Points at which the symbols are all positive or all negative, and each rootOf takes each of its values."""

    def point(i: int) -> Point:
        return Point(lambda x: acb((-1) ** i * fmpq(2**31 + crc32(x.encode()), 2**31 + 11)), i)

    degrees = [x.degree for x in names_below(a) if isinstance(x, Kernel) and x.operator == "rootOf"]
    return [point(i) for i in range(max([2, *degrees]))]


def count_conjugates(a: Fraction, root: Kernel) -> int:
    """A lower bound for the number of distinct values that a takes as the root takes all of its own."""
    with ctx.workprec(256):
        values = [point.value(a) for point in samples(a)[0].at(root)]
    return sum(not any(z.overlaps(w) for w in values[:i]) for i, z in enumerate(values))


def approximation(a: Fraction, bits: int) -> acb | None:
    """The value to so many bits, unless it depends on a symbol or on which root a rootOf is, or may be zero."""
    if all(isinstance(x, Kernel) and x.operator != "rootOf" for x in names_below(a)):
        for factor in _PRECISIONS:
            with ctx.workprec(factor * (2 * bits + 64)):
                if (ball := Point(lambda x: _UNKNOWN).value(a)).rel_accuracy_bits() > bits:
                    return ball
    return None
