"""Each of Singular's names either works or is refused by its name."""

import pytest

from bezout.errors import NotSupported
from bezout.languages.singular.reference import reserved_names
from tests.support.oracles import needs, singular_prints
from tests.support.running import singular


@needs("Singular")
def test_the_names_are_singulars():
    theirs = singular_prints("string(reservedNameList());").strip().split(",")
    assert set(theirs) - {"exit", "pause", "quit"} == set(singular("string(reservedNameList());").split(","))


@pytest.mark.parametrize("name", [name for name, works in reserved_names().items() if not works])
def test_a_name_that_is_not_implemented_says_so(name):
    for use in (f"{name};", f"{name}(1);", f"{name} = 1;"):
        with pytest.raises(NotSupported, match=f"`{name}`"):
            singular(f"ring r; {use}")
