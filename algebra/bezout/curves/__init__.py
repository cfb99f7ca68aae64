"""Intersections of plane curves."""
