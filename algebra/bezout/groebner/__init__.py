"""Gröbner bases and normal forms."""

from bezout.groebner.division import normal_form
from bezout.groebner.strategy import eliminate, groebner_basis, normal_forms, warm_up

__all__ = ["eliminate", "groebner_basis", "normal_form", "normal_forms", "warm_up"]
