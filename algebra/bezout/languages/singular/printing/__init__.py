"""What the user reads: values as text and typeset, lists of names, and help."""
