"""The map of θ against ω: where the blade can be cut in one piece, in panels, or not at all."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..core.blade.survey import Verdict, survey
from ..core.design import Design
from ..core.design.errors import DesignError, LimitError
from ..core.design.validation import check_values
from .qt import QtCore, QtGui, QtWidgets, translate
from .widgets import ink_of

# Apart in lightness as well as hue, for color-blind eyes.
COLORS = {
    Verdict.ONE_PIECE: 0xFF2F9E8F,
    Verdict.SEPARATE_PANELS: 0xFFF2D07A,
    Verdict.NOT_AT_ALL: 0xFF5A5A64,
}
_COLUMNS, _ROWS = 61, 41
_USUAL_REACH, _FULL_REACH = 60 + 40j, 90 + 90j  # θ + iω at the upper right corner, in degrees


class AngleMap(QtWidgets.QWidget):
    def __init__(self, on_pick: Callable[[float, float], object]) -> None:
        super().__init__()
        self.setObjectName("Map")
        self.setMinimumHeight(120)
        font = self.font()
        font.setPixelSize(11)
        self.setFont(font)
        self.setCursor(QtCore.Qt.CrossCursor)
        self.setToolTip(
            translate("Flatwing", "Click to set the wing angle θ and the wing rotation ω")
        )
        self._on_pick = on_pick
        self._point, self._reach = 0j, _USUAL_REACH
        self._surveyed: object = None
        self._image = QtGui.QImage()

    def show_design(self, design: Design) -> None:
        self._point = complex(design.wing_angle, design.wing_rotation)
        is_usual = (
            abs(self._point.real) <= _USUAL_REACH.real
            and abs(self._point.imag) <= _USUAL_REACH.imag
        )
        self._reach = self._reach if is_usual else _FULL_REACH
        sizes = replace(design, wing_angle=0.0, wing_rotation=0.0)
        if (sizes, self._reach) != self._surveyed:
            self._surveyed = sizes, self._reach
            self._image = self._draw(sizes)
        self.update()

    def _draw(self, design: Design) -> Any:
        try:
            check_values(design)
        except (LimitError, DesignError):
            verdicts = np.zeros((_ROWS, _COLUMNS), dtype=int)
        else:
            angles, rotations = np.linspace(-1, 1, _COLUMNS), np.linspace(1, -1, _ROWS)
            verdicts = survey(design, angles * self._reach.real, rotations * self._reach.imag)
        pixels = np.array([COLORS[verdict] for verdict in Verdict], dtype=np.uint32)[
            verdicts
        ].tobytes()
        return QtGui.QImage(pixels, _COLUMNS, _ROWS, QtGui.QImage.Format_RGB32).copy()

    def _plot(self) -> Any:
        metrics = self.fontMetrics()
        left = metrics.horizontalAdvance("−90°") + 4
        return QtCore.QRectF(self.rect()).adjusted(
            left, metrics.height() + 3, -2, -metrics.height()
        )

    def position_of(self, angle: float, rotation: float) -> Any:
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
        # The outer pixels' centers are the ends of the ranges.
        painter.drawImage(plot, self._image, QtCore.QRectF(0.5, 0.5, _COLUMNS - 1, _ROWS - 1))
        painter.setPen(QtGui.QColor(0, 0, 0, 70))
        painter.drawLine(
            self.position_of(-self._reach.real, 0), self.position_of(self._reach.real, 0)
        )
        painter.drawLine(
            self.position_of(0, -self._reach.imag), self.position_of(0, self._reach.imag)
        )
        painter.setPen(ink_of(self))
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
