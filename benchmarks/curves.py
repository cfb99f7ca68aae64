"""Time a function on plane curves, from the call to the finished text, LaTeX and MathML.

    python benchmarks/curves.py [DEGREE ...] [--characteristic P] [--runs N] [--plot | --singular]

`intersectCurves` and `plotCurves` get two dense curves: every monomial up to the degree has a seeded random coefficient
from -99 to 99, other than 0. `singularPoints` gets the image of the line under three forms with coefficients up to 9,
which has the most nodes that its degree allows, all conjugate.
"""

from __future__ import annotations

import argparse
from random import Random
from statistics import median
from time import process_time

from bezout.errors import BezoutError, Source
from bezout.languages.catalogue import LANGUAGES
from bezout.languages.session import Output, Shown
from bezout_kernel.render import mime_bundle


class Typesetter(Output):
    def write(self, text: str) -> None:
        print(text, end="")

    def warn(self, text: str) -> None:
        print(text)

    def show(self, value: Shown, last: bool) -> None:
        mime_bundle(value)

    def clear(self) -> None:
        pass

    def fail(self, error: BezoutError) -> None:
        raise error


def dense_curve(degree: int, rng: Random) -> str:
    exponents = [(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]
    return "".join(f"{rng.choice('+-')}{rng.randint(1, 99)}*x^{i}*y^{j}" for i, j in exponents).removeprefix("+")


def rational_curve(degree: int, rng: Random) -> str:
    a, b, c = ("+".join(f"({rng.choice([-1, 1]) * rng.randint(1, 9)})*t^{k}" for k in range(degree + 1)) for _ in "abc")
    return f"resultant(x*({c})-({a}), y*({c})-({b}), t)"


def seconds(degree: int, characteristic: int, seed: int, function: str) -> float:
    rng, session = Random(seed), LANGUAGES["singular"].start()
    is_single = function == "singularPoints"
    f, g = (rational_curve if is_single else dense_curve)(degree, rng), dense_curve(degree, rng)
    session.run(Source(f"ring r = {characteristic},(x,y,t),dp; poly f = {f}; poly g = {g};"), Typesetter())
    start = process_time()
    session.run(Source(f"{function}({'f' if is_single else 'f, g'});"), Typesetter())
    return process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("degrees", type=int, nargs="*", default=[4, 8, 12])
    parser.add_argument("--characteristic", type=int, default=0)
    parser.add_argument("--runs", type=int, default=3, help="each on another pair of curves")
    parser.add_argument("--plot", action="store_true", help="time plotCurves instead, up to the finished PNG")
    parser.add_argument("--singular", action="store_true", help="time singularPoints instead")
    options = parser.parse_args()
    function = "plotCurves" if options.plot else "singularPoints" if options.singular else "intersectCurves"
    print("| Degree | Points | Median | Slowest |\n|---|---|---|---|")
    for degree in options.degrees:
        times = [seconds(degree, options.characteristic, seed, function) for seed in range(options.runs)]
        points = (degree - 1) * (degree - 2) // 2 if options.singular else degree**2
        print(f"| {degree} | {points} | {median(times):.2f} s | {max(times):.2f} s |", flush=True)


if __name__ == "__main__":
    main()
