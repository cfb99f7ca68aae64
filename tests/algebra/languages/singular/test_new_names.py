"""A name that a script uses for its own ends keeps its meaning when a built-in of that name is added."""

import pytest

from tests.support.running import singular


@pytest.mark.parametrize("name", ["variant", "practice", "datetime", "Float", "bigintvec"])
def test_an_indexed_name_takes_over(name):
    assert singular(f"int {name}(1..2); {name}(1) = 4; {name}(1) + {name}(2);") == "4"
    assert singular(f"ring r = 0,{name}(1..2),dp; size(ideal({name}(1..2)));") == "2"


@pytest.mark.parametrize("name", ["bigintvec", "reference", "shared", "task"])
def test_a_newstruct_takes_over(name):
    assert singular(f'newstruct("{name}", "int a"); {name} v; v.a = 2; {name} w = v; w.a;') == "2"


def test_a_name_that_singular_lacks_is_declared_if_it_is_not_defined():
    assert singular("if (!defined(variant)) { int variant = 2; } variant, defined(checkGcd);") == "2 1"
