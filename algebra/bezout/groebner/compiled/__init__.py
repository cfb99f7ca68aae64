"""Machine code from Python source: Numba compiles it once, and every later process loads it without Numba."""

from bezout.groebner.compiled.kernels import inline, kernel
from bezout.groebner.compiled.library import is_compiled, load

__all__ = ["inline", "is_compiled", "kernel", "load"]
