"""Whatever ends a statement, it costs that statement and nothing else. Each test drives a real kernel."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from time import sleep

import psutil
import pytest

from bezout.native import load
from tests.support.kernels import PATIENCE, kernel


@dataclass
class Dialect:
    """`setup` defines things of every kind, and `checks` are cells about them with their right results."""

    name: str
    setup: str
    checks: dict[str, str]
    define: str
    endless: str
    in_flint: str
    in_f4: str
    in_rendering: str
    greedy: str


# A product of two Mersenne primes, which FLINT would need years to find.
HARD = "(2^521-1)*(2^607-1)"

LETTERS = [f"u{i}" for i in range(10)]
CYCLIC = ", ".join("+".join("*".join((2 * LETTERS)[i : i + k]) for i in range(10)) for k in range(1, 10))

SINGULAR = Dialect(
    "bezout-singular",
    setup="""LIB "primdec.lib"; option(redSB); proc twice(int n) { return(2*n); }
        proc hard() { ring big = 32003,x(1..11),dp; std(cyclic(11)); }
        ring s = 7,(a,b),ds; poly g = 8a+b2; ring r = 0,(x,y),dp; def same = r; short = 0;
        poly f = (x+y/2)^2; ideal I = std(ideal(x2,xy)); list L = f, list(I, "text"); L[3] = s;""",
    checks={
        "f": "x^2+x*y+1/4*y^2",
        "twice(21)": "42",
        "radical(L[2][1])[1]": "x",
        'attrib(I, "isSB") + (find(option(), "redSB") > 0)': "2",
        "def t = L[3]; setring t; poly h = g; setring s; poly k = h; setring same; imap(s, k) == 0": "1",
    },
    define="int n = {0}; n;",
    endless="while (1) { int j = twice(1); }",
    in_flint=f"primefactors({HARD.replace('2^', 'bigint(2)^')});",
    in_f4="hard();",
    in_rendering="bigint(3)^(10^7), bigint(5)^(10^7), bigint(7)^(10^7);",
    greedy="if (1) { list M; bigint big = bigint(2)^(10^8); while (1) { M[size(M)+1] = big + 1; } }",
)

AXIOM = Dialect(
    "bezout-axiom",
    setup="""twice(k) == 2*k
square(a) ==> a*a
d : PF 7
f := (x + y/2)^2
l := [[1, 2], [3]]; same := l.1
same.2 := 9
adder := (k : INT) : (INT -> INT) +-> ((m : INT) : INT +-> m + k)
plus5 := adder 5
)set message type off""",
    checks={
        "4*f - (2*x + y)^2": "0",
        "square(twice 3)": "36",
        "d := 10": "3",
        "l.1.2": "9",
        "same.1 := n; l.1.1 - n": "0",
        "plus5 2": "7",
    },
    define="n := {0}",
    endless="repeat j := twice 1",
    in_flint=f"factor({HARD})",
    in_f4=f"groebner([{CYCLIC}] :: List HDMP([{', '.join(LETTERS)}], PF 32003))",
    in_rendering="[3^(10^7), 5^(10^7), 7^(10^7)]",
    greedy="[2^(10^8) + i for i in 1..1000]",
)

each_language = pytest.mark.parametrize("dialect", [SINGULAR, AXIOM], ids=lambda dialect: dialect.name, scope="module")


@contextmanager
def set_up(dialect, **settings):
    with kernel(dialect.name, env=os.environ | settings) as running:
        assert "error" not in dict(running.run(dialect.setup))
        yield running


@pytest.fixture(scope="module")
def notebook(dialect):
    with set_up(dialect) as running:
        yield running


def wait_until(condition):
    for _ in range(PATIENCE * 50):
        if condition():
            return
        sleep(0.02)
    pytest.fail("it did not happen")


def once_busy(running, action, seconds):
    """A hook that acts when the statement after the cell's first output has computed for a while."""

    def hook(kind, content):
        if kind in ("display_data", "stream") and not done:
            done.append(worker := running.worker())
            start = worker.cpu_times().user
            wait_until(lambda: worker.cpu_times().user > start + seconds)
            action(worker)

    done = []
    return hook


def assert_only_the_statement_is_lost(running, dialect, statement, action, name, words, seconds=0.1):
    number = str(len(statement) + len(name) + len(words))
    cell = dialect.define.format(number) + "\n" + statement
    kind, error = running.run(cell, once_busy(running, action, seconds) if action else lambda *_: None)[-1]
    assert (kind, error["ename"]) == ("error", name)
    assert error["evalue"].startswith(f"line {cell.count(chr(10)) + 1}:")
    assert words in error["evalue"]
    assert running.text("n") == number
    assert {code: running.run(code)[-1][1]["data"]["text/plain"] for code in dialect.checks} == dialect.checks


@each_language
def test_an_endless_loop_stops_without_a_new_worker(notebook, dialect):
    worker = notebook.worker()
    stop = notebook.manager.interrupt_kernel
    assert_only_the_statement_is_lost(notebook, dialect, dialect.endless, lambda _: stop(), "Interrupted", "stopped")
    assert notebook.worker() == worker


@each_language
def test_one_long_call_into_flint_stops(notebook, dialect):
    worker = notebook.worker()
    stop = notebook.manager.interrupt_kernel
    assert_only_the_statement_is_lost(notebook, dialect, dialect.in_flint, lambda _: stop(), "Interrupted", "stopped")
    assert notebook.worker() != worker


