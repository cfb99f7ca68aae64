"""The standard families of polynomial systems. Each function takes the variables and returns the polynomials."""

from __future__ import annotations

from itertools import combinations_with_replacement
from math import prod
from random import Random

from flint import fmpz_mpoly, fmpz_mpoly_ctx

System = list[fmpz_mpoly]


def cyclic(x: System) -> System:
    n, twice = len(x), x + x
    return [sum(prod(twice[i : i + d]) for i in range(n)) for d in range(1, n)] + [prod(x) - 1]


def katsura(x: System) -> System:
    """With n unknowns, so 2^(n-1) solutions."""
    u = {i: x[abs(i)] for i in range(1 - len(x), len(x))}
    return [sum(u.values()) - 1] + [sum(u[i] * u.get(m - i, 0) for i in u) - u[m] for m in range(len(x) - 1)]


def eco(x: System) -> System:
    *y, z = x
    shifted = [y[k] + sum(a * b for a, b in zip(y, y[k + 1 :], strict=False)) for k in range(len(y))]
    return [f * z - k for k, f in enumerate(shifted, 1)] + [sum(y) + 1]


def noon(x: System) -> System:
    squares = sum(v**2 for v in x)
    return [10 * v * (squares - v**2) - 11 * v + 10 for v in x]


def reimer(x: System) -> System:
    return [2 * sum((-1) ** i * v**d for i, v in enumerate(x)) - 1 for d in range(2, len(x) + 2)]


def quadrics(x: System) -> System:
    """Dense, with seeded coefficients below 100."""
    rng, monomials = Random(len(x)), [a * b for a, b in combinations_with_replacement(x, 2)] + x + [1]
    return [sum(rng.randint(1, 99) * m for m in monomials) for _ in x]


def system(name: str) -> System:
    """The system with a name such as `cyclic-7`, in the variables x1, x2, ..."""
    family, n = name.split("-")
    context = fmpz_mpoly_ctx.get([f"x{i + 1}" for i in range(int(n))], ordering="degrevlex")
    return {f.__name__: f for f in (cyclic, katsura, eco, noon, reimer, quadrics)}[family](list(context.gens()))
