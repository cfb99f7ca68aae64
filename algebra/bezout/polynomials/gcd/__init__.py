"""Greatest common divisors in several variables, over the coefficients for which FLINT has none."""
