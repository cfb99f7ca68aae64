"""The determinant of a resultant matrix is a multiple of the resultant."""

import pytest

from tests.support.running import singular


@pytest.mark.parametrize("field", [0, 101])
@pytest.mark.parametrize("equations", ["x2+y2-10, x2+xy+2y2-16", "xy-2, x3+y-3", "x-1, y2-x-1"])
def test_the_sparse_determinant_is_the_product_over_the_roots(field, equations):
    code = f"""ring r = ({field},s,t,u),(x,y),dp; poly d = det(mpresmat(ideal(s+tx+uy, {equations}), 0));
    ring w = {field},(x,y,s,t,u),dp; poly d = imap(r, d);
    simplify(d, 1) == simplify(eliminate(ideal(s+tx+uy, {equations}), xy)[1], 1);"""
    assert singular(code) == "1"


def test_macaulays_determinant_vanishes_at_a_common_root():
    code = "ring r = 0,(x,y,z),dp; det(mpresmat(ideal(x2+y2-{}z2, y2-xz, z3-x2y+z2x-xyz), 1)) == 0;"
    assert [singular(code.format(c)) for c in (2, 3)] == ["1", "0"]
