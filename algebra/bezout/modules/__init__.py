"""The sparse vector of polynomials, and the flat form in which it enters the Gröbner engine."""

from bezout.modules.flat import EliminatingModule, FreeModule
from bezout.modules.vector import Vector, VectorTerm

__all__ = ["EliminatingModule", "FreeModule", "Vector", "VectorTerm"]
