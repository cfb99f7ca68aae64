"""Expressions with roots, logarithms and arctangents, and the integrals and solutions that are written in them."""
