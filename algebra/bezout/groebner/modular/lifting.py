"""A result over Q from many primes: learn at one, replay at more, reconstruct, and confirm at fresh ones."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import wait
from hashlib import sha256
from itertools import islice
from random import Random
from typing import NamedTuple

import numpy as np
from flint import fmpz

from bezout.groebner.f4.algorithm import Run
from bezout.groebner.f4.packed import Packed
from bezout.groebner.f4.trace import Trace
from bezout.groebner.modular.montgomery import Digits, constants_of, make_plain, write_images
from bezout.groebner.modular.reconstruction import Fractions, reconstruct
from bezout.groebner.modular.remainders import Moduli
from bezout.groebner.modular.replay import Lesson, replay
from bezout.groebner.modular.workers import Workers, workers
from bezout.groebner.threads import thread_count
from bezout.native.arrays import ResidueTable
from bezout.native.lanes import LANES, zero_block
from bezout.progress import milestone, report

Method = Callable[[Packed, Run], Packed]
"""What to compute modulo a prime. It records in the run's trace all that it does to coefficients."""

_SECONDS_BETWEEN_REPORTS = 0.25
_MOST_STARTS = 30
_MOST_AT_ONCE = 32
_GROWTH = 1.15  # Of the number of primes, from one attempt at reconstruction to the next.


class Lifted(NamedTuple):
    """Polynomials over Q: integer ones, each over its least denominator."""

    numerators: Packed
    denominators: list[int]

    def agrees_with(self, primes: list[int], images: ResidueTable) -> bool:
        """The images have a column for each of at most LANES primes."""
        denominators = _images(Digits.of(self.denominators), primes).astype(np.int64)
        expected = images * denominators[self.numerators.owners()] % primes
        found = _images(Digits.of(self.numerators.coefficients.tolist()), primes)
        return bool(denominators.all()) and np.array_equal(found, expected)


def _images(integers: Digits, primes: list[int]) -> ResidueTable:
    values, constants = zero_block(len(integers.signs), np.uint32), constants_of(primes)
    write_images(integers, values, constants)
    make_plain(values, constants)
    return values[:, : len(primes)]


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


def lift(given: Packed, method: Method, accept: Callable[[Lifted], bool] | None = None) -> Lifted:
    """The result for polynomials with integer coefficients, once fresh primes have confirmed it and `accept` agrees.

    A replay cannot notice a row that vanished at the first prime only. So one of the fresh primes uses no trace.
    """
    leading = set(given.coefficients[given.starts[:-1]].tolist())
    primes = (p for p in random_primes(given) if all(c % p for c in leading))
    inputs = Digits.of(given.coefficients.tolist())

    def image(run: Run) -> Packed:
        return method(given._replace(coefficients=_images(inputs, [run.p]).ravel().copy()), run)

    with workers() as pool:
        for _ in range(_MOST_STARTS):
            p, trace = next(primes), Trace(len(given.terms))
            first = image(Run(p, thread_count(), trace=trace))
            lesson = Lesson(inputs, trace, len(first.terms))
            if found := _collect(first, p, _replays(lesson, primes, pool)):
                candidate, spare, spare_image = found
                milestone("confirming the result at fresh primes")
                fresh = next(primes)
                again = image(Run(fresh, thread_count(), protocol=False))
                if (
                    again.has_terms_of(first)
                    and candidate.agrees_with([spare, fresh], np.column_stack([spare_image, again.coefficients]))
                    and (accept is None or accept(candidate))
                ):
                    return candidate
            milestone("a prime was unlucky: starting again")
    raise AssertionError(f"{_MOST_STARTS} random primes in a row cannot all be unlucky")


def _replays(lesson: Lesson, primes: Iterator[int], pool: Workers) -> Iterator[tuple[list[int], ResidueTable] | None]:
    """Batches of primes with their images, in order, until most stray from the trace. None says to go on waiting."""
    shared, lead = pool.share(lesson), 0
    batches = ((batch, pool.executor.submit(replay, shared, batch)) for batch in _in_batches(primes))
    running = deque(islice(batches, pool.width - 1))
    try:
        while lead > -2:
            running.append(next(batches))
            batch, future = running[0]
            while not wait([future], _SECONDS_BETWEEN_REPORTS).done:
                yield None
            running.popleft()
            images = future.result()
            lead += -1 if images is None else 1
            if images is not None:
                yield batch, images
    finally:
        for _, future in running:
            future.cancel()


def _in_batches(primes: Iterator[int]) -> Iterator[list[int]]:
    while True:
        yield list(islice(primes, LANES))


def _collect(
    first: Packed, p: int, replays: Iterator[tuple[list[int], ResidueTable] | None]
) -> tuple[Lifted, int, ResidueTable] | None:
    """Gather images until they suffice. Return the result, and a prime with its image that had no part in it."""
    primes, tables, attempted = [p], [first.coefficients[:, None]], 0
    done: list[Fractions] = []

    def status() -> str:
        return f"{len(primes)} primes: {len(done)} of {first.size} polynomials lifted to Q"

    for batch in replays:
        report(status())
        if batch is None:
            continue
        primes += batch[0]
        tables.append(batch[1])
        if len(primes) < attempted * _GROWTH:
            continue
        attempted, moduli, used = len(primes), Moduli(primes[:-1]), [*tables[:-1], tables[-1][:, :-1]]
        count = 1  # An attempt that fails mostly does so at once.
        while len(starts := first.starts[len(done) :][: count + 1]) > 1:
            images, wanted = np.hstack([table[starts[0] : starts[-1]] for table in used]), len(done) + len(starts) - 1
            for found in reconstruct(moduli, images, starts - starts[0], done[-1].denominator if done else 1):
                done.append(found)
                report(status())
            if len(done) < wanted:
                break
            count = min(2 * count, _MOST_AT_ONCE)
        milestone(status())
        if len(done) == first.size:
            numerators = np.array([n for found in done for n in found.numerators], object)
            candidate = Lifted(first._replace(coefficients=numerators), [found.denominator for found in done])
            return candidate, primes[-1], tables[-1][:, -1].copy()
    return None
