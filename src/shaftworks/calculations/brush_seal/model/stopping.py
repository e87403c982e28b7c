"""How the model's long loops let their caller stop them."""

import functools
from collections.abc import Callable, Hashable
from typing import Concatenate, ParamSpec, TypeVar

# Raises if the work is no longer wanted.
StopCheck = Callable[[], None]

_P = ParamSpec("_P")
_T = TypeVar("_T")


def never_stop() -> None:
    """For work that nobody can cancel."""


def cache_stoppable(
    size: int,
) -> Callable[[Callable[Concatenate[StopCheck, _P], _T]], Callable[Concatenate[StopCheck, _P], _T]]:
    """`lru_cache` for a function whose first argument, the check, must be neither compared nor kept.

    >>> double = cache_stoppable(2)(lambda check, number: check() or 2 * number)
    >>> double(never_stop, 4), double(lambda: 1 / 0, 4)
    (8, 8)
    """

    def decorate(
        function: Callable[Concatenate[StopCheck, _P], _T],
    ) -> Callable[Concatenate[StopCheck, _P], _T]:
        @functools.lru_cache(maxsize=size)
        def slot_for(key: Hashable) -> list[_T]:
            return []

        def look_up(check: StopCheck, /, *args: _P.args, **kwargs: _P.kwargs) -> _T:
            if not (slot := slot_for((args, *kwargs.items()))):
                slot.append(function(check, *args, **kwargs))
            return slot[0]

        return look_up

    return decorate
