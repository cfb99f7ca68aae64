"""normal.lib."""

import pytest

from bezout.errors import NotSupported
from tests.support.oracles import needs, singular_prints
from tests.support.running import singular

START = 'LIB "normal.lib"; printlevel = -1;'


@pytest.mark.parametrize(("a", "b"), [(1, 2), (2, 3), (2, 7), (3, 5), (4, 5)])
@pytest.mark.parametrize("ring", ["0,(x,y),dp", "2,(x,y),lp", "0,(x,y),ds"])
def test_delta_counts_the_gaps_of_the_semigroup(ring, a, b):
    """Sylvester's count."""
    script = f'{START} ring r = {ring}; normal(y^{a} - x^{b}, "withDelta")[3][2];'
    assert singular(script) == str((a - 1) * (b - 1) // 2)


@pytest.mark.parametrize("curve", ["y2-x2-x3", "y3-x4", "(x2+y2)^2+3x2y-y3"])
def test_a_normal_curve_is_smooth_and_lies_over_the_given_one(curve):
    script = f"""{START} ring r = 0,(x,y),dp; ideal I = {curve}; list l = normal(I); def s = l[1][1]; setring s;
        dim(std(norid)), dim_slocus(norid); map phi = r, normap; setring r; idealsEqual(preimage(s, phi, norid), I);"""
    assert singular(script).split() == ["1", "-1", "1"]


@needs("Singular")
@pytest.mark.parametrize(
    "generators", ["x2-y2z", "xz, yz", "xy-z2", "y2-xz, x3-yz, z2-x2y", "z, x*(y2-x3)", "z, (x2+y2)^3-4x2y2", "0"]
)
def test_components_and_delta_agree_with_singular(generators):
    script = f"""{START} ring r = 0,(x,y,z),dp; list l = normal(ideal({generators}), "prim", "withDelta");
        size(l[1]), size(l[2]), l[3][2];"""
    assert singular(script) == singular_prints(script).splitlines()[-1]


@pytest.mark.parametrize("key", ["inputJ", "inputC"])
def test_a_given_place_alone_is_normalized(key):
    """The curve has the singularities A4 at the origin and A1 at (1, 0), with the delta invariants 2 and 1."""
    deltas = (f'normal(y2-x5*(x-1)^2, list("{key}", ideal({x}, y)), "wd")[3][2];' for x in ("x", "x-1", "x-2", "x2-x"))
    assert singular(f"{START} ring r = 0,(x,y),dp; {''.join(deltas)}").split() == ["2", "1", "0", "3"]


def test_the_methods_give_one_normalization():
    script = f"""{START} ring r = 0,(x,y),dp; normal(xy, "noDeco", "wd")[3][2]; list l = locNormal(y2-x5);
        vdim(std(ideal(y2-x5, l[2]))) - vdim(std(l[1] + (y2-x5))); timeNormal(y2-x3, "normalC");"""
    assert singular(script).split()[:4] == ["1", "2", "Time", "normalC():"]


def test_an_option_that_is_not_supported_is_named():
    with pytest.raises(NotSupported, match="quickly"):
        singular(f'{START} ring r = 0,(x,y),dp; normal(xy, "quickly");')
