"""The Linux system libraries that Qt's wheels need and do not carry."""

import ctypes
import os
import shlex
import shutil
import subprocess
import sys

DEBIAN_PACKAGES = {
    "libdbus-1.so.3": "libdbus-1-3",
    "libEGL.so.1": "libegl1",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libX11.so.6": "libx11-6",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb.so.1": "libxcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libzstd.so.1": "libzstd1",
}


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_libraries() -> list[str]:
    return [library for library in DEBIAN_PACKAGES if not _loads(library)] if sys.platform == "linux" else []


def install_commands(libraries: list[str]) -> list[list[str]]:
    """What root must run on this distribution; nothing if it is of an unknown family."""
    if shutil.which("dpkg") and shutil.which("apt-get"):
        packages = dict.fromkeys(DEBIAN_PACKAGES[library] for library in libraries)
        return [["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", *packages]]
    # The RPM families find a package by the library in it.
    for manager in filter(shutil.which, ("dnf", "zypper", "apt-get")):
        return [[manager, "install", "-y", *(f"{library}()(64bit)" for library in libraries)]]
    return []


def _way_to_root() -> list[str] | None:
    """The words that make a command run as root without asking anything, or None."""
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None


def provide() -> bool:
    """Install what is missing where that is allowed, or else say how. True when nothing is missing."""
    if not (libraries := missing_libraries()):
        return True
    if (as_root := _way_to_root()) is not None:
        for command in install_commands(libraries):
            print(f"Qt needs system libraries: {shlex.join(as_root + command)}", file=sys.stderr, flush=True)
            subprocess.call(as_root + command, stdin=subprocess.DEVNULL, stdout=sys.stderr)
        if not (libraries := missing_libraries()):
            return True
    advice = "\n".join(f"    sudo {shlex.join(command)}" for command in install_commands(libraries))
    print(
        "Qt needs system libraries that are missing. "
        + (f"Install them with:\n{advice}" if advice else f"Install the packages of: {', '.join(libraries)}"),
        file=sys.stderr,
        flush=True,
    )
    return False
