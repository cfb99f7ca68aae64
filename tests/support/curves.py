"""Seeded plane curves over the kinds of fields that they are computed in."""

import os

from bezout.curves.plane import homogenised
from bezout.domains import QQ, integers_modulo, residue_ring, univariate_polynomials
from bezout.domains.extensions.finite_fields import finite_field
from bezout.layout import Notation, describe, to_text
from bezout.linear import Matrix
from bezout.polynomials import Ordering, polynomial_ring

SEEDS = range(int(os.environ.get("BEZOUT_CURVE_SEEDS", "4")))

_Q_A = univariate_polynomials(QQ, "a")
FIELDS = {
    "Q": QQ,
    "F2": integers_modulo(2),
    "F3": integers_modulo(3),
    "F101": integers_modulo(101),
    "GF4": finite_field(2, 2),
    "Q(sqrt2)": residue_ring(_Q_A, _Q_A.x**2 - 2),
}


def plane(field, names="xy"):
    return polynomial_ring(field, tuple(names), Ordering.simple("dp", len(names)))


def text(f):
    return to_text(describe(f, Notation()), Notation())


def number(field, rng):
    c = field.from_int(rng.choice([0, 0, 1, -1, 2, 3]))
    return c + field.generator if hasattr(field, "generator") and rng.random() < 0.2 else c


def form(ring, rng, low, high):
    return ring.from_terms(((i, d - i), number(ring.base, rng)) for d in range(low, high + 1) for i in range(d + 1))


def singular_curve(ring, rng):
    """A reduced curve through the origin: with a multiple point there, with conjugate cusps, reducible, or tangent."""
    while True:
        line, conic, cubic = (form(ring, rng, 1, d) for d in (1, 2, 3))
        f = rng.choice(
            [
                form(ring, rng, rng.randint(2, 4), 5),
                conic**2 + (line + form(ring, rng, 0, 0)) ** 3 * line,
                conic**2 + line**3,
                conic * cubic,
                form(ring, rng, 2, 2) ** 2 + form(ring, rng, 5, 5),
                line**3 + form(ring, rng, 4, 5),
            ]
        )
        if f and all(e == 1 for _, e in ring.factor(f).factors):
            return f


def projective_image(f, rng):
    """The form of f after a random invertible linear change of x, y and z."""
    F, k = homogenised(f, f.degree()), f.ring.base
    while not Matrix.of(k, rows := [[number(k, rng) for _ in range(3)] for _ in range(3)]).determinant():
        pass
    images = (F.ring.sum(v * F.ring.constant(c) for v, c in zip(F.ring.generators, row, strict=True)) for row in rows)
    return F.substitute(dict(enumerate(images)))
