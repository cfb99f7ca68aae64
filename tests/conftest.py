import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

from bezout_kernel.protocol.encryption import encrypt_by_default

pytest.register_assert_rewrite("tests.support")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=30, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

encrypt_by_default()


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_setupnodes():
    """F4 is compiled before the workers start, so that no test with a time limit waits for another's compiler."""
    subprocess.run([sys.executable, "-m", "bezout.groebner.compiled"], check=True)
