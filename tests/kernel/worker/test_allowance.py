from math import inf

import psutil
import pytest

from bezout.errors import BadValue
from bezout_kernel.worker.allowance import Allowance, available_memory


@pytest.mark.parametrize(
    ("text", "amount"),
    [("500M", 500 * 2**20), (" 1.5 GiB", 3 * 2**29), ("2gb", 2**31), ("100000000", 10**8), ("0", inf)],
)
def test_sizes(text, amount):
    assert Allowance.of({"BEZOUT_MAX_MEMORY": text}) == Allowance(amount, inf)


@pytest.mark.parametrize(
    ("name", "text"), [("MEMORY", "500"), ("MEMORY", "-1G"), ("MEMORY", "half"), ("SECONDS", "nan"), ("SECONDS", "1m")]
)
def test_a_bad_setting_is_named(name, text):
    with pytest.raises(BadValue, match=f"BEZOUT_MAX_{name}.*`{text}`"):
        Allowance.of({f"BEZOUT_MAX_{name}": text})


def test_the_default_is_half_of_what_the_hub_gives():
    assert Allowance.of({"MEM_LIMIT": str(2**28), "BEZOUT_MAX_SECONDS": "2.5"}) == Allowance(2**27, 2.5)


@pytest.mark.parametrize(
    ("groups", "files", "expected"),
    [
        ("0::/hub/user", {"hub/user/memory.max": "max", "hub/memory.max": "123456789\n"}, 123456789),
        ("4:cpu:/a\n3:memory:/docker/abc", {"memory/memory.limit_in_bytes": "234567890"}, 234567890),
        ("0::/", {"memory.max": "max"}, psutil.virtual_memory().total),
    ],
)
def test_a_containers_limit_is_found(tmp_path, groups, files, expected):
    for name, text in ({"proc/self/cgroup": groups} | {f"sys/fs/cgroup/{n}": t for n, t in files.items()}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert available_memory({}, tmp_path) == expected
