"""A long run beside the oracle: `python -m tests.differential LANGUAGE FIRST COUNT`. A batch's number is its seed.

Each language is a package here whose `compare(seed)` runs one batch of programs in both systems.
"""

import argparse
from collections import Counter
from importlib import import_module

from tests.differential.verdicts import DIFFERENT


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=["singular", "axiom", "axiom.algebra", "axiom.own_domains"])
    parser.add_argument("first", type=int)
    parser.add_argument("count", type=int)
    parser.add_argument("--show", default=DIFFERENT, help="print the programs whose verdict starts so")
    options = parser.parse_args()
    compare = import_module(f"tests.differential.{options.language}").compare
    programs, statements = Counter(), Counter()
    for seed in range(options.first, options.first + options.count):
        for found in compare(seed):
            programs[found.verdict, found.reason] += 1
            statements[found.verdict, found.reason] += found.statements
            if found.verdict.startswith(options.show):
                print(
                    f"-- batch {seed}\n{found.program}\n   Bezout: {found.ours}\n   oracle: {found.theirs}", flush=True
                )
    print(f"{'programs':>9} {'statements':>10}")
    for key in sorted(programs):
        print(f"{programs[key]:9} {statements[key]:10}  {': '.join(filter(None, key))}")
    print(f"{programs.total():9} {statements.total():10}  in all")
    return any(verdict == DIFFERENT for verdict, _ in programs)


raise SystemExit(main())
