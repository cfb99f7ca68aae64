"""The crew of threads that F4 shares its rows among."""

from functools import partial
from threading import Event

import pytest

from bezout.groebner.threads import Crew, stop_if_unwanted


@pytest.mark.parametrize("size", [1, 2, 5])
def test_results_come_in_the_order_of_the_tasks(size):
    with Crew(size) as crew:
        assert list(crew.in_order(partial(pow, k, 2) for k in range(50))) == [k * k for k in range(50)]


def test_a_task_that_nobody_waits_for_has_stopped_when_the_crew_ends():
    started, stopped = Event(), Event()

    def endless():
        started.set()
        try:
            while not stopped.wait(0.001):
                stop_if_unwanted()
        finally:
            stopped.set()

    with Crew(2) as crew:
        assert next(crew.in_order(iter([started.wait, endless])))
    assert stopped.is_set()
