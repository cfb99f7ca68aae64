"""Time `intersectCurves` on two dense curves, from the call to the finished text, LaTeX and MathML.

    python benchmarks/curves.py [DEGREE ...] [--characteristic P] [--runs N] [--plot]

Every monomial up to the degree has a seeded random coefficient from -99 to 99, other than 0.
"""

from __future__ import annotations

import argparse
from random import Random
from statistics import median
from time import perf_counter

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


def seconds(degree: int, characteristic: int, seed: int, function: str) -> float:
    rng, session = Random(seed), LANGUAGES["singular"].start()
    f, g = dense_curve(degree, rng), dense_curve(degree, rng)
    session.run(Source(f"ring r = {characteristic},(x,y),dp; poly f = {f}; poly g = {g};"), Typesetter())
    start = perf_counter()
    session.run(Source(f"{function}(f, g);"), Typesetter())
    return perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("degrees", type=int, nargs="*", default=[4, 8, 12])
    parser.add_argument("--characteristic", type=int, default=0)
    parser.add_argument("--runs", type=int, default=3, help="each on another pair of curves")
    parser.add_argument("--plot", action="store_true", help="time plotCurves instead, up to the finished PNG")
    options = parser.parse_args()
    function = "plotCurves" if options.plot else "intersectCurves"
    print("| Degree | Points | Median | Slowest |\n|---|---|---|---|")
    for degree in options.degrees:
        times = [seconds(degree, options.characteristic, seed, function) for seed in range(options.runs)]
        print(f"| {degree} | {degree**2} | {median(times):.2f} s | {max(times):.2f} s |", flush=True)


if __name__ == "__main__":
    main()
