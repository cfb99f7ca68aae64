"""Factoring in several variables, over the coefficients for which FLINT has none."""
