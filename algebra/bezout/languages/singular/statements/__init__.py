"""Running statements: declarations, assignments, loops and commands."""
