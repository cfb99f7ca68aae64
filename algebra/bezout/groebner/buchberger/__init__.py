"""Buchberger's algorithm: as the books have it, for small inputs, and over the integers."""
