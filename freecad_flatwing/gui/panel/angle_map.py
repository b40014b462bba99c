"""A map of wing angle θ against wing rotation ω, colored by how the blade can be cut."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.design import Design
from ...core.solving.feasibility import ROWS, Feasibility, Verdict
from ..qt import QtCore, QtGui, QtWidgets, translate
from ..widgets.forms import text_color_of

# They differ in lightness as well as hue, for color-blind users.
COLORS = {
    Verdict.ONE_PIECE: 0xFF2F9E8F,
    Verdict.SEPARATE_PANELS: 0xFFF2D07A,
    Verdict.NOT_AT_ALL: 0xFF5A5A64,
}
# The solver runs this long before Qt may handle keys again. An edit takes about as long.
_WORK_SECONDS = 0.012
_USUAL_REACH, _FULL_REACH = 60 + 40j, 90 + 90j  # θ + iω at the upper right corner, in degrees


class AngleMap(QtWidgets.QWidget):
    """It is worked out in the background, first coarsely. A click calls `on_pick(θ, ω)`."""

    def __init__(self, on_pick: Callable[[float, float], object]) -> None:
        super().__init__()
        self.setObjectName("Map")
        font = self.font()
        font.setPixelSize(11)
        self.setFont(font)
        self.setCursor(QtCore.Qt.CrossCursor)
        self.setToolTip(
            translate("Flatwing", "Click to set the wing angle θ and the wing rotation ω")
        )
        self._on_pick = on_pick
        self._point, self._reach = 0j, _USUAL_REACH
        self._mapped: object = None
        self._image, self._drawn = QtGui.QImage(), 0
        self._work: tuple[Feasibility, Iterator[None]] | None = None
        self._idle = QtCore.QTimer(self, interval=0)
        self._idle.timeout.connect(self.refine)

    def show_design(self, design: Design) -> None:
        """Mark the design's angles, and start the map again if any other value has changed."""
        self._point = complex(design.wing_angle, design.wing_rotation)
        is_usual = (
            abs(self._point.real) <= _USUAL_REACH.real
            and abs(self._point.imag) <= _USUAL_REACH.imag
        )
        self._reach = self._reach if is_usual else _FULL_REACH
        sizes = replace(design, wing_angle=0.0, wing_rotation=0.0, separate_panels=False)
        if design.target_height:  # the radius then changes with the angles, so ignore it
            sizes = replace(sizes, radius=Design.radius)
        if (sizes, self._reach) != self._mapped:
            self._mapped = sizes, self._reach
            grid = Feasibility(sizes, self._reach)
            self._work, self._image, self._drawn = (grid, grid.refine()), QtGui.QImage(), 0
            self._idle.start()
        self.update()

    @property
    def is_finished(self) -> bool:
        return self._work is None

    @property
    def has_picture(self) -> bool:
        return bool(self._drawn)

    def showEvent(self, _event: Any) -> None:
        self._idle.start()

    def refine(self) -> None:
        """Solve for a moment, if the map is in sight, and show any finer grid."""
        if not (self._work and self.isVisible()):
            self._idle.stop()
            return
        (grid, steps), deadline = self._work, time.perf_counter() + _WORK_SECONDS
        for _ in steps:
            if time.perf_counter() > deadline:
                break
        else:
            self._work = None
        if grid.verdicts is not None and grid.verdicts.size != self._drawn:
            self._image, self._drawn = _picture(grid.verdicts), grid.verdicts.size
            self.update()

    def _plot(self) -> Any:
        metrics = self.fontMetrics()
        left = metrics.horizontalAdvance("−90°") + 4
        return QtCore.QRectF(self.rect()).adjusted(
            left, metrics.height() + 3, -2, -metrics.height()
        )

    def position_of(self, angle: float, rotation: float) -> Any:
        """Return the point of the widget that stands for these angles."""
        plot = self._plot()
        offset = QtCore.QPointF(
            angle / self._reach.real * plot.width(), -rotation / self._reach.imag * plot.height()
        )
        return plot.center() + offset / 2

    def mousePressEvent(self, event: Any) -> None:
        plot = self._plot()
        if event.buttons() & QtCore.Qt.LeftButton and plot.contains(QtCore.QPointF(event.pos())):
            offset = (QtCore.QPointF(event.pos()) - plot.center()) * 2
            self._on_pick(
                float(round(offset.x() / plot.width() * self._reach.real)),
                float(round(-offset.y() / plot.height() * self._reach.imag)),
            )

    def mouseMoveEvent(self, event: Any) -> None:
        self.mousePressEvent(event)

    def paintEvent(self, _event: Any) -> None:
        painter, plot = QtGui.QPainter(self), self._plot()
        painter.setRenderHints(QtGui.QPainter.Antialiasing | QtGui.QPainter.SmoothPixmapTransform)
        painter.fillRect(plot, QtGui.QColor(128, 128, 128, 50))
        # The outer pixels' centers are the ends of the ranges.
        painter.drawImage(
            plot, self._image, QtCore.QRectF(self._image.rect()).adjusted(0.5, 0.5, -0.5, -0.5)
        )
        painter.setPen(QtGui.QColor(0, 0, 0, 70))
        painter.drawLine(
            self.position_of(-self._reach.real, 0), self.position_of(self._reach.real, 0)
        )
        painter.drawLine(
            self.position_of(0, -self._reach.imag), self.position_of(0, self._reach.imag)
        )
        painter.setPen(text_color_of(self))
        self._paint_axes(painter, plot)
        self._paint_key(painter)
        painter.setPen(QtGui.QPen(QtCore.Qt.black, 1.5))
        painter.setBrush(QtCore.Qt.white)
        painter.drawEllipse(self.position_of(self._point.real, self._point.imag), 4.0, 4.0)
        painter.end()

    def _paint_axes(self, painter: Any, plot: Any) -> None:
        qt, angle, rotation = QtCore.Qt, self._reach.real, self._reach.imag
        below = QtCore.QRect(
            int(plot.left()), int(plot.bottom()), int(plot.width()), self.fontMetrics().height()
        )
        beside = QtCore.QRect(0, int(plot.top()), int(plot.left()) - 3, int(plot.height()))
        for area, alignment, text in (
            (below, qt.AlignLeft, f"−{angle:g}°"),
            (below, qt.AlignHCenter, "θ"),
            (below, qt.AlignRight, f"{angle:g}°"),
            (beside, qt.AlignRight | qt.AlignTop, f"{rotation:g}°"),
            (beside, qt.AlignRight | qt.AlignVCenter, "ω"),
            (beside, qt.AlignRight | qt.AlignBottom, f"−{rotation:g}°"),
        ):
            painter.drawText(QtCore.QRectF(area), text, QtGui.QTextOption(alignment))

    def _paint_key(self, painter: Any) -> None:
        names = (
            translate("Flatwing", "One piece"),
            translate("Flatwing", "Panels only"),
            translate("Flatwing", "Not at all"),
        )
        metrics, x = self.fontMetrics(), 0
        for color, name in zip(COLORS.values(), names, strict=True):
            painter.fillRect(x, metrics.ascent() - 9, 9, 9, QtGui.QColor.fromRgb(color))
            painter.drawText(x + 12, metrics.ascent(), name)
            x += metrics.horizontalAdvance(name) + 20


def _picture(verdicts: Any) -> Any:
    pixels = np.array([COLORS[verdict] for verdict in Verdict], dtype=np.uint32)[verdicts]
    rows, columns = pixels.shape
    channels = pixels.view(np.uint8).reshape(rows, columns, 4)
    if rows == ROWS:  # a slight blur takes the stairs out of the borders
        padded = np.pad(channels.astype(int), ((1, 1), (1, 1), (0, 0)), mode="edge")
        across = padded[:, :-2] + 2 * padded[:, 1:-1] + padded[:, 2:]
        channels = ((across[:-2] + 2 * across[1:-1] + across[2:]) // 16).astype(np.uint8)
    return QtGui.QImage(channels.tobytes(), columns, rows, QtGui.QImage.Format_RGB32).copy()
