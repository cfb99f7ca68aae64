"""Bezout's implementations of the everyday procedures of Singular's libraries. `LIB` imports them as they are named."""
