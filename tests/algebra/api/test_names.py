"""What is public. A name can be added here, but never taken away."""

import inspect
import subprocess
import sys

from bezout import api

SPAN = """colength degree dimension eliminate ext generators hilbert_series intersection leading_terms lift matrix
minimal_generators quotient reduce resolution ring saturation standard_monomials syzygies tor """

PROMISED = {
    **dict.fromkeys("BezoutError WrongAnswer EeaRow Points Solution Verdict".split(), ""),
    **dict.fromkeys("CC GF QQ QQbar RR ZZ Zmod eea groebner intersect_curves practice".split(), ""),
    "BettiTable": "numbers regularity",
    "Component": "count index primary prime",
    "EeaTable": "gcd s t",
    "GroebnerBasis": "contains count domain exprs fglm gens index is_zero_dimensional order polys reduce",
    "HilbertSeries": "denominator numerator polynomial",
    "Ideal": SPAN
    + """equidimensional_parts genus milnor_number minimal_primes primary_decomposition radical singular_locus solve
    tjurina_number triangular_sets""",
    "Intersection": "at_infinity component points ring special total",
    "Matrix": """adjugate characteristic_polynomial columns determinant echelon_form inverse kernel minors rank ring
    rows shape solve trace transpose""",
    "Module": SPAN + "annihilator rank",
    "Ordering": "after block is_global matrix position_first size weighted",
    "Polynomial": """degree derivative factor gcd leading_coefficient leading_monomial leading_term resultant ring
    square_free substitute terms""",
    "Problem": "check parts ring",
    "Resolution": "betti is_complete maps ranks ring",
    "Ring": """characteristic coefficients extension gaussian image ordering parameters relations variables
    with_parameters""",
    "Working": "parts",
    "steps": """berlekamp buchberger chinese_remainder common_points distinct_degree division eea euclid hensel hermite
    intersection inverse is_fibonacci long_division multiplicity operation_tables parametrise partial_fractions
    plot_curves puiseux_branches reconstruction remainder_sequence s_polynomial sieve singular_points square_free
    staircase sturm sylvester trial_division""",
    "check": """basis bezout buchberger colon combination decomposition division eea elimination equal factors gcd
    hilbert ideal intersection inverse minimal_polynomial multiplicities points pseudo_remainder quotient radical
    remainders resultant s_polynomial syzygies hermite isolation lifting partial_fractions square_free triangular""",
}


def members(value):
    if inspect.ismodule(value):
        return dir(value)
    is_listed = inspect.isclass(value) and not issubclass(value, Exception)
    return [name for name in dir(value) if name[0] != "_"] if is_listed else []


def test_the_api_is_what_was_promised():
    public = {name: members(getattr(api, name)) for name in api.__all__}
    assert public == {name: sorted(names.split()) for name, names in PROMISED.items()}


def test_it_is_light_and_needs_no_sympy():
    program = """import sys, bezout
assert 'flint' not in sys.modules
from bezout.api import Ring, groebner
x, y = Ring('x, y').variables
repr(groebner([x*y - 1, x - y]))
print(*sys.modules)"""
    modules = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert not {"numpy", "numba", "IPython", "matplotlib", "sympy", "bezout.languages.singular"} & set(modules)
