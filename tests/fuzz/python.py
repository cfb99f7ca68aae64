"""Programs that use the Python API."""

from functools import cache

_RINGS = ["", "characteristic=7", "characteristic=2**61-1", "characteristic=2**89-1", "ordering='lex'"]
_HUGE = ["x**N", "x**N + 1", "x**N*y + x + 1", "(x*y)**N - 1"]
_USES = """f*f; f + 1; -f; f.degree(); f.terms(); hash(f); repr(f); f.derivative(x); f**2
f**N
f/x
f/(x + 1)
(x + 1)/f
f*f/f
f.gcd(x**2 - 1)
f.gcd(f + x)
f.gcd(x)
f.factor()
f.substitute({x: 1})
f.substitute({x: 2})
f.substitute({x: x + 1})
f.substitute({x: y**N})
(x**3 + y).substitute({x: f})
eea(f, x + 1)
intersect_curves(f, y - x)
groebner([f, y**2])
Ideal(f).dimension()
Ideal(f, y - 1).eliminate(y)
Ideal(f).reduce(x*f + 1)
Ideal(x + 1).reduce(f)""".split("\n")


@cache
def huge_cases():
    return [
        f"from bezout.api import *; x, y = Ring('x, y', {ring}).variables; N = {degree}; f = {f}; {use}"
        for ring in _RINGS
        for degree in ("10**7", "10**12", "2**64")
        for f in _HUGE
        for use in _USES
    ]
