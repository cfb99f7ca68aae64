"""Gröbner bases and normal forms."""

from bezout.groebner.bases import groebner_basis
from bezout.groebner.division import normal_form

__all__ = ["groebner_basis", "normal_form"]
