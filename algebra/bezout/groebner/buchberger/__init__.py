"""Buchberger's algorithm: one loop and one set of criteria, and the ways of reducing that they are given."""
