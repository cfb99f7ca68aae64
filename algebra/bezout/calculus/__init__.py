"""Expressions with roots, exp, log and atan, and the integrals and solutions that are written in them."""
