"""Which files a sheet can reach in grading."""

import pytest

from bezout.errors import BadValue, BezoutError
from bezout.languages.files import ForbiddenFile
from bezout_kernel.commands.cli import main
from tests.support.running import axiom, singular
from tests.support.sheets import program

WAYS = {
    "LIB": lambda name: singular(f'LIB "{name}.lib"; answer();'),
    "load": lambda name: singular(f'load("{name}.lib", "with"); answer();'),
    "execute": lambda name: singular(f'execute("LIB \\"{name}.lib\\";"); answer();'),
    ")read": lambda name: axiom(f")read {name}"),
}


def write(path):
    path.parent.mkdir(exist_ok=True)
    path.with_suffix(".lib").write_text("proc answer() { return(42); }")
    path.with_suffix(".input").write_text("42")


@pytest.fixture
def course(tmp_path, monkeypatch):
    for name in ("bob/own", "bob/sub/deep", "bob-2/key", "shared/tools"):
        write(tmp_path / name)
    for suffix in (".lib", ".input"):
        (tmp_path / f"bob/link{suffix}").symlink_to(f"../bob-2/key{suffix}")
        (tmp_path / f"bob/alias{suffix}").symlink_to(f"own{suffix}")
    (tmp_path / "bob/door").symlink_to("../bob-2")
    (tmp_path / "bob/loop").symlink_to("loop")
    monkeypatch.chdir(tmp_path / "bob")
    monkeypatch.setenv("SINGULARPATH", str(tmp_path / "shared"))
    monkeypatch.setenv("BEZOUT_FILES", "folder")
    return tmp_path


@pytest.mark.parametrize("read", WAYS.values(), ids=WAYS)
def test_only_the_folder_and_singularpath_are_within_reach(read, course, monkeypatch):
    for name in ("own", "alias", "sub/deep", "../bob/own", "../shared/tools", course / "bob/own"):
        assert "42" in read(name)
    outside = ["../bob-2/key", course / "bob-2/key", "link", "door/key", "door/../bob-2/key"]
    for name in [*outside, "loop/../link"]:
        with pytest.raises(ForbiddenFile):
            read(name)
    monkeypatch.delenv("BEZOUT_FILES")
    assert all("42" in read(name) for name in outside)


@pytest.mark.parametrize("read", WAYS.values(), ids=WAYS)
@pytest.mark.parametrize("name", ["../bob-2/key", "link", "../bob-2/../bob/absent"])
def test_a_refusal_does_not_tell_what_exists(read, name, course):
    def refusal():
        with pytest.raises(BezoutError) as caught:
            read(name)
        return caught.value.report()

    before = refusal()
    (course / "bob-2").rename(course / "elsewhere")
    assert refusal() == before


def test_a_library_reaches_no_further_than_the_sheet(course):
    (course / "bob/relay.lib").write_text('LIB "../bob-2/key.lib";')
    with pytest.raises(ForbiddenFile):
        singular('LIB "relay.lib";')


def test_a_link_cannot_stand_in_for_a_relative_entry_of_singularpath(course, monkeypatch):
    monkeypatch.setenv("SINGULARPATH", "door:../shared")
    assert "42" in WAYS["LIB"]("tools")
    with pytest.raises(BezoutError, match="neither in this folder"):
        WAYS["LIB"]("key")


def test_nbgrader_confines_whatever_the_setting(course, monkeypatch):
    monkeypatch.setenv("BEZOUT_FILES", "any")
    monkeypatch.setenv("NBGRADER_EXECUTION", "autograde")
    with pytest.raises(ForbiddenFile):
        WAYS["LIB"]("link")


def test_a_misspelt_setting_opens_nothing(course, monkeypatch):
    monkeypatch.setenv("BEZOUT_FILES", "folders")
    with pytest.raises(BadValue, match="BEZOUT_FILES"):
        WAYS["LIB"]("link")


def test_a_script_has_its_own_folder_and_not_the_current_one(course, monkeypatch, capsys):
    monkeypatch.chdir(course)
    (course / "bob/a.sing").write_text('LIB "bob-2/key.lib"; LIB "own.lib"; answer();')
    assert main(["run", "bob/a.sing"]) == 1
    out, err = capsys.readouterr()
    assert (out, "line 1" in err) == ("42\n", True)


def test_matplotlib_does_not_read_a_submissions_settings(course):
    (course / "bob/matplotlibrc").write_text("a line that matplotlib would echo")
    (course / "bob/a.sing").write_text("ring r = 0,(x,y),dp; staircase(ideal(x2,y2));")
    said = program("bezout", "run", "a.sing", "--pictures=.", cwd=course / "bob").stderr
    assert ("Wrote a-1.png" in said, "would echo" in said) == (True, False)
