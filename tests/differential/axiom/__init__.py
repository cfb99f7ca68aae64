"""Generated Axiom programs, run in Bezout and in FriCAS."""

import re
from itertools import islice
from pathlib import Path
from random import Random
from subprocess import TimeoutExpired
from tempfile import TemporaryDirectory

from bezout.errors import BezoutError
from tests.differential.axiom import aliases, declarations, library
from tests.differential.axiom.judging import Refusal, judged
from tests.support.oracles import fricas_prints
from tests.support.running import Notebook

WEIGHTS = {
    declarations.declaration: 40,
    declarations.package_call: 6,
    declarations.hole: 5,
    declarations.mixed_operands: 4,
    declarations.decimal: 2,
    aliases.sharing: 12,
    **dict.fromkeys(library.MAKERS, 2),
}
_ENDLESS = 'error "no end"'


def programs_of(seed, count):
    rng = Random(seed)
    return [make(rng, f"v{i}") for i, make in enumerate(rng.choices([*WEIGHTS], [*WEIGHTS.values()], k=count))]


def bezout_prints(statements):
    cell = Notebook("axiom")
    for statement in statements:
        try:
            yield "".join(cell(statement).split())
        except BezoutError as error:
            yield Refusal(error.name, error.message)


def oracle_prints(statements):
    """A statement on which FriCAS hangs, as it may on a gcd modulo 2, counts as one that it refuses."""
    try:
        with TemporaryDirectory() as folder:
            return fricas_prints(statements, Path(folder))
    except TimeoutExpired as late:
        if (i := (late.stdout or b"").count(b"@@") - 1) < 0 or _ENDLESS in statements:
            raise
        return oracle_prints([*statements[:i], _ENDLESS, *statements[i + 1 :]])


def printed_by(system, programs):
    """For each program, what each statement prints. Its names are cleared after it, as many names slow FriCAS down."""
    statements = list(declarations.PRELUDE)
    for program in programs:
        names = sorted(set(re.findall(r"\bv\d\w*", " ".join(program))))
        statements += [*program, f")clear properties v {' '.join(names)}"]
    results = islice(system(statements), len(declarations.PRELUDE), None)
    return [list(islice(results, len(program) + 1))[:-1] for program in programs]


def compare(seed, count=300):
    programs = programs_of(seed, count)
    texts = [program.statements for program in programs]
    all_three = zip(texts, printed_by(bezout_prints, texts), printed_by(oracle_prints, texts), strict=True)
    outcomes = [list(zip(*columns, strict=True)) for columns in all_three]
    disputed = [any(ours != theirs for _, ours, theirs in outcome) for outcome in outcomes]
    questions = [e for program, asks in zip(programs, disputed, strict=True) if asks for e in program.stand_ins]
    answers = dict(zip(questions, printed_by(oracle_prints, [questions])[0], strict=True))
    for program, outcome in zip(programs, outcomes, strict=True):
        yield judged(outcome, [answers.get(e) for e in program.stand_ins])