@each_language
@pytest.mark.parametrize("work", ["in_f4", "in_rendering"])
def test_f4_and_rendering_stop(notebook, dialect, work):
    load()  # It is compiled before the worker needs it.
    stop, statement = notebook.manager.interrupt_kernel, getattr(dialect, work)
    assert_only_the_statement_is_lost(notebook, dialect, statement, lambda _: stop(), "Interrupted", "stopped", 0.8)


@each_language
def test_a_killed_worker_is_replaced(notebook, dialect):
    assert_only_the_statement_is_lost(notebook, dialect, dialect.endless, psutil.Process.kill, "WorkerLost", "killed")


@each_language
@pytest.mark.skipif(sys.platform == "win32", reason="an abort cannot be sent from outside")
def test_an_abort_is_survived(notebook, dialect):
    def abort(worker):
        worker.send_signal(signal.SIGABRT)

    assert_only_the_statement_is_lost(notebook, dialect, dialect.in_flint, abort, "WorkerLost", "aborted")


@each_language
def test_the_memory_ceiling_holds(dialect):
    with set_up(dialect, BEZOUT_MAX_MEMORY="300M") as running:
        assert_only_the_statement_is_lost(running, dialect, dialect.greedy, None, "OutOfMemory", "300 MB")


@each_language
def test_a_worker_killed_between_cells_costs_nothing(notebook, dialect):
    notebook.run(dialect.define.format(77))
    notebook.worker().kill()
    assert notebook.text("n") == "77"


@each_language
def test_the_time_limit_ends_a_loop_and_a_call_into_flint(dialect):
    with set_up(dialect, BEZOUT_MAX_SECONDS="1.5") as running:
        for statement in (dialect.endless, dialect.in_flint):
            assert_only_the_statement_is_lost(running, dialect, statement, None, "OutOfTime", "1.5 s")


def test_an_interrupted_loop_keeps_what_it_has_reached_and_the_other_language_is_kept_too():
    with kernel() as running:
        running.run("%%axiom\nl := [4, 5]")
        running.run(
            "int i; i; while (1) { i++; }", once_busy(running, lambda _: running.manager.interrupt_kernel(), 0.1)
        )
        running.worker().kill()
        assert running.text("i > 1000") == "1"
        assert running.text("%%axiom\nl.2").split()[0] == "5"


def test_an_interrupted_stream_keeps_its_members_and_goes_on_in_a_new_worker():
    with kernel() as running:
        running.run("%%axiom\ns := [i^2 for i in 1..]; few := select(n +-> n < 150, s);")
        interrupt = once_busy(running, lambda _: running.manager.interrupt_kernel(), 0.2)
        assert running.run("%%axiom\noutput 0; few.13", interrupt)[-1][1]["ename"] == "Interrupted"
        running.worker().kill()
        assert running.text("%%axiom\n[few.12, s.(numberOfComputedEntries s + 1) > 10^4]").startswith("[144, true]")


def test_a_full_state_takes_no_more_and_can_be_cleared():
    with kernel(env=os.environ | {"BEZOUT_MAX_MEMORY": "140M"}) as running:
        running.run("1;")  # SymPy has then taken its share.
        outputs = [running.run(f"bigint b{i} = bigint(2)^(4*10^7) + {i};") for i in range(9)]
        kept = outputs.count([])
        assert 0 < kept < 7  # Each takes 5 MB in the worker and 5 MB in the kernel.
        assert {output[0][1]["ename"] for output in outputs if output} == {"OutOfMemory"}
        assert running.text("b0 mod 1024") == "0"
        assert running.run(" ".join(f"kill b{i};" for i in range(9) if not outputs[i])) == []
        assert running.text("bigint c = bigint(2)^(4*10^7) + 3; c mod 1024") == "3"


def is_gone(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_no_process_outlives_a_kernel_that_is_killed_outright(tmp_path):
    with kernel(env=os.environ | {"BEZOUT_CACHE": str(tmp_path)}) as running:
        running.text("1")
        worker, process = running.worker(), psutil.Process(running.manager.provisioner.pid)
        start = worker.cpu_times().user
        running.client.execute(SINGULAR.in_flint)
        wait_until(lambda: worker.cpu_times().user > start + 0.3)
        wait_until(lambda: (compiler := running.child("bezout_kernel.protocol.compiling")) and compiler.children())
        family = process.children(recursive=True)
        process.kill()
        wait_until(lambda: all(map(is_gone, family)))
        assert not list(tmp_path.glob("*.bin"))  # The compiler was ended, and did not just finish.


@pytest.mark.parametrize("ending", ["os._exit(0)", "family.kill(); input()"])
def test_what_a_worker_starts_ends_with_it(ending):
    idle = "import time; time.sleep(300)"
    worker = f"""import subprocess, sys; from bezout_kernel.worker.lifeline import hold_lifeline; hold_lifeline()
print(subprocess.Popen([sys.executable, "-c", {idle!r}]).pid, flush=True); {idle}"""
    head = f"""import os, sys; from bezout_kernel.worker.lifeline import Family
family = Family([sys.executable, "-c", {worker!r}])
print(int(family.process.stdout.readline()), flush=True); input(); {ending}"""
    with subprocess.Popen([sys.executable, "-c", head], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        grandchild = psutil.Process(int(process.stdout.readline()))
        process.stdin.write(b"\n")
        process.stdin.flush()
        wait_until(lambda: is_gone(grandchild))
        process.kill()


def test_a_bad_setting_is_reported_in_the_cell():
    with kernel(env=os.environ | {"BEZOUT_MAX_MEMORY": "plenty"}) as running:
        [(_, error)] = running.run("1;")
        assert "BEZOUT_MAX_MEMORY" in error["evalue"]
        assert "`plenty`" in error["evalue"]
        assert running.client.inspect("std", reply=True)["content"]["found"]
