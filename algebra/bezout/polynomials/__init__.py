"""Polynomials in several variables, and the orderings of their monomials."""

from bezout.polynomials.monomials import Monomial
from bezout.polynomials.orderings import Block, Ordering
from bezout.polynomials.polynomial import Polynomial
from bezout.polynomials.ring import PolynomialRing, polynomial_ring

__all__ = ["Block", "Monomial", "Ordering", "Polynomial", "PolynomialRing", "polynomial_ring"]
