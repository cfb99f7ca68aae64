"""Chains behave as linked lists of single cells do."""

from random import Random

import pytest

from bezout.errors import NotSupported
from bezout.languages.axiom.values.chains import Chain


def linked(members, tail=None):
    """A cell is a Python list of its member and the next cell."""
    for a in reversed(members):
        tail = [a, tail]
    return tail


def cells(cell):
    return [] if cell is None else [cell, *cells(cell[1])]


def members(cell):
    return [a for a, _ in cells(cell)]


def step(rng, pairs, new):
    (chain, model), (other, other_model) = rng.choices(pairs, k=2)
    own, i = cells(model), rng.randrange(len(cells(model)) or 1)
    match rng.choice(["new", "cons", "append", *["rest", "set", "link", "link", "unlink"] * bool(own)]):
        case "new":
            fresh = new[: rng.randint(0, 4)]
            pairs.append((Chain(fresh), linked(fresh)))
        case "cons":
            pairs.append((chain.after(new[:1]), linked(new[:1], model)))
        case "append":
            pairs.append((chain + other, linked(members(model), other_model)))
        case "rest":
            pairs.append((chain.rest(i + 1), own[i][1]))
        case "set":
            chain[i] = own[i][0] = new[0]
        case "unlink":
            chain.unlink(i + 1, i + 2)
            own[i][1] = own[i][1] and own[i][1][1]
        case "link":
            i = rng.choice([i, len(own) - 1])
            if any(cell is own[i] for cell in cells(other_model)):
                with pytest.raises(NotSupported, match="circle"):
                    chain.link(i + 1, other)
            else:
                chain.link(i + 1, other)
                own[i][1] = other_model


def test_every_list_sees_every_change_to_its_cells_and_no_other():
    for seed in range(300):
        rng, pairs = Random(seed), [(Chain([1, 2, 3]), linked([1, 2, 3]))]
        for k in range(25):
            step(rng, pairs, list(range(10 * k, 10 * k + 4)))
            for chain, model in pairs:
                assert list(chain) == [chain[i] for i in range(len(chain))] == members(model), seed
