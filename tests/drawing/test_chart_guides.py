import itertools

import numpy as np
import pytest
from PySide6.QtCore import QRectF

from shaftworks.core.figures.figure import Axis, Chart, Guide, Series
from shaftworks.core.text.wording import Presenter
from shaftworks.core.units.dimensions import NUMBER
from shaftworks.drawing.chart_data import PlotData
from shaftworks.drawing.chart_frame import ChartFrame
from shaftworks.drawing.chart_guides import guide_places
from shaftworks.drawing.palette import LIGHT


def labels(series, guides):
    chart = Chart("", Axis("x", NUMBER), Axis("y", NUMBER), series, guides)
    frame = ChartFrame(QRectF(0, 0, 420, 300), PlotData(chart, Presenter(), LIGHT))
    return frame, [box for *_, box in guide_places(frame)]


@pytest.mark.parametrize("axis", ["x", "y"])
@pytest.mark.parametrize("ends", [(0, 1), (1, 0)])
def test_a_label_never_hides_where_the_curve_meets_the_limit(qapp, axis, ends):
    dense = np.linspace(0, 1, 500)
    for limit in np.linspace(0, 1, 21):
        frame, (box,) = labels([Series("", [0, 1], ends)], [Guide("Greatest allowed", axis, limit, True)])
        assert frame.area.contains(box)
        assert not any(box.contains(frame.place(x, np.interp(x, [0, 1], ends))) for x in dense)


def test_labels_of_lines_that_coincide_stand_apart(qapp):
    guides = [Guide(name, axis, 0.5) for name in ("Smallest", "Design", "Largest") for axis in "xy"]
    _, boxes = labels([Series("", [0, 0.5, 1], [0, np.nan, 1])], guides)
    assert len(boxes) == 6 and not any(a.intersects(b) for a, b in itertools.combinations(boxes, 2))
