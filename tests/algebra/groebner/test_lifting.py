"""Bases over Q from primes: unlucky ones, long coefficients, proofs, and a cluster that loses a worker."""

import os
import signal
from itertools import chain, islice
from math import prod
from random import Random

import numpy as np
import pytest
from flint import fmpq, fmpz

from bezout.errors import BadValue
from bezout.groebner import groebner_basis, normal_form, normal_forms
from bezout.groebner.buchberger.textbook import buchberger
from bezout.groebner.certainty import proving
from bezout.groebner.modular import lifting
from bezout.groebner.modular.reconstruction import reconstruct
from bezout.groebner.modular.remainders import Moduli
from bezout.polynomials import Block
from bezout.progress import listening, recording
from tests.support.ideals import ring_of, standard_system

pytestmark = pytest.mark.usefixtures("always_f4")

PRIMES = list(islice((p for p in range(2**31 - 1, 0, -2) if fmpz(p).is_prime()), 600))


@pytest.fixture
def known_primes(monkeypatch):
    at_random = lifting.random_primes
    monkeypatch.setattr(lifting, "random_primes", lambda given: chain(PRIMES[:60], at_random(given)))


def traps(ring, n):
    """Modulo a divisor of n: a term is lost, a leading term is, a row vanishes, the ideal shrinks, and it grows."""
    (x, y, z), n, one = ring.generators, ring.from_int(n), ring.one
    return [
        [x * x - y, y * y - n * z - one, z * z - x],
        [x * x + x * y + z, x * x + (n + one) * x * y + y + one],
        [x * x - y * z, x * x - y * z + n * (y * y - z)],
        [x * y - one, x * y - one - n],
        [(n * x + y) * z - one, y * z, x * x - z],
    ]


@pytest.mark.usefixtures("known_primes")
@pytest.mark.parametrize("kind", ["dp", "lp"])
@pytest.mark.parametrize("unlucky", [[0], [0, 1, 2], [5], [16], [17], [0, 18], [3, 20, 40]])
def test_unlucky_primes_are_detected(unlucky, kind, monkeypatch):
    monkeypatch.setenv("BEZOUT_THREADS", "1")
    ring = ring_of(0, [Block(kind, 3)])
    for generators in traps(ring, prod(PRIMES[i] for i in unlucky)):
        assert groebner_basis(ring, generators) == buchberger(ring, generators)


@pytest.mark.usefixtures("known_primes")
@pytest.mark.parametrize("kind", ["dp", "lp"])
def test_a_proof_is_not_misled_when_even_the_fresh_primes_are_unlucky(kind):
    ring, lines = ring_of(0, [Block(kind, 3)]), []
    for generators in traps(ring, prod(PRIMES[:60])):
        with proving(lambda: True), listening(lines.append):
            assert groebner_basis(ring, generators) == buchberger(ring, generators)
    assert "a prime was unlucky: starting again" in lines
    assert any(line.startswith("proving over Q") for line in lines)


@pytest.mark.parametrize("count", [6, 255, 256, 257, 600])
def test_fractions_come_back_from_their_images(count):
    rng, primes, bits = Random(count), PRIMES[:count], 11 * count
    denominators = [1, rng.getrandbits(bits) | 1, 1, 6]
    rows = [
        [fmpq(rng.randint(-(2**bits), 2**bits), d) for _ in range(k)]
        for d, k in zip(denominators, [3, 20, 0, 1], strict=True)
    ]
    images = np.array([[int(q.p % p) * pow(int(q.q), -1, p) % p for p in primes] for q in chain(*rows)], np.uint32)
    starts = np.array([0, 3, 23, 23, 24])
    found = list(reconstruct(Moduli(primes), images, starts, 1))
    assert [[fmpq(n, f.denominator) for n in f.numerators] for f in found] == rows
    assert not list(reconstruct(Moduli(primes[: count // 3]), images[:, : count // 3].copy(), starts, 1))


def test_coefficients_of_thousands_of_digits():
    ring = ring_of(0, [Block("lp", 2)])
    (x, y), a, b = ring.generators, ring.from_int(3**4000), ring.from_int(-(7**2500))
    generators = [a * x * x + y - b, x * y + b * y * y - a]
    basis = groebner_basis(ring, generators)
    assert basis == buchberger(ring, generators)
    assert normal_forms([x * x * y], basis) == [normal_form(x * x * y, basis)]


@pytest.mark.parametrize(("name", "kind"), [("katsura-8", "dp"), ("katsura-5", "lp")])
def test_neither_the_result_nor_the_protocol_depends_on_the_threads(name, kind, monkeypatch):
    (ring, generators), runs = standard_system(name, 0, kind), []
    for threads in "1", "3":
        monkeypatch.setenv("BEZOUT_THREADS", threads)
        with recording((protocol := []).append):
            runs.append(([g.terms() for g in groebner_basis(ring, generators)], protocol))
    assert runs[0] == runs[1]


@pytest.mark.parametrize("setting", ["0", "two", "1000"])
def test_a_bad_number_of_threads(setting, monkeypatch):
    monkeypatch.setenv("BEZOUT_THREADS", setting)
    with pytest.raises(BadValue, match="BEZOUT_THREADS"):
        groebner_basis(*standard_system("katsura-4", 0))


def test_a_cluster_that_loses_a_worker(monkeypatch):
    from distributed import Client, LocalCluster

    ring, generators = standard_system("katsura-6", 0, "lp")
    expected = groebner_basis(ring, generators)
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, silence_logs=50, **loopback) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        processes, killed = client.run(os.getpid), []

        def kill_a_worker(line):
            if "lifted to Q" in line and not killed:
                # One that holds the trace, which the scheduler must then bring back.
                killed.append(next(worker for worker, keys in client.has_what().items() if keys))
                os.kill(processes[killed[0]], signal.SIGKILL)

        monkeypatch.setenv("BEZOUT_SCHEDULER", cluster.scheduler_address)
        with recording(kill_a_worker):
            assert groebner_basis(ring, generators) == expected
        assert killed
        assert killed[0] not in client.nthreads()
