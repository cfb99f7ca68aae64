from random import Random

from hypothesis import strategies

rngs = strategies.integers(0, 2**32).map(Random)
