"""Gröbner bases and normal forms."""

from bezout.groebner.bases import eliminate, groebner_basis, normal_forms, warm_up
from bezout.groebner.division import normal_form

__all__ = ["eliminate", "groebner_basis", "normal_form", "normal_forms", "warm_up"]
