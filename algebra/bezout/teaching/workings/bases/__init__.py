"""Workings on Gröbner and standard bases."""
