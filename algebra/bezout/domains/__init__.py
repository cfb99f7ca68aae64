"""The domains, and the constructors that build one domain from another."""

from bezout.domains.extensions.residues import Residue, ResidueRing, residue_ring
from bezout.domains.flint_support import values as flint_values  # noqa: F401  (registers how FLINT's values are pickled)
from bezout.domains.numbers.integers import ZZ, Integers
from bezout.domains.numbers.modular import IntegersModulo, integers_modulo
from bezout.domains.numbers.rationals import QQ, Rationals
from bezout.domains.univariate import univariate_polynomials

__all__ = [
    "QQ",
    "ZZ",
    "Integers",
    "IntegersModulo",
    "Rationals",
    "Residue",
    "ResidueRing",
    "integers_modulo",
    "residue_ring",
    "univariate_polynomials",
]
