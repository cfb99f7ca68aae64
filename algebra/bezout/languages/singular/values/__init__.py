"""The values of the language, and the ways from one type or ring to another."""
