"""The residuals of a CFD run, as shown both while it runs and on its page."""

import numpy as np

from shaftworks.calculations.brush_seal.model.cfd_run import History
from shaftworks.core.figures.figure import Axis, Chart, Series
from shaftworks.core.text.wording import Text


def residual_chart(history: History) -> Chart:
    """With the change in mass flow from one iteration to the next, on which the run is stopped."""
    change = abs(np.diff(history.inflow, prepend=np.nan)) / np.maximum(abs(history.inflow), 1e-300)
    curves = [(name.replace("omega", "ω"), values) for name, values in history.residuals.items()]
    series = [Series(name, history.iterations, np.where(y > 0, y, np.nan)) for name, y in curves]
    series.append(
        Series(Text("Flow change"), history.iterations, np.where(change > 0, change, np.nan), "bold")
    )
    return Chart(Text("Residuals"), Axis(Text("Iteration")), Axis(Text("Residual"), log=True), series)
