"""The fast path as a script meets it: beside Singular, with its options, and with its results printed."""

from random import Random

import pytest

from benchmarks.systems import system
from bezout.groebner import eliminate, groebner_basis
from bezout.groebner.buchberger.textbook import buchberger
from bezout.languages.singular.coefficients.text import polynomial_text
from bezout.modules import FreeModule, Vector
from bezout.polynomials import Block, Ordering
from bezout.progress import listening
from tests.support.ideals import (
    ORDERINGS,
    random_generators,
    random_polynomial,
    random_vectors,
    ring_of,
    standard_system,
)
from tests.support.oracles import needs, singular_prints
from tests.support.running import Notebook, singular

pytestmark = pytest.mark.usefixtures("always_f4")


def declaration(name, p, ordering="dp"):
    equations = system(name)
    names = ",".join(equations[0].context().names())
    return f"ring r = {p},({names}),{ordering}; ideal I = {','.join(map(str, equations))};\n"


@needs("Singular")
def test_f4_and_buchberger_equal_singular_on_a_seeded_sample():
    script, by_f4, by_buchberger = "", [], []
    for p in 2, 3, 32003, 2**31 - 1, 0:
        for name, blocks in ORDERINGS.items():
            ring, rng = ring_of(p, blocks), Random(f"Singular {p} {name}")
            generators = [polynomial_text(f, False) for f in random_generators(ring, rng)]
            case = f"ring r = {p},(x1,x2,x3),({ring.ordering}); option(redSB); option(redTail);"
            script += f"{case} string(simplify(std(ideal({','.join(generators)})), 1)); kill r;\n"
            generators = random_generators(ring, Random(f"Singular {p} {name}"))
            for texts, algorithm in (by_f4, groebner_basis), (by_buchberger, buchberger):
                monic = (g.scaled(1 / g.leading_coefficient) for g in algorithm(ring, generators))
                texts.append(sorted(polynomial_text(g, False) for g in monic) or ["0"])
    assert by_f4 == by_buchberger == [sorted(line.split(",")) for line in singular_prints(script).split()]


@needs("Singular")
@pytest.mark.parametrize(("name", "p"), [("cyclic-6", 0), ("katsura-7", 32003), ("noon-5", 3), ("eco-8", 2**31 - 1)])
def test_larger_bases_print_as_in_singular(name, p):
    script = declaration(name, p) + "option(redSB); option(redTail); std(I);"
    assert singular(script).split() == singular_prints(script).split()


@pytest.mark.parametrize("p", [2, 3, 32003, 0])
def test_results_in_arrays_print_reorder_and_split_as_others_do(p):
    ring, rng = ring_of(p, [Block("dp", 3)]), Random(p)
    for _ in range(6):
        for g in groebner_basis(ring, random_generators(ring, rng)):
            plain, other = ring.from_terms(g.terms()), ring.with_ordering(Ordering(tuple(ORDERINGS["M"])))
            assert all(polynomial_text(g, short) == polynomial_text(plain, short) for short in (False, True))
            assert other.adopt(g).terms() == other.adopt(plain).terms()
        module = FreeModule(ring_of(p, rng.sample([Block("dp", 3), Block(rng.choice("cC"))], 2)), 3)
        for g in groebner_basis(module.flat_ring, random_vectors(module, rng)):
            v, plain = module.vector(g), module.vector(module.flat_ring.from_terms(g.terms()))
            assert [f.terms() for f in v.entries] == [f.terms() for f in plain.entries]
            mixed = Vector.of(module.ring, [*v.padded(3)[:2], random_polynomial(module.ring, rng, 6, 20)])
            expected = module.flat(mixed.map(lambda f: f.ring.from_terms(f.terms())))
            assert module.flat(mixed).terms() == expected.terms()


@pytest.mark.parametrize(
    "command",
    [
        *(f"{name}(I);" for name in ("std", "groebner", "slimgb")),
        "eliminate(I, x1*x2);",
        "syz(I);",
        "option(noprot); ideal G = std(I); option(prot); reduce(maxideal(3), G);",
        "option(noprot); ideal G = std(I); ring s = 0,(x1,x2,x3,x4),lp; option(prot); fglm(r, G);",
    ],
)
def test_commands_reach_f4_and_print_its_protocol(command):
    start = declaration("katsura-4", 0)
    lines = singular(f"{start} option(prot); {command}").splitlines()
    assert any(line.startswith("// ") and "matrix" in line for line in lines)
    assert "// confirming the result at fresh primes" in lines
    quiet = singular(start + command.replace("option(prot);", ""))
    assert [line for line in lines if not line.startswith("// ")] == quiet.splitlines()


@pytest.mark.parametrize("command", ["std(I);", "syz(I);", "eliminate(I, x1*x2);"])
def test_the_option_proof_reaches_every_basis(command):
    notebook, outputs = Notebook(), []
    notebook(declaration("katsura-4", 0))
    for option in "proof", "noproof":
        with listening((lines := []).append):
            outputs.append(notebook(f"option({option}); {command}"))
        assert any(line.startswith("proving over Q") for line in lines) == (option == "proof")
    assert outputs[0] == outputs[1]


def test_progress_tells_the_degree_the_matrix_and_the_primes():
    with listening((lines := []).append):
        eliminate(*standard_system("katsura-5", 0), [0])
    assert all(any(word in line for line in lines) for word in ("degree", "matrix", "ordering", "primes"))
