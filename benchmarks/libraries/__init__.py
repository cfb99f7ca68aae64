"""Singular's installed libraries and their examples, run in Bezout and in Singular."""
