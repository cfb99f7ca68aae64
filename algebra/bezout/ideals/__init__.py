"""Ideals, and what their Gröbner bases tell about them."""

from bezout.ideals.ideal import Ideal

__all__ = ["Ideal"]
