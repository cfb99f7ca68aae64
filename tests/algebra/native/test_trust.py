"""Which places machine code may be loaded from."""

import grp
import os
import pwd
import sys
from types import SimpleNamespace

import pytest

from bezout.native import trust
from bezout.native.trust import weak_spot


@pytest.fixture
def inner(tmp_path):
    for folder in (tmp_path / "outer", tmp_path / "outer/inner"):
        folder.mkdir(0o755)
    return folder


def test_a_sticky_folder_may_be_above_the_code_but_not_hold_it(inner):
    inner.parent.chmod(0o1777)
    assert weak_spot(inner) is weak_spot(inner / "not/made/yet") is None
    assert weak_spot(inner.parent) == inner.parent
    inner.parent.chmod(0o777)
    assert weak_spot(inner) == inner.parent


def test_a_link_is_as_safe_as_its_own_place_and_the_way_to_its_target(inner, tmp_path):
    (tmp_path / "in").symlink_to("outer/inner")
    (inner / "out").symlink_to(tmp_path)
    (tmp_path / "through").symlink_to(inner / "out")
    links = [tmp_path / "in", inner / "out", tmp_path / "through"]
    assert list(map(weak_spot, links)) == [None] * 3
    inner.parent.chmod(0o777)
    assert list(map(weak_spot, links)) == [inner.parent] * 3
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(OSError, match="loop"):
        weak_spot(tmp_path / "loop")


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a folder away")
def test_the_owner_must_be_this_user_or_root(inner, monkeypatch):
    os.chown(inner, 1234, -1)
    assert weak_spot(inner) == inner
    monkeypatch.setattr(os, "geteuid", lambda: 1234)
    assert weak_spot(inner) is None


@pytest.mark.parametrize(
    ("group", "listed", "by_birth", "attributes", "is_safe"),
    [
        ("ada", [], ["ada"], [], True),
        ("staff", [], [], [], False),
        ("ada", ["bob"], ["ada"], [], False),
        ("ada", [], ["ada", "bob"], [], False),
        ("ada", [], ["ada"], ["system.posix_acl_access"], sys.platform != "linux"),
    ],
)
def test_only_a_private_group_may_write(group, listed, by_birth, attributes, is_safe, inner, monkeypatch):
    inner.chmod(0o775)
    users = [SimpleNamespace(pw_name=name, pw_gid=inner.stat().st_gid) for name in by_birth]
    monkeypatch.setattr(grp, "getgrgid", lambda _: SimpleNamespace(gr_name=group, gr_mem=listed))
    monkeypatch.setattr(pwd, "getpwuid", lambda _: SimpleNamespace(pw_name="ada"))
    monkeypatch.setattr(pwd, "getpwall", lambda: users)
    monkeypatch.setattr(os, "listxattr", lambda _: attributes, raising=False)
    assert weak_spot(inner) == (None if is_safe else inner)


ADA, BOB, SYSTEM, USERS = "S-1-5-21-7-1001", "S-1-5-21-7-1002", "S-1-5-18", "S-1-5-11"
FULL, MODIFY, READ, ADD_FOLDER = 0x1F01FF, 0x1301BF, 0x1200A9, 0x4


@pytest.mark.parametrize(
    ("owner", "entries", "open_above", "open_itself"),
    [
        (ADA, [((0, 3), FULL, ADA), ((0, 3), FULL, SYSTEM), ((0, 3), READ, USERS)], False, False),
        (SYSTEM, [((0, 0), ADD_FOLDER, USERS), ((0, 11), MODIFY, USERS)], False, True),  # The root of a drive.
        (ADA, [((0, 19), MODIFY, USERS)], True, True),  # A folder that was made there.
        (ADA, [((1, 0), FULL, BOB)], False, False),
        (BOB, [], True, True),
        (ADA, None, True, True),
    ],
)
def test_access_lists_as_pywin32_reports_them(owner, entries, open_above, open_itself, tmp_path, monkeypatch):
    rights = None if entries is None else SimpleNamespace(GetAceCount=entries.__len__, GetAce=entries.__getitem__)
    descriptor = SimpleNamespace(GetSecurityDescriptorOwner=lambda: owner, GetSecurityDescriptorDacl=lambda: rights)
    constants = "TOKEN_QUERY TokenUser OWNER_SECURITY_INFORMATION DACL_SECURITY_INFORMATION SE_FILE_OBJECT".split()
    security = SimpleNamespace(
        **dict.fromkeys(constants, 0),
        OpenProcessToken=lambda *_: None,
        GetTokenInformation=lambda *_: (ADA, 0),
        GetNamedSecurityInfo=lambda *_: descriptor,
        ConvertSidToStringSid=str,
    )
    monkeypatch.setitem(sys.modules, "win32security", security)
    monkeypatch.setitem(sys.modules, "win32api", SimpleNamespace(GetCurrentProcess=int, error=OSError))
    assert [trust._is_open_on_windows(tmp_path, may_add) for may_add in (True, False)] == [open_above, open_itself]
