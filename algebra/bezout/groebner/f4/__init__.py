"""Faugère's F4 and the change of ordering, on arrays, modulo a prime below 2^31."""
