"""Time `bezout.api.groebner` beside `sympy.groebner`, from SymPy's expressions to SymPy's expressions.

    python benchmarks/beside_sympy.py [SYSTEM ...] [--order grevlex] [--modulus P]

The times are processor seconds of one call each, after the compiled code has been loaded. The two bases must be equal.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable
from math import prod
from time import process_time
from typing import Any

import sympy
from systems import system

from bezout.api import groebner
from bezout.groebner import warm_up


def expressions(name: str) -> tuple[list[Any], list[Any]]:
    polynomials = system(name)
    gens = sympy.symbols(list(polynomials[0].context().names()))
    terms = (
        [int(c) * prod(x ** int(e) for x, e in zip(gens, a, strict=True)) for a, c in f.terms()] for f in polynomials
    )
    return [sympy.Add(*each) for each in terms], gens


def timed(function: Callable[..., Any], name: str, options: dict[str, Any]) -> tuple[list[Any], float]:
    sympy.core.cache.clear_cache()
    polynomials, gens = expressions(name)
    start = process_time()
    return function(polynomials, *gens, **options).exprs, process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("systems", nargs="*", default=["katsura-7"])
    parser.add_argument("--order", default="grevlex", choices=["lex", "grlex", "grevlex"])
    parser.add_argument("--modulus", type=int)
    given = parser.parse_args()
    options = {"order": given.order} | ({"modulus": given.modulus} if given.modulus else {})
    warm_up()
    print(f"| System | Bezout | SymPy {sympy.__version__} | Ratio |\n|---|---|---|---|")
    for name in given.systems:
        (ours, fast), (theirs, slow) = (timed(function, name, options) for function in (groebner, sympy.groebner))
        if ours != theirs:
            raise SystemExit(f"The bases of {name} differ.")
        print(f"| {name} | {fast:.2f} s | {slow:.2f} s | {slow / fast:.0f} |", flush=True)


if __name__ == "__main__":
    main()
