"""The program that a seed stands for."""

import re
from functools import cache
from importlib import import_module
from random import Random

KINDS = ("generated", "mutated", "huge")

_TOKEN = re.compile(r'\s+|\w+|"[^"\n]*"|:=|==|\.\.|::|.', re.DOTALL)
_DEBRIS = [
    *"()[]{},;:.=+-*/^<>!&|#$%?@_`'\"\\~\n\t\r 0",
    *"−×·²⁻½“”’≠→αé中\u200b\xa0\ufeff\u202e\x00\x1b\x7f\U0001d465",
    *["-1", "0.5", "1e9", "1/0", '""', "..", "::", "//", "/*", "--", "++", "\n> ", "\n(1) -> ", "<script>", "\n  "],
]


def case(language, kind, seed):
    programs, rng = import_module(f"tests.fuzz.{language}"), Random(seed)
    if kind == "huge":
        return huge_cases(language)[seed % len(huge_cases(language))]
    if kind == "generated":
        return programs.generated(rng)
    corpus = programs.corpus()
    return mutated(rng, rng.choice(corpus), rng.choice(corpus), programs.WORDS)


@cache
def huge_cases(language):
    """They are shuffled, so that any run of seeds is a fair sample."""
    programs = import_module(f"tests.fuzz.{language}").huge_cases()
    return Random(0).sample(programs, len(programs))


def mutated(rng, program, other, words):
    """Tokens are dropped, doubled, swapped or replaced. Most changes keep the token's kind, to get past the parser."""
    tokens, foreign = _TOKEN.findall(program), _TOKEN.findall(other)
    for _ in range(rng.choice((1, 1, 2, 3))):
        i, j, k = rng.randrange(len(tokens)), rng.randrange(len(tokens)), rng.randrange(len(foreign))
        match rng.randrange(12):
            case 0:
                tokens[i] = ""
            case 1:
                tokens[i] *= 2
            case 2:
                tokens[i], tokens[j] = tokens[j], tokens[i]
            case 3 | 4:
                tokens.insert(i, rng.choice(_DEBRIS))
            case 5:
                tokens[i : i + rng.randrange(4)] = foreign[k : k + rng.randint(1, 12)]
            case 6:
                del tokens[i + 1 :]
            case 7:
                tokens[i] = f" {rng.choice(words)} "
            case _:
                _replace_by_its_like(rng, tokens, [*tokens, *foreign, *"0 1 2 + - * / ^".split()])
    return "".join(tokens)


def _replace_by_its_like(rng, tokens, stock):
    like = rng.choice([str.isdigit, str.isidentifier, str.isidentifier, lambda token: token in tuple("+-*/^<>")])
    places, others = [i for i, token in enumerate(tokens) if like(token)], list(filter(like, stock))
    if places:
        tokens[rng.choice(places)] = rng.choice(others)
