"""The commands of `bezout`: lab, run, check, course and install."""
