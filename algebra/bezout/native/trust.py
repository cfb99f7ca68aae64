"""Whether another ordinary user could change a file, or put another in its place.

The administrator is trusted, who can change Python itself. So a shared installation that root owns is safe.
"""

from __future__ import annotations

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

_ADMINISTRATORS = {
    "S-1-5-18",  # The system.
    "S-1-5-32-544",  # The group of administrators.
    "S-1-5-80-956008885-3418522649-1831038044-1853292631-2271478464",  # The installer of Windows.
}
_THE_OWNER = {"S-1-3-0", "S-1-3-4"}
_DENIES = {1, 6, 10, 12}
"""The types of entry in an access list that take rights away."""

_ONLY_INHERITED = 0x08
_REPLACE = 0x40 | 0x10000 | 0x40000 | 0x80000 | 0x10000000
"""The rights to delete what a folder holds, to delete, to change the rights, to take over, and to do everything."""

_WRITE = 0x02 | 0x04 | 0x40000000
"""The rights to write or add a file, to append or add a folder, and to write in general."""


def weak_spot(path: Path) -> Path | None:
    """The first file, folder or link on the way to the path that another user could change, if there is one.

    Others may be free to add their own entries to a folder above it, as with /tmp, but not to the path itself.
    What does not exist yet is passed over, so ask again after making it.
    """
    is_open = _is_open_on_windows if sys.platform == "win32" else _is_open_on_posix
    with suppress(FileNotFoundError):
        for step in _way_to(path.absolute()):
            if is_open(step, may_add=True):
                return step
        if is_open(path.resolve(), may_add=False):
            return path
    return None


def _way_to(path: Path) -> Iterator[Path]:
    """Each entry that the system passes to reach the path, with those on the way to the target of each link."""
    for step in (*reversed(path.parents), path):
        yield step
        try:
            target = os.readlink(step)
        except (OSError, ValueError):
            continue
        with suppress(FileNotFoundError):
            step.stat()  # This raises at a loop of links.
        yield from _way_to(step.parent / target)


def _is_open_on_posix(path: Path, may_add: bool) -> bool:
    status = path.lstat()
    # In a container without privileges, root's files have another owner: that of the root folder.
    if status.st_uid not in (0, os.geteuid(), os.stat("/").st_uid):
        return True
    if stat.S_ISLNK(status.st_mode) or (may_add and stat.S_ISDIR(status.st_mode) and status.st_mode & stat.S_ISVTX):
        return False
    if status.st_mode & stat.S_IWGRP and (_has_access_list(path) or not _is_private(status.st_gid)):
        return True
    return bool(status.st_mode & stat.S_IWOTH)


def _has_access_list(path: Path) -> bool:
    """On Linux the group's bits of such a file are the most that the list gives to anyone."""
    with suppress(OSError):
        return sys.platform == "linux" and "system.posix_acl_access" in os.listxattr(path)
    return False


def _is_private(group_id: int) -> bool:
    """Whether the group is this user's alone. A directory service may list nobody, so the names must agree too."""
    import grp
    import pwd

    try:
        group, user = grp.getgrgid(group_id), pwd.getpwuid(os.geteuid()).pw_name
    except KeyError:
        return False
    members = {*group.gr_mem, *(other.pw_name for other in pwd.getpwall() if other.pw_gid == group_id)}
    return group.gr_name in (user, "root") and members <= {user, "root"}


def _is_open_on_windows(path: Path, may_add: bool) -> bool:
    """An entry that denies a right is not counted, which errs on the safe side."""
    import win32api
    import win32security as security

    path.lstat()  # This raises Python's own error for what does not exist.
    try:
        token = security.OpenProcessToken(win32api.GetCurrentProcess(), security.TOKEN_QUERY)
        user, _ = security.GetTokenInformation(token, security.TokenUser)
        wanted = security.OWNER_SECURITY_INFORMATION | security.DACL_SECURITY_INFORMATION
        descriptor = security.GetNamedSecurityInfo(str(path), security.SE_FILE_OBJECT, wanted)
        owner, rights = descriptor.GetSecurityDescriptorOwner(), descriptor.GetSecurityDescriptorDacl()
        if owner is None or rights is None:  # Without a list, everyone may do everything.
            return True
        entries = [rights.GetAce(i) for i in range(rights.GetAceCount())]
    except (win32api.error, NotImplementedError):
        return True
    dangerous = _REPLACE if may_add else _REPLACE | _WRITE
    writers = [
        holder
        for (kind, flags), mask, *_, holder in entries
        if kind not in _DENIES and not flags & _ONLY_INHERITED and mask & dangerous
    ]
    trusted = {security.ConvertSidToStringSid(user), *_ADMINISTRATORS, *_THE_OWNER}
    return not trusted.issuperset(map(security.ConvertSidToStringSid, [owner, *writers]))
