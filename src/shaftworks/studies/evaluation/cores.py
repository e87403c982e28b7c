"""Shares single solves between this process and helper processes on the other cores.

The caller works too, so a helper that is slow to start, or dies, costs nothing. A helper ends when its pipe
closes, as it does however the program ends, or after a while without work.
"""

import contextlib
import os
import pickle
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any

from shaftworks.core.progress import Progress
from shaftworks.core.text import language

# Seconds. Starting a helper takes about as long as this much work.
WORTH_SHARING = 1.0
_PARCEL, _IDLE_LIFE, _PAUSE = 0.05, 30.0, 2.0
_THREAD_SETTINGS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS")


def core_count() -> int:
    """SHAFTWORKS_CORES lowers it."""
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    limit = os.environ.get("SHAFTWORKS_CORES", "")
    return max(min(usable, int(limit)), 1) if limit.isdecimal() else usable


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the program, which then ends its helpers
    work: Any = None
    with contextlib.suppress(Exception):  # the program does whatever is left undone
        pipe.send(None)
        while pipe.poll(_IDLE_LIFE):
            job, items = pipe.recv()
            if job:
                code, work = pickle.loads(job)
                language.install(code, str)
            pipe.send([work(item, Progress()) for item in items])


class _HelperProcess:
    def __init__(self) -> None:
        import multiprocessing

        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self.is_ready, self.job = False, b""
        self.parcels: deque[list[int]] = deque()
        # Each process has one core, so its linear algebra must not spread over the others.
        added = [name for name in _THREAD_SETTINGS if name not in os.environ]
        os.environ.update(dict.fromkeys(added, "1"))
        try:
            self._process.start()
        finally:
            far_end.close()
            for name in added:
                del os.environ[name]

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


class _ProcessPool:
    """Kept between calls, because a search makes many short ones."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.helpers: list[_HelperProcess] = []
        self.started, self.solves, self.spent, self.last_used = 0, 0, 0.0, 0.0

    def stop(self) -> None:
        while self.helpers:
            self.helpers.pop().stop()
        self.last_used = 0.0

    def begin(self) -> None:
        if time.monotonic() - self.last_used > _PAUSE:
            self.started, self.solves, self.spent = 0, 0, 0.0

    def count(self, seconds: float) -> None:
        # The first solve also loads libraries, and says little of the rest.
        self.spent += seconds * bool(self.solves)
        self.solves, self.last_used = self.solves + 1, time.monotonic()

    @property
    def seconds_each(self) -> float:
        return max(self.spent / max(self.solves - 1, 1), 1e-4)

    def grow(self, waiting: int) -> None:
        worth = (self.spent + waiting * self.seconds_each) / WORTH_SHARING
        # `started` keeps a helper that cannot start from being tried again and again.
        while max(len(self.helpers), self.started) < min(core_count() - 1, int(worth), waiting - 1):
            self.started += 1
            with contextlib.suppress(OSError):
                self.helpers.append(_HelperProcess())

    def exchange(
        self, job: Callable[[], bytes], items: Sequence[Any], left: deque[int], done: dict[int, Any]
    ) -> None:
        """Collect what the helpers have finished, and keep each supplied with two parcels."""
        for helper in list(self.helpers):
            try:
                while helper.pipe.poll():
                    answers, helper.is_ready = helper.pipe.recv(), True
                    if answers is not None:
                        done.update(zip(helper.parcels.popleft(), answers, strict=True))
                while helper.is_ready and len(helper.parcels) < 2 and len(left) > 1 + len(helper.parcels):
                    share = len(left) // (2 * len(self.helpers) + 2)
                    size = max(min(int(_PARCEL / self.seconds_each), share, 16), 1)
                    helper.parcels.append([left.pop() for _ in range(size)])
                    news = b"" if helper.job == job() else job()
                    helper.pipe.send((news, [items[n] for n in helper.parcels[-1]]))
                    helper.job = job()
            except (EOFError, OSError):
                left.extend(n for parcel in helper.parcels for n in parcel)
                self.helpers.remove(helper)
                helper.stop()


_crew = _ProcessPool()


def start_helpers(patience: float = 60.0) -> int:
    """For checking that sharing works: starts one helper if there is a core for it, and counts those ready."""
    with _crew.lock:
        _crew.stop()
        if core_count() > 1:
            helper = _HelperProcess()
            _crew.helpers.append(helper)
            with contextlib.suppress(EOFError, OSError):
                helper.is_ready = helper.pipe.poll(patience) and helper.pipe.recv() is None
        return sum(helper.is_ready for helper in _crew.helpers)


def stop_helpers() -> None:
    with _crew.lock:
        _crew.stop()


def solve_each(
    work: Callable[[Any, Progress], Any],
    portable: Callable[[Any, Progress], Any] | None,
    items: Sequence[Any],
    stage: Callable[[int], Progress],
) -> list[Any]:
    """`work` for each item. `portable` does the same and can be pickled; without it, nothing is shared.

    `stage` gives the progress to report to when so many items are done.
    """

    def solve_locally(index: int, finished: int) -> Any:
        progress = stage(finished)
        progress.report(0)
        return work(items[index], progress)

    if portable is None or not _crew.lock.acquire(blocking=False):
        return [solve_locally(index, index) for index in range(len(items))]
    left, done, pickled = deque(range(len(items))), dict[int, Any](), list[bytes]()

    def job() -> bytes:
        if not pickled:
            pickled.append(pickle.dumps((language.current(), portable)))
        return pickled[0]

    try:
        _crew.begin()
        while len(done) < len(items):
            _crew.grow(len(left))
            _crew.exchange(job, items, left, done)
            if left:
                index, start = left.popleft(), time.thread_time()
                done[index] = solve_locally(index, len(done))
                _crew.count(time.thread_time() - start)
            elif busy := [helper for helper in _crew.helpers if helper.parcels]:
                stage(len(done)).check()
                with contextlib.suppress(OSError):
                    busy[0].pipe.poll(0.05)
        return [done[index] for index in range(len(items))]
    except BaseException:
        _crew.stop()
        raise
    finally:
        _crew.lock.release()
