"""Divides the progress of a study among its parts."""

from shaftworks.core.figures.figure import Chart
from shaftworks.core.progress import Progress
from shaftworks.core.text.wording import Text


class ProgressStage(Progress):
    """The part of a longer job that lies between two fractions of it."""

    def __init__(self, whole: Progress, start: float, stop: float, message: Text | None = None) -> None:
        super().__init__()
        self._whole, self._start, self._stop, self._message = whole, start, stop, message

    def check(self) -> None:
        self._whole.check()

    def report(self, fraction: float | None, message: Text | None = None, chart: Chart | None = None) -> None:
        done = self._start + (fraction or 0) * (self._stop - self._start)
        self._whole.report(done, self._message or message)
