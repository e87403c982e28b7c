"""Tells OpenFOAM's lines apart. They share their programs' names, but not the syntax of a case."""

import re

from shaftworks.core.errors import RunError, excerpt
from shaftworks.core.text.wording import Text

OLDEST_VERSION = 1912


def unsupported_error(found: str) -> RunError:
    return RunError(
        Text(
            "This computer has {found}, which cannot run the cases that Shaftworks writes. They need the "
            "openfoam.com line, v{oldest} or newer. The 2-D method needs no other program.",
            found=found,
            oldest=str(OLDEST_VERSION),
        )
    )


def supported_version(usage: str) -> int:
    """The version of the openfoam.com line, from what a solver prints for `-help`. Any other is refused.

    >>> supported_version("Using: OpenFOAM-v2312 (2312) - visit www.openfoam.com")
    2312
    """
    named = re.search(r"(?m)^Using: *(\S+)(.*)", usage)
    if not named:
        cause = excerpt(" ".join(usage.split()), 300)
        raise RunError(Text("OpenFOAM does not say which release it is. It printed: {cause}", cause=cause))
    name, rest = excerpt(named[1], 40), named[2].lower()
    if "openfoam.org" in rest:
        raise unsupported_error(f"{name} (openfoam.org)")
    # Debian leaves the name without its version, so the number in brackets comes first.
    number = re.search(r"\((\d{4})\)", rest) or re.search(r"-v?(\d{4})", name)
    if "openfoam.com" not in rest or not number:
        raise unsupported_error(name)
    if int(number[1]) < OLDEST_VERSION:
        raise unsupported_error(f"OpenFOAM v{number[1]}")
    return int(number[1])
