import pytest

from bezout.groebner import strategy, warm_up


@pytest.fixture
def always_f4(monkeypatch):
    """No input counts as small."""
    warm_up()
    monkeypatch.setattr(strategy, "_allowance", lambda ring, least_cost: 0)
