"""Loads CoolProp quickly and quietly."""

import contextlib
import functools
import os
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# These exact saturation curves take most of CoolProp's loading time, and a gas does not need them.
_WITHOUT_SATURATION_FITS = "COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"
_STANDARD_OUTPUT = 1

_loading = threading.Lock()


@contextlib.contextmanager
def _silence_stdout() -> Iterator[None]:
    """CoolProp announces that setting on standard output, where it would spoil the JSON."""
    with contextlib.ExitStack() as stack:
        with contextlib.suppress(OSError):  # a windowed build has no standard output
            kept = os.dup(_STANDARD_OUTPUT)
            stack.callback(os.close, kept)
            stack.callback(os.dup2, kept, _STANDARD_OUTPUT)
            os.dup2(stack.enter_context(Path(os.devnull).open("wb")).fileno(), _STANDARD_OUTPUT)
        yield


@functools.cache
def coolprop() -> Any:
    with _loading, _silence_stdout():
        os.environ[_WITHOUT_SATURATION_FITS] = "1"
        from CoolProp import CoolProp

    return CoolProp
