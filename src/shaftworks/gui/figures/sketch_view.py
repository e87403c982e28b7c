"""A sketch on the screen. A click on a dimension leads to its field."""

import itertools

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from shaftworks.core.figures.sketch import ColourField, Shape, Sketch
from shaftworks.core.text.wording import Presenter
from shaftworks.drawing.lettering import ScreenPainter
from shaftworks.drawing.sketch_layout import PlacedSketch, field_at, part_of
from shaftworks.drawing.sketch_painter import paint_placed, place_sketch
from shaftworks.gui.widgets import theme


def _is_same(old: Shape, new: Shape) -> bool:
    try:
        return old is new or (type(old) is type(new) and vars(old) == vars(new))
    except ValueError:  # arrays, which mostly do change
        return False


class SketchView(QWidget):
    field_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.sketch: Sketch | None = None
        self.placed: PlacedSketch | None = None
        self._presenter = Presenter()
        self.focus = ""
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def show_figure(self, sketch: Sketch, presenter: Presenter) -> None:
        """Parts that have not changed are kept, and are painted again only under those that have."""
        old = self.placed if presenter is self._presenter else None
        self.sketch, self._presenter = sketch, presenter
        kept = old.parts if old and len(old.parts) == len(sketch.shapes) else []
        parts = [
            part if part and _is_same(part.shape, shape) else part_of(shape, presenter)
            for shape, part in itertools.zip_longest(sketch.shapes, kept)
        ]
        new = self.placed = place_sketch(QRectF(self.rect()), sketch, parts)
        changed = [(before, after) for before, after in zip(kept, parts, strict=False) if before is not after]
        is_still = old and kept and (old.transform, old.sketch.window) == (new.transform, sketch.window)
        is_slight = len(changed) < len(parts) / 4  # or finding what lies under them costs more than it saves
        if not (is_still and is_slight) or any(
            isinstance(p.shape, ColourField) for pair in changed for p in pair
        ):
            self.update()
        else:
            for before, after in changed:
                self.update(new.extent(before) | new.extent(after))

    def highlight(self, path: str) -> None:
        self.focus = path
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if placed := self.placed:
            self.placed = place_sketch(QRectF(self.rect()), placed.sketch, placed.parts)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, region = theme.colours(), event.region()
        with ScreenPainter(self) as painter:
            painter.fillRect(event.rect(), colours.paper)
            if placed := self.placed:
                parts = placed.parts
                if event.rect() != self.rect():
                    parts = [part for part in parts if region.intersects(placed.extent(part))]
                paint_placed(painter, placed, parts, self._presenter, colours, self.focus)

    def _field_at(self, at: QPointF) -> str:
        return field_at(self.placed, at) if self.placed else ""

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        shapes = Qt.CursorShape
        self.setCursor(shapes.PointingHandCursor if self._field_at(event.position()) else shapes.ArrowCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (field := self._field_at(event.position())):
            self.field_chosen.emit(field)
        else:
            event.ignore()
