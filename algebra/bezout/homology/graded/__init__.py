"""Resolutions of graded modules over a polynomial ring: Schreyer's, and the minimal one inside it."""

from bezout.homology.graded.resolution import GradedResolution

__all__ = ["GradedResolution"]
