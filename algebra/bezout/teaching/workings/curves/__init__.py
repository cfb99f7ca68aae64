"""Workings on plane curves, and their pictures."""
