"""The state of a session, and the evaluation of expressions and calls."""
