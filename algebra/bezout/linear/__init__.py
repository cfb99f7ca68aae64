"""Matrices and their algorithms, with FLINT's where the coefficients allow."""

from bezout.linear.matrix import Matrix

__all__ = ["Matrix"]
