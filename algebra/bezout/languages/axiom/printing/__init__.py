"""What the user reads: values and help."""
