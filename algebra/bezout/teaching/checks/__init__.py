"""Deciding whether the answer to an exercise is right, from the mathematics and without a stored solution.

A check returns a `Right`, or raises a `Mistake` that says what is amiss and keeps the solution to itself. An exercise
that cannot be decided raises an ordinary error, so that nothing passes unchecked.
"""
