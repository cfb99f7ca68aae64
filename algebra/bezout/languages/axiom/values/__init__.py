"""Types and their values, and the ways from one type to another."""
