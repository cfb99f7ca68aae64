"""The domains, and the constructors that build one domain from another."""

from bezout.domains import flint_values  # noqa: F401  (registers how FLINT's values are pickled)
from bezout.domains.integers import ZZ, Integers
from bezout.domains.modular import IntegersModulo, integers_modulo
from bezout.domains.rationals import QQ, Rationals
from bezout.domains.residues import Residue, ResidueRing, residue_ring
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
