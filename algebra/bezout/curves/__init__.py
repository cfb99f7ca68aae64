"""Plane curves: their intersections, singular points, branches, genus and parametrisations."""
