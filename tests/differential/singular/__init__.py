"""Bezout beside Singular 4.3.1, on generated programs."""

from tests.differential.singular.differences import restatements, verdict
from tests.differential.singular.programs import batch
from tests.differential.singular.running import in_bezout, in_singular
from tests.differential.verdicts import DIFFERENT, Comparison


def compare(seed):
    return compared(batch(seed))


def compared(programs, in_bezout=in_bezout):
    texts = [program.text for program in programs]
    rows = list(zip(programs, in_bezout(texts), in_singular(texts), strict=True))
    others = [each.text for row in rows for _, each in restatements(*row)]
    restated = dict(zip(others, in_singular(others), strict=True))
    for program, ours, theirs in rows:
        found = verdict(program, ours, theirs, restated)
        if found[0] == DIFFERENT:  # An earlier program may have damaged Singular's memory without a crash.
            [theirs] = in_singular([program.text])
            others = [each.text for _, each in restatements(program, ours, theirs)]
            found = verdict(program, ours, theirs, dict(zip(others, in_singular(others), strict=True)))
        yield Comparison(program.text, program.statements, str(ours), str(theirs), *found)
