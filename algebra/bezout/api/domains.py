"""The domains of coefficients from which all others are built. Each is a ring without variables."""

from __future__ import annotations

from flint import fmpz

from bezout import domains
from bezout.api.arguments import names_of, whole
from bezout.api.polynomials import Ring
from bezout.domains.extensions.algebraic import AN
from bezout.domains.extensions.conway import LARGEST_SIZE, conway_field
from bezout.domains.extensions.finite_fields import finite_field
from bezout.domains.numbers.floats import complex_floats, real_floats
from bezout.domains.numbers.integer_residues import integer_residues
from bezout.errors import BadValue

ZZ = Ring._over(domains.ZZ)
"""The integers."""

QQ = Ring._over(domains.QQ)
"""The rationals."""

QQbar = Ring._over(AN)
"""The algebraic numbers, as far as radicals give them: QQbar(2) ** Fraction(1, 2) is one."""


def Zmod(n: int) -> Ring:
    """The integers modulo n. It is GF(n) if n is a prime."""
    n = whole(n, "a modulus", 2)
    return Ring._over(domains.integers_modulo(n) if fmpz(n).is_prime() else integer_residues(n, 1))


def GF(q: int, name: str = "a") -> Ring:
    """The field of q elements. Unless q is a prime, it has a generator of this name."""
    size = fmpz(whole(q, "the size of a field", 2))
    p, n = next((p, n) for n in range(size.bit_length(), 0, -1) if (p := size.root(n)) ** n == size)
    if not p.is_prime():
        raise BadValue(f"there is no field of {q} elements, since that is not a power of a prime.", "There is Zmod(n).")
    if n == 1:
        return Zmod(int(p))
    names = names_of([name])
    return Ring._over((conway_field if size <= LARGEST_SIZE else finite_field)(int(p), n, *names), names)


def RR(digits: int = 15) -> Ring:
    """Real floating-point numbers, of which so many decimal digits count."""
    return Ring._over(real_floats(whole(digits, "the number of digits", 1), int(digits)))


def CC(digits: int = 15) -> Ring:
    """Complex floating-point numbers, of which so many decimal digits count. Their parameter is the imaginary unit."""
    return Ring._over(complex_floats(whole(digits, "the number of digits", 1), int(digits), "I"))
