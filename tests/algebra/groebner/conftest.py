import pytest

from bezout.groebner import bases, warm_up


@pytest.fixture
def always_f4(monkeypatch):
    """No input counts as small."""
    warm_up()
    monkeypatch.setattr(bases, "_TINY", 0)
    monkeypatch.setattr(bases, "_SMALL", 0)
