"""Standard bases for local and mixed orderings."""
