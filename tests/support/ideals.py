"""Seeded rings, ideals and modules for the tests of Gröbner bases."""

from benchmarks.systems import system
from bezout.domains import QQ, integers_modulo
from bezout.modules import Vector
from bezout.polynomials import Block, Ordering, polynomial_ring

CHARACTERISTICS = [2, 3, 32003, 65521, 65537, 2**31 - 1, 0]
ORDERINGS = {
    "dp": [Block("dp", 3)],
    "Dp": [Block("Dp", 3)],
    "lp": [Block("lp", 3)],
    "rp": [Block("rp", 3)],
    "wp": [Block("wp", 3, (2, 1, 3))],
    "Wp": [Block("Wp", 3, (1, 3, 2))],
    "blocks": [Block("dp", 1), Block("dp", 2)],
    "a": [Block("a", 2, (1, 2)), Block("dp", 3)],
    "M": [Block("M", 3, (1, 1, 0, 0, -1, 2, 0, 0, 1))],
}


def ring_of(characteristic, blocks):
    ordering = Ordering(tuple(blocks))
    names = tuple(f"x{i + 1}" for i in range(ordering.size))
    return polynomial_ring(integers_modulo(characteristic) if characteristic else QQ, names, ordering)


def random_polynomial(ring, rng, degree=3, terms=4, homogeneous=False):
    def monomial():
        factors = rng.choices(range(len(ring.names)), k=degree if homogeneous else rng.randint(0, degree))
        return tuple(map(factors.count, range(len(ring.names))))

    return ring.from_terms({monomial(): ring.base.random(rng) for _ in range(terms)}.items())


def random_generators(ring, rng):
    """Two or three, for finite and infinite solution sets, and at times a zero, repeated or constant one."""
    homogeneous = rng.random() < 0.2
    found = [random_polynomial(ring, rng, rng.randint(2, 3), 4, homogeneous) for _ in range(rng.randint(2, 3))]
    return found + rng.choice([[], [], [], [ring.zero], found[:1], [ring.zero, -found[1]], [ring.from_int(5)]])


def random_vectors(module, rng):
    def vector():
        entries = [random_polynomial(module.ring, rng, 2, rng.randint(0, 2)) for _ in range(module.rank)]
        return module.flat(Vector.of(module.ring, entries))

    return [vector() for _ in range(module.rank + 1)]


def standard_system(name, characteristic, kind="dp"):
    """The ring and the generators."""
    ring = ring_of(characteristic, [Block(kind, int(name.split("-")[1]))])
    terms = [[(tuple(map(int, a)), ring.base.from_int(int(c))) for a, c in f.terms()] for f in system(name)]
    return ring, list(map(ring.from_terms, terms))
