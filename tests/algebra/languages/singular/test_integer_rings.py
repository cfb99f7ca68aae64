"""Ideals and modules over Z and Z/n, where the algorithms for fields would give wrong answers."""

from random import Random

import pytest

from bezout.errors import NotSupported
from tests.support.oracles import needs, singular_prints
from tests.support.running import Notebook, singular

COEFFICIENTS = ["integer", "integer", "(integer,12)", "(integer,2,3)"]
INSIDE = "proc inside(module a, module b) { return(size(reduce(a, std(b))) == 0); }"


def polynomials(rng, count):
    def term():
        return f"{rng.choice('+-')}{rng.randint(1, 6)}x{rng.randint(0, 1)}y{rng.randint(0, 1)}"

    return ", ".join(f"poly(0{term()}{term()})" for _ in range(count))


def generated(seed):
    rng = Random(seed)
    return f"""ring r = {COEFFICIENTS[seed % 4]},(x,y),{rng.choice(["dp", "lp", "(c,dp)"])}; {INSIDE}
        ideal I = {polynomials(rng, 2)}; ideal J = {polynomials(rng, 2)};
        module M = {", ".join(f"[{polynomials(rng, 2)}]" for _ in range(3))};"""


@needs("Singular")
@pytest.mark.parametrize("seed", range(12))
def test_operations_give_singulars_ideals_and_modules(seed):
    start = generated(seed)
    results = ["std(M)", "syz(I)", "intersect(I, J)", "quotient(I, J)", "eliminate(I, x)"]
    theirs = singular_prints(start + "".join(f"string({result});" for result in results)).split()
    for result, text in zip(results, theirs, strict=True):
        assert singular(f"{start} module A = {result}; module B = {text}; inside(A, B), inside(B, A);") == "1 1"


@pytest.mark.parametrize("seed", range(12))
def test_laws(seed):
    laws = """
        size(module(matrix(M) * matrix(syz(M)))) == 0;
        inside(I + J, interred(I + J)) and inside(interred(I + J), I + J);
        ideal K = I[1]*J[1], I[2]*J[2]; matrix(I) * lift(I, K) == matrix(K);
        matrix T; ideal G = liftstd(I, T); matrix(I) * T == matrix(G);
        list d = division(J, I); matrix(J) == matrix(I) * d[1] + matrix(d[2]);
        resolution R = nres(I, 2); inside(syz(R[1]), R[2]);
        qring q = std(I); size(std(imap(r, K))) == 0;
    """
    assert singular(generated(seed) + laws).split() == ["1"] * 7


@pytest.mark.parametrize(
    ("coefficients", "generators", "dimension"),
    [
        ("integer", "0", 3),
        ("integer", "1", -1),
        ("integer", "6", 2),
        ("integer", "x, y", 1),
        ("integer", "2x-1, y", 1),
        ("integer", "2x, 2y", 2),
        ("integer", "2x, 3y", 1),
        ("integer", "4, 2x, y", 1),
        ("integer", "3, x, y2+1", 0),
        ("(integer,12)", "0", 2),
        ("(integer,12)", "5", -1),
        ("(integer,12)", "2x, 3y", 1),
        ("(integer,8)", "2x-1", -1),
    ],
)
def test_krull_dimension(coefficients, generators, dimension):
    assert singular(f"ring r = {coefficients},(x,y),dp; dim(std(ideal({generators})));") == str(dimension)


def test_ext_and_tor_of_cyclic_groups():
    """Both are Z/gcd(4, 6)."""
    script = 'LIB "homolog.lib"; printlevel = -1; ring r = integer,x,dp; module M = [4]; module N = [6];'
    assert singular(script + "string(Ext(1, M, N)); string(Tor(1, M, N));") == "2*gen(1)\n2*gen(1)"


def test_a_map_is_finite_only_with_monic_equations():
    script = 'LIB "algebra.lib"; ring r = integer,x,dp; map f = r, 2x; map g = r, x2+2x;'
    assert singular(script + "mapIsFinite(f, r), mapIsFinite(g, r), is_surjective(f);") == "0 1 0"


def test_units_with_nilpotent_coefficients():
    script = 'LIB "linalg.lib"; ring r = (integer,8),x,dp; matrix m[1][1] = 3+2x; string(inverse(m) * m);'
    assert singular(script + "string(ideal(3+2x) + x); string(ideal(2+x) + x);") == "1\n1\nx+2,x"


def test_terms_need_not_be_a_basis():
    assert "no standard basis" in Notebook().run("ring r = integer,x,dp; reduce(x, ideal(2x, 3x));").warnings[0]


@pytest.mark.parametrize(
    "statement",
    [
        *(f"{name}(std(I));" for name in ["vdim", "kbase", "hilb", "mult", "minbase", "facstd", "radical", "minAss"]),
        *("betti(res(I, 0));", "minres(nres(I, 0));", "ring s = integer,x,ds; std(2x+x2);"),
    ],
)
def test_what_needs_a_field_is_refused(statement):
    with pytest.raises(NotSupported, match="not a field"):
        singular(f'LIB "primdec.lib"; ring r = integer,(x,y),dp; ideal I = 2x, x2, y2; {statement}')
