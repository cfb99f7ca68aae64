"""Bezout prints what Singular 4.3.1 prints for these scripts, to the character."""

from pathlib import Path
from random import Random

import pytest

from tests.support.oracles import needs, singular_prints
from tests.support.running import Notebook

SCRIPTS = sorted((Path(__file__).parent / "scripts").glob("*.sing"))
each_script = pytest.mark.parametrize("script", SCRIPTS, ids=lambda path: path.stem)


@each_script
def test_script_prints_its_saved_output(script):
    assert Notebook().run(script.read_text(), script.name).text == script.with_suffix(".out").read_text()


@needs("Singular")
@each_script
def test_saved_output_is_singulars(script):
    assert singular_prints(script.read_text()) == script.with_suffix(".out").read_text()


def weights(rng, count):
    return ",".join(str(rng.randint(1, 4)) for _ in range(count))


def ordering(rng):
    return rng.choice(
        [
            *("lp", "rp", "dp", "Dp", "(dp(1),dp(2))", "(Dp(2),lp(1))", "(lp(1),rp(2))", "M(1,2,1,0,0,-1,-1,0,0)"),
            *(f"wp({weights(rng, 3)})", f"Wp({weights(rng, 3)})", f"(a({weights(rng, 2)}),dp)"),
            f"(dp(1),wp({weights(rng, 2)}))",
        ]
    )


def polynomial(rng, letters="xyz", terms=3):
    def term():
        return f"{rng.choice('+-')}{rng.randint(1, 9)}" + "".join(f"{v}{rng.choice([0, 0, 1, 1, 2])}" for v in letters)

    return "poly(0" + "".join(term() for _ in range(rng.randint(1, terms))) + ")"


def generated_script(rng):
    f, g, h = (polynomial(rng) for _ in range(3))
    u, v = (f"{polynomial(rng, 'y')}*{polynomial(rng, 'y')}+y{rng.randint(5, 7)}" for _ in range(2))
    a, b = rng.randint(-99, 99), rng.choice([-1, 1]) * rng.randint(1, 30)
    return f"""
        {a} div ({b}), {a} mod ({b}), bigint({a}) div ({b}), bigint({a}) mod ({b}); extgcd({a}, {b});
        ring r = {rng.choice([0, 0, 2, 3, 7, 32003, 536870909])},(x,y,z),{ordering(rng)}; r; option();
        option(redSB); option(redTail);
        poly f = {f}; poly g = {g}; poly h = {h};
        f*g - h^2; lead(f*g); leadexp(f); deg(f*g), ord(f*g); f < g; diff(f*h, y); subst(f*g, x, h); jet(f*g, 3);
        gcd(f*h, g*h); resultant(f+x, g+x2, x); if (h != 0) {{ (f*h)/h; }}
        poly u = {u}; poly v = {v}; u / v; u % v; extgcd(u, v);
        ideal I = f, g, h; I*I; I^2; I + ideal(2*g, x);
        ideal G = std(I); G; dim(G), vdim(G); kbase(G); kbase(G, 2); reduce(x3y2+z4+xy, G);
        matrix m[3][3] = f, g, h, 1, x, f, y, h, g; det(m); print(m*m);
    """


@needs("Singular")
@pytest.mark.parametrize("seed", range(60))
def test_generated_script(seed):
    script = generated_script(Random(seed))
    assert Notebook().run(script).text == singular_prints(script)
