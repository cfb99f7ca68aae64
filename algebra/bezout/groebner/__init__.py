"""Gröbner bases and normal forms."""

from bezout.groebner.budget import DegreeBound
from bezout.groebner.division import normal_form
from bezout.groebner.strategy import eliminate, groebner_basis, normal_forms, truncated_basis, warm_up

__all__ = ["DegreeBound", "eliminate", "groebner_basis", "normal_form", "normal_forms", "truncated_basis", "warm_up"]
