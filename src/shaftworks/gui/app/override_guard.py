"""Keeps an exception in an overridden Qt method, such as `paintEvent`, from crashing the process.

PySide 6.12 reads the arguments of such an exception before Python 3.11 has made it an object, which
is a segmentation fault for errors as plain as a division by zero. Catching it once makes it an object.
"""

import functools
import inspect
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject


def _guard_method(method: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(method)
    def call(*arguments: Any, **keywords: Any) -> Any:
        try:
            return method(*arguments, **keywords)
        except Exception:
            raise

    return call


def _guard_overrides(subclass: type) -> None:
    if subclass.__module__.startswith("shaftworks."):
        qt_bases = [base for base in subclass.__mro__ if base.__module__.startswith("PySide6.")]
        for name, member in list(vars(subclass).items()):
            if (
                inspect.isfunction(member)
                and name[0] != "_"
                and any(hasattr(base, name) for base in qt_bases)
            ):
                setattr(subclass, name, _guard_method(member))


def install() -> None:
    """Guard every QObject subclass of ours that is defined from now on."""
    QObject.__init_subclass__ = classmethod(_guard_overrides)  # type: ignore[method-assign, assignment]
