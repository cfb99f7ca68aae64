"""Rings and fields that are made by adjoining a root of a polynomial."""
