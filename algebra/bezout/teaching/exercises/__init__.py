"""What an exercise can ask besides a right value, in either language."""

from contextvars import ContextVar

is_students_code = ContextVar("is_students_code", default=False)
"""Whether a student's cell or procedure is running in grading. A practice problem then keeps its solution back."""

COMPUTED = "a computation"
"""It stands among the built-ins that a value was found with, unless the value is written out."""
