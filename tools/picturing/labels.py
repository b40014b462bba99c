"""Lines and words drawn over an image. A pixel is the complex number x + i·y, with y downward."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from freecad_flatwing.gui.qt import QtCore, QtGui

from .camera import grid, white

Qt = QtCore.Qt
BLUE = "#1558c0"
_TEXT, _TITLE = 18, 21  # in pixels


def _point(pixel: complex) -> Any:
    return QtCore.QPointF(pixel.real, pixel.imag)


def _font(size: int, is_bold: bool = False) -> Any:
    font = QtGui.QFont("DejaVu Sans")
    font.setPixelSize(size)
    font.setBold(is_bold)
    return font


class Overlay:
    def __init__(self, painter: Any) -> None:
        self._painter = painter

    def line(
        self, pixels: Iterable[complex], color: str, width: float = 1.5, is_dashed: bool = False
    ) -> None:
        pen = QtGui.QPen(QtGui.QColor(color), width, Qt.DashLine if is_dashed else Qt.SolidLine)
        pen.setCapStyle(Qt.FlatCap)
        self._painter.setPen(pen)
        self._painter.drawPolyline(QtGui.QPolygonF(list(map(_point, pixels))))

    def area(self, loops: Iterable[Iterable[complex]], color: str, edge: str = "black") -> None:
        """Fill an outline, less any loops inside it."""
        path = QtGui.QPainterPath()
        for loop in loops:
            path.addPolygon(QtGui.QPolygonF(list(map(_point, loop))))
            path.closeSubpath()
        self._painter.fillPath(path, QtGui.QColor(color))
        self._painter.strokePath(path, QtGui.QPen(QtGui.QColor(edge), 1.0))

    def label(self, text: str, at: complex, offset: complex) -> None:
        """Put a dot on a part, and its name at the end of a line from there."""
        self.line((at, at + offset), "white", 3.5)
        self.line((at, at + offset), BLUE)
        self._painter.setPen(QtGui.QColor("white"))
        self._painter.setBrush(QtGui.QColor(BLUE))
        self._painter.drawEllipse(_point(at), 4.0, 4.0)
        self._painter.setFont(_font(_TEXT))
        width = self._painter.fontMetrics().horizontalAdvance(text)
        if abs(offset.real) > abs(offset.imag):
            shift = complex(5 if offset.real > 0 else -5 - width, _TEXT / 3)
        else:
            shift = complex(-width / 2, _TEXT if offset.imag > 0 else -_TEXT / 3)
        self._painter.setPen(QtGui.QColor("black"))
        self._painter.drawText(_point(at + offset + shift), text)


@contextmanager
def overlay(image: Any) -> Iterator[Overlay]:
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    try:
        yield Overlay(painter)
    finally:
        painter.end()


def titled(image: Any, title: str) -> Any:
    """Return the image with a title above it."""
    strip = white(image.width(), 2 * _TITLE)
    painter = QtGui.QPainter(strip)
    painter.setFont(_font(_TITLE, is_bold=True))
    painter.setPen(QtGui.QColor("#555555"))
    painter.drawText(strip.rect(), int(Qt.AlignCenter), title)
    painter.end()
    return grid((strip,), (image,))
