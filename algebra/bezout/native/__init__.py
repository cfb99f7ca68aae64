"""Machine code from Python source: Numba compiles it once, and every later process loads it without Numba."""

from bezout.native.kernels import inline, kernel
from bezout.native.library import is_compiled, load

__all__ = ["inline", "is_compiled", "kernel", "load"]
