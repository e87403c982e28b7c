"""Gives a new file the owner, group and permissions of the one that it replaces."""

import contextlib
import os
import stat
import sys
from pathlib import Path
from typing import BinaryIO

if sys.platform == "win32":
    import ctypes

    _OWNER, _GROUP, _ACCESS_LIST = 1, 2, 4
    _LARGEST_DESCRIPTOR = 2**17

    def copy_access(old: Path, new: BinaryIO) -> bool:
        """Always true: where a part is refused, the folder's own rules apply."""
        system, needed = ctypes.WinDLL("advapi32"), ctypes.c_ulong()
        descriptor = ctypes.create_string_buffer(_LARGEST_DESCRIPTOR)
        for part in (_GROUP, _ACCESS_LIST, _OWNER):
            if system.GetFileSecurityW(str(old), part, descriptor, len(descriptor), ctypes.byref(needed)):
                system.SetFileSecurityW(str(new.name), part, descriptor)
        return True

else:
    import pwd

    def _is_outside_group(user: int, group: int) -> bool:
        try:
            account = pwd.getpwuid(user)
        except KeyError:  # an account of another computer
            return False
        return user != 0 and group not in os.getgrouplist(account.pw_name, account.pw_gid)

    def _copy_attributes(old: Path, new: BinaryIO) -> list[str]:
        """Returns their names. Access lists are among them."""
        names: list[str] = []
        if sys.platform == "linux":
            with contextlib.suppress(OSError):
                names = os.listxattr(old)
            for name in names:
                with contextlib.suppress(OSError):
                    os.setxattr(new.fileno(), name, os.getxattr(old, name))
        return names

    def copy_access(old: Path, new: BinaryIO) -> bool:
        """Whether `new` may take the place of `old` without shutting out its group or its owner."""
        try:
            before = old.stat()
        except FileNotFoundError:
            return True
        # One by one: a member may give a file to the group, but only root to another owner.
        for owner, group in ((-1, before.st_gid), (before.st_uid, -1)):
            with contextlib.suppress(OSError):
                os.fchown(new.fileno(), owner, group)
        # Under an access list, belonging to the group may give the former owner nothing.
        has_access_list = "system.posix_acl_access" in _copy_attributes(old, new)
        with contextlib.suppress(OSError):
            os.fchmod(new.fileno(), stat.S_IMODE(before.st_mode))
        after = os.fstat(new.fileno())
        is_owner_shut_out = after.st_uid != before.st_uid and (
            has_access_list or _is_outside_group(before.st_uid, before.st_gid)
        )
        return after.st_gid == before.st_gid and not is_owner_shut_out
