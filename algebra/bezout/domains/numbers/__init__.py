"""The integers, the rationals, residues of integers, and floats."""
