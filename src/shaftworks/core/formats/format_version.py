"""The `version` of a project or a library."""

import re

from shaftworks.core.errors import InputError, excerpt
from shaftworks.core.text.wording import Text


def read_format_version(raw: object, newest: int) -> int:
    """Other programs write 1 as 1.0 or as text. A version above `newest` is refused."""
    whole = re.fullmatch(r"\s*0*([1-9][0-9]{0,8})(\.0*)?\s*", str(raw))
    if whole is None:
        message = Text(
            "The format version must be a whole number from 1, but is “{value}”.",
            value="" if raw is None else excerpt(raw),
        )
        raise InputError(message, "version")
    if (version := int(whole[1])) > newest:
        message = Text(
            "The file has format version {found}, and this program reads up to version {known}. "
            "Open it in a newer Shaftworks.",
            found=version,
            known=newest,
        )
        raise InputError(message, "version")
    return version
