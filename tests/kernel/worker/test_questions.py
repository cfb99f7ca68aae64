"""A program's questions to the user."""

from time import sleep

from bezout_kernel.worker.allowance import Allowance
from bezout_kernel.worker.supervisor import Supervisor

TUTOR = {"ask": "run", "code": 'tutor("eea", 1);', "attended": True}


def test_waiting_for_a_line_is_not_the_cells_time_and_can_be_interrupted():
    supervisor, prompts = Supervisor("singular", Allowance(2**31, 1000)), []

    def read_line(prompt, is_cancelled):
        prompts.append(supervisor._exchange.deadline)
        if len(prompts) == 1:
            sleep(0.2)
            return "5"
        supervisor.interrupt()
        assert is_cancelled()
        return None

    try:
        assert supervisor.ask(TUTOR, read_line=read_line)["ename"] == "Interrupted"
    finally:
        supervisor.stop()
    assert prompts[1] - prompts[0] >= 0.2
