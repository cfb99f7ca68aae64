"""`python -m bezout.groebner.compiled` compiles the kernels, unless that is done or another process is at it."""

from bezout.native.cache import compiling, read_cache
from bezout.native.library import compile_and_keep

if read_cache() is None:
    with compiling(wait=False) as is_my_turn:
        if is_my_turn and read_cache() is None:
            compile_and_keep()
