"""The steps of each algorithm that Bezout can show."""
