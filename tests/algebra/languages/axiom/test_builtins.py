import re

import pytest

from bezout.languages.axiom.runtime.dispatch import BUILTINS
from bezout_kernel.render import mime_bundle
from tests.support.running import Notebook, axiom


@pytest.mark.parametrize("name", BUILTINS)
def test_each_builtin_has_a_description_and_an_example_that_runs(name):
    entry = BUILTINS[name]
    assert not name[0].isalpha() or any(overload.function.__doc__ for overload in entry.overloads)
    assert re.search(re.escape(name), entry.example)
    assert all(overload.patterns for overload in entry.overloads)
    for value in Notebook("axiom").run(entry.example).values:
        assert mime_bundle(value)["text/plain"]


@pytest.mark.parametrize("field", ["PF 7", "FF(2, 2)", "Float"])
def test_an_equation_is_tested_in_any_ring(field):
    assert axiom(f"a : {field} := 3; [test(a*x = x*a), test(a = a + 1)]").startswith("[true, false]")
