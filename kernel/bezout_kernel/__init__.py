"""Bezout's Jupyter kernel and command line."""
