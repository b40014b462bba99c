"""A sketch of the blade with one parameter picked out."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any

from ..resources import icon
from .qt import QtCore, QtGui, QtSvg, QtWidgets
from .widgets import ink_of

_SKETCHES = ("diagram-wings", "diagram-profile", "diagram-plate", "diagram-blank")
_ACCENT = "#f0640a"
_SIZE = (280, 120)  # of each sketch's view box
_HEIGHT = 110
# Parameters that share the picture of another.
_SHOWN_AS = {"BumpPitch": "BumpAngle", "Density": "Thickness", "WingCount": "WingLength"}


@cache
def _sketch(name: str) -> str:
    return Path(icon(name)).read_text("utf-8")


class Diagram(QtWidgets.QWidget):
    """Each sketch has a group named after each parameter, drawn in the current color."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("Diagram")
        self.setFixedHeight(_HEIGHT)
        self._svg = ""

    def point_out(self, parameter: str) -> None:
        name = re.sub(r"^Left|\d", "", parameter)
        group = f'id="{_SHOWN_AS.get(name, name)}"'
        sketch = next(text for text in map(_sketch, _SKETCHES) if group in text)
        self._svg = sketch.replace(
            group, f'{group} color="{_ACCENT}" stroke-width="2" font-weight="bold"'
        )
        self.update()

    def paintEvent(self, _event: Any) -> None:
        themed = self._svg.replace('color="#808080"', f'color="{ink_of(self).name()}"')
        size = QtCore.QSize(*_SIZE).scaled(self.size(), QtCore.Qt.KeepAspectRatio)
        area = QtCore.QRectF((self.width() - size.width()) // 2, 0, size.width(), size.height())
        painter = QtGui.QPainter(self)
        QtSvg.QSvgRenderer(QtCore.QByteArray(themed.encode())).render(painter, area)
        painter.end()
