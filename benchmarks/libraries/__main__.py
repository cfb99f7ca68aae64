"""Load Singular's installed libraries in Bezout, run their examples in both systems, and rank what goes wrong."""

from __future__ import annotations

import argparse
import difflib
import hashlib
import json
from collections import Counter, defaultdict
from pathlib import Path
from time import process_time

from benchmarks.libraries.judging import (
    OTHER_TEXT,
    OUTCOMES,
    SAME,
    SLOW,
    VALID,
    Outcome,
    digest_of,
    judged,
    labels,
    lines_of,
)
from benchmarks.libraries.running import INSTALLED, Example, examples_of, forked, in_bezout, in_singular, warm_up

COURSE = """absfact ainvar algebra elim finvar general grwalk hnoether homolog inout linalg matrix modstd monomialideal
mprimdec mregular noether normal polylib presolve primdec primitiv random ring rootsmr rootsur sagbi sing solve teachstd
toric triang""".split()


def chosen_examples(options: argparse.Namespace) -> list[Example]:
    names = [*options.names, *COURSE * options.course]
    stems = {name.partition("::")[0] for name in names}
    paths = [path for path in sorted(options.folder.glob("*.lib")) if path.stem in stems or options.sample or not names]
    found = [example for path in paths for example in examples_of(path)]
    named = [each for each in found if each.name in names or each.name.partition("::")[0] in names]
    rest = [each for each in found if each.name.partition("::")[0] not in COURSE and not each.skipped]
    rest.sort(key=lambda each: hashlib.sha256(each.name.encode()).digest())
    return named + rest[: options.sample] if names or options.sample else found


def outcome_of(example: Example, options: argparse.Namespace) -> Outcome:
    if example.skipped:
        return Outcome(f"skipped: {example.skipped}")
    if (theirs := in_singular(example.script, options.oracle_cap, options.store)) is None:
        return Outcome("skipped: fails or is too slow in Singular")
    ours = forked(lambda: in_bezout(example.script, options.folder), options.cap)
    if options.show and ours:
        difference = difflib.unified_diff(lines_of(theirs), lines_of(ours.text), "Singular", "Bezout", lineterm="")
        print(example.script, *difference, *ours.error, f"digest {digest_of(ours.text)}", sep="\n")
    outcome = forked(lambda: judged(example.name, theirs, ours), options.cap) or Outcome(SLOW, "the comparison")
    if outcome.cause == OTHER_TEXT:
        again = in_singular(f'system("--random", 2);\n{example.script}', options.oracle_cap, options.store)
        if again is None or lines_of(again) != lines_of(theirs):
            return Outcome("runs, and is not judged: Singular's output depends on its random numbers")
    return outcome


def report(outcomes: dict[str, Outcome], details: bool) -> None:
    counts = Counter(outcome.kind for outcome in outcomes.values())
    for kind in (*OUTCOMES, *sorted(counts.keys() - {*OUTCOMES})):
        print(f"{counts[kind]:5}  {kind}")
    causes = defaultdict(list)
    for name, outcome in outcomes.items():
        if outcome.kind in OUTCOMES and outcome.kind not in (SAME, VALID):
            causes[outcome.kind, outcome.cause].append(name)
    for (kind, cause), names in sorted(causes.items(), key=lambda item: (-OUTCOMES.index(item[0][0]), -len(item[1]))):
        print(f"\n{len(names):5}  {kind}: {cause}\n       {' '.join(names)}")
        print(outcomes[names[0]].detail * details, end="")


def report_labels(options: argparse.Namespace) -> None:
    """List the labels whose output has changed or needs none, and fail if there are any."""
    options.names, unused = options.names or list(labels()), 0
    for example in chosen_examples(options):
        if (label := labels().get(example.name)) and (outcome := outcome_of(example, options)).cause != label.reason:
            unused += 1
            print(f"{example.name}: {outcome.kind}", outcome.cause, sep=", " * bool(outcome.cause))
    raise SystemExit(bool(unused))


def report_loading(options: argparse.Namespace) -> None:
    def timed(path: Path) -> tuple[float, list[str]]:
        start, run = process_time(), in_bezout(f'LIB "{path.name}";', options.folder)
        return process_time() - start, run.error[:1] or run.advice[:1]

    for path in sorted(options.folder.glob("*.lib")):
        seconds, fault = forked(lambda: timed(path), options.cap) or (options.cap, [SLOW])  # noqa: B023
        print(f"{path.name:26}{path.read_bytes().count(10):6} lines {seconds:6.2f} s ", *fault)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="libraries such as sing, or examples such as sing::milnor")
    parser.add_argument("--course", action="store_true", help="the libraries that a course would use")
    parser.add_argument("--sample", type=int, default=0, help="so many examples of the others, always the same")
    parser.add_argument("--load", action="store_true", help="only load each library, and time that")
    parser.add_argument("--labels", action="store_true", help="list the labels of valid.txt that no longer apply")
    parser.add_argument("--results", type=Path, help="keep the outcomes here, and rerun only those that failed")
    parser.add_argument("--show", action="store_true", help="print each example, and how the outputs differ")
    parser.add_argument("--details", action="store_true", help="print an instance of each cause")
    parser.add_argument("--cap", type=int, default=5, help="Bezout's processor seconds for an example")
    parser.add_argument("--oracle-cap", type=int, default=2, help="Singular's")
    parser.add_argument("--folder", type=Path, default=INSTALLED)
    parser.add_argument("--store", type=Path, default=Path.home() / ".cache/bezout/library-examples")
    options = parser.parse_args()
    if options.load:
        report_loading(options)
        return
    warm_up()
    if options.labels:
        report_labels(options)
    kept = json.loads(options.results.read_text()) if options.results and options.results.exists() else {}
    examples = chosen_examples(options)
    for example in examples:
        if example.name not in kept or kept[example.name][0] not in (SAME, VALID, SLOW):
            kept[example.name] = outcome_of(example, options)
            if options.results:
                options.results.write_text(json.dumps(kept))
    report({example.name: Outcome(*kept[example.name]) for example in examples}, options.details)


if __name__ == "__main__":
    main()
