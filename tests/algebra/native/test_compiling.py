"""When the kernels are compiled, and where they are kept. The run's one real compilation stands in for the others."""

import os
import subprocess
import sys
from types import SimpleNamespace

import pytest

from bezout.groebner import groebner_basis, warm_up
from bezout.native import cache, library
from bezout.progress import listening
from bezout_kernel.protocol import compiling
from tests.support.ideals import standard_system


@pytest.fixture
def compilations(monkeypatch, tmp_path):
    """A new installation, whose own folder cannot be written to."""
    warm_up()
    code, made = cache.read_cache(), []
    compiler = SimpleNamespace(compile_kernels=lambda: made.append(code) or code)
    monkeypatch.setitem(sys.modules, "bezout.native.compiler", compiler)
    (tmp_path / "installation").touch()  # A file in the way stops even root.
    monkeypatch.setattr(cache, "_PACKAGE", tmp_path / "installation")
    monkeypatch.setattr(library, "_library", None)
    monkeypatch.delenv("BEZOUT_CACHE", raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "home"))
    return made


def start_anew():
    """What loading reports in a new process."""
    library._library = None
    with listening((lines := []).append):
        warm_up()
    return lines


def test_a_read_only_installation_compiles_once_and_says_so(compilations, tmp_path):
    [notice] = start_anew()
    assert notice.startswith("compiling")
    assert not start_anew()
    assert len(compilations) == len(list(tmp_path.glob("home/bezout/*.bin"))) == 1


def test_a_damaged_file_is_replaced(compilations, tmp_path):
    start_anew()
    [file] = tmp_path.glob("home/bezout/*.bin")
    file.write_bytes(file.read_bytes()[:-9])
    assert start_anew()
    assert not start_anew()


def test_without_any_writable_folder_it_still_works(compilations, tmp_path):
    (tmp_path / "home").touch()
    assert "BEZOUT_CACHE" in start_anew()[-1]
    assert len(groebner_basis(*standard_system("cyclic-6", 32003))) == 45


@pytest.mark.parametrize("opened", ["home", "home/bezout", "home/bezout/*.bin"])
def test_code_that_others_could_have_changed_is_not_loaded(opened, compilations, tmp_path):
    start_anew()
    assert cache.read_cache()
    next(tmp_path.glob(opened)).chmod(0o777)
    assert cache.read_cache() is None
    start_anew()
    assert len(compilations) == 2


def test_a_chosen_folder_that_is_open_gives_way_to_the_users_own(compilations, tmp_path, monkeypatch, caplog):
    (shared := tmp_path / "shared").mkdir()
    shared.chmod(0o1777)
    monkeypatch.setenv("BEZOUT_CACHE", str(shared))
    usual = os.umask(0)
    try:
        start_anew()
    finally:
        os.umask(usual)
    assert not start_anew()
    assert not list(shared.iterdir())
    assert caplog.messages == [
        f"Bezout: BEZOUT_CACHE is not used for machine code, because another user can change {shared}."
    ]


def test_one_process_compiles_at_a_time(compilations):
    with cache.compiling(wait=False) as first, cache.compiling(wait=False) as second:
        assert (first, second) == (True, False)


def modules_after(code, **settings):
    script = f"import sys; from tests.support.running import singular; singular({code!r}); print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], env=os.environ | settings, capture_output=True, check=True)
    return set(run.stdout.decode().split())


def test_an_exercise_on_a_fresh_installation_needs_neither_numba_nor_numpy(tmp_path):
    code = "ring r = 0,(x,y,z),lp; std(ideal(x2+y+z-1, x+y2+z-1, x+y+z2-1));"
    assert not {"numba", "numpy", "llvmlite"} & modules_after(code, BEZOUT_CACHE=str(tmp_path))


def test_compiled_code_is_loaded_without_numba():
    warm_up()
    modules = modules_after('LIB "polylib.lib"; ring r = 32003,x(1..7),dp; ideal G = std(cyclic(7));')
    assert "bezout.groebner.routes" in modules
    assert "numba" not in modules


def test_the_kernel_compiles_in_the_background(monkeypatch, tmp_path, capfd):
    """With the code in the cache, its process has nothing to do but to warn of the folder that it passes over."""
    monkeypatch.delenv("BEZOUT_CACHE", raising=False)
    warm_up()
    tmp_path.chmod(0o777)
    monkeypatch.setenv("BEZOUT_CACHE", str(tmp_path))
    monkeypatch.setattr(compiling, "Timer", lambda _, job: SimpleNamespace(start=job))
    compiling.compile_soon()
    assert f"another user can change {tmp_path}" in capfd.readouterr().err


def test_a_large_input_goes_on_with_buchberger_where_numpy_is_missing():
    code = 'LIB "polylib.lib"; ring r = 32003,x(1..5),dp; vdim(std(cyclic(5)));'
    script = (
        "import sys; sys.modules['numpy'] = None; from bezout.groebner import strategy; strategy._LOADING = 0;"
        f"from tests.support.running import singular; print(singular({code!r}))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.split() == [b"70"]
