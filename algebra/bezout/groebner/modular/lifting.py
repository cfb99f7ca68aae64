"""A result over Q from many primes: learn at one, replay at more, reconstruct, and confirm at fresh ones."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from hashlib import sha256
from random import Random
from typing import NamedTuple

import numpy as np
from flint import fmpz

from bezout.groebner.compiled.arrays import Residues
from bezout.groebner.f4.algorithm import Run
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.trace import Trace
from bezout.groebner.modular.reconstruction import Fractions, reconstruct
from bezout.groebner.modular.remainders import Moduli
from bezout.groebner.modular.workers import Workers, workers
from bezout.groebner.threads import thread_count
from bezout.progress import report


@dataclass(frozen=True)
class Problem:
    """Polynomials with integer coefficients, and what to compute from their images. It must be picklable.

    If it `is_traced`, then `solve` does nothing to coefficients but what it records in a trace.
    """

    given: Packed
    solve: Callable[[Packed, Run], Packed]
    is_traced: bool

    def image(self, run: Run) -> Packed:
        return self.solve(self.given.modulo(run.p), run)


class Lifted(NamedTuple):
    """Polynomials over Q: integer ones, each over its least denominator."""

    numerators: Packed
    denominators: list[int]

    def agrees_with(self, image: Residues, p: int) -> bool:
        denominators = np.array([d % p for d in self.denominators], np.int64)
        expected = image * denominators[self.numerators.owners()] % p
        return bool(denominators.all()) and np.array_equal(self.numerators.modulo(p).coefficients, expected)


@dataclass(frozen=True)
class _Lesson:
    """What the first prime has taught: the terms of the result, and perhaps the way to it."""

    problem: Problem
    first: Packed
    trace: Trace | None


def _replay(lesson: _Lesson, p: int) -> Residues | None:
    """The coefficients of the result modulo p, or None if p does not behave as the first prime did."""
    if lesson.trace:
        return lesson.trace.replay(lesson.problem.given.modulo(p).coefficients, p)
    image = lesson.problem.image(Run(p, quiet=True))
    return image.coefficients if image.has_terms_of(lesson.first) else None


def random_primes(given: Packed) -> Iterator[int]:
    """Distinct primes between 2^30 and 2^31, seeded by the input, so that no input can be built to suit them."""
    digest = sha256(given.monomials.tobytes() + given.terms.tobytes())
    digest.update(",".join(map(hex, given.coefficients.tolist())).encode())
    rng, seen = Random(digest.digest()), set()
    while True:
        p = rng.randrange(2**30, 2**31) | 1
        if p not in seen and fmpz(p).is_prime():
            seen.add(p)
            yield p


def lift(problem: Problem, accept: Callable[[Lifted], bool] | None = None) -> Lifted:
    """The result, once a computation from scratch at a fresh prime has given the same, and `accept` agrees.

    A replay cannot notice a row that vanished at the first prime only, which is why the last check uses no trace.
    """
    leading = problem.given.coefficients[problem.given.starts[:-1]]
    primes = (p for p in random_primes(problem.given) if (leading % p).all())
    with workers() as pool:
        while True:
            p, trace = next(primes), Trace() if problem.is_traced else None
            lesson = _Lesson(problem, problem.image(Run(p, thread_count(), trace=trace)), trace)
            candidate = _collect(lesson, p, primes, pool)
            if candidate and _is_confirmed(candidate, problem, primes) and (accept is None or accept(candidate)):
                return candidate
            report(f"the prime {p} was unlucky: starting again")


def _is_confirmed(candidate: Lifted, problem: Problem, primes: Iterator[int]) -> bool:
    p = next(p for p in primes if all(d % p for d in candidate.denominators))
    report("confirming the result at a fresh prime")
    image = problem.image(Run(p, thread_count(), quiet=True))
    return image.has_terms_of(candidate.numerators) and candidate.agrees_with(image.coefficients, p)


def _collect(lesson: _Lesson, first: int, primes: Iterator[int], pool: Workers) -> Lifted | None:
    """Replay at more and more primes, until what all but the last reconstruct is also the image at the last.

    Return None if most primes behave otherwise than the first.
    """
    shared, starts = pool.share(lesson), lesson.first.starts
    images, failures = {first: lesson.first.coefficients}, 0
    done: list[Fractions] = []
    while True:
        batch = [next(primes) for _ in range(pool.width * max(1, len(images) // (5 * pool.width)))]
        for p, future in [(p, pool.executor.submit(_replay, shared, p)) for p in batch]:
            if (image := future.result()) is None:
                failures += 1
            else:
                images[p] = image
            report(f"{len(images)} primes: {len(done)} of {lesson.first.size} polynomials lifted to Q")
        if failures > len(images):
            return None
        *used, last = images
        if not used:
            continue
        moduli = Moduli(used)
        for i in range(len(done), lesson.first.size):
            table = np.array([images[p][starts[i] : starts[i + 1]] for p in used])
            if (found := reconstruct(moduli, table, done[-1].denominator if done else 1)) is None:
                break
            done.append(found)
        else:
            numerators = np.array([n for found in done for n in found.numerators], object)
            candidate = Lifted(lesson.first._replace(coefficients=numerators), [found.denominator for found in done])
            if candidate.agrees_with(images[last], last):
                return candidate
            done = []
