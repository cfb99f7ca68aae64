"""Division with remainder, Euclid's algorithm and remainder sequences."""
