"""What an exercise can ask besides a right value, in either language."""

COMPUTED = "a computation"
"""It stands among the built-ins that a value was found with, unless the value is written out."""
